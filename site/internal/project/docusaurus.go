package project

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (f *finder) docusaurusSite(dir string) *site {
	name := f.firstFile(dir, "docusaurus.config.js", "docusaurus.config.ts", "docusaurus.config.mjs", "docusaurus.config.cjs")
	if name == "" {
		return nil
	}
	var config *data.Node
	if file, err := f.files.Text(name); err != nil {
		f.fail(name, err)
	} else {
		config = data.ScriptObject(file, "baseUrl")
	}
	docs := docsOptions(config)
	s := f.docusaurusDocs(dir, folder(dir, docs.Get("path"), "docs"), docs)
	s.set("title", config.Get("title"))
	s.set("subtitle", config.Get("tagline"))
	s.set("lang", config.Get("i18n", "defaultLocale"))
	s.setAddress(strings.TrimSuffix(config.Get("url").String(), "/") + cmp.Or(config.Get("baseUrl").String(), "/"))
	for _, static := range config.Get("staticDirectories").Each() {
		s.static = append(s.static, folder(dir, static, "static"))
	}
	s.static = append(s.static, path.Join(dir, "static"))
	return s
}

// docsOptions returns the options of the plugin that publishes the docs.
func docsOptions(config *data.Node) *data.Node {
	for _, preset := range config.Get("presets").Each() {
		if len(preset.Items) == 2 && len(preset.Items[1].Get("docs").Entries()) > 0 {
			return preset.Items[1].Get("docs")
		}
	}
	for _, p := range config.Get("plugins").Each() {
		if len(p.Items) == 2 && strings.HasSuffix(p.Items[0].Text, "content-docs") && p.Items[1].Get("id") == nil {
			return p.Items[1]
		}
	}
	return nil
}

func (f *finder) docusaurusDocs(dir, content string, options *data.Node) *site {
	s := newSite(docusaurus, dialect.Docusaurus, dir, content)
	top := path.Join(".", cmp.Or(options.Get("routeBasePath").String(), "docs"))
	s.generated = func(route string) bool {
		rest, ok := within(top, route)
		first, _, _ := strings.Cut(rest, "/")
		if !ok || first == "" || first == "." {
			return true
		}
		// Other versions, tags, the blog and React pages have their routes among those of the docs.
		return slices.Contains([]string{"next", "tags", "blog", "search"}, first) || f.isDir(path.Join(dir, "versioned_docs", "version-"+first)) ||
			top == "." && slices.ContainsFunc(f.list(path.Join(dir, "src", "pages")), func(d dirEntry) bool { return stem(d.name) == first })
	}
	s.read = func(f *finder) navigation {
		r := docusaurusReader{finder: f, content: content, top: top, ids: map[string]*entry{}, folders: map[string]*entry{}}
		r.include, r.exclude = globs(content, options.Get("include")), globs(content, options.Get("exclude"))
		all := r.category(content, ".")
		nav := navigation{entries: all.children}
		name := f.firstFile(dir, cmp.Or(options.Get("sidebarPath").String(), "sidebars.js"), "sidebars.ts", "sidebars.json", "sidebars.mjs", "sidebars.cjs")
		if name != "" && !isFalse(options.Get("sidebarPath")) {
			if entries, ok := r.sidebars(name); ok {
				nav.entries, s.navPos = entries, entries[0].pos
			}
		}
		nav.unlisted = unlisted(append(all.children, r.hidden...), nav.entries)
		return nav
	}
	return s
}

type docusaurusReader struct {
	*finder
	content          string
	top              string // the route of the docs
	ids              map[string]*entry
	folders          map[string]*entry // by path from content
	include, exclude patterns
	hidden           []*entry // marked as unlisted
}

// globs reads patterns from the top of dir, in which {a,b} gives a choice.
func globs(dir string, list *data.Node) patterns {
	const most = 1000
	p := patterns{dir: dir}
	var todo []string
	for _, item := range list.Each() {
		todo = append(todo, "/"+item.Text)
	}
	for i := 0; i < len(todo) && i < most; i++ {
		before, rest, _ := strings.Cut(todo[i], "{")
		choices, after, found := strings.Cut(rest, "}")
		if !found {
			p.lines = append(p.lines, todo[i])
			continue
		}
		for choice := range strings.SplitSeq(choices, ",") {
			if len(todo) < most {
				todo = append(todo, before+choice+after)
			}
		}
	}
	return p
}

// positioned is an entry with its place in a generated sidebar.
type positioned struct {
	*entry
	position float64
}

func position(given *data.Node, name string) float64 {
	number, _ := cutNumber(name)
	if n, err := strconv.ParseFloat(cmp.Or(given.String(), number), 64); err == nil {
		return n
	}
	return math.Inf(1)
}

func (f *finder) categoryFile(dir string) string {
	return f.firstFile(dir, "_category_.json", "_category_.yml", "_category_.yaml")
}

// category reads a folder as Docusaurus generates a sidebar. id is its path with no number prefixes.
// The entry for the folder has all its pages as children, its own too.
func (r *docusaurusReader) category(dir, id string) *entry {
	var items []positioned
	for _, d := range r.contents(dir) {
		name := path.Join(dir, d.name)
		switch {
		case strings.HasPrefix(d.name, "_") || d.name == "node_modules":
		case d.dir:
			items = append(items, r.subcategory(name, id))
		case r.exclude.match(name) || r.include.lines != nil && !r.include.match(name):
		default:
			if item := r.doc(name, id); item.entry != nil {
				items = append(items, item)
			}
		}
	}
	slices.SortStableFunc(items, func(a, b positioned) int { return cmp.Compare(a.position, b.position) })
	e := &entry{folder: dir, found: true}
	for _, item := range items {
		e.children = append(e.children, item.entry)
	}
	rel, _ := within(r.content, dir)
	r.folders[rel] = e
	return e
}

func (r *docusaurusReader) subcategory(dir, parentID string) positioned {
	_, bare := cutNumber(path.Base(dir))
	id := path.Join(parentID, bare)
	var meta *data.Node
	if name := r.categoryFile(dir); name != "" {
		meta = r.readData(name)
	}
	e := *r.category(dir, id)
	link, place := meta.Get("link"), meta.Get("position")
	own := cmp.Or(r.ids[path.Join(id, link.Get("id").String())], r.ids[link.Get("id").String()])
	i := slices.IndexFunc(e.children, func(c *entry) bool {
		return c.folder == "" && (c == own || link == nil && standsForFolder(c.path))
	})
	if i >= 0 {
		own, e.children = e.children[i], slices.Delete(slices.Clone(e.children), i, i+1)
		e.path, e.routes, e.title = own.path, own.routes, own.title
		place = cmp.Or(place, r.frontMatter(own.path).Get("sidebar_position"))
	}
	if label := meta.Get("label"); label != nil {
		e.title, e.pos = label.Text, label.Pos
	} else if i < 0 {
		e.title = humanize(bare)
	}
	r.generatedIndex(&e, link)
	return positioned{&e, position(place, path.Base(dir))}
}

// generatedIndex lets links to the page that Docusaurus makes for a category lead to its heading.
func (r *docusaurusReader) generatedIndex(e *entry, link *data.Node) {
	if link.Get("type").String() == "generated-index" {
		e.routes = []string{path.Join(r.top, cmp.Or(link.Get("slug").String(), "category/"+slugify(e.title)))}
	}
}

func standsForFolder(name string) bool {
	return isIndexStem(stem(name)) || strings.EqualFold(stem(name), path.Base(path.Dir(name)))
}

// doc reads a page. A draft or an unlisted one gives no entry.
func (r *docusaurusReader) doc(name, dirID string) positioned {
	front := r.frontMatter(name)
	_, base := cutNumber(stem(name))
	if isFalse(front.Get("parse_number_prefixes")) {
		base = stem(name)
	}
	id := path.Join(dirID, cmp.Or(front.Get("id").String(), base))
	route := id
	switch slug := front.Get("slug").String(); {
	case strings.HasPrefix(slug, "/"):
		route = slug
	case slug != "":
		route = path.Join(dirID, slug)
	case standsForFolder(name):
		route = dirID
	}
	e := &entry{path: name, found: true, title: front.Get("sidebar_label").String(), routes: []string{path.Join(r.top, route)}}
	if r.ids[id] = nil; isTrue(front.Get("unlisted")) {
		e.intended, r.hidden = true, append(r.hidden, e)
	}
	if e.intended || isTrue(front.Get("draft")) {
		return positioned{}
	}
	r.ids[id] = e
	return positioned{e, position(front.Get("sidebar_position"), stem(name))}
}
