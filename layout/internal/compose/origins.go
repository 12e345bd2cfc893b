package compose

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// noteOrigin records where the span that was just added comes from, if the run keeps origins.
func (p Pen) noteOrigin() {
	if p.c.Tags.Origins == nil {
		return
	}
	span := &(*p.spans)[len(*p.spans)-1]
	if span.Slot == draw.Artifact {
		return
	}
	origin := paged.Origin{Leaf: p.Text.Base + tag.Content(span.Slot), Text: span.Text, Pos: span.Pos, Quoted: p.Quoting}
	if span.Object != nil {
		origin.Kind = paged.FromObject
	}
	p.c.Tags.Origins.Add(origin)
}
