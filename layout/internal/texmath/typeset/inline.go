package typeset

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

const (
	// leastScale is how far something may shrink before it is rather broken at an unusual place.
	leastScale = 0.8
	// lastResortPenalty is the cost of such a break.
	lastResortPenalty = 5000
)

// Piece is a part of an inline formula. A line may break after it, and then loses After.
type Piece struct {
	Box     draw.Box
	After   unit.Glue
	Penalty int
}

// Inline sets a formula for a line of text. There is at least one piece.
func Inline(f *mlist.Formula, o Options) []Piece {
	s := newSetter(o)
	defer s.scratch.release()
	c := context{style: mlist.TextStyle, color: o.Color}
	if o.DisplayStyle {
		c.style = mlist.DisplayStyle
	}
	items := s.items(f.Body, c)
	if len(items) == 0 {
		return []Piece{{}}
	}
	clearEnd(items)
	items = s.loosen(items, s.MaxWidth)
	var pieces []Piece
	for len(items) > 0 {
		n := unbroken(items)
		last := &items[n-1]
		piece := Piece{After: last.glue, Penalty: last.penalty}
		if n < len(items) {
			last.glue = unit.Glue{}
		} else {
			piece = Piece{}
		}
		piece.Box = s.fit(pack(items[:n]), s.MaxWidth).drawing()
		pieces, items = append(pieces, piece), items[n:]
	}
	return pieces
}

// unbroken counts the items up to the first place to break.
func unbroken(items []item) int {
	for i, it := range items {
		if it.penalty < noBreak {
			return i + 1
		}
	}
	return len(items)
}

func width(items []item) (w unit.Pt) {
	for _, it := range items {
		w += it.advance()
	}
	return w
}

// loosen adds places to break wherever a stretch without one is much too wide: first within
// groups and after commas, and if that is not enough, between any two atoms.
func (s *setter) loosen(items []item, room unit.Pt) []item {
	limit := room / leastScale
	if width(items) <= limit {
		return items
	}
	items = unpack(nil, items, limit)
	for _, anywhere := range [...]bool{false, true} {
		for rest := items; len(rest) > 0; {
			run := rest[:unbroken(rest)]
			if rest = rest[len(run):]; width(run) <= limit {
				continue
			}
			for i := range run[1:] {
				spaced := run[i].class == symbol.Punct || run[i].glue.Width > 0
				bound := run[i].class == symbol.Open || run[i+1].class == symbol.Close || run[i+1].class == symbol.Punct
				if spaced || anywhere && (!bound || run[i].class == run[i+1].class) {
					run[i].penalty = lastResortPenalty
				}
			}
		}
	}
	return items
}

// unpack appends items, with each group that is wider than limit replaced by its parts.
func unpack(to, items []item, limit unit.Pt) []item {
	for _, it := range items {
		if it.box.width <= limit || len(it.box.parts) == 0 {
			to = append(to, it)
			continue
		}
		to = unpack(to, it.box.parts, limit)
		last := &to[len(to)-1]
		last.kern, last.glue, last.penalty = last.kern+it.kern, last.glue.Plus(it.glue), it.penalty
	}
	return to
}

// fit scales b down if it is wider than room.
func (s *setter) fit(b *box, room unit.Pt) *box {
	if b.width <= room {
		return b
	}
	scale := room / b.width
	b = scaled(b, scale, scale)
	b.width = room // in spite of rounding
	return b
}
