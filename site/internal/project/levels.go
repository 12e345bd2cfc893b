package project

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/internal/text/smart"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

const deepestLevel = 6

// source returns what is printed for a place, and the ID of the heading that it supplied, if any.
func (p *Project) source(at place, pages []*markup.Page, s *settings.Settings) (src doc.Source, supplied string) {
	src = doc.Source{Top: min(at.depth+1, deepestLevel), Part: at.Part, Outside: at.outside, Unnumbered: at.unnumbered}
	if at.page < 0 {
		h := newHeading(at.Title, at.Pos, src.Top, nil, &lang.For(s.Lang).Quotes)
		src.Blocks = []doc.Block{h}
		return src, h.ID
	}
	page := pages[at.page]
	if !p.Book {
		src.Top = 0
	}
	// The front matter of a document's first file is the document's.
	if written := page.FrontMatter.Get("lang").String(); written != "" && (p.Book || at.page > 0) {
		if tag, ok := settings.LanguageTag(written); ok && tag != s.Lang {
			src.Lang = tag
		}
	}
	if src.Blocks = page.Blocks; !p.Book {
		return src, ""
	}

	front := generator.Field(page.FrontMatter, "title")
	title, pos := cmp.Or(front.String(), at.Title), at.Pos
	if front.String() != "" {
		pos = front.Pos
	}
	shape, quotes := survey(page.Blocks), &lang.For(cmp.Or(src.Lang, s.Lang)).Quotes
	if h := shape.first; h != nil && p.isTitle(shape, title, front.String() != "", quotes) {
		src.Shift = src.Top - h.Level
		// A logo or an anchor above the title would stay at the end of the chapter before.
		if i := shape.index; i > 0 {
			src.Blocks = slices.Concat(page.Blocks[i:i+1], slices.DeleteFunc(slices.Clone(page.Blocks[:i]), isSpacer), page.Blocks[i+1:])
		}
		return src, ""
	}
	if pos.File == nil && len(page.Blocks) > 0 {
		pos = page.Blocks[0].Position()
	}
	h := newHeading(cmp.Or(title, paths.Title(at.Path)), pos, 1, page.IDs, quotes)
	src.Blocks, src.Shift = slices.Concat([]doc.Block{h}, page.Blocks), src.Top+1-cmp.Or(shape.highest, 2)
	return src, h.ID
}

// isSpacer reports whether a block is a paragraph of only &nbsp; or the like.
func isSpacer(b doc.Block) bool {
	p, ok := b.(*doc.Paragraph)
	return ok && p.ID == "" && !slices.ContainsFunc(p.Inlines, func(in doc.Inline) bool {
		text, ok := in.(*doc.Text)
		return !ok || strings.TrimSpace(text.Text) != ""
	})
}

// shape is what a page's headings say about its title.
type shape struct {
	first     *doc.Heading
	index     int  // of the block that is or holds first
	afterText bool // there are words before first
	highest   int  // the least level of any heading
	peers     int  // how many headings have that level
}

func survey(blocks []doc.Block) shape {
	var s shape
	for i := range blocks {
		eachBlock(blocks[i:i+1], func(b doc.Block) {
			h, ok := b.(*doc.Heading)
			switch {
			case !ok:
				s.afterText = s.afterText || s.first == nil && hasWords(b)
			case s.first == nil:
				s.first, s.index, s.highest, s.peers = h, i, h.Level, 1
			case h.Level < s.highest:
				s.highest, s.peers = h.Level, 1
			case h.Level == s.highest:
				s.peers++
			}
		})
	}
	return s
}

// isTitle reports whether a page's first heading is its title, rather than its first section.
func (p *Project) isTitle(s shape, title string, inFrontMatter bool, quotes *[4]string) bool {
	alone := s.first.Level == s.highest && s.peers == 1
	switch {
	case s.afterText:
		return alone && s.first.Level == 1
	case title != "" && sameTitle(generator.PlainTitle(title), doc.PlainText(s.first.Inlines), quotes):
		return true
	case s.first.Level == 1:
		return alone || !inFrontMatter
	case inFrontMatter, p.site.PrintsTitle:
		return false
	}
	return alone || title == ""
}

// sameTitle ignores case, and whether quotation marks are curled.
func sameTitle(a, b string, quotes *[4]string) bool {
	return strings.EqualFold(smart.Quotes(a, quotes), smart.Quotes(b, quotes))
}

// eachBlock visits blocks and those in their bodies, but not those in tables or notes.
func eachBlock(blocks []doc.Block, visit func(doc.Block)) {
	for _, b := range blocks {
		visit(b)
		switch b := b.(type) {
		case *doc.Env:
			eachBlock(b.Body, visit)
		case *doc.Item:
			eachBlock(b.Body, visit)
		}
	}
}

// hasWords reports whether a block itself holds more than pictures and anchors.
func hasWords(b doc.Block) bool {
	switch b := b.(type) {
	case *doc.Paragraph:
		return inlinesHaveWords(b.Inlines)
	case *doc.Code, *doc.Table, *doc.Equation:
		return true
	}
	return false
}

func inlinesHaveWords(inlines []doc.Inline) bool {
	return slices.ContainsFunc(inlines, func(in doc.Inline) bool {
		switch in := in.(type) {
		case *doc.Text:
			return strings.TrimSpace(in.Text) != ""
		case *doc.Link:
			return inlinesHaveWords(in.Inlines)
		case *doc.Image, *doc.Anchor, *doc.Break:
			return false
		}
		return true
	})
}

// firstHeading returns the words of the first heading, or "".
func firstHeading(blocks []doc.Block) string {
	var first *doc.Heading
	for i := 0; i < len(blocks) && first == nil; i++ {
		first = survey(blocks[i : i+1]).first
	}
	if first == nil {
		return ""
	}
	return doc.PlainText(first.Inlines)
}
