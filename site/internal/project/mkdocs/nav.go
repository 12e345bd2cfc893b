package mkdocs

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/notebook"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader reads a nav, and the files that the plugins for navigation put in folders.
type reader struct {
	*generator.Finder
	home     string // the folder of the configuration
	excluded paths.Patterns
	literate string // the name of literate-nav's files
	awesome  bool   // awesome-pages or awesome-nav
	locale   string // the default language, which the names of pages may end in
	posts    string // the folder of a blog's posts
	visited  map[string]bool
}

func readNavigation(f *generator.Finder, home, docs string, config *data.Node) generator.Navigation {
	plugins := config.Get("plugins")
	r := reader{
		Finder:   f,
		home:     home,
		excluded: paths.Patterns{Dir: docs, Lines: exclusions(config)},
		awesome:  plugin(plugins, "awesome-pages") != nil || plugin(plugins, "awesome-nav") != nil,
		locale:   defaultLocale(config),
		visited:  map[string]bool{},
	}
	if options := plugin(plugins, "literate-nav"); options != nil {
		r.literate = cmp.Or(options.Get("nav_file").String(), generator.SummaryName)
	}
	blog := plugin(plugins, "blog")
	if blog != nil {
		r.posts = path.Join(generator.Folder(docs, blog.Get("blog_dir"), "blog"), "posts")
	}
	var nav generator.Navigation
	if list := cmp.Or(config.Get("nav"), config.Get("pages")); len(list.Each()) == 0 {
		nav.Entries = generator.Spread(r.folder(docs))
	} else {
		nav.Entries = r.list(docs, list)
		nav.Unlisted = generator.Unlisted([]*generator.Entry{f.Search(docs, r.skips)}, nav.Entries)
	}
	r.addPosts(&nav)
	known := paths.Patterns{Dir: docs, Lines: strings.Split(config.Get("not_in_nav").String(), "\n")}
	for _, e := range nav.Unlisted {
		e.Intended = known.Match(e.Path)
	}
	return nav
}

func (r *reader) skips(name string) bool {
	isNav := path.Base(name) == r.literate && !paths.IsIndexStem(paths.Stem(name))
	return isNav || name == r.posts || r.excluded.Match(name) || path.Base(name) == "node_modules"
}

func (r *reader) list(dir string, list *data.Node) []*generator.Entry {
	var entries []*generator.Entry
	for _, item := range list.Each() {
		if item.Kind == data.Scalar {
			entries = append(entries, r.pages(dir, item)...)
		}
		for _, f := range item.Fields {
			e := &generator.Entry{Found: true}
			if f.Value.Kind != data.Scalar {
				e.Children = r.list(dir, f.Value)
				if c := e.Children; len(c) > 0 && isSectionPage(c[0]) {
					e.Path, e.Found, e.Children = c[0].Path, c[0].Found, c[1:]
				}
			} else if e.Children = r.pages(dir, f.Value); len(e.Children) == 1 && !paths.HasWildcard(f.Value.Text) {
				e = e.Children[0]
			}
			e.Title, e.Pos = f.Key, f.Pos
			entries = append(entries, e)
		}
	}
	return entries
}

// isSectionPage reports whether a section's first entry is an index with no title of its own.
func isSectionPage(first *generator.Entry) bool {
	return first.Title == "" && first.Children == nil && paths.IsIndexStem(paths.Stem(first.Path))
}

// pages returns the entries for a file, a folder or a pattern. An address gives none.
func (r *reader) pages(dir string, v *data.Node) []*generator.Entry {
	if entries, ok := r.subsites(v); ok {
		return entries
	}
	written, _, _ := strings.Cut(paths.Slashed(v.Text), "#")
	if strings.HasPrefix(written, "...") {
		return generator.Spread(r.folder(dir))
	}
	if written == "" || paths.Scheme(written) != "" {
		return nil
	}
	name, isDir := generator.Existing(r.Files, path.Join(dir, written))
	if name == "" && r.locale != "" {
		name = r.FirstFile(dir, strings.TrimSuffix(written, ".md")+"."+r.locale+".md")
	}
	switch {
	case isDir:
		return []*generator.Entry{r.folder(name)}
	case name != "" && (paths.IsPage(name) || notebook.Is(name)):
		return []*generator.Entry{{Path: name, Pos: v.Pos}}
	case name != "" && dialect.Words(".html .htm .rst .adoc .py").Has(path.Ext(name)):
		r.Report(generator.Unread(v.Pos, name))
	case written == "*":
		return generator.Spread(r.folder(dir))
	case paths.HasWildcard(written):
		return slices.DeleteFunc(r.Glob(dir, written), func(e *generator.Entry) bool { return r.skips(e.Path) })
	case paths.IsPage(written), notebook.Is(written):
		r.Missing(diag.Warning, v.Pos, v.Text, path.Join(dir, written))
	}
	return nil
}

// folder returns what a plugin's file in a folder lists, then the other pages, then the folders.
func (r *reader) folder(dir string) *generator.Entry {
	e := &generator.Entry{Folder: dir, Found: true}
	// A second visit would list nothing new, and a file that names its own folder would never end.
	if r.visited[dir] {
		return e
	}
	r.visited[dir] = true
	var pages []*generator.Entry
	var folders []string
	for _, d := range r.Contents(dir) {
		switch name := path.Join(dir, d.Name); {
		case r.skips(name):
		case d.IsDir:
			folders = append(folders, name)
		case e.Path == "" && paths.IsIndexStem(paths.Stem(name)):
			e.Path = name
		default:
			pages = append(pages, &generator.Entry{Path: name, Found: true})
		}
	}
	delete(r.visited, dir)
	e.Children = append(r.pluginOrder(e), pages...)
	r.visited[dir] = true
	for _, name := range folders {
		e.Children = append(e.Children, r.folder(name))
	}
	if e.Path == "" && e.Title == "" {
		e.Title = paths.Humanize(path.Base(dir))
	}
	return e
}

// pluginOrder reads a folder's own navigation file, once.
func (r *reader) pluginOrder(folder *generator.Entry) []*generator.Entry {
	dir, name := folder.Folder, ""
	if r.awesome {
		name = r.FirstFile(dir, ".nav.yml", ".pages")
	}
	if name == "" && r.literate != "" {
		name = r.FirstFile(dir, r.literate)
	}
	if name == "" || r.visited[name] {
		return nil
	}
	r.visited[name] = true
	var entries []*generator.Entry
	if !paths.IsPage(name) {
		config := r.ReadData(name)
		folder.Title = config.Get("title").String()
		entries = r.list(dir, cmp.Or(config.Get("nav"), config.Get("arrange")))
	} else if file, err := r.Files.Text(name); err == nil {
		sum := generator.ReadSummary(file)
		sum.Lines = slices.DeleteFunc(sum.Lines, func(l generator.SummaryLine) bool {
			return l.Kind != generator.ItemLine || paths.HasWildcard(l.Dest)
		})
		entries = r.SummaryEntries(sum, dir)
		var folders []*generator.Entry
		generator.Walk(entries, func(e *generator.Entry) {
			if e.Found = e.Path == ""; e.Folder != "" && e.Folder != dir && len(e.Children) == 0 {
				folders = append(folders, e)
			}
		})
		for _, e := range folders {
			e.Children = r.folder(e.Folder).Children
		}
	}
	// The folder's own page stays at its head, even if the file lists it.
	return slices.DeleteFunc(entries, func(e *generator.Entry) bool {
		return e.Path != "" && e.Path == folder.Path && len(e.Children) == 0
	})
}
