package convert

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// markSpan acts on the attributes of a span that make it an entry of the index, or a label.
func (w *walker) markSpan(n *syntax.Span) {
	if label := n.Attrs.Get("label"); label != "" && w.Profile.Features.Has(dialect.RawTeX) {
		if formula, ok := n.FirstChild().(*syntax.Math); ok && formula.Display {
			formula.Attrs = append(formula.Attrs, attr.Attr{Name: "id", Value: label, Offset: n.Pos()})
		} else {
			w.tex.Label(label, n.Pos())
		}
	}
	if !n.Attrs.HasClass("index") || w.indexing {
		return
	}
	if entry := n.Attrs.First("entry"); entry.Value != "" {
		w.tex.Index(entry.Value, entry.Offset)
		return
	}
	w.indexing = true // the spans within are read twice, and so would be theirs
	words, _ := w.Tree.Phrase(func() { w.inlineChildren(n) })
	w.indexing = false
	w.indexMark(&doc.IndexMark{Node: w.In.At(n.Pos())}, words)
}

func (w *walker) indexMark(mark *doc.IndexMark, path ...[]doc.Inline) {
	for _, words := range path {
		if line.AnyVisible(words) {
			mark.Path = append(mark.Path, doc.IndexTerm{Inlines: words})
		}
	}
	if mark.Path != nil {
		w.Line.Add(mark)
	}
}

// indexHelper adds an entry of mdbook-indexing, whose configuration may move it.
func (w *walker) indexHelper(n *syntax.IndexHelper) {
	phrase := func(markdown string) []doc.Inline {
		inlines, _ := w.Tree.Phrase(func() { w.markdown(markdown, n.Offset) })
		return inlines
	}
	at, rules := w.In.At(n.Pos()), w.Options.IndexRules
	entry := strings.Join(strings.Fields(n.Text), " ")
	if other := rules.Get("see_instead", entry).String(); other != "" {
		w.indexMark(&doc.IndexMark{Node: at, See: phrase(other)}, phrase(entry))
		entry = other
	}
	w.indexMark(&doc.IndexMark{Node: at}, phrase(rules.Get("nest_under", entry).String()), phrase(entry))
	if !n.Hidden {
		w.Line.Within(line.Span{Pos: at.Pos, Kind: doc.Emphasis, Plain: !n.Italic}, func() { w.markdown(n.Text, n.Offset) })
	}
}

// indexChapter puts the index under the title "Index", if that is how a page starts.
func (w *walker) indexChapter(n *ast.Heading) {
	h, ok := w.Tree.Last().(*doc.Heading)
	if ok && n.PreviousSibling() == nil && doc.PlainText(h.Inlines) == "Index" {
		w.Tree.Put(&doc.Generated{BlockNode: w.Tree.BlockAt(n.Pos()), List: doc.Index})
	}
}
