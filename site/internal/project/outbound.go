package project

import (
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// elsewhere deals with a link to something that is no page of the site.
func (l *linker) elsewhere(r reference, files, routes []string) (doc.Target, bool) {
	s := &l.site
	for _, name := range files {
		if found := l.look(name); found.spelling != "" {
			return l.file(r, found.spelling, found.isDir)
		}
	}
	// A redirect's path starts with a slash too, but is known to start at the top of the site.
	absolute := strings.HasPrefix(r.path, "/") && strings.HasPrefix(strings.TrimSpace(r.link.Dest), "/")
	route := ""
	if len(routes) > 0 {
		route = routes[0]
	}
	if s.tool != plain && !absolute && route != "" && l.isOnDisk(l.publishedFiles(route)) {
		return l.leave(r, route, "files that are not pages")
	}
	// What lies beyond the site, or beyond the root, cannot be checked.
	switch {
	case s.tool == plain && climbs(files[0]) && !absolute:
		return l.leave(r, relative(s.content, files[0]), "places outside the project")
	case s.tool == plain, isPage(r.path) && !climbs(files[0]):
	case absolute && (s.base == "" && s.tool == mdBook || len(s.base) > 1 && s.tool != docusaurus && s.tool != hugo && !strings.HasPrefix(r.path, s.base)):
		if s.origin != "" {
			return doc.Target{URI: s.origin + strings.TrimSpace(r.link.Dest)}, true
		}
		return l.outside(r, "places outside the book")
	case route != "" && (climbs(route) || s.generated != nil && s.generated(route)):
		return l.leave(r, route, "places outside the book")
	}
	hint := ""
	if len(l.messages) < maxHints && isPage(r.path) {
		if near := likelyPage(files[0], l.Pages); near != "" {
			hint = "did you mean " + quote(relative(path.Dir(l.outline[r.from].path), near)) + "?"
		}
	}
	return l.warn(diag.BrokenLink, r.link, "broken link "+quote(r.link.Dest)+": there is no such page or file", hint)
}

// publishedFiles returns the files that a site would publish at a route.
func (l *linker) publishedFiles(route string) []string {
	var files []string
	for _, dir := range append([]string{l.site.content}, l.site.static...) {
		if !climbs(route) {
			files = append(files, path.Join(dir, route))
		}
	}
	return files
}

// file deals with a link to a file or a folder that exists.
func (l *linker) file(r reference, name string, isDir bool) (doc.Target, bool) {
	s, what := &l.site, "files that are not pages"
	if isPage(name) {
		what = "pages that are not in the PDF"
	}
	if s.tool == plain {
		return l.leave(r, relative(s.content, name), what)
	}
	// A tool publishes no source, no bare folder, and nothing outside the folders that it reads.
	// Docusaurus gives the files among its docs names that cannot be foretold.
	for _, dir := range slices.Concat(s.static, []string{s.content}) {
		if rel, ok := within(dir, name); ok && !isPage(name) && (dir != s.content || !isDir && s.tool != docusaurus) {
			return l.leave(r, rel, what)
		}
	}
	return l.warn(diag.PlainLink, r.link, "links to "+what+" are set as plain text", "")
}

// leave links to a path on the published site, if that is known.
func (l *linker) leave(r reference, route, what string) (doc.Target, bool) {
	if l.site.origin == "" {
		return l.outside(r, what)
	}
	if strings.HasSuffix(r.path, "/") {
		route += "/"
	}
	return l.address(r, route)
}

func (l *linker) outside(r reference, what string) (doc.Target, bool) {
	return l.warn(diag.PlainLink, r.link, "links to "+what+" are set as plain text", "to make them lead to the web, give the address of the published pages as the setting site-url")
}

func (l *linker) address(r reference, route string) (doc.Target, bool) {
	u := url.URL{Path: path.Join(l.site.base, route), RawQuery: r.query, Fragment: r.fragment}
	if strings.HasSuffix(route, "/") && u.Path != "/" {
		u.Path += "/"
	}
	return doc.Target{URI: l.site.origin + u.String()}, true
}

// publishedAt returns a page's path on the published site.
func (l *linker) publishedAt(to *page) string {
	s := &l.site
	switch {
	case s.tool == plain && to.path != "":
		return relative(s.content, to.path)
	case s.suffix == ".html" && isIndexStem(stem(to.path)):
		return to.route + "/index.html"
	case s.tool == hugo:
		return s.routeKey(to.route) + s.suffix
	}
	return to.route + s.suffix
}

// scheme returns the scheme of an address in lower case, or "" if it has none.
func scheme(address string) string {
	for i := range len(address) {
		switch c := address[i]; {
		case c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z':
		case i > 0 && (c >= '0' && c <= '9' || c == '+' || c == '-' || c == '.'):
		case c == ':':
			return strings.ToLower(address[:i])
		default:
			return ""
		}
	}
	return ""
}

// unescape undoes percent-encoding. A text with a stray percent sign is taken as it is.
func unescape(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

func quote(text string) string { return strconv.Quote(text) }

// maxHints bounds the searches for what was meant, each of which looks at every candidate.
const maxHints = 50

// likelyPage returns the page that name misspells, or that has its name in another folder.
func likelyPage(name string, pages []string) string {
	stems := make([]string, len(pages))
	for i, page := range pages {
		stems[i] = stem(page)
	}
	near, best := diag.Likely(stem(name), stems), ""
	for i, page := range pages {
		if stems[i] == near && (best == "" && !isIndexStem(near) || path.Dir(page) == path.Dir(name)) {
			best = page
		}
	}
	return best
}
