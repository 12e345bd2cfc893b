package layered

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

func (p *placer) route(layout *Layout) {
	for edge, c := range p.chains {
		if len(c.segments) > 0 {
			layout.Routes[edge] = p.routeChain(edge)
		}
	}
	for node := range p.graph.Nodes {
		for i, edge := range p.spots[node].loops {
			layout.Routes[edge] = p.routeLoop(node, i)
		}
	}
	for i := range layout.Routes {
		route := &layout.Routes[i]
		route.Label = p.turnRect(route.Label)
		for j, point := range route.Points {
			route.Points[j] = p.turn(point)
		}
	}
}

func (p *placer) routeChain(edge int) Route {
	c, e := &p.chains[edge], &p.graph.Edges[edge]
	route := Route{Within: None}
	if e.Labelled {
		route.Label, route.Within = p.spots[c.label].box, p.vertices[c.label].parent
	}
	if e.Hidden {
		return route
	}
	points := p.terminal(c.segments[0], upperEnd)
	for _, s := range c.segments {
		if w := &p.wires[s]; !w.straight {
			points = append(points, geom.Pt(w.x[upperEnd], w.y[upperEnd]), geom.Pt(w.x[lowerEnd], w.y[lowerEnd]))
		}
	}
	last := p.terminal(c.segments[len(c.segments)-1], lowerEnd)
	slices.Reverse(last)
	points = append(points, last...)
	// The edge may end on groups that the chain runs into.
	upper, lower := e.From, e.To
	if c.reversed {
		upper, lower = lower, upper
	}
	points = p.outside(points, upper)
	slices.Reverse(points)
	if points = p.outside(points, lower); !c.reversed {
		slices.Reverse(points)
	}
	route.Points = simplified(points)
	return route
}

// terminal returns the first points of a route, from the vertex at one end of a segment.
func (p *placer) terminal(segment, end int) []geom.Point {
	v, _ := p.end(segment, end)
	box, x := p.spots[v].box, p.wires[segment].x[end]
	switch middle := box.Centre().Y; {
	case p.wires[segment].flank[end]:
		return []geom.Point{{X: min(max(x, box.Left), box.Right), Y: middle}, {X: x, Y: middle}}
	case end == upperEnd:
		return []geom.Point{{X: x, Y: box.Bottom}}
	}
	return []geom.Point{{X: x, Y: box.Top}}
}

// outside drops the start of a route, up to where it last leaves a group.
func (p *placer) outside(points []geom.Point, v int) []geom.Point {
	if !p.vertices[v].isGroup {
		return points
	}
	for i := len(points) - 2; i >= 0; i-- {
		if _, out, ok := p.spots[v].box.Clip(points[i], points[i+1]); ok {
			points[i] = out
			return points[i:]
		}
	}
	return points
}

// simplified drops the points that are no corners.
func simplified(points []geom.Point) []geom.Point {
	const tiny = 1e-3
	kept := points[:1]
	for i := 1; i < len(points)-1; i++ {
		in, out := points[i].Minus(kept[len(kept)-1]), points[i+1].Minus(points[i])
		if math.Abs(in.X*out.Y-in.Y*out.X) > tiny {
			kept = append(kept, points[i])
		}
	}
	return append(kept, points[len(points)-1])
}

// loopSize returns how far a loop sticks out, and how much of the side of its node it needs.
func (p *placer) loopSize(edge int) (out, along float64) {
	e := &p.graph.Edges[edge]
	return max(e.Ends[0].H, e.Ends[1].H) + 2*p.Track, max(e.Ends[0].W, e.Ends[1].W, 2*p.Track)
}

func (p *placer) measureLoops(v int) {
	spot := &p.spots[v]
	slot := 0.0
	for _, edge := range spot.loops {
		out, along := p.loopSize(edge)
		label := p.turnSize(p.graph.Edges[edge].Label)
		spot.reach, slot = max(spot.reach, out+p.Track/2+label.W), max(slot, label.H, along+p.Track)
	}
	if len(spot.loops) > 1 && !p.vertices[v].isGroup {
		spot.size.H = max(spot.size.H, slot*float64(len(spot.loops)))
	}
	spot.depth = max(spot.size.H, slot)
	if p.isNode(v) && p.graph.Nodes[v].Aside.W > 0 {
		aside := p.turnSize(p.graph.Nodes[v].Aside)
		spot.reach, spot.depth = spot.reach+p.Track+aside.W, max(spot.depth, aside.H)
	}
}

// routeLoop routes the nth of the edges that join a node to itself, or to a group around it.
func (p *placer) routeLoop(v, n int) Route {
	spot := &p.spots[v]
	edge, box := spot.loops[n], spot.box
	e := &p.graph.Edges[edge]
	slot := box.Height() / float64(len(spot.loops))
	middle := box.Top + (float64(n)+0.5)*slot
	out, along := p.loopSize(edge)
	half, label := min(along, 0.7*slot)/2, p.turnSize(e.Label)
	corner := geom.Pt(box.Right+out+p.Track/2, middle-label.H/2)
	route := Route{Label: geom.At(corner, label), Within: p.vertices[v].parent}
	switch {
	case e.Hidden:
	case e.From == e.To:
		route.Points = []geom.Point{
			{X: box.Right, Y: middle - half}, {X: box.Right + out, Y: middle - half},
			{X: box.Right + out, Y: middle + half}, {X: box.Right, Y: middle + half},
		}
	default:
		route.Points = []geom.Point{{X: p.spots[e.From].box.Right, Y: middle}, {X: p.spots[e.To].box.Right, Y: middle}}
	}
	return route
}
