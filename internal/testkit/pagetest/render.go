// Package pagetest lets tests see pages. It draws display lists as pictures, and compares them with
// reference pictures and with poppler's rendering of the PDF.
//
// Every pixel is a continuous function of the coordinates: nothing is hinted, snapped or sampled at
// points. So the last bits of floating point, which differ between CPUs, cannot show.
package pagetest

import (
	"fmt"
	"image"
	"image/color"
	"math"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
)

// Render draws a page on white, at one pixel to the point. A page of another PDF has no display
// list, and is drawn as a grey box.
func Render(page paged.Page) *image.RGBA {
	size := image.Pt(pixels(float64(page.Width)), pixels(float64(page.Height)))
	l := newLayer(image.Rectangle{Max: size})
	for _, p := range page.Placements {
		l.items(p.Items, translation(float64(p.X), float64(p.Y)))
	}
	picture := image.NewRGBA(l.bounds)
	level := func(v float64) uint8 { return uint8(math.Round(255 * clamp(v))) }
	for y := range size.Y {
		for x := range size.X {
			c := l.at(x, y)
			paper := 1 - c.a
			picture.SetRGBA(x, y, color.RGBA{level(c.r + paper), level(c.g + paper), level(c.b + paper), 255})
		}
	}
	return picture
}

// pixels rounds up, but not because of an error in the last bits.
func pixels(length float64) int { return int(math.Ceil(length - 1e-6)) }

// layer is a transparent sheet, for a page or for a group that is clipped or faded as a whole.
type layer struct {
	bounds image.Rectangle
	inks   []ink
}

func newLayer(bounds image.Rectangle) *layer {
	return &layer{bounds, make([]ink, bounds.Dx()*bounds.Dy())}
}

func (l *layer) at(x, y int) *ink { return &l.inks[y*l.bounds.Dx()+x] }

func (l *layer) fill(shape []contour, evenOdd bool, s shader) {
	cover(shape, evenOdd, l.bounds, func(x, y int, share float64) {
		under := l.at(x, y)
		over := s(point{float64(x) + 0.5, float64(y) + 0.5}).times(share)
		*under = over.plus(under.times(1 - over.a))
	})
}

func (l *layer) items(items []draw.Item, outer matrix) {
	for _, item := range items {
		m := translation(float64(item.X), float64(item.Y)).then(outer)
		switch s := item.Shape.(type) {
		case *draw.Text:
			l.text(s, m)
		case *draw.Rect:
			l.fill(m.contours(box(float64(s.Width), float64(s.Height))), false, solid(s.Color, 0))
		case *draw.Path:
			l.path(s, m)
		case *draw.Raster:
			l.fill(m.contours(box(1, 1)), false, rasterShader(s, m))
		case *draw.ForeignPage:
			l.fill(m.contours(box(1, 1)), false, solid(draw.Color{}, 0.75))
		case *draw.Group:
			l.group(s, m)
		case *draw.Hotspot:
		default:
			panic(fmt.Sprintf("pagetest cannot draw a %T", s))
		}
	}
}

func (l *layer) path(p *draw.Path, m matrix) {
	shape := flatten(p.Segments)
	if p.Fill != nil {
		l.fill(m.contours(shape), p.EvenOdd, paintShader(p.Fill, m))
	}
	if p.Stroke != nil && p.Stroke.Width > 0 {
		l.fill(m.contours(trace(shape, p.Stroke)), false, paintShader(&p.Stroke.Paint, m))
	}
}

func (l *layer) group(g *draw.Group, outer matrix) {
	m := matrix(g.Transform).then(outer)
	if g.Clip == nil && g.Transparency <= 0 {
		l.items(g.Items, m)
		return
	}
	inner := newLayer(l.bounds)
	inner.items(g.Items, m)
	faded := func(p point) ink { return inner.at(int(p.x), int(p.y)).times(1 - clamp(g.Transparency)) }
	if g.Clip == nil {
		l.fill(box(float64(l.bounds.Dx()), float64(l.bounds.Dy())), false, faded)
	} else {
		l.fill(m.contours(flatten(g.Clip.Segments)), g.Clip.EvenOdd, faded)
	}
}

func (l *layer) text(t *draw.Text, m matrix) {
	size := float64(t.Size)
	em := size * (1 + t.Expansion)
	x := 0.0
	for _, w := range t.Words {
		pen := x
		for _, g := range w.Glyphs {
			place := matrix{A: em, D: -size, E: pen + float64(g.DX)*em, F: -float64(g.DY) * size}
			if picture := draw.ColorGlyph(w.Face, g.ID, t.Color); picture != nil {
				l.items(picture, matrix{A: 1.0 / draw.GlyphUnits, D: -1.0 / draw.GlyphUnits}.then(place).then(m))
			} else {
				l.fill(place.then(m).contours(glyph(w.Face.Outline(g.ID))), false, solid(t.Color, 0))
			}
			pen += float64(g.Advance) * em
		}
		x += float64(w.Width) * em
		if w.IsSpace() {
			x += float64(t.WordSpace)
		}
	}
}

func glyph(outline []font.Segment) []contour {
	var pen pen
	for _, s := range outline {
		var p [3]point
		for i, at := range s.Points {
			p[i] = point{float64(at.X), float64(at.Y)}
		}
		switch s.Verb {
		case font.MoveTo:
			pen.move(p[0])
		case font.LineTo:
			pen.line(p[0])
		case font.QuadTo:
			pen.cubic(pen.at.toward(p[0], 2.0/3), p[1].toward(p[0], 2.0/3), p[1])
		case font.CubicTo:
			pen.cubic(p[0], p[1], p[2])
		}
	}
	return pen.contours
}
