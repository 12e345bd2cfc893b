// Package notes pairs the marks of footnotes with their definitions.
package notes

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// Notes holds the footnotes of the sources that are open.
type Notes struct {
	*draft.Draft
	read  func(*syntax.NoteDefinition)
	scope *scope
}

// scope is the definitions of one source. Those of the sources around it can be cited too.
type scope struct {
	source  input.Source
	byLabel map[string]*note
	outer   *scope
}

// note is converted where it is first cited.
type note struct {
	definition *syntax.NoteDefinition
	scope      *scope
	converted  *doc.Note
	open       bool // it is being converted
}

// New returns notes whose content is added by read.
func New(d *draft.Draft, read func(*syntax.NoteDefinition)) *Notes {
	return &Notes{Draft: d, read: read}
}

func key(label string) string { return syntax.Label([]byte(label)) }

// Within defines the notes of the current source while read runs, and then reports the uncited.
func (n *Notes) Within(definitions []*syntax.NoteDefinition, read func()) {
	own := &scope{source: n.In.Source, outer: n.scope}
	if len(definitions) > 0 {
		own.byLabel = make(map[string]*note, len(definitions))
	}
	for _, d := range definitions {
		if label := key(d.Label); own.byLabel[label] == nil {
			own.byLabel[label] = &note{definition: d, scope: own}
		}
	}
	n.scope = own
	read()
	n.scope = own.outer

	for _, d := range definitions {
		at := n.In.Pos(d.Pos())
		switch first := own.byLabel[key(d.Label)]; {
		case first.definition != d:
			n.Log.Add(diag.BadFootnote.Warningf(at, "footnote %q is defined twice, and only the first is printed", d.Label))
		case first.converted == nil:
			n.Log.Add(diag.BadFootnote.Warningf(at, "footnote %q is never cited, so it is not printed", d.Label).
				WithHint("cite it with [^%s]", d.Label))
		}
	}
}

// Cite adds a note's mark or, if it cannot, the mark's own text.
func (n *Notes) Cite(mark *syntax.NoteMark) {
	offset, label := mark.Pos(), mark.Label
	switch cited := n.find(label); {
	case cited == nil:
		// With no notes around, [^a-z] is more likely a pattern than a mistake.
		if len(n.scope.byLabel) > 0 || strings.Trim(label, "0123456789") == "" {
			n.Log.Add(diag.BadFootnote.Warningf(n.In.Pos(offset), "footnote %q is not defined", label).
				WithHint("define it with a line that starts [^%s]:", label))
		}
	case cited.open:
		n.Log.Add(diag.BadFootnote.Warningf(n.In.Pos(offset), "footnote %q cites itself", label))
	case cited.converted != nil || !n.Tree.TooDeep(offset):
		if cited.converted == nil && !n.In.Muted {
			n.convert(cited)
		}
		n.Line.Add(&doc.NoteMark{Node: n.In.At(offset), Note: cited.converted})
		return
	}
	n.Line.WriteMarkdown(offset, offset+len(label)+len("[^]"))
}

func (n *Notes) find(label string) *note {
	label = key(label)
	for s := n.scope; s != nil; s = s.outer {
		if found := s.byLabel[label]; found != nil {
			return found
		}
	}
	return nil
}

func (n *Notes) convert(cited *note) {
	citing := n.scope
	n.scope, cited.open = cited.scope, true
	n.In.Revisit(cited.scope.source, func() {
		body, _ := n.Tree.Capture(tree.NoFigures, func() { n.read(cited.definition) })
		cited.converted = &doc.Note{Node: n.In.At(cited.definition.Pos()), Body: body}
	})
	n.scope, cited.open = citing, false
}

// InPlace adds a note whose content fill adds.
func (n *Notes) InPlace(offset int, fill func()) {
	if n.Tree.TooDeep(offset) {
		fill()
		return
	}
	at := n.In.At(offset)
	body, _ := n.Tree.Capture(tree.NoFigures, fill)
	n.Line.Add(&doc.NoteMark{Node: at, Note: &doc.Note{Node: at, Body: body}})
}
