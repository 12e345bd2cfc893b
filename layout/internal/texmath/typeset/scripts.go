package typeset

import (
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mathtable"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// atom sets a nucleus with its scripts.
func (s *setter) atom(a *mlist.Atom, c context) *box {
	inner := c
	if a.Color != nil {
		inner.color = *a.Color
	}
	var base *box
	var slant unit.Pt
	if ch, ok := a.Nucleus.(mlist.Char); ok && a.Class == symbol.Op {
		base, slant = s.operator(ch, inner)
	} else {
		base = s.nucleus(a.Nucleus, inner)
	}
	if a.Sub == nil && a.Sup == nil {
		return base
	}
	var sub, sup *box
	if a.Sub != nil {
		sub = s.list(a.Sub, c.sub())
	}
	if a.Sup != nil {
		sup = s.list(a.Sup, c.sup())
	}
	if a.Limits == mlist.Stacked || a.Limits == mlist.StackedInDisplay && c.display() {
		return s.limits(base, sub, sup, slant+base.italic, c)
	}
	return s.scripts(base, sub, sup, slant, c)
}

// operator sets a big operator on the axis. Its slant is its italics correction which, unlike a
// letter's, is part of its width.
func (s *setter) operator(ch mlist.Char, c context) (b *box, slant unit.Pt) {
	b = s.char(ch, c)
	if b.letter != nil && c.display() && symbol.Of(ch.Rune).Class == symbol.Op {
		least := s.em(c, s.Font.table.DisplayOperatorHeight())
		b = s.stretch(ch.Rune, mathtable.Vertical, max(least, b.total()*1.01), c)
	}
	return s.onAxis(b, c), b.italic
}

// limits centres scripts under and over a base. Either may be nil.
func (s *setter) limits(base, under, over *box, slant unit.Pt, c context) *box {
	width := base.width
	for _, limit := range [...]*box{under, over} {
		if limit != nil {
			width = max(width, limit.width)
		}
	}
	b := new(box).place(base, (width-base.width)/2, 0)
	if under != nil {
		drop := max(s.constant(c, mathtable.LowerLimitGapMin)+under.height, s.constant(c, mathtable.LowerLimitBaselineDropMin))
		b.place(under, (width-under.width-slant)/2, -base.depth-drop)
	}
	if over != nil {
		rise := max(s.constant(c, mathtable.UpperLimitGapMin)+over.depth, s.constant(c, mathtable.UpperLimitBaselineRiseMin))
		b.place(over, (width-over.width+slant)/2, base.height+rise)
	}
	b.width = width
	return b
}

// scripts sets scripts beside a base, by Appendix G's rule 18. Either may be nil.
func (s *setter) scripts(base, sub, sup *box, slant unit.Pt, c context) *box {
	down, up := s.scriptShifts(base, sub, sup, c)
	b := new(box).place(base, 0, 0)
	end := base.width - slant
	if sub != nil {
		x := base.width - slant + s.cornerKern(base, sub, mathtable.BottomRight, -down)
		b.place(sub, x, -down)
		end = max(end, x+sub.width)
	}
	if sup != nil {
		x := base.width + base.italic + s.cornerKern(base, sup, mathtable.TopRight, up)
		b.place(sup, x, up)
		end = max(end, x+sup.width)
	}
	b.width = end + s.constant(c, mathtable.SpaceAfterScript)
	return b
}

func (s *setter) scriptShifts(base, sub, sup *box, c context) (down, up unit.Pt) {
	if base.letter == nil {
		up = base.height - s.constant(c, mathtable.SuperscriptBaselineDropMax)
		down = base.depth + s.constant(c, mathtable.SubscriptBaselineDropMin)
	}
	down = max(down, s.constant(c, mathtable.SubscriptShiftDown))
	if sup == nil {
		return max(down, sub.height-s.constant(c, mathtable.SubscriptTopMax)), 0
	}
	least := mathtable.SuperscriptShiftUp
	if c.cramped {
		least = mathtable.SuperscriptShiftUpCramped
	}
	up = max(up, s.constant(c, least), sup.depth+s.constant(c, mathtable.SuperscriptBottomMin))
	if sub == nil {
		return 0, up
	}
	if short := s.constant(c, mathtable.SubSuperscriptGapMin) - (up - sup.depth) + (sub.height - down); short > 0 {
		lift := max(s.constant(c, mathtable.SuperscriptBottomMaxWithSubscript)-(up-sup.depth), 0)
		down, up = down+short-lift, up+lift
	}
	return down, up
}

// cornerKern tucks a script into a corner of its base, as far as the shapes of both allow at the
// two heights where they come closest.
func (s *setter) cornerKern(base, script *box, corner mathtable.Corner, up unit.Pt) unit.Pt {
	for len(script.parts) > 0 {
		script = script.parts[0].box
	}
	b, first := base.letter, script.letter
	if b == nil || first == nil {
		return 0
	}
	facing, heights := mathtable.BottomLeft, [2]unit.Pt{b.height, up - first.depth}
	if corner == mathtable.BottomRight {
		facing, heights = mathtable.TopLeft, [2]unit.Pt{-b.depth, up + first.height}
	}
	kern := func(l *letter, at mathtable.Corner, height unit.Pt) unit.Pt {
		return unit.Pt(s.Font.table.Kern(l.glyph, at, font.Em(height/l.size))) * l.size
	}
	sum := func(height unit.Pt) unit.Pt { return kern(b, corner, height) + kern(first, facing, height-up) }
	return min(sum(heights[0]), sum(heights[1]))
}
