// Package captions numbers and sets the captions of figures, tables and listings, and keeps a list
// of each kind.
package captions

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// Kind is a series of numbered things.
type Kind struct {
	Word   string // the key of its generated word, and the name of its counter
	Prefix string // of the IDs that ask for a number
}

// The kinds.
var (
	Figure  = Kind{Word: "figure", Prefix: "fig:"}
	Table   = Kind{Word: "table", Prefix: "tbl:"}
	Listing = Kind{Word: "listing", Prefix: "lst:"}
)

// Wants reports whether a block has a caption, or an ID to refer to it by, and so needs a number.
func (k Kind) Wants(block *doc.BlockNode, text []doc.Inline) bool {
	return len(text) > 0 || strings.HasPrefix(block.ID, k.Prefix)
}

// Captions makes the captions of one document.
type Captions struct {
	c        *compose.Composer
	counters *refs.Counters
	listed   map[Kind][]*Caption

	whole *Caption // that of the figure whose parts are being set
	parts int      // how many of them have a letter
}

// New returns the captions of a composer, whose numbers come from counters.
func New(c *compose.Composer, counters *refs.Counters) *Captions {
	return &Captions{c: c, counters: counters, listed: map[Kind][]*Caption{}}
}

// Caption is one caption, which may be empty.
type Caption struct {
	Name   refs.Name // zero if it has no number
	Text   []doc.Inline
	Listed []doc.Inline // what its kind's list shows
	Pos    diag.Pos
	Source int
	Dest   tag.Dest

	c      *compose.Composer
	letter string // if it is that of a part
	form   lang.Form
}

// For numbers a block, if it wants a number.
func (all *Captions) For(kind Kind, block *doc.BlockNode, text []doc.Inline, unnumbered bool) *Caption {
	c := all.c
	caption := &Caption{Text: text, Listed: text, Pos: block.Pos, Source: c.Refs.Source, c: c}
	if unnumbered {
		text = nil
	}
	switch {
	case !kind.Wants(block, text):
		return caption
	case all.whole != nil:
		all.parts++
		caption.letter = blockenv.Numeral('a').Format(all.parts)
		number := all.whole.Name.Number + caption.letter
		caption.Name = refs.Name{Number: number, Label: all.whole.form.Of(number)}
	default:
		number := all.counters.Step(kind.Word, c.Theme.Figures.NumberWithin)
		caption.form = c.Form(kind.Word)
		caption.Name = refs.Name{Number: number, Label: caption.form.Of(number)}
		c.Journal.Do(func() { all.listed[kind] = append(all.listed[kind], caption) })
	}
	c.Refs.Describe(block.ID, caption.Name)
	return caption
}

// PartsOf gives letters to the captions that build makes, if the whole has a number.
func (all *Captions) PartsOf(whole *Caption, build func()) {
	if !whole.Numbered() || all.whole != nil {
		build()
		return
	}
	all.whole, all.parts = whole, 0
	build()
	all.whole = nil
}

// Listed returns the numbered captions of a kind, so far.
func (all *Captions) Listed(kind Kind) []*Caption { return all.listed[kind] }

// Numbered reports whether the caption has a number or a letter.
func (caption *Caption) Numbered() bool { return caption.Name.Number != "" }

// Empty reports whether there is nothing to set.
func (caption *Caption) Empty() bool { return !caption.Numbered() && len(caption.Text) == 0 }

// Place says that the captioned block, with its ID and its element, starts at the next node.
func (caption *Caption) Place(id string, element *tag.Element) {
	caption.c.Place(id, element)
	if caption.Numbered() {
		caption.Dest.Element = element
		caption.c.Mark(&flow.Mark{Dest: &caption.Dest})
	}
}

// Set adds the caption. If centered, it is centred as long as it takes only one line.
func (caption *Caption) Set(parent *tag.Element, centered bool) {
	c, design := caption.c, &caption.c.Theme.Figures
	st := c.Font(&design.CaptionFont)
	if caption.letter != "" {
		st = c.Styles.With(st, &design.PartFont)
	}
	text := c.RawParagraph(st, parent.Add(tag.Standard("Caption")), cmp.Or(design.CaptionPara, "ragged"), func(p compose.Pen) {
		if caption.Numbered() {
			label := p.In(tag.Standard("Lbl")).With(&design.LabelFont)
			if look := label.Style.Look; caption.letter != "" {
				look.SmallCaps = false // references show the small letter
				label.Style = c.Styles.Get(look)
			}
			label.Write(caption.label(), caption.Pos)
		}
		c.Inlines(p, caption.Text)
	})
	text.CenterOne = centered && design.CaptionPara == ""
}

func (caption *Caption) label() string {
	design, label := &caption.c.Theme.Figures, caption.Name.Label
	switch {
	case caption.letter != "":
		label = blockenv.Fill(design.PartFormat, caption.letter)
	case len(caption.Text) > 0:
		if strings.Contains(design.LabelFormat, "#1.") {
			label = strings.TrimSuffix(label, ".") // the stop of "1 pav." serves twice
		}
		label = blockenv.Fill(design.LabelFormat, label)
	}
	if len(caption.Text) > 0 {
		label += " "
	}
	return label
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
	width := unit.Pt(len(doc.PlainText(caption.Text))+labelLetters) * averageLetterEms * c.Style.Size
	lines := width/max(c.Room(), c.Style.Size) + 1
	return lines * c.Style.LineHeight()
}
