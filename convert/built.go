package convert

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/webpage"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// HTML converts the article of a page that a site's tool has built. Source is what File gave for the
// page's Markdown, and nil if it has none. Like File, it is pure.
func HTML(f *diag.File, o markup.Options, tool *dialect.Output, source *markup.Page) *markup.Page {
	written := cmp.Or(source, new(markup.Page))
	chosen := cmp.Or(written.Dialect, o.Dialect, dialect.MDType)
	o.Dialect = adjusted(chosen, o)
	o.Dialect.Features &^= dialect.EditorHTML
	o.Dialect.LayoutKeys = false
	o.Read = nil

	d := draft.New(o, written.FrontMatter)
	page := d.Page(nil, func() { webpage.Read(d, f, tool, source) })
	page.Dialect, page.HTML = chosen, f
	page.Labels = slices.Clip(page.IDs)
	return page
}

// Survey returns what a page of a built site says about that site.
func Survey(f *diag.File, tool *dialect.Output) *markup.Survey { return webpage.Survey(f, tool) }
