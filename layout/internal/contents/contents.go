// Package contents sets the table of contents. It is late matter: its entries are written when the
// walk is over, and its page numbers when the pages are final.
package contents

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/outline"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// wholeDocument stands for a source's index where all sources are listed.
const wholeDocument = -1

// Contents sets the tables of contents of one document.
type Contents struct {
	c       *compose.Composer
	outline *outline.Outline
}

// New returns the contents of an outline.
func New(c *compose.Composer, o *outline.Outline) *Contents { return &Contents{c: c, outline: o} }

// Placed reports whether a lone file says where its contents go.
func (t *Contents) Placed() bool {
	sources := t.c.Document.Sources
	return len(sources) == 1 && slices.ContainsFunc(sources[0].Blocks, func(block doc.Block) bool {
		_, ok := block.(*doc.Contents)
		return ok
	})
}

// Here answers [TOC]. In a site it lists the page that asks, as it does on the web.
func (t *Contents) Here(source *doc.Contents) {
	t.c.EndUnit()
	if len(t.c.Document.Sources) > 1 {
		t.add(t.c.Refs.Source)
	} else {
		t.Whole(source.Node, false)
	}
}

// Whole sets the contents of the whole document, under their heading.
func (t *Contents) Whole(at doc.Node, ownPage bool) {
	if !t.outline.Empty() {
		t.outline.Generated(t.c.Word("contents"), at, ownPage)
		t.add(wholeDocument)
	}
}

func (t *Contents) add(source int) {
	if t.outline.Empty() {
		return
	}
	c := t.c
	toc := c.Parent.Add(tag.Standard("TOC"))
	c.Display(c.Skip(c.Theme.Contents.TopSkip), func() {
		c.AddLater(func(later *compose.Later, numbers *paginate.Numbers) bool {
			if numbers.Known() {
				return false // the lines keep room for any number
			}
			later.Write(func() { t.writeEntries(toc, t.listed(source)) })
			return true
		})
	})
	c.OmitIndent()
}

func (t *Contents) listed(source int) []outline.Entry {
	var entries []outline.Entry
	for _, e := range t.outline.Entries() {
		shallow := e.Level-t.outline.Top() < t.c.Settings.TOCDepth
		wanted := source == wholeDocument && shallow || e.Source == source
		if wanted && !e.Heading.Unlisted && e.Title != "" {
			entries = append(entries, e)
		}
	}
	return entries
}
