package content

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// Rect is an area whose Y grows upwards.
type Rect struct{ Left, Bottom, Right, Top float64 }

func emptyRect() Rect { return Rect{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)} }

func (r Rect) isEmpty() bool { return !(r.Left <= r.Right && r.Bottom <= r.Top) }

// Union returns the smallest area that holds both.
func (r Rect) Union(s Rect) Rect {
	return Rect{min(r.Left, s.Left), min(r.Bottom, s.Bottom), max(r.Right, s.Right), max(r.Top, s.Top)}
}

func (r Rect) within(s Rect) Rect {
	if r = (Rect{max(r.Left, s.Left), max(r.Bottom, s.Bottom), min(r.Right, s.Right), min(r.Top, s.Top)}); r.isEmpty() {
		return emptyRect()
	}
	return r
}

func (r Rect) with(x, y float64) Rect { return r.Union(Rect{x, y, x, y}) }

func (r Rect) grown(by float64) Rect {
	return Rect{r.Left - by, r.Bottom - by, r.Right + by, r.Top + by}
}

// matrix is a transform between spaces whose Y grows upwards, in PDF's order.
type matrix [6]float64

func translation(x, y float64) matrix { return matrix{1, 0, 0, 1, x, y} }

// flipped returns m as it acts when Y grows upwards on both sides, followed by a move to (x, y).
func flipped(m draw.Matrix, x, y float64) matrix {
	return matrix{m.A, -m.B, -m.C, m.D, x + m.E, y - m.F}
}

func (m matrix) isTranslation() bool { return m == translation(m[4], m[5]) }

func (m matrix) isInvertible() bool {
	det := math.Abs(m[0]*m[3] - m[1]*m[2])
	return det > 0 && !math.IsInf(det, 0)
}

func (m matrix) magnification() float64 { return max(math.Hypot(m[0], m[1]), math.Hypot(m[2], m[3])) }

func (m matrix) apply(x, y float64) (float64, float64) {
	return m[0]*x + m[2]*y + m[4], m[1]*x + m[3]*y + m[5]
}

// then returns the transform that applies m first and n second.
func (m matrix) then(n matrix) matrix {
	e, f := n.apply(m[4], m[5])
	return matrix{m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3], m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3], e, f}
}

func (m matrix) bound(r Rect) Rect {
	if r.isEmpty() {
		return r
	}
	return emptyRect().with(m.apply(r.Left, r.Bottom)).with(m.apply(r.Left, r.Top)).
		with(m.apply(r.Right, r.Bottom)).with(m.apply(r.Right, r.Top))
}

// itemBounds returns an area that holds all that the items paint.
func itemBounds(items []draw.Item) Rect {
	r := emptyRect()
	for _, it := range items {
		r = r.Union(translation(float64(it.X), -float64(it.Y)).bound(bounds(it.Shape)))
	}
	return r
}

func bounds(shape draw.Shape) Rect {
	switch s := shape.(type) {
	case *draw.Text:
		const overhang = 4 // ems that ink may lie from the baseline's ends; the tallest delimiters need 3
		width := 0.0
		for _, w := range s.Words {
			width += advance(s, w)
		}
		return Rect{}.with(width, 0).grown(overhang * math.Abs(float64(s.Size)))
	case *draw.Rect:
		return Rect{}.with(float64(s.Width), -float64(s.Height))
	case *draw.Path:
		return pathBounds(s)
	case *draw.Raster, *draw.ForeignPage:
		return Rect{0, -1, 1, 0}
	case *draw.Group:
		r := itemBounds(s.Items)
		if s.Clip != nil {
			r = r.within(pathBounds(&draw.Path{Segments: s.Clip.Segments}))
		}
		return flipped(s.Transform, 0, 0).bound(r)
	}
	return emptyRect()
}

var pointsOf = [...]int{draw.MoveTo: 1, draw.LineTo: 1, draw.CubicTo: 3, draw.Close: 0}

func pathBounds(p *draw.Path) Rect {
	r := emptyRect()
	for _, s := range p.Segments {
		for _, pt := range s.Points[:pointsOf[s.Verb]] {
			r = r.with(float64(pt.X), -float64(pt.Y))
		}
	}
	if s := p.Stroke; s != nil {
		const defaultMiterLimit = 10
		r = r.grown(float64(s.Width) * max(s.MiterLimit, defaultMiterLimit) / 2)
	}
	return r
}
