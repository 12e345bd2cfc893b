package tags

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
)

// Origins lists where the leaves come from. A nil Origins keeps nothing, and costs nothing.
type Origins struct{ list []paged.Origin }

// Add notes the source of some content.
func (o *Origins) Add(origin paged.Origin) {
	if o != nil {
		o.list = append(o.list, origin)
	}
}

// Split cuts the latest origin, if it is that of t, at the seams of t.
func (o *Origins) Split(t *doc.Text) {
	if o == nil || t.Seams == nil || len(o.list) == 0 {
		return
	}
	last := o.list[len(o.list)-1]
	if last.Pos != t.Pos {
		return
	}
	o.list = o.list[:len(o.list)-1]
	written := doc.Text{Node: t.Node, Text: last.Text, Seams: t.Seams}
	for last.Text, last.Pos = range written.Pieces() {
		o.list = append(o.list, last)
	}
}

// List returns all that was noted.
func (o *Origins) List() []paged.Origin {
	if o == nil {
		return nil
	}
	return o.list
}
