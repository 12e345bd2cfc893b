package project

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/smart"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// newHeading makes the heading for a title, with an ID that is not among those taken.
func newHeading(title string, at diag.Pos, level int, taken []string, quotes *[4]string) *doc.Heading {
	h := &doc.Heading{Level: level, Inlines: generator.TitleInlines(title, at)}
	for _, in := range h.Inlines {
		if text, ok := in.(*doc.Text); ok {
			text.Text = smart.Quotes(text.Text, quotes)
		}
	}
	h.Pos, h.ID = at, cmp.Or(paths.Slugify(doc.PlainText(h.Inlines)), "section")
	for slices.Contains(taken, h.ID) {
		h.ID += "-page"
	}
	return h
}

// newLead makes the summary that stands under a heading with no page.
func newLead(text string, at diag.Pos) doc.Block {
	node := doc.BlockNode{Node: doc.Node{Pos: at}}
	paragraph := &doc.Paragraph{BlockNode: node, Inlines: generator.TitleInlines(text, at)}
	return &doc.Env{BlockNode: node, Name: "lead", Body: []doc.Block{paragraph}}
}
