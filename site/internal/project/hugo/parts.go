package hugo

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// withMainPart makes a part of a section that is most of the site, as docs is beside a blog. It
// would otherwise be one chapter as long as a book.
func (r *reader) withMainPart(top []*generator.Entry) []*generator.Entry {
	hasChildren := func(e *generator.Entry) bool { return len(e.Children) > 0 }
	for _, e := range top {
		// A folder with no page that is all that a section holds, as docs/latest is, adds only a level.
		if len(e.Children) == 1 && e.Children[0].Path == "" && slices.ContainsFunc(e.Children[0].Children, hasChildren) {
			e.Children = e.Children[0].Children
		}
	}
	all := countPages(top)
	i := slices.IndexFunc(top, func(e *generator.Entry) bool {
		return slices.ContainsFunc(e.Children, hasChildren) && 2*countPages(e.Children) > all
	})
	// With nothing beside it, the project makes chapters of what it holds.
	if i < 0 || countPages(top[i:i+1]) == all && top[i].Path == "" {
		return top
	}
	main := top[i]
	part := &generator.Entry{Part: true, Found: true, Title: main.Title, Folder: main.Folder, Children: generator.Spread(main)}
	if main.Path == "" {
		part.Routes = main.Routes
	} else {
		short := generator.Field(r.FrontMatter(main.Path, dialect.Hugo), "linkTitle").String()
		part.Title, part.Folder = cmp.Or(short, main.Title), ""
	}
	top[i] = part
	// With nothing to say otherwise, it comes before the likes of a blog, whatever the alphabet says.
	if !r.isPlaced(main) {
		first := 0
		for first < i && (top[first].Folder == r.content || r.isPlaced(top[first])) {
			first++
		}
		top = slices.Insert(slices.Delete(top, i, i+1), first, part)
		i = first
	}
	for _, e := range top[i+1:] {
		e.Outside = true
	}
	return top
}

func countPages(entries []*generator.Entry) int {
	n := 0
	generator.Walk(entries, func(e *generator.Entry) {
		if e.Path != "" {
			n++
		}
	})
	return n
}

// isPlaced reports whether the site gives an entry at its top a weight.
func (r *reader) isPlaced(e *generator.Entry) bool {
	if e.Path == "" {
		return false
	}
	front := r.FrontMatter(e.Path, dialect.Hugo)
	return cmp.Or(generator.Field(front, "weight"), r.menuWeight(e.Routes[0], front)) != nil
}
