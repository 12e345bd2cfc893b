package layered

import (
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// placer is one run of Place.
type placer struct {
	*Arrangement
	Spacing
	graph     *Graph
	direction Direction
	spots     []spot // by vertex
	wires     []wire // by segment
	clearings []clearing
}

// spot is the measures and the place of a vertex.
type spot struct {
	size  geom.Size
	loops []int   // the edges that leave and enter at its right
	reach float64 // how far they and their labels stick out
	depth float64 // how much of its layer's thickness it needs
	box   geom.Rect
	sides [2]side // the top and the bottom
}

// Place returns the layout of a graph that has the nodes and edges of the arranged one.
func (a *Arrangement) Place(g *Graph, direction Direction, spacing Spacing) *Layout {
	p := &placer{Arrangement: a, Spacing: spacing, graph: g, direction: direction}
	layout := p.run()
	if spacing.ClearTitles && p.clearTitles(layout) {
		layout = p.run()
	}
	return layout
}

func (p *placer) run() *Layout {
	p.measure()
	p.placeAcross()
	p.attach()
	p.placeAlong()
	layout := &Layout{
		Boxes:  make([]geom.Rect, len(p.graph.Nodes)),
		Titles: make([]Title, len(p.graph.Nodes)),
		Routes: make([]Route, len(p.graph.Edges)),
	}
	p.route(layout)
	for node := range layout.Boxes {
		layout.Boxes[node] = p.turnRect(p.spots[node].box)
	}
	p.placeTitles(layout)
	layout.Bounds = layout.Boxes[0]
	for node, box := range layout.Boxes {
		layout.Bounds = layout.Bounds.Union(box)
		if title := layout.Titles[node]; title.Width() > 0 {
			layout.Bounds = layout.Bounds.Union(title.Rect)
		}
	}
	for i, route := range layout.Routes {
		for _, point := range route.Points {
			layout.Bounds = layout.Bounds.Union(geom.Between(point, point))
		}
		if p.graph.Edges[i].Labelled {
			layout.Bounds = layout.Bounds.Union(route.Label)
		}
	}
	return layout
}

// turn takes a point from the package's own space to the page's.
func (p *placer) turn(q geom.Point) geom.Point {
	switch p.direction {
	case Up:
		return geom.Pt(q.X, -q.Y)
	case Right:
		return geom.Pt(q.Y, q.X)
	case Left:
		return geom.Pt(-q.Y, q.X)
	}
	return q
}

func (p *placer) turnRect(r geom.Rect) geom.Rect {
	return geom.Between(p.turn(r.Corner()), p.turn(geom.Pt(r.Right, r.Bottom)))
}

// turnSize works both ways.
func (p *placer) turnSize(s geom.Size) geom.Size {
	if p.direction.Sideways() {
		return geom.Size{W: s.H, H: s.W}
	}
	return s
}

func (p *placer) isNode(v int) bool { return v < len(p.graph.Nodes) }

func (p *placer) isPointed(v int) bool { return p.isNode(v) && p.graph.Nodes[v].Pointed }

func (p *placer) measure() {
	p.spots = make([]spot, len(p.vertices))
	for node, n := range p.graph.Nodes {
		p.spots[node].size = p.turnSize(n.Size)
	}
	for i := range p.graph.Edges {
		if e := &p.graph.Edges[i]; p.graph.isLoop(e) {
			inner := e.From
			if p.graph.within(e.To, e.From) {
				inner = e.To
			}
			p.spots[inner].loops = append(p.spots[inner].loops, i)
		} else if e.Labelled {
			p.spots[p.chains[i].label].size = p.turnSize(e.Label)
		}
	}
	for v := range p.spots {
		p.measureSides(v)
		p.measureLoops(v)
	}
}

// edges are the variables of an item's left and right, and how far it reaches beyond them.
type edges struct {
	left, right   int
	before, after float64
}

// group is the variables of a group. The inner pair hugs the members, so that they can be centred
// in a box that its title has made wider.
type group struct{ left, innerLeft, innerRight, right int }

// placeAcross finds where each vertex is across the layers.
func (p *placer) placeAcross() {
	var s solver
	for range p.vertices {
		s.point()
	}
	groups := make([]group, len(p.graph.Nodes))
	for v := range groups {
		if p.vertices[v].isGroup {
			groups[v] = p.frame(&s, v)
		}
	}
	p.separate(&s, groups)
	for i := range p.segments {
		p.straighten(&s, groups, i)
	}
	for _, c := range p.clearings {
		if c.onLeft {
			s.apart(groups[c.group].left, c.vertex, c.distance, 0)
		} else {
			s.apart(c.vertex, groups[c.group].right, c.distance, 0)
		}
	}
	s.solve()
	for v := range p.spots {
		spot := &p.spots[v]
		spot.box = geom.Around(geom.Pt(s.position(v), 0), spot.size)
		if p.vertices[v].isGroup {
			spot.box.Left, spot.box.Right = s.position(groups[v].left), s.position(groups[v].right)
		}
	}
}

func (p *placer) frame(s *solver, v int) group {
	g := group{v, s.point(), s.point(), s.point()}
	title, least := p.titleHeight(v), p.spots[v].size.W+2*p.Padding
	if !p.direction.Sideways() {
		title = 0
	} else {
		least = 0
	}
	s.apart(g.left, g.innerLeft, title, 0)
	s.apart(g.innerLeft, g.innerRight, 0, 3)
	s.apart(g.innerRight, g.right, 0, 0)
	s.apart(g.left, g.right, max(least, p.spots[v].sides[0].need(), p.spots[v].sides[1].need()), 2)
	s.align(g.left, g.innerLeft, 0)
	s.align(g.right, g.innerRight, 0)
	return g
}

// separate keeps the items of each layer in order and apart.
func (p *placer) separate(s *solver, groups []group) {
	left, right := s.point(), s.point()
	squeeze := int64(2)
	if p.Narrow {
		squeeze = 14
	}
	s.apart(left, right, 0, squeeze)
	for _, l := range p.layers {
		previous := edges{right: left}
		for i, it := range l.items {
			spot := &p.spots[it.vertex]
			e := edges{it.vertex, it.vertex, spot.size.W / 2, spot.size.W/2 + spot.reach}
			switch it.part {
			case leftSide:
				e = edges{left: groups[it.vertex].left, right: groups[it.vertex].innerLeft}
			case rightSide:
				e = edges{left: groups[it.vertex].innerRight, right: groups[it.vertex].right, after: spot.reach}
			}
			gap := 0.0
			if i > 0 {
				gap = p.gap(l.items[i-1], it)
			}
			s.apart(previous.right, e.left, previous.after+gap+e.before, 0)
			if i > 0 && (p.isLoose(it) || p.isLoose(l.items[i-1])) {
				s.apart(previous.right, e.left, 0, 1)
			}
			previous = e
		}
		s.apart(previous.right, right, previous.after, 0)
	}
}

// isLoose reports whether an item is a node with no edges, which would otherwise drift from its neighbours.
func (p *placer) isLoose(it item) bool {
	v := &p.vertices[it.vertex]
	return it.part == whole && len(v.above)+len(v.below) == 0
}

func (p *placer) gap(left, right item) float64 {
	switch {
	case left.part == leftSide || right.part == rightSide:
		return p.Padding
	case p.isNode(left.vertex) && p.isNode(right.vertex):
		return p.Node
	case p.isNode(left.vertex) || p.isNode(right.vertex):
		return p.Edge * 1.3
	case p.spots[left.vertex].size.W > 0 && p.spots[right.vertex].size.W > 0: // Two labels must not read as one.
		return p.Edge * 1.5
	}
	return p.Edge
}

// straighten pulls the ends of a segment into line.
func (p *placer) straighten(s *solver, groups []group, i int) {
	seg := p.segments[i]
	upper, lower := &p.vertices[seg.upper], &p.vertices[seg.lower]
	// An edge should bend once, and next to the node where it has company.
	weight := int64(8)
	switch c := &p.chains[seg.edge]; {
	case !p.isNode(seg.upper) && !p.isNode(seg.lower):
		weight = 64
	case c.reversed: // It goes round, so that the way forwards can be straight.
		weight = 3
	case len(upper.below) == 1 && len(lower.above) == 1:
		weight = 16
	case len(c.segments) > 2:
		weight = 4
	}
	if !upper.isGroup && !lower.isGroup {
		s.align(seg.upper, seg.lower, weight)
		return
	}
	// Together, pulls to the two sides of a group cost the same anywhere between them.
	sides := func(v int) (left, right int) {
		if p.vertices[v].isGroup {
			return groups[v].left, groups[v].right
		}
		return v, v
	}
	upperLeft, upperRight := sides(seg.upper)
	lowerLeft, lowerRight := sides(seg.lower)
	s.align(upperLeft, lowerLeft, 2)
	s.align(upperRight, lowerRight, 2)
}
