package main

import (
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
)

// preamble asks for what pageSettings does. Typst's defaults are the same margins and size.
const preamble = `#set document(title: "The Rust Programming Language")
#set page(paper: "a4", numbering: "1")
#set par(justify: true)

`

var (
	inMarkup = escaper(`\#$*_` + "`" + `<>@[]~/=+-`)
	inString = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`)
)

func escaper(signs string) *strings.Replacer {
	pairs := []string{"\n", " "}
	for _, sign := range signs {
		pairs = append(pairs, string(sign), `\`+string(sign))
	}
	return strings.NewReplacer(pairs...)
}

// typstMarkup translates as much of Markdown as the book uses, so that Typst need not be timed on it.
func typstMarkup(markdown string) string {
	page := convert.File(&diag.File{Name: "book.md", Text: []byte(markdown)}, markup.Options{})
	return preamble + blocks(page.Blocks)
}

func blocks(list []doc.Block) string {
	var out strings.Builder
	for _, b := range list {
		out.WriteString(block(b) + "\n\n")
	}
	return out.String()
}

func block(b doc.Block) string {
	switch b := b.(type) {
	case *doc.Paragraph:
		return inlines(b.Inlines)
	case *doc.Heading:
		return fmt.Sprintf("#heading(level: %d)[%s]", b.Level, inlines(b.Inlines))
	case *doc.Code:
		return fmt.Sprintf(`#raw(block: true, lang: "%s", "%s")`, inString.Replace(b.Lang), inString.Replace(b.Text))
	case *doc.Item:
		return strings.TrimSpace(blocks(b.Body))
	case *doc.Env:
		return environment(b)
	case *doc.Table:
		return grid(b)
	}
	return ""
}

func environment(e *doc.Env) string {
	function, isList := map[string]string{"itemize": "list", "enumerate": "enum"}[e.Name]
	if !isList {
		return "#quote(block: true)[" + blocks(e.Body) + "]"
	}
	var items strings.Builder
	for _, item := range e.Body {
		items.WriteString("[" + block(item) + "],")
	}
	return "#" + function + "(" + items.String() + ")"
}

func grid(t *doc.Table) string {
	var head, body strings.Builder
	columns := 1
	for i, row := range t.Rows {
		part := &body
		if i < t.HeadRows {
			part = &head
		}
		for _, cell := range row.Cells {
			part.WriteString("[" + strings.TrimSpace(blocks(cell.Body)) + "],")
		}
		columns = max(columns, len(row.Cells))
	}
	return fmt.Sprintf("#table(columns: %d, table.header(%s), %s)", columns, head.String(), body.String())
}

func inlines(list []doc.Inline) string {
	var out strings.Builder
	for _, in := range list {
		out.WriteString(inline(in))
	}
	return out.String()
}

func inline(in doc.Inline) string {
	switch in := in.(type) {
	case *doc.Text:
		return inMarkup.Replace(in.Text)
	case *doc.Break:
		return "#linebreak();"
	case *doc.Link:
		if in.Dest == "" {
			return inlines(in.Inlines)
		}
		return fmt.Sprintf(`#link("%s")[%s];`, inString.Replace(in.Dest), inlines(in.Inlines))
	case *doc.Span:
		switch in.Kind {
		case doc.InlineCode:
			return `#raw("` + inString.Replace(doc.PlainText(in.Inlines)) + `");`
		case doc.Emphasis:
			return "#emph[" + inlines(in.Inlines) + "];"
		case doc.Strong:
			return "#strong[" + inlines(in.Inlines) + "];"
		}
		return inlines(in.Inlines)
	}
	return ""
}
