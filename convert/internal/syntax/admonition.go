package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// admonitionRule reads `!!! tip "Title"`, `??? tip` and `=== "Tab"`, whose bodies are indented.
func (p *Parser) admonitionRule() blockRule {
	return blockRule{
		triggers: "!?=",
		open:     p.openAdmonition,
		next: func(node ast.Node, l line) parser.State {
			n := node.(*Container)
			if n.fresh && len(l.text) > 0 {
				// The first line of the body settles whether it is indented in full or by half.
				n.fresh = false
				if l.indent >= n.width-halfIndent {
					n.width = min(n.width, l.indent)
				}
			}
			return l.within(n.width, n.width)
		},
	}
}

func (p *Parser) openAdmonition(_ ast.Node, l line) (ast.Node, parser.State) {
	marker := l.text[0]
	if run(l.text, marker) != shortestFence {
		return decline()
	}
	at := shortestFence + span(l.text[shortestFence:], func(c byte) bool { return c == '+' || c == '!' })
	words, title, quoted := bytes.Cut(l.text[at:], []byte(`"`))
	names := strings.Fields(string(words))
	n := place(&Container{Marker: marker, width: l.indent + fullIndent, fresh: true}, l.start)
	switch {
	case quoted && !bytes.HasSuffix(title, []byte(`"`)):
		return decline()
	case marker == '=' && quoted && len(names) == 0:
		n.Name = "tab"
	case marker == '=':
		return decline()
	case len(names) == 0 && quoted:
		n.Name = "note"
	case len(names) == 0 || span([]byte(names[0]), isNameByte) < len(names[0]):
		return decline()
	case !quoted && !p.features.Has(dialect.PythonHabits) && !p.bodyFollows(l):
		return decline() // an exclamation
	default:
		n.Name = strings.ToLower(names[0])
	}
	switch rest := strings.Join(names[min(1, len(names)):], " "); {
	case quoted:
		n.NoTitle = len(title) == 1
		n.AppendChild(newTitle(p.src, l.end()-len(title), l.end()-1))
	case rest != "" && rest != "inline" && rest != "inline end" && rest != "annotate":
		name := at + span(l.text[at:], isBlank) + len(names[0])
		n.AppendChild(newTitle(p.src, l.start+name, l.end()))
	}
	l.consume()
	return n, parser.HasChildren
}

// bodyFollows reports whether the next line with any text is indented.
func (p *Parser) bodyFollows(l line) bool {
	after := p.src[l.end():]
	gap := after[:span(after, func(c byte) bool { return isBlank(c) || c == '\n' || c == '>' })]
	indent := gap[bytes.LastIndexByte(gap, '\n')+1:]
	return len(indent) >= halfIndent || bytes.IndexByte(indent, '\t') >= 0
}
