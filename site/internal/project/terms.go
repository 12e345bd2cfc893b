package project

import (
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// withTermIDs returns the pages with an ID on each defined term, if the site asks for that, as
// Hugo's autoDefinitionTermID does. The nodes that change are copies.
func (p *Project) withTermIDs(pages []*markup.Page) []*markup.Page {
	if !p.site.TermIDs {
		return pages
	}
	pages = slices.Clone(pages)
	for i, page := range pages {
		n := termNamer{page: *page}
		n.page.IDs = slices.Clip(n.page.IDs)
		if blocks, changed := n.name(page.Blocks); changed {
			n.page.Blocks = blocks
			pages[i] = &n.page
		}
	}
	return pages
}

type termNamer struct {
	page markup.Page
	uses map[string]int
}

func (n *termNamer) name(blocks []doc.Block) (named []doc.Block, changed bool) {
	named = blocks
	for i, b := range blocks {
		if c := n.copyOf(b); c != nil {
			if !changed {
				named, changed = slices.Clone(blocks), true
			}
			named[i] = c
		}
	}
	return named, changed
}

// copyOf returns nil for a block that has no term to name.
func (n *termNamer) copyOf(b doc.Block) doc.Block {
	switch b := b.(type) {
	case *doc.Env:
		if body, changed := n.name(b.Body); changed {
			c := *b
			c.Body = body
			return &c
		}
	case *doc.Item:
		id := b.ID
		if slug := paths.Slugify(doc.PlainText(b.Label)); id == "" && slug != "" {
			id = n.unique(slug)
		}
		if body, changed := n.name(b.Body); changed || id != b.ID {
			c := *b
			c.ID, c.Body = id, body
			return &c
		}
	}
	return nil
}

func (n *termNamer) unique(slug string) string {
	if n.uses == nil {
		n.uses = make(map[string]int, len(n.page.IDs))
		for _, id := range n.page.IDs {
			n.uses[id] = 1
		}
	}
	id := slug
	for n.uses[id] > 0 {
		id = slug + "-" + strconv.Itoa(n.uses[slug])
		n.uses[slug]++
	}
	n.uses[id], n.page.IDs = 1, append(n.page.IDs, id)
	return id
}
