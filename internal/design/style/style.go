// Package style is how text looks, and the few words in which themes say it, such as
// "sans bold 1.4em/1.2 accent".
package style

import (
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Sizes stay within these bounds however deeply relative sizes nest.
const (
	smallestSize unit.Pt = 3
	largestSize  unit.Pt = 200
)

// Text is the look of a piece of text.
type Text struct {
	Class                                      font.Class
	Bold, Italic, SmallCaps, Underline, Strike bool
	Size                                       unit.Pt
	Leading                                    float64 // from baseline to baseline, in multiples of Size
	Rise                                       unit.Pt
	Color                                      draw.Color
	Background, Outline                        Ink
	Hairline                                   Hairline
}

// Hairline is a fine underline in a colour of its own, such as a link has.
type Hairline struct {
	Ink
	// Size is that of the text where the line began, so that it runs straight under smaller code.
	Size unit.Pt
}

// Ink is a colour, or none.
type Ink struct {
	Color draw.Color
	Set   bool
}

// Change is a list of steps that turns one look into another. The zero Change does nothing.
type Change struct{ steps []func(*Text) }

// With returns the look after a change.
func (t Text) With(c *Change) Text {
	for _, step := range c.steps {
		step(&t)
	}
	return t.Resized(t.Size)
}

// Resized returns the look at a size, or at the nearest that text may have.
func (t Text) Resized(size unit.Pt) Text {
	t.Size = min(max(size, smallestSize), largestSize)
	return t
}

// IsZero reports whether the change does nothing.
func (c *Change) IsZero() bool { return len(c.steps) == 0 }

// Then returns the change that makes c and then another.
func (c Change) Then(next Change) Change { return Change{slices.Concat(c.steps, next.steps)} }

// Inked returns the change with a last step that gives text a colour, if the ink has one.
func (c Change) Inked(ink Ink) Change {
	if !ink.Set {
		return c
	}
	return c.Then(Change{[]func(*Text){func(t *Text) { t.Color = ink.Color }}})
}
