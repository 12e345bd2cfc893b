package convert

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// labelled adds the block after a run of labels, and returns the last node that it took.
func (w *walker) labelled(first *syntax.Target) ast.Node {
	var labels []string
	last, next := ast.Node(first), ast.Node(first)
	for ; next != nil; last, next = next, next.NextSibling() {
		if target, ok := next.(*syntax.Target); ok {
			labels = append(labels, target.Label)
		} else if _, isAside := next.(*syntax.Aside); !isAside {
			break
		}
	}
	w.directives.Labelled(labels, first.Pos(), func() {
		if next != nil && !w.staysOpen(next) {
			last = w.block(next, start(next))
		}
	})
	return last
}

// staysOpen reports whether a node may start something that a later one ends.
func (w *walker) staysOpen(node ast.Node) bool {
	switch n := node.(type) {
	case *ast.HTMLBlock:
		return true
	case *syntax.Directive:
		return w.directives.IsGate(n)
	}
	return false
}

// fields makes one list of a run of fields, and returns the last of them.
func (w *walker) fields(first *syntax.Field) ast.Node {
	last := first
	w.Tree.Within(w.Shape.OpenList("", first.Pos(), &doc.Env{Name: "description", Tight: true}), func() {
		for n, ok := first, true; ok; n, ok = n.NextSibling().(*syntax.Field) {
			last = n
			w.Tree.Within(w.Shape.OpenItem("", n.Pos(), &doc.Item{Label: w.titleOf(n)}), func() { w.children(n) })
		}
	})
	return last
}

func (w *walker) substitution(n *syntax.Substitution) {
	isAlone := n.PreviousSibling() == nil && n.NextSibling() == nil && ast.IsParagraph(n.Parent()) && w.Line.IsEmpty()
	w.directives.Substitute(n.Expression, n.Pos(), isAlone, func() { w.Line.WriteMarkdown(n.Pos(), n.End) })
}

// labelLink adds a link that has no words, or whose words have a place for its target's number.
// It reports whether the link is such a one.
func (w *walker) labelLink(n *ast.Link, dest string) bool {
	words, title := strings.TrimPrefix(dest, "#"), doc.Mention
	if closer := n.Pos() + len("["); w.In.Bytes[closer] != ']' {
		first, isText := n.FirstChild().(*ast.Text)
		last, endsInText := n.LastChild().(*ast.Text)
		if !isText || !endsInText {
			return false
		}
		words, title = string(w.In.Bytes[first.Value.Index().Start:last.Value.Index().Stop]), doc.NumberMention
		if !doc.AsksForNumber(words) || strings.Contains(dest, "://") {
			return false
		}
	}
	w.Line.Mention(dest, title, words, n.Pos())
	return true
}

// autoLink adds <address>. One such as <project:#label> reads as the title of its target.
func (w *walker) autoLink(n *ast.AutoLink) {
	dest, words, title := n.Destination.Value(w.In.Bytes), n.Label.Value(w.In.Bytes), ""
	if rest, ok := strings.CutPrefix(dest, "project:"); ok && w.Profile.Features.Has(dialect.Roles) {
		words, title = strings.TrimPrefix(rest, "#"), doc.Mention
	}
	w.Line.Mention(dest, title, words, n.Pos())
}
