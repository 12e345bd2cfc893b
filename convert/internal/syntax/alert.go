package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Alert is "[!NOTE]" as the first child of a quotation. It may hold a Title.
type Alert struct {
	block
	Name string
}

func (p *Parser) takeAlert(n *ast.Paragraph) {
	quote, inQuote := n.Parent().(*ast.Blockquote)
	inQuote = inQuote && quote.FirstChild() == n
	if p.features.Has(dialect.LabelledCallouts) && p.takeLabelledCallout(n, inQuote) || !inQuote {
		return
	}
	first := n.Source()[0]
	text := first.Bytes(p.src)
	if !hasPrefix(text, "[!") {
		return
	}
	name := span(text[2:], isNameByte)
	end := name + len("[!]")
	if byteAt(text, end-1) == '|' && p.features.Has(dialect.WikiLinks) { // options for a style sheet
		end += max(0, bytes.IndexByte(text[end-1:], ']'))
	}
	if name == 0 || byteAt(text, end-1) != ']' || byteAt(text, end) == '(' {
		return
	}
	if fold := byteAt(text, end); fold == '+' || fold == '-' {
		end++
	}
	alert := place(&Alert{Name: strings.ToLower(string(text[2 : 2+name]))}, first.Start)
	quote.InsertBefore(n, alert)
	// Words after the marker are the title, unless they are all that the alert says.
	if len(n.Source()) > 1 || n.NextSibling() != nil || p.quoteGoesOn(first.Stop) {
		alert.AppendChild(newTitle(p.src, first.Start+end, first.Stop))
		end = len(text)
	}
	p.dropPrefix(n, end)
}

// quoteGoesOn reports whether the line after the one with the given offset is quoted.
func (p *Parser) quoteGoesOn(offset int) bool {
	next := p.src[min(offset+len(restOfLine(p.src, offset))+1, len(p.src)):]
	return byteAt(next, span(next, isBlank)) == '>'
}

// takeLabelledCallout reads the callouts extension of Python-Markdown: a paragraph or a quotation
// that starts with "NOTE:", and perhaps with "**A title.**" after that.
func (p *Parser) takeLabelledCallout(n *ast.Paragraph, inQuote bool) bool {
	first := n.Source()[0]
	text := first.Bytes(p.src)
	start := 0
	if inQuote && (hasPrefix(text, "? ") || hasPrefix(text, "! ")) {
		start = 2
	}
	end := start + span(text[start:], func(c byte) bool { return 'A' <= c && c <= 'Z' })
	name := string(text[start:end])
	switch name {
	case "NOTE", "TIP", "INFO", "HINT", "IMPORTANT", "WARNING", "CAUTION", "DANGER", "EXAMPLE", "NEW", "QUESTION", "BUG":
	default:
		return false
	}
	if byteAt(text, end) != ':' || byteAt(text, end+1) > ' ' {
		return false
	}
	end++
	alert := place(&Alert{Name: strings.ToLower(name)}, first.Start)
	if rest := text[end:]; hasPrefix(rest, " **") {
		title, after, closed := bytes.Cut(rest[len(" **"):], []byte("**"))
		if closed && len(bytes.TrimSpace(after)) == 0 {
			at := first.Start + end + len(" **")
			alert.AppendChild(newTitle(p.src, at, at+len(bytes.TrimSuffix(title, []byte(".")))))
			end = len(text)
		}
	}
	if !inQuote {
		quote := place(ast.NewBlockquote(), first.Start)
		quote.SetBlankPreviousLines(n.HasBlankPreviousLines())
		n.Parent().InsertBefore(n, quote)
		quote.AppendChild(n)
	}
	n.Parent().InsertBefore(n, alert)
	p.dropPrefix(n, end)
	return true
}
