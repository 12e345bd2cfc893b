// Package notes numbers footnotes, and sets their marks and their text.
package notes

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/journal"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// Notes is the footnotes of one document that have been cited.
type Notes struct {
	c     *compose.Composer
	cited map[*doc.Note]*note
	// How many have a number, and how many a sign.
	numbered, signed int
	unsettled        bool // some still stand at their marks in the tags
}

type note struct {
	number     string
	element    *tag.Element
	dest, back tag.Dest
}

// New returns the notes of a composer.
func New(c *compose.Composer) *Notes { return &Notes{c: c, cited: map[*doc.Note]*note{}} }

// Mark adds a mark and, at a note's first mark, the note. afterMark says that it follows another.
func (all *Notes) Mark(p compose.Pen, m *doc.NoteMark, afterMark bool) {
	if p.Quoting {
		return
	}
	c, font := all.c, &all.c.Theme.Footnotes.MarkFont
	if afterMark {
		p.With(font).Write(",", m.Pos) // or the two would read as one number
	}
	if p.Parent == nil {
		return
	}
	mark := p.In(tag.FootnoteMark)
	galley := &flow.Galley{}
	n, seen := all.cited[m.Note]
	if !seen {
		n = &note{number: all.next(), element: p.Parent.Add(tag.Footnote)}
		n.dest.Element = n.element
		n.back.Element = mark.Parent
		all.cited[m.Note] = n
		p.Mark(&flow.Mark{Note: galley})
		p.Mark(&flow.Mark{Dest: &n.back})
	}
	tags.Extra(mark.Parent).Refs = []*tag.Element{n.element}
	marks := &tags.Extra(n.element).Refs
	*marks = append(*marks, mark.Parent)

	description := c.Form("footnote").Spoken(n.number)
	mark.Style = all.markStyle(mark.Style, n)
	mark.Link(&tag.Link{Dest: &n.dest, Description: description}).Write(n.number, m.Pos)
	if !seen {
		c.Within(galley, c.ColumnWidth(), func() { all.body(n, m.Note, description) })
	}
}

// next returns the mark of a new note. When the signs run out, they are doubled.
func (all *Notes) next() string {
	signed := all.c.SignedNotes
	all.unsettled = true
	return journal.Ask(all.c.Journal, func() string { return all.step(signed) })
}

func (all *Notes) step(signed bool) string {
	if !signed {
		all.numbered++
		return strconv.Itoa(all.numbered)
	}
	signs := [...]string{"*", "†", "‡", "§", "¶"}
	n := all.signed
	all.signed++
	return strings.Repeat(signs[n%len(signs)], 1+n/len(signs))
}

// markStyle returns the style of a note's mark in some text. An asterisk is small and raised already.
func (all *Notes) markStyle(text *inline.Style, n *note) *inline.Style {
	c := all.c
	st := c.Styles.With(text, &c.Theme.Footnotes.MarkFont)
	if !strings.HasPrefix(n.number, "*") {
		return st
	}
	look := st.Look
	look.Size, look.Rise = text.Size, text.Rise
	return c.Styles.Get(look)
}

// pictureShare of a page's height is the most that a picture in a note takes.
const pictureShare = 0.35

func (all *Notes) body(n *note, source *doc.Note, description string) {
	c, design := all.c, &all.c.Theme.Footnotes
	around := c.Scope
	c.Scope = c.DocumentScope()
	c.Env = "footnote"
	c.Aside = true
	c.InNote = true
	c.Parent = n.element
	c.RTL = around.RTL
	c.Style = c.Styles.With(c.Styles.InLanguage(c.Style, around.Style.Lang), &design.Font)
	if around.NoteInk.Set {
		look := c.Style.Look
		look.Color, look.Ground = around.NoteInk.Color, around.NoteGround
		c.Style, c.Ground = c.Styles.Get(look), around.NoteGround
	}
	c.ParIndent = 0
	c.ParSkip = unit.Glue{Width: 2 * c.Length(design.Skip)}
	c.MaxHeight = pictureShare * c.PageHeight()
	c.Start = max(c.Length(design.Indent), unit.Pt(utf8.RuneCountInString(n.number)+1)*c.Style.Size/2)

	c.StartWithSpace(unit.Glue{Width: c.Length(design.Skip)})
	c.Mark(&flow.Mark{Dest: &n.dest})
	gap := c.Style.Size / 3
	c.AddLabel(compose.Label{
		Width:  c.Start - gap,
		Gap:    unit.Glue{Width: gap},
		Design: &blockenv.Item{LabelBoxed: true, LabelAlign: blockenv.LabelRight},
		Style:  c.Styles.InManner(all.markStyle(c.Style, n), inline.Address),
		Parent: n.element.Add(tag.FootnoteLabel),
		Write: func(p compose.Pen) {
			if design.Backlinks {
				p = p.Link(&tag.Link{Dest: &n.back, Description: description})
			}
			p.Write(n.number, source.Pos)
		},
	})
	c.Blocks(source.Body)
}
