package preview

import (
	"math"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// unitsPerEm is the grid of glyphs, fine enough for whole numbers to do.
const unitsPerEm = draw.GlyphUnits

type glyphKey struct {
	face *font.Face
	id   font.GlyphID
	ink  draw.Color // of a colour glyph
}

func onGrid(ems float64) float64 { return math.Round(ems * unitsPerEm) }

// glyph returns the ID of a glyph's definition on this page, or "" for a blank.
func (c *canvas) glyph(face *font.Face, glyph font.GlyphID) string {
	id, ok := c.glyphs[glyphKey{face: face, id: glyph}]
	if ok {
		return id
	}
	if outline := face.Outline(glyph); len(outline) > 0 {
		id = c.define("path")
		c.defs.raw(` d="`)
		for _, s := range outline {
			verb, points := "L", 1
			switch s.Verb {
			case font.MoveTo:
				verb = "M"
			case font.QuadTo:
				verb, points = "Q", 2
			case font.CubicTo:
				verb, points = "C", 3
			}
			for _, p := range s.Points[:points] {
				c.defs.raw(verb)
				c.defs.numbers(onGrid(float64(p.X)), onGrid(float64(0-p.Y)))
				verb = " "
			}
		}
		c.defs.raw(`"/>`)
	}
	c.glyphs[glyphKey{face: face, id: glyph}] = id
	return id
}

func (c *canvas) text(x, y unit.Pt, t *draw.Text) {
	if len(t.Words) == 0 || t.Size <= 0 {
		return
	}
	emWidth := float64(t.Size) * (1 + t.Expansion)
	c.body.raw(`<g class="glyphs"`)
	c.body.matrix("transform", moved(draw.Scale(emWidth/unitsPerEm, float64(t.Size)/unitsPerEm), x, y))
	c.body.color("fill", t.Color)
	c.body.raw(">")
	pen := 0.0 // in ems
	for _, w := range t.Words {
		at := pen
		for _, g := range w.Glyphs {
			if id := c.inkedGlyph(w.Face, g.ID, t.Color); id != "" {
				c.body.raw(`<use href="#`, id, `"`)
				c.body.number("x", onGrid(at+float64(g.DX)))
				if g.DY != 0 {
					c.body.number("y", onGrid(float64(-g.DY)))
				}
				c.body.raw("/>")
			}
			at += float64(g.Advance)
		}
		if pen += float64(w.Width); w.IsSpace() {
			pen += float64(t.WordSpace) / emWidth
		}
	}
	c.body.raw("</g>")
	if !t.Silent && c.placement.Use == paged.Body && pen > 0 {
		c.readable(x, y, t, pen*emWidth)
	}
}

// readable lays invisible text over the glyphs, to be selected, found and read aloud.
func (c *canvas) readable(x, y unit.Pt, t *draw.Text, width float64) {
	c.open("text", x, y)
	c.body.number("font-size", float64(t.Size))
	c.body.number("textLength", width)
	c.body.raw(` lengthAdjust="spacingAndGlyphs" fill-opacity="0" class="words">`)
	for i := range t.Words {
		if t.Words[0].RTL {
			i = len(t.Words) - 1 - i
		}
		c.body.text(t.Words[i].Text)
	}
	c.body.raw("</text>")
}
