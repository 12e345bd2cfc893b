package flow

import (
	"slices"
	"sync/atomic"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// keptRows are a node's rows in a column of some size.
type keptRows struct {
	rows          []Row
	width, height unit.Pt
}

// HasRows reports whether a later build could place the node without setting it.
func (n *Node) HasRows() bool { return n.kept != nil }

// DropRows is for a node whose content has changed.
func (n *Node) DropRows() { n.kept = nil }

// Main is Nodes for the main text. With a cache, each node keeps its rows, which must then not be changed.
func (s *Setter) Main(nodes []*Node) [][]Row {
	set := make([][]Row, len(nodes))
	unset := make([]int, 0, len(nodes))
	for i, n := range nodes {
		if k := n.kept; k != nil && k.width == s.Width && k.height == s.Height {
			set[i] = k.rows
		} else {
			unset = append(unset, i)
		}
	}
	s.each(len(unset), func(i int) { set[unset[i]] = s.setAndKeep(nodes[unset[i]]) })
	s.wrapAll(nodes, set, s.Width)
	return set
}

// mainNode sets a node, and tells the page breaker what it may do with the rows.
func (s *Setter) mainNode(n *Node) []Row {
	rows := s.node(n, s.Width)
	for i := 0; n.Passable != nil && i < len(rows); i++ {
		rows[i].Edit().Passable = n.Passable
	}
	first := &rows[0]
	band, isBand := n.Content.(*Band)
	isRule := isBand && band.Thickness > 0 && n.Frame == nil
	first.StartsPart = n.Clears || isRule || slices.ContainsFunc(n.Marks, func(m *Mark) bool { return m.Heading != nil })
	first.Leeway = s.leeway(n, rows)
	return rows
}

// setAndKeep keeps no rows that lack a character, since each build has to report it.
func (s *Setter) setAndKeep(n *Node) []Row {
	if s.Cache == nil {
		return s.mainNode(n)
	}
	own := *s
	own.lacks = new(atomic.Bool)
	rows := own.mainNode(n)
	n.kept = nil
	if !own.lacks.Load() && s.Context.Err() == nil && len(n.Besides) == 0 {
		n.kept = &keptRows{rows, s.Width, s.Height}
	}
	return rows
}

// miss reports a cluster that no font has.
func (s *Setter) miss(pos diag.Pos, cluster string) {
	s.Missing.add(pos, cluster)
	if s.lacks != nil {
		s.lacks.Store(true)
	}
}
