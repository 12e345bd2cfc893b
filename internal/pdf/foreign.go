package pdf

import (
	"strconv"

	"github.com/mdtype/mdtype/internal/pdf/content"
	"github.com/mdtype/mdtype/internal/pdf/foreign"
)

// addForeign adds a page of another PDF, first drawn on that page of ours, and returns its number.
func (f *file) addForeign(b *body, r *content.Resource, page int) (int, error) {
	p := f.old.foreign[r.Name]
	if p == nil || p.First != b.next() {
		var err error
		if p, err = foreign.Import(r.Foreign.File, r.Foreign.Page, b.next()); err != nil {
			return 0, err
		}
	}
	f.work.foreign[r.Name] = p
	for _, object := range p.Objects {
		b.add(object)
	}
	partOfA := foreign.A2
	if f.Standard.pdf20 {
		partOfA = foreign.A4
	}
	for _, fault := range p.Faults {
		var broken claims
		if fault.Breaks&foreign.UA != 0 {
			broken |= accessible
		}
		if fault.Breaks&partOfA != 0 {
			broken |= archival
		}
		f.drop(broken, "the PDF picture on page "+strconv.Itoa(page+1)+" "+fault.Reason)
	}
	return p.First, nil
}
