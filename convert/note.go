package convert

import (
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// note is a footnote's definition. It is converted where it is first cited.
type note struct {
	definition *syntax.NoteDefinition
	source     *source
	converted  *doc.Note
	open       bool // it is being converted
}

func noteKey(label string) string { return util.ToLinkReference([]byte(label)) }

func (b *builder) defineNotes() {
	if len(b.tree.Notes) > 0 {
		b.notes = make(map[string]*note, len(b.tree.Notes))
	}
	for _, d := range b.tree.Notes {
		if key := noteKey(d.Label); b.notes[key] == nil {
			b.notes[key] = &note{definition: d, source: b.source}
		}
	}
}

func (b *builder) reportUncitedNotes() {
	for _, d := range b.tree.Notes {
		switch n := b.notes[noteKey(d.Label)]; {
		case n.definition != d:
			b.report(diag.BadFootnote.Warningf(b.pos(d.Pos()), "footnote %q is defined twice, and only the first is printed", d.Label))
		case n.converted == nil:
			b.report(diag.BadFootnote.Warningf(b.pos(d.Pos()), "footnote %q is never cited, so it is not printed", d.Label).
				WithHint("cite it with [^%s]", d.Label))
		}
	}
}

func (b *builder) citeNote(mark *syntax.NoteMark) {
	var n *note
	for s, key := b.source, noteKey(mark.Label); s != nil && n == nil; s = s.outer {
		n = s.notes[key]
	}
	offset := mark.Pos()
	switch {
	case n == nil:
		// With no notes around, [^a-z] is more likely a pattern than a mistake.
		if len(b.notes) > 0 || strings.Trim(mark.Label, "0123456789") == "" {
			b.report(diag.BadFootnote.Warningf(b.pos(offset), "footnote %q is not defined", mark.Label).
				WithHint("define it with a line that starts [^%s]:", mark.Label))
		}
	case n.open:
		b.report(diag.BadFootnote.Warningf(b.pos(offset), "footnote %q cites itself", mark.Label))
	case n.converted != nil || !b.tooDeep(offset):
		b.add(&doc.NoteMark{Node: b.at(offset), Note: b.convertNote(n)})
		return
	}
	b.writeProse(b.Bytes, offset, offset+len(mark.Label)+len("[^]"), 0, true)
}

func (b *builder) convertNote(n *note) *doc.Note {
	if n.converted == nil && !b.muted {
		citing := b.source
		own := *n.source
		own.leafEnd, own.hideUntil, own.muted, own.nesting = 0, 0, false, citing.nesting
		b.source, n.open = &own, true
		body, _ := b.capture(noFigures, func() { b.children(n.definition) })
		n.converted = &doc.Note{Node: b.at(n.definition.Pos()), Body: body}
		b.source, n.open = citing, false
	}
	return n.converted
}

func (b *builder) inlineNote(n *syntax.InlineNote) {
	if b.tooDeep(n.Pos()) {
		b.inlineChildren(n)
		return
	}
	body, _ := b.capture(noFigures, func() { b.inlineChildren(n) })
	b.add(&doc.NoteMark{Node: b.at(n.Pos()), Note: &doc.Note{Node: b.at(n.Pos()), Body: body}})
}
