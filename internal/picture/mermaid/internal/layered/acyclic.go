package layered

import (
	"cmp"
	"slices"
)

// link is an edge as dagro is given it: between two plain nodes, and part of no cycle.
type link struct {
	edge         int // None for one that only keeps a group wholly before or after something
	upper, lower int
	reversed     bool
	length       int
}

// dag is the links of a graph.
type dag struct {
	*Graph
	isGroup []bool
	links   []link
	out     [][]int // the links that leave each node
	spare   int     // how many more links may be added for the sake of groups
}

func newDAG(g *Graph) *dag {
	const mostSpare = 120
	d := &dag{Graph: g, isGroup: g.groups(), out: make([][]int, len(g.Nodes)), spare: mostSpare}
	leaving := make([][]int, len(g.Nodes))
	var ofGroups []int
	for i := range g.Edges {
		switch e := &g.Edges[i]; {
		case g.isLoop(e):
		case d.isGroup[e.From] || d.isGroup[e.To]:
			ofGroups = append(ofGroups, i)
		default:
			leaving[e.From] = append(leaving[e.From], i)
		}
	}
	d.linkNodes(leaving)
	// Inner groups come first, since their edges decide where an outer one starts and ends.
	depth := func(edge int) int { return min(g.depth(g.Edges[edge].From), g.depth(g.Edges[edge].To)) }
	slices.SortStableFunc(ofGroups, func(a, b int) int { return cmp.Compare(depth(b), depth(a)) })
	for _, edge := range ofGroups {
		d.linkGroups(edge)
	}
	return d
}

func (d *dag) add(l link) {
	d.out[l.upper] = append(d.out[l.upper], len(d.links))
	d.links = append(d.links, l)
}

// linkNodes walks the graph as its author wrote it, and reverses each edge that leads back.
func (d *dag) linkNodes(leaving [][]int) {
	seen, open := make([]bool, len(d.Nodes)), make([]bool, len(d.Nodes))
	reversed := make([]bool, len(d.Edges))
	var visit func(node int)
	visit = func(node int) {
		if seen[node] {
			return
		}
		seen[node], open[node] = true, true
		for _, edge := range leaving[node] {
			reversed[edge] = open[d.Edges[edge].To]
			visit(d.Edges[edge].To)
		}
		open[node] = false
	}
	edges := slices.Concat(leaving...)
	slices.Sort(edges)
	for _, edge := range edges {
		visit(d.Edges[edge].From)
	}
	for _, edge := range edges {
		e := &d.Edges[edge]
		l := link{edge: edge, upper: e.From, lower: e.To, reversed: reversed[edge], length: e.Length}
		if l.reversed {
			l.upper, l.lower = l.lower, l.upper
		}
		d.add(l)
	}
}

// linkGroups stands in for an edge that ends on a group, which dagro cannot rank, by links from the
// last members of one end to the first of the other.
func (d *dag) linkGroups(edge int) {
	e := &d.Edges[edge]
	lasts, firsts := d.extremes(e.From, true), d.extremes(e.To, false)
	main := link{edge: edge, upper: lasts[0], lower: firsts[0], length: e.Length}
	if d.reaches(main.lower, main.upper) {
		main.upper, main.lower, main.reversed = main.lower, main.upper, true
		if lasts, firsts = d.extremes(e.To, true), d.extremes(e.From, false); !d.reaches(firsts[0], lasts[0]) {
			main.upper, main.lower = lasts[0], firsts[0]
		}
	}
	d.add(main)
	for i, upper := range lasts {
		for j, lower := range firsts {
			const fewPairs = 9
			wanted := i == 0 || j == 0 || len(lasts)*len(firsts) <= fewPairs
			if wanted && d.spare > 0 && !d.reaches(upper, lower) && !d.reaches(lower, upper) {
				d.add(link{edge: None, upper: upper, lower: lower, length: e.Length})
				d.spare--
			}
		}
	}
}

// extremes returns the members of a group that lead to no other, the latest first; or else those that
// none leads to, the earliest first. A plain node is its own only member.
func (d *dag) extremes(group int, last bool) (members []int) {
	inner := make([]bool, len(d.Nodes))
	for _, l := range d.links {
		if d.within(l.upper, group) && d.within(l.lower, group) {
			if last {
				inner[l.upper] = true
			} else {
				inner[l.lower] = true
			}
		}
	}
	for node := range d.Nodes {
		if !d.isGroup[node] && !inner[node] && d.within(node, group) {
			members = append(members, node)
		}
	}
	layers := d.earliestLayers()
	slices.SortStableFunc(members, func(a, b int) int {
		if last {
			a, b = b, a
		}
		return cmp.Compare(layers[a], layers[b])
	})
	return members
}

func (d *dag) reaches(from, to int) bool {
	seen := make([]bool, len(d.Nodes))
	for stack := []int{from}; len(stack) > 0; {
		node := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, i := range d.out[node] {
			if next := d.links[i].lower; !seen[next] {
				seen[next], stack = true, append(stack, next)
			}
		}
	}
	return seen[to]
}

// earliestLayers returns the length of the longest way to each node.
func (d *dag) earliestLayers() []int {
	layers, waiting := make([]int, len(d.Nodes)), make([]int, len(d.Nodes))
	for _, l := range d.links {
		waiting[l.lower]++
	}
	var ready []int
	for node, count := range waiting {
		if count == 0 {
			ready = append(ready, node)
		}
	}
	for i := 0; i < len(ready); i++ {
		for _, out := range d.out[ready[i]] {
			l := d.links[out]
			layers[l.lower] = max(layers[l.lower], layers[l.upper]+l.length)
			if waiting[l.lower]--; waiting[l.lower] == 0 {
				ready = append(ready, l.lower)
			}
		}
	}
	return layers
}

// work estimates how many nodes dagro will make of the graph: it has one wherever an edge or the side
// of a group crosses a layer, and each level of groups adds layers.
func (d *dag) work() int {
	layers := d.earliestLayers()
	first, last := make([]int, len(d.Nodes)), make([]int, len(d.Nodes))
	for node := range first {
		first[node] = slices.Max(layers)
	}
	crossings, deepest := len(d.Nodes), 1
	for node, n := range d.Nodes {
		deepest = max(deepest, d.depth(node))
		for group := n.Parent; group != None && !d.isGroup[node]; group = d.Nodes[group].Parent {
			first[group], last[group] = min(first[group], layers[node]), max(last[group], layers[node])
		}
	}
	for node, isGroup := range d.isGroup {
		if isGroup {
			crossings += 2 * (last[node] - first[node] + 1)
		}
	}
	for _, l := range d.links {
		crossings += layers[l.lower] - layers[l.upper]
	}
	return crossings * (1 + deepest)
}
