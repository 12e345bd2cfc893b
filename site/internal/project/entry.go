package project

import (
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// place is an entry in the printed order.
type place struct {
	*generator.Entry
	depth               int // 0 for a chapter
	page                int // index in Project.Pages, or -1
	outside, unnumbered bool
}

// prune keeps each page once, and drops the headings that are then left with nothing under them.
func prune(entries []*generator.Entry) []*generator.Entry {
	named, seen := map[string]bool{}, map[string]bool{}
	generator.Walk(entries, func(e *generator.Entry) { named[e.Path] = named[e.Path] || !e.Found })
	var keep func([]*generator.Entry) []*generator.Entry
	keep = func(entries []*generator.Entry) []*generator.Entry {
		var kept []*generator.Entry
		for _, e := range entries {
			c := *e
			if seen[c.Path] || c.Found && named[c.Path] {
				c.Path = ""
			}
			if c.Path == "" && e.Path != "" {
				c.Routes = nil
				if c.Title == "" {
					c.Title = paths.Title(e.Path)
				}
			}
			seen[c.Path] = c.Path != ""
			c.Children = keep(e.Children)
			// A draft chapter never had a page, and holds its number.
			isDraft := e.Path == "" && len(e.Children) == 0 && !e.Part && !e.Found && e.Unread == ""
			if c.Path != "" || len(c.Children) > 0 || isDraft {
				kept = append(kept, &c)
			}
		}
		return kept
	}
	return keep(entries)
}

// subtree returns the entries for the pages in a folder, with the headings above them.
func subtree(entries []*generator.Entry, dir string) []*generator.Entry {
	var kept []*generator.Entry
	for _, e := range entries {
		c := *e
		c.Children = subtree(e.Children, dir)
		switch {
		case c.Path != "" && paths.IsWithin(dir, c.Path), c.Path == "" && len(c.Children) > 0:
			kept = append(kept, &c)
		case c.Folder == dir:
			kept = append(kept, &c) // guide.md stands for guide/
		default:
			kept = append(kept, c.Children...)
		}
	}
	return kept
}

// unwrap makes chapters of what lies under a lone heading, since a book of one chapter has a level
// too many. With open, a lone page goes before its children in the same way. The second result is
// the innermost entry that was undone.
func unwrap(entries []*generator.Entry, open bool) ([]*generator.Entry, *generator.Entry) {
	var section *generator.Entry
	for len(entries) == 1 && len(entries[0].Children) > 0 {
		e := entries[0]
		if e.Path == "" && (open || e.Found) {
			entries, section = e.Children, e
			continue
		}
		if open {
			opening := *e
			opening.Children, opening.Unnumbered = nil, true
			entries, section = append([]*generator.Entry{&opening}, e.Children...), e
		}
		break
	}
	return entries, section
}

// flatten returns the places of the entries, and the paths of their pages.
func flatten(entries []*generator.Entry) (outline []place, pages []string) {
	var add func([]*generator.Entry, place)
	add = func(entries []*generator.Entry, parent place) {
		for _, e := range entries {
			p := place{e, parent.depth, -1, e.Outside || parent.outside, e.Unnumbered || parent.unnumbered}
			if e.Path != "" {
				p.page, pages = len(pages), append(pages, e.Path)
			}
			outline = append(outline, p)
			if !e.Part {
				p.depth++
			}
			add(e.Children, p)
		}
	}
	add(entries, place{})
	return outline, pages
}

// forgotten returns the pages that a reader of the site can reach and a reader of the PDF cannot.
func forgotten(nav generator.Navigation) []string {
	var names []string
	for _, e := range nav.Unlisted {
		if !e.Intended {
			names = append(names, e.Path)
		}
	}
	return names
}
