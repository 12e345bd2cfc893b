// Package captions numbers and sets the captions of figures and tables.
package captions

import (
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// Kind is a series of numbered things.
type Kind struct {
	Word   string // the key of its generated word, and the name of its counter
	Prefix string // of the IDs that ask for a number
}

// The kinds.
var (
	Figure = Kind{Word: "figure", Prefix: "fig:"}
	Table  = Kind{Word: "table", Prefix: "tbl:"}
)

// Captions makes the captions of one document.
type Captions struct {
	c        *compose.Composer
	counters *refs.Counters
}

// New returns the captions of a composer, whose numbers come from counters.
func New(c *compose.Composer, counters *refs.Counters) *Captions {
	return &Captions{c: c, counters: counters}
}

// Caption is one caption, which may be empty.
type Caption struct {
	c    *compose.Composer
	pos  diag.Pos
	name refs.Name // zero if it has no number
	text []doc.Inline
}

// For numbers a block, if it has a caption or an ID to refer to it by.
func (all *Captions) For(kind Kind, block *doc.BlockNode, text []doc.Inline, unnumbered bool) *Caption {
	c := all.c
	caption := &Caption{c: c, pos: block.Pos, text: text}
	if strings.HasPrefix(block.ID, kind.Prefix) || len(text) > 0 && !unnumbered {
		number := all.counters.Step(kind.Word, c.Theme.Figures.NumberWithin)
		caption.name = refs.Name{Number: number, Label: c.Word(kind.Word) + "\u00a0" + number}
		c.Refs.Describe(block.ID, caption.name)
	}
	return caption
}

// Empty reports whether there is nothing to set.
func (caption *Caption) Empty() bool { return caption.name.Number == "" && len(caption.text) == 0 }

// Set adds the caption. If centered, it is centred as long as it takes only one line.
func (caption *Caption) Set(parent *tag.Element, centered bool) {
	c, design := caption.c, &caption.c.Theme.Figures
	element := parent.Add(tag.Standard("Caption"))
	text := c.RawParagraph(c.Font(&design.CaptionFont), element, "ragged", func(p compose.Pen) {
		if label := caption.name.Label; label != "" {
			if len(caption.text) > 0 {
				label = blockenv.Fill(design.LabelFormat, label) + " "
			}
			p.In(tag.Standard("Lbl")).With(&design.LabelFont).Write(label, caption.pos)
		}
		c.Inlines(p, caption.text)
	})
	text.CenterOne = centered
}

// Height guesses generously, so that a picture can be scaled to share a page with the caption.
func (caption *Caption) Height() unit.Pt {
	if caption.Empty() {
		return 0
	}
	const (
		averageLetterEms = 0.55
		labelLetters     = 12
	)
	c := caption.c
	width := unit.Pt(len(doc.PlainText(caption.text))+labelLetters) * averageLetterEms * c.Style.Size
	lines := width/max(c.Room(), c.Style.Size) + 1
	return lines * c.Style.LineHeight()
}
