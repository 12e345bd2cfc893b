package layout

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/furniture"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/passage"
	"github.com/mdtype/mdtype/layout/internal/title"
)

// document walks the front matter and all the sources.
func (w *walker) document(passages []*passage.Passage) {
	c, s := w.c, w.c.Settings
	plan := furniture.NewPlan(w.ctx, c)
	c.Pages.FirstTop = plan.FirstMargin.Top - plan.Margin.Top
	c.Pages.FirstBottom = plan.FirstMargin.Bottom - plan.Margin.Bottom
	format := pages.Format{Paper: s.Paper, Margin: plan.Margin, Columns: 1}
	if w.hasTitlePage() || c.Document.Cover != nil {
		w.frontPages(format)
		format.Columns = s.Columns
		c.NewPages(format)
	} else {
		c.NewPages(format)
		w.opening(plan)
	}
	w.notes.Settle(0)
	body := c.Style
	for i, p := range passages {
		if p.First {
			source := &c.Document.Sources[p.Source]
			c.Style = c.Styles.InLanguage(body, source.Lang)
			c.Refs.Source = p.Source
			w.outline.Enter(source)
		}
		w.reuse.walk(c, p, func() { w.passage(p, passages[i+1:]) })
	}
	c.Style = body
	back := len(c.Tags.Root.Kids)
	w.askedLists(w.unplaced(backLists), w.outline.OpensPage(1))
	w.checkIndex()
	c.Finish()
	w.notes.Settle(back)
}

func (w *walker) passage(p *passage.Passage, later []*passage.Passage) {
	c := w.c
	start := len(c.Tags.Root.Kids)
	if p.First {
		c.Mark(&flow.Mark{Dest: c.Refs.Start()})
	}
	w.blocksAndFeet(p.Blocks, func() bool { return w.startsPage(later) })
	c.EndUnit()
	if p.Last {
		c.Clear()
	}
	w.notes.Settle(start)
}

func (w *walker) hasTitlePage() bool { return w.c.Settings.TitlePage && w.c.Settings.Title != "" }

func (w *walker) opensWithContents() bool {
	return w.c.Settings.TOC && !w.contents.Placed() && !w.outline.Empty()
}

// frontPages makes the pages before page 1.
func (w *walker) frontPages(format pages.Format) {
	c := w.c
	bare := pages.Format{Paper: format.Paper, Margin: c.Settings.Margin, Columns: 1, Numbering: paged.Cover}
	if c.Document.Cover != nil {
		title.Cover(c, bare)
	}
	if w.hasTitlePage() {
		c.NewPages(bare)
		title.Page(c)
	}
	format.Numbering = paged.Roman
	c.NewPages(format)
	if w.hasTitlePage() {
		title.AfterPage(c)
	}
	if w.opensWithContents() {
		w.contents.Whole(doc.Node{}, true)
	}
	w.askedLists(w.unplaced(frontLists), true)
	c.SetGap(flow.Gap{})
}

// opening sets what stands on page 1 above the text, in a document with no pages before it.
func (w *walker) opening(plan furniture.Plan) {
	c, s := w.c, w.c.Settings
	title.Block(c, !plan.HeadHasLogo)
	if s.Columns > 1 {
		c.NewColumns(s.Columns)
	}
	ownPages := s.TitlePage || w.outline.OpensPage(1)
	if w.opensWithContents() {
		w.contents.Whole(doc.Node{}, ownPages)
		if s.TOCOwnPage {
			c.Eject(flow.NewPage)
		}
	}
	w.askedLists(w.unplaced(frontLists), ownPages)
}

// divide starts a part of a book. All that comes before the main matter is front matter, and its pages
// have Roman numbers.
func (w *walker) divide(matter doc.Matter) {
	c := w.c
	c.EndUnit()
	w.outline.Divide(matter)
	if w.hasMainMatter || !c.CanFloat() {
		return
	}
	switch matter {
	case doc.FrontMatter:
		c.NumberAsFront()
	case doc.MainMatter:
		w.hasMainMatter = true
		c.NumberAsFront()
		format := c.Format()
		format.Numbering = paged.Arabic
		c.NewPages(format)
	}
}
