package project

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (f *finder) mkDocsSite(dir string) *site {
	name := f.firstFile(dir, "mkdocs.yml", "mkdocs.yaml")
	if name == "" {
		return nil
	}
	config := f.mkDocsConfig(name)
	s := newSite(mkDocs, dialect.MkDocs, dir, folder(dir, config.Get("docs_dir"), "docs"))
	s.set("title", config.Get("site_name"))
	s.set("subtitle", config.Get("site_description"))
	s.set("author", config.Get("site_author"))
	s.set("lang", cmp.Or(config.Get("theme", "language"), config.Get("theme", "locale")))
	s.setAddress(config.Get("site_url").String())
	if s.suffix = "/"; isFalse(config.Get("use_directory_urls")) {
		s.suffix = ".html"
	}
	extensions, plugins := config.Get("markdown_extensions"), config.Get("plugins")
	s.options.MathJax = plugin(extensions, "pymdownx.arithmatex") != nil || plugin(extensions, "mdx_math") != nil
	for _, base := range plugin(extensions, "pymdownx.snippets").Get("base_path").Each() {
		if rest, ok := strings.CutPrefix(base.Text, "$docs_dir"); ok {
			s.options.SnippetBases = append(s.options.SnippetBases, path.Join(s.content, rest))
		} else {
			s.options.SnippetBases = append(s.options.SnippetBases, path.Join(dir, slashed(strings.TrimPrefix(base.Text, "$config_dir"))))
		}
	}
	for _, r := range plugin(plugins, "redirects").Get("redirect_maps").Entries() {
		if scheme(r.Value.Text) != "" {
			s.redirect(r.Key, r.Value.Text)
		} else {
			s.redirect(r.Key, "/"+r.Value.Text)
		}
	}
	if nav := config.Get("nav"); nav != nil {
		s.navPos = nav.Pos
	}
	s.read = func(f *finder) navigation { return f.mkDocsNavigation(s.content, config) }
	return s
}

// mkDocsConfig reads a configuration and those that it inherits from.
func (f *finder) mkDocsConfig(name string) *data.Node {
	config := f.readData(name)
	parent, seen := config.Get("INHERIT"), []string{name}
	for parent.String() != "" && len(seen) < maxNesting {
		name = folder(path.Dir(name), parent, "")
		if slices.Contains(seen, name) || !f.isFile(name) {
			f.report(diag.UnreadConfig.Warningf(parent.Pos, "cannot inherit from %q, so its settings are not used", parent.Text))
			break
		}
		inherited := f.readData(name)
		config, parent, seen = overlay(inherited, config), inherited.Get("INHERIT"), append(seen, name)
	}
	return config
}

// overlay merges two configurations. A map in both is merged in turn, and else the top one wins.
func overlay(under, over *data.Node) *data.Node {
	if under == nil || over == nil || under.Kind != data.Map || over.Kind != data.Map {
		return cmp.Or(over, under)
	}
	values := make(map[string]*data.Node, len(under.Fields))
	for _, f := range under.Fields {
		values[f.Key] = f.Value
	}
	merged := &data.Node{Kind: data.Map, Pos: over.Pos, Fields: slices.Clone(under.Fields)}
	for _, f := range over.Fields {
		f.Value = overlay(values[f.Key], f.Value)
		merged.Fields = append(merged.Fields, f)
	}
	return merged
}

// plugin returns the options of a plugin or an extension, or nil if the list does not have it.
func plugin(list *data.Node, name string) *data.Node {
	for _, item := range list.Each() {
		if item.Text == name {
			return item
		}
		if options := item.Get(name); options != nil {
			return options
		}
	}
	return nil
}

// mkDocsReader reads a nav, and the files that the plugins for navigation put in folders.
type mkDocsReader struct {
	*finder
	excluded patterns
	literate string // the name of literate-nav's files
	awesome  bool   // awesome-pages or awesome-nav
	visited  map[string]bool
}

func (f *finder) mkDocsNavigation(docs string, config *data.Node) navigation {
	lines := func(key string) []string { return strings.Split(config.Get(key).String(), "\n") }
	plugins := config.Get("plugins")
	r := mkDocsReader{
		finder:   f,
		excluded: patterns{docs, slices.Concat([]string{"/templates/"}, lines("exclude_docs"), lines("draft_docs"))},
		awesome:  plugin(plugins, "awesome-pages") != nil || plugin(plugins, "awesome-nav") != nil,
		visited:  map[string]bool{},
	}
	if options := plugin(plugins, "literate-nav"); options != nil {
		r.literate = cmp.Or(options.Get("nav_file").String(), summaryName)
	}
	list := cmp.Or(config.Get("nav"), config.Get("pages"))
	if len(list.Each()) == 0 {
		return navigation{entries: spread(r.folder(docs))}
	}
	nav := navigation{entries: r.list(docs, list)}
	nav.unlisted = unlisted([]*entry{f.search(docs, r.skips)}, nav.entries)
	known := patterns{docs, lines("not_in_nav")}
	for _, e := range nav.unlisted {
		e.intended = known.match(e.path)
	}
	return nav
}

func (r *mkDocsReader) skips(name string) bool {
	return r.excluded.match(name) || path.Base(name) == "node_modules" || path.Base(name) == r.literate && !isIndexStem(stem(name))
}

func (r *mkDocsReader) list(dir string, list *data.Node) []*entry {
	var entries []*entry
	for _, item := range list.Each() {
		if item.Kind == data.Scalar {
			entries = append(entries, r.pages(dir, item)...)
		}
		for _, f := range item.Fields {
			e := &entry{found: true}
			if f.Value.Kind != data.Scalar {
				e.children = r.list(dir, f.Value)
				// An index with no title of its own is the page of its section.
				if c := e.children; len(c) > 0 && c[0].title == "" && c[0].children == nil && isIndexStem(stem(c[0].path)) {
					e.path, e.found, e.children = c[0].path, c[0].found, c[1:]
				}
			} else if e.children = r.pages(dir, f.Value); len(e.children) == 1 && !hasWildcard(f.Value.Text) {
				e = e.children[0]
			}
			e.title, e.pos = f.Key, f.Pos
			entries = append(entries, e)
		}
	}
	return entries
}

// pages returns the entries for a file, a folder or a pattern. An address gives none.
func (r *mkDocsReader) pages(dir string, v *data.Node) []*entry {
	written, _, _ := strings.Cut(slashed(v.Text), "#")
	if strings.HasPrefix(written, "...") {
		return spread(r.folder(dir))
	}
	if written == "" || scheme(written) != "" {
		return nil
	}
	name, isDir := existing(r.files, path.Join(dir, written))
	switch {
	case isDir:
		return []*entry{r.folder(name)}
	case name != "" && isPage(name):
		return []*entry{{path: name, pos: v.Pos}}
	case written == "*":
		return spread(r.folder(dir))
	case hasWildcard(written):
		return slices.DeleteFunc(r.glob(dir, written), func(e *entry) bool { return r.skips(e.path) })
	case isPage(written):
		r.missing(diag.Warning, v.Pos, v.Text, path.Join(dir, written))
	}
	return nil
}

// folder returns what a plugin's file in a folder lists, then the other pages, then the folders.
func (r *mkDocsReader) folder(dir string) *entry {
	e := &entry{folder: dir, found: true}
	// A second visit would list nothing new, and a file that names its own folder would never end.
	if r.visited[dir] {
		return e
	}
	r.visited[dir] = true
	var pages []*entry
	var folders []string
	for _, d := range r.contents(dir) {
		switch name := path.Join(dir, d.name); {
		case r.skips(name):
		case d.dir:
			folders = append(folders, name)
		case e.path == "" && isIndexStem(stem(name)):
			e.path = name
		default:
			pages = append(pages, &entry{path: name, found: true})
		}
	}
	delete(r.visited, dir)
	e.children = append(r.pluginOrder(e), pages...)
	r.visited[dir] = true
	for _, name := range folders {
		e.children = append(e.children, r.folder(name))
	}
	if e.path == "" && e.title == "" {
		e.title = humanize(path.Base(dir))
	}
	return e
}

// pluginOrder reads a folder's own navigation file, once.
func (r *mkDocsReader) pluginOrder(folder *entry) []*entry {
	dir, name := folder.folder, ""
	if r.awesome {
		name = r.firstFile(dir, ".nav.yml", ".pages")
	}
	if name == "" && r.literate != "" {
		name = r.firstFile(dir, r.literate)
	}
	if name == "" || r.visited[name] {
		return nil
	}
	r.visited[name] = true
	var entries []*entry
	if !isPage(name) {
		config := r.readData(name)
		folder.title = config.Get("title").String()
		entries = r.list(dir, cmp.Or(config.Get("nav"), config.Get("arrange")))
	} else if file, err := r.files.Text(name); err == nil {
		sum := parseSummary(file)
		sum.lines = slices.DeleteFunc(sum.lines, func(l summaryLine) bool { return l.kind != itemLine || hasWildcard(l.dest) })
		entries = r.summaryEntries(sum, dir)
		var folders []*entry
		walk(entries, func(e *entry) {
			if e.found = e.path == ""; e.folder != "" && e.folder != dir && len(e.children) == 0 {
				folders = append(folders, e)
			}
		})
		for _, e := range folders {
			e.children = r.folder(e.folder).children
		}
	}
	// The folder's own page stays at its head, even if the file lists it.
	return slices.DeleteFunc(entries, func(e *entry) bool { return e.path != "" && e.path == folder.path && len(e.children) == 0 })
}
