package project

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// maxRedirects ends a cycle of redirects.
const maxRedirects = 8

// linker holds the state of one pass over a project's links.
type linker struct {
	*Project
	pages     []*markup.Page
	site      generator.Site     // with the address that the settings give
	supplied  []string           // for each place, the ID of the heading that it was given
	anchors   []map[string]bool  // for each place, made when first needed
	made      map[int][]madeLink // by place
	mentions  map[*doc.Link]doc.Target
	labels    *labels                        // made when first needed
	blocks    map[int]map[string]doc.Block   // by place and ID, likewise
	cited     map[*doc.Citation][]doc.Inline // those that name labels, as mentions
	onDisk    map[string]diskName
	hostRules []hostRule // read when a link would first be broken
	compared  int        // see mayCompare
	messages  []diag.Message
}

// diskName is a result of existing.
type diskName struct {
	spelling string
	isDir    bool
}

func newLinker(p *Project, pages []*markup.Page, s *settings.Settings) *linker {
	l := &linker{Project: p, pages: pages, site: *p.site}
	l.supplied = make([]string, len(p.outline))
	l.anchors = make([]map[string]bool, len(p.outline))
	l.made = map[int][]madeLink{}
	l.mentions = map[*doc.Link]doc.Target{}
	l.blocks = map[int]map[string]doc.Block{}
	l.cited = map[*doc.Citation][]doc.Inline{}
	l.onDisk = map[string]diskName{}
	l.site.SetAddress(s.SiteURL)
	return l
}

// reference is a link on its way to a target.
type reference struct {
	link           *doc.Link
	from           int    // index in outline
	path, fragment string // decoded
	query          string
	moves          int // by the rules of the host
}

// resolveAll reports the target of each link at a place that has one.
func (l *linker) resolveAll(from int, found func(*doc.Link, doc.Target)) {
	for _, m := range l.made[from] {
		found(m.link, doc.Target{Source: m.to})
	}
	if page := l.outline[from].page; page >= 0 {
		// Only where labels are named by roles may a citation name one. Elsewhere its key is a work's.
		if own := l.pages[page]; own.Cites && l.sharesLabels(from) && own.Dialect.Features.Has(dialect.Roles) {
			l.resolveCited(from, found)
		}
		for _, link := range l.pages[page].Links {
			t, ok := l.resolveEither(link, from)
			l.noteMention(link, from, t, ok)
			if ok {
				found(link, t)
			}
		}
	}
}

func (l *linker) resolve(link *doc.Link, from int) (doc.Target, bool) {
	dest := strings.TrimPrefix(strings.TrimSpace(link.Dest), l.site.Links.Verbatim)
	if l.site.Links.Rewrite != nil && dest != "" {
		dest = l.site.Links.Rewrite(dest)
	}
	if l.sharesLabels(from) {
		dest = strings.TrimPrefix(strings.TrimPrefix(dest, "project:"), "path:")
		if t, found, isLabel := l.byLabel(link, dest, from); isLabel {
			return t, found
		}
	}
	if id, ok := strings.CutPrefix(dest, doc.LabelScheme); ok {
		return l.byID(link, id, from)
	}
	if strings.HasPrefix(dest, "//") {
		dest = "https:" + dest
	}
	switch s := paths.Scheme(dest); s {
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
		text := "links with the scheme " + strconv.Quote(s) + " are set as plain text"
		return l.warn(diag.PlainLink, link, text, "only http, https, mailto, tel and ftp are kept")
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
	return reference{
		path:     norm.NFC.String(paths.Slashed(paths.Unescape(dest))),
		fragment: norm.NFC.String(paths.Unescape(fragment)),
		query:    query,
	}
}

// ownAddress turns the full address of one of the book's own pages into a jump.
func (l *linker) ownAddress(dest string) (doc.Target, bool) {
	rest, ok := strings.CutPrefix(dest, l.site.Origin)
	if !ok || l.site.Origin == "" || !l.Book || !strings.HasPrefix(rest, l.site.Base) {
		return doc.Target{}, false
	}
	// The address of the site itself is meant to lead there.
	if r := parseReference(rest[len(l.site.Base):]); r.path != "" && r.query == "" {
		if to := l.index().byRoute[l.site.RouteKey(r.path)]; to != nil && to.place >= 0 {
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
		if l.site.Redirects == nil || redirects == maxRedirects {
			break
		}
		key := l.site.RouteKey(route)
		next, ok := l.site.Redirects[key+"#"+r.fragment]
		if !ok && to == nil {
			if next, ok = l.site.Redirects[key]; r.fragment != "" && !strings.Contains(next, "#") {
				next += "#" + url.PathEscape(r.fragment)
			}
		}
		if s := paths.Scheme(next); ok && (s == "http" || s == "https") {
			return doc.Target{URI: next}, true
		} else if ok && s == "" {
			moved := parseReference(next)
			moved.link, moved.from, moved.moves = r.link, r.from, r.moves
			return l.follow(moved, redirects+1)
		}
	}
	switch {
	case to == nil:
		return l.elsewhere(r, files, routes)
	case to.place >= 0:
		return l.anchor(r, to.place)
	case l.site.Origin == "" || to.route == "":
		return l.outside(r, "pages that are not in the PDF")
	}
	return l.address(r, l.publishedAt(to))
}

// candidates returns the paths and the routes that a reference may mean, the likeliest first.
func (l *linker) candidates(r reference) (files, routes []string) {
	s, from := &l.site, l.index().places[r.from]
	if name, ok := s.Links.Unalias(r.path); ok {
		return []string{name}, nil
	}
	if name := s.Links.Located(r.path, r.link.Pos, from.path); name != "" {
		return []string{name}, nil
	}
	if strings.HasPrefix(r.path, "/") {
		if rest, ok := strings.CutPrefix(r.path+"/", s.Base); ok && len(s.Base) > 1 {
			routes = append(routes, path.Join(".", rest))
		}
		routes = append(routes, path.Join(".", r.path))
		if rest, ok := strings.CutPrefix("/"+routes[0]+"/", s.Links.Language); ok && s.Links.Language != "" {
			routes = append(routes, path.Join(".", rest))
		}
		for _, dir := range slices.Concat([]string{s.Content}, s.Static, []string{s.Dir, "."}) {
			files = append(files, path.Join(dir, routes[0]))
		}
		return files, routes
	}
	dir := path.Dir(from.path)
	files = append(files, path.Join(dir, r.path))
	if f := r.link.Pos.File; f != nil && f.Path != "" && path.Dir(f.Path) != dir {
		files = append(files, path.Join(path.Dir(f.Path), r.path))
	}
	// A link that names no file is resolved by the browser, from the page's own address.
	link := generator.Link{Path: r.path, PagePath: from.path, PageRoute: from.route}
	if link.NeedsRoute() && s.Suffix == "/" {
		routes = append(routes, link.FromFolder())
	}
	if rel, ok := paths.Within(s.Content, dir); ok {
		routes = append(routes, path.Join(rel, r.path))
	}
	if s.Links.Widen == nil {
		return files, routes
	}
	c := s.Links.Widen(link, generator.Candidates{Files: files, Routes: routes})
	return c.Files, c.Routes
}

func (l *linker) lookup(r reference, files, routes []string) *page {
	x := l.index()
	var byPath, byStem, byRoute *page
	for _, name := range files {
		name = norm.NFC.String(name)
		byPath, byStem = cmp.Or(byPath, x.byPath[name]), cmp.Or(byStem, x.byStem[paths.FileKey(name)])
	}
	if byPath != nil {
		return byPath
	}
	for _, route := range routes {
		byRoute = cmp.Or(byRoute, x.byRoute[l.site.RouteKey(route)])
	}
	var byName *page
	if l.site.Links.ByName && !strings.Contains(r.path, "/") {
		byName = x.byName[strings.ToLower(paths.FileKey(r.path))]
	}
	switch {
	case paths.IsPage(r.path) && l.isOnDisk(files):
		return nil // README.md, where only index.md is in the book
	case paths.IsPage(r.path) || l.site.Links.FilesFirst:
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
		found.spelling, found.isDir = generator.Existing(l.files, name)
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
	if maker := l.anchorMaker(at.page); maker != "" {
		return l.uncheckedAnchor(r, place, maker)
	}
	if at.page >= 0 && len(l.messages) < generator.MaxHints {
		if near := diag.Likely(r.fragment, l.pages[at.page].IDs); near != "" {
			hint = "did you mean " + strconv.Quote("#"+near) + "?"
		}
	}
	where := "this page"
	if place != r.from {
		where = paths.Relative(l.site.Home(), cmp.Or(at.Path, at.Folder, l.site.Home()))
	}
	l.warn(diag.BrokenLink, r.link, "broken link "+strconv.Quote(r.link.Dest)+": "+where+" has no such anchor", hint)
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
	if found, ok := l.twinID(place, fragment); ok {
		return found, true
	}
	if find, at := l.site.Links.FindAnchor, l.outline[place]; find != nil && at.page >= 0 {
		if found := find(fragment, l.pages[at.page].IDs); found != "" {
			return found, true
		}
		if find(fragment, []string{l.supplied[place]}) != "" {
			return "", true
		}
	}
	return "", id == "top" || id == l.supplied[place] || id == "readme" || strings.HasPrefix(id, ":~:")
}

func (l *linker) warn(code diag.Code, link *doc.Link, text, hint string) (doc.Target, bool) {
	l.messages = append(l.messages, diag.Message{Code: code, Pos: link.Pos, Text: text, Hint: hint})
	return doc.Target{}, false
}
