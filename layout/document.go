package layout

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/title"
)

// document walks the front matter and all the sources.
func (w *walker) document() {
	c, s := w.c, w.c.Settings
	format := pages.Format{Paper: s.Paper, Margin: s.Margin, Columns: 1}
	if w.hasTitlePage() || c.Document.Cover != nil {
		w.frontPages(format)
		format.Columns = s.Columns
		c.NewPages(format)
	} else {
		c.NewPages(format)
		w.opening()
	}
	body := c.Style
	for i := range c.Document.Sources {
		source := &c.Document.Sources[i]
		c.Style = c.Styles.InLanguage(body, source.Lang)
		c.Mark(&flow.Mark{Dest: c.Refs.Enter(i)})
		w.outline.Enter(source)
		w.Blocks(source.Blocks)
		c.EndUnit()
	}
	c.Style = body
	c.Finish()
}

func (w *walker) hasTitlePage() bool { return w.c.Settings.TitlePage && w.c.Settings.Title != "" }

func (w *walker) opensWithContents() bool {
	return w.c.Settings.TOC && !w.contents.Placed() && !w.outline.Empty()
}

// frontPages makes the pages before page 1.
func (w *walker) frontPages(format pages.Format) {
	c := w.c
	format.Numbering = paged.Cover
	if c.Document.Cover != nil {
		title.Cover(c, format)
	}
	if w.hasTitlePage() {
		c.NewPages(format)
		title.Page(c)
	}
	if w.opensWithContents() {
		format.Numbering = paged.Roman
		c.NewPages(format)
		w.contents.Whole(doc.Node{}, true)
	}
	c.SetGap(flow.Gap{})
}

// opening sets what stands on page 1 above the text, in a document with no pages before it.
func (w *walker) opening() {
	c, s := w.c, w.c.Settings
	title.Block(c)
	if s.Columns > 1 {
		c.NewColumns(s.Columns)
	}
	if w.opensWithContents() {
		w.contents.Whole(doc.Node{}, s.TitlePage || w.outline.OpensPage(1))
	}
}
