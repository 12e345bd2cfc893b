package svg

import (
	"cmp"
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// The places of markers on an outline.
const (
	atStart = iota
	atMiddle
	atEnd
)

const defaultMarkerSize = "3"

// vertex is a point of an outline, with the directions in which it is reached and left.
// Either is zero at an open end.
type vertex struct{ at, in, out point }

func (v vertex) angle() float64 {
	in, out := cmp.Or(v.in, v.out).angle(), cmp.Or(v.out, v.in).angle()
	return in + math.Remainder(out-in, 2*math.Pi)/2
}

func vertices(outline []draw.Segment) []vertex {
	list := make([]vertex, 0, len(outline))
	start := 0
	for _, s := range outline {
		a, b, end := fromDraw(s.Points[0]), fromDraw(s.Points[1]), fromDraw(s.Points[2])
		if s.Verb == draw.MoveTo {
			start = len(list)
			list = append(list, vertex{at: a})
			continue
		}
		from := &list[len(list)-1]
		switch s.Verb {
		case draw.LineTo:
			end, a, b = a, from.at, from.at
		case draw.Close:
			end, a, b = list[start].at, from.at, from.at
		}
		// A control point that lies on its end gives no direction, so the next one does.
		from.out = cmp.Or(a.minus(from.at), b.minus(from.at), end.minus(from.at))
		next := vertex{at: end, in: cmp.Or(end.minus(b), end.minus(a), end.minus(from.at), from.in)}
		if s.Verb == draw.Close {
			next.out, list[start].in = list[start].out, next.in
		}
		list = append(list, next)
	}
	return list
}

func (c *converter) markers(outline []draw.Segment, s *style) (items []draw.Item) {
	if s.markers == [3]string{} {
		return nil
	}
	list := vertices(outline)
	last := len(list) - 1
	for place, group := range [...][]vertex{atStart: list[:1], atMiddle: list[min(1, last):last], atEnd: list[last:]} {
		if marker := c.ids[s.markers[place]]; marker != nil && marker.name == "marker" && len(group) > 0 {
			items = append(items, c.marker(marker, s, group, place == atStart)...)
		}
	}
	return items
}

func (c *converter) marker(n *node, host *style, at []vertex, start bool) (items []draw.Item) {
	if n.active || !c.enter(n) { // its content inherits it if it is set on a common ancestor
		return nil
	}
	defer c.leave(n)
	s := c.styleInTree(n)
	port := rect{
		w: host.horizontal(cmp.Or(n.attr("markerWidth"), defaultMarkerSize)),
		h: host.vertical(cmp.Or(n.attr("markerHeight"), defaultMarkerSize)),
	}
	if port.empty() {
		return nil
	}
	inner, toPort := s.within(n, port)
	inner.context = host
	before := c.work
	content := transformed(c.children(n, inner), toPort)
	if !s.overflows {
		content = clipped(content, &draw.Clip{Segments: port.outline()})
	}
	if !c.spend(n.weight + (len(at)-1)*(c.work-before)) {
		return nil
	}
	scale := host.lineWidth()
	if n.attr("markerUnits") == "userSpaceOnUse" {
		scale = 1
	}
	tip := inner.point(n, "refX", "refY").through(toPort)
	orient := n.attr("orient")
	fixed, unitName, _ := (&scanner{orient}).quantity()
	for _, v := range at {
		angle := radians(fixed, unitName)
		if reverses := orient == "auto-start-reverse"; reverses && start {
			angle = v.angle() + math.Pi
		} else if reverses || orient == "auto" {
			angle = v.angle()
		}
		m := compose(translation(v.at.x, v.at.y), rotation(angle), draw.Scale(scale, scale), translation(-tip.x, -tip.y))
		items = append(items, transformed(content, m)...)
	}
	return items
}
