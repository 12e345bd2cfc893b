package badges

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// words returns what blocks would print, with a semicolon after each.
func words(blocks []doc.Block) (text string) {
	for _, block := range blocks {
		switch block := block.(type) {
		case *doc.Heading:
			text += doc.PlainText(block.Inlines)
		case *doc.Paragraph:
			text += doc.PlainText(block.Inlines)
		case *doc.Figure:
			text += "figure " + words(block.Body)
		case *doc.Env:
			text += block.Name + " " + words(block.Body)
		case *doc.Item:
			text += words(block.Body)
		case *doc.Table:
			text += words(block.Rows[1].Cells[0].Body)
		}
		text = strings.TrimSuffix(text, ";") + ";"
	}
	return text
}

func TestRemove(t *testing.T) {
	expand := strings.NewReplacer(
		"KNOWN", "![stable](https://img.shields.io/x)",
		"BUTTON", "[![chat](https://example.org/c.svg)](https://example.org/chat)",
		"PHOTO", "[![view](https://example.org/badge.png)](https://example.org/)",
		"MUTE", "![](https://example.org/logo.png)",
	)
	for _, c := range []struct {
		source, want    string
		inBook          bool
		notes, warnings int
	}{
		{source: "BUTTON\nBUTTON | KNOWN\n\nText.", want: "Text.;", notes: 3},
		{source: "# Ladle KNOWN BUTTON BUTTON", want: "Ladle;", notes: 3},
		{source: "# KNOWN", want: "stable;"},
		{source: "KNOWN\nLadle serves.\nKNOWN KNOWN\nSoup.", want: "Ladle serves. Soup.;", notes: 3},
		{source: "KNOWN", notes: 1},
		{source: "- KNOWN\n- Text", want: "itemize Text;", notes: 1},
		{source: `<p align="center"><a href="/ci"> <img alt="ci" src="https://example.org/ci/badge.svg"> </a><br></p>`, notes: 1},
		{source: "![logo](logo.png) KNOWN", want: "logo;", notes: 1},
		{source: "It is KNOWN now.", want: "It is stable now.;"},
		{source: "| State |\n|-|\n| KNOWN |", want: "stable;"},
		{source: "PHOTO PHOTO BUTTON", want: "view view chat;"},
		{source: "MUTE", want: "figure ;"},
		{source: "MUTE\n\nSee MUTE here.", want: "See here.;", inBook: true, warnings: 2},
	} {
		page := convert.File(&diag.File{Text: []byte(expand.Replace(c.source))}, markup.Options{Dialect: dialect.MDType})
		images := len(page.Images)
		Remove(page, c.inBook)
		count := map[diag.Severity]int{}
		for _, m := range page.Messages {
			count[m.Severity]++
		}
		got := words(page.Blocks)
		if got != c.want || count[diag.Note] != c.notes || count[diag.Warning] != c.warnings {
			t.Errorf("%s\n got %q with %v\nwant %q", c.source, got, page.Messages, c.want)
		}
		if len(page.Images) != images-c.notes-c.warnings {
			t.Errorf("%s: %d of %d images are still listed", c.source, len(page.Images), images)
		}
	}
}
