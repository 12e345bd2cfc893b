package layered

import (
	"errors"
	"slices"
)

// ErrTangled says that a graph would take too long to lay out.
var ErrTangled = errors.New("it has too many long edges to lay out")

const (
	// maxWork bounds dag.work, since dagro cannot be stopped once it runs.
	maxWork = 9000
	// littleWork is so quick that a second try is worth it.
	littleWork = 600
)

// Arrangement is the layers of a graph, and the order within them.
type Arrangement struct {
	// vertices are the graph's nodes, and then the points where edges cross layers.
	vertices []vertex
	segments []segment
	chains   []chain // by edge; a loop has no segments
	layers   []layer
}

type vertex struct {
	parent      int
	first, last int // its layers, which differ only for a group
	isGroup     bool
	above       []int // the segments that end at it
	below       []int
	key         float64 // what it is sorted by
}

// segment is the part of an edge between two neighbouring layers.
type segment struct{ edge, upper, lower int }

type chain struct {
	segments []int // from the top
	reversed bool
	label    int // the vertex that is its label
}

type layer struct {
	items    []item
	isLabels bool  // it has no nodes, and lies between two layers that have
	segments []int // those that lead to the next layer
	skipped  int   // how many empty layers the author asked for before the next
}

// item is a vertex, or a side of a group, in a layer.
type item struct {
	vertex int
	part   part
}

type part uint8

const (
	whole part = iota
	leftSide
	rightSide
)

// Arrange chooses the layers of a graph's nodes, and their order. The graph must have a node.
func Arrange(g *Graph) (*Arrangement, error) {
	d := newDAG(g)
	work := d.work()
	if work > maxWork {
		return nil, ErrTangled
	}
	best, crossings, err := attempt(d, true)
	if err != nil || crossings > 0 && work <= littleWork {
		if other, fewer, otherErr := attempt(d, false); otherErr == nil && (err != nil || fewer < crossings) {
			return other, nil
		}
	}
	return best, err
}

func attempt(d *dag, backwards bool) (a *Arrangement, crossings int, err error) {
	s, err := consult(d, backwards)
	if err != nil {
		return nil, 0, err
	}
	a = &Arrangement{chains: make([]chain, len(d.Edges))}
	heights := a.makeLayers(d, &s)
	for i, l := range d.links {
		if l.edge != None {
			a.makeChain(d, l, func(layer int) float64 { return s.crossing(i, heights[layer]) })
		}
	}
	return a, a.order(), nil
}

// makeLayers puts the nodes in layers, and returns the height of each layer in the sketch.
func (a *Arrangement) makeLayers(d *dag, s *sketch) (heights []float64) {
	levels := s.levels(d.isGroup)
	level := func(node int) int {
		i, _ := slices.BinarySearch(levels, s.nodes[node].Y)
		return i
	}
	labelsAfter, skipped := make([]bool, len(levels)), make([]int, len(levels))
	// Short edges have no choice, so they go first and the labels of long ones join theirs.
	links := slices.Clone(d.links)
	length := func(l link) int { return level(l.lower) - level(l.upper) }
	slices.SortStableFunc(links, func(p, q link) int { return length(p) - length(q) })
	for _, l := range links {
		if l.edge == None {
			continue
		}
		upper, lower := level(l.upper), level(l.lower)
		skipped[upper] = max(skipped[upper], l.length-(lower-upper))
		upper, lower = d.outside(l, level)
		if d.Edges[l.edge].Labelled && !slices.Contains(labelsAfter[upper:lower], true) {
			labelsAfter[upper] = true
		}
	}
	layerOf := make([]int, len(levels))
	for i, y := range levels {
		layerOf[i] = len(a.layers)
		a.layers, heights = append(a.layers, layer{skipped: skipped[i]}), append(heights, y)
		if labelsAfter[i] {
			a.layers, heights = append(a.layers, layer{isLabels: true}), append(heights, (y+levels[i+1])/2)
		}
	}
	for node, n := range d.Nodes {
		first, last := d.span(node, level)
		a.vertices = append(a.vertices, vertex{
			parent: n.Parent, first: layerOf[first], last: layerOf[last],
			isGroup: d.isGroup[node], key: s.nodes[node].X,
		})
	}
	return heights
}

// span returns the first and last levels of a node or a group.
func (d *dag) span(node int, level func(int) int) (first, last int) {
	if !d.isGroup[node] {
		return level(node), level(node)
	}
	first = len(d.Nodes)
	for member := range d.Nodes {
		if !d.isGroup[member] && d.within(member, node) {
			first, last = min(first, level(member)), max(last, level(member))
		}
	}
	return first, last
}

// ends returns what a link's edge joins: groups, where the link has members of them.
func (d *dag) ends(l link) (upper, lower int) {
	e := &d.Edges[l.edge]
	if l.reversed {
		return e.To, e.From
	}
	return e.From, e.To
}

// outside returns the levels between which a link is outside any groups that its edge joins. If they
// stand side by side, those are the levels of the link's own ends.
func (d *dag) outside(l link, level func(int) int) (upper, lower int) {
	from, to := d.ends(l)
	_, upper = d.span(from, level)
	if lower, _ = d.span(to, level); upper < lower {
		return upper, lower
	}
	return level(l.upper), level(l.lower)
}

// makeChain divides a link into segments. sketched gives its place in a layer of the sketch.
func (a *Arrangement) makeChain(d *dag, l link, sketched func(layer int) float64) {
	upper, lower := d.ends(l)
	if a.vertices[upper].last >= a.vertices[lower].first {
		upper, lower = l.upper, l.lower // The route will be cut at the groups' borders.
	}
	c := chain{reversed: l.reversed, label: None}
	previous := upper
	for at := a.vertices[upper].last + 1; at <= a.vertices[lower].first; at++ {
		next := lower
		if at < a.vertices[lower].first {
			next = len(a.vertices)
			bend := vertex{parent: a.passes(d, upper, lower, at), first: at, last: at, key: sketched(at)}
			a.vertices = append(a.vertices, bend)
			// A label is nearest to where its edge starts, as the answer to a decision should be.
			if d.Edges[l.edge].Labelled && a.layers[at].isLabels && (c.label == None || l.reversed) {
				c.label = next
			}
		}
		s := len(a.segments)
		a.segments, c.segments = append(a.segments, segment{l.edge, previous, next}), append(c.segments, s)
		a.vertices[previous].below = append(a.vertices[previous].below, s)
		a.vertices[next].above = append(a.vertices[next].above, s)
		a.layers[at-1].segments = append(a.layers[at-1].segments, s)
		previous = next
	}
	a.chains[l.edge] = c
}

// passes returns the group that an edge is in at a layer. It stays in the groups of its upper end as long
// as they last, and enters those of its lower end as soon as they begin.
func (a *Arrangement) passes(d *dag, upper, lower, layer int) int {
	group := a.vertices[upper].parent
	for ; !d.within(lower, group); group = a.vertices[group].parent {
		if a.vertices[group].last >= layer {
			return group
		}
	}
	for inner := a.vertices[lower].parent; inner != group; inner = a.vertices[inner].parent {
		if a.vertices[inner].first <= layer {
			return inner
		}
	}
	return group
}
