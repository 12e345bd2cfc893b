package project

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/smart"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// newHeading makes the heading for a title, with an ID that is not among those taken.
func newHeading(title string, at diag.Pos, level int, taken []string, quotes *[4]string) *doc.Heading {
	h := &doc.Heading{Level: level, Inlines: generator.TitleInlines(source.Compose(title), at)}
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
	return asLead([]doc.Block{&doc.Paragraph{BlockNode: node, Inlines: generator.TitleInlines(text, at)}})
}

func asLead(blocks []doc.Block) doc.Block {
	return &doc.Env{BlockNode: doc.BlockNode{Node: doc.Node{Pos: blocks[0].Position()}}, Name: "lead", Body: blocks}
}

// leadOf returns what stands under a page's title: its summary, unless the page says that itself.
// Many are written for search engines, by copying the title or the first sentence.
func leadOf(page *markup.Page) []doc.Block {
	const openingBlocks = 4
	if len(page.Lead) == 0 {
		return nil
	}
	summary := strings.TrimRight(wordsOf(page.Lead), ".…")
	opening := wordsOf(page.Blocks[:min(len(page.Blocks), openingBlocks)])
	title := generator.Field(page.FrontMatter, "title").String()
	const sentence = 20 // bytes; a word or two may be in the text by chance
	if strings.EqualFold(summary, title) || len(summary) >= sentence && strings.Contains(opening, summary) {
		return nil
	}
	return []doc.Block{asLead(page.Lead)}
}

// wordsOf returns the words of the paragraphs among some blocks.
func wordsOf(blocks []doc.Block) string {
	var words []string
	eachBlock(blocks, func(b doc.Block) {
		if p, ok := b.(*doc.Paragraph); ok {
			words = append(words, doc.PlainText(p.Inlines))
		}
	})
	return strings.Join(words, " ")
}
