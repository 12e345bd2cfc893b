package layered

import (
	"cmp"
	"math"
	"slices"
)

func (w *wire) rightwards() bool { return w.x[lowerEnd] > w.x[upperEnd] }

func (w *wire) overlaps(other *wire, margin float64) bool {
	return min(w.x[0], w.x[1]) < max(other.x[0], other.x[1])+margin &&
		min(other.x[0], other.x[1]) < max(w.x[0], w.x[1])+margin
}

// assignTracks gives each bent segment below a layer a track on which to move across, so that none lies on
// another and few cross. It returns the depth that they need.
func (p *placer) assignTracks(l layer) (depth float64) {
	var bent []*wire
	for _, s := range l.segments {
		w := &p.wires[s]
		if w.straight || p.graph.Edges[p.segments[s].edge].Hidden {
			continue
		}
		// A step too small for two corners looks better as a slope.
		if w.slanted = math.Abs(w.x[0]-w.x[1]) < p.Track; !w.slanted {
			bent = append(bent, w)
		}
	}
	// Of two that go the same way, the one that starts further along must turn first.
	slices.SortStableFunc(bent, func(a, b *wire) int {
		switch {
		case a.rightwards() && b.rightwards():
			return cmp.Compare(b.x[upperEnd], a.x[upperEnd])
		case a.rightwards():
			return -1
		case b.rightwards():
			return 1
		}
		return cmp.Compare(a.x[upperEnd], b.x[upperEnd])
	})
	// before says that a must have left its column by the time that b arrives in it.
	before := func(a, b *wire) bool { return a != b && math.Abs(a.x[upperEnd]-b.x[lowerEnd]) < 0.6*p.Track }
	var done []*wire
	var assign func(w *wire)
	state := make(map[*wire]progress, len(bent))
	assign = func(w *wire) {
		state[w] = begun
		for _, other := range bent {
			if before(other, w) && state[other] == begun {
				// Each needs the other's column, so they cross in an X.
				w.slanted, other.slanted, depth = true, true, max(depth, 3*p.Track)
			} else if before(other, w) && state[other] == untouched {
				assign(other)
			}
		}
		if state[w] = finished; w.slanted {
			return
		}
		for _, other := range done {
			if w.overlaps(other, 0.9*p.Track) {
				w.track = max(w.track, other.track+1)
			}
		}
		done, depth = append(done, w), max(depth, float64(w.track)*p.Track)
	}
	for _, w := range bent {
		if state[w] == untouched {
			assign(w)
		}
	}
	return depth
}

type progress uint8

const (
	untouched progress = iota
	begun
	finished
)
