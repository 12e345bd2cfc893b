package build

import (
	"slices"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// front is the settings that are Markdown, converted.
type front struct {
	abstract    []doc.Block
	phrases     map[string][]doc.Inline
	definitions []*doc.Definition
	furniture   doc.Furniture
}

func (f *front) attach(d *doc.Document) {
	d.Phrases, d.Definitions, d.Furniture = f.phrases, f.definitions, f.furniture
}

// settingsReader converts settings. Their links and images count as the first page's, which is
// replaced by a copy that lists them.
type settingsReader struct {
	options  markup.Options
	messages *diag.List
	pages    []*markup.Page
}

func (b *build) settingsReader(pages []*markup.Page, profile *dialect.Profile, s *settings.Settings) *settingsReader {
	options := b.project.Options
	options.Dialect = profile
	implied := facts(s)
	if !b.project.Book {
		implied = data.Merge(pages[0].FrontMatter, implied)
	}
	reading{s, implied}.apply(&options)
	return &settingsReader{options: options, messages: b.messages, pages: pages}
}

func (r *settingsReader) convert(text string, origin diag.Pos) *markup.Page {
	// The blank line keeps a rule at the start from being read as front matter.
	return convert.File(diag.Excerpt(origin, "\n"+text), r.options)
}

// keep takes a converted setting into the document.
func (r *settingsReader) keep(page *markup.Page) {
	r.messages.Add(page.Messages...)
	first := *r.pages[0]
	first.Links = slices.Concat(page.Links, first.Links)
	first.Images = slices.Concat(page.Images, first.Images)
	first.Codes = slices.Concat(page.Codes, first.Codes)
	first.Cites = first.Cites || page.Cites
	r.pages[0] = &first
}

// readFront converts the abstract, the title block, the glossary and the abbreviations.
func (b *build) readFront(pages []*markup.Page, profile *dialect.Profile, s *settings.Settings) front {
	r := b.settingsReader(pages, profile, s)
	return front{
		abstract: r.readAbstract(s),
		phrases:  r.readTitleBlock(s),
		definitions: slices.Concat(
			r.readDefinitions(s.Glossary.Defined, false),
			r.readDefinitions(s.Abbreviations.Defined, true),
		),
	}
}

func (r *settingsReader) readAbstract(s *settings.Settings) []doc.Block {
	if s.Abstract == "" {
		return nil
	}
	page := r.convert(s.Abstract, s.Origin["abstract"])
	r.keep(page)
	return page.Blocks
}
