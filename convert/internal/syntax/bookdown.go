package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// TextReference is (ref:name), which stands for the rest of the paragraph that starts with it.
type TextReference struct {
	inline
	Written string
	Text    string // Markdown; empty if the page does not define it
}

// labelIn returns the label in the like of \@ref(label), if b starts with the opener.
func labelIn(b []byte, opener string) (label string, length int) {
	rest, opens := bytes.CutPrefix(b, []byte(opener))
	if !opens {
		return "", 0
	}
	n := span(rest[:min(len(rest), shortSearch)], func(c byte) bool { return isNameByte(c) || c == ':' || c == '.' || c == '/' })
	if n == 0 || byteAt(rest, n) != ')' {
		return "", 0
	}
	return string(rest[:n]), len(opener) + n + len(")")
}

// parseNumberReference reads \@ref(label), which prints a number alone, or an equation's in its parentheses.
func parseNumberReference(c cursor) ast.Node {
	id, length := labelIn(c.rest, `\@ref(`)
	if length == 0 {
		return nil
	}
	c.reader.Advance(length)
	if strings.HasPrefix(id, "eq:") {
		return place(&Math{Formula: Formula{TeX: `\eqref{` + id + "}", Offset: c.at}}, c.at)
	}
	return place(&References{List: []Reference{{ID: id, Bare: true, Offset: c.at}}}, c.at)
}

const labelOpener = `(\#`

// parseParenthesis reads (ref:name), and the (\#tab:name) that labels a caption.
func (p *Parser) parseParenthesis(c cursor) ast.Node {
	if id, length := labelIn(c.rest, labelOpener); length > 0 && strings.Contains(id, ":") {
		c.reader.Advance(length)
		return place(&InlineAttributes{Attrs: attr.List{{Name: "id", Value: id, Offset: c.at}}}, c.at)
	}
	name, length := labelIn(c.rest, "(ref:")
	if length == 0 {
		return nil
	}
	c.reader.Advance(length)
	return place(&TextReference{Written: string(c.rest[:length]), Text: p.texts[name]}, c.at)
}

// textRule reads the line that defines a TextReference. Once it is defined, a line may start with a use.
func (p *Parser) textRule() blockRule {
	return blockRule{
		triggers: "(",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			name, length := labelIn(l.text, "(ref:")
			if length == 0 || !isBlank(byteAt(l.text, length)) || l.inParagraph() || p.texts[name] != "" {
				return decline()
			}
			if p.texts == nil {
				p.texts = map[string]string{}
			}
			p.texts[name] = string(bytes.TrimSpace(l.text[length:]))
			l.consume()
			return place(&Aside{}, l.start), parser.NoChildren
		},
	}
}

// withLabels turns each (\#eq:name) in a formula into TeX's own label.
func (p *Parser) withLabels(tex string) string {
	if !p.features.Has(dialect.ChunkLabels) {
		return tex
	}
	parts := strings.Split(tex, labelOpener+"eq:")
	for i := 1; i < len(parts); i++ {
		parts[i] = strings.Replace(parts[i], ")", "}", 1)
	}
	return strings.Join(parts, `\label{eq:`)
}

// CutDivision takes "(PART)" or "(APPENDIX)" from the start of a heading's text, and returns its word or "".
func CutDivision(h *ast.Heading, src []byte) string {
	first, ok := h.FirstChild().(*ast.Text)
	if !ok || h.Level != 1 {
		return ""
	}
	start := first.Value.Index().Start
	for _, mark := range [...]string{"(PART) ", `(PART\*) `, "(APPENDIX) "} {
		if !hasPrefix(src[start:], mark) {
			continue
		}
		for end := start + len(mark); ok && first.Value.Index().Start < end; first, ok = h.FirstChild().(*ast.Text) {
			if stop := first.Value.Index().Stop; stop > end {
				first.Value = text.NewSingleLineValueFromIndex(text.NewIndex(end, stop), text.IdentityDecoder)
			} else {
				h.RemoveChild(first)
			}
		}
		return strings.Trim(mark, `()\* `)
	}
	return ""
}
