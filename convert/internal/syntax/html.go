package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// htmlBlocks keeps an HTML block going over the blank lines in a comment, which would otherwise
// come to light. In MDX the only such block is a comment.
type htmlBlocks struct {
	parser.BlockParser
	p          *Parser
	commentEnd int
	openDivs   int
	gapEnd     int // of the blank lines that the block is known to go on after
}

func (h *htmlBlocks) Open(parent ast.Node, r text.Reader, pc parser.Context) (ast.Node, parser.State) {
	l := peek(r, pc)
	if h.p.features.Has(dialect.MDX) && !hasPrefix(l.text, "<!--") {
		return decline()
	}
	if h.p.features.Has(dialect.MDX|dialect.MarkdownInHTML) && startsWithInlineHTML(l.text) {
		return decline()
	}
	n, state := h.BlockParser.Open(parent, r, pc)
	if n != nil {
		h.commentEnd, h.gapEnd, h.openDivs = 0, 0, 0
		h.countDivs(l)
		h.findComment(l)
	}
	return n, state
}

// startsWithInlineHTML reports whether a line starts with a comment and goes on, or with a tag that
// belongs in a paragraph. Python-Markdown reads Markdown after both.
func startsWithInlineHTML(text []byte) bool {
	if hasPrefix(text, "<!--") {
		_, after, _ := bytes.Cut(text, []byte("-->"))
		return len(after) > 0 && !hasPrefix(bytes.TrimSpace(after), "<")
	}
	switch string(text[min(1, len(text)):][:span(text[min(1, len(text)):], isElementNameByte)]) {
	case "small", "span", "b", "i", "em", "strong", "sub", "sup", "br", "img":
		return true
	}
	return false
}

func (h *htmlBlocks) Continue(n ast.Node, r text.Reader, pc parser.Context) parser.State {
	l := peek(r, pc)
	if len(l.text) == 0 && l.start < h.commentEnd {
		return parser.Continue | parser.NoChildren
	}
	if n.(*ast.HTMLBlock).HTMLBlockKind >= ast.HTMLBlockKind6 {
		if len(l.text) == 0 && h.p.features.Has(dialect.Kramdown) && h.goesOn(l.start) {
			return parser.Continue | parser.NoChildren
		}
		if h.endsAtAttributes(l) || h.endsAtTag(l) {
			return parser.Close
		}
		h.findComment(l)
		h.countDivs(l)
	}
	return h.BlockParser.Continue(n, r, pc)
}

// endsAtTag reports whether a line starts with a template's tag, or with kramdown's markup, either
// of which is read before any HTML is.
func (h *htmlBlocks) endsAtTag(l line) bool {
	switch features := h.p.features; {
	case l.start < h.commentEnd:
		return false
	case features.Has(dialect.TemplateTags) && hasPrefix(l.text, "{%"):
		return !h.p.IsShown(l.start)
	case features.Has(dialect.Kramdown) && h.openDivs <= 0 && hasPrefix(l.text, "```"):
		return true
	case features.Has(dialect.Kramdown):
		return hasPrefix(l.text, "{:") || hasPrefix(l.text, "<") && bytes.Contains(l.text, []byte(" markdown="))
	}
	return false
}

// endsAtAttributes reports whether a line holds the attributes of the element that ends above it.
func (h *htmlBlocks) endsAtAttributes(l line) bool {
	if !h.p.features.Has(dialect.Attributes) || l.start < h.commentEnd || h.p.attributeLine(l) == nil {
		return false
	}
	above := h.p.src[:max(0, bytes.LastIndexByte(h.p.src[:l.start], '\n'))]
	above = above[bytes.LastIndexByte(above, '\n')+1:]
	lastTag := above[bytes.LastIndexByte(above, '<')+1:]
	return bytes.HasSuffix(bytes.TrimSpace(lastTag), []byte(">")) && bytes.IndexByte(lastTag, '/') >= 0
}

func (h *htmlBlocks) findComment(l line) {
	h.findDiagram(l)
	if i := bytes.LastIndex(l.text, []byte("<!--")); i >= 0 && l.start+i >= h.commentEnd {
		h.commentEnd = h.p.find("-->", l.start+i+len("<!"), len(h.p.src))
	}
}
