package doc

import (
	"cmp"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Look is how an author asked for text to look. What is zero in it is left to the theme.
type Look struct {
	Color, Background Paint
	Size              unit.Length // ems are those of the text around it
	Bold, Italic      Switch
	Underline, Strike Switch
	// AtRight sends a span to the right end of its line.
	AtRight bool
}

// Paint is a colour, or none.
type Paint struct {
	Color draw.Color
	Set   bool
}

// Switch turns something on or off, or leaves it as it is.
type Switch uint8

// The positions.
const (
	Inherit Switch = iota
	On
	Off
)

// Or returns what the switch says, or else a value that is inherited.
func (s Switch) Or(inherited bool) bool { return s == On || s == Inherit && inherited }

// Within returns a look with what it inherits from the one around it. Either may be nil.
func (l *Look) Within(outer *Look) *Look {
	if l == nil || outer == nil {
		return cmp.Or(l, outer)
	}
	size := l.Size
	if size.Em > 0 && !outer.Size.IsZero() {
		size = unit.Length{Pt: outer.Size.Pt * unit.Pt(size.Em), Em: outer.Size.Em * size.Em}
	}
	return &Look{
		Color:      cmp.Or(l.Color, outer.Color),
		Background: cmp.Or(l.Background, outer.Background),
		Size:       cmp.Or(size, outer.Size),
		Bold:       cmp.Or(l.Bold, outer.Bold),
		Italic:     cmp.Or(l.Italic, outer.Italic),
		Underline:  cmp.Or(l.Underline, outer.Underline),
		Strike:     cmp.Or(l.Strike, outer.Strike),
	}
}

// Shaded reports whether a look, which may be nil, has a background.
func (l *Look) Shaded() bool { return l != nil && l.Background.Set }

// Side is the margin at which a picture stands while the text flows around it.
type Side uint8

// The sides.
const (
	NoSide Side = iota
	LeftSide
	RightSide
)

// Fill is space that takes all that its line has left. Several on a line share it equally.
type Fill struct {
	Node
	Leader Leader
}

// Leader is what is drawn in a Fill.
type Leader uint8

// The leaders.
const (
	NoLeader   Leader = iota
	RuleLeader        // a line to write on
	DotLeader
)

func (*Fill) inline() {}

// Space is vertical space beyond what the theme puts between two blocks.
type Space struct {
	BlockNode
	Height unit.Length // a share is of the page's text
	Kept   bool        // it stays at the top of a page
	Fills  bool        // it takes what is left of the page
	Clears bool        // what follows starts below the pictures that text flows around
}
