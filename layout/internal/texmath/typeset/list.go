package typeset

import (
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// TeX's penalties for breaking a line after an atom.
const (
	relationPenalty = 500
	operatorPenalty = 700
	noBreak         = int(mlist.NoBreak)
)

// item is an atom that has been set, with what follows it.
type item struct {
	box     *box
	class   symbol.Class
	kern    unit.Pt // the italics correction, which stays with the box at a break
	glue    unit.Glue
	penalty int
	middle  rune // a \middle delimiter that has yet to get its size
}

func (it item) advance() unit.Pt { return it.box.width + it.kern + it.glue.Width }

// entry is a node of a list with the style that it is in.
type entry struct {
	node    mlist.Node
	context context
	class   symbol.Class
}

// resolve applies a list's styles and choices.
func resolve(entries []entry, list mlist.List, c context) []entry {
	for _, n := range list {
		switch n := n.(type) {
		case mlist.Style:
			c = c.in(n)
		case mlist.Size:
			c.growth = unit.Pt(n) - 1
		case *mlist.Atom:
			if choice, ok := n.Nucleus.(*mlist.Choice); ok && n.Sub == nil && n.Sup == nil {
				entries = resolve(entries, choice[c.style], c)
			} else {
				entries = append(entries, entry{n, c, n.Class})
			}
		default:
			entries = append(entries, entry{node: n, context: c})
		}
	}
	return entries
}

// demote makes ordinary each binary operator that lacks an operand, as the minus in -1 does.
func demote(entries []entry) {
	last := &entry{class: symbol.Open}
	for i := range entries {
		e := &entries[i]
		if _, ok := e.node.(*mlist.Atom); !ok {
			continue
		}
		switch e.class {
		case symbol.Bin:
			if last.class != symbol.Ord && last.class != symbol.Close && last.class != symbol.Inner || middleOf(last.node) != 0 {
				e.class = symbol.Ord
			}
		case symbol.Rel, symbol.Close, symbol.Punct:
			if last.class == symbol.Bin {
				last.class = symbol.Ord
			}
		}
		last = e
	}
	if last.class == symbol.Bin {
		last.class = symbol.Ord
	}
}

func middleOf(n mlist.Node) rune {
	if a, ok := n.(*mlist.Atom); ok && a.Class == symbol.Ord && a.Sub == nil && a.Sup == nil {
		if d, ok := a.Nucleus.(mlist.Delimiter); ok && d.Size == 0 {
			return d.Rune
		}
	}
	return 0
}

// spacing is TeX's table of the space between two classes: thin, medium or thick. The digits
// apply in every style, and the letters only outside scripts.
var spacing = [...]string{
	symbol.Ord:   "01bc000a",
	symbol.Op:    "110c000a",
	symbol.Bin:   "bb00b00b",
	symbol.Rel:   "cc00c00c",
	symbol.Open:  "00000000",
	symbol.Close: "01bc000a",
	symbol.Punct: "aa0aaaaa",
	symbol.Inner: "a1bca0aa",
}

func (s *setter) between(left, right symbol.Class, c context) unit.Glue {
	mu := s.mu(c, 1)
	switch kind := spacing[left][right]; {
	case kind == '0', kind != '1' && c.script():
		return unit.Glue{}
	case kind == 'b':
		return unit.Glue{Width: 4 * mu, Stretch: 2 * mu, Shrink: 4 * mu}
	case kind == 'c':
		return unit.Glue{Width: 5 * mu, Stretch: 5 * mu}
	}
	return unit.Glue{Width: 3 * mu}
}

// items sets a list's atoms and spaces them. The last one gets no italics correction.
func (s *setter) items(list mlist.List, c context) []item {
	const usualLength = 16 // which keeps the entries off the heap
	entries := resolve(make([]entry, 0, usualLength), list, c)
	demote(entries)
	items := s.scratch.items.take(len(entries))[:0]
	left, inWord, forced := symbol.Open, false, false
	for _, e := range entries {
		a, isAtom := e.node.(*mlist.Atom)
		if len(items) == 0 && !isAtom {
			items = append(items, item{box: &box{}, penalty: noBreak})
		}
		var last item
		if len(items) > 0 {
			last = items[len(items)-1]
		}
		next := item{class: e.class, penalty: noBreak, middle: middleOf(e.node)}
		switch n := e.node.(type) {
		case mlist.Space:
			last.glue.Width += s.length(e.context, mlist.Length(n))
			inWord = false
		case mlist.Penalty:
			last.penalty, forced = int(n), true
		case *mlist.Atom:
			right := e.class
			if next.middle != 0 {
				right, e.class = symbol.Close, symbol.Open
			}
			last.glue = last.glue.Plus(s.between(left, right, e.context))
			if !forced {
				last.penalty = breakPenalty(left, right)
			}
			left, forced = e.class, false
			next.box = s.atom(n, e.context)
			ch, _ := n.Nucleus.(mlist.Char)
			inWord = inWord && isWordLetter(ch)
		}
		if len(items) > 0 {
			if !inWord {
				last.kern = last.box.italic
			}
			items[len(items)-1] = last
		}
		if isAtom {
			ch, _ := a.Nucleus.(mlist.Char)
			items, inWord = append(items, next), isWordLetter(ch)
		}
	}
	return items
}

func breakPenalty(left, right symbol.Class) int {
	switch {
	case left == symbol.Rel && right != symbol.Rel:
		return relationPenalty
	case left == symbol.Bin:
		return operatorPenalty
	}
	return noBreak
}

func (s *setter) list(list mlist.List, c context) *box { return pack(s.items(list, c)) }

// pack joins items at their natural spacing.
func pack(items []item) *box {
	if len(items) == 1 && items[0].advance() == items[0].box.width {
		return items[0].box
	}
	b := &box{parts: items, children: make([]child, 0, len(items))}
	var x unit.Pt
	for _, it := range items {
		b.place(it.box, x, 0)
		x += it.advance()
		b.overhang = max(it.box.overhang-it.kern-max(it.glue.Width, 0), 0)
	}
	b.width, b.italic = x, b.overhang
	return b
}

// clearEnd keeps the ink of the last item from touching whatever follows the list.
func clearEnd(items []item) {
	if n := len(items); n > 0 {
		items[n-1].kern = max(items[n-1].kern, items[n-1].box.overhang)
	}
}
