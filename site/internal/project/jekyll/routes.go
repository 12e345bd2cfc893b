package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// postPattern returns the site's permalink, whose end also says how other pages are published.
func (s *site) postPattern() string {
	switch style := s.config.Get("permalink").String(); style {
	case "", "date":
		return "/:categories/:year/:month/:day/:title:output_ext"
	case "pretty":
		return "/:categories/:year/:month/:day/:title/"
	case "none":
		return "/:categories/:title:output_ext"
	default:
		return style
	}
}

// address returns where a page is published, from the top of the site.
func (s *site) address(p *page) string {
	pattern := cmp.Or(p.get("permalink"), s.config.Get("collections", p.collection, "permalink").String())
	stem := strings.TrimSuffix(p.inner, path.Ext(p.inner))
	inner := stem
	switch {
	case p.collection == loose && pattern != "":
		inner = path.Dir(stem)
	case pattern != "":
	case p.collection == posts:
		pattern = s.postPattern()
	case p.collection != loose:
		pattern = "/:collection/:path" + s.Suffix
	case paths.IsIndexStem(path.Base(stem)):
		pattern, inner = "/:path/", path.Dir(stem)
	default:
		pattern = "/:path" + s.Suffix
	}
	date := append(strings.Split(p.date[:min(len(p.date), len("2006-01-02"))], "-"), "", "")
	url := strings.NewReplacer(
		":categories", strings.Join(p.categories(), "/"), ":collection", p.collection, ":path", inner,
		":year", date[0], ":short_year", date[0][min(len(date[0]), 2):], ":month", date[1], ":day", date[2],
		":i_month", strings.TrimPrefix(date[1], "0"), ":i_day", strings.TrimPrefix(date[2], "0"),
		":title", strings.ReplaceAll(p.slug, " ", "-"), ":slug", paths.Slugify(p.slug),
		":name", paths.Slugify(path.Base(stem)), ":basename", path.Base(stem), ":output_ext", ".html",
	).Replace(pattern)
	if clean := path.Join("/", url); clean != "/" && strings.HasSuffix(url, "/") {
		return clean + "/"
	}
	return path.Join("/", url)
}

// categories are the folders above _posts, and those of the front matter.
func (p *page) categories() []string {
	var names []string
	if above, _, found := strings.Cut(p.rel, "/_posts/"); found {
		names = strings.Split(above, "/")
	}
	names = append(names, strings.Fields(p.get("categories"))...)
	if list := p.front.Get("categories"); list != nil {
		for _, item := range list.Items {
			names = append(names, item.Text)
		}
	}
	if name := p.get("category"); name != "" && !slices.Contains(names, name) {
		names = append(names, name)
	}
	for i, name := range names {
		names[i] = strings.ToLower(name)
	}
	return names
}

// routes returns a page's own route, and then those by which its source and its old places name it.
func (s *site) routes(p *page) []string {
	routes := []string{routeOf(p.url), p.rel}
	if p.collection != loose {
		routes = append(routes, path.Join("_"+p.collection, p.inner), path.Join("_"+p.collection, path.Base(p.inner)))
	}
	if above, _, found := strings.Cut(p.rel, "/_posts/"); found {
		routes = append(routes, path.Join("_posts", above, p.inner))
	}
	for _, old := range p.front.Get("redirect_from").Each() {
		routes = append(routes, routeOf(old.Text))
	}
	return routes
}

func routeOf(url string) string { return paths.FileKey(path.Join(".", url)) }

// fileFromAddress returns the file that a browser reaches by a relative path from where a page is
// published, if that is no page.
func (s *site) fileFromAddress(f *generator.Finder, written, from string) string {
	url := s.urls[from]
	if url == "" || path.IsAbs(written) || paths.IsPage(written) || strings.HasSuffix(written, ".html") {
		return ""
	}
	if name := path.Join(s.Content, path.Join(path.Dir(url), written)); f.IsFile(name) {
		return name
	}
	return ""
}

// isGenerated reports whether a route is that of a page in HTML, a feed or an archive.
func (s *site) isGenerated(f *generator.Finder, route string) bool {
	const archives dialect.Words = "tags tag categories category archives"
	top, _, _ := strings.Cut(route, "/")
	if archives.Has(top) || dialect.Words(".xml .json").Has(path.Ext(route)) {
		return true
	}
	return slices.ContainsFunc(s.others, func(name string) bool {
		rel, _ := paths.Within(s.Content, name)
		url := cmp.Or(f.FrontMatter(name, dialect.Jekyll).Get("permalink").String(), strings.TrimPrefix(rel, "_"))
		return routeOf(url) == routeOf(route)
	})
}
