package starlight

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// item is a page or a folder, with its place in a generated sidebar.
type item struct {
	entry *generator.Entry
	order float64
	route string
}

// folder reads the pages below dir, and returns the group that Starlight generates for them.
func (r *reader) folder(dir string) item {
	rel, _ := paths.Within(r.docs, dir)
	meta := r.meta(dir)
	var items []item
	for _, d := range r.Contents(dir) {
		name := path.Join(dir, d.Name)
		var found item
		switch {
		case strings.HasPrefix(d.Name, "_"), d.IsDir && r.localeOf(path.Join(rel, d.Name)) != r.locale:
		case d.IsDir && dir == r.folderOf(r.locale) && r.isBesideDocs(d.Name):
			generator.Walk(r.folder(name).entry.Children, func(e *generator.Entry) { e.Intended = true })
		case d.IsDir:
			found = r.folder(name)
		default:
			found = r.page(name)
		}
		if found.entry != nil && (found.entry.Path != "" || len(found.entry.Children) > 0) {
			items = append(items, found)
		}
	}
	r.noteMarkdoc(dir)
	items = joinNamesakes(items)
	sortItems(items, meta.Get("sort").String())

	group := item{entry: &generator.Entry{Folder: dir, Found: true}, order: math.MaxFloat64, route: rel}
	group.entry.Title = cmp.Or(meta.Get("label").String(), paths.Humanize(path.Base(dir)))
	for _, it := range items {
		group.entry.Children = append(group.entry.Children, it.entry)
		group.order = min(group.order, it.order)
	}
	if order, err := strconv.ParseFloat(meta.Get("order").String(), 64); err == nil {
		group.order = order
	}
	r.folders[rel] = group.entry
	return group
}

// meta returns what a folder tells the plugin starlight-auto-sidebar.
func (r *reader) meta(dir string) *data.Node {
	if name := r.FirstFile(dir, "_meta.yml", "_meta.yaml"); name != "" {
		return r.ReadData(name)
	}
	return nil
}

func (r *reader) noteMarkdoc(dir string) {
	for _, d := range r.List(dir) {
		if name := path.Join(dir, d.Name); path.Ext(name) == ".mdoc" {
			r.nav.Messages = append(r.nav.Messages, generator.Unread(r.Start(name), name))
			r.pages[routeOf(strings.TrimPrefix(name, r.docs+"/"))] = nil
		}
	}
}

// joinNamesakes makes guide.md the page of the group for guide/.
func joinNamesakes(items []item) []item {
	pages := map[string]item{}
	for _, it := range items {
		if name := it.entry.Path; name != "" {
			pages[strings.TrimSuffix(name, path.Ext(name))] = it
		}
	}
	joined := map[*generator.Entry]bool{}
	for i, it := range items {
		if own, ok := pages[it.entry.Folder]; ok {
			e := *own.entry
			e.Folder, e.Children = it.entry.Folder, it.entry.Children
			items[i].entry, items[i].order, joined[own.entry] = &e, min(it.order, own.order), true
		}
	}
	return slices.DeleteFunc(items, func(it item) bool { return joined[it.entry] })
}

// sortItems orders by sidebar.order, and then by route as a collator does: "_" before "-" before
// "/" before digits, which count one by one.
func sortItems(items []item, rule string) {
	collate := strings.NewReplacer("_", "\x01", "-", "\x02", "/", "\x03")
	slices.SortStableFunc(items, func(a, b item) int {
		byRoute := strings.Compare(collate.Replace(strings.ToLower(a.route)), collate.Replace(strings.ToLower(b.route)))
		if rule == "reverse-slug" {
			return -byRoute
		}
		return cmp.Or(cmp.Compare(a.order, b.order), byRoute)
	})
}

// page reads a page's front matter. A draft or a hidden page gives no item.
func (r *reader) page(name string) item {
	rel, _ := paths.Within(r.docs, name)
	front := r.FrontMatter(name, dialect.Starlight)
	route := routeOf(rel)
	if slug := front.Get("slug"); slug != nil && slug.Kind == data.Scalar {
		route = path.Join(".", slug.Text)
	}
	if generator.IsTrue(front.Get("draft")) || path.Base(route) == "404" {
		r.pages[route] = nil
		return item{}
	}
	e := &generator.Entry{Path: name, Found: true, Routes: []string{route}, Title: front.Get("sidebar", "label").String()}
	r.pages[route], r.all = e, append(r.all, e)
	if e.Intended = generator.IsTrue(front.Get("sidebar", "hidden")); e.Intended {
		return item{}
	}
	r.noteStandIn(name, route)
	order, err := strconv.ParseFloat(front.Get("sidebar", "order").String(), 64)
	if err != nil {
		order = math.MaxFloat64
	}
	return item{e, order, route}
}

// routeOf spells each name in a page's path as GitHub spells an anchor.
func routeOf(rel string) string {
	route := strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '/', r == '-', r == '_', unicode.IsLetter(r), unicode.IsNumber(r), unicode.IsMark(r):
			return unicode.ToLower(r)
		}
		return -1
	}, strings.TrimSuffix(rel, path.Ext(rel)))
	if path.Base(route) == "index" {
		return path.Dir(route)
	}
	return route
}
