package convert

import (
	"strconv"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// children adds the blocks within one of goldmark's nodes.
func (b *builder) children(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		offset := start(n)
		if n.PreviousSibling() != nil && syntax.FollowsBlankLine(b.Bytes, offset) {
			b.parted = true
		}
		b.reach(offset)
		n = b.block(n, offset)
		if next := n.NextSibling(); b.runsOn(n, next) {
			b.write("\n", start(next)-1)
		} else {
			b.endParagraph()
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
func (b *builder) runsOn(n, next ast.Node) bool {
	_, isTag := n.(*syntax.TagLine)
	_, tagNext := next.(*syntax.TagLine)
	return (isTag && (tagNext || ast.IsParagraph(next)) || tagNext && ast.IsParagraph(n)) &&
		!syntax.FollowsBlankLine(b.Bytes, start(next))
}

// block adds a node, and returns the last of its siblings that it took.
func (b *builder) block(node ast.Node, offset int) ast.Node {
	switch n := node.(type) {
	case *ast.Paragraph:
		b.leaf(n)
	case *ast.Heading:
		b.within(b.openHeading("", offset, n.Level, nil), func() { b.headingText(n) })
	case *ast.CodeBlock:
		b.codeBlock(n)
	case *ast.List:
		b.list(n)
	case *ast.Blockquote:
		b.quotation(n)
	case *ast.ThematicBreak:
		b.put(&doc.Rule{BlockNode: b.blockAt(offset)})
	case *ast.HTMLBlock:
		b.htmlBlock(n)
	case *syntax.Table:
		b.pipeTable(n)
	case *syntax.Definition:
		return b.definitions(n, offset)
	case *syntax.Container:
		b.container(n)
	case *syntax.Display:
		b.equation(n.Formula)
	case *syntax.AttributeLine:
		if !b.claimAttrs(n.Attrs) {
			b.decorateLast(n.Attrs)
		}
	case *syntax.PageBreak:
		b.pageBreak(offset)
	case *syntax.Contents:
		b.put(&doc.Contents{BlockNode: b.blockAt(offset)})
	case *syntax.TagLine:
		for i, tag := range n.Tags {
			if i > 0 && n.Tags[i-1].End < tag.Start && !b.in(preformatted) {
				b.write(" ", tag.Start-1)
			}
			b.tag(tag)
		}
		b.children(n)
	case *syntax.Indented:
		b.children(n)
	case *syntax.Module:
		b.bind(n.Bindings)
	case *syntax.Unread:
		b.reportOnce(diag.Message{Code: diag.PluginNotRun, Pos: b.pos(offset), Text: n.Warning})
		b.put(&doc.Code{BlockNode: b.blockAt(offset), Text: string(n.Text)})
	}
	return node
}

func (b *builder) headingText(n *ast.Heading) {
	if lines := n.Source(); len(lines) == 1 && b.features.Has(syntax.PythonMarkdown) {
		if name, isPlugin := strings.CutPrefix(lines[0].Str(b.Bytes), "::: "); isPlugin {
			b.reportOnce(diag.Message{Code: diag.PluginNotRun, Pos: b.pos(lines[0].Start), Text: syntax.PluginWarning})
			b.styled(doc.InlineCode, name, lines[0].Stop-len(name))
			return
		}
	}
	b.leaf(n)
}

func (b *builder) pageBreak(offset int) { b.put(&doc.PageBreak{BlockNode: b.blockAt(offset)}) }

func (b *builder) equation(f syntax.Formula) {
	equation := &doc.Equation{BlockNode: b.blockAt(f.Offset), TeX: f.TeX}
	equation.ID = f.Attrs.Get("id")
	b.put(equation)
}

func (b *builder) openHeading(tag string, offset, level int, attrs attr.List) *frame {
	f := b.open(tag, offset, func(f *frame, body []doc.Block) {
		h := &doc.Heading{BlockNode: f.node, Level: level, Inlines: flatten(body)}
		if b.headingTexts == nil {
			b.headingTexts = map[*doc.Heading]string{}
		}
		b.headingTexts[h], b.slugged = string(b.heading), false
		b.decorate(h, append(attrs, f.attrs...))
		b.put(h)
	})
	f.mode |= oneLine | noFigures
	b.heading, b.slugged = b.heading[:0], true
	return f
}

// openList starts a list. What stands in it outside any item joins the item before.
func (b *builder) openList(tag string, offset int, list *doc.Env) *frame {
	f := b.open(tag, offset, func(f *frame, body []doc.Block) {
		list.BlockNode = f.node
		for _, block := range body {
			if _, isItem := block.(*doc.Item); isItem {
				list.Body = append(list.Body, block)
			} else if len(list.Body) == 0 {
				b.put(block)
			} else {
				item := list.Body[len(list.Body)-1].(*doc.Item)
				block.Common().Joined = block.Common().Joined && len(item.Body) > 0
				item.Body = append(item.Body, block)
			}
		}
		if len(list.Body) > 0 {
			b.put(list)
		}
	})
	f.role = listRole
	return f
}

func (b *builder) openItem(tag string, offset int, item *doc.Item) *frame {
	f := b.open(tag, offset, func(f *frame, body []doc.Block) {
		item.BlockNode, item.Body = f.node, body
		b.decorate(item, f.attrs)
		b.put(item)
	})
	f.role = itemRole
	return f
}

func (b *builder) list(n *ast.List) {
	list := &doc.Env{Name: "itemize", Tight: n.IsTight}
	f := b.openList("", n.Pos(), list)
	if n.IsOrdered() {
		if list.Name = "enumerate"; n.Start != 1 {
			f.node.Keys = []doc.Key{{Name: "start", Value: strconv.Itoa(n.Start), Pos: f.node.Pos}}
		}
	}
	if n.IsTight {
		f.mode |= noFigures
	}
	b.within(f, func() {
		for item := n.FirstChild(); item != nil; item = item.NextSibling() {
			task := syntax.TaskOf(item.(*ast.ListItem))
			b.within(b.openItem("", item.Pos(), &doc.Item{Task: task}), func() { b.children(item) })
		}
	})
}

// definitions makes one list of a run of definitions, and returns the last of them.
func (b *builder) definitions(first *syntax.Definition, offset int) ast.Node {
	list, last := &doc.Env{Name: "description", Tight: true}, first
	b.within(b.openList("", offset, list), func() {
		for n, ok := first, true; ok; n, ok = n.NextSibling().(*syntax.Definition) {
			last, list.Tight = n, list.Tight && !syntax.FollowsBlankLine(b.Bytes, n.Pos())
			b.definition(n)
		}
	})
	return last
}

func (b *builder) definition(n *syntax.Definition) {
	for child := range n.Children() {
		if term, ok := child.(*syntax.Title); ok {
			item := &doc.Item{BlockNode: b.blockAt(term.Pos())}
			var attrs attr.List
			item.Label, attrs = b.phrase(func() { b.leaf(term) })
			b.decorate(item, attrs)
			b.put(item)
		}
	}
	if b.last() == nil {
		b.put(&doc.Item{BlockNode: b.blockAt(n.Pos())})
	}
	// The list gives these blocks to its last item.
	b.parted = true
	b.within(b.open("", n.Pos(), b.unwrap), func() { b.children(n) })
}

// titleOf returns the content of a node's first child, if that is a Title.
func (b *builder) titleOf(n ast.Node) []doc.Inline {
	title, ok := n.FirstChild().(*syntax.Title)
	if !ok {
		return nil
	}
	inlines, _ := b.phrase(func() { b.leaf(title) })
	return inlines
}

func (b *builder) quotation(n *ast.Blockquote) {
	env := &doc.Env{Name: "quote"}
	if alert, ok := n.FirstChild().(*syntax.Alert); ok {
		env = callout(alert.Name, b.titleOf(alert), b.at(alert.Pos()))
	}
	b.within(b.openEnv("", n.Pos(), env), func() { b.children(n) })
}

func (b *builder) openEnv(tag string, offset int, env *doc.Env) *frame {
	f := b.open(tag, offset, func(f *frame, body []doc.Block) {
		env.BlockNode, env.Body = f.node, body
		if f.title != nil {
			env.Title = f.title
		}
		b.put(env)
	})
	if env.Name == "center" || strings.HasPrefix(env.Name, "flush") {
		f.mode |= noFigures
	}
	return f
}

func (b *builder) pipeTable(n *syntax.Table) {
	table := &doc.Table{BlockNode: b.blockAt(n.Pos()), HeadRows: 1, Rows: make([]doc.Row, len(n.Widths))}
	next := n.FirstChild()
	for r, width := range n.Widths {
		cells := make([]doc.Cell, width)
		for c := range cells {
			cell := next.(*syntax.Cell)
			cells[c] = doc.Cell{Node: b.at(cell.Pos()), Header: r == 0, Align: n.Aligns[c]}
			cells[c].Body, _ = b.capture(tableCell|noFigures, func() { b.leaf(cell) })
			next = cell.NextSibling()
		}
		table.Rows[r].Cells = cells
	}
	// A pipe table must have a header, so an empty one is how authors ask for none.
	if len(table.Rows) > 1 && isEmptyRow(table.Rows[0]) {
		table.Rows, table.HeadRows = table.Rows[1:], 0
	}
	if caption := n.Caption(); caption != nil {
		var attrs attr.List
		table.Caption, attrs = b.phrase(func() { b.leaf(caption) })
		b.decorate(table, attrs)
	}
	b.put(table)
}

func isEmptyRow(row doc.Row) bool {
	for _, cell := range row.Cells {
		if len(cell.Body) > 0 {
			return false
		}
	}
	return true
}
