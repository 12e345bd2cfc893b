package content

import (
	"github.com/mdtype/mdtype/internal/font/colr"
	"github.com/mdtype/mdtype/internal/model/draw"
)

// inkedGlyph is a colour glyph, parts of which may take the colour of the text.
type inkedGlyph struct {
	faceGlyph
	ink draw.Color
}

// colorGlyphs paints the pictures of a text. Its letters are blank there, and only give readers
// the characters. Forms do what a Type 3 font would, and readers agree on their gradients and masks.
func (c *canvas) colorGlyphs(t *draw.Text, x, y float64) {
	size := float64(t.Size)
	em := size * (1 + t.Expansion)
	for _, w := range t.Words {
		pen := x
		for _, g := range w.Glyphs {
			m := matrix{em / draw.GlyphUnits, 0, 0, size / draw.GlyphUnits, pen + float64(g.DX)*em, y + float64(g.DY)*size}
			if r := c.picture(inkedGlyph{faceGlyph{w.Face, g.ID}, t.Color}); r != nil && m.isInvertible() {
				c.object(r, m)
			}
			pen += float64(g.Advance) * em
		}
		x += advance(t, w)
	}
}

// picture returns the form of a colour glyph, or nil for any other. It is the same at every size.
func (p *Painter) picture(g inkedGlyph) *Resource {
	r, known := p.pictures[g]
	if known || g.face.Layers(g.glyph) == nil {
		return r
	}
	items := draw.ColorGlyph(g.face, g.glyph, g.ink)
	if box := itemBounds(items); !box.isEmpty() {
		page := pageState()
		form := canvas{Painter: p, state: page.inForm()}
		form.items(items, 0, 0)
		r = form.asForm(box.grown(draw.GlyphUnits/10), "") // the margin spares smoothed edges
	}
	if p.pictures == nil {
		p.pictures = map[inkedGlyph]*Resource{}
	}
	p.pictures[g] = r
	return r
}

// blend sets how whatever is painted next mixes with what lies under it.
func (c *canvas) blend(mode colr.Blend) {
	if mode != "" {
		c.use(newResource(ExtGState, []byte("/BM/"+mode), nil, nil)).Op("gs")
	}
}

// isComposed reports whether a group is painted by itself, and then laid on the page as a whole.
func isComposed(g *draw.Group) bool { return g.Transparency > 0 || g.Blend != "" || g.Isolated }
