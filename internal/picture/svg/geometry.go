package svg

import (
	"math"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

type point struct{ x, y float64 }

func fromDraw(p draw.Point) point     { return point{float64(p.X), float64(p.Y)} }
func (p point) draw() draw.Point      { return draw.Point{X: unit.Pt(clamp(p.x)), Y: unit.Pt(clamp(p.y))} }
func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{p.x * k, p.y * k} }
func (p point) norm() float64         { return math.Hypot(p.x, p.y) }
func (p point) angle() float64        { return math.Atan2(p.y, p.x) }

func (p point) through(m draw.Matrix) point {
	return point{m.A*p.x + m.C*p.y + m.E, m.B*p.x + m.D*p.y + m.F}
}

type rect struct{ x, y, w, h float64 }

func (r rect) empty() bool { return !(r.w > 0 && r.h > 0) }

func (r rect) corners() [4]point {
	return [4]point{{r.x, r.y}, {r.x + r.w, r.y}, {r.x + r.w, r.y + r.h}, {r.x, r.y + r.h}}
}

// diagonal is what a percentage refers to in a length that has no direction.
func (r rect) diagonal() float64 { return math.Hypot(r.w, r.h) / math.Sqrt2 }

func (r rect) grown(by float64) rect { return rect{r.x - by, r.y - by, r.w + 2*by, r.h + 2*by} }

// common returns what two rectangles share, which may be only an edge.
func (r rect) common(other rect) (shared rect, meets bool) {
	x, y := max(r.x, other.x), max(r.y, other.y)
	shared = rect{x, y, min(r.x+r.w, other.x+other.w) - x, min(r.y+r.h, other.y+other.h) - y}
	return shared, shared.w >= 0 && shared.h >= 0
}

// fromUnit maps the unit square to the rectangle.
func (r rect) fromUnit() draw.Matrix { return draw.Matrix{A: r.w, D: r.h, E: r.x, F: r.y} }

// through returns the bounds of the transformed rectangle.
func (r rect) through(m draw.Matrix) rect {
	var e extent
	for _, p := range r.corners() {
		e.add(p.through(m))
	}
	return e.rect()
}

func (r rect) outline() []draw.Segment {
	var p pen
	for _, corner := range r.corners() {
		p.lineTo(corner)
	}
	p.close()
	return p.segments
}

// extent gathers points into their bounds.
type extent struct {
	low, high point
	started   bool
}

func (e *extent) add(p point) {
	if !e.started {
		*e = extent{p, p, true}
	}
	e.low = point{min(e.low.x, p.x), min(e.low.y, p.y)}
	e.high = point{max(e.high.x, p.x), max(e.high.y, p.y)}
}

func (e *extent) rect() rect { return rect{e.low.x, e.low.y, e.high.x - e.low.x, e.high.y - e.low.y} }

func identity() draw.Matrix { return draw.Scale(1, 1) }

func translation(x, y float64) draw.Matrix { return draw.Matrix{A: 1, D: 1, E: x, F: y} }

func rotation(angle float64) draw.Matrix {
	sin, cos := math.Sincos(angle)
	return draw.Matrix{A: cos, B: sin, C: -sin, D: cos}
}

// compose returns the matrix that applies the last of its arguments first, as in a transform list.
func compose(m draw.Matrix, inner ...draw.Matrix) draw.Matrix {
	for _, n := range inner {
		m = draw.Matrix{
			A: m.A*n.A + m.C*n.B, B: m.B*n.A + m.D*n.B,
			C: m.A*n.C + m.C*n.D, D: m.B*n.C + m.D*n.D,
			E: m.A*n.E + m.C*n.F + m.E, F: m.B*n.E + m.D*n.F + m.F,
		}
	}
	return m
}

func about(origin point, m draw.Matrix) draw.Matrix {
	return compose(translation(origin.x, origin.y), m, translation(-origin.x, -origin.y))
}

func determinant(m draw.Matrix) float64 { return m.A*m.D - m.B*m.C }

// usable reports whether m is within range and does not flatten what it maps.
func usable(m draw.Matrix) bool {
	largest := max(math.Abs(m.A), math.Abs(m.B), math.Abs(m.C), math.Abs(m.D), math.Abs(m.E), math.Abs(m.F))
	return largest <= maxNumber && math.Abs(determinant(m)) > 1/(maxNumber*maxNumber)
}

// inverse needs a usable matrix.
func inverse(m draw.Matrix) draw.Matrix {
	d := determinant(m)
	return draw.Matrix{
		A: m.D / d, B: -m.B / d, C: -m.C / d, D: m.A / d,
		E: (m.C*m.F - m.D*m.E) / d, F: (m.B*m.E - m.A*m.F) / d,
	}
}

// parseTransform reads a transform list in SVG's or CSS's notation. A faulty list does nothing.
func parseTransform(text string) draw.Matrix {
	m := identity()
	for {
		name, rest, found := strings.Cut(text, "(")
		if !found {
			return m
		}
		var arguments string
		arguments, text, _ = strings.Cut(rest, ")")
		step, ok := transformStep(strings.Trim(name, spaces+","), arguments)
		if !ok {
			return identity()
		}
		m = compose(m, step)
	}
}

func transformStep(name, arguments string) (draw.Matrix, bool) {
	v := parseLengths(arguments, defaultFontSize, 0)
	s := scanner{arguments}
	first, unitName, ok := s.quantity()
	angle := radians(first, unitName)
	switch {
	case name == "matrix" && len(v) == 6:
		return draw.Matrix{A: v[0], B: v[1], C: v[2], D: v[3], E: v[4], F: v[5]}, true
	case (name == "translate" || name == "translateX") && len(v) == 1:
		return translation(v[0], 0), true
	case name == "translateY" && len(v) == 1:
		return translation(0, v[0]), true
	case name == "translate" && len(v) == 2, name == "translate3d" && len(v) == 3:
		return translation(v[0], v[1]), true
	case name == "scale" && (len(v) == 1 || len(v) == 2):
		return draw.Scale(v[0], v[len(v)-1]), true
	case name == "scaleX":
		return draw.Scale(first, 1), ok
	case name == "scaleY":
		return draw.Scale(1, first), ok
	case name == "rotate" && len(v) == 3:
		return about(point{v[1], v[2]}, rotation(angle)), true
	case name == "rotate":
		return rotation(angle), ok
	case name == "skewX":
		return draw.Matrix{A: 1, C: math.Tan(angle), D: 1}, ok
	case name == "skewY":
		return draw.Matrix{A: 1, B: math.Tan(angle), D: 1}, ok
	}
	return identity(), false
}

func parseViewBox(text string) (rect, bool) {
	var v [4]float64
	ok := (&scanner{text}).numbers(v[:])
	return rect{v[0], v[1], v[2], v[3]}, ok && min(v[2], v[3]) > 1/maxNumber
}

// fit maps a view box into a viewport as a preserveAspectRatio value asks.
func fit(view, port rect, aspect string) draw.Matrix {
	sx, sy := port.w/view.w, port.h/view.h
	switch {
	case strings.Contains(aspect, "none"):
	case strings.Contains(aspect, "slice"):
		sx, sy = max(sx, sy), max(sx, sy)
	default:
		sx, sy = min(sx, sy), min(sx, sy)
	}
	share := func(low, high string) float64 {
		switch {
		case strings.Contains(aspect, low):
			return 0
		case strings.Contains(aspect, high):
			return 1
		}
		return 0.5
	}
	return draw.Matrix{
		A: sx, E: port.x - view.x*sx + (port.w-view.w*sx)*share("xMin", "xMax"),
		D: sy, F: port.y - view.y*sy + (port.h-view.h*sy)*share("YMin", "YMax"),
	}
}
