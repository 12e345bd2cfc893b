package syntax

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// shortestFence is the least number of characters in a fence.
const shortestFence = 3

// Container is a named block that holds other blocks, after its Title if it has one.
type Container struct {
	block
	Marker  byte // the character that opens it: one of : / ! ? =
	Name    string
	Attrs   attr.List
	NoTitle bool
	width   int  // of the fence, or of the body's indent
	fresh   bool // no line of the body has been seen
	closed  bool
}

// divRule reads "::: name", and Python-Markdown's "/// name | title".
func (p *Parser) divRule(marker string) blockRule {
	return blockRule{triggers: marker, open: p.openDiv, next: continueDiv, close: func(n ast.Node) {
		if !n.(*Container).closed {
			p.warn(diag.UnclosedMarkup, n.Pos(), "this block is never closed, so it runs to the end of what holds it",
				"close it with a line of "+strings.Repeat(marker, shortestFence))
		}
	}}
}

func (p *Parser) openDiv(_ ast.Node, l line) (ast.Node, parser.State) {
	marker := l.text[0]
	width := run(l.text, marker)
	if width < shortestFence {
		return decline()
	}
	n := place(&Container{Marker: marker, width: width, fresh: marker == '/'}, l.start)
	start := l.start + width + span(l.text[width:], isBlank)
	stop := max(start, l.start+len(bytes.TrimRight(l.text, ": \t")))
	if marker == '/' || stop > start && l.end()-stop < shortestFence {
		stop = l.end()
	}
	if !p.readDivHead(n, start, stop) {
		return decline()
	}
	l.consume()
	return n, parser.HasChildren
}

// readDivHead reads what follows the fence: a name, a title and attributes, each optional.
func (p *Parser) readDivHead(n *Container, start, stop int) bool {
	head := p.src[start:stop]
	name := span(head, func(c byte) bool { return isNameByte(c) || c == '*' })
	n.Name = string(head[:name])
	braced := span(head[min(1, len(head)):], isNameByte)
	if byteAt(head, 0) == '{' && braced > 0 && byteAt(head, 1+braced) == '}' {
		n.Name, name = string(head[1:1+braced]), braced+len("{}") // MyST
	}
	if next := byteAt(head, name); next > ' ' && next != '[' && next != '{' && next != '|' {
		return false
	}
	start += name
	if open := attributesAtEnd(p.src[start:stop]); open >= 0 {
		n.Attrs = attr.Fields(p.src[start+open:stop], start+open)
		stop = start + open
	}
	title := util.TrimRightSpace(p.src[start:stop])
	stop = start + len(title)
	start += span(title, isBlank)
	switch first := byteAt(p.src[:stop], start); {
	case first == '|' && n.Marker == '/':
		start++
		n.NoTitle = start == stop
	case stop-start >= 2 && first == '[' && p.src[stop-1] == ']',
		stop-start >= 2 && first == '"' && bytes.IndexByte(p.src[start+1:stop], '"') == stop-start-2:
		start, stop = start+1, stop-1
	}
	if start < stop {
		n.AppendChild(newTitle(p.src, start, stop))
	}
	return n.Name != "" || len(n.Attrs) > 0
}

// attributesAtEnd returns where the braces open that end b, or -1. Braces that belong to a title,
// as in $x^{2}$, do not count.
func attributesAtEnd(b []byte) int {
	if byteAt(b, len(b)-1) != '}' {
		return -1
	}
	open, quoted := -1, false
	for i, c := range b {
		switch {
		case c == '"' && open >= 0:
			quoted = !quoted
		case quoted:
		case c == '{' && (i == 0 || isBlank(b[i-1]) || b[i-1] == ']'):
			open = i
		case c == '}' && i < len(b)-1:
			open = -1
		}
	}
	return open
}

func continueDiv(node ast.Node, l line) parser.State {
	n := node.(*Container)
	if n.fresh {
		key, value, isOption := bytes.Cut(l.text, []byte(":"))
		if n.fresh = isOption && l.indent >= fullIndent && span(key, isNameByte) == len(key); n.fresh {
			n.Attrs = append(n.Attrs, attr.Attr{Name: string(key), Value: string(bytes.Trim(value, ` "'`)), Offset: l.start})
			l.consume()
		}
	}
	if width := run(l.text, n.Marker); width >= shortestFence && width == len(l.text) && !l.inVerbatim() && n.isClosedBy(l) {
		for inner := ast.Node(n); inner != nil; inner = inner.LastChild() {
			if div, ok := inner.(*Container); ok {
				div.closed = true
			}
		}
		l.consume()
		return parser.Close
	}
	return parser.Continue | parser.HasChildren
}

// isClosedBy decides which div a bare fence closes: the innermost, as in pandoc, unless the fence
// is longer than the inner ones and as long as this one, as in Docusaurus.
func (n *Container) isClosedBy(l line) bool {
	for _, open := range slices.Backward(l.pc.OpenedBlocks()) {
		inner, ok := open.Node.(*Container)
		switch {
		case inner == n:
			return true
		case ok && inner.Marker == n.Marker && (inner.width >= len(l.text) || n.width != len(l.text)):
			return false
		}
	}
	return true
}

// NewTab returns an empty tab whose label is the text of a heading, which it takes.
func NewTab(h *ast.Heading) *Container {
	title := place(&Title{}, h.Pos())
	title.SetSource(h.Source())
	for h.HasChildren() {
		child := h.FirstChild()
		h.RemoveChild(child)
		title.AppendChild(child)
	}
	tab := place(&Container{Marker: '=', Name: "tab"}, h.Pos())
	tab.AppendChild(title)
	return tab
}
