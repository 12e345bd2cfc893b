package layout

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// pageNumberEms is kept free at the end of each line of the contents, so that the page numbers can
// be filled in without setting anything again.
const pageNumberEms = 3

// allSources makes the contents list the whole document.
const allSources = -1

// contentsHere answers [TOC]. In a site it lists the page that asks, as it does on the web.
func (b *builder) contentsHere(c *doc.Contents) {
	b.endUnit()
	if len(b.Document.Sources) > 1 {
		b.contents(b.source)
	} else {
		b.contentsHeading(c.Node, false)
		b.contents(allSources)
	}
}

func (b *builder) contentsHeading(at doc.Node, ownPage bool) {
	if !b.outline.hasAny {
		return
	}
	title := b.word("contents")
	h := &doc.Heading{BlockNode: doc.BlockNode{Node: at}, Inlines: []doc.Inline{&doc.Text{Node: at, Text: title}}, Unlisted: true}
	e := &entry{heading: h, level: b.outline.top, depth: 1, title: title, lang: b.style.Lang}
	if ownPage {
		e.level = 1
	}
	b.setHeading(e, ownPage)
}

// contents leaves room for the entries, which are known only at the end of the walk.
func (b *builder) contents(source int) {
	if !b.outline.hasAny {
		return
	}
	galley, toc, at, width := &flow.Galley{}, b.parent.Add(tag.Standard("TOC")), b.scope, b.room()
	b.display(b.skip(b.Theme.Contents.TopSkip), func() { b.add(galley) })
	b.v.noIndent = true
	b.later = append(b.later, func() {
		b.scope = at
		b.within(galley, width, func() { b.contentsEntries(toc, b.listed(source)) })
	})
}

func (b *builder) listed(source int) []entry {
	var entries []entry
	for _, e := range b.outline.entries {
		shallow := e.level-b.outline.top < b.Settings.TOCDepth
		if !e.heading.Unlisted && e.title != "" && (source == allSources && shallow || e.source == source) {
			entries = append(entries, e)
		}
	}
	return entries
}

func (b *builder) contentsEntries(toc *tag.Element, entries []entry) {
	design := &b.Theme.Contents
	b.style = b.styles.with(b.style, &design.Font)
	top := deepestLevel
	for _, e := range entries {
		if e.level > 0 {
			top = min(top, e.level)
		}
	}
	styleOf := func(level int) *inline.Style {
		switch level {
		case 0:
			return b.styles.with(b.style, &design.PartFont)
		case top:
			return b.styles.with(b.style, &design.TopFont)
		}
		return b.style
	}
	// The titles of one level line up, and the next level's numbers start under them.
	var numberWidths [deepestLevel + 1]unit.Pt
	for _, e := range entries {
		if st := styleOf(e.level); e.number != "" {
			width := inline.Width([]inline.Span{{Text: e.number, Style: st}}, st) + 0.7*st.Size
			numberWidths[e.level] = max(numberWidths[e.level], width)
		}
	}
	for i, e := range entries {
		b.start = 0
		for level := top; level < e.level; level++ {
			b.start += max(numberWidths[level], b.length(design.Indent))
		}
		if e.level <= top {
			b.addSpace(b.skip(design.TopSkip.Scaled(float64(2 - min(e.level, 1)))))
		}
		if i > 0 && entries[i-1].level <= top && entries[i-1].level < e.level {
			b.keep()
		}
		b.contentsEntry(toc, &e, styleOf(e.level), numberWidths[e.level], e.level > 0)
	}
}

func (b *builder) contentsEntry(toc *tag.Element, e *entry, st *inline.Style, numberWidth unit.Pt, leaders bool) {
	design := &b.Theme.Contents
	item := toc.Add(tag.Standard("TOCI"))
	item.Extra = &tag.Extra{Refs: []*tag.Element{e.dest.Element}}
	b.source = e.source
	b.rawParagraph(st, item.Add(tag.Standard("P")), "heading", func(p pen) {
		p = p.link(&tag.Link{Dest: e.dest, Description: e.title})
		p.quoting = true
		p.text.RightSkip.Width = pageNumberEms * b.style.Size
		if e.number != "" {
			p.text.HangIndent, p.text.HangAfter = numberWidth, 1
			p.in(tag.Standard("Lbl")).boxed(&inline.Label{Width: numberWidth}).write(e.number+"\u00a0", e.heading.Pos)
		}
		b.inlines(p, e.heading.Inlines)
		ref := &flow.PageRef{Target: e.dest, Leaf: b.leaf(p.parent), Style: st, RTL: b.rtl}
		if leaders {
			ref.LeaderText, ref.Leader = design.Leader, b.styles.with(b.style, &design.LeaderFont)
		}
		p.mark(&flow.Mark{PageRef: ref})
	})
}
