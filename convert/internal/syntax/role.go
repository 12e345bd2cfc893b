package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/directives"
	"github.com/mdtype/mdtype/internal/text/emoji"
)

// Role is {name}`content`.
type Role struct {
	inline
	Name    string
	Content attr.Attr
}

// Substitution is {{ expression }}. It ends at End.
type Substitution struct {
	inline
	Expression string
	End        int
}

// Target is "(label)=" or an attribute list, on a line above the block that it is for.
type Target struct {
	block
	Label string // empty if the list has no ID
}

// Aside is a line that prints nothing: a comment after "%", a definition, or a break between cells or the
// parts of a card.
type Aside struct {
	block
	EndsHeader bool
}

// Field is ":name: text". Its first child is its Title.
type Field struct {
	block
	indent, width int // of its name, and of the further lines of its text once that is known
}

func (p *Parser) parseRole(c cursor) ast.Node {
	if hasPrefix(c.rest, "{{") {
		return parseSubstitution(c)
	}
	length := directives.NameLength(c.rest[1:])
	brace := 1 + length
	if byteAt(c.rest, brace) == ' ' { // options follow the name
		brace += max(0, bytes.IndexByte(c.rest[brace:min(len(c.rest), brace+shortSearch)], '}'))
	}
	if length == 0 || !hasPrefix(c.rest[brace:], "}`") {
		return nil
	}
	ticks := run(c.rest[brace+1:], '`')
	start := c.at + brace + 1 + ticks
	stop := p.find(strings.Repeat("`", ticks), start, c.limit())
	if stop < 0 {
		return nil
	}
	n := place(&Role{Name: string(c.rest[1 : 1+length])}, c.at)
	c.advanceTo(start)
	n.Content = attr.Attr{Value: strings.Join(strings.Fields(string(c.advanceTo(stop))), " "), Offset: start}
	c.advanceTo(stop + ticks)
	return n
}

func parseSubstitution(c cursor) ast.Node {
	inside, _, closed := bytes.Cut(c.rest[len("{{"):min(len(c.rest), 2*shortSearch)], []byte("}}"))
	expression := string(bytes.TrimSpace(inside))
	if !closed || expression == "" || bytes.ContainsAny(inside, "`{") {
		return nil
	}
	length := len(inside) + len("{{}}")
	c.reader.Advance(length)
	return place(&Substitution{Expression: expression, End: c.at + length}, c.at)
}

func (p *Parser) targetRule() blockRule {
	return blockRule{
		triggers: "(%+^{",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			var n ast.Node
			switch label := directives.Label(l.text); {
			case label != "":
				n = place(&Target{Label: label}, l.start)
			case l.text[0] == '%', string(l.text) == "^^^", isCellBreak(l.text):
				n = place(&Aside{EndsHeader: l.text[0] == '^'}, l.start)
			case l.text[0] == '{':
				attrs, end, ok := attr.Braces(p.src[:l.end()], l.start)
				if !ok || end != l.end() || len(attrs) == 0 || attrs[0].Bare {
					return decline()
				}
				n = place(&Target{Label: attrs.Get("id")}, l.start)
			default:
				return decline()
			}
			l.consume()
			return n, parser.NoChildren
		},
	}
}

// isCellBreak recognises "+++", which the next cell's metadata may follow.
func isCellBreak(line []byte) bool {
	rest := bytes.TrimLeft(line, "+ ")
	return hasPrefix(line, "+++") && (len(rest) == 0 || rest[0] == '{')
}

func (p *Parser) fieldRule() blockRule {
	return blockRule{
		triggers: ":",
		open: func(parent ast.Node, l line) (ast.Node, parser.State) {
			name, rest, closed := bytes.Cut(l.text[1:], []byte(":"))
			if !closed || len(name) == 0 || isBlank(name[0]) || byteAt(rest, 0) > ' ' {
				return decline()
			}
			_, followsField := parent.LastChild().(*Field)
			nextLine := bytes.TrimSpace(restOfLine(p.src, min(len(p.src), l.end()+1)))
			if !followsField && (l.inParagraph() || emoji.Named(string(name)) != "" && !hasPrefix(nextLine, ":")) {
				return decline()
			}
			n := place(&Field{indent: l.indent}, l.start)
			n.AppendChild(newTitle(p.src, l.start+1, l.start+1+len(name)))
			l.skip(len(l.text) - len(bytes.TrimLeft(rest, " \t")))
			return n, parser.HasChildren
		},
		next: func(node ast.Node, l line) parser.State {
			n := node.(*Field)
			if n.width == 0 && l.indent > n.indent && len(l.text) > 0 {
				n.width = l.indent
			}
			return l.within(n.indent+1, n.width)
		},
	}
}

// labelAfter reads the "(label)" that may end the line of a display.
func labelAfter(src []byte, end int) (attr.List, int) {
	rest := restOfLine(src[:min(len(src), end+shortSearch)], end)
	label := directives.Label(append(bytes.Clone(bytes.TrimSpace(rest)), '='))
	if label == "" || strings.Contains(label, " ") {
		return nil, end
	}
	return attr.List{{Name: "id", Value: label, Offset: end}}, end + len(rest)
}
