package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// fourSpaceLists lets an item's content be indented by four spaces whatever the width of its
// marker, as in Python-Markdown. The lines just after the marker's settle which rule applies.
type fourSpaceLists struct{ parser.BlockParser }

func (f fourSpaceLists) Continue(list ast.Node, r text.Reader, pc parser.Context) parser.State {
	item := list.LastChild().(*ast.ListItem)
	if l := peek(r, pc); len(l.text) > 0 && item.FirstChild() == item.LastChild() && ast.IsParagraph(item.FirstChild()) {
		markerIndented := item.Offset() > fullIndent && !isOrdered(list)
		if l.indent == fullIndent && !markerIndented || l.indent > fullIndent && item.Offset() < fullIndent {
			item.SetOffset(fullIndent)
		}
	}
	return f.BlockParser.Continue(list, r, pc)
}

func isOrdered(list ast.Node) bool { return list.(*ast.List).IsOrdered() }

// Abbreviation is "*[Short]: expansion".
type Abbreviation struct {
	block
	Short, Expansion string
}

func (p *Parser) abbreviationRule() blockRule {
	return blockRule{
		triggers: "*",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if !hasPrefix(l.text, "*[") {
				return decline()
			}
			short, rest, _ := bytes.Cut(l.text[len("*["):], []byte("]"))
			expansion, ok := bytes.CutPrefix(bytes.TrimSpace(rest), []byte(":"))
			if !ok || len(short) == 0 {
				return decline()
			}
			n := place(&Abbreviation{Short: string(short), Expansion: string(bytes.TrimSpace(expansion))}, l.start)
			p.Abbreviations = append(p.Abbreviations, n)
			l.consume()
			return n, parser.NoChildren
		},
	}
}

// PluginWarning is the same for every directive of a plugin.
const PluginWarning = "a plugin such as mkdocstrings would generate text here; its directive is printed instead"

// pluginRule reads "::: some.name" with indented options.
func pluginRule() blockRule {
	return blockRule{
		triggers: ":",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if !hasPrefix(l.text, "::: ") {
				return decline()
			}
			l.consume()
			return place(&Unread{Warning: PluginWarning, Text: bytes.Clone(l.text[len("::: "):])}, l.start), parser.NoChildren
		},
		next: func(node ast.Node, l line) parser.State {
			if l.indent < halfIndent || len(l.text) == 0 {
				return parser.Close
			}
			n := node.(*Unread)
			n.Text = append(append(append(n.Text, '\n'), bytes.Repeat([]byte(" "), l.indent)...), l.text...)
			l.consume()
			return parser.Continue | parser.NoChildren
		},
	}
}
