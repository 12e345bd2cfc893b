package graph

import (
	"slices"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/layered"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

// level is what is laid out in one go: the whole graph, or a group whose members have no edges to the
// outside. Such a group can have its own direction, and is one node of the level around it.
type level struct {
	nodes       []*Node
	edges       []*Edge
	graph       layered.Graph // without sizes
	arrangement *layered.Arrangement
}

// Arrange prepares a graph that is complete for drawing. start is where its source starts.
func (g *Graph) Arrange(start scan.Text) error {
	if len(g.Nodes) == 0 {
		return start.Errorf("it has nothing to draw")
	}
	var top []*Node
	for _, n := range g.Nodes {
		if n.look = g.Sheet.Look(n.ID); n.Role == Ordinary {
			n.look = g.Sheet.Node(n.ID)
		}
		depth := 0
		for group := n.Parent; group != nil; group = group.Parent {
			depth++
		}
		switch {
		case depth > MaxDepth:
			return start.Errorf("its groups are nested more than %d deep", MaxDepth)
		case depth == 0:
			top = append(top, n)
		default:
			n.Parent.members = append(n.Parent.members, n)
		}
	}
	var err error
	if g.top, err = g.newLevel(top); err != nil {
		return start.Errorf("%v", err)
	}
	return nil
}

func (g *Graph) newLevel(roots []*Node) (*level, error) {
	l := &level{}
	index := map[*Node]int{}
	var add func(nodes []*Node, parent int) error
	add = func(nodes []*Node, parent int) (err error) {
		for _, n := range nodes {
			index[n] = len(l.nodes)
			l.nodes, l.graph.Nodes = append(l.nodes, n), append(l.graph.Nodes, layered.Node{Parent: parent})
			if len(n.members) > 0 && g.isSealed(n) {
				n.inner, err = g.newLevel(n.members)
			} else {
				err = add(n.members, index[n])
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
	err := add(roots, layered.None)
	if err != nil {
		return nil, err
	}
	for _, e := range g.Edges {
		from, hasFrom := index[e.From]
		if to, hasTo := index[e.To]; hasFrom && hasTo {
			l.edges = append(l.edges, e)
			l.graph.Edges = append(l.graph.Edges, layered.Edge{
				From: from, To: to, Length: e.Length, Labelled: len(e.Label) > 0, Hidden: e.Line == Invisible,
			})
		}
	}
	l.arrangement, err = layered.Arrange(&l.graph)
	return l, err
}

// isSealed reports whether no edge crosses the border of a group.
func (g *Graph) isSealed(group *Node) bool {
	for _, e := range g.Edges {
		if e.From.Parent.within(group) != e.To.Parent.within(group) {
			return false
		}
	}
	return true
}

// CanTurn implements kind.Turner.
func (g *Graph) CanTurn(turn kind.Turn) bool {
	switch turn {
	case kind.Fold:
		return g.top.isLoose() || slices.ContainsFunc(g.Nodes, func(n *Node) bool { return n.inner.isLoose() })
	case kind.TurnGroups:
		return slices.ContainsFunc(g.Nodes, func(n *Node) bool { return n.inner != nil && !n.Stated })
	}
	return true
}

// isLoose reports whether a level, which may be nil, is several nodes with no edges.
func (l *level) isLoose() bool { return l != nil && len(l.nodes) > 1 && len(l.edges) == 0 }

// across returns the usual direction at a right angle to another.
func across(d layered.Direction) layered.Direction {
	if d.Sideways() {
		return layered.Down
	}
	return layered.Right
}

// direction returns the way that a sealed group runs, in a level that runs in another.
func (g *Graph) direction(group *Node, outer layered.Direction, turn kind.Turn) layered.Direction {
	switch {
	case group.Stated:
		return group.Direction
	case len(group.members) > 0 && group.members[0].Role == Region:
		return outer
	case g.CrossGroups != (turn == kind.TurnGroups):
		return across(outer)
	}
	return outer
}
