package inline

import (
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/hyphen"
)

// Manner says what kind of text a style is for, which decides where it may break.
type Manner uint8

// The manners.
const (
	Prose   Manner = iota
	Address        // a URL: it breaks after punctuation, and never gets a hyphen
	Literal        // code: like an address, with every space kept and no ligatures
)

// Look is a style before its fonts are found.
type Look struct {
	style.Text
	Lang   string
	Manner Manner
	// Stressed gives emphasis marks to Chinese, Japanese and Korean, which have no italics.
	Stressed bool
	// Dotted draws dots along the baseline.
	Dotted bool
	// Ground is what the text lies on. It is set only where an author's colours may clash with it.
	Ground style.Ink
}

// Style is a look with its fonts and patterns. Equal styles should be one pointer, within a build
// and from one to the next, because the cache tells them apart by it.
type Style struct {
	Look
	Stack    *font.Stack
	Patterns *hyphen.Patterns
	Language *lang.Language
	Spread   float64 // multiplies the leading
}

// baselineDrop is how far the baseline lies below the middle of a line, in em. It centres
// lower-case text between its neighbours, and in a background.
const baselineDrop = 0.27

// Strut returns the height and the depth of a line in this style.
func (s *Style) Strut() (height, depth unit.Pt) {
	height = s.LineHeight()/2 + baselineDrop*s.Size
	return height, s.LineHeight() - height
}

// LineHeight returns the distance from one baseline to the next.
func (s *Style) LineHeight() unit.Pt { return s.Size * unit.Pt(s.Leading*s.Spread) }

func (s *Style) shape(dst []*font.Word, text string, rtl bool) []*font.Word {
	return s.Stack.Shape(dst, text, font.Options{RTL: rtl, NoLigatures: s.Manner == Literal, SmallCaps: s.SmallCaps})
}

func (s *Style) width(w *font.Word) unit.Pt { return unit.Pt(w.Width) * s.Size }

func (s *Style) decorated() bool {
	return s.Underline || s.Strike || s.Dotted || s.Background.Set || s.Outline.Set || s.Hairline.Set
}

// TextWidth returns the natural width of text on one line.
func (s *Style) TextWidth(text string) unit.Pt {
	if text == "" {
		return 0
	}
	return Width([]Span{{Text: text, Style: s}}, s)
}
