package project

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
)

// maxRedirects ends a cycle of redirects.
const maxRedirects = 8

// linker holds the state of one pass over a project's links.
type linker struct {
	*Project
	pages    []*markup.Page
	site     site              // with the address that the settings give
	supplied []string          // for each place, the ID of the heading that it was given
	anchors  []map[string]bool // for each place, made when first needed
	onDisk   map[string]diskName
	messages []diag.Message
}

// diskName is a result of existing.
type diskName struct {
	spelling string
	isDir    bool
}

func newLinker(p *Project, pages []*markup.Page, s *settings.Settings) *linker {
	l := &linker{Project: p, pages: pages, site: *p.site, supplied: make([]string, len(p.outline)), anchors: make([]map[string]bool, len(p.outline))}
	l.onDisk = map[string]diskName{}
	l.site.setAddress(s.SiteURL)
	return l
}

// reference is a link on its way to a target.
type reference struct {
	link           *doc.Link
	from           int    // index in outline
	path, fragment string // decoded
	query          string
}

// resolveAll reports the target of each link at a place that has one.
func (l *linker) resolveAll(from int, found func(*doc.Link, doc.Target)) {
	if page := l.outline[from].page; page >= 0 {
		for _, link := range l.pages[page].Links {
			if t, ok := l.resolve(link, from); ok {
				found(link, t)
			}
		}
	}
}

func (l *linker) resolve(link *doc.Link, from int) (doc.Target, bool) {
	dest := strings.TrimSpace(link.Dest)
	if l.site.tool == docusaurus {
		dest = strings.TrimPrefix(dest, "pathname://")
	}
	if strings.HasPrefix(dest, "//") {
		dest = "https:" + dest
	}
	switch s := scheme(dest); s {
	case "":
	case "http", "https":
		if t, ok := l.ownAddress(dest); ok {
			return t, true
		}
		return doc.Target{URI: dest}, true
	case "mailto", "tel", "ftp":
		return doc.Target{URI: dest}, true
	default:
		if len(s) == 1 {
			s = "file" // a drive on Windows
		}
		return l.warn(diag.PlainLink, link, "links with the scheme "+quote(s)+" are set as plain text", "only http, https, mailto, tel and ftp are kept")
	}
	if strings.Contains(dest, "{{") || strings.Contains(dest, "{%") {
		return l.warn(diag.PlainLink, link, "links whose address a template fills in are set as plain text", "")
	}
	if dest == "" {
		return doc.Target{}, false
	}
	r := parseReference(dest)
	r.link, r.from = link, from
	if r.path == "" {
		return l.anchor(r, from)
	}
	return l.follow(r, 0)
}

func parseReference(dest string) reference {
	dest, fragment, _ := strings.Cut(dest, "#")
	dest, query, _ := strings.Cut(dest, "?")
	return reference{path: norm.NFC.String(slashed(unescape(dest))), fragment: norm.NFC.String(unescape(fragment)), query: query}
}

// ownAddress turns the full address of one of the book's own pages into a jump.
func (l *linker) ownAddress(dest string) (doc.Target, bool) {
	rest, ok := strings.CutPrefix(dest, l.site.origin)
	if !ok || l.site.origin == "" || !l.Book || !strings.HasPrefix(rest, l.site.base) {
		return doc.Target{}, false
	}
	// The address of the site itself is meant to lead there.
	if r := parseReference(rest[len(l.site.base):]); r.path != "" && r.query == "" {
		if to := l.index().byRoute[l.site.routeKey(r.path)]; to != nil && to.place >= 0 {
			id, ok := l.findID(to.place, r.fragment)
			return doc.Target{Source: to.place, ID: id}, ok
		}
	}
	return doc.Target{}, false
}

func (l *linker) follow(r reference, redirects int) (doc.Target, bool) {
	files, routes := l.candidates(r)
	to := l.lookup(r, files, routes)
	// A page that exists may still redirect some of its anchors.
	for _, route := range routes {
		if l.site.redirects == nil || redirects == maxRedirects {
			break
		}
		key := l.site.routeKey(route)
		next, ok := l.site.redirects[key+"#"+r.fragment]
		if !ok && to == nil {
			if next, ok = l.site.redirects[key]; r.fragment != "" && !strings.Contains(next, "#") {
				next += "#" + url.PathEscape(r.fragment)
			}
		}
		if s := scheme(next); ok && (s == "http" || s == "https") {
			return doc.Target{URI: next}, true
		} else if ok && s == "" {
			moved := parseReference(next)
			moved.link, moved.from = r.link, r.from
			return l.follow(moved, redirects+1)
		}
	}
	switch {
	case to == nil:
		return l.elsewhere(r, files, routes)
	case to.place >= 0:
		return l.anchor(r, to.place)
	case l.site.origin == "" || to.route == "":
		return l.outside(r, "pages that are not in the PDF")
	}
	return l.address(r, l.publishedAt(to))
}

// candidates returns the paths and the routes that a reference may mean, the likeliest first.
func (l *linker) candidates(r reference) (files, routes []string) {
	s, from := &l.site, l.index().places[r.from]
	if rest, ok := strings.CutPrefix(r.path, "@site/"); ok {
		return []string{path.Join(s.dir, rest)}, nil
	}
	if strings.HasPrefix(r.path, "/") {
		if rest, ok := strings.CutPrefix(r.path+"/", s.base); ok && len(s.base) > 1 {
			routes = append(routes, path.Join(".", rest))
		}
		routes = append(routes, path.Join(".", r.path))
		for _, dir := range slices.Concat([]string{s.content}, s.static, []string{s.dir, "."}) {
			files = append(files, path.Join(dir, routes[0]))
		}
		return files, routes
	}
	dir := path.Dir(from.path)
	files = append(files, path.Join(dir, r.path))
	if f := r.link.Pos.File; f != nil && f.Path != "" && path.Dir(f.Path) != dir {
		files = append(files, path.Join(path.Dir(f.Path), r.path))
	}
	if s.tool == hugo || s.tool == docusaurus && isPage(r.path) && r.path[0] != '.' {
		files = append(files, path.Join(s.content, r.path))
	}
	// A link that names no file is resolved by the browser, from the page's own address.
	if rel, ok := within(s.content, dir); ok {
		routes = append(routes, path.Join(rel, r.path))
	}
	if from.route != "" && !isPage(r.path) {
		asFolder, asFile := path.Join(from.route, r.path), path.Join(path.Dir(from.route), r.path)
		switch {
		case s.tool == docusaurus && !standsForFolder(from.path):
			routes = []string{asFile, asFolder}
		case s.tool == docusaurus:
			routes = []string{asFolder, asFile}
		case s.suffix == "/":
			routes = slices.Insert(routes, 0, asFolder)
		case s.tool == plain:
			routes = append(routes, asFolder)
		}
	}
	if s.tool == hugo {
		// Hugo's own lookup also starts at the section around a bundle, and at the top.
		routes = append(routes, path.Join(path.Dir(from.route), r.path), path.Clean(r.path))
	}
	return files, routes
}

func (l *linker) lookup(r reference, files, routes []string) *page {
	x := l.index()
	var byPath, byStem, byRoute *page
	for _, name := range files {
		name = norm.NFC.String(name)
		byPath, byStem = cmp.Or(byPath, x.byPath[name]), cmp.Or(byStem, x.byStem[fileKey(name)])
	}
	if byPath != nil {
		return byPath
	}
	for _, route := range routes {
		byRoute = cmp.Or(byRoute, x.byRoute[l.site.routeKey(route)])
	}
	var byName *page
	if l.site.tool == hugo && !strings.Contains(r.path, "/") {
		byName = x.byName[strings.ToLower(fileKey(r.path))]
	}
	switch {
	case isPage(r.path) && l.isOnDisk(files):
		return nil // README.md, where only index.md is in the book
	case isPage(r.path) || l.site.tool == plain || l.site.tool == mdBook:
		return cmp.Or(byStem, byRoute, byName)
	}
	return cmp.Or(byRoute, byStem, byName)
}

func (l *linker) isOnDisk(files []string) bool {
	return slices.ContainsFunc(files, func(name string) bool { return l.look(name).spelling != "" })
}

// look asks the disk once for each name, since a site may repeat one link hundreds of times.
func (l *linker) look(name string) diskName {
	found, ok := l.onDisk[name]
	if !ok {
		found.spelling, found.isDir = existing(l.files, name)
		l.onDisk[name] = found
	}
	return found
}

// anchor finds a reference's fragment at a place. If it is not there, the page's start will do.
func (l *linker) anchor(r reference, place int) (doc.Target, bool) {
	id, ok := l.findID(place, r.fragment)
	if ok {
		return doc.Target{Source: place, ID: id}, true
	}
	at, hint := l.outline[place], ""
	if at.page >= 0 && len(l.messages) < maxHints {
		if near := diag.Likely(r.fragment, l.pages[at.page].IDs); near != "" {
			hint = "did you mean " + quote("#"+near) + "?"
		}
	}
	where := "this page"
	if place != r.from {
		where = relative(l.site.home(), cmp.Or(at.path, at.folder, l.site.home()))
	}
	l.warn(diag.BrokenLink, r.link, "broken link "+quote(r.link.Dest)+": "+where+" has no such anchor", hint)
	return doc.Target{Source: place}, place != r.from
}

// findID returns the ID at a place that a fragment names, which is "" for the place's start.
func (l *linker) findID(place int, fragment string) (string, bool) {
	if fragment == "" {
		return "", true
	}
	if at := l.outline[place]; l.anchors[place] == nil && at.page >= 0 {
		ids := l.pages[at.page].IDs
		l.anchors[place] = make(map[string]bool, len(ids))
		for _, id := range ids {
			l.anchors[place][id] = true
		}
	}
	if l.anchors[place][fragment] {
		return fragment, true
	}
	// GitHub ignores the case of a fragment, puts a prefix before the IDs in its pages, and leaves in
	// them the invisible selector that follows many emoji.
	id := strings.TrimPrefix(strings.ToLower(fragment), "user-content-")
	id = strings.ReplaceAll(id, "\ufe0f", "")
	if l.anchors[place][id] {
		return id, true
	}
	return "", id == "top" || id == l.supplied[place] || id == "readme" || strings.HasPrefix(id, ":~:")
}

func (l *linker) warn(code diag.Code, link *doc.Link, text, hint string) (doc.Target, bool) {
	l.messages = append(l.messages, diag.Message{Code: code, Pos: link.Pos, Text: text, Hint: hint})
	return doc.Target{}, false
}
