package convert

import (
	"cmp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// kramdownLine applies a run of attribute lines to their block, and returns the last node that it took.
func (w *walker) kramdownLine(n *syntax.KramdownLine) ast.Node {
	var attrs attr.List
	var last ast.Node
	for next, ok := n, true; ok && (next == n || !next.Leads); next, ok = next.NextSibling().(*syntax.KramdownLine) {
		attrs, last = append(attrs, next.Attrs...), next
	}
	if len(attrs) == 0 || attrs.Has("toc") {
		return last
	}
	if next := last.NextSibling(); n.Leads {
		if _, isLine := next.(*syntax.KramdownLine); next == nil || isLine {
			w.Tree.Anchor(attrs)
			return last
		}
		w.In.Reach(start(next))
		last = w.block(next, start(next))
		w.Tree.EndParagraph()
	}
	if !w.Tree.ClaimAttrs(attrs) {
		w.decorateKramdown(attrs)
	}
	return last
}

// decorateKramdown adds to the usual meanings of attributes those that Jekyll's themes give them.
func (w *walker) decorateKramdown(attrs attr.List) {
	w.Tree.Flush()
	switch block := w.Tree.Last().(type) {
	case *doc.Heading:
		if attrs.HasClass("no_toc") { // it concerns only the page's own list
			w.Shape.KeepFromPageContents(block)
			attrs = slices.DeleteFunc(attrs, func(a attr.Attr) bool { return a.Value == "no_toc" })
		}
	case *doc.Paragraph:
		if attrs.HasClass("label", "badge") {
			block.Inlines = []doc.Inline{&doc.Span{Node: block.Node, Kind: doc.Styled, Value: "badge", Inlines: block.Inlines}}
		}
	}
	if !w.siteCallout(attrs) {
		w.Shape.DecorateLast(attrs)
	}
}

// siteCallout makes a callout of the last block, if one of its classes is a callout that the site
// declares. With "-title" after the class, the first paragraph is the title.
func (w *walker) siteCallout(attrs attr.List) bool {
	block := w.Tree.Last()
	if tree.StandsAlone(block) {
		return false
	}
	for _, class := range attrs.Classes() {
		name, hasOwnTitle := strings.CutSuffix(class, "-title")
		declared := w.Options.Callouts.Get(name)
		if declared == nil && (!hasOwnTitle || !w.Shape.IsCallout(name)) {
			continue
		}
		node := *block.Common()
		kind := cmp.Or(w.Profile.NearestCallout(name), calloutOfColour(declared.Get("color").String()))
		env := &doc.Env{BlockNode: node, Name: kind, Body: []doc.Block{block}}
		if quote, ok := block.(*doc.Env); ok && quote.Name == "quote" {
			env.Body = quote.Body
		} else {
			block.Common().Joined, block.Common().ID = false, ""
		}
		if title := declared.Get("title").String(); title != "" {
			env.Title = line.Words(title, node.Node)
		}
		if hasOwnTitle && len(env.Body) > 1 {
			env.Title, env.Body = tree.Flatten(env.Body[:1]), env.Body[1:]
		}
		env.NoTitle, env.ID = env.Title == nil, cmp.Or(attrs.Get("id"), node.ID)
		w.Tree.ReplaceLast(env)
		return true
	}
	return false
}

func calloutOfColour(colour string) string {
	switch colour {
	case "green":
		return "tip"
	case "yellow":
		return "warning"
	case "red":
		return "caution"
	case "purple":
		return "important"
	}
	return "note"
}

// kramdownContents puts the page's own contents in place of a list. A heading just above it only
// names that list, and would else stand in the book's contents once for every page.
func (w *walker) kramdownContents(offset int) {
	const deepest = 6
	if h, ok := w.Tree.Last().(*doc.Heading); ok && h.Level > 1 {
		h.Unlisted, h.Unnumbered = true, true
	}
	w.Shape.PageContents(offset, deepest)
}
