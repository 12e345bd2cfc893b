package syntax

import (
	"bytes"
	"slices"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// KramdownLine is {: attributes} on a line of its own. It belongs to the block above it, or to the
// next one if it Leads.
type KramdownLine struct {
	block
	Attrs attr.List
	Leads bool

	end int // of a comment
}

// KramdownSpan is {: attributes} within a line. It belongs to the span before it.
type KramdownSpan struct {
	inline
	Attrs attr.List
}

// kramdownList reads what starts with "{:" in a text: attributes, the definition of a set of them,
// or either tag of an extension. Only the first gives any. It returns a length of 0 for anything else.
func kramdownList(text []byte, offset int) (attrs attr.List, length int) {
	const longest = 1024
	text = text[:min(len(text), longest)]
	end := bytes.IndexByte(text, '}')
	if !hasPrefix(text, "{:") || end < 0 {
		return nil, 0
	}
	inside := text[len("{:"):end]
	name := span(inside, isNameByte)
	if hasPrefix(inside, ":") || hasPrefix(inside, "/") || name > 0 && byteAt(inside, name) == ':' {
		return nil, end + 1
	}
	for _, a := range attr.Fields(inside, offset+len("{:")) {
		// ".a.b#c" needs no spaces.
		if a.Name == "class" || a.Name == "id" {
			attrs = append(attrs, splitShorthand(a)...)
		} else {
			attrs = append(attrs, a)
		}
	}
	return attrs, end + 1
}

func splitShorthand(a attr.Attr) attr.List {
	var attrs attr.List
	for a.Name == "class" {
		next := bytes.IndexAny([]byte(a.Value), ".#")
		if next < 0 {
			break
		}
		attrs = append(attrs, attr.Attr{Name: a.Name, Value: a.Value[:next], Offset: a.Offset})
		if a.Value[next] == '#' {
			a.Name = "id"
		}
		a.Value = a.Value[next+1:]
	}
	return append(attrs, a)
}

const kramdownComment = "{::comment}"

// commentEnd returns the offset after the closer of the comment that opens at an offset, or -1.
func (p *Parser) commentEnd(at, limit int) int {
	closer := p.find("{:/", at, limit)
	if closer < 0 {
		return -1
	}
	if _, length := kramdownList(p.src[closer:limit], closer); length > 0 {
		return closer + length
	}
	return -1
}

func (p *Parser) kramdownRule() blockRule {
	return blockRule{
		triggers: "{^",
		open: func(parent ast.Node, l line) (ast.Node, parser.State) {
			n := &KramdownLine{Leads: !parent.HasChildren() || FollowsBlankLine(p.src, l.start)}
			if hasPrefix(l.text, kramdownComment) {
				if n.end = p.commentEnd(l.start, len(p.src)); n.end < 0 || !util.IsBlank(restOfLine(p.src, n.end)) {
					return decline()
				}
			} else if string(l.text) != "^" { // which only ends the block above
				var length int
				if n.Attrs, length = kramdownList(l.text, l.start); length < len(l.text) {
					return decline()
				}
			}
			l.consume()
			return place(n, l.start), parser.NoChildren
		},
		next: func(n ast.Node, l line) parser.State {
			if l.start >= n.(*KramdownLine).end {
				return parser.Close
			}
			l.consume()
			return parser.Continue | parser.NoChildren
		},
	}
}

// parseKramdownSpan takes what the usual rule for attributes has left. Within words, braces are text.
func (p *Parser) parseKramdownSpan(c cursor) ast.Node {
	attrs, length := kramdownList(c.rest, c.at)
	_, afterText := c.textBefore()
	isTag := hasPrefix(c.rest, "{::") || hasPrefix(c.rest, "{:/")
	isNamed := len(attrs) > 0 && !attrs[0].Bare
	if length == 0 || !isTag && (!isNamed || len(afterText) > 0 && !attrs.Has("class") && !attrs.Has("id")) {
		return nil
	}
	end := c.at + length
	if hasPrefix(c.rest, kramdownComment) {
		end = max(end, p.commentEnd(c.at, c.limit()))
	}
	c.advanceTo(end)
	return place(&KramdownSpan{Attrs: attrs}, c.at)
}

// AsksForContents reports whether a list is the one that {:toc} replaces.
func AsksForContents(list *ast.List) bool {
	asks := func(n ast.Node) bool {
		line, ok := n.(*KramdownLine)
		return ok && line.Attrs.Has("toc")
	}
	return asks(list.NextSibling()) || list.HasChildren() && asks(list.LastChild().LastChild())
}

// takeBareTable reads a table of kramdown, which needs no header and may have rules between its rows.
func (p *Parser) takeBareTable(n *ast.Paragraph) {
	lines := n.Source()
	if slices.ContainsFunc(lines, func(l text.Segment) bool { return byteAt(util.TrimLeftSpace(l.Bytes(p.src)), 0) != '|' }) {
		return
	}
	isRule := func(l text.Segment) bool {
		rule := l.Bytes(p.src)
		hasStroke := bytes.Contains(rule, []byte("--")) || bytes.Contains(rule, []byte("=="))
		return hasStroke && len(bytes.Trim(rule, "|-=+: \t\n")) == 0
	}
	rows := slices.DeleteFunc(slices.Clone(lines), isRule)
	isUsual := len(lines) > 1 && len(rows) >= len(lines)-1 && p.alignments(lines[1]) != nil
	if len(rows) == 0 || isUsual {
		return
	}
	table := place(&Table{}, lines[0].Start)
	table.SetBlankPreviousLines(n.HasBlankPreviousLines())
	if second := slices.Index(lines, rows[0]) + 1; second < len(lines)-1 && isRule(lines[second]) {
		table.Aligns = p.alignments(lines[second])
	} else {
		table.Widths = []int{0} // an empty header stands for none
	}
	for _, row := range rows {
		missing := len(p.cells(nil, row, true)) - len(table.Aligns)
		table.Aligns = append(table.Aligns, make([]doc.Align, max(0, missing))...)
	}
	p.addRows(table, rows)
	n.Parent().InsertAfter(n, table)
	n.Parent().RemoveChild(n)
}
