package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/convert/internal/attr"
)

// parseSizedImage reads ![text](file =100x50), in which either number may be missing and a title
// may stand before or after them. To CommonMark that is no image at all.
func (p *Parser) parseSizedImage(c cursor) ast.Node {
	const longest = 2048
	rest := c.rest[:min(len(c.rest), longest)]
	if !hasPrefix(rest, "![") {
		return nil
	}
	altEnd := bytes.IndexByte(rest, ']')
	if altEnd < 0 || byteAt(rest, altEnd+1) != '(' {
		return nil
	}
	inside, _, closed := bytes.Cut(rest[altEnd+len("]("):], []byte(")"))
	at := bytes.LastIndex(inside, []byte(" ="))
	if !closed || at < 0 || bytes.Count(inside[:at], []byte(`"`))%2 == 1 {
		return nil
	}
	size, after, _ := strings.Cut(string(inside[at+len(" ="):]), " ")
	width, height, _ := strings.Cut(strings.ReplaceAll(size, "px", ""), "x")
	source, title, _ := strings.Cut(string(inside[:at])+" "+after, ` "`)
	source = strings.Trim(source, " <>")
	if source == "" || strings.Trim(width+height, "0123456789.%*") != "" || !strings.ContainsAny(size, "123456789") {
		return nil
	}

	title = strings.TrimSuffix(strings.TrimSpace(title), `"`)
	image := place(ast.NewImage(text.NewSingleLineValueFromString(source, c.reader.Decoder())), c.at)
	image.Title = text.NewMultiLineValueFromString(title, c.reader.Decoder())
	if words := text.NewIndex(c.at+len("!["), c.at+altEnd); words.Stop > words.Start {
		alt := ast.NewText(text.NewSingleLineValueFromIndex(words, c.reader.Decoder()))
		alt.SetPos(words.Start)
		image.AppendChild(alt)
	}
	c.parent.AppendChild(image)

	attrs := attr.List{
		{Name: "width", Value: strings.Trim(width, "*"), Offset: c.at},
		{Name: "height", Value: strings.Trim(height, "*"), Offset: c.at},
	}
	end := c.at + altEnd + len("](") + len(inside) + len(")")
	if byteAt(p.src, end) == '{' {
		if more, afterMore, ok := attr.Braces(p.src[:c.limit()], end); ok {
			attrs, end = append(attrs, more...), afterMore
		}
	}
	c.advanceTo(end)
	return place(&InlineAttributes{Attrs: attrs, Attached: true}, c.at)
}
