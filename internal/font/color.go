package font

import (
	ot "github.com/go-text/typesetting/font/opentype"

	"github.com/mdtype/mdtype/internal/font/colr"
	"github.com/mdtype/mdtype/internal/font/otf"
)

// colorTable returns nil for a font that has no colour glyphs.
func colorTable(f *otf.Font) *colr.Table {
	if !f.Has("COLR") {
		return nil
	}
	outline := func(glyph uint16) ([]ot.Segment, error) { return f.Outline(glyph, new(otf.Scratch)) }
	return &colr.Table{COLR: f.Table("COLR"), CPAL: f.Table("CPAL"), UnitsPerEm: f.UnitsPerEm, Outline: outline}
}

// HasColors reports whether any glyph of the face may have layers.
func (f *Face) HasColors() bool { return f.colors != nil }

// Layers returns the picture of a colour glyph, or nil for any other. It must not be changed. The
// Outline of such a glyph is its silhouette.
func (f *Face) Layers(g GlyphID) []colr.Layer {
	if f.colors == nil {
		return nil
	}
	return f.drawing(g).layers
}

func (f *Face) drawInColor(g GlyphID) *drawing {
	layers, err := f.colors.Layers(uint16(g))
	if err != nil {
		return &drawing{damaged: true}
	}
	point := func(p colr.Point) Point { return Point{Em(p.X), Em(p.Y)} }
	var segments []Segment
	for _, contour := range colr.Silhouette(layers) {
		segments = append(segments, Segment{MoveTo, [3]Point{point(contour.Start)}})
		for _, s := range contour.Steps {
			if s.Curved {
				segments = append(segments, Segment{CubicTo, [3]Point{point(s.Controls[0]), point(s.Controls[1]), point(s.To)}})
			} else {
				segments = append(segments, Segment{LineTo, [3]Point{point(s.To)}})
			}
		}
	}
	return &drawing{segments: segments, bounds: boundsOf(segments), layers: layers}
}
