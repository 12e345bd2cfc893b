package project

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// field is Get for Hugo, whose keys have no case.
func field(n *data.Node, keys ...string) *data.Node {
	for _, key := range keys {
		var found *data.Node
		for _, f := range n.Entries() {
			if strings.EqualFold(f.Key, key) {
				found = f.Value
			}
		}
		n = found
	}
	return n
}

func (f *finder) hugoSite(dir string) *site {
	config, ok := f.hugoConfig(dir)
	if !ok {
		return nil
	}
	lang := cmp.Or(field(config, "defaultContentLanguage").String(), "en")
	config = overlay(config, field(config, "languages", lang))
	content := folder(dir, field(config, "contentDir"), "content")
	for _, m := range field(config, "module", "mounts").Each() {
		langs := cmp.Or(field(m, "sites", "matrix", "languages"), field(m, "lang")).Each()
		isOurs := len(langs) == 0 || slices.ContainsFunc(langs, func(l *data.Node) bool { return matchName(l.Text, lang) })
		if field(m, "target").String() == "content" && isOurs {
			content = folder(dir, field(m, "source"), "content")
			break
		}
	}
	s := f.hugoContent(dir, content, config)
	params := field(config, "params")
	s.set("title", field(config, "title"))
	s.set("subtitle", field(params, "description"))
	s.set("author", cmp.Or(field(params, "author"), field(config, "author")))
	s.set("lang", cmp.Or(field(config, "locale"), field(config, "languageCode"), field(config, "defaultContentLanguage")))
	s.setAddress(field(config, "baseURL").String())
	s.termIDs = isTrue(field(config, "markup", "goldmark", "parser", "autoDefinitionTermID"))
	s.options.Params = params
	s.options.MathJax = isTrue(field(config, "markup", "goldmark", "extensions", "passthrough", "enable"))
	for _, static := range field(config, "staticDir").Each() {
		s.static = append(s.static, folder(dir, static, "static"))
	}
	s.static = append(s.static, path.Join(dir, "static"), path.Join(dir, "assets"))
	return s
}

// hugoConfig merges the file at the top of a site with those in config/_default.
func (f *finder) hugoConfig(dir string) (config *data.Node, ok bool) {
	defaults := path.Join(dir, "config", "_default")
	name := f.firstFile(dir, "hugo.toml", "hugo.yaml", "hugo.yml", "hugo.json")
	split := f.isDir(defaults)
	// Many programs have a file named config.
	if name == "" && f.isDir(path.Join(dir, "content")) {
		if name = f.firstFile(dir, "config.toml", "config.yaml", "config.yml", "config.json"); name != "" {
			config = f.readData(name)
			ok = field(config, "baseURL") != nil || field(config, "languageCode") != nil
		}
	} else if name != "" {
		config, ok = f.readData(name), true
	}
	if !split {
		return config, ok
	}
	for _, d := range f.list(defaults) {
		key := stem(d.name)
		if !slices.Contains([]string{".toml", ".yaml", ".yml", ".json"}, path.Ext(d.name)) ||
			!slices.Contains([]string{"hugo", "config", "params", "languages", "module", "markup", "permalinks"}, key) {
			continue
		}
		part := f.readData(path.Join(defaults, d.name))
		if key != "hugo" && key != "config" && part != nil && field(part, key) == nil {
			part = &data.Node{Kind: data.Map, Fields: []data.Field{{Key: key, Value: part}}}
		}
		config, ok = overlay(config, part), true
	}
	return config, ok
}

func (f *finder) hugoContent(dir, content string, config *data.Node) *site {
	s := newSite(hugo, dialect.Hugo, dir, content)
	if s.suffix = "/"; isTrue(field(config, "uglyURLs")) {
		s.suffix = ".html"
	}
	taxonomies := []string{"tags", "categories"}
	for _, t := range field(config, "taxonomies").Entries() {
		taxonomies = append(taxonomies, t.Value.Text)
	}
	s.generated = func(route string) bool {
		top, _, _ := strings.Cut(route, "/")
		isFeed := slices.Contains([]string{".xml", ".json", ".txt"}, path.Ext(route))
		return isFeed || slices.Contains(taxonomies, top) || field(config, "languages", top) != nil
	}
	s.read = func(f *finder) navigation {
		r := hugoReader{f, s, config, cmp.Or(field(config, "defaultContentLanguage").String(), "en")}
		home := r.section(content, nil)
		return navigation{entries: spread(home.entry)}
	}
	return s
}

type hugoReader struct {
	*finder
	site   *site
	config *data.Node
	lang   string
}

// hugoPage is an entry with what it is sorted by.
type hugoPage struct {
	*entry
	weight     float64
	date, name string
}

// pageStem returns a page's name without its language, and whether that is the site's own.
func (r *hugoReader) pageStem(name string) (string, bool) {
	name = stem(name)
	lang := strings.TrimPrefix(path.Ext(name), ".")
	if lang != r.lang && field(r.config, "languages", lang) == nil {
		return name, true
	}
	return stem(name), lang == r.lang
}

// section reads a folder. cascade holds the front matter that the sections above hand down.
func (r *hugoReader) section(dir string, cascade *data.Node) hugoPage {
	section := hugoPage{entry: &entry{folder: dir, found: true, title: humanize(path.Base(dir))}, name: path.Base(dir)}
	section.routes = []string{r.route(dir)}
	var rest []dirEntry
	for _, d := range r.contents(dir) {
		name := path.Join(dir, d.name)
		switch base, ours := r.pageStem(name); {
		case !d.dir && !ours:
		case !d.dir && base == "index" && dir != r.site.content:
			// The other files of a bundle are its resources, not pages.
			return r.page(name, dir, overlay(cascade, r.frontMatter(name)))
		case !d.dir && (base == "_index" || base == "index"):
			front := r.frontMatter(name)
			for _, c := range field(front, "cascade").Each() {
				if field(c, "target") == nil && field(c, "_target") == nil {
					cascade = overlay(cascade, c)
				}
			}
			own := r.page(name, dir, overlay(cascade, front))
			own.title, own.folder = cmp.Or(own.title, section.title), dir
			section = own
		default:
			rest = append(rest, d)
		}
	}
	var pages []hugoPage
	for _, d := range rest {
		name := path.Join(dir, d.name)
		if base, _ := r.pageStem(name); d.dir {
			pages = append(pages, r.section(name, cascade))
		} else {
			pages = append(pages, r.page(name, path.Join(dir, base), overlay(cascade, r.frontMatter(name))))
		}
	}
	slices.SortStableFunc(pages, compareHugo)
	for _, p := range pages {
		section.children = append(section.children, p.entry)
	}
	return section
}

// compareHugo is Hugo's order: by weight with none last, then the newest first, then by title.
func compareHugo(a, b hugoPage) int {
	if (a.weight == 0) != (b.weight == 0) {
		return cmp.Compare(b.weight*b.weight, a.weight*a.weight)
	}
	return cmp.Or(cmp.Compare(a.weight, b.weight), cmp.Compare(b.date, a.date), compareNatural(a.name, b.name))
}

func (r *hugoReader) route(name string) string {
	rel, _ := within(r.site.content, name)
	return rel
}

// page reads the page in the file name, which stands for the path at. A draft has no path.
func (r *hugoReader) page(name, at string, front *data.Node) hugoPage {
	p := hugoPage{entry: &entry{found: true, title: field(front, "title").String()}, date: field(front, "date").String()}
	p.weight, _ = strconv.ParseFloat(field(front, "weight").String(), 64)
	p.name = cmp.Or(field(front, "linkTitle").String(), p.title, path.Base(at))
	render := field(cmp.Or(field(front, "build"), field(front, "_build")), "render")
	if isTrue(field(front, "draft")) || isTrue(field(front, "headless")) || isFalse(render) || render.String() == "never" {
		return p
	}
	p.path = name
	route := r.route(at)
	slug := cmp.Or(field(front, "slug").String(), path.Base(route))
	if url := field(front, "url").String(); url != "" {
		p.routes = append(p.routes, path.Join(".", url))
	} else if link, ok := r.permalink(route, slug, p); ok && !strings.HasPrefix(path.Base(name), "_index") {
		p.routes = append(p.routes, link)
	}
	p.routes = append(p.routes, path.Join(path.Dir(route), slug), route)
	for _, alias := range field(front, "aliases").Each() {
		if strings.HasPrefix(alias.Text, "/") {
			p.routes = append(p.routes, path.Join(".", alias.Text))
		} else {
			p.routes = append(p.routes, path.Join(path.Dir(route), alias.Text))
		}
	}
	return p
}

// permalink fills in the pattern that the configuration has for the pages of a section.
func (r *hugoReader) permalink(route, slug string, p hugoPage) (string, bool) {
	top, _, _ := strings.Cut(route, "/")
	pattern := cmp.Or(field(r.config, "permalinks", "page", top), field(r.config, "permalinks", top)).String()
	if pattern == "" {
		return "", false
	}
	date := append(strings.Split(p.date[:min(len(p.date), len("2006-01-02"))], "-"), "", "")
	title, file := slugify(p.title), path.Base(route)
	slugOrTitle := slug
	if slug == file {
		slugOrTitle = title
	}
	link := strings.NewReplacer(":year", date[0], ":month", date[1], ":day", date[2], ":sections", path.Dir(route), ":section", top,
		":title", title, ":slugorfilename", slug, ":slugorcontentbasename", slug, ":slug", slugOrTitle,
		":filename", file, ":contentbasename", file).Replace(pattern)
	return path.Join(".", link), !strings.ContainsAny(link, ":[")
}
