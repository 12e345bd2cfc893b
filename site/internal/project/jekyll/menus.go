package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Themes keep their menus in _data, each in a shape of its own. All are lists of items that have
// a title, an address and further lists, under some of these keys.
const (
	titleKeys   dialect.Words = "title name text label section sectiontitle page"
	addressKeys dialect.Words = "url link href path permalink slug id file"
	menuWords   dialect.Words = "nav menu sidebar toc docs contents chapters"
)

// menuReader follows the lists in a site's data that name its pages.
type menuReader struct {
	*reader
	byRoute map[string]*page
	byName  map[string]*page // by collection, a slash and the name within it
}

// menu is one list, and the name that its items may be relative to.
type menu struct {
	list  *data.Node
	name  string
	pages int
}

// byMenus returns the home page, and then the entries of the menus, the fullest first.
func (r *reader) byMenus() []*generator.Entry {
	m := menuReader{r, map[string]*page{}, map[string]*page{}}
	for _, p := range slices.Backward(r.pages) {
		for _, route := range r.routes(p) {
			m.byRoute[routeOf(route)] = p
		}
		m.byName[routeOf(path.Join(p.collection, p.inner))] = p
	}
	for _, p := range slices.Backward(r.pages) {
		m.byRoute[routeOf(p.url)] = p
	}
	menus := m.menusIn(readData(r.Finder, r.dataDir(), 0), "", false)
	for _, key := range []string{"navigation", "nav", "navbar-links", "menu"} {
		menus = append(menus, m.menusIn(r.config.Get(key), key, true)...)
	}
	slices.SortStableFunc(menus, func(a, b menu) int { return cmp.Compare(b.pages, a.pages) })

	var entries []*generator.Entry
	for _, found := range menus {
		entries = append(entries, m.entries(found.list, found.name)...)
	}
	if entries == nil {
		return nil
	}
	m.placeBelowRoutes()
	if i := slices.IndexFunc(r.pages, (*page).isHome); i >= 0 && !r.isPlaced(r.pages[i]) {
		entries = slices.Insert(entries, 0, r.place(r.pages[i]))
	}
	return entries
}

// menusIn returns the lists in a value that name at least two pages, if they or a map around them
// have the name of a menu or of a collection.
func (m menuReader) menusIn(v *data.Node, name string, isMenu bool) []menu {
	const least = 2
	for word := range menuWords.All() {
		isMenu = isMenu || strings.Contains(strings.ToLower(name), word) || slices.Contains(m.collections(), name)
	}
	isTitleToAddress := slices.ContainsFunc(v.Entries(), func(f data.Field) bool { return m.find(f.Value.Text, name) != nil })
	if v != nil && isMenu && (v.Kind == data.List || isTitleToAddress) {
		if count := m.count(v, name); count >= least {
			return []menu{{v, name, count}}
		}
	}
	var menus []menu
	for _, f := range v.Entries() {
		menus = append(menus, m.menusIn(f.Value, f.Key, isMenu)...)
	}
	return menus
}

// find returns the page at an address, or with a name in the collection of the list's name.
func (m menuReader) find(address, listName string) *page {
	if address == "" || paths.Scheme(address) != "" || strings.Contains(address, "#") {
		return nil
	}
	if !strings.HasPrefix(address, "/") {
		route := routeOf(path.Join(listName, address))
		if p := cmp.Or(m.byName[route], m.byRoute[route]); p != nil {
			return p
		}
	}
	return cmp.Or(m.byRoute[routeOf(address)], m.byRoute[routeOf(strings.TrimPrefix(address, m.Base))])
}

// item returns what a line of a menu says. A map whose keys are not known leads from titles to addresses.
func (m menuReader) item(v *data.Node, listName string) (title *data.Node, p *page, lists []data.Field) {
	if v.Kind == data.Scalar {
		return nil, m.find(v.Text, listName), nil
	}
	for key := range titleKeys.All() {
		title = cmp.Or(title, scalar(v.Get(key)))
	}
	for key := range addressKeys.All() {
		p = cmp.Or(p, m.find(v.Get(key).String(), listName))
	}
	for _, f := range v.Entries() {
		if f.Value.Kind == data.List {
			lists = append(lists, f)
		}
	}
	return title, p, lists
}

// items returns the lines of a list, or of a map from titles to addresses.
func items(list *data.Node) []*data.Node {
	if list.Kind != data.Map {
		return list.Items
	}
	var lines []*data.Node
	for _, f := range list.Fields {
		title := data.Field{Key: "title", Value: &data.Node{Kind: data.Scalar, Pos: f.Pos, Text: f.Key}}
		lines = append(lines, &data.Node{Kind: data.Map, Fields: []data.Field{title, {Key: "url", Value: f.Value}}})
	}
	return lines
}

func (m menuReader) count(list *data.Node, name string) (pages int) {
	for _, v := range items(list) {
		_, p, lists := m.item(v, name)
		if p != nil {
			pages++
		}
		for _, f := range lists {
			pages += m.count(f.Value, m.innerName(f.Key, name))
		}
	}
	return pages
}

// innerName returns the key of a list if that names a collection, and else the name of the list around it.
func (m menuReader) innerName(key, outer string) string {
	if m.config.Get("collections", key) != nil {
		return key
	}
	return outer
}

func (m menuReader) entries(list *data.Node, name string) []*generator.Entry {
	var entries []*generator.Entry
	for _, v := range items(list) {
		title, p, lists := m.item(v, name)
		e := &generator.Entry{Found: true}
		if p != nil && !m.isPlaced(p) {
			e = m.place(p)
		}
		if title != nil && (e.Path == "" || p.get("title") == "") {
			e.Title, e.Pos = title.Text, title.Pos
		}
		for _, f := range lists {
			e.Children = append(e.Children, m.entries(f.Value, m.innerName(f.Key, name))...)
		}
		isLoneGroup := len(items(list)) == 1 && len(e.Children) > 0 && len(e.Children[0].Children) > 0
		isWrapper := e.Path == "" && (title == nil || isLoneGroup)
		if isWrapper {
			entries = append(entries, e.Children...)
		} else if e.Path != "" || len(e.Children) > 0 {
			entries = append(entries, e)
		}
	}
	return entries
}

// placeBelowRoutes puts each page that no menu names under the nearest listed page whose address
// leads to it, or else under the first listed page beside it.
func (m menuReader) placeBelowRoutes() {
	for _, name := range append([]string{loose}, m.collections()...) {
		pages := m.sorted(name)
		depth := func(p *page) int { return strings.Count(routeOf(p.url), "/") }
		slices.SortStableFunc(pages, func(a, b *page) int { return cmp.Compare(depth(a), depth(b)) })
		firstOf := map[string]*generator.Entry{} // by the route above it
		for _, p := range slices.Backward(pages) {
			if e := m.placed[p]; e != nil {
				firstOf[path.Dir(routeOf(p.url))] = e
			}
		}
		for _, p := range pages {
			// A page just below the top of a section belongs to it no more than its listed neighbours do.
			for above := path.Dir(routeOf(p.url)); !m.isPlaced(p) && strings.Contains(above, "/"); above = path.Dir(above) {
				if parent := cmp.Or(m.placed[m.byRoute[above]], firstOf[above]); parent != nil {
					parent.Children = append(parent.Children, m.place(p))
				}
			}
		}
	}
}
