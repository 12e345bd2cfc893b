package draw

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/font/colr"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// GlyphUnits is the size of an em in a ColorGlyph, fine enough for whole numbers to do.
const GlyphUnits = 2000

// HasColorGlyphs reports whether any of the text's glyphs may be a ColorGlyph.
func (t *Text) HasColorGlyphs() bool {
	return slices.ContainsFunc(t.Words, func(w *font.Word) bool { return w.Face.HasColors() })
}

// ColorGlyph returns the picture that takes the place of a glyph's outline, or nil if it has none.
// Its origin is the glyph's. A picture may use ink, the colour of the text.
func ColorGlyph(face *font.Face, glyph font.GlyphID, ink Color) []Item {
	return layerItems(face.Layers(glyph), ink)
}

func layerItems(layers []colr.Layer, ink Color) []Item {
	var items []Item
	for _, l := range layers {
		if l.Fill != nil {
			items = append(items, Item{Shape: &Path{Segments: glyphSegments(l.Outline), Fill: glyphPaint(l.Fill, ink)}})
			continue
		}
		group := &Group{
			Items: layerItems(l.Layers, ink), Transform: Scale(1, 1),
			Transparency: l.Transparency, Blend: l.Blend, Isolated: l.Isolated,
		}
		if l.Outline != nil {
			group.Clip = &Clip{Segments: glyphSegments(l.Outline), EvenOdd: l.EvenOdd}
		}
		items = append(items, Item{Shape: group})
	}
	return items
}

func glyphSegments(path colr.Path) []Segment {
	point := func(p colr.Point) Point {
		return Point{unit.Pt(math.Round(p.X * GlyphUnits)), unit.Pt(0 - math.Round(p.Y*GlyphUnits))}
	}
	var segments []Segment
	for _, contour := range path {
		segments = append(segments, Segment{MoveTo, [3]Point{point(contour.Start)}})
		for _, s := range contour.Steps {
			if s.Curved {
				segments = append(segments, Segment{CubicTo, [3]Point{point(s.Controls[0]), point(s.Controls[1]), point(s.To)}})
			} else {
				segments = append(segments, Segment{LineTo, [3]Point{point(s.To)}})
			}
		}
		segments = append(segments, Segment{Verb: Close})
	}
	return segments
}

func glyphPaint(fill *colr.Fill, ink Color) *Paint {
	color := func(c colr.Color) Color {
		if c.OfText {
			return ink
		}
		return Color{c.R, c.G, c.B}
	}
	g := fill.Gradient
	if g == nil {
		return &Paint{Color: color(fill.Color), Transparency: fill.Color.Transparency}
	}
	const across, down = GlyphUnits, -GlyphUnits
	m := g.Transform
	gradient := &Gradient{
		Radial: g.Radial,
		From:   Point{unit.Pt(g.From.X), unit.Pt(g.From.Y)}, FromRadius: unit.Pt(g.FromRadius),
		To: Point{unit.Pt(g.To.X), unit.Pt(g.To.Y)}, ToRadius: unit.Pt(g.ToRadius),
		Transform: Matrix{m.A * across, m.B * down, m.C * across, m.D * down, m.E * across, m.F * down},
	}
	for _, s := range g.Stops {
		gradient.Stops = append(gradient.Stops, Stop{s.Offset, color(s.Color), s.Color.Transparency})
	}
	return &Paint{Gradient: gradient}
}
