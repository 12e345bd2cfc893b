package flow

import (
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
	if s.Cache == nil {
		return s.Nodes(nodes, s.Width)
	}
	set := make([][]Row, len(nodes))
	var unset []int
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

// setAndKeep keeps no rows that lack a character, since each build has to report it.
func (s *Setter) setAndKeep(n *Node) []Row {
	own := *s
	own.lacks = new(atomic.Bool)
	rows := own.node(n, s.Width)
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
