package project

import (
	"path"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// entry is a line of a site's navigation.
type entry struct {
	path     string // empty for a heading with no page
	title    string // as the navigation gives it, perhaps with Markdown in it
	pos      diag.Pos
	folder   string // the folder that it stands for, if any
	children []*entry

	// routes are where it is published, the main one first. None means the usual one for its path.
	routes []string

	part       bool // its children are chapters
	outside    bool // it follows the parts
	unnumbered bool
	found      bool // by searching a folder, so that it gives way to a line that names the page
	intended   bool // an unlisted page that the site says is unlisted on purpose
}

// place is an entry in the printed order.
type place struct {
	*entry
	depth               int // 0 for a chapter
	page                int // index in Project.Pages, or -1
	outside, unnumbered bool
}

// maxNesting bounds the depth of folders and of navigation lists.
const maxNesting = 32

func walk(entries []*entry, visit func(*entry)) {
	for _, e := range entries {
		visit(e)
		walk(e.children, visit)
	}
}

// prune keeps each page once, and drops the headings that are then left with nothing under them.
func prune(entries []*entry) []*entry {
	named, seen := map[string]bool{}, map[string]bool{}
	walk(entries, func(e *entry) { named[e.path] = named[e.path] || !e.found })
	var keep func([]*entry) []*entry
	keep = func(entries []*entry) []*entry {
		var kept []*entry
		for _, e := range entries {
			c := *e
			if seen[c.path] || c.found && named[c.path] {
				c.path = ""
			}
			if c.path == "" && e.path != "" {
				c.routes = nil
				if c.title == "" {
					c.title = nameTitle(e.path)
				}
			}
			seen[c.path] = c.path != ""
			c.children = keep(e.children)
			// A draft chapter never had a page, and holds its number.
			isDraft := e.path == "" && len(e.children) == 0 && !e.part && !e.found
			if c.path != "" || len(c.children) > 0 || isDraft {
				kept = append(kept, &c)
			}
		}
		return kept
	}
	return keep(entries)
}

// nameTitle makes a title of a page's path.
func nameTitle(name string) string {
	if dir := path.Dir(name); isIndexStem(stem(name)) && dir != "." {
		return humanize(path.Base(dir))
	}
	return humanize(stem(name))
}

// subtree returns the entries for the pages in a folder, with the headings above them.
func subtree(entries []*entry, dir string) []*entry {
	var kept []*entry
	for _, e := range entries {
		c := *e
		c.children = subtree(e.children, dir)
		switch {
		case c.path != "" && isWithin(dir, c.path), c.path == "" && len(c.children) > 0:
			kept = append(kept, &c)
		case c.folder == dir:
			kept = append(kept, &c) // guide.md stands for guide/
		default:
			kept = append(kept, c.children...)
		}
	}
	return kept
}

// unwrap makes chapters of what lies under a lone heading, since a book of one chapter has a level
// too many. With open, a lone page goes before its children in the same way. The second result is
// the innermost entry that was undone.
func unwrap(entries []*entry, open bool) ([]*entry, *entry) {
	var section *entry
	for len(entries) == 1 && len(entries[0].children) > 0 {
		e := entries[0]
		if e.path == "" && (open || e.found) {
			entries, section = e.children, e
			continue
		}
		if open {
			opening := *e
			opening.children, opening.unnumbered = nil, true
			entries, section = append([]*entry{&opening}, e.children...), e
		}
		break
	}
	return entries, section
}

// flatten returns the places of the entries, and the paths of their pages.
func flatten(entries []*entry) (outline []place, pages []string) {
	var add func([]*entry, place)
	add = func(entries []*entry, parent place) {
		for _, e := range entries {
			p := place{e, parent.depth, -1, e.outside || parent.outside, e.unnumbered || parent.unnumbered}
			if e.path != "" {
				p.page, pages = len(pages), append(pages, e.path)
			}
			outline = append(outline, p)
			if !e.part {
				p.depth++
			}
			add(e.children, p)
		}
	}
	add(entries, place{})
	return outline, pages
}

// unlisted returns the pages among all that are not among listed.
func unlisted(all, listed []*entry) []*entry {
	seen := map[string]bool{"": true}
	walk(listed, func(e *entry) { seen[e.path] = true })
	var rest []*entry
	walk(all, func(e *entry) {
		if !seen[e.path] {
			c := *e
			seen[c.path], c.children = true, nil
			rest = append(rest, &c)
		}
	})
	return rest
}

// forgotten returns the pages that a reader of the site can reach and a reader of the PDF cannot.
func forgotten(nav navigation) []string {
	var paths []string
	for _, e := range nav.unlisted {
		if !e.intended {
			paths = append(paths, e.path)
		}
	}
	return paths
}
