package docusaurus

import (
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

type sidebar struct {
	id      string
	entries []*generator.Entry
}

// inNavbarOrder joins sidebars. Those that the top bar leads to take each other's places, in its order.
func (r *reader) inNavbarOrder(sidebars []sidebar) []*generator.Entry {
	var order []int
	for _, item := range r.navbar.Each() {
		i := slices.IndexFunc(sidebars, func(s sidebar) bool { return r.leadsTo(item, s) })
		if i >= 0 && !slices.Contains(order, i) {
			order = append(order, i)
		}
	}
	var entries []*generator.Entry
	next := 0
	for i, s := range sidebars {
		if slices.Contains(order, i) {
			s = sidebars[order[next]]
			next++
		}
		entries = append(entries, s.entries...)
	}
	return entries
}

// leadsTo reports whether an item of the top bar names a sidebar, or a page in it.
func (r *reader) leadsTo(item *data.Node, s sidebar) bool {
	if item.Get("sidebarId").String() == s.id {
		return true
	}
	doc, to := r.ids[item.Get("docId").String()], item.Get("to").String()
	found := false
	generator.Walk(s.entries, func(e *generator.Entry) {
		found = found || doc != nil && e.Path == doc.Path || to != "" && slices.Contains(e.Routes, path.Join(".", to))
	})
	return found
}
