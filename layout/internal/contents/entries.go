package contents

import (
	"cmp"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/outline"
)

// numberGapEms parts the widest number of a rank from its title.
const numberGapEms = 0.7

// entryStyle returns the style of an entry whose rank is counted from the highest that is listed.
func (t *Contents) entryStyle(rank int) *inline.Style {
	switch design := &t.c.Theme.Contents; rank {
	case 0:
		return t.c.Font(&design.PartFont)
	case 1:
		return t.c.Font(&design.TopFont)
	}
	return t.c.Style
}

func (t *Contents) spaceBefore(e *outline.Entry) unit.Glue {
	switch skip := t.c.Theme.Contents.TopSkip; e.Rank {
	case 0:
		return t.c.Skip(skip.Scaled(2))
	case 1:
		return t.c.Skip(skip)
	}
	return unit.Glue{}
}

// ruleOver returns the rule that stands over an entry, or nil.
func (t *Contents) ruleOver(e *outline.Entry) *flow.Band {
	design := &t.c.Theme.Contents
	rule := t.c.Rule(design.TopRule)
	if e.Rank != 1 || rule.Thickness <= 0 {
		return nil
	}
	return &flow.Band{Thickness: rule.Thickness, Below: t.c.Skip(design.TopSkip).Width * 3 / 4, Color: rule.Color}
}

// rankAnew counts the ranks of entries from the highest among them, parts aside.
func rankAnew(entries []outline.Entry) {
	top := outline.DeepestLevel
	for _, e := range entries {
		if e.Rank > 0 {
			top = min(top, e.Rank)
		}
	}
	for i := range entries {
		if e := &entries[i]; e.Rank > 0 {
			e.Rank -= top - 1
		}
	}
}

func (t *Contents) writeEntries(toc *tree, entries []outline.Entry) {
	c, design := t.c, &t.c.Theme.Contents
	rankAnew(entries)
	// The titles of one rank line up, and the next rank's numbers start under them.
	var numberWidths [outline.DeepestLevel + 1]unit.Pt
	for _, e := range entries {
		if e.Number != "" {
			numberWidths[e.Rank] = max(numberWidths[e.Rank], numberWidth(e.Number, t.entryStyle(e.Rank)))
		}
	}
	for i, e := range entries {
		c.Start = 0
		for rank := 1; rank < e.Rank; rank++ {
			c.Start += max(numberWidths[rank], c.Length(design.Indent))
		}
		c.AddSpace(t.spaceBefore(&e))
		opensChapter := i > 0 && entries[i-1].Rank <= 1 && entries[i-1].Rank < e.Rank
		if opensChapter || i > 0 && i == len(entries)-1 { // the last entry gets no page to itself
			c.Keep()
		}
		rule := t.ruleOver(&e)
		if rule != nil {
			c.Add(rule)
			c.Keep()
		}
		c.Refs.Source = e.Source
		writeLine(c, toc, &line{
			rank:        e.Rank,
			number:      e.Number,
			numberWidth: numberWidths[e.Rank],
			text:        e.Heading.Inlines,
			lang:        e.Lang,
			pos:         e.Heading.Pos,
			dest:        e.Dest,
			style:       t.entryStyle(e.Rank),
			leaders:     e.Rank > 0 && rule == nil,
		})
	}
}

func numberWidth(number string, st *inline.Style) unit.Pt {
	return st.TextWidth(number) + numberGapEms*st.Size
}

// line is an entry of any list that leads to pages.
type line struct {
	rank        int
	number      string
	numberWidth unit.Pt
	text        []doc.Inline
	lang        string // of the text; empty for the list's own
	pos         diag.Pos
	dest        *tag.Dest
	style       *inline.Style
	leaders     bool
}

func writeLine(c *compose.Composer, toc *tree, l *line) {
	design := &c.Theme.Contents
	reference := toc.entry(l.rank, l.dest).Add(tag.Standard("Reference"))
	c.RawParagraph(l.style, reference, "heading", func(p compose.Pen) {
		p = p.Link(&tag.Link{Dest: l.dest, Description: cmp.Or(doc.PlainText(l.text), l.number)})
		p.Quoting = true
		p.Text.RightSkip.Width = pageNumberEms * c.Style.Size
		if l.number != "" {
			p.Text.HangIndent = l.numberWidth
			p.Text.HangAfter = 1
			label := p.In(tag.Standard("Lbl")).With(&design.NumberFont)
			label.Boxed(&inline.Label{Width: l.numberWidth}).Write(l.number+"\u00a0", l.pos)
		}
		c.Inlines(p.InLanguage(l.lang), l.text)
		leaf := c.Tags.Leaf(toc.pageNumber(p.Parent, l.dest))
		ref := &flow.PageRef{Target: l.dest, Leaf: leaf, Style: l.style, RTL: c.RTL}
		if l.leaders {
			ref.LeaderText = design.Leader
			ref.Leader = c.Font(&design.LeaderFont)
		}
		p.Mark(&flow.Mark{PageRef: ref})
	})
}
