package convert

import (
	"strconv"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// children adds the blocks within one of goldmark's nodes.
func (w *walker) children(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		offset := start(n)
		if n.PreviousSibling() != nil && syntax.FollowsBlankLine(w.In.Bytes, offset) {
			w.Tree.Part()
		}
		w.In.Reach(offset)
		n = w.block(n, offset)
		if next := n.NextSibling(); w.runsOn(n, next) {
			w.Line.Write("\n", start(next)-1)
		} else {
			w.Tree.EndParagraph()
		}
	}
}

func start(n ast.Node) int {
	if p, ok := n.(*ast.Paragraph); ok && len(p.Source()) > 0 {
		return p.Source()[0].Start
	}
	if _, ok := n.(*syntax.Definition); ok && n.HasChildren() {
		return min(n.Pos(), start(n.FirstChild()))
	}
	return n.Pos()
}

// runsOn reports whether a paragraph goes on from one node to the next, because a tag only
// happens to have a line to itself.
func (w *walker) runsOn(n, next ast.Node) bool {
	_, isTag := n.(*syntax.TagLine)
	_, tagNext := next.(*syntax.TagLine)
	return (isTag && (tagNext || ast.IsParagraph(next)) || tagNext && ast.IsParagraph(n)) &&
		!syntax.FollowsBlankLine(w.In.Bytes, start(next))
}

// block adds a node, and returns the last of its siblings that it took.
func (w *walker) block(node ast.Node, offset int) ast.Node {
	switch n := node.(type) {
	case *ast.Paragraph:
		w.leaf(n)
	case *ast.Heading:
		if w.notebook.embedded == 0 {
			w.notebook.level = n.Level
		}
		w.divide(n)
		f := w.Shape.OpenHeading("", offset, n.Level, nil)
		w.Shape.SetLang(f, trailingAttributes(n)) // now, for the sake of its quotation marks
		w.Tree.Within(f, func() { w.headingText(n) })
		if w.Profile.Features.Has(dialect.IndexHelpers) {
			w.indexChapter(n)
		}
	case *ast.CodeBlock:
		w.codeBlock(n)
	case *ast.List:
		w.list(n)
	case *ast.Blockquote:
		w.quotation(n)
	case *ast.ThematicBreak:
		w.Shape.Rule(offset)
	case *ast.HTMLBlock:
		w.html.Block(n.Value.Segments(), n.Pos())
	case *syntax.Table:
		w.table(n)
	case *syntax.MarkedItem:
		return w.markedList(n)
	case *syntax.LineBlock:
		w.lineBlock(n)
	case *syntax.ListingCaption:
		w.listingCaption(n)
	case *syntax.Metadata:
		w.lateMetadata(n)
	case *syntax.TeXBlock:
		w.tex.Read(string(n.Text), offset)
	case *syntax.Definition:
		return w.definitions(n, offset)
	case *syntax.Container:
		w.container(n)
	case *syntax.Snippet:
		w.snippet(n)
	case *syntax.Directive:
		w.directives.Directive(n, func() { w.children(n) })
	case *syntax.Target:
		return w.labelled(n)
	case *syntax.Field:
		return w.fields(n)
	case *syntax.Display:
		w.tex.Define(n.TeX)
		w.Shape.Equation(n.Formula)
	case *syntax.AttributeLine:
		if !w.Tree.ClaimAttrs(n.Attrs) {
			w.Shape.DecorateLast(n.Attrs)
		}
	case *syntax.KramdownLine:
		return w.kramdownLine(n)
	case *syntax.BlockIDLine:
		w.blockIDLine(n)
	case *syntax.PageBreak:
		w.Shape.PageBreak(offset)
	case *syntax.Contents:
		w.Tree.Put(&doc.Contents{BlockNode: w.Tree.BlockAt(offset), Whole: n.Whole})
	case *syntax.TagLine:
		w.tagLine(n)
	case *syntax.Indented:
		w.children(n)
	case *syntax.Module:
		w.components.Bind(n.Bindings)
	case *syntax.APIDirective:
		w.apiEntry(n.Name, offset)
	}
	return node
}

func (w *walker) tagLine(n *syntax.TagLine) {
	for i, tag := range n.Tags {
		if i > 0 && n.Tags[i-1].End < tag.Start && !w.Tree.Preformatted() {
			w.Line.Write(" ", tag.Start-1)
		}
		w.html.Tag(tag)
	}
	w.children(n)
}

func (w *walker) headingText(n *ast.Heading) {
	if lines := n.Source(); len(lines) == 1 && w.Profile.Features.Has(dialect.APIDirectives) {
		if name := syntax.APIName(lines[0].Bytes(w.In.Bytes)); name != "" {
			w.apiEntry(name, lines[0].Start)
			return
		}
	}
	w.leaf(n)
}

// apiEntry stands in for the reference that a plugin would write, under the ID that it would give.
func (w *walker) apiEntry(name string, offset int) {
	const absent = "a plugin such as mkdocstrings would write a reference here; only the name is printed"
	w.Log.Unrun(diag.PluginNotRun.Warningf(w.In.Pos(offset), absent))
	w.Line.Add(&doc.Anchor{Node: w.In.At(offset), ID: name})
	w.Line.Styled(doc.InlineCode, name, offset)
}

func (w *walker) list(n *ast.List) {
	if syntax.AsksForContents(n) {
		w.kramdownContents(n.Pos())
		return
	}
	list := &doc.Env{Name: "itemize", Tight: n.IsTight}
	f := w.Shape.OpenList("", n.Pos(), list)
	if n.IsOrdered() {
		if list.Name = "enumerate"; n.Start != 1 {
			f.Node.Keys = []doc.Key{{Name: "start", Value: strconv.Itoa(n.Start), Pos: f.Node.Pos}}
		}
	}
	if n.IsTight {
		f.Mode |= tree.NoFigures
	}
	w.Tree.Within(f, func() {
		for item := n.FirstChild(); item != nil; item = item.NextSibling() {
			task := syntax.TaskOf(item.(*ast.ListItem))
			w.Tree.Within(w.Shape.OpenItem("", item.Pos(), &doc.Item{Task: task}), func() { w.children(item) })
		}
	})
}

// definitions makes one list of a run of definitions, and returns the last of them.
func (w *walker) definitions(first *syntax.Definition, offset int) ast.Node {
	list, last := &doc.Env{Name: "description", Tight: true}, first
	w.Tree.Within(w.Shape.OpenList("", offset, list), func() {
		for n, ok := first, true; ok; n, ok = n.NextSibling().(*syntax.Definition) {
			last = n
			list.Tight = list.Tight && !syntax.FollowsBlankLine(w.In.Bytes, n.Pos())
			w.definition(n)
		}
	})
	return last
}

func (w *walker) definition(n *syntax.Definition) {
	for child := range n.Children() {
		if term, ok := child.(*syntax.Title); ok {
			item := &doc.Item{BlockNode: w.Tree.BlockAt(term.Pos())}
			var attrs attr.List
			item.Label, attrs = w.Tree.Phrase(func() { w.leaf(term) })
			w.Shape.Decorate(item, attrs)
			w.Tree.Put(item)
		}
	}
	if w.Tree.Last() == nil {
		w.Tree.Put(&doc.Item{BlockNode: w.Tree.BlockAt(n.Pos())})
	}
	// The list gives these blocks to its last item.
	w.Tree.Part()
	w.Tree.Within(w.Tree.OpenPlain("", n.Pos()), func() { w.children(n) })
}

// titleOf returns the content of a node's first child, if that is a Title.
func (w *walker) titleOf(n ast.Node) []doc.Inline {
	title, ok := n.FirstChild().(*syntax.Title)
	if !ok {
		return nil
	}
	inlines, _ := w.Tree.Phrase(func() { w.leaf(title) })
	return inlines
}

func (w *walker) quotation(n *ast.Blockquote) {
	env := &doc.Env{Name: "quote"}
	if alert, ok := n.FirstChild().(*syntax.Alert); ok {
		env = w.Shape.Callout(alert.Name, w.titleOf(alert), w.In.At(alert.Pos()))
	}
	w.Tree.Within(w.Shape.OpenEnv("", n.Pos(), env), func() { w.children(n) })
}
