// Package mlist is a parsed formula: what TeX calls a math list. The parser builds it, and
// layout, speech and MathML only read it.
package mlist

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// Node is one of the types in this package that have a node method.
type Node interface{ node() }

// List holds *Atom, Space, Style, Size and Penalty nodes. Every other node is the nucleus of an atom.
type List []Node

// Atom is a nucleus with its scripts.
type Atom struct {
	Class    symbol.Class
	Limits   Limits
	Nucleus  Node
	Sub, Sup List        // nil if absent; an empty script is not nil
	Color    *draw.Color // of the nucleus; nil to inherit
}

// Limits says where an atom's scripts go.
type Limits uint8

// The places for scripts.
const (
	Beside Limits = iota
	StackedInDisplay
	Stacked
)

// Style is one of TeX's four styles. In a list, it applies to the rest of the list.
type Style uint8

// The styles, from the largest.
const (
	DisplayStyle Style = iota
	TextStyle
	ScriptStyle
	ScriptScriptStyle
)

// Size is a multiple of the size of the text around the formula, for the rest of the list.
type Size float64

// Length is a distance. Em follows the size of the text around the formula, and Mu, of which
// there are 18 to the em, that of the current style.
type Length struct {
	Pt     unit.Pt
	Em, Mu float64
}

// Space is horizontal space, which may be negative.
type Space Length

// Penalty is the cost of breaking the line here.
type Penalty int

// NoBreak is the Penalty that forbids a break.
const NoBreak Penalty = 10000

// Char is a symbol, or a letter or digit as it was typed with the alphabet to set it in.
type Char struct {
	Rune     rune
	Alphabet symbol.Alphabet
}

// Text is words in the text font.
type Text struct {
	Text                                string
	Bold, Italic, Sans, Mono, SmallCaps bool
}

// Name is an operator's name, such as sin.
type Name struct{ Body List }

// Ref is a reference to a label, by \ref or, with Parens, by \eqref.
type Ref struct {
	Label  string
	Offset int
	Parens bool
}

// Text returns the reference as it is printed, given the number of each label.
func (r *Ref) Text(numbers map[string]string) string {
	text, ok := numbers[r.Label]
	if !ok {
		text = "??"
	}
	if r.Parens {
		text = "(" + text + ")"
	}
	return text
}

// Fraction is two lists, one above the other. A delimiter is 0 if there is none.
type Fraction struct {
	Above, Below List
	Thickness    *Length // of the bar; nil for the font's
	Left, Right  rune
}

// HasBar reports whether a line divides the fraction.
func (f *Fraction) HasBar() bool { return f.Thickness == nil || *f.Thickness != Length{} }

// Radical is a root. Degree is empty for a square root.
type Radical struct{ Body, Degree List }

// Accent is a combining mark, a brace or a line, over or under a list.
type Accent struct {
	Body        List
	Mark        rune
	Wide, Under bool
}

// The marks that are drawn as rules.
const (
	Overline  = '‾'
	Underline = '_'
)

// IsBrace reports whether the mark is a horizontal brace, bracket or parenthesis.
func (a *Accent) IsBrace() bool { return a.Mark >= '⎴' && a.Mark <= '⏡' }

// Fenced is a list between \left and \right. A delimiter is 0 if there is none.
type Fenced struct {
	Left, Right rune
	Body        List
}

// Delimiter is a delimiter of a chosen size, from 1 for \big to 4 for \Bigg. Size 0 is \middle.
type Delimiter struct {
	Rune rune
	Size int
}

// Arrow is an arrow as long as the lists above and below it.
type Arrow struct {
	Rune         rune
	Above, Below List
	Least        Length // the lists count as at least this wide
}

// Enclosure is a list with something drawn around, behind or through it.
type Enclosure struct {
	Body         List
	Frame        bool
	Rising       bool // a stroke from the bottom left
	Falling      bool // a stroke from the top left
	Level        bool // a horizontal stroke
	Border, Fill *draw.Color
}

// Negation is a list with a slash through it, for which Unicode has no character.
type Negation struct{ Body List }

// Adjusted is a list that is moved, hidden or given less room than it takes.
type Adjusted struct {
	Body                       List
	Hidden                     bool
	NoWidth, NoHeight, NoDepth bool
	Anchor                     Align // which part of a list with NoWidth stays in place
	Raise                      Length
	Centered                   bool // on the axis
}

// Rule is a filled rectangle.
type Rule struct{ Width, Height, Raise Length }

// Choice holds a list for each Style.
type Choice [4]List

func (List) node()       {}
func (*Atom) node()      {}
func (Style) node()      {}
func (Size) node()       {}
func (Space) node()      {}
func (Penalty) node()    {}
func (Char) node()       {}
func (*Text) node()      {}
func (*Name) node()      {}
func (*Ref) node()       {}
func (*Fraction) node()  {}
func (*Radical) node()   {}
func (*Accent) node()    {}
func (*Fenced) node()    {}
func (Delimiter) node()  {}
func (*Arrow) node()     {}
func (*Enclosure) node() {}
func (*Negation) node()  {}
func (*Adjusted) node()  {}
func (*Rule) node()      {}
func (*Choice) node()    {}
func (*Table) node()     {}

// Sole returns the list's atom if it has just one, without scripts, looking through braces.
func (l List) Sole() *Atom {
	if len(l) != 1 {
		return nil
	}
	a, ok := l[0].(*Atom)
	if !ok || a.Sub != nil || a.Sup != nil {
		return nil
	}
	if inner, ok := a.Nucleus.(List); ok && a.Color == nil {
		return inner.Sole()
	}
	return a
}

// Only returns the nucleus of the list's sole atom, or nil.
func (l List) Only() Node {
	if a := l.Sole(); a != nil {
		return a.Nucleus
	}
	return nil
}
