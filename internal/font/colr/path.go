package colr

import (
	"math"

	ot "github.com/go-text/typesetting/font/opentype"
)

// Point is a position.
type Point struct{ X, Y float64 }

func (p Point) toward(q Point, share float64) Point {
	return Point{p.X + float64((q.X-p.X)*share), p.Y + float64((q.Y-p.Y)*share)}
}

// Matrix maps (x, y) to (A*x + C*y + E, B*x + D*y + F).
type Matrix struct{ A, B, C, D, E, F float64 }

// The conversions forbid fused multiplication, which would round differently on some processors.
func (m Matrix) apply(p Point) Point {
	return Point{float64(m.A*p.X) + float64(m.C*p.Y) + m.E, float64(m.B*p.X) + float64(m.D*p.Y) + m.F}
}

// then returns the matrix that applies m and then n.
func (m Matrix) then(n Matrix) Matrix {
	linear := Matrix{A: n.A, B: n.B, C: n.C, D: n.D}
	x, y, origin := linear.apply(Point{m.A, m.B}), linear.apply(Point{m.C, m.D}), n.apply(Point{m.E, m.F})
	return Matrix{x.X, x.Y, y.X, y.Y, origin.X, origin.Y}
}

// about returns a matrix that does about a point what m does about the origin.
func (m Matrix) about(centre Point) Matrix {
	return translation(Point{-centre.X, -centre.Y}).then(m).then(translation(centre))
}

func translation(by Point) Matrix { return Matrix{A: 1, D: 1, E: by.X, F: by.Y} }

func (m Matrix) inverse() (Matrix, bool) {
	const flat = 1e-18
	det := float64(m.A*m.D) - float64(m.B*m.C)
	if !(math.Abs(det) > flat) {
		return Matrix{}, false
	}
	return translation(Point{-m.E, -m.F}).then(Matrix{A: m.D / det, B: -m.B / det, C: -m.C / det, D: m.A / det}), true
}

// Path is closed contours.
type Path []Contour

// Contour starts at a point, and is closed by implication.
type Contour struct {
	Start Point
	Steps []Step
}

// Step is a straight line or a cubic curve.
type Step struct {
	Curved   bool
	Controls [2]Point
	To       Point
}

func newPath(segments []ot.Segment, m Matrix) Path {
	var path Path
	var pen Point
	for _, s := range segments {
		var p [3]Point
		for i, arg := range s.ArgsSlice() {
			p[i] = m.apply(Point{float64(arg.X), float64(arg.Y)})
		}
		step := Step{To: p[0]}
		switch s.Op {
		case ot.SegmentOpQuadTo:
			step = Step{true, [2]Point{pen.toward(p[0], 2.0/3), p[1].toward(p[0], 2.0/3)}, p[1]}
		case ot.SegmentOpCubeTo:
			step = Step{true, [2]Point{p[0], p[1]}, p[2]}
		}
		pen = step.To
		if s.Op == ot.SegmentOpMoveTo || path == nil {
			path = append(path, Contour{Start: pen})
			continue
		}
		last := &path[len(path)-1]
		last.Steps = append(last.Steps, step)
	}
	return path
}

func polygon(corners ...Point) Path {
	contour := Contour{Start: corners[0]}
	for _, corner := range corners[1:] {
		contour.Steps = append(contour.Steps, Step{To: corner})
	}
	return Path{contour}
}

// points yields the contour's points in order, with its control points.
func (c Contour) points(yield func(Point) bool) {
	if !yield(c.Start) {
		return
	}
	for _, s := range c.Steps {
		if s.Curved && (!yield(s.Controls[0]) || !yield(s.Controls[1])) || !yield(s.To) {
			return
		}
	}
}

// anticlockwise returns the path with its outer contours in that direction.
func (p Path) anticlockwise() Path {
	area := 0.0
	for _, c := range p {
		from := c.Start
		for to := range c.points {
			area += (from.X-c.Start.X)*(to.Y-c.Start.Y) - (to.X-c.Start.X)*(from.Y-c.Start.Y)
			from = to
		}
	}
	if area >= 0 {
		return p
	}
	reversed := make(Path, len(p))
	for i, c := range p {
		steps, from := make([]Step, len(c.Steps)), c.Start
		for k, s := range c.Steps {
			steps[len(steps)-1-k] = Step{s.Curved, [2]Point{s.Controls[1], s.Controls[0]}, from}
			from = s.To
		}
		reversed[i] = Contour{from, steps}
	}
	return reversed
}

// Box is an upright rectangle.
type Box struct{ XMin, YMin, XMax, YMax float64 }

func (p Path) bounds() Box {
	b := Box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, c := range p {
		for at := range c.points {
			b = Box{min(b.XMin, at.X), min(b.YMin, at.Y), max(b.XMax, at.X), max(b.YMax, at.Y)}
		}
	}
	return b
}

func (b Box) corners(m Matrix) []Point {
	return []Point{
		m.apply(Point{b.XMin, b.YMin}), m.apply(Point{b.XMax, b.YMin}),
		m.apply(Point{b.XMax, b.YMax}), m.apply(Point{b.XMin, b.YMax}),
	}
}

func (b Box) path() Path { return polygon(b.corners(Matrix{A: 1, D: 1})...) }

func (b Box) contains(inner Box) bool {
	return b.XMin <= inner.XMin && b.YMin <= inner.YMin && inner.XMax <= b.XMax && inner.YMax <= b.YMax
}

// shapes returns the outlines within which layers paint.
func shapes(layers []Layer) []Path {
	var paths []Path
	for _, l := range layers {
		if l.Outline != nil && !l.EvenOdd {
			paths = append(paths, l.Outline)
		} else {
			paths = append(paths, shapes(l.Layers)...)
		}
	}
	return paths
}

// Silhouette returns one path that covers, by the non-zero rule, all that the layers do.
func Silhouette(layers []Layer) Path {
	var union Path
	for _, shape := range shapes(layers) {
		union = append(union, shape.anticlockwise()...) // or overlaps could cancel
	}
	return union
}
