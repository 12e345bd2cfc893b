package build

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"net/url"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// indexEntry is a line of the index. A heading with no page has no Output.
type indexEntry struct {
	Output
	title        string
	depth, pages int
}

const indexHead = `<!DOCTYPE html>
<html lang="%s" dir="%s">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<style>
:root { color-scheme: light dark; }
body { font: 1.05rem/1.5 system-ui, sans-serif; max-width: 42rem; margin: 3rem auto; padding: 0 1.25rem; }
h1 { line-height: 1.15; margin-bottom: .3em; }
h2 { font-size: 1.15rem; margin-top: 2.2rem; }
ul { list-style: none; padding-inline-start: 1.4rem; margin: 0; }
nav > ul { padding: 0; }
li { margin: .35rem 0; }
a { color: light-dark(#14508c, #8ec1f5); }
small { color: light-dark(#595959, #b0b0b0); white-space: nowrap; margin-inline-start: .4em; }
</style>
</head>
<body>
<main>
<h1>%[3]s</h1>
`

// indexPage writes the index of a split build. It needs no script and no other file.
func indexPage(title string, d design, entries []indexEntry) []byte {
	var b bytes.Buffer
	s := d.settings
	language, direction := s.Language(s.Lang), "ltr"
	if language.RTL {
		direction = "rtl"
	}
	fmt.Fprintf(&b, indexHead, html.EscapeString(s.Lang), direction, html.EscapeString(cmp.Or(s.Title, title)))
	lines := []string{s.Subtitle, strings.Join(s.Authors, ", "), s.Date}
	for _, block := range d.front.abstract {
		if p, ok := block.(*doc.Paragraph); ok {
			lines = append(lines, doc.PlainText(p.Inlines))
		}
	}
	for _, line := range lines {
		if line != "" {
			fmt.Fprintf(&b, "<p>%s</p>\n", html.EscapeString(line))
		}
	}
	contents := html.EscapeString(language.Word("contents"))
	fmt.Fprintf(&b, "<nav aria-labelledby=\"contents\">\n<h2 id=\"contents\">%s</h2>\n", contents)
	writeIndexList(&b, entries)
	b.WriteString("</nav>\n</main>\n</body>\n</html>\n")
	return b.Bytes()
}

// writeIndexList nests under each entry those that follow it at a greater depth.
func writeIndexList(b *bytes.Buffer, entries []indexEntry) {
	b.WriteString("<ul>\n")
	for len(entries) > 0 {
		e, end := entries[0], 1
		for end < len(entries) && entries[end].depth > e.depth {
			end++
		}
		if title := html.EscapeString(e.title); e.Data == nil {
			fmt.Fprintf(b, "<li><strong>%s</strong>", title)
		} else {
			address := (&url.URL{Path: e.Name}).String()
			fmt.Fprintf(b, `<li><a href="%s" type="application/pdf">%s</a> <small>PDF, %d kB</small>`,
				html.EscapeString(address), title, (len(e.Data)+999)/1000)
		}
		if end > 1 {
			writeIndexList(b, entries[1:end])
		}
		b.WriteString("</li>\n")
		entries = entries[end:]
	}
	b.WriteString("</ul>\n")
}
