package pdf

import (
	"context"
	"fmt"

	"github.com/mdtype/mdtype/internal/pdf/content"
	"github.com/mdtype/mdtype/internal/pdf/foreign"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// numbers tells which object is which. A plural is the first of a run.
type numbers struct {
	// In the body:
	resources   content.Numbers
	contents    int
	fontStreams int // two for each font: its program and its map to text
	formulas    int
	profile     int

	// In the update section:
	update                                                 int // the first that the body lacks
	pages, rows, bookmarks, fonts, attachments, namespaces int
	structRoot, parentTree, names, info, metadata          int
}

// assembleBody hands all streams to gopdf.
func (f *file) assembleBody(ctx context.Context) (*body, error) {
	b, n := newBody(&f.doc.Pages[0]), &f.numbers
	n.contents = b.next()
	for _, p := range f.work.pages {
		b.add(p.stream)
	}
	n.fontStreams = b.next()
	for _, font := range f.fonts {
		b.add(font.Program)
		b.add(font.ToUnicode)
	}
	n.formulas = b.next()
	for _, mathML := range f.tags.formulas {
		b.add(f.formulaStream(mathML))
	}
	if f.Standard.archival {
		n.profile = b.add(syntax.Compressed("/N 3", srgbProfile()))
	}
	n.resources = content.Numbers{Fonts: fontsObject, Objects: map[string]int{}}
	f.work.foreign, f.work.images = map[string]*foreign.Page{}, map[imageKey]string{}
	for i, p := range f.work.pages {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if err := f.addResources(b, p.Resources, i); err != nil {
			return nil, fmt.Errorf("a picture on page %d: %w", i+1, err)
		}
	}
	return b, nil
}

// addResources adds those that are new, each after what it uses.
func (f *file) addResources(b *body, resources []*content.Resource, page int) error {
	known := f.numbers.resources
	for _, r := range resources {
		if known.Objects[r.Name] != 0 {
			continue
		}
		if err := f.addResources(b, r.Uses, page); err != nil {
			return err
		}
		var err error
		switch r.Kind {
		case content.Image:
			known.Objects[r.Name], err = f.addRaster(b, r.Raster)
		case content.Foreign:
			known.Objects[r.Name], err = f.addForeign(b, r, page)
		default:
			known.Objects[r.Name] = b.add(r.Body(known))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (f *file) formulaStream(mathML string) string {
	var dict syntax.Buffer
	dict.Raw("/Type/EmbeddedFile/Subtype").Name("application/mathml+xml").Raw("/Params<</Size").Int(len(mathML))
	if !f.Date.IsZero() {
		dict.Raw("/ModDate").String(pdfDate(f.Date))
	}
	return syntax.Compressed(string(dict.Raw(">>").Bytes), []byte(mathML))
}
