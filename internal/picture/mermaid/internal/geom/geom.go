// Package geom is the plane geometry of diagrams. X grows to the right and Y downwards.
package geom

import "math"

// Point is a position or a displacement.
type Point struct{ X, Y float64 }

// Pt returns a point.
func Pt(x, y float64) Point { return Point{x, y} }

// Polar returns the point at a distance from the origin, at an angle clockwise from the X axis.
func Polar(radius, angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{radius * cos, radius * sin}
}

// Plus returns p + q.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus returns p - q.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns p scaled by k.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Length returns the distance from the origin.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Unit returns the direction of p, or zero if it has none.
func (p Point) Unit() Point {
	if length := p.Length(); length > 0 {
		return p.Times(1 / length)
	}
	return p
}

// Turned returns p turned clockwise by a right angle.
func (p Point) Turned() Point { return Point{-p.Y, p.X} }

// Towards returns the point at a distance from p on the way to q.
func (p Point) Towards(q Point, distance float64) Point {
	return p.Plus(q.Minus(p).Unit().Times(distance))
}

// Size is a width and a height.
type Size struct{ W, H float64 }

// Rect is an upright rectangle.
type Rect struct{ Left, Top, Right, Bottom float64 }

// At returns the rectangle of a size with a top left corner.
func At(corner Point, size Size) Rect {
	return Rect{corner.X, corner.Y, corner.X + size.W, corner.Y + size.H}
}

// Around returns the rectangle of a size with a centre.
func Around(centre Point, size Size) Rect {
	return At(Point{centre.X - size.W/2, centre.Y - size.H/2}, size)
}

// Between returns the rectangle with two opposite corners.
func Between(p, q Point) Rect {
	return Rect{min(p.X, q.X), min(p.Y, q.Y), max(p.X, q.X), max(p.Y, q.Y)}
}

// Width returns the extent along X.
func (r Rect) Width() float64 { return r.Right - r.Left }

// Height returns the extent along Y.
func (r Rect) Height() float64 { return r.Bottom - r.Top }

// Size returns both extents.
func (r Rect) Size() Size { return Size{r.Width(), r.Height()} }

// Corner returns the top left corner.
func (r Rect) Corner() Point { return Point{r.Left, r.Top} }

// Centre returns the middle.
func (r Rect) Centre() Point { return Point{(r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2} }

// Moved returns r displaced.
func (r Rect) Moved(by Point) Rect {
	return Rect{r.Left + by.X, r.Top + by.Y, r.Right + by.X, r.Bottom + by.Y}
}

// Grown returns r with a margin at the left and right, and one at the top and bottom.
func (r Rect) Grown(x, y float64) Rect { return Rect{r.Left - x, r.Top - y, r.Right + x, r.Bottom + y} }

// Union returns the least rectangle that holds both.
func (r Rect) Union(s Rect) Rect {
	return Rect{min(r.Left, s.Left), min(r.Top, s.Top), max(r.Right, s.Right), max(r.Bottom, s.Bottom)}
}

// Overlaps reports whether the insides of two rectangles meet.
func (r Rect) Overlaps(s Rect) bool {
	return r.Left < s.Right && s.Left < r.Right && r.Top < s.Bottom && s.Top < r.Bottom
}

// Clip returns the part of the line from p to q that lies in r.
func (r Rect) Clip(p, q Point) (in, out Point, ok bool) {
	d := q.Minus(p)
	first, last := 0.0, 1.0
	for _, axis := range [2][4]float64{{p.X, d.X, r.Left, r.Right}, {p.Y, d.Y, r.Top, r.Bottom}} {
		start, step, low, high := axis[0], axis[1], axis[2], axis[3]
		if step == 0 {
			if start < low || start > high {
				return p, q, false
			}
			continue
		}
		a, b := (low-start)/step, (high-start)/step
		first, last = max(first, min(a, b)), min(last, max(a, b))
	}
	return p.Plus(d.Times(first)), p.Plus(d.Times(last)), first <= last
}
