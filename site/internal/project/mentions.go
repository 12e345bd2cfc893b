package project

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// noteMention keeps the place that a link leads to, if the link is to show its title or its number.
func (l *linker) noteMention(link *doc.Link, from int, t doc.Target, found bool) {
	isMention := link.Title == doc.Mention || link.Title == doc.NumberMention
	switch {
	case !isMention || !l.site.Links.Mentions && !l.sharesLabels(from):
	case found && t.URI == "":
		l.mentions[link] = t
	case link.Title == doc.NumberMention:
		l.mentions[link] = doc.Target{Source: nowhere}
	}
}

// titleMentions returns blocks in which each mention reads as its target, and adds the new links to
// targets. titleOf returns the title of any place. The nodes that change are copies.
func (l *linker) titleMentions(blocks []doc.Block, targets map[*doc.Link]doc.Target, titleOf func(place int) string) []doc.Block {
	if len(l.mentions) == 0 {
		return blocks
	}
	r := relinker{cited: l.cited, notes: map[*doc.Note]*doc.Note{}}
	r.change = func(link *doc.Link) doc.Inline {
		to, ok := l.mentions[link]
		if !ok {
			return link
		}
		target, leadsOn := targets[link]
		words, isReference := l.wording(link, to, leadsOn && target.URI == "", titleOf)
		if isReference {
			return &doc.Span{Node: link.Node, Kind: doc.Styled, Inlines: words}
		}
		titled := &doc.Link{Node: link.Node, Dest: link.Dest, Inlines: words}
		if leadsOn {
			targets[titled] = target
		}
		return titled
	}
	return r.blocks(blocks)
}

// relinker copies a tree with each link replaced by what change gives for it. Other nodes without
// content are shared.
type relinker struct {
	change func(*doc.Link) doc.Inline
	cited  map[*doc.Citation][]doc.Inline // what stands in place of some citations
	notes  map[*doc.Note]*doc.Note        // the marks of one note must go on sharing it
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
		case *doc.Citation:
			if links := r.cited[in]; links != nil {
				inlines[i] = &doc.Span{Node: in.Node, Kind: doc.Styled, Inlines: r.inlines(links)}
			}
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
