package layered

import "math"

// placeAlong finds where each layer, group and track is along the flow.
func (p *placer) placeAlong() {
	halves := make([]float64, len(p.layers)) // half the thickness of each layer
	for v, vertex := range p.vertices {
		if !vertex.isGroup {
			halves[vertex.first] = max(halves[vertex.first], p.spots[v].depth/2)
		}
	}
	above, below := p.overhangs(halves)
	middles := make([]float64, len(p.layers))
	for i, l := range p.layers[:len(p.layers)-1] {
		start, next := halves[i], halves[i+1]
		for _, it := range l.items {
			if p.vertices[it.vertex].last == i {
				start = max(start, below[it.vertex])
			}
		}
		for _, it := range p.layers[i+1].items {
			if p.vertices[it.vertex].first == i+1 {
				next = max(next, above[it.vertex])
			}
		}
		middles[i+1] = p.placeChannel(i, middles[i]+start) + next
	}
	for v, vertex := range p.vertices {
		box := &p.spots[v].box
		if vertex.isGroup {
			box.Top, box.Bottom = middles[vertex.first]-above[v], middles[vertex.last]+below[v]
		} else {
			box.Top, box.Bottom = box.Top+middles[vertex.first], box.Bottom+middles[vertex.first]
		}
	}
}

// overhangs returns how far each vertex reaches above the middle of its first layer, and below that of its last.
func (p *placer) overhangs(halves []float64) (above, below []float64) {
	above, below = make([]float64, len(p.vertices)), make([]float64, len(p.vertices))
	members := make([][]int, len(p.vertices)+1) // by parent, from None
	for v, vertex := range p.vertices {
		members[vertex.parent+1] = append(members[vertex.parent+1], v)
	}
	var measure func(v int)
	measure = func(v int) {
		g := &p.vertices[v]
		if !g.isGroup {
			above[v], below[v] = p.spots[v].depth/2, p.spots[v].depth/2
			return
		}
		for _, member := range members[v+1] {
			measure(member)
			if p.vertices[member].first == g.first {
				above[v] = max(above[v], above[member]+p.padding(p.vertices[member].above, lowerEnd))
			}
			if p.vertices[member].last == g.last {
				below[v] = max(below[v], below[member]+p.padding(p.vertices[member].below, upperEnd))
			}
		}
		switch p.direction {
		case Down:
			above[v] += p.titleHeight(v)
		case Up:
			below[v] += p.titleHeight(v)
		default:
			length := above[v] + below[v]
			for i := g.first; i < g.last; i++ {
				length += halves[i] + p.leastChannel(i) + halves[i+1]
			}
			lack := max(p.spots[v].size.H+2*p.Padding-length, 0)
			above[v], below[v] = above[v]+lack/2, below[v]+lack/2
		}
	}
	for _, v := range members[0] {
		measure(v)
	}
	return above, below
}

// padding returns the space between a member and the border of its group, which some segments cross.
func (p *placer) padding(segments []int, end int) float64 {
	padding := p.Padding
	for _, s := range segments {
		_, along := p.room(s, end)
		padding = max(padding, along+0.4*p.Track)
	}
	return padding
}

// leastChannel returns the least depth of the gap below a layer.
func (p *placer) leastChannel(i int) float64 {
	depth := p.Layer
	if p.layers[i].isLabels || p.layers[i+1].isLabels {
		depth *= 0.36
	}
	return depth + 0.6*p.Layer*float64(min(p.layers[i].skipped, 3))
}

// placeChannel lays the tracks in the gap that starts at a height below a layer, and returns where it ends.
func (p *placer) placeChannel(i int, top float64) (bottom float64) {
	l := p.layers[i]
	tracks := p.assignTracks(l)
	var runs [2]float64 // how far the segments must run straight from each end
	isBent := false
	for _, s := range l.segments {
		if p.graph.Edges[p.segments[s].edge].Hidden {
			continue
		}
		isBent = isBent || !p.wires[s].straight
		for end := range runs {
			_, along := p.room(s, end)
			runs[end] = max(runs[end], along)
		}
	}
	need := runs[upperEnd] + runs[lowerEnd] + 1.3*p.Track
	if isBent {
		need += tracks + 1.5*p.Track
	}
	depth := max(need, p.leastChannel(i))
	first := top + runs[upperEnd] + (depth-runs[upperEnd]-runs[lowerEnd]-tracks)/2
	for _, s := range l.segments {
		w := &p.wires[s]
		y := first + float64(w.track)*p.Track
		if w.y = [2]float64{y, y}; w.slanted {
			w.y = [2]float64{first, first + tracks}
			if math.Abs(w.x[0]-w.x[1]) < p.Track {
				w.y = [2]float64{first - p.Track, first + p.Track}
			}
		}
	}
	return top + depth
}
