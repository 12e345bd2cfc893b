package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
)

// Unread is syntax that we recognise but cannot set. It reads better as it was typed than run
// together as a paragraph.
type Unread struct {
	block
	Text    []byte
	Warning string
}

// gridRule reads pandoc's grid tables, which are drawn with "+", "-" and "|".
func gridRule() blockRule {
	return blockRule{
		triggers: "+",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if !hasPrefix(l.text, "+--") || len(bytes.Trim(l.text, "+-:")) > 0 || l.text[len(l.text)-1] != '+' {
				return decline()
			}
			l.consume()
			const warning = "a grid table is printed as it is drawn; a pipe table or an HTML table would be set"
			return place(&Unread{Text: bytes.Clone(l.text), Warning: warning}, l.start), parser.NoChildren
		},
		next: func(node ast.Node, l line) parser.State {
			if first := byteAt(l.text, 0); first != '+' && first != '|' {
				return parser.Close
			}
			n := node.(*Unread)
			n.Text = append(append(n.Text, '\n'), l.text...)
			l.consume()
			return parser.Continue | parser.NoChildren
		},
	}
}
