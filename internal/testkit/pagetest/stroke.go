package pagetest

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
)

const (
	defaultMiterLimit = 10 // PDF's
	// speck is a length below which a line has no direction.
	speck = 1e-7
)

// trace returns the area of a stroke, as pieces that all wind the same way.
func trace(shape []contour, style *draw.Stroke) []contour {
	s := stroker{Stroke: style, radius: float64(style.Width) / 2}
	for _, whole := range shape {
		for _, c := range dash(whole, style) {
			s.contour(c)
		}
	}
	return s.pieces
}

// dash cuts a contour into its dashes.
func dash(c contour, style *draw.Stroke) []contour {
	lengthOf := func(i int) float64 { return max(float64(style.Dashes[i%len(style.Dashes)]), 0) }
	period := 0.0
	for i := range 2 * len(style.Dashes) {
		period += lengthOf(i)
	}
	if period < speck {
		return []contour{c}
	}
	offset := float64(style.DashOffset)
	n := 0 // Even ones are dashes, and odd ones gaps.
	left := lengthOf(0) - (offset - period*math.Floor(offset/period))
	for left < 0 {
		n++
		left += lengthOf(n)
	}
	var pen pen
	pen.move(c.points[0])
	advance := func(to point) {
		if n%2 == 0 {
			pen.line(to)
		} else {
			pen.move(to)
		}
	}
	for _, to := range c.points[1:] {
		for to.minus(pen.at).length() > left+speck {
			advance(pen.at.toward(to, left/to.minus(pen.at).length()))
			n++
			left = lengthOf(n)
		}
		left = max(0, left-to.minus(pen.at).length())
		advance(to)
	}
	return pen.contours
}

type stroker struct {
	*draw.Stroke
	radius float64
	pieces []contour
}

func (s *stroker) add(points ...point) {
	area := 0.0
	for i, p := range points {
		area += p.cross(points[(i+1)%len(points)])
	}
	if area < 0 {
		slices.Reverse(points)
	}
	s.pieces = append(s.pieces, contour{points: points})
}

func (s *stroker) contour(c contour) {
	points := slices.CompactFunc(slices.Clone(c.points), func(p, q point) bool { return p.minus(q).length() < speck })
	last := len(points) - 1
	if last == 0 {
		s.end(points[0], point{0, s.radius})
		s.end(points[0], point{0, -s.radius})
		return
	}
	// A line's side runs from its middle to its edge, a quarter turn on from its direction.
	sides := make([]point, last)
	for i := range sides {
		from, to := points[i], points[i+1]
		along := to.minus(from)
		side := point{-along.y, along.x}.times(s.radius / along.length())
		s.add(from.plus(side), to.plus(side), to.minus(side), from.minus(side))
		if sides[i] = side; i > 0 {
			s.corner(from, sides[i-1], side)
		}
	}
	if c.closed {
		s.corner(points[0], sides[last-1], sides[0])
	} else {
		s.end(points[0], sides[0])
		s.end(points[last], sides[last-1].times(-1))
	}
}

// corner fills the wedge that two lines leave open on their outside.
func (s *stroker) corner(at, before, after point) {
	angle := math.Atan2(before.cross(after), before.dot(after))
	if angle > 0 {
		before, after = before.times(-1), after.times(-1)
	}
	limit := s.MiterLimit
	if limit < 1 {
		limit = defaultMiterLimit
	}
	switch miter := 1 / math.Cos(angle/2); {
	case s.Join == draw.RoundJoin:
		s.fan(at, before, angle)
	case s.Join == draw.MiterJoin && miter <= limit:
		s.add(at, at.plus(before), at.plus(before.turned(angle/2).times(miter)), at.plus(after))
	default:
		s.add(at, at.plus(before), at.plus(after))
	}
}

// end adds a cap, which lies a quarter turn on from side.
func (s *stroker) end(at, side point) {
	switch s.Cap {
	case draw.RoundCap:
		s.fan(at, side, math.Pi)
	case draw.SquareCap:
		tip := at.plus(side.turned(math.Pi / 2))
		s.add(at.plus(side), tip.plus(side), tip.minus(side), at.minus(side))
	case draw.ButtCap:
	}
}

func (s *stroker) fan(centre, spoke point, angle float64) {
	points := []point{centre}
	for i := range curveSteps + 1 {
		points = append(points, centre.plus(spoke.turned(angle*float64(i)/curveSteps)))
	}
	s.add(points...)
}
