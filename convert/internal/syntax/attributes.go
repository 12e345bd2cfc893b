package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// AttributeLine is a line with nothing but the attributes of the block above it.
type AttributeLine struct {
	block
	Attrs attr.List
}

// InlineAttributes belong to the node just before them if Attached, and else to their block.
type InlineAttributes struct {
	inline
	Attrs    attr.List
	Attached bool
}

func (p *Parser) attributeLineRule() blockRule {
	return blockRule{
		triggers: "{",
		open: func(parent ast.Node, l line) (ast.Node, parser.State) {
			if !parent.HasChildren() || p.features.Has(dialect.MDX) {
				return decline()
			}
			attrs := p.attributeLine(l)
			if attrs == nil || p.endsItemText(l) {
				return decline()
			}
			l.consume()
			return place(&AttributeLine{Attrs: attrs}, l.start), parser.NoChildren
		},
	}
}

// attributeLine returns the attributes that are all of a line, or nil.
func (p *Parser) attributeLine(l line) attr.List {
	if !hasPrefix(l.text, "{") {
		return nil
	}
	attrs, end, ok := attr.Braces(p.src[:l.end()], l.start)
	if !ok || end != l.end() {
		return nil
	}
	if first := attrs[0].Name; first != "id" && first != "class" && FollowsBlankLine(p.src, l.start) {
		return nil
	}
	return attrs
}

// endsItemText reports whether a line is the last of an item's paragraph, as it is in
// Python-Markdown however it is indented. As a block it would end the list, or settle its indent.
func (p *Parser) endsItemText(l line) bool {
	above, ok := l.pc.LastOpenedBlock().Node.(*ast.Paragraph)
	if !ok || !p.features.Has(dialect.PythonHabits) {
		return false
	}
	_, inItem := above.Parent().(*ast.ListItem)
	last := above.Source()[len(above.Source())-1]
	isTable := bytes.IndexByte(last.Bytes(p.src), '|') >= 0
	next := util.TrimLeft(restOfLine(p.src, min(len(p.src), l.end()+1)), []byte(" \t>"))
	textGoesOn := len(next) > 0 && isLetter(next[0])
	return inItem && !isTable && !textGoesOn
}

// parseEscapedID reads the \{#id\} at the end of a heading.
func (p *Parser) parseEscapedID(c cursor) ast.Node {
	_, isHeading := c.parent.(*ast.Heading)
	if !isHeading || !hasPrefix(c.rest, `\{#`) {
		return nil
	}
	id := c.rest[len(`\{#`):]
	length := span(id, func(c byte) bool { return c > ' ' && c != '{' && c != '}' })
	if string(util.TrimRightSpace(id[length:])) != "}" || c.at+len(c.rest) < c.limit() {
		return nil
	}
	value := strings.ReplaceAll(string(id[:length]), `\`, "")
	c.advanceTo(c.limit())
	return place(&InlineAttributes{Attrs: attr.List{{Name: "id", Value: value, Offset: c.at}}}, c.at)
}

func (p *Parser) parseAttributes(c cursor) ast.Node {
	src := p.src[:c.limit()]
	if c.at > 0 && src[c.at-1] == '{' {
		return nil // {{#name argument}} is a template's
	}
	attrs, end, ok := attr.Braces(src, c.at)
	if !ok && p.features.Has(dialect.MDX) {
		attrs, end, ok = commentID(src, c.at)
	}
	if !ok {
		return nil
	}
	n := place(&InlineAttributes{Attrs: attrs}, c.at)
	switch before := c.parent.LastChild().(type) {
	case *ast.Link, *ast.Image, *ast.AutoLink, *ast.CodeSpan, *Emoji, *Keys:
		n.Attached = true
	case *parser.Delimiter:
		n.Attached = before.CanClose
	}
	_, isHeading := c.parent.(*ast.Heading)
	_, isTitle := c.parent.(*Title)
	_, isImage := c.parent.LastChild().(*ast.Image)
	_, inItem := c.parent.Parent().(*ast.ListItem)
	switch atEnd := end == len(src); {
	case atEnd && (isHeading || isTitle) && !isImage:
		n.Attached = false
		if isHeading {
			c.dropClosingHashes()
		}
	case p.features.Has(dialect.MDX) && !n.Attached:
		return nil
	case n.Attached, attrs[0].Name == "id" && isLetter(byteAt([]byte(attrs[0].Value), 0)) && !c.followsWord():
	case atEnd && p.features.Has(dialect.PythonHabits) && (attrs[0].Name == "class" || c.startsLine()):
	case inItem && !c.parent.HasChildren() && attrs.Has("label"):
	default:
		return nil
	}
	c.advanceTo(end)
	return n
}

// dropClosingHashes takes back the "##" that may stand between a heading and its attributes.
func (c cursor) dropClosingHashes() {
	_, before := c.textBefore()
	hashed := util.TrimRightSpace(before)
	words := bytes.TrimRight(hashed, "#")
	if len(words) < len(hashed) && bytes.HasSuffix(words, []byte(" ")) {
		c.takeBack(len(before) - len(words))
	}
}

// commentID reads {/* #id */}, which gives a heading its ID in MDX.
func commentID(src []byte, at int) (attrs attr.List, end int, ok bool) {
	inside, opened := bytes.CutPrefix(src[at:], []byte("{/*"))
	inside, closed := bytes.CutSuffix(inside, []byte("*/}"))
	if !opened || !closed {
		return nil, 0, false
	}
	id, marked := bytes.CutPrefix(bytes.TrimSpace(inside), []byte("#"))
	if !marked || len(id) == 0 || bytes.ContainsAny(id, " {\n") {
		return nil, 0, false
	}
	return attr.List{{Name: "id", Value: string(id), Offset: at}}, len(src), true
}

func isAttributeList(src []byte, at int) bool {
	attrs, _, ok := attr.Braces(src, at)
	return ok && (attrs[0].Value == "" || isLetter(attrs[0].Value[0]))
}
