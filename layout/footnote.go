package layout

import (
	"strconv"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// note is a footnote that has been cited.
type note struct {
	number     string
	element    *tag.Element
	dest, back tag.Dest
}

// noteShare limits a picture in a note.
const noteShare = 0.35

// noteMark adds a mark and, at a note's first mark, the note.
func (b *builder) noteMark(p pen, m *doc.NoteMark) {
	if p.quoting || p.parent == nil {
		return
	}
	n, first := b.notes[m.Note], false
	if n == nil {
		n, first = &note{number: strconv.Itoa(len(b.notes) + 1)}, true
		b.notes[m.Note] = n
	}
	design := &b.Theme.Footnotes
	mark := p.in(tag.FootnoteMark)
	galley := &flow.Galley{}
	if first {
		n.element = p.parent.Add(tag.Footnote)
		n.dest.Element, n.back.Element = n.element, mark.parent
		p.mark(&flow.Mark{Note: galley})
		p.mark(&flow.Mark{Dest: &n.back})
	}
	extra(mark.parent).Refs = []*tag.Element{n.element}
	extra(n.element).Refs = append(extra(n.element).Refs, mark.parent)
	description := b.word("footnote") + " " + n.number
	mark.link(&tag.Link{Dest: &n.dest, Description: description}).with(&design.MarkFont).write(n.number, m.Pos)
	if first {
		b.within(galley, b.main.width, func() { b.noteBody(n, m.Note, description) })
	}
}

func (b *builder) noteBody(n *note, source *doc.Note, description string) {
	design, lang, rtl := &b.Theme.Footnotes, b.style.Lang, b.rtl
	b.scope = b.documentScope()
	b.env, b.aside, b.parent, b.rtl = "footnote", true, n.element, rtl
	b.style = b.styles.with(b.styles.inLanguage(b.style, lang), &design.Font)
	b.parIndent, b.parSkip = 0, unit.Glue{Width: 2 * b.length(design.Skip)}
	b.maxHeight = noteShare * b.section().TextHeight()
	b.start = max(b.length(design.Indent), unit.Pt(len(n.number)+1)*b.style.Size/2)
	gap := b.style.Size / 3
	b.v.atTop, b.v.noParSkip = false, true
	b.addSpace(unit.Glue{Width: b.length(design.Skip)})
	b.v.marks = append(b.v.marks, &flow.Mark{Dest: &n.dest})
	b.v.labels = append(b.v.labels, label{
		width: b.start - gap, gap: unit.Glue{Width: gap}, edge: b.start,
		design: &blockenv.Item{LabelBoxed: true, LabelAlign: blockenv.LabelRight},
		style:  b.styles.inManner(b.styles.with(b.style, &design.MarkFont), inline.Address), parent: n.element.Add(tag.FootnoteLabel),
		write: func(p pen) { p.link(&tag.Link{Dest: &n.back, Description: description}).write(n.number, source.Pos) },
	})
	outerLevels := b.innerLevels
	b.innerLevels = map[string]int{}
	b.blocks(source.Body)
	b.innerLevels = outerLevels
}
