package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// goesOn reports whether more tags follow the blank line at an offset, within a div or so far
// indented that they would be taken for code. kramdown reads an element to its end.
func (h *htmlBlocks) goesOn(offset int) bool {
	if offset < h.gapEnd {
		return true
	}
	src := h.p.src
	h.gapEnd = offset + span(src[offset:], util.IsSpace)
	width, _ := util.IndentWidth(src[bytes.LastIndexByte(src[:h.gapEnd], '\n')+1:h.gapEnd], 0)
	return (width >= fullIndent || h.openDivs > 0) && byteAt(src, h.gapEnd) == '<'
}

func (h *htmlBlocks) countDivs(l line) {
	if h.p.features.Has(dialect.Kramdown) {
		h.openDivs += bytes.Count(l.text, []byte("<div")) - bytes.Count(l.text, []byte("</div"))
	}
}

// indentedHTMLRule keeps indented tags from being taken for code where the element around them holds no
// Markdown. A block of HTML ends at an element that does, so this is for what follows that one.
func (p *Parser) indentedHTMLRule() blockRule {
	return blockRule{
		triggers: "<",
		indented: true,
		open: func(parent ast.Node, l line) (ast.Node, parser.State) {
			if l.indent < fullIndent || l.inParagraph() || !p.endsInRawElement(parent) {
				return decline()
			}
			l.skip(0)
			return place(&Indented{}, l.start), parser.HasChildren
		},
		next: func(_ ast.Node, l line) parser.State {
			if _, inHTML := l.pc.LastOpenedBlock().Node.(*ast.HTMLBlock); inHTML {
				return parser.Continue | parser.HasChildren
			}
			return parser.Close
		},
	}
}

// endsInRawElement reports whether the children of a node leave a div or a section open, and the innermost
// has no attribute markdown.
func (p *Parser) endsInRawElement(parent ast.Node) bool {
	closed := 0
	for n := parent.LastChild(); n != nil && p.patience > 0; n = n.PreviousSibling() {
		var html []byte
		if end := htmlEnd(n); end > max(n.Pos(), 0) {
			html = p.src[n.Pos():end]
		}
		p.failed(len(html) + 1)
		for at := bytes.LastIndexByte(html, '<'); at >= 0; at = bytes.LastIndexByte(html[:at], '<') {
			switch tag := html[at:]; {
			case hasPrefix(tag, "</div") || hasPrefix(tag, "</section"):
				closed++
			case !hasPrefix(tag, "<div") && !hasPrefix(tag, "<section"):
			case closed > 0:
				closed--
			default:
				tag, _, _ = bytes.Cut(tag, []byte(">"))
				return !bytes.Contains(tag, []byte(" markdown"))
			}
		}
	}
	return false
}

// htmlEnd returns where a block ends that is made of tags, and 0 for any other.
func htmlEnd(node ast.Node) int {
	switch n := node.(type) {
	case *Indented:
		return htmlEnd(n.LastChild())
	case *TagLine:
		return n.end
	case *ast.HTMLBlock:
		if lines := n.Value.Segments(); len(lines) > 0 {
			return lines[len(lines)-1].Stop
		}
	}
	return 0
}
