package geom

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Path is an outline. Its methods append to it, as append does.
type Path []draw.Segment

func (p Point) drawn() draw.Point { return draw.Point{X: unit.Pt(p.X), Y: unit.Pt(p.Y)} }

func pointOf(p draw.Point) Point { return Point{float64(p.X), float64(p.Y)} }

// Move starts a new piece.
func (p Path) Move(to Point) Path {
	return append(p, draw.Segment{Verb: draw.MoveTo, Points: [3]draw.Point{to.drawn()}})
}

// Line adds straight lines through points. The first starts the path if it is empty.
func (p Path) Line(points ...Point) Path {
	for _, to := range points {
		if len(p) == 0 {
			p = p.Move(to)
		} else {
			p = append(p, draw.Segment{Verb: draw.LineTo, Points: [3]draw.Point{to.drawn()}})
		}
	}
	return p
}

// Curve adds a cubic curve.
func (p Path) Curve(first, second, to Point) Path {
	return append(p, draw.Segment{Verb: draw.CubicTo, Points: [3]draw.Point{first.drawn(), second.drawn(), to.drawn()}})
}

// Close ends a piece where it began.
func (p Path) Close() Path { return append(p, draw.Segment{Verb: draw.Close}) }

// Arc adds a line to the start of an arc of an ellipse, and the arc. Angles are in turns, clockwise
// from the X axis.
func (p Path) Arc(centre Point, rx, ry, from, to float64) Path {
	on := func(q Point) Point { return Point{centre.X + q.X*rx, centre.Y + q.Y*ry} }
	steps := max(int(math.Ceil(math.Abs(to-from)*4)), 1)
	step := (to - from) * 2 * math.Pi / float64(steps)
	handle := 4.0 / 3 * math.Tan(step/4)
	start := Polar(1, from*2*math.Pi)
	p = p.Line(on(start))
	for i := range steps {
		end := Polar(1, from*2*math.Pi+step*float64(i+1))
		p = p.Curve(on(start.Plus(start.Turned().Times(handle))), on(end.Minus(end.Turned().Times(handle))), on(end))
		start = end
	}
	return p
}

// And adds another path.
func (p Path) And(q Path) Path { return append(p, q...) }

// Lines returns straight lines through points.
func Lines(points ...Point) Path { return make(Path, 0, len(points)+1).Line(points...) }

// Polygon returns the closed outline through points.
func Polygon(points ...Point) Path { return Lines(points...).Close() }

// Ellipse returns the ellipse that fills r.
func Ellipse(r Rect) Path { return Path{}.Arc(r.Centre(), r.Width()/2, r.Height()/2, 0, 1).Close() }

// Circle returns a circle.
func Circle(centre Point, radius float64) Path {
	return Path{}.Arc(centre, radius, radius, 0, 1).Close()
}

// Cross returns the diagonals of r.
func Cross(r Rect) Path {
	return Lines(r.Corner(), Point{r.Right, r.Bottom}).Move(Point{r.Left, r.Bottom}).Line(Point{r.Right, r.Top})
}

// Box returns the outline of r, with its corners rounded to a radius.
func Box(r Rect, radius float64) Path {
	radius = min(radius, r.Width()/2, r.Height()/2)
	if radius <= 0 {
		return Polygon(r.Corner(), Point{r.Right, r.Top}, Point{r.Right, r.Bottom}, Point{r.Left, r.Bottom})
	}
	in := r.Grown(-radius, -radius)
	p := make(Path, 0, 9)
	for i, centre := range [4]Point{{in.Right, in.Bottom}, {in.Left, in.Bottom}, in.Corner(), {in.Right, in.Top}} {
		p = p.Arc(centre, radius, radius, float64(i)/4, float64(i+1)/4)
	}
	return p.Close()
}

// Rounded returns lines through points, with each corner rounded as far as its sides allow.
func Rounded(points []Point, radius float64) Path {
	const handle = 0.45
	p := Lines(points[0])
	for i := 1; i < len(points)-1; i++ {
		before, corner, after := points[i-1], points[i], points[i+1]
		in, out := corner.Minus(before).Length(), corner.Minus(after).Length()
		if i > 1 {
			in /= 2
		}
		if i < len(points)-2 {
			out /= 2
		}
		r := min(radius, in, out)
		p = p.Line(corner.Towards(before, r))
		p = p.Curve(corner.Towards(before, r*handle), corner.Towards(after, r*handle), corner.Towards(after, r))
	}
	return p.Line(points[len(points)-1])
}

// Flatten calls line for each of the straight pieces that approximate the path.
func (p Path) Flatten(line func(from, to Point)) {
	const steps = 8
	var start, pen Point
	for _, s := range p {
		a, b, c := pointOf(s.Points[0]), pointOf(s.Points[1]), pointOf(s.Points[2])
		switch s.Verb {
		case draw.MoveTo:
			start, pen = a, a
		case draw.LineTo:
			line(pen, a)
			pen = a
		case draw.Close:
			line(pen, start)
			pen = start
		case draw.CubicTo:
			from := pen
			for i := 1; i <= steps; i++ {
				t := float64(i) / steps
				u := 1 - t
				next := from.Times(u * u * u).Plus(a.Times(3 * u * u * t))
				next = next.Plus(b.Times(3 * u * t * t)).Plus(c.Times(t * t * t))
				line(pen, next)
				pen = next
			}
		}
	}
}

// Bounds returns the rectangle around a path, which must not be empty.
func (p Path) Bounds() Rect {
	first := pointOf(p[0].Points[0])
	bounds := Between(first, first)
	p.Flatten(func(from, to Point) { bounds = bounds.Union(Between(from, to)) })
	return bounds
}

// Hit returns where the ray from one point through another first meets the path.
func (p Path) Hit(from, through Point) (Point, bool) {
	const slack = 1e-6
	ray := through.Minus(from).Unit()
	nearest := math.Inf(1)
	p.Flatten(func(a, b Point) {
		side, offset := b.Minus(a), a.Minus(from)
		slant := ray.X*side.Y - ray.Y*side.X
		if slant == 0 {
			return
		}
		distance := (offset.X*side.Y - offset.Y*side.X) / slant
		share := (offset.X*ray.Y - offset.Y*ray.X) / slant
		if distance >= 0 && share >= -slack && share <= 1+slack {
			nearest = min(nearest, distance)
		}
	})
	if math.IsInf(nearest, 1) {
		return through, false
	}
	return from.Plus(ray.Times(nearest)), true
}
