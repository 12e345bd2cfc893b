package project

import (
	"cmp"
	"fmt"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Assemble makes one document of the converted Pages, which it does not change. It fills in
// Sources, Title and Targets. Messages with equal Text have one cause, and may be folded.
func (p *Project) Assemble(pages []*markup.Page, s *settings.Settings) (*doc.Document, []diag.Message) {
	pages = p.withTermIDs(pages)
	d := &doc.Document{Title: p.title(pages)}
	l := newLinker(p, pages, s)
	d.Sources, l.supplied = p.sources(pages, s)
	count := 0
	for _, page := range pages {
		count += len(page.Links)
	}
	d.Targets = make(map[*doc.Link]doc.Target, count)
	titleOf := func(place int) string {
		return cmp.Or(firstHeading(d.Sources[place].Blocks), generator.PlainTitle(p.outline[place].Title))
	}
	for i := range p.outline {
		d.Sources[i].Blocks = l.listChildren(i, d.Sources[i].Blocks, titleOf)
		l.resolveAll(i, func(link *doc.Link, t doc.Target) {
			// A group whose heading is not printed starts at its first page.
			for t.URI == "" && d.Sources[t.Source].Blocks == nil && t.Source+1 < len(d.Sources) && p.Book {
				t.Source, t.ID = t.Source+1, ""
			}
			d.Targets[link] = t
		})
		d.Sources[i].Blocks = l.titleMentions(d.Sources[i].Blocks, d.Targets, titleOf)
	}
	return d, slices.Concat(p.leftOutMessage(pages), p.pluginMessages(pages), l.messages)
}

// Piece is a line of a site's navigation, with the PDF that it leads to.
type Piece struct {
	Title string
	Depth int // 0 at the top; the chapters of a part are below it
	// Path is where the PDF goes, from the output folder, and Page indexes Project.Pages. For a
	// heading with no page they are "" and -1, and Document is nil.
	Path     string
	Page     int
	Document *doc.Document
}

// Split is like Assemble, but makes a document of each page, with links from one PDF to another.
// It also returns the title of the whole.
func (p *Project) Split(pages []*markup.Page, s *settings.Settings) (pieces []Piece, title string, messages []diag.Message) {
	pages, pieces = p.withTermIDs(pages), make([]Piece, len(p.outline))
	l := newLinker(p, pages, s)
	outputs, inPart := p.outputPaths(), false
	for i, at := range p.outline {
		piece := Piece{Title: generator.PlainTitle(at.Title), Depth: at.depth, Page: at.page}
		if inPart = at.Part || inPart && !at.outside; inPart && !at.Part {
			piece.Depth++
		}
		if at.page >= 0 {
			var source doc.Source
			source, l.supplied[i] = p.source(place{Entry: at.Entry, page: at.page, unnumbered: at.unnumbered}, pages, s)
			piece.Path, piece.Title = outputs[at.page], cmp.Or(firstHeading(source.Blocks), paths.Title(at.Path))
			piece.Document = &doc.Document{
				Sources:     []doc.Source{source},
				Title:       piece.Title,
				Targets:     map[*doc.Link]doc.Target{},
				NameAnchors: true,
			}
		}
		pieces[i] = piece
	}
	titleOf := func(place int) string { return pieces[place].Title }
	for i, piece := range pieces {
		if piece.Document != nil {
			source := &piece.Document.Sources[0]
			source.Blocks = l.listChildren(i, source.Blocks, titleOf)
		}
		l.resolveAll(i, func(link *doc.Link, t doc.Target) {
			// A heading with no page has no PDF, so the first page under it stands in.
			for t.URI == "" && t.Source < len(pieces)-1 && pieces[t.Source].Document == nil {
				t.Source, t.ID = t.Source+1, ""
			}
			if t.URI == "" && t.Source != i {
				to := cmp.Or(pieces[t.Source].Path, "index.html")
				t = doc.Target{URI: (&url.URL{Path: paths.Relative(path.Dir(piece.Path), to), Fragment: t.ID}).String()}
			}
			t.Source = 0
			piece.Document.Targets[link] = t
		})
		if piece.Document != nil {
			source := &piece.Document.Sources[0]
			source.Blocks = l.titleMentions(source.Blocks, piece.Document.Targets, titleOf)
		}
	}
	return pieces, p.title(pages), slices.Concat(p.leftOutMessage(pages), p.pluginMessages(pages), l.messages)
}

// outputPaths names a PDF for each page, from the nearest folder that holds them all. No two names
// differ only in case.
func (p *Project) outputPaths() []string {
	main := slices.DeleteFunc(slices.Clone(p.Pages), p.isAnnexed)
	if len(main) == 0 {
		main = p.Pages
	}
	top := path.Dir(main[0])
	for _, name := range main {
		for !paths.IsWithin(top, name) && top != path.Dir(top) {
			top = path.Dir(top)
		}
	}
	outputs, uses := make([]string, len(p.Pages)), map[string]int{}
	for i, name := range p.Pages {
		from := top
		for !paths.IsWithin(from, name) && from != path.Dir(from) {
			from = path.Dir(from)
		}
		name, _ = paths.Within(from, name)
		base := path.Join(path.Dir(name), paths.Stem(name))
		name = base
		for key := strings.ToLower(base); uses[strings.ToLower(name)] > 0; {
			uses[key]++
			name = base + "-" + strconv.Itoa(uses[key])
		}
		uses[strings.ToLower(name)], outputs[i] = 1, name+".pdf"
	}
	return outputs
}

// isAnnexed reports whether a page is one that the site adds from outside its folder of pages. Such
// a page does not move the PDFs of the others, whose paths scripts rely on.
func (p *Project) isAnnexed(page string) bool {
	return p.site.Annexes && p.site.Config.Get("chapters") == nil && !paths.IsWithin(p.site.Content, page)
}

// title returns the title for settings that give none. A book's first heading is only that of a
// chapter, unless it is on the page that stands for the whole folder.
func (p *Project) title(pages []*markup.Page) string {
	if p.repository != "" {
		return p.repository
	}
	if p.Book && !paths.IsIndexStem(paths.Stem(p.Pages[0])) && p.name != "" && len(pages) > 1 {
		return p.name
	}
	first := pages[0]
	heading := firstHeading(first.Blocks)
	if shape := survey(first.Blocks); isReadme(p.Pages[0]) && !namesProject(shape) {
		heading = logoName(first, shape)
	}
	const openings dialect.Words = "introduction overview welcome home readme"
	if p.Book && !p.site.Plain && openings.Has(strings.ToLower(heading)) {
		heading = ""
	}
	written := first.Dialect.WithEmoji(generator.Field(first.FrontMatter, "title").String())
	return cmp.Or(generator.PlainTitle(written), heading, p.name)
}

// leftOutMessage names the pages that are neither in the navigation nor included by another page.
func (p *Project) leftOutMessage(pages []*markup.Page) []diag.Message {
	if len(p.leftOut) == 0 {
		return nil
	}
	included := map[string]bool{}
	for _, page := range pages {
		var last *diag.File
		eachBlock(page.Blocks, func(b doc.Block) {
			if f := b.Position().File; f != nil && f != last {
				included[f.Path], last = true, f
			}
		})
	}
	var names []string
	for _, name := range p.leftOut {
		if !included[name] {
			names = append(names, paths.Relative(p.site.Home(), name))
		}
	}
	const named = 20
	if len(names) == 0 {
		return nil
	}
	text := "a page is not in the navigation, so it is not in the PDF: "
	if len(names) > 1 {
		text = fmt.Sprintf("%d pages are not in the navigation, so they are not in the PDF: ", len(names))
	}
	m := diag.Message{Code: diag.UnlistedPage, Pos: p.site.NavPos, Text: text + paths.FirstFew(names, named)}
	m.Hint = p.site.UnlistedHint
	if chapters := p.site.Config.Get("chapters"); chapters != nil {
		m.Pos, m.Hint = chapters.Pos, `list a page under chapters, or leave it out on purpose with the line "- exclude: NAME"`
	}
	return []diag.Message{m}
}
