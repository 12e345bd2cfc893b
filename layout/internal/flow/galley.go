// Package flow is vertical material. The composer lists nodes in galleys, in document order; a
// Setter then turns each node into rows, in parallel, for the page breaker.
package flow

import (
	"context"
	"sync/atomic"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// Never is the penalty of a place where a page breaks only if nothing else fits.
const Never = linebreak.Never

// Eject forces a page break.
type Eject uint8

// The ejects, weakest first.
const (
	NoEject Eject = iota
	NewPage
	OddPage
)

// Gap is what lies before a node or a row. It vanishes at a page break.
type Gap struct {
	Glue    unit.Glue
	Penalty int
	Eject   Eject
}

// Galley is a column of nodes whose width is not yet known.
type Galley struct{ Nodes []*Node }

// Node is a paragraph, or something else that is set on its own.
type Node struct {
	Gap
	Left, Right unit.Pt // from the edges of the galley
	Frame       *Frame
	Marks       []*Mark // at its top
	// Label is a list's label for content that is no paragraph. It shares the first baseline.
	Label   *Node
	Content Content
	// Besides start at its top, and Clears makes it start below those of earlier nodes.
	Besides []*Beside
	Clears  bool
	// Passable is the same for all nodes of a figure that text may pass.
	Passable *Passable

	kept *keptRows
}

// Content is *Text, *Code, *Band, *Equation, *Table, *Columns, *Float or *Galley.
type Content interface {
	set(s *Setter, width unit.Pt) []Row
	measure(available unit.Pt) inline.Extent
}

// Frame is the background and the side borders of a block, which pages draw behind its rows.
type Frame struct {
	Parent                  *Frame
	Left, Right             unit.Pt // from the edges of the galley
	LeftBorder, RightBorder unit.Pt
	Border                  draw.Color
	Background              style.Ink
	// Inset is the padding that it gets, with its parents, at each side of a page break.
	Inset unit.Pt
}

// Setter sets galleys.
type Setter struct {
	Context context.Context
	Cache   *inline.Cache
	Missing *Missing
	// The size of a column of the page.
	Width, Height unit.Pt

	lacks *atomic.Bool // is set by a missing character, if it is not nil
}

// narrowest is the least width that indents leave to a node.
const narrowest unit.Pt = 24

// fewNodes is too little work to share between cores.
const fewNodes = 8

func (s *Setter) each(n int, job func(i int)) {
	if n > fewNodes {
		parallel.For(s.Context, n, job)
	} else {
		inTurn(n, job)
	}
}

func inTurn(n int, job func(i int)) {
	for i := range n {
		job(i)
	}
}

func (s *Setter) rows(g *Galley, width unit.Pt) []*Row { return Join(s.Nodes(g.Nodes, width)) }

// Nodes returns the rows of each node, in a galley of a width.
func (s *Setter) Nodes(nodes []*Node, width unit.Pt) [][]Row {
	set := make([][]Row, len(nodes))
	s.each(len(set), func(i int) { set[i] = s.node(nodes[i], width) })
	s.wrapAll(nodes, set, width)
	return set
}

// Join lists the rows of nodes one after another.
func Join(set [][]Row) []*Row {
	count := 0
	for _, rows := range set {
		count += len(rows)
	}
	all := make([]*Row, 0, count)
	for _, rows := range set {
		for i := range rows {
			all = append(all, &rows[i])
		}
	}
	return all
}

func (s *Setter) node(n *Node, width unit.Pt) []Row {
	left, right := n.Left, n.Right
	if room := max(width-narrowest, 0); left+right > room {
		left, right = left*room/(left+right), right*room/(left+right)
	}
	rows := n.Content.set(s, width-left-right)
	if len(rows) == 0 {
		rows = []Row{{}}
	}
	for i := range rows {
		rows[i].X += left
		if rows[i].Frame == nil {
			rows[i].Frame = n.Frame
		}
	}
	first := &rows[0]
	first.Gap, first.StartsNode = n.Gap, true
	for _, m := range n.Marks {
		first.addPin(s.pin(m, Pin{Baseline: first.Baseline}))
	}
	if n.Label != nil {
		label := &s.node(n.Label, width)[0]
		var drop unit.Pt
		if first.Baseline > 0 {
			drop = first.Baseline - label.Baseline
		}
		first.Edit().Give = Give{} // the label would shrink too
		first.Include(label, -first.X, drop)
		first.Height = max(first.Height, drop+label.Baseline)
	}
	return rows
}

// set lets a galley that is filled later, as the contents are, stand in another.
func (g *Galley) set(s *Setter, width unit.Pt) []Row {
	var rows []Row
	for _, r := range s.rows(g, width) {
		rows = append(rows, *r)
	}
	return rows
}

func (g *Galley) measure(available unit.Pt) inline.Extent {
	var e inline.Extent
	for _, n := range g.Nodes {
		own, indent := n.Content.measure(available), n.Left+n.Right
		for _, b := range n.Besides {
			width := b.Width(available)
			own = inline.Extent{Min: max(own.Min, min(width, sliverEms*b.Em)), Max: own.Max + width + b.Sep}
		}
		e = inline.Extent{Min: max(e.Min, own.Min+indent), Max: max(e.Max, own.Max+indent)}
	}
	return e
}

// Alone sets content that belongs to no galley, such as a running head.
func (s *Setter) Alone(content Content, width unit.Pt) []*Row {
	return s.rows(&Galley{Nodes: []*Node{{Content: content}}}, width)
}
