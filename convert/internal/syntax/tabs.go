package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// tabGroup is the name of the Container in which a line may start a tab, which runs to the next.
const tabGroup = "tabs"

// tabGroupRule reads <!-- tabs:start --> and <!-- tabs:end -->.
func (p *Parser) tabGroupRule() blockRule {
	return blockRule{
		triggers: "<",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if start, stop := commentIn(l.text); string(l.text[start:stop]) != "tabs:start" {
				return decline()
			}
			l.consume()
			return place(&Container{Marker: '<', Name: tabGroup}, l.start), parser.HasChildren
		},
		next: func(n ast.Node, l line) parser.State {
			start, stop := commentIn(l.text)
			if string(l.text[start:stop]) != "tabs:end" || l.inVerbatim() || l.innermost(tabGroup) != n {
				return parser.Continue | parser.HasChildren
			}
			n.(*Container).closed = true
			l.consume()
			return parser.Close
		},
		close: func(n ast.Node) {
			if !n.(*Container).closed {
				p.warn(diag.UnclosedMarkup, n.Pos(), "these tabs are never closed, so the last runs to the end of what holds it",
					"close them with <!-- tabs:end -->")
			}
		},
	}
}

// tabRule reads the line that starts a tab: "== Label", "#### **Label**" or "<!-- tab:Label -->".
func (p *Parser) tabRule() blockRule {
	return blockRule{
		triggers: "=#<",
		open: func(parent ast.Node, l line) (ast.Node, parser.State) {
			group, ok := parent.(*Container)
			if !ok || group.Name != tabGroup {
				return decline()
			}
			start, stop := tabLabel(l.text, group.Marker)
			if start >= stop {
				return decline()
			}
			n := place(&Container{Marker: '=', Name: "tab"}, l.start)
			n.AppendChild(newTitle(p.src, l.start+start, l.start+stop))
			l.consume()
			return n, parser.HasChildren
		},
		next: func(n ast.Node, l line) parser.State {
			if group, ok := n.Parent().(*Container); ok {
				start, stop := tabLabel(l.text, group.Marker)
				if start < stop && !l.inVerbatim() && l.innermost(tabGroup) == group {
					return parser.Close
				}
			}
			return parser.Continue | parser.HasChildren
		},
	}
}

// tabLabel returns where the label is in a line that starts a tab, in a group with the given marker.
func tabLabel(text []byte, marker byte) (start, stop int) {
	if marker == ':' {
		if n := run(text, '='); n >= len("==") && isBlank(byteAt(text, n)) {
			return n, len(text)
		}
		return 0, 0
	}
	if start, stop = commentIn(text); hasPrefix(text[start:stop], "tab:") {
		return start + len("tab:"), stop
	}
	level := run(text, '#')
	start = level + span(text[level:], isBlank)
	if level > 0 && hasPrefix(text[start:], "**") && bytes.HasSuffix(text, []byte("**")) {
		return start + len("**"), len(text) - len("**")
	}
	return 0, 0
}

// commentIn returns where the words are in a line that is one comment.
func commentIn(text []byte) (start, stop int) {
	if len(text) < len("<!---->") || !hasPrefix(text, "<!--") || !bytes.HasSuffix(text, []byte("-->")) {
		return 0, 0
	}
	inside := text[len("<!--") : len(text)-len("-->")]
	start = len("<!--") + span(inside, isBlank)
	return start, start + len(bytes.Trim(inside, " \t"))
}

// innermost returns the last open Container with a name, or nil.
func (l line) innermost(name string) *Container {
	var found *Container
	for _, open := range l.pc.OpenedBlocks() {
		if n, ok := open.Node.(*Container); ok && n.Name == name {
			found = n
		}
	}
	return found
}
