package vitepress

import (
	"cmp"
	"maps"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader makes the navigation of one language.
type reader struct {
	*generator.Finder
	generator.Literals
	*project
	locale string
	pages  map[string]*generator.Entry // by route
	listed map[string]bool             // by path
	all    []*generator.Entry          // in the order of their folders
	// sidebars are all the language's, and current is the one that is being read.
	sidebars []sidebar
	current  sidebar
	nav      generator.Navigation
}

func (p *project) navigation(f *generator.Finder, s *generator.Site, config *data.Node, locale string) generator.Navigation {
	r := &reader{Finder: f, project: p, locale: locale, pages: map[string]*generator.Entry{}, listed: map[string]bool{}}
	r.nav.Plugins = f.MadeByScripts(s)
	all := r.folders()
	r.all = all
	sidebar := generator.Lookup(config, "themeConfig", "sidebar")
	if p.script != nil && sidebar == nil {
		// The plugin vitepress-sidebar adds one to the configuration that it wraps.
		for _, wrapped := range p.script.Arguments("withSidebar") {
			sidebar = &data.Node{Pos: wrapped.Pos}
		}
	}
	r.sidebars = sidebarsOf(sidebar)
	entries := r.sections(config.Get("themeConfig", "nav"))
	switch {
	case r.Computed != nil:
		r.nav.Entries, r.nav.Messages = all, []diag.Message{generator.ComputedOrder(r.Computed.Pos)}
	case len(entries) == 0:
		r.nav.Entries = all
	default:
		r.nav.Entries, s.NavPos = entries, sidebar.Pos
		r.nav.Unlisted = generator.Unlisted(all, entries)
	}
	return r.nav
}

// folders finds the language's pages, and returns them in the order of their folders.
func (r *reader) folders() []*generator.Entry {
	excluded := paths.Globs(r.source, r.config.Get("srcExclude"))
	skips := func(name string) bool {
		rel, _ := paths.Within(r.source, name)
		isOtherLanguage := !strings.Contains(rel, "/") && rel != r.locale && r.localeOf(rel) != rootLocale
		return path.Base(name) == "node_modules" || rel == "public" || rel == "404.md" || isOtherLanguage || excluded.Match(name)
	}
	top := r.Search(r.folderOf(r.Finder, r.locale), skips)
	generator.Walk([]*generator.Entry{top}, r.publish)
	// A name that starts with "_" is by custom a piece of other pages, unless the sidebar lists it.
	return generator.Without(generator.Spread(top), func(e *generator.Entry) bool {
		name := cmp.Or(e.Path, e.Folder)
		return strings.HasPrefix(path.Base(name), "_") || isTemplate(name)
	})
}

// isTemplate recognises a dynamic route such as [pkg].md, of which code makes many pages.
func isTemplate(name string) bool { return strings.Contains(name, "[") && strings.Contains(name, "]") }

// publish gives a page its route.
func (r *reader) publish(e *generator.Entry) {
	rel, ok := paths.Within(r.source, e.Path)
	if !ok || e.Path == "" {
		return
	}
	rel = r.rewrites.apply(rel)
	if isTemplate(rel) {
		fixed, _, _ := strings.Cut(rel, "[")
		r.nav.Plugins = append(r.nav.Plugins, generator.Plugin{
			Kind: "dynamic route", Name: rel, Pos: r.Start(e.Path), Effect: generator.AddsPages, Under: path.Dir(fixed),
		})
		return
	}
	route := paths.FileKey(rel)
	if e.Routes = []string{route}; r.pages[route] == nil || paths.Stem(rel) == "index" {
		r.pages[route] = e
	}
	r.pages[strings.TrimSuffix(rel, path.Ext(rel))] = e
}

// sidebar is one of a site's sidebars, and the start of the addresses that show it.
type sidebar struct {
	prefix string
	items  *data.Node
}

func (s sidebar) list() *data.Node { return cmp.Or(s.items.Get("items"), s.items) }
func (s sidebar) place() diag.Pos  { return s.list().Pos }

func sidebarsOf(all *data.Node) []sidebar {
	if all == nil || all.Kind != data.Map {
		return []sidebar{{"/", all}}
	}
	var found []sidebar
	for _, field := range all.Fields {
		found = append(found, sidebar{"/" + strings.TrimPrefix(field.Key, "/"), field.Value})
	}
	return found
}

// sections returns the home page, the sidebars, and the pages that only the top bar leads to. Several
// sidebars become parts, in the order and under the names that the top bar gives them.
func (r *reader) sections(bar *data.Node) []*generator.Entry {
	links := barLinks(bar)
	var parts []*generator.Entry
	isRead := map[diag.Pos]bool{} // one sidebar may be shown under several prefixes
	add := func(s sidebar, label *data.Node) {
		if s.items == nil || isRead[s.place()] {
			return
		}
		isRead[s.place()], r.current = true, s
		if entries := r.entriesOf(s); len(entries) > 0 {
			title := cmp.Or(generator.Label(label), r.nameOf(s))
			parts = append(parts, &generator.Entry{Title: title, Pos: s.items.Pos, Part: true, Children: entries})
		}
	}
	for _, link := range links {
		add(r.shownAt(link.Get("link").String()), link.Get("text"))
	}
	for _, s := range r.sidebars {
		add(s, nil)
	}
	if len(parts) == 0 {
		return nil
	}
	entries := parts
	if len(parts) == 1 {
		entries = parts[0].Children
	}
	entries = append(r.home(), entries...)
	for _, link := range links {
		if e := r.page(link.Get("link").String(), link.Get("text")); e != nil {
			e.Outside, entries = len(parts) > 1, append(entries, e)
		}
	}
	return entries
}

// entriesOf reads a sidebar. If it is computed and serves only one section, the folders stand in
// for it there, and the other sidebars still count.
func (r *reader) entriesOf(s sidebar) []*generator.Entry {
	if s.prefix == "/" || len(r.sidebars) == 1 || r.Computed != nil {
		return r.items(s.list(), s.items.Get("base"))
	}
	listed := maps.Clone(r.listed)
	entries := r.items(s.list(), s.items.Get("base"))
	if r.Computed == nil {
		return entries
	}
	const text = "the sidebar of %q is computed by a program, so those pages are in the order of their folders"
	m := generator.ComputedOrder(r.Computed.Pos)
	r.nav.Messages = append(r.nav.Messages, diag.UnreadConfig.Warningf(m.Pos, text, s.prefix).WithHint("%s", m.Hint))
	r.Computed, r.listed = nil, listed

	entries = generator.Only(r.all, func(e *generator.Entry) bool {
		return len(e.Routes) > 0 && !r.listed[e.Path] && r.shownAt(e.Routes[0]).prefix == s.prefix
	})
	generator.Walk(entries, func(e *generator.Entry) { r.listed[e.Path] = true })
	for len(entries) == 1 && len(entries[0].Children) > 0 {
		entries = generator.Spread(entries[0])
	}
	return entries
}

// barLinks returns the items of the top bar that have a link, those in its menus too.
func barLinks(items *data.Node) []*data.Node {
	var links []*data.Node
	for _, item := range items.Each() {
		if link := item.Get("link").String(); link != "" && paths.Scheme(link) == "" {
			links = append(links, item)
		}
		links = append(links, barLinks(item.Get("items"))...)
	}
	return links
}

// shownAt returns the sidebar with the longest prefix of an address. If there is none, it has no items.
func (r *reader) shownAt(address string) sidebar {
	address = path.Join("/", address) + "/"
	var best sidebar
	for _, s := range r.sidebars {
		if strings.HasPrefix(address, s.prefix) && len(s.prefix) > len(best.prefix) {
			best = s
		}
	}
	return best
}

func (r *reader) nameOf(s sidebar) string {
	if s.prefix == "/" {
		return r.config.Get("title").String()
	}
	return paths.Humanize(path.Base(s.prefix))
}

// home returns the first page of the site, unless a sidebar has it or it is only a component.
func (r *reader) home() []*generator.Entry {
	top := "."
	if r.locale != rootLocale {
		top = r.locale
	}
	e := r.page(top, nil)
	if e == nil || r.IsBlank(e.Path, dialect.VitePress) {
		return nil
	}
	front := r.FrontMatter(e.Path, dialect.VitePress)
	e.Title = cmp.Or(generator.Label(front.Get("hero", "name")), r.config.Get("title").String())
	e.Unnumbered = true
	return []*generator.Entry{e}
}

func (r *reader) items(list, base *data.Node) []*generator.Entry {
	if !r.Known(list) {
		return nil
	}
	var entries []*generator.Entry
	for _, item := range list.Each() {
		if !r.Known(item) || r.Known(item.Get("")) {
			continue
		}
		e := &generator.Entry{Title: generator.Label(item.Get("text")), Pos: item.Pos, Found: true}
		base := cmp.Or(item.Get("base"), base)
		if link := item.Get("link"); r.Known(link) && paths.Scheme(link.Text) == "" && link.Text != "" {
			address := link.Text
			if r.Known(base) {
				address = base.Text + address
			}
			r.checkLink(address, link.Pos)
			e = cmp.Or(r.sidebarPage(address, item.Get("text")), e)
		}
		e.Children = r.items(item.Get("items"), base)
		if e.Title == "" && e.Path == "" {
			entries = append(entries, e.Children...)
		} else if e.Path != "" || len(e.Children) > 0 {
			entries = append(entries, e)
		}
	}
	return entries
}

func routeOf(address string) string {
	address, _, _ = strings.Cut(address, "#")
	address, _, _ = strings.Cut(address, "?")
	address = path.Join(".", paths.Unescape(address))
	return strings.TrimSuffix(strings.TrimSuffix(address, ".md"), ".html")
}

// page returns the entry for the page at an address, if there is one and it has none yet.
func (r *reader) page(address string, label *data.Node) *generator.Entry {
	found := r.pages[routeOf(address)]
	if found == nil || r.listed[found.Path] {
		return nil
	}
	r.listed[found.Path] = true
	e := &generator.Entry{Path: found.Path, Routes: found.Routes, Title: generator.Label(label)}
	if label != nil {
		e.Pos = label.Pos
	}
	return e
}

// sidebarPage is page for a line of a sidebar. One that leads into another sidebar gives way to that one's line.
func (r *reader) sidebarPage(address string, label *data.Node) *generator.Entry {
	e := r.page(address, label)
	if own := r.shownAt(address); e != nil && own.items != nil && own.place() != r.current.place() {
		e.Found, r.listed[e.Path] = true, false
	}
	return e
}

// checkLink warns of a line of the sidebar that leads nowhere.
func (r *reader) checkLink(address string, at diag.Pos) {
	route := routeOf(address)
	isMade := generator.IsMade(r.nav.Plugins, route)
	const downloads dialect.Words = ".txt .xml .json .pdf .zip .rss"
	isFile := r.IsFile(path.Join(r.source, "public", address)) || downloads.Has(path.Ext(route))
	if r.pages[route] == nil && r.localeOf(route) == r.locale && !isMade && !isFile {
		r.nav.Messages = append(r.nav.Messages, generator.NoSuchPage(at, address))
	}
}
