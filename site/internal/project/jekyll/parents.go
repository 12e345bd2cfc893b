package jekyll

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

func isJustTheDocs(config *data.Node) bool {
	return strings.Contains(themeOf(config), "just-the-docs") || config.Get("just_the_docs") != nil
}

// namesParents reports whether pages are ordered as in Just the Docs, which other themes have taken up.
func namesParents(pages []*page) bool {
	return slices.ContainsFunc(pages, func(p *page) bool { return p.get("nav_order") != "" && p.get("parent") != "" })
}

// byParents is the navigation of the theme Just the Docs, in which a page names its parent by its title.
func (r *reader) byParents() []*generator.Entry {
	entries := r.family(loose)
	collections := r.config.Get("just_the_docs", "collections").Entries()
	for _, c := range collections {
		if generator.IsTrue(c.Value.Get("nav_exclude")) {
			for _, p := range r.sorted(c.Key) {
				r.leaveOut(p)
			}
			continue
		}
		own := r.family(c.Key)
		if len(entries) > 0 || len(collections) > 1 {
			title := cmp.Or(c.Value.Get("name").String(), paths.Humanize(c.Key))
			own = []*generator.Entry{{Title: title, Pos: c.Pos, Part: true, Found: true, Children: own}}
		}
		entries = append(entries, own...)
	}
	return entries
}

// family holds the pages of one collection by the titles of their parents.
type family struct {
	*reader
	children map[string][]*page
}

// family returns the tree of a collection's pages that have titles, after the home page if the
// theme does not list that.
func (r *reader) family(collection string) []*generator.Entry {
	f := family{r, map[string][]*page{}}
	pages := slices.DeleteFunc(r.sorted(collection), r.isPlaced)
	slices.SortStableFunc(pages, r.compareSiblings)
	var entries []*generator.Entry
	for _, p := range pages {
		if p.isHome() && (p.title() == "" || generator.IsTrue(p.front.Get("nav_exclude"))) {
			entries = append(entries, r.place(p))
		} else if p.title() != "" {
			f.children[p.get("parent")] = append(f.children[p.get("parent")], p)
		}
	}
	for _, p := range f.children[""] {
		entries = append(entries, f.tree(p, nil, false)...)
	}
	// What is left names a parent that does not exist, or is its own ancestor. Those whose parents
	// exist wait for a second round, in which they may have come under one of the first.
	for _, isLast := range []bool{false, true} {
		for _, p := range pages {
			hasParent := slices.ContainsFunc(pages, func(q *page) bool { return !r.isPlaced(p) && q.title() == p.get("parent") })
			if !r.isPlaced(p) && p.title() != "" && (isLast || !hasParent) {
				entries = append(entries, f.adopt(p, hasParent)...)
			}
		}
	}
	return entries
}

// adopt puts a page at the top that the theme would not show at all.
func (f family) adopt(p *page, hasParent bool) []*generator.Entry {
	entries := f.tree(p, nil, false)
	if entries == nil {
		return nil
	}
	parent := p.front.Get("parent")
	m := diag.MissingPage.Warningf(parent.Pos, "no page has the title %q, so this page stands at the end of the book", parent.Text)
	if hasParent {
		const text = "the parent %q is under this page, or is ruled out, so this page stands at the end of the book"
		m = diag.MissingPage.Warningf(parent.Pos, text, parent.Text)
	}
	f.nav.Messages = append(f.nav.Messages, m.WithHint("check parent, grand_parent and ancestor against the titles of the pages"))
	return entries
}

// tree returns the entry for a page with all under it, or none if it is hidden.
func (f family) tree(p *page, ancestors []string, isHidden bool) []*generator.Entry {
	if isHidden = isHidden || generator.IsTrue(p.front.Get("nav_exclude")); isHidden {
		f.leaveOut(p)
	} else {
		f.place(p)
	}
	var children []*generator.Entry
	for _, child := range f.children[p.title()] {
		if !f.isPlaced(child) && len(ancestors) < generator.MaxNesting && f.mayHold(p, ancestors, child) {
			children = append(children, f.tree(child, append(slices.Clip(ancestors), p.title()), isHidden)...)
		}
	}
	if isHidden {
		return nil
	}
	f.placed[p].Children = children
	return []*generator.Entry{f.placed[p]}
}

// mayHold settles which of the pages with one title is a child's parent.
func (f family) mayHold(parent *page, ancestors []string, child *page) bool {
	grand, ancestor := child.get("grand_parent"), child.get("ancestor")
	switch {
	case generator.IsFalse(parent.front.Get("has_children")), grand != "" && grand != parent.get("parent"):
		return false
	case ancestor != "":
		return ancestor == parent.title() || slices.Contains(ancestors, ancestor)
	case grand == "" && len(ancestors) > 0: // a page at the top comes first
		return !slices.ContainsFunc(f.children[""], func(top *page) bool { return top.title() == parent.title() })
	}
	return true
}

func (r *reader) compareSiblings(a, b *page) int {
	fold := func(text string) string { return text }
	if r.config.Get("nav_sort").String() == "case_insensitive" {
		fold = strings.ToLower
	}
	return cmp.Or(
		compareValues(fold(a.get("nav_order")), fold(b.get("nav_order"))),
		trueFirst(a.isHome(), b.isHome()),
		compareValues(fold(a.title()), fold(b.title())),
	)
}
