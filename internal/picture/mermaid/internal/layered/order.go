package layered

import (
	"cmp"
	"math"
	"slices"
)

// order fills the layers, and returns how many edges cross. It takes the order in which the author
// wrote things, unless dagro's, which the vertices' keys hold, has fewer crossings.
func (a *Arrangement) order() int {
	sketched, written := make([]float64, len(a.vertices)), a.writtenKeys()
	for v := range a.vertices {
		sketched[v] = a.vertices[v].key
	}
	asWritten := a.sortBy(written)
	if asWritten == 0 {
		return 0
	}
	crossings := a.sortBy(sketched)
	if crossings >= asWritten {
		return a.sortBy(written)
	}
	if a.runsAgainst(written) {
		a.mirror()
	}
	return crossings
}

// writtenKeys numbers the vertices as a walk meets them that takes edges in the author's order.
func (a *Arrangement) writtenKeys() []float64 {
	keys := make([]float64, len(a.vertices))
	count := 0.0
	var visit func(v int)
	visit = func(v int) {
		if keys[v] != 0 {
			return
		}
		count++
		keys[v] = count
		if parent := a.vertices[v].parent; parent != None {
			defer visit(parent)
		}
		for _, s := range a.vertices[v].below {
			visit(a.segments[s].lower)
		}
	}
	for v := range a.vertices {
		if len(a.vertices[v].above) == 0 && !a.vertices[v].isGroup {
			visit(v)
		}
	}
	for v := range a.vertices {
		visit(v)
	}
	// A group stands where its first member does.
	for v := range a.vertices {
		for group := a.vertices[v].parent; group != None; group = a.vertices[group].parent {
			keys[group] = min(keys[group], keys[v])
		}
	}
	return keys
}

// sortBy fills the layers in the order of keys, with the members of each group together. It
// improves on that where it can, and returns how many edges cross.
func (a *Arrangement) sortBy(keys []float64) int {
	children := make([][]int, len(a.vertices)+1) // by parent, from None
	for v := range a.vertices {
		children[a.vertices[v].parent+1] = append(children[a.vertices[v].parent+1], v)
	}
	for i := range a.layers {
		a.layers[i].items = nil
	}
	put := func(v int, p part) {
		for i := a.vertices[v].first; i <= a.vertices[v].last; i++ {
			a.layers[i].items = append(a.layers[i].items, item{v, p})
		}
	}
	var fill func(group int)
	fill = func(group int) {
		slices.SortStableFunc(children[group+1], func(v, w int) int { return cmp.Compare(keys[v], keys[w]) })
		for _, v := range children[group+1] {
			if !a.vertices[v].isGroup {
				put(v, whole)
				continue
			}
			put(v, leftSide)
			fill(v)
			put(v, rightSide)
		}
	}
	fill(None)
	return a.untangle()
}

// places holds where each vertex is in its first layer and in its last.
type places struct{ first, last []float64 }

func (a *Arrangement) places() places {
	p := places{make([]float64, len(a.vertices)), make([]float64, len(a.vertices))}
	for i, l := range a.layers {
		for at, it := range l.items {
			share := float64(at)
			if it.part != whole {
				share /= 2
			}
			if a.vertices[it.vertex].first == i {
				p.first[it.vertex] += share
			}
			if a.vertices[it.vertex].last == i {
				p.last[it.vertex] += share
			}
		}
	}
	return p
}

// untangle swaps neighbours while that undoes crossings, and returns how many remain.
func (a *Arrangement) untangle() (crossings int) {
	const rounds = 12
	p := a.places()
	for round, improved := 0, true; improved && round < rounds; round++ {
		improved = false
		for _, l := range a.layers {
			for i := 1; i < len(l.items); i++ {
				left, right := l.items[i-1], l.items[i]
				v, w := left.vertex, right.vertex
				if left.part == whole && right.part == whole && a.gainOfSwap(v, w, p) > 0 {
					l.items[i-1], l.items[i], improved = right, left, true
					p.first[v], p.first[w], p.last[v], p.last[w] = p.first[w], p.first[v], p.last[w], p.last[v]
				}
			}
		}
	}
	for _, l := range a.layers {
		for i, one := range l.segments {
			for _, other := range l.segments[:i] {
				s, t := a.segments[one], a.segments[other]
				if (p.last[s.upper]-p.last[t.upper])*(p.first[s.lower]-p.first[t.lower]) < 0 {
					crossings++
				}
			}
		}
		crossings += a.groupsCrossed(l, p)
	}
	return crossings
}

// groupsCrossed counts the segments that run from one side of a group to the other, below a layer.
func (a *Arrangement) groupsCrossed(l layer, p places) (count int) {
	if len(l.segments) == 0 {
		return 0
	}
	next := a.layers[a.vertices[a.segments[l.segments[0]].lower].first]
	for at, it := range l.items {
		if it.part != leftSide {
			continue
		}
		left := slices.Index(next.items, it)
		if left < 0 {
			continue
		}
		end := item{it.vertex, rightSide}
		upperEnd, lowerEnd := float64(slices.Index(l.items, end)), float64(slices.Index(next.items, end))
		for _, i := range l.segments {
			upper, lower := p.last[a.segments[i].upper], p.first[a.segments[i].lower]
			if upper < float64(at) && lower > lowerEnd || upper > upperEnd && lower < float64(left) {
				count += 2
			}
		}
	}
	return count
}

// gainOfSwap returns how many fewer crossings there are if v, on the left, changes places with w.
func (a *Arrangement) gainOfSwap(v, w int, p places) (gain int) {
	for _, s := range a.vertices[v].above {
		for _, t := range a.vertices[w].above {
			gain += cmp.Compare(p.last[a.segments[s].upper], p.last[a.segments[t].upper])
		}
	}
	for _, s := range a.vertices[v].below {
		for _, t := range a.vertices[w].below {
			gain += cmp.Compare(p.first[a.segments[s].lower], p.first[a.segments[t].lower])
		}
	}
	return gain
}

// runsAgainst reports whether most neighbours stand in the reverse order of their keys.
func (a *Arrangement) runsAgainst(keys []float64) bool {
	balance := 0.0
	for _, l := range a.layers {
		previous := None
		for _, it := range l.items {
			if it.part != whole {
				continue
			}
			if previous != None {
				balance += math.Copysign(1, keys[it.vertex]-keys[previous])
			}
			previous = it.vertex
		}
	}
	return balance < 0
}

func (a *Arrangement) mirror() {
	for _, l := range a.layers {
		slices.Reverse(l.items)
		for i, it := range l.items {
			if it.part != whole {
				l.items[i].part = leftSide + rightSide - it.part
			}
		}
	}
}
