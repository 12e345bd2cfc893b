package project

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/smart"
)

// newHeading makes the heading for a title, with an ID that is not among those taken.
func newHeading(title string, at diag.Pos, level int, taken []string, quotes *[4]string) *doc.Heading {
	h := &doc.Heading{Level: level, Inlines: titleInlines(title, at)}
	for _, in := range h.Inlines {
		if text, ok := in.(*doc.Text); ok {
			text.Text = smart.Quotes(text.Text, quotes)
		}
	}
	h.Pos, h.ID = at, cmp.Or(slugify(doc.PlainText(h.Inlines)), "section")
	for slices.Contains(taken, h.ID) {
		h.ID += "-page"
	}
	return h
}

// titleInlines reads the little Markdown that titles in a navigation have: code, emphasis around
// whole words, escapes and entities. Emphasis is dropped, as a heading stands out already.
func titleInlines(title string, at diag.Pos) []doc.Inline {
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
			inlines = append(inlines, &doc.Span{Node: node, Kind: doc.InlineCode, Inlines: []doc.Inline{&doc.Text{Node: node, Text: code}}})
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

func plainTitle(title string) string { return doc.PlainText(titleInlines(title, diag.Pos{})) }

// slugify makes an ID or a route of a title, as the tools do for all but unusual ones.
func slugify(title string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' || r == '_':
			return unicode.ToLower(r)
		case r == ' ':
			return '-'
		}
		return -1
	}, strings.TrimSpace(title))
}
