package figures

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/diagrams"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// native is a Mermaid diagram in the document, with its author's alt text if there is any.
type native struct {
	*mermaid.Diagram
	node *doc.Node
	alt  string
	code *doc.Code // nil for an image
}

func (f *Figures) nativeCode(code *doc.Code) native {
	return native{f.c.Mermaid[&code.Node], &code.Node, code.Alt, code}
}

// loneNative returns the diagram that is all of a figure's body. Its Diagram is nil if there is none.
func (f *Figures) loneNative(body []doc.Block) native {
	// An image that has a size is scaled to it like any other.
	if img := loneImage(body); img != nil && img.Size == (doc.Size{}) && !img.Decorative {
		return native{f.c.Mermaid[&img.Node], &img.Node, img.Alt, nil}
	}
	if len(body) == 1 {
		if code, ok := body[0].(*doc.Code); ok && code.ID == "" && len(captionOf(code)) == 0 {
			return f.nativeCode(code)
		}
	}
	return native{}
}

// drawAhead draws all the diagrams at once for a place in the running text, which is where most of them
// stand. They keep their drawings, so the walk then finds those ready.
func (f *Figures) drawAhead() {
	c := f.c
	if f.drewAhead || !c.CanFloat() || c.Start != 0 || c.End != 0 {
		return
	}
	f.drewAhead = true
	all := slices.Collect(maps.Values(c.Mermaid))
	request := diagrams.Request(c, diagrams.Rooms(diagrams.Places(c, 0)))
	parallel.For(context.Background(), len(all), func(i int) { all[i].Draw(request) })
}

// setNative sets a diagram as a figure, in the nearest place where its text is large enough.
func (f *Figures) setNative(d native, id string, caption *captions.Caption, asked placement) {
	c := f.c
	f.drawAhead()
	// A picture's share of the page leaves room for a short caption.
	places := diagrams.Places(c, max(caption.Height()-2*c.Style.LineHeight(), 0))
	if asked.Wide && len(places) > 1 && places[1].Spanning {
		places = places[1:]
	}
	request := diagrams.Request(c, diagrams.Rooms(places))
	request.Whole = !diagrams.CanLeave(c)
	drawing := diagrams.Draw(c, d.Diagram, request, d.node.Pos)
	place := places[drawing.Room]

	outer := c.Scope
	if place.Apart || len(drawing.Strips) > 1 {
		asked.Float = doc.Fixed
	}
	if place.Apart {
		c.Start, c.End, c.Frame = 0, 0, nil
	}
	turned := place.Landscape && c.TurnPages(true)
	f.set(id, caption, placement{Float: asked.Float, Wide: place.Spanning}, func() {
		element := c.Parent.Add(tag.Text).Add(tag.Standard("Figure"))
		tags.Extra(element).Alt = cmp.Or(d.alt, d.Reading(c.Settings.Lang))
		origin := paged.Origin{Leaf: c.Tags.Next(), Kind: paged.FromObject, Pos: d.node.Pos}
		if d.code != nil {
			origin.Kind, origin.Text, origin.From = paged.FromDiagram, d.code.Text, d.code.From
		}
		c.Tags.Origins.Add(origin)
		c.AddTagged(&flow.Strips{
			Parts: drawing.Strips, Head: drawing.Head, Leaf: c.Tags.Leaf(element), Reach: place.Reach,
			Smallest: max(float64(c.Theme.Figures.Smallest.Resolve(1, 1)), float64(mermaid.Legible/drawing.TextSize)),
		}, element)
	})
	if turned {
		c.TurnPages(false)
	}
	c.Scope = outer
}
