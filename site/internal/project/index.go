package project

import (
	"path"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// index finds a site's pages by the names that links use.
type index struct {
	byPath  map[string]*page
	byStem  map[string]*page // by fileKey
	byRoute map[string]*page // by routeKey
	byName  map[string]*page // Hugo's refs may give a name alone; nil where two pages share it
	places  []*page          // as Project.outline
}

// page is a place that links can lead to.
type page struct {
	path  string
	route string // from the top of the site, with no suffix
	place int    // index in Project.outline, or -1 if it is not in this build
}

func newIndex(p *Project, nav navigation) *index {
	n := len(p.outline)
	x := &index{make(map[string]*page, n), make(map[string]*page, n), make(map[string]*page, n), map[string]*page{}, make([]*page, n)}
	published := map[string]*entry{}
	var all []*entry
	for _, entries := range [][]*entry{nav.entries, nav.unlisted} {
		walk(entries, func(e *entry) { published[e.path], all = e, append(all, e) })
	}
	var added []*page
	var routes [][]string
	add := func(e *entry, place int) *page {
		key := norm.NFC.String(e.path)
		if known := x.byPath[key]; known != nil {
			return known
		}
		to, its := &page{path: e.path, place: place}, e.routes
		if e.path != "" {
			if known := published[e.path]; its == nil && known != nil {
				its = known.routes
			}
			if rel, ok := within(p.site.content, e.path); its == nil && ok {
				its = []string{fileKey(rel)}
			}
			x.addFile(key, to, p.site.tool == hugo)
		} else if e.folder != "" {
			keep(x.byStem, norm.NFC.String(e.folder), to)
		}
		if len(its) > 0 {
			to.route = its[0]
			keep(x.byRoute, p.site.routeKey(its[0]), to)
			added, routes = append(added, to), append(routes, its[1:])
		}
		return to
	}
	for i, at := range p.outline {
		x.places[i] = add(at.entry, i)
	}
	for _, e := range all {
		add(e, -1)
	}
	// An alias never hides a page.
	for i, to := range added {
		for _, route := range routes[i] {
			keep(x.byRoute, p.site.routeKey(route), to)
		}
	}
	return x
}

func (x *index) addFile(name string, to *page, named bool) {
	x.byPath[name] = to
	keep(x.byStem, fileKey(name), to)
	if named {
		base := strings.ToLower(path.Base(fileKey(name)))
		if _, twice := x.byName[base]; twice {
			to = nil
		}
		x.byName[base] = to
	}
}

// keep adds a page unless an earlier one has the key.
func keep(pages map[string]*page, key string, to *page) {
	if pages[key] == nil {
		pages[key] = to
	}
}

// fileKey gives one name to a page, its HTML, and the folder that it is the index of.
func fileKey(name string) string {
	if ext := path.Ext(name); isPage(name) || strings.EqualFold(ext, ".html") || strings.EqualFold(ext, ".htm") {
		name = name[:len(name)-len(ext)]
	}
	if isIndexStem(path.Base(name)) {
		return path.Dir(name)
	}
	return path.Clean(name)
}

func (s *site) routeKey(route string) string {
	route = norm.NFC.String(fileKey(route))
	if s.tool == hugo {
		return strings.ReplaceAll(strings.ToLower(route), " ", "-")
	}
	return route
}
