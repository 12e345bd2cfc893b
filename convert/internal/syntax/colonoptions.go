package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
)

// CutOptions takes the words such as ":size=50x100" out of the title of a link or an image.
func CutOptions(title string, offset int) (rest string, options attr.List) {
	var words []string
	for word := range strings.FieldsSeq(title) {
		name, value, hasValue := strings.Cut(strings.TrimPrefix(word, ":"), "=")
		if word[0] == ':' && name != "" && !strings.Contains(name, ":") {
			options = append(options, attr.Attr{Name: name, Value: value, Offset: offset, Bare: !hasValue})
		} else {
			words = append(words, word)
		}
	}
	return strings.Join(words, " "), options
}

// parseHeadingOption reads ":id=name" in a heading, and the marks that keep one out of the sidebar.
func (*Parser) parseHeadingOption(c cursor) ast.Node {
	if _, inHeading := c.parent.(*ast.Heading); !inHeading {
		return nil
	}
	n := place(&InlineAttributes{}, c.at)
	length := 0
	if id, isID := bytes.CutPrefix(c.rest, []byte(":id=")); isID && !c.followsWord() {
		id = id[:span(id, isNameByte)]
		length = len(":id=") + len(id)
		n.Attrs = attr.List{{Name: "id", Value: strings.ToLower(string(id)), Offset: c.at}}
	}
	for _, mark := range [...]string{"{docsify-ignore}", "{docsify-ignore-all}"} {
		if hasPrefix(c.rest, mark) {
			length = len(mark)
		}
	}
	if length == 0 {
		return nil
	}
	c.advanceTo(c.at + length)
	return n
}

// takeSignedCallout reads a paragraph that starts with "!>" or "?>".
func (p *Parser) takeSignedCallout(n *ast.Paragraph) {
	first := n.Source()[0]
	var name string
	switch text := first.Bytes(p.src); {
	case hasPrefix(text, "!>"):
		name = "important"
	case hasPrefix(text, "?>"):
		name = "tip"
	default:
		return
	}
	quote := place(ast.NewBlockquote(), first.Start)
	quote.SetBlankPreviousLines(n.HasBlankPreviousLines())
	n.Parent().InsertBefore(n, quote)
	quote.AppendChild(place(&Alert{Name: name}, first.Start))
	quote.AppendChild(n)
	p.dropPrefix(n, len("!>"))
}
