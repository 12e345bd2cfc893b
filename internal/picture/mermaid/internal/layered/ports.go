package layered

import (
	"cmp"
	"math"
	"slices"
)

// The ends of a segment, and the sides of a vertex that they are on.
const (
	upperEnd, bottomSide = 0, 1
	lowerEnd, topSide    = 1, 0
)

// side is the top or the bottom of a vertex, with the segments that end there.
type side struct {
	segments  []int // from left to right, once they are attached
	pitch     float64
	low, high float64 // between which they may end
}

// need returns the width that the ends of the segments take.
func (s *side) need() float64 { return float64(len(s.segments)) * s.pitch }

// wire is the course of a segment: down, along a track, and down again.
type wire struct {
	x        [2]float64 // at its upper and lower ends
	flank    [2]bool    // that end leaves its node sideways
	straight bool
	slanted  bool // it runs on no track
	track    int
	y        [2]float64 // where it starts and ends to move across
}

func (p *placer) end(segment, end int) (vertex int, s *side) {
	if end == upperEnd {
		vertex = p.segments[segment].upper
		return vertex, &p.spots[vertex].sides[bottomSide]
	}
	vertex = p.segments[segment].lower
	return vertex, &p.spots[vertex].sides[topSide]
}

// room returns what the head and any label need at an end of a segment, if the edge ends there.
func (p *placer) room(segment, end int) (across, along float64) {
	if v, _ := p.end(segment, end); !p.isNode(v) {
		return 0, 0
	}
	edge := p.segments[segment].edge
	if p.chains[edge].reversed {
		end = 1 - end
	}
	size := p.graph.Edges[edge].Ends[end]
	return size.W, size.H
}

// measureSides lists the segments at a vertex, and widens a node that is too small for them.
func (p *placer) measureSides(v int) {
	spot := &p.spots[v]
	for i, segments := range [2][]int{topSide: p.vertices[v].above, bottomSide: p.vertices[v].below} {
		s := &spot.sides[i]
		s.pitch = p.Track
		for _, segment := range segments {
			if !p.graph.Edges[p.segments[segment].edge].Hidden {
				across, _ := p.room(segment, 1-i)
				s.segments, s.pitch = append(s.segments, segment), max(s.pitch, across)
			}
		}
		if p.isNode(v) && !p.isPointed(v) && !p.vertices[v].isGroup && len(s.segments) > 1 {
			spot.size.W = max(spot.size.W, s.need()-s.pitch+2*p.inset(v))
		}
	}
}

// inset returns how far edges keep from the corners of a node.
func (p *placer) inset(v int) float64 {
	if p.direction.Sideways() {
		return 0.55 * p.Track
	}
	return 1.4*p.Track + p.graph.Nodes[v].Inset
}

// attach chooses where each segment meets its vertices.
func (p *placer) attach() {
	p.wires = make([]wire, len(p.segments))
	for v := range p.spots {
		for i := range p.spots[v].sides {
			slices.SortStableFunc(p.spots[v].sides[i].segments, func(s, t int) int {
				return cmp.Compare(p.farEnd(s, v), p.farEnd(t, v))
			})
			p.spread(v, i)
		}
	}
	for _, l := range p.layers {
		p.useFlanks(l)
	}
	var bent []int
	for i, s := range p.segments {
		if !p.graph.Edges[s.edge].Hidden {
			bent = append(bent, i)
		}
	}
	offset := func(s int) float64 { return math.Abs(p.centre(p.segments[s].upper) - p.centre(p.segments[s].lower)) }
	slices.SortStableFunc(bent, func(s, t int) int { return cmp.Compare(offset(s), offset(t)) })
	for _, s := range bent {
		p.unbend(s)
	}
}

func (p *placer) centre(v int) float64 { return p.spots[v].box.Centre().X }

// farEnd returns the centre of the vertex that a segment joins to v.
func (p *placer) farEnd(segment, v int) float64 {
	return p.centre(p.segments[segment].upper + p.segments[segment].lower - v)
}

// spread puts the ends on one side of a vertex evenly about its middle.
func (p *placer) spread(v, which int) {
	s, centre := &p.spots[v].sides[which], p.centre(v)
	reach := p.spots[v].box.Width() / 2
	switch {
	case !p.isNode(v):
		reach = 0
	case p.isPointed(v) && len(s.segments) == 1 && !p.hasFlank(v, which):
		reach = 0
	case p.isPointed(v):
		reach *= 0.85
	case len(s.segments) == 1:
		reach = max(reach-p.inset(v), 0) * 0.8
	default:
		reach = max(reach-p.inset(v), 0)
	}
	s.low, s.high = centre-reach, centre+reach
	gaps := float64(max(len(s.segments)-1, 1))
	if s.pitch = min(s.pitch, 2*reach/gaps); s.pitch < p.Track*0.9 && p.isPointed(v) {
		s.low, s.high, s.pitch = centre, centre, 0 // There is no room to tell them apart, so they merge.
	}
	step := min(max(s.pitch, 2.6*p.Track), (s.high-s.low)/(gaps+0.6))
	step = max(step, s.pitch)
	for i, segment := range s.segments {
		p.wires[segment].x[1-which] = centre + (float64(i)-float64(len(s.segments)-1)/2)*step
	}
}

// useFlanks lets the outermost edges of the nodes in a layer leave to the left and the right: any edge of
// a pointed node, and of others an edge that leads back.
func (p *placer) useFlanks(l layer) {
	taken := math.Inf(-1) // how far the items and flanks so far reach
	for i, it := range l.items {
		v, box := it.vertex, p.spots[it.vertex].box
		switch {
		case it.part == leftSide:
			taken = box.Left
			continue
		case it.part == rightSide || !p.isNode(v):
			taken = box.Right + p.spots[v].reach
			continue
		}
		limit := math.Inf(1)
		if i+1 < len(l.items) {
			next := l.items[i+1]
			if limit = p.spots[next.vertex].box.Left; next.part == rightSide {
				limit = p.spots[next.vertex].box.Right
			}
		}
		p.useFlank(v, taken+p.Track, box.Left, true)
		if taken = box.Right + p.spots[v].reach; p.spots[v].reach == 0 {
			if x, ok := p.useFlank(v, box.Right, limit-p.Track, false); ok {
				taken = x
			}
		}
	}
}

// useFlank moves one edge of a node to its left or right corner, if the edge runs on between low and high.
func (p *placer) useFlank(v int, low, high float64, left bool) (x float64, ok bool) {
	for _, which := range [2]int{bottomSide, topSide} {
		s, end := &p.spots[v].sides[which], 1-which
		if len(s.segments) == 0 {
			continue
		}
		at := len(s.segments) - 1
		if left {
			at = 0
		}
		segment := s.segments[at]
		e, c := &p.graph.Edges[p.segments[segment].edge], &p.chains[p.segments[segment].edge]
		branches := p.isPointed(v) && (len(s.segments) > 1 || p.hasFlank(v, which))
		// Tags beside the ends have room only in the gaps between layers.
		leadsBack := c.reversed && len(c.segments) > 1 && max(e.Ends[0].W, e.Ends[1].W) < 2*p.Track
		if !branches && !leadsBack {
			continue
		}
		w := &p.wires[segment]
		_, run := p.room(segment, end)
		run += 0.7 * p.Track
		x = w.x[1-end]
		isClear := left && x >= low && x <= high-run || !left && x >= low+run && x <= high
		if !isClear || w.straight {
			continue
		}
		w.x[end], w.flank[end], w.straight = x, true, true
		s.segments = slices.Delete(s.segments, at, at+1)
		p.spread(v, which)
		return x, true
	}
	return 0, false
}

// hasFlank reports whether one of the edges of a side has moved to a corner.
func (p *placer) hasFlank(v, which int) bool {
	segments := p.vertices[v].below
	if which == topSide {
		segments = p.vertices[v].above
	}
	return slices.ContainsFunc(segments, func(s int) bool { return p.wires[s].flank[1-which] })
}

// unbend slides the ends of a segment into line, if their sides have room.
func (p *placer) unbend(segment int) {
	w := &p.wires[segment]
	if w.straight {
		// A flank follows the other end, which may have moved when that end's side was spread again.
		for end, isFlank := range w.flank {
			if isFlank {
				w.x[end] = w.x[1-end]
			}
		}
		return
	}
	low, high := math.Inf(-1), math.Inf(1)
	for end := range w.x {
		least, most := p.leeway(segment, end)
		low, high = max(low, least), min(high, most)
	}
	const rounding = 0.05
	if low > high+rounding {
		return
	}
	x := min(max(p.bestLine(segment), low), high)
	w.straight = true
	for end := range w.x {
		p.slide(segment, end, x)
	}
}

// bestLine returns where a straight segment looks best: in the middle of a side that it has to itself.
func (p *placer) bestLine(segment int) float64 {
	upper, below := p.end(segment, upperEnd)
	lower, above := p.end(segment, lowerEnd)
	twins := 0
	for _, other := range below.segments {
		if p.segments[other].lower == lower {
			twins++
		}
	}
	w := &p.wires[segment]
	switch {
	case twins > 1:
		return (w.x[upperEnd] + w.x[lowerEnd]) / 2
	case len(above.segments) == 1 && (len(below.segments) > 1 || p.spots[lower].size.W <= p.spots[upper].size.W):
		return p.centre(lower)
	case len(below.segments) == 1:
		return p.centre(upper)
	}
	return (p.centre(upper) + p.centre(lower)) / 2
}

// leeway returns how far an end of a segment can slide, pushing those of its neighbours that are bent anyway.
func (p *placer) leeway(segment, end int) (low, high float64) {
	_, s := p.end(segment, end)
	at := slices.Index(s.segments, segment)
	low, high = s.low+float64(at)*s.pitch, s.high-float64(len(s.segments)-1-at)*s.pitch
	for i, other := range s.segments {
		if w := &p.wires[other]; w.straight && i < at {
			low = max(low, w.x[end]+float64(at-i)*s.pitch)
		} else if w.straight {
			high = min(high, w.x[end]+float64(at-i)*s.pitch)
		}
	}
	return low, high
}

func (p *placer) slide(segment, end int, x float64) {
	_, s := p.end(segment, end)
	at := slices.Index(s.segments, segment)
	p.wires[segment].x[end] = x
	// Neighbours keep a comfortable distance if the side has room for it.
	for _, step := range [2]int{-1, 1} {
		for i, previous := at+step, x; i >= 0 && i < len(s.segments) && !p.wires[s.segments[i]].straight; i += step {
			w := &p.wires[s.segments[i]]
			low, high := p.leeway(s.segments[i], end)
			if comfortable := previous + float64(step)*max(s.pitch, 2*p.Track); step < 0 {
				w.x[end] = max(min(w.x[end], comfortable), low)
			} else {
				w.x[end] = min(max(w.x[end], comfortable), high)
			}
			previous = w.x[end]
		}
	}
}
