package project

import (
	"path"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// index finds a site's pages by the names that links use.
type index struct {
	byPath  map[string]*page
	byStem  map[string]*page   // by fileKey
	byRoute map[string]*page   // by routeKey
	byName  map[string]*page   // if a name alone finds a page; nil where two pages share it
	plugins []generator.Plugin // those among the pages
	places  []*page            // as Project.outline

	labelMaker string // as in the navigation
}

// page is a place that links can lead to.
type page struct {
	path  string
	route string // from the top of the site, with no suffix
	place int    // index in Project.outline, or -1 if it is not in this build
}

func newIndex(p *Project, nav generator.Navigation) *index {
	n := len(p.outline)
	x := &index{
		byPath:  make(map[string]*page, n),
		byStem:  make(map[string]*page, n),
		byRoute: make(map[string]*page, n),
		byName:  map[string]*page{},
		plugins: nav.Plugins,
		places:  make([]*page, n),

		labelMaker: nav.LabelMaker,
	}
	published := map[string]*generator.Entry{}
	var all []*generator.Entry
	for _, entries := range [][]*generator.Entry{nav.Entries, nav.Unlisted} {
		generator.Walk(entries, func(e *generator.Entry) { published[e.Path], all = e, append(all, e) })
	}
	var added []*page
	var routes [][]string
	add := func(e *generator.Entry, place int) *page {
		key := norm.NFC.String(e.Path)
		if known := x.byPath[key]; known != nil {
			return known
		}
		to, its := &page{path: e.Path, place: place}, e.Routes
		if e.Path != "" {
			if known := published[e.Path]; its == nil && known != nil {
				its = known.Routes
			}
			if rel, ok := paths.Within(p.site.Content, e.Path); its == nil && ok {
				its = []string{paths.FileKey(rel)}
			}
			x.addFile(key, to, p.site.Links.ByName)
		} else if e.Folder != "" {
			keep(x.byStem, norm.NFC.String(e.Folder), to)
		}
		if len(its) > 0 {
			to.route = its[0]
			keep(x.byRoute, p.site.RouteKey(its[0]), to)
			added, routes = append(added, to), append(routes, its[1:])
		}
		return to
	}
	for i, at := range p.outline {
		x.places[i] = add(at.Entry, i)
	}
	for _, e := range all {
		add(e, -1)
	}
	// An alias never hides a page.
	for i, to := range added {
		for _, route := range routes[i] {
			keep(x.byRoute, p.site.RouteKey(route), to)
		}
	}
	return x
}

func (x *index) addFile(name string, to *page, named bool) {
	x.byPath[name] = to
	keep(x.byStem, paths.FileKey(name), to)
	if named {
		base := strings.ToLower(path.Base(paths.FileKey(name)))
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
