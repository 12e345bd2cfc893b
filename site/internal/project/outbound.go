package project

import (
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// elsewhere deals with a link to something that is no page of the site.
func (l *linker) elsewhere(r reference, files, routes []string) (doc.Target, bool) {
	s := &l.site
	for _, name := range files {
		if found := l.look(name); found.spelling != "" {
			// The folder of a blog is not what a link to the blog means.
			if found.isDir && len(routes) > 0 && s.Generated != nil && s.Generated(routes[0]) {
				break
			}
			return l.file(r, found.spelling, found.isDir)
		}
	}
	// A redirect's path starts with a slash too, but is known to start at the top of the site.
	absolute := strings.HasPrefix(r.path, "/") && strings.HasPrefix(strings.TrimSpace(r.link.Dest), "/")
	route := ""
	if len(routes) > 0 {
		route = routes[0]
	}
	if !s.Plain && !absolute && route != "" && l.isOnDisk(l.publishedFiles(route)) {
		return l.leave(r, route, "files that are not pages")
	}
	// What lies beyond the site, or beyond the root, cannot be checked.
	switch {
	case s.Plain && paths.Climbs(files[0]) && !absolute:
		return l.leave(r, paths.Relative(s.Content, files[0]), "places outside the project")
	case paths.IsPage(r.path) && s.Links.Rooted == generator.AtSomeHost && paths.Climbs(route):
		// Such a tool only changes the extension, so the link may lead to a book beside this one.
		return l.leave(r, strings.TrimSuffix(route, path.Ext(route))+s.Suffix, "places outside the book")
	case s.Plain, paths.IsPage(r.path) && !paths.Climbs(files[0]):
	case absolute && leavesBase(s, r.path):
		if s.Origin != "" {
			return doc.Target{URI: s.Origin + strings.TrimSpace(r.link.Dest)}, true
		}
		return l.outside(r, "places outside the book")
	case route != "" && (paths.Climbs(route) || s.Generated != nil && s.Generated(route)):
		return l.leave(r, route, "places outside the book")
	}
	if t, found, isMoved := l.byHost(r, route); isMoved {
		return t, found
	}
	if maker, ok := l.pageMaker(route); ok && route != "" {
		return l.uncheckedPage(r, route, maker)
	}
	isBareName := !strings.Contains(r.path, "/") && !paths.IsPage(r.path) && path.Ext(r.path) != ".html"
	if rewriter, ok := l.rewriter(); ok && isBareName {
		return l.uncheckedName(r, rewriter)
	}
	hint := ""
	if len(l.messages) < generator.MaxHints && paths.IsPage(r.path) {
		if near := paths.LikelyPage(files[0], l.Pages); near != "" {
			hint = "did you mean " + strconv.Quote(paths.Relative(path.Dir(l.outline[r.from].Path), near)) + "?"
		}
	}
	return l.warn(diag.BrokenLink, r.link, "broken link "+strconv.Quote(r.link.Dest)+": there is no such page or file", hint)
}

// publishedFiles returns the files that a site would publish at a route.
func (l *linker) publishedFiles(route string) []string {
	var files []string
	for _, dir := range append([]string{l.site.Content}, l.site.Static...) {
		if !paths.Climbs(route) {
			files = append(files, path.Join(dir, route))
		}
	}
	return files
}

// file deals with a link to a file or a folder that exists.
func (l *linker) file(r reference, name string, isDir bool) (doc.Target, bool) {
	s, what := &l.site, "files that are not pages"
	if paths.IsPage(name) {
		what = "pages that are not in the PDF"
	}
	if s.Plain {
		return l.leave(r, paths.Relative(s.Content, name), what)
	}
	// A tool publishes no source, no bare folder, and nothing outside the folders that it reads.
	for _, dir := range slices.Concat(s.Static, []string{s.Content}) {
		if rel, ok := paths.Within(dir, name); ok && !paths.IsPage(name) && (dir != s.Content || !isDir && !s.Links.RenamesFiles) {
			return l.leave(r, rel, what)
		}
	}
	return l.warn(diag.PlainLink, r.link, "links to "+what+" are set as plain text", "")
}

// leave links to a path on the published site, if that is known.
func (l *linker) leave(r reference, route, what string) (doc.Target, bool) {
	if l.site.Origin == "" {
		return l.outside(r, what)
	}
	if strings.HasSuffix(r.path, "/") {
		route += "/"
	}
	return l.address(r, route)
}

func (l *linker) outside(r reference, what string) (doc.Target, bool) {
	const hint = "to make them lead to the web, give the address of the published pages as the setting site-url"
	return l.warn(diag.PlainLink, r.link, "links to "+what+" are set as plain text", hint)
}

func (l *linker) address(r reference, route string) (doc.Target, bool) {
	u := url.URL{Path: path.Join(l.site.Base, route), RawQuery: r.query, Fragment: r.fragment}
	if strings.HasSuffix(route, "/") && u.Path != "/" {
		u.Path += "/"
	}
	return doc.Target{URI: l.site.Origin + u.String()}, true
}

// publishedAt returns a page's path on the published site.
func (l *linker) publishedAt(to *page) string {
	s := &l.site
	switch {
	case s.Plain && to.path != "":
		return paths.Relative(s.Content, to.path)
	case s.Suffix == ".html" && paths.IsIndexStem(paths.Stem(to.path)):
		return to.route + "/index.html"
	case s.Links.Fold != nil:
		return s.RouteKey(to.route) + s.Suffix
	}
	return to.route + s.Suffix
}

// leavesBase reports whether a rooted address may lead to another part of the site's host.
func leavesBase(s *generator.Site, address string) bool {
	if s.Base == "" {
		return s.Links.Rooted == generator.AtSomeHost
	}
	return s.Links.Rooted != generator.AtSite && !strings.HasPrefix(address, s.Base)
}
