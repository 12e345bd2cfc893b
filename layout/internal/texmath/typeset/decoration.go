package typeset

import (
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mathtable"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
)

// LaTeX's \fboxsep and \fboxrule, in ems. The latter is also the thickness of other lines.
const (
	framePadding  = 0.3
	lineThickness = 0.04
)

// accent follows rule 12, and rules 9 and 10 for lines.
func (s *setter) accent(a *mlist.Accent, c context) *box {
	inner := c
	if !a.Under {
		inner = c.cramp()
	}
	body := s.list(a.Body, inner)
	b := raised(body, 0)
	b.width = body.width
	switch a.Mark {
	case mlist.Overline:
		bar := rule(body.width, s.constant(c, mathtable.OverbarRuleThickness), c.color)
		b.place(bar, 0, body.height+s.constant(c, mathtable.OverbarVerticalGap))
		b.height += s.constant(c, mathtable.OverbarExtraAscender)
		return b
	case mlist.Underline:
		line := rule(body.width, s.constant(c, mathtable.UnderbarRuleThickness), c.color)
		b.place(line, 0, -body.depth-s.constant(c, mathtable.UnderbarVerticalGap)-line.height)
		b.depth += s.constant(c, mathtable.UnderbarExtraDescender)
		return b
	}
	mark, anchor := s.mark(a, body, c)
	centre, up := body.width/2, -body.depth
	if !a.Under {
		up = max(body.height-s.constant(c, mathtable.AccentBaseHeight), 0)
		if a.Mark == '⇒' { // not drawn as an accent, so not yet clear of the letters
			up = body.height + s.constant(c, mathtable.OverbarVerticalGap)
		}
		if l := body.letter; l != nil && !a.IsBrace() {
			if at, ok := s.Font.table.TopAccent(l.glyph); ok {
				centre = unit.Pt(at) * l.size
			}
		}
	}
	b.place(mark, centre-anchor, up)
	b.width = body.width
	if !a.IsBrace() {
		b.letter, b.italic, b.overhang = body.letter, body.italic, body.overhang
	}
	return b
}

// mark sets an accent for a body, and says which point of it goes over the body's centre.
func (s *setter) mark(a *mlist.Accent, body *box, c context) (mark *box, anchor unit.Pt) {
	text := string(a.Mark)
	g, ok := s.Font.face.Glyph(a.Mark)
	if !ok {
		mark = s.char(mlist.Char{Rune: a.Mark}, c)
		return mark, mark.width / 2
	}
	if a.Wide {
		// The widest that does not stick out, or else an assembly.
		variants := s.Font.table.Variants(g, mathtable.Horizontal)
		outgrown := true
		chosen := g
		for _, v := range variants {
			if outgrown = s.em(c, v.Length) <= body.width; !outgrown {
				break
			}
			chosen = v.Glyph
		}
		if outgrown || a.IsBrace() && len(variants) > 0 && chosen != variants[0].Glyph {
			mark = s.assemble(g, text, mathtable.Horizontal, body.width, c)
			if mark != nil && (outgrown || mark.width <= body.width*1.01) {
				return mark, mark.width / 2
			}
		}
		if chosen != g || a.IsBrace() {
			return s.glyph(chosen, text, c), s.inkCentre(chosen, c)
		}
	}
	g = s.accentCut(g, body, c)
	if at, ok := s.Font.table.TopAccent(g); ok && !a.Under {
		return s.glyph(g, text, c), s.em(c, at)
	}
	return s.glyph(g, text, c), s.inkCentre(g, c)
}

// accentCut returns the flatter form of an accent if the body is tall and the font has one.
func (s *setter) accentCut(g font.GlyphID, body *box, c context) font.GlyphID {
	if body.height > s.constant(c, mathtable.FlattenedAccentBaseHeight) {
		return s.Font.face.Alternate(g, "flac", 0)
	}
	return g
}

func (s *setter) negation(n *mlist.Negation, c context) *box {
	body := s.list(n.Body, c)
	b := raised(body, 0)
	slash, centre := s.char(mlist.Char{Rune: '\u0338'}, c), unit.Pt(0)
	if slash.letter != nil {
		centre = s.inkCentre(slash.letter.glyph, c)
	}
	b.place(slash, body.width/2-centre, 0)
	b.width = body.width
	return b
}

func (s *setter) enclosure(e *mlist.Enclosure, c context) *box {
	items := s.items(e.Body, c)
	clearEnd(items)
	body, thickness := pack(items), lineThickness*s.Size
	var pad unit.Pt
	if e.Frame || e.Fill != nil {
		pad = framePadding * s.Size
	}
	if e.Frame {
		pad += thickness
	}
	b := &box{width: body.width + 2*pad, height: body.height + pad, depth: body.depth + pad}
	if e.Fill != nil {
		b.overlay(rule(b.width, b.total(), *e.Fill), 0, -b.depth)
	}
	b.overlay(body, pad, 0)
	if e.Frame {
		if e.Border != nil {
			c.color = *e.Border
		}
		across, upright := rule(b.width, thickness, c.color), rule(thickness, b.total(), c.color)
		b.overlay(across, 0, -b.depth)
		b.overlay(across, 0, b.height-thickness)
		b.overlay(upright, 0, -b.depth)
		b.overlay(upright, b.width-thickness, -b.depth)
	}
	over := s.mu(c, 2) // strokes run a little past the ink
	if e.Rising {
		b.overlay(stroke(b.width, b.total()+2*over, thickness, c.color), 0, -b.depth-over)
	}
	if e.Falling {
		b.overlay(stroke(b.width, -b.total()-2*over, thickness, c.color), 0, b.height+over)
	}
	if e.Level {
		b.overlay(stroke(b.width, 0, thickness, c.color), 0, s.constant(c, mathtable.AxisHeight))
	}
	return b
}

func (s *setter) adjusted(a *mlist.Adjusted, c context) *box {
	body := s.list(a.Body, c)
	if a.Centered {
		body = s.onAxis(body, c)
	}
	b := raised(body, s.length(c, a.Raise))
	if b.width = body.width; a.NoWidth {
		b.children[0].x, b.width = offset(a.Anchor, -body.width), 0
	}
	if a.NoHeight {
		b.height = 0
	}
	if a.NoDepth {
		b.depth = 0
	}
	if a.Hidden {
		b.children = nil
	}
	return b
}

// offset returns where a box starts in a place that is wider than it by room.
func offset(align mlist.Align, room unit.Pt) unit.Pt {
	switch align {
	case mlist.Left:
		return 0
	case mlist.Right:
		return room
	}
	return room / 2
}
