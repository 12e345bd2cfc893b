package generator

import (
	"fmt"
	"html"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// TitleInlines reads the little Markdown that titles in a navigation have: code, emphasis around
// whole words, escapes and entities. Emphasis is dropped, as a heading stands out already.
func TitleInlines(title string, at diag.Pos) []doc.Inline {
	var inlines []doc.Inline
	node := doc.Node{Pos: at}
	for title = strings.TrimSpace(title); title != ""; {
		before, rest, _ := strings.Cut(title, "`")
		code, after, closed := strings.Cut(rest, "`")
		if !closed || code == "" {
			before, code, after = title, "", ""
		}
		if before != "" {
			inlines = append(inlines, &doc.Text{Node: node, Text: decode(before)})
		}
		if code != "" {
			text := &doc.Text{Node: node, Text: code}
			inlines = append(inlines, &doc.Span{Node: node, Kind: doc.InlineCode, Inlines: []doc.Inline{text}})
		}
		title = after
	}
	return inlines
}

func decode(text string) string {
	if !strings.ContainsAny(text, `*\&`) {
		return text
	}
	for _, mark := range [...]string{"**", "*"} {
		before, rest, _ := strings.Cut(text, mark)
		inside, after, closed := strings.Cut(rest, mark)
		if closed && inside != "" && inside == strings.TrimSpace(inside) && !strings.HasSuffix(before, `\`) {
			text = before + inside + after
		}
	}
	var b strings.Builder
	for i := 0; i < len(text); i++ {
		if text[i] == '\\' && i+1 < len(text) && strings.ContainsAny(text[i+1:i+2], "\\`*_[]()<>#!&-.+") {
			i++
		}
		b.WriteByte(text[i])
	}
	// HTML would also read the "&reg" of "a&region".
	if !strings.Contains(text, ";") {
		return b.String()
	}
	return html.UnescapeString(b.String())
}

// PlainTitle returns the words of a title.
func PlainTitle(title string) string { return doc.PlainText(TitleInlines(title, diag.Pos{})) }

// asTitle is the reverse of TitleInlines, for a navigation that is written in Markdown.
func asTitle(inlines []doc.Inline) string {
	var b strings.Builder
	writeTitle(&b, inlines)
	return strings.Join(strings.Fields(b.String()), " ")
}

func writeTitle(b *strings.Builder, inlines []doc.Inline) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Link:
			writeTitle(b, in.Inlines)
		case *doc.Span:
			if text := doc.PlainText(in.Inlines); in.Kind == doc.InlineCode && !strings.Contains(text, "`") {
				b.WriteString("`" + text + "`")
			} else {
				writeTitle(b, in.Inlines)
			}
		case *doc.Text:
			writeEscaped(b, in.Text)
		case *doc.Break:
			b.WriteByte(' ')
		default:
			writeEscaped(b, doc.PlainText([]doc.Inline{in}))
		}
	}
}

func writeEscaped(b *strings.Builder, text string) {
	for _, r := range text {
		if strings.ContainsRune("`*\\&", r) {
			fmt.Fprintf(b, "&#%d;", r)
		} else {
			b.WriteRune(r)
		}
	}
}
