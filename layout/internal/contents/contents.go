// Package contents sets the table of contents and the lists of figures. They are late matter: their
// entries are chosen and written when the body has been set, and their page numbers when the
// pages are final.
package contents

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/outline"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// Contents sets the tables of contents of one document.
type Contents struct {
	c       *compose.Composer
	outline *outline.Outline

	// The pages that the whole contents stand on.
	pageHeight unit.Pt
	columns    int
}

// New returns the contents of an outline.
func New(c *compose.Composer, o *outline.Outline) *Contents { return &Contents{c: c, outline: o} }

// Placed reports whether the text says where the contents of the whole document go.
func (t *Contents) Placed() bool {
	return !t.c.Document.IsSite() && slices.ContainsFunc(t.c.Document.Sources, func(source doc.Source) bool {
		return slices.ContainsFunc(source.Blocks, func(block doc.Block) bool {
			asked, ok := block.(*doc.Contents)
			return ok && t.isWhole(asked)
		})
	})
}

func (t *Contents) isWhole(source *doc.Contents) bool {
	return len(t.c.Document.Sources) == 1 || source.Whole && !t.c.Document.IsSite()
}

// Here answers [TOC]. In a site it lists the page that asks, as it does on the web.
func (t *Contents) Here(source *doc.Contents) {
	t.c.EndUnit()
	if t.isWhole(source) {
		t.Whole(source.Node, len(t.c.Document.Sources) > 1 && !t.c.Aside && t.outline.OpensPage(1))
		return
	}
	page := t.c.Refs.Source
	t.add(func(*paginate.Numbers) []outline.Entry {
		return t.filter(func(e *outline.Entry) bool { return e.Source == page })
	})
}

// Whole sets the contents of the whole document, under their heading.
func (t *Contents) Whole(at doc.Node, ownPage bool) {
	if t.outline.Empty() {
		return
	}
	t.outline.Generated(t.c.Word("contents"), at, ownPage)
	t.pageHeight = t.c.PageHeight()
	t.columns = t.c.Format().Columns
	t.add(func(numbers *paginate.Numbers) []outline.Entry {
		if _, given := t.c.Settings.Origin["toc-depth"]; given {
			return t.filter(t.shallow)
		}
		return t.choose(numbers.Count(), ownPage)
	})
}

func (t *Contents) add(list func(*paginate.Numbers) []outline.Entry) {
	if t.outline.Empty() {
		return
	}
	addLate(t.c, func(toc *tree, numbers *paginate.Numbers) { t.writeEntries(toc, list(numbers)) })
}

// addLate leaves the place for lines that end in page numbers. write is called once, in their font.
func addLate(c *compose.Composer, write func(*tree, *paginate.Numbers)) {
	toc, page := newTree(c.Parent), c.Form("page")
	c.Display(c.Skip(c.Theme.Contents.TopSkip), func() {
		c.AddLater(func(later *compose.Later, numbers *paginate.Numbers) bool {
			if numbers.Known() {
				toc.sayPages(page, numbers)
				return false // the lines keep room for any number
			}
			later.Write(func() {
				c.Style = c.Font(&c.Theme.Contents.Font)
				write(toc, numbers)
			})
			return true
		})
	})
	c.OmitIndent()
}

func listable(e *outline.Entry) bool { return !e.Heading.Unlisted && e.Title != "" }

func (t *Contents) shallow(e *outline.Entry) bool {
	return e.Level-t.outline.Top() < t.c.Settings.TOCDepth
}

func (t *Contents) filter(wanted func(*outline.Entry) bool) []outline.Entry {
	var entries []outline.Entry
	for _, e := range t.outline.Entries() {
		if listable(&e) && wanted(&e) {
			entries = append(entries, e)
		}
	}
	return entries
}
