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
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

const deepestLevel = 6

// source returns what is printed for a place, and the ID of the heading that it supplied, if any.
func (p *Project) source(at place, pages []*markup.Page, s *settings.Settings) (src doc.Source, supplied string) {
	src, supplied = p.content(at, pages, s)
	if at.StartsAppendices {
		division := &doc.Division{BlockNode: doc.BlockNode{Node: doc.Node{Pos: at.Pos}}, Matter: doc.Appendices}
		src.Blocks = slices.Concat([]doc.Block{division}, src.Blocks)
	}
	return src, supplied
}

// leadingDivisions counts the blocks that start a part of the book before anything else on a page. They
// stay above its title.
func leadingDivisions(blocks []doc.Block) (count int) {
	for i, block := range blocks {
		switch block.(type) {
		case *doc.Division:
			count = i + 1
		case *doc.PageBreak, *doc.Definition:
		default:
			return count
		}
	}
	return 0
}

func (p *Project) content(at place, pages []*markup.Page, s *settings.Settings) (src doc.Source, supplied string) {
	src = doc.Source{Top: min(at.depth+1, deepestLevel), Part: at.Part, Outside: at.outside, Unnumbered: at.unnumbered}
	if at.page < 0 {
		h := newHeading(p.Options.Dialect.WithEmoji(at.Title), at.Pos, src.Top, nil, &lang.For(s.Lang).Quotes)
		src.Blocks = []doc.Block{h}
		if at.Description != "" {
			src.Blocks = append(src.Blocks, newLead(at.Description, at.Pos))
		}
		return src, h.ID
	}
	page := pages[at.page]
	// The front matter of a document's first file is the document's.
	if written := page.FrontMatter.Get("lang").String(); written != "" && (p.Book || at.page > 0) {
		if tag, ok := settings.LanguageTag(written); ok && tag != s.Lang {
			src.Lang = tag
		}
	}
	if !p.Book {
		src.Top, src.Blocks = 0, page.Blocks
		return src, ""
	}
	divisions, rest := leadingDivisions(page.Blocks), *page
	rest.Blocks = page.Blocks[divisions:]
	supplied = p.entitle(&src, at, &rest, &lang.For(cmp.Or(src.Lang, s.Lang)).Quotes)
	if divisions > 0 {
		src.Blocks = slices.Concat(page.Blocks[:divisions], src.Blocks)
	}
	return src, supplied
}

// entitle gives a source the blocks of a page, with its title first and all else below that. It
// returns the ID of the title, unless that is the page's own heading.
func (p *Project) entitle(src *doc.Source, at place, page *markup.Page, quotes *[4]string) (supplied string) {
	front := generator.Field(page.FrontMatter, "title")
	title, pos := page.Dialect.WithEmoji(cmp.Or(front.String(), at.Title)), at.Pos
	if front.String() != "" {
		pos = front.Pos
	}
	blocks := withoutBlankHeadings(page.Blocks)
	shape := survey(blocks)
	isOwn := shape.first != nil && p.isTitle(shape, title, front.String() != "" || at.Named, quotes)
	if isOwn && at.Named && shape.afterText {
		isOwn = sameTitle(title, doc.PlainText(shape.first.Inlines), quotes)
	}
	if isOwn && (title != "" || !isReadme(at.Path) || namesProject(shape)) {
		src.Shift = src.Top + 1 - cmp.Or(shape.rest, shape.first.Level+1)
		// The navigation of a book of one page says nothing, so there its headings make the chapters.
		if src.Several = len(p.Pages) == 1; src.Several {
			src.Shift = src.Top - shape.first.Level
		}
		// A logo or an anchor above the title would stay at the end of the chapter before.
		above := slices.DeleteFunc(slices.Clone(blocks[:shape.index]), isSpacer)
		src.Blocks = slices.Concat(blocks[shape.index:shape.index+1], leadOf(page), above, blocks[shape.index+1:])
		return ""
	}
	if pos.File == nil && len(blocks) > 0 {
		pos = blocks[0].Position()
	}
	if title == "" && isReadme(at.Path) {
		title = logoName(page, shape)
	}
	h := newHeading(cmp.Or(title, paths.Title(at.Path)), pos, 1, page.IDs, quotes)
	src.Blocks = slices.Concat([]doc.Block{h}, leadOf(page), blocks)
	src.Shift = src.Top + 1 - cmp.Or(shape.highest, 2)
	return h.ID
}

// sources returns what is printed for each place, and the IDs of the headings that it supplied.
func (p *Project) sources(pages []*markup.Page, s *settings.Settings) (sources []doc.Source, supplied []string) {
	outline := slices.Clone(p.outline)
	sources, supplied = make([]doc.Source, len(outline)), make([]string, len(outline))
	for i := range outline {
		sources[i], supplied[i] = p.source(outline[i], pages, s)
		if i == 0 || len(outline[i-1].Children) == 0 || !repeatsTitle(sources[i-1], sources[i]) {
			continue
		}
		if outline[i-1].Part {
			// The page introduces its part, unless it has a number or pages under it to keep.
			if !s.NumberSections && len(outline[i].Children) == 0 {
				sources[i-1].Blocks, sources[i].Part = nil, true
			}
			continue
		}
		// The page takes the place of its group, and the group's other pages come under it.
		for j := i + 1; j < len(outline) && outline[j].depth > outline[i].depth; j++ {
			outline[j].depth--
		}
		outline[i].depth--
		sources[i-1].Blocks = nil
		sources[i], supplied[i] = p.source(outline[i], pages, s)
	}
	return sources, supplied
}

// repeatsTitle reports whether a group is only a heading that its first page has too, or that is blank.
func repeatsTitle(group, first doc.Source) bool {
	if len(group.Blocks) != 1 {
		return false
	}
	title := firstHeading(group.Blocks)
	return title == "" || strings.EqualFold(title, firstHeading(first.Blocks))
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
	a, b = source.Compose(a), source.Compose(b)
	return strings.EqualFold(smart.Quotes(a, quotes), smart.Quotes(b, quotes))
}
