package flow

import (
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Leeway lets the page breaker ask for a paragraph of the main text in another number of lines, or
// with other hyphens. It keeps the answers. One goroutine at a time may use it.
type Leeway struct {
	node          *Node
	width, height unit.Pt
	// Lines is the change of length that is worth a try, or 0.
	Lines    int
	variants []Variant
}

// Variant is a paragraph that was set with a change. It has no rows if that could not be done well.
type Variant struct {
	Rows []Row
	// Demerits is how much worse its lines are.
	Demerits float64
	change   inline.Change
}

const (
	// fewestVaried is the number of lines that a paragraph needs to hide a change of length among them.
	fewestVaried = 3
	// Only a paragraph whose last line is shorter than shortEnd may lose a line, and only one whose
	// last line is longer than longEnd may gain one.
	shortEnd = 0.25
	longEnd  = 0.8
)

// leeway returns that of a node with its rows, or nil.
func (s *Setter) leeway(n *Node, rows []Row) *Leeway {
	text, ok := n.Content.(*Text)
	if !ok || text.Looseness != 0 {
		return nil
	}
	last, lines := &rows[len(rows)-1], 0
	isLong := len(rows) >= fewestVaried && !text.Whole
	switch {
	case !isLong && !last.IsTail:
		return nil
	case isLong && last.fullness < shortEnd:
		lines = -1
	case isLong && last.fullness > longEnd:
		lines = 1
	}
	return &Leeway{node: n, width: s.Width, height: s.Height, Lines: lines}
}

// Vary returns a variant of the paragraph that a row with leeway starts.
func (s *Setter) Vary(first *Row, change inline.Change) Variant {
	l := first.Leeway
	for _, v := range l.variants {
		if v.change == change {
			return v
		}
	}
	// The first setting has reported what is missing.
	own := Setter{Context: s.Context, Missing: new(Missing), Width: l.width, Height: l.height}
	text := &variedText{Text: l.node.Content.(*Text), Variant: Variant{change: change}}
	node := *l.node
	node.Content = text
	if rows := own.node(&node, l.width); text.isSet {
		text.Rows = rows
	}
	if s.Context.Err() == nil {
		l.variants = append(l.variants, text.Variant)
	}
	return text.Variant
}

type variedText struct {
	*Text
	Variant
	isSet bool
}

func (v *variedText) set(s *Setter, width unit.Pt) []Row {
	lines, demerits := v.Vary(width, v.change)
	if lines == nil {
		return nil
	}
	v.Demerits, v.isSet = demerits, true
	return v.rows(s, lines, width)
}
