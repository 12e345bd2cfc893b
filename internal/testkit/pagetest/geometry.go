package pagetest

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// curveSteps is fixed, since a count that followed a curve's length could jump with its last bits.
const curveSteps = 12

func clamp(v float64) float64 { return max(0, min(v, 1)) }

type point struct{ x, y float64 }

func pointOf(p draw.Point) point { return point{float64(p.X), float64(p.Y)} }

func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{p.x * k, p.y * k} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) cross(q point) float64 { return p.x*q.y - p.y*q.x }
func (p point) length() float64       { return math.Hypot(p.x, p.y) }

func (p point) toward(q point, share float64) point { return p.plus(q.minus(p).times(share)) }

func (p point) turned(angle float64) point {
	sin, cos := math.Sincos(angle)
	return point{p.x*cos - p.y*sin, p.x*sin + p.y*cos}
}

type matrix draw.Matrix

func translation(x, y float64) matrix { return matrix{A: 1, D: 1, E: x, F: y} }

func (m matrix) apply(p point) point {
	return point{m.A*p.x + m.C*p.y + m.E, m.B*p.x + m.D*p.y + m.F}
}

// then returns the matrix that applies m first, and n to the result.
func (m matrix) then(n matrix) matrix {
	origin := n.apply(point{m.E, m.F})
	return matrix{
		A: m.A*n.A + m.B*n.C, B: m.A*n.B + m.B*n.D,
		C: m.C*n.A + m.D*n.C, D: m.C*n.B + m.D*n.D,
		E: origin.x, F: origin.y,
	}
}

// inverse is zero for a matrix that has none.
func (m matrix) inverse() matrix {
	det := m.A*m.D - m.B*m.C
	if det == 0 {
		return matrix{}
	}
	return translation(-m.E, -m.F).then(matrix{A: m.D / det, B: -m.B / det, C: -m.C / det, D: m.A / det})
}

func (m matrix) contours(shape []contour) []contour {
	moved := make([]contour, len(shape))
	for i, c := range shape {
		for _, p := range c.points {
			moved[i].points = append(moved[i].points, m.apply(p))
		}
	}
	return moved
}

// contour is a chain of straight lines. A fill closes it in any case.
type contour struct {
	points []point
	closed bool
}

func box(width, height float64) []contour {
	return []contour{{points: []point{{0, 0}, {width, 0}, {width, height}, {0, height}}}}
}

// pen turns an outline into contours.
type pen struct {
	contours []contour
	at       point
	down     bool
}

func (p *pen) move(to point) { p.at, p.down = to, false }

func (p *pen) line(to point) {
	if !p.down {
		p.contours = append(p.contours, contour{points: []point{p.at}})
	}
	last := &p.contours[len(p.contours)-1]
	last.points = append(last.points, to)
	p.at, p.down = to, true
}

func (p *pen) cubic(b, c, d point) {
	a := p.at
	for i := range curveSteps {
		t := float64(i+1) / curveSteps
		middle := b.toward(c, t)
		first := a.toward(b, t).toward(middle, t)
		second := middle.toward(c.toward(d, t), t)
		p.line(first.toward(second, t))
	}
}

func (p *pen) close() {
	if p.down {
		last := &p.contours[len(p.contours)-1]
		last.closed = true
		p.line(last.points[0])
		p.down = false
	}
}

func flatten(segments []draw.Segment) []contour {
	var pen pen
	for _, s := range segments {
		switch p := s.Points; s.Verb {
		case draw.MoveTo:
			pen.move(pointOf(p[0]))
		case draw.LineTo:
			pen.line(pointOf(p[0]))
		case draw.CubicTo:
			pen.cubic(pointOf(p[0]), pointOf(p[1]), pointOf(p[2]))
		case draw.Close:
			pen.close()
		}
	}
	return pen.contours
}
