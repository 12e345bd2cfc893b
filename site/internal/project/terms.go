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
		n.page.Blocks = rewrite(page.Blocks, n.name)
		pages[i] = &n.page
	}
	return pages
}

type termNamer struct {
	page markup.Page
	uses map[string]int
}

// name returns a copy of a term with an ID, and any other block as it is.
func (n *termNamer) name(b doc.Block) doc.Block {
	item, ok := b.(*doc.Item)
	if !ok || item.ID != "" {
		return b
	}
	slug := paths.Slugify(doc.PlainText(item.Label))
	if slug == "" {
		return b
	}
	named := *item
	named.ID = n.unique(slug)
	return &named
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
