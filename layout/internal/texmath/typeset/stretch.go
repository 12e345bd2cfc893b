package typeset

import (
	"math"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mathtable"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// TeX's parameters for delimiters. Those that are lengths are in ems here.
const (
	delimiterFactor    = 0.901 // a delimiter covers at least this share of its contents,
	delimiterShortfall = 0.5   // and falls short of them by at most this
	nullDelimiterSpace = 0.12
)

// maxRepeats bounds the glyphs in one assembly. A longer one is magnified instead.
const maxRepeats = 100

// stretch sets a character at least as long as asked, or else as long as the font can make it.
func (s *setter) stretch(r rune, d mathtable.Direction, length unit.Pt, c context) *box {
	g, ok := s.Font.face.Glyph(r)
	plain := s.char(mlist.Char{Rune: r}, c)
	if !ok || extent(plain, d) >= length {
		return plain
	}
	variants := s.Font.table.Variants(g, d)
	for _, v := range variants {
		if b := s.glyph(v.Glyph, string(r), c); extent(b, d) >= length {
			return b
		}
	}
	if b := s.assemble(g, string(r), d, length, c); b != nil {
		return b
	}
	if len(variants) > 0 {
		return s.glyph(variants[len(variants)-1].Glyph, string(r), c)
	}
	return plain
}

func extent(b *box, d mathtable.Direction) unit.Pt {
	if d == mathtable.Horizontal {
		return b.width
	}
	return b.total()
}

// assemble builds a glyph of a length from parts. It returns nil if the font has none that repeat.
func (s *setter) assemble(g font.GlyphID, text string, d mathtable.Direction, length unit.Pt, c context) *box {
	assembly := s.Font.table.Assembly(g, d)
	target, least := font.Em(length/s.size(c)), assembly.MinOverlap
	parts := repeatParts(assembly, target)
	if parts == nil {
		return nil
	}
	// Each joint gives up the same share of the overlap that it can spare.
	spare := func(i int) font.Em { return max(min(parts[i-1].EndConnector, parts[i].StartConnector)-least, 0) }
	longest, slack := least, font.Em(0)
	for i, p := range parts {
		if longest += p.Length - least; i > 0 {
			slack += spare(i)
		}
	}
	var share font.Em
	if slack > 0 {
		share = min(max((longest-target)/slack, 0), 1)
	}
	b := &box{italic: s.em(c, assembly.Italic)}
	var at font.Em
	for i, p := range parts {
		if i > 0 {
			at, text = at-least-share*spare(i), ""
		}
		if part := s.glyph(p.Glyph, text, c); d == mathtable.Horizontal {
			b.place(part, s.em(c, at), 0)
		} else {
			b.place(part, 0, s.em(c, at)+part.depth)
		}
		at += p.Length
	}
	return lengthened(b, d, length)
}

// repeatParts returns an assembly's parts, with enough of those that repeat to reach a length.
func repeatParts(a mathtable.Assembly, length font.Em) []mathtable.Part {
	fixed, each := a.MinOverlap, font.Em(0)
	for _, p := range a.Parts {
		if p.Repeats {
			each += p.Length - a.MinOverlap
		} else {
			fixed += p.Length - a.MinOverlap
		}
	}
	if each <= 0 {
		return nil
	}
	repeats := int(min(max(math.Ceil(float64((length-fixed)/each)), 0), maxRepeats))
	var parts []mathtable.Part
	for _, p := range a.Parts {
		n := 1
		if p.Repeats {
			n = repeats
		}
		for range n {
			parts = append(parts, p)
		}
	}
	return parts
}

// lengthened magnifies b in one direction if it is clearly shorter than asked.
func lengthened(b *box, d mathtable.Direction, length unit.Pt) *box {
	const closeEnough = 0.95
	have := extent(b, d)
	switch {
	case have <= 0 || have >= closeEnough*length:
		return b
	case d == mathtable.Horizontal:
		return scaled(b, length/have, 1)
	}
	return scaled(b, 1, length/have)
}

// covering returns the height of a delimiter for contents that reach so far from the axis, by rule 19.
func (s *setter) covering(reach unit.Pt) unit.Pt {
	return max(2*reach*delimiterFactor, 2*reach-delimiterShortfall*s.Size)
}

func (s *setter) delimiter(r rune, height unit.Pt, c context) *box {
	if r == 0 {
		return &box{width: nullDelimiterSpace * s.Size}
	}
	return s.onAxis(s.stretch(r, mathtable.Vertical, height, c), c)
}

func (s *setter) fenced(f *mlist.Fenced, c context) *box {
	body := s.items(f.Body, c)
	clearEnd(body)
	axis, reach := s.constant(c, mathtable.AxisHeight), unit.Pt(0)
	for _, it := range body {
		if it.middle == 0 {
			reach = max(reach, it.box.height-axis, it.box.depth+axis)
		}
	}
	height := s.covering(reach)
	items := append(make([]item, 0, len(body)+2), item{box: s.delimiter(f.Left, height, c), class: symbol.Open, penalty: noBreak})
	for _, it := range body {
		if it.middle != 0 {
			it.box, it.kern = s.delimiter(it.middle, height, c), 0
		}
		items = append(items, it)
	}
	last := &items[len(items)-1]
	last.glue = last.glue.Plus(s.between(last.class, symbol.Close, c))
	return pack(append(items, item{box: s.delimiter(f.Right, height, c), class: symbol.Close, penalty: noBreak}))
}

// bigDelimiter follows amsmath, whose sizes are multiples of the height of a parenthesis.
func (s *setter) bigDelimiter(d mlist.Delimiter, c context) *box {
	const first, step = 1.2, 0.6
	if d.Rune == 0 {
		return &box{}
	}
	if d.Size == 0 {
		return s.delimiter(d.Rune, 0, c)
	}
	c = c.in(mlist.TextStyle)
	height := s.char(mlist.Char{Rune: '('}, c).total() * (first + step*unit.Pt(d.Size-1))
	return s.delimiter(d.Rune, s.covering(height/2), c).place(s.onAxis(&box{height: height}, c), 0, 0)
}

// arrow follows amsmath.
func (s *setter) arrow(a *mlist.Arrow, c context) *box {
	const padding = 14 // in mu
	above, below := s.list(a.Above, c.sup()), s.list(a.Below, c.sub())
	length := max(above.width, below.width, s.length(c, a.Least)) + s.mu(c.sup(), padding)
	var shaft *box
	if g, ok := s.Font.face.Glyph(a.Rune); ok && length > s.em(c, s.Font.face.Advance(g)) {
		shaft = s.assemble(g, string(a.Rune), mathtable.Horizontal, length, c)
	}
	if shaft == nil {
		shaft = lengthened(s.stretch(a.Rune, mathtable.Horizontal, length, c), mathtable.Horizontal, length)
	}
	if len(a.Above) == 0 {
		above = nil
	}
	if len(a.Below) == 0 {
		below = nil
	}
	return s.limits(shaft, below, above, 0, c)
}
