package svg

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// pen builds an outline in which every subpath begins with a MoveTo.
type pen struct {
	segments  []draw.Segment
	at, start point
	open      bool
}

func (p *pen) moveTo(to point) {
	p.segments = append(p.segments, draw.Segment{Verb: draw.MoveTo, Points: [3]draw.Point{to.draw()}})
	p.at, p.start, p.open = to, to, true
}

// lineTo starts the outline if it is empty.
func (p *pen) lineTo(to point) {
	if len(p.segments) == 0 {
		p.moveTo(to)
		return
	}
	p.add(draw.Segment{Verb: draw.LineTo, Points: [3]draw.Point{to.draw()}}, to)
}

func (p *pen) cubicTo(c1, c2, to point) {
	p.add(draw.Segment{Verb: draw.CubicTo, Points: [3]draw.Point{c1.draw(), c2.draw(), to.draw()}}, to)
}

func (p *pen) quadTo(c, to point) {
	p.cubicTo(p.at.plus(c.minus(p.at).times(2.0/3)), to.plus(c.minus(to).times(2.0/3)), to)
}

func (p *pen) add(s draw.Segment, end point) {
	if !p.open {
		p.moveTo(p.at)
	}
	p.segments, p.at = append(p.segments, s), end
}

func (p *pen) close() {
	if p.open {
		p.segments = append(p.segments, draw.Segment{Verb: draw.Close})
	}
	p.at, p.open = p.start, false
}

// arcTo draws a part of an ellipse whose axes are turned by tilt.
func (p *pen) arcTo(radii point, tilt float64, large, clockwise bool, to point) {
	if to == p.at {
		return
	}
	// In the space where the ellipse is the unit circle, the chord is all that matters.
	toPath := compose(rotation(tilt), draw.Scale(math.Abs(radii.x), math.Abs(radii.y)))
	if !usable(toPath) {
		p.lineTo(to)
		return
	}
	half := to.minus(p.at).times(0.5).through(inverse(toPath))
	reach := half.norm()
	if reach < 1/maxNumber {
		p.lineTo(to)
		return
	}
	if reach > 1 { // radii that are too small grow until the ends are joined
		toPath, half, reach = compose(toPath, draw.Scale(reach, reach)), half.times(1/reach), 1
	}
	sweep := 2 * math.Asin(reach)
	if large {
		sweep = 2*math.Pi - sweep
	}
	heading := half.angle() - sweep/2 - math.Pi/2 // from the centre to the start
	if !clockwise {
		heading, sweep = half.angle()+sweep/2+math.Pi/2, -sweep
	}
	centre := p.at.minus(onCircle(heading).through(toPath))
	toPath.E, toPath.F = centre.x, centre.y

	const slack = 1e-6 // so that a quarter turn stays one curve despite rounding
	pieces := max(1, math.Ceil(math.Abs(sweep)/(math.Pi/2)-slack))
	step := sweep / pieces
	handle := 4.0 / 3 * math.Tan(step/4)
	for i := range int(pieces) {
		a, b := onCircle(heading+float64(i)*step), onCircle(heading+float64(i+1)*step)
		end := b.through(toPath)
		if i == int(pieces)-1 {
			end = to
		}
		c1, c2 := a.plus(point{-a.y, a.x}.times(handle)), b.minus(point{-b.y, b.x}.times(handle))
		p.cubicTo(c1.through(toPath), c2.through(toPath), end)
	}
}

func onCircle(angle float64) point {
	sin, cos := math.Sincos(angle)
	return point{cos, sin}
}

// curveSteps is how many straight pieces stand in for a curve when it is measured.
const curveSteps = 16

// flatten visits an outline as straight pieces.
func flatten(segments []draw.Segment, visit func(from, to point)) {
	var at, start point
	line := func(to point) {
		visit(at, to)
		at = to
	}
	for _, s := range segments {
		switch first := fromDraw(s.Points[0]); s.Verb {
		case draw.MoveTo:
			at, start = first, first
		case draw.LineTo:
			line(first)
		case draw.Close:
			line(start)
		case draw.CubicTo:
			from, second, end := at, fromDraw(s.Points[1]), fromDraw(s.Points[2])
			for i := range curveSteps {
				t := float64(i+1) / curveSteps
				u := 1 - t
				line(from.times(u * u * u).plus(first.times(3 * u * u * t)).plus(second.times(3 * u * t * t)).plus(end.times(t * t * t)))
			}
		}
	}
}

func outlineBounds(segments []draw.Segment) rect {
	var e extent
	flatten(segments, func(from, to point) {
		e.add(from)
		e.add(to)
	})
	return e.rect()
}

func outlineLength(segments []draw.Segment) (total float64) {
	flatten(segments, func(from, to point) { total += to.minus(from).norm() })
	return total
}

// pointCount is how many of a segment's points are in use.
func pointCount(v draw.Verb) int {
	switch v {
	case draw.Close:
		return 0
	case draw.CubicTo:
		return 3
	}
	return 1
}

func transformOutline(segments []draw.Segment, m draw.Matrix) []draw.Segment {
	if m == identity() {
		return segments
	}
	out := slices.Clone(segments)
	for i := range out {
		for j := range pointCount(out[i].Verb) {
			out[i].Points[j] = fromDraw(out[i].Points[j]).through(m).draw()
		}
	}
	return out
}
