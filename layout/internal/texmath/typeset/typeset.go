// Package typeset turns math lists into boxes, by the rules of The TeXbook's Appendix G with the
// measures of an OpenType MATH table. Where OpenType leaves room, it does as LuaTeX does.
package typeset

import (
	"math"
	"sync"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mathtable"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
)

// Font is a face with a MATH table. It is safe for concurrent use.
type Font struct {
	face   *font.Face
	table  *mathtable.Table
	scales [4]unit.Pt // by style

	mu     sync.RWMutex
	glyphs map[glyphKey]*box
}

// NewFont reads a face's MATH table.
func NewFont(face *font.Face) (*Font, error) {
	table, err := mathtable.Parse(face.Table("MATH"), face.Metrics().UnitsPerEm)
	if err != nil {
		return nil, err
	}
	script, scriptScript := table.ScriptScales()
	scales := [4]unit.Pt{1, 1, unit.Pt(script), unit.Pt(scriptScript)}
	return &Font{face: face, table: table, scales: scales, glyphs: map[glyphKey]*box{}}, nil
}

// Options says how to set a formula.
type Options struct {
	Font *Font
	// Text returns the fonts for \text, and for characters that Font lacks.
	Text         func(style font.Style, mono bool) *font.Stack
	Size         unit.Pt
	MaxWidth     unit.Pt // of each box; zero is no bound
	Color        draw.Color
	Bold         bool
	DisplayStyle bool              // for an inline formula; a display always has it
	Refs         map[string]string // the text for each label that the formula refers to
	// OnMissing, unless it is nil, is told once of each character that no font has.
	OnMissing func(rune)
}

// setter sets one formula.
type setter struct {
	Options
	missing []rune
	scratch *scratch
}

func newSetter(o Options) *setter {
	if o.MaxWidth <= 0 {
		o.MaxWidth = unbounded
	}
	return &setter{Options: o, scratch: scratches.Get().(*scratch)}
}

const unbounded = math.MaxFloat32

// context is what a part of a formula inherits from the parts around it.
type context struct {
	style   mlist.Style
	cramped bool // superscripts rise less
	color   draw.Color
	growth  unit.Pt // 0.2 makes everything a fifth larger
}

func (c context) display() bool { return c.style == mlist.DisplayStyle }

func (c context) script() bool { return c.style >= mlist.ScriptStyle }

func (c context) in(style mlist.Style) context {
	c.style, c.cramped = style, false
	return c
}

func (c context) cramp() context {
	c.cramped = true
	return c
}

func (c context) sup() context {
	c.style = min(max(c.style+1, mlist.ScriptStyle), mlist.ScriptScriptStyle)
	return c
}

func (c context) sub() context { return c.sup().cramp() }

func (c context) numerator() context {
	c.style = min(c.style+1, mlist.ScriptScriptStyle)
	return c
}

func (s *setter) size(c context) unit.Pt { return s.Size * (1 + c.growth) * s.Font.scales[c.style] }

func (s *setter) em(c context, v font.Em) unit.Pt { return unit.Pt(v) * s.size(c) }

func (s *setter) mu(c context, n unit.Pt) unit.Pt { return n * s.size(c) / 18 }

func (s *setter) constant(c context, k mathtable.Constant) unit.Pt {
	return s.em(c, s.Font.table.Constant(k))
}

// styled returns one of two constants, the second in display style.
func (s *setter) styled(c context, text, display mathtable.Constant) unit.Pt {
	if c.display() {
		return s.constant(c, display)
	}
	return s.constant(c, text)
}

func (s *setter) length(c context, l mlist.Length) unit.Pt {
	return l.Pt + unit.Pt(l.Em)*s.Size + s.mu(c, unit.Pt(l.Mu))
}

// onAxis returns b centred on the line that fraction bars lie on.
func (s *setter) onAxis(b *box, c context) *box {
	return raised(b, s.constant(c, mathtable.AxisHeight)-(b.height-b.depth)/2)
}

// nucleus sets a node without scripts.
func (s *setter) nucleus(n mlist.Node, c context) *box {
	switch n := n.(type) {
	case mlist.Char:
		return s.char(n, c)
	case mlist.List:
		return s.list(n, c)
	case *mlist.Text:
		return s.text(n, c)
	case *mlist.Name:
		return raised(s.list(n.Body, c), 0)
	case *mlist.Ref:
		return s.ref(n, c)
	case *mlist.Fraction:
		return s.fraction(n, c)
	case *mlist.Radical:
		return s.radical(n, c)
	case *mlist.Accent:
		return s.accent(n, c)
	case *mlist.Fenced:
		return s.fenced(n, c)
	case mlist.Delimiter:
		return s.bigDelimiter(n, c)
	case *mlist.Arrow:
		return s.arrow(n, c)
	case *mlist.Enclosure:
		return s.enclosure(n, c)
	case *mlist.Negation:
		return s.negation(n, c)
	case *mlist.Adjusted:
		return s.adjusted(n, c)
	case *mlist.Rule:
		return raised(rule(s.length(c, n.Width), s.length(c, n.Height), c.color), s.length(c, n.Raise))
	case *mlist.Choice:
		return s.list(n[c.style], c)
	case *mlist.Table:
		return s.table(n, c)
	}
	return s.list(mlist.List{n}, c)
}
