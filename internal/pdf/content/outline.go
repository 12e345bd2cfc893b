package content

import (
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/cff"
)

type faceGlyph struct {
	face  *font.Face
	glyph font.GlyphID
}

// silentText paints outlines, which nobody can copy.
func (c *canvas) silentText(t *draw.Text, x, y float64) {
	c.endText()
	c.setFill(t.Color)
	size := float64(t.Size)
	em := size * (1 + t.Expansion)
	for _, w := range t.Words {
		pen := x
		for _, g := range w.Glyphs {
			m := matrix{em / cff.UnitsPerEm, 0, 0, size / cff.UnitsPerEm, pen + float64(g.DX)*em, y + float64(g.DY)*size}
			if r := c.outline(faceGlyph{w.Face, g.ID}); r != nil && m.isInvertible() {
				c.object(r, m)
			}
			pen += float64(g.Advance) * em
		}
		x += advance(t, w)
	}
}

// outline returns a form that fills a glyph in the current colour, or nil if it is blank or has colours.
func (p *Painter) outline(g faceGlyph) *Resource {
	r, known := p.outlines[g]
	if known || g.face.Layers(g.glyph) != nil {
		return r
	}
	var form canvas
	var at font.Point
	box := emptyRect()
	for _, s := range g.face.Outline(g.glyph) {
		points, op := s.Points[:], "c"
		switch s.Verb {
		case font.MoveTo:
			points, op = points[:1], "m"
		case font.LineTo:
			points, op = points[:1], "l"
		case font.QuadTo:
			cubic := cff.Cubic(at, points[0], points[1])
			points = cubic[:]
		}
		for _, at = range points {
			x, y := cff.Units(at.X), cff.Units(at.Y)
			form.out.Int(x).Int(y)
			box = box.with(float64(x), float64(y))
		}
		form.out.Op(op)
	}
	if !box.isEmpty() {
		form.out.Op("f")
		r = form.asForm(box.grown(cff.UnitsPerEm/10), "") // the margin spares smoothed edges
	}
	p.outlines[g] = r
	return r
}
