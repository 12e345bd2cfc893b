package layout

import (
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/contents"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/furniture"
	"github.com/mdtype/mdtype/layout/internal/paginate"
	"github.com/mdtype/mdtype/layout/internal/title"
)

// finish adds to the final pages what depends on where things fell, but moves nothing.
func (w *walker) finish(result paginate.Result, setter *flow.Setter) *paged.Document {
	c, s := w.c, w.c.Settings
	d := &paged.Document{
		Title:    title.Of(&c.Input),
		Subject:  s.Subtitle,
		Lang:     s.Lang,
		Words:    s.Words,
		Authors:  s.Authors,
		Keywords: s.Keywords,
		RTL:      c.Pages.RTL,
		TwoSide:  s.TwoSide,
		Root:     c.Tags.Root,
		Leaves:   int(c.Tags.Next()),
		Outline:  w.outline.Bookmarks(),
		Pages:    make([]paged.Page, len(result.Sheets)),
	}
	c.Refs.Settle()
	if c.Document.NameAnchors {
		d.Names = c.Refs.Names()
	}
	margins := furniture.New(c, setter, result.Numbers, w.outline.Top())
	for i, sheet := range result.Sheets {
		contents.FillPageNumbers(sheet, result.Numbers, c.Style.Size)
		margins.Add(i, sheet)
		d.Pages[i] = sheet.Page(result.Numbers.Label(i))
	}
	d.Origins = c.Tags.Origins.List()
	w.reuse.follow(d.Origins)
	return d
}
