package contents

import (
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/outline"
)

// numberGapEms parts the widest number of a level from its title.
const numberGapEms = 0.7

func (t *Contents) writeEntries(toc *tag.Element, entries []outline.Entry) {
	c, design := t.c, &t.c.Theme.Contents
	c.Style = c.Font(&design.Font)
	top := outline.DeepestLevel
	for _, e := range entries {
		if e.Level > 0 {
			top = min(top, e.Level)
		}
	}
	styleOf := func(level int) *inline.Style {
		switch level {
		case 0:
			return c.Font(&design.PartFont)
		case top:
			return c.Font(&design.TopFont)
		}
		return c.Style
	}
	// The titles of one level line up, and the next level's numbers start under them.
	var numberWidths [outline.DeepestLevel + 1]unit.Pt
	for _, e := range entries {
		if st := styleOf(e.Level); e.Number != "" {
			numberWidths[e.Level] = max(numberWidths[e.Level], st.TextWidth(e.Number)+numberGapEms*st.Size)
		}
	}
	for i, e := range entries {
		c.Start = 0
		for level := top; level < e.Level; level++ {
			c.Start += max(numberWidths[level], c.Length(design.Indent))
		}
		if e.Level == 0 {
			c.AddSkip(design.TopSkip.Scaled(2))
		} else if e.Level <= top {
			c.AddSkip(design.TopSkip)
		}
		if i > 0 && entries[i-1].Level <= top && entries[i-1].Level < e.Level {
			c.Keep()
		}
		t.writeEntry(toc, &e, styleOf(e.Level), numberWidths[e.Level])
	}
}

func (t *Contents) writeEntry(toc *tag.Element, e *outline.Entry, st *inline.Style, numberWidth unit.Pt) {
	c, design := t.c, &t.c.Theme.Contents
	item := toc.Add(tag.Standard("TOCI"))
	item.Extra = &tag.Extra{Refs: []*tag.Element{e.Dest.Element}}
	c.Refs.Source = e.Source
	c.RawParagraph(st, item.Add(tag.Standard("P")), "heading", func(p compose.Pen) {
		p = p.Link(&tag.Link{Dest: e.Dest, Description: e.Title})
		p.Quoting = true
		p.Text.RightSkip.Width = pageNumberEms * c.Style.Size
		if e.Number != "" {
			p.Text.HangIndent = numberWidth
			p.Text.HangAfter = 1
			p.In(tag.Standard("Lbl")).Boxed(&inline.Label{Width: numberWidth}).Write(e.Number+"\u00a0", e.Heading.Pos)
		}
		c.Inlines(p, e.Heading.Inlines)
		ref := &flow.PageRef{Target: e.Dest, Leaf: c.Tags.Leaf(p.Parent), Style: st, RTL: c.RTL}
		if e.Level > 0 {
			ref.LeaderText = design.Leader
			ref.Leader = c.Font(&design.LeaderFont)
		}
		p.Mark(&flow.Mark{PageRef: ref})
	})
}
