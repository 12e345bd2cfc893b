package project

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// noteMention keeps the place that a link leads to, if the link is to show its title.
func (l *linker) noteMention(link *doc.Link, t doc.Target) {
	if l.site.Links.Mentions && link.Title == doc.Mention && t.URI == "" {
		l.mentions[link] = t
	}
}

// titleMentions returns blocks in which each mention reads as the title of its target, and adds the
// new links to targets. titleOf returns the title of any place. The nodes that change are copies.
func (l *linker) titleMentions(blocks []doc.Block, targets map[*doc.Link]doc.Target, titleOf func(place int) string) []doc.Block {
	if len(l.mentions) == 0 {
		return blocks
	}
	r := relinker{notes: map[*doc.Note]*doc.Note{}}
	r.change = func(link *doc.Link) *doc.Link {
		to, ok := l.mentions[link]
		if !ok {
			return link
		}
		title := l.headingWords(to)
		if title == "" {
			title = titleOf(to.Source)
		}
		titled := &doc.Link{Node: link.Node, Dest: link.Dest, Inlines: []doc.Inline{&doc.Text{Node: link.Node, Text: title}}}
		targets[titled] = targets[link]
		return titled
	}
	return r.blocks(blocks)
}

// headingWords returns the words of the heading that a target names, or "".
func (l *linker) headingWords(t doc.Target) (words string) {
	page := l.outline[t.Source].page
	if t.ID == "" || page < 0 {
		return ""
	}
	isTarget := func(in doc.Inline) bool {
		anchor, ok := in.(*doc.Anchor)
		return ok && anchor.ID == t.ID
	}
	eachBlock(l.pages[page].Blocks, func(b doc.Block) {
		if h, ok := b.(*doc.Heading); ok && (h.ID == t.ID || slices.ContainsFunc(h.Inlines, isTarget)) {
			words = doc.PlainText(h.Inlines)
		}
	})
	return words
}

// relinker copies a tree with each link replaced by what change gives for it. Other nodes without
// content are shared.
type relinker struct {
	change func(*doc.Link) *doc.Link
	notes  map[*doc.Note]*doc.Note // the marks of one note must go on sharing it
}

func (r relinker) blocks(blocks []doc.Block) []doc.Block {
	blocks = slices.Clone(blocks)
	for i, b := range blocks {
		blocks[i] = r.block(b)
	}
	return blocks
}

func (r relinker) block(block doc.Block) doc.Block {
	switch b := block.(type) {
	case *doc.Paragraph:
		c := *b
		c.Inlines = r.inlines(b.Inlines)
		return &c
	case *doc.Heading:
		c := *b
		c.Inlines = r.inlines(b.Inlines)
		return &c
	case *doc.Env:
		c := *b
		c.Title, c.Body = r.inlines(b.Title), r.blocks(b.Body)
		return &c
	case *doc.Item:
		c := *b
		c.Label, c.Body = r.inlines(b.Label), r.blocks(b.Body)
		return &c
	case *doc.Figure:
		c := *b
		c.Caption, c.Body = r.inlines(b.Caption), r.blocks(b.Body)
		return &c
	case *doc.Table:
		return r.table(*b)
	}
	return block
}

func (r relinker) table(t doc.Table) *doc.Table {
	t.Caption, t.Rows = r.inlines(t.Caption), slices.Clone(t.Rows)
	for i := range t.Rows {
		cells := slices.Clone(t.Rows[i].Cells)
		for j := range cells {
			cells[j].Body = r.blocks(cells[j].Body)
		}
		t.Rows[i].Cells = cells
	}
	return &t
}

func (r relinker) inlines(inlines []doc.Inline) []doc.Inline {
	inlines = slices.Clone(inlines)
	for i, in := range inlines {
		switch in := in.(type) {
		case *doc.Link:
			inlines[i] = r.change(in)
		case *doc.Span:
			c := *in
			c.Inlines = r.inlines(in.Inlines)
			inlines[i] = &c
		case *doc.NoteMark:
			if r.notes[in.Note] == nil {
				note := *in.Note
				note.Body = r.blocks(note.Body)
				r.notes[in.Note] = &note
			}
			c := *in
			c.Note = r.notes[in.Note]
			inlines[i] = &c
		}
	}
	return inlines
}
