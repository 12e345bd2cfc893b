package syntax

import (
	"bytes"
	"cmp"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// fourSpaceLists lets an item's content be indented by four spaces whatever the width of its
// marker, as in Python-Markdown. The lines just after the marker's settle which rule applies.
type fourSpaceLists struct {
	parser.BlockParser
	narrow map[*ast.ListItem]int // the indents that items had by CommonMark's rule
}

func (f fourSpaceLists) Continue(list ast.Node, r text.Reader, pc parser.Context) parser.State {
	item := list.LastChild().(*ast.ListItem)
	l := peek(r, pc)
	narrow, widened := f.narrow[item]
	switch {
	case len(l.text) == 0:
	case widened && narrow <= l.indent && l.indent < fullIndent && continuesText(l):
		item.SetOffset(narrow)
	case item.FirstChild() == item.LastChild() && ast.IsParagraph(item.FirstChild()):
		markerIndented := item.Offset() > fullIndent && !isOrdered(list)
		if l.indent == fullIndent && !markerIndented || l.indent > fullIndent && item.Offset() < fullIndent {
			f.narrow[item] = min(item.Offset(), cmp.Or(narrow, fullIndent))
			item.SetOffset(fullIndent)
		}
	}
	return f.BlockParser.Continue(list, r, pc)
}

// continuesText reports whether a line is words straight after another block, as after a fence.
func continuesText(l line) bool {
	return isLetter(l.text[0]) && !l.inVerbatim() && !FollowsBlankLine(l.reader.Source(), l.start)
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

// APIDirective is "::: some.name", for which a plugin would write a reference. Its indented options
// are for the plugin alone.
type APIDirective struct {
	block
	Name string
}

// APIName returns the name in the directive that text is, or "".
func APIName(text []byte) string {
	name, ok := bytes.CutPrefix(text, []byte(":::"))
	if !ok || byteAt(name, 0) != ' ' && (!isLetter(byteAt(name, 0)) || bytes.IndexByte(name, '.') < 0) {
		return ""
	}
	return string(bytes.TrimSpace(name))
}

func apiRule() blockRule {
	return blockRule{
		triggers: ":",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			name := APIName(l.text)
			if name == "" {
				return decline()
			}
			l.consume()
			return place(&APIDirective{Name: name}, l.start), parser.NoChildren
		},
		next: func(_ ast.Node, l line) parser.State {
			if l.indent < halfIndent || len(l.text) == 0 {
				return parser.Close
			}
			l.consume()
			return parser.Continue | parser.NoChildren
		},
	}
}
