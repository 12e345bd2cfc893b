// Package docusaurus reads the sites of Docusaurus.
package docusaurus

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is Docusaurus.
var Generator = &generator.Generator{
	Name:    "Docusaurus",
	Dialect: dialect.Docusaurus,
	Configs: configNames,
	Beside:  []string{"website"},
	Open:    open,
	Guess:   guess,
	Adopt:   func(f *generator.Finder, dir string) *generator.Site { return newDocs(f, dir, dir, nil) },
}

var configNames = []string{"docusaurus.config.js", "docusaurus.config.ts", "docusaurus.config.mjs", "docusaurus.config.cjs"}

// guess knows a folder of docs by its categories, or by the front matter of its first pages.
func guess(f *generator.Finder, dir, asked string) *generator.Site {
	if dir != asked {
		return nil
	}
	const pagesSampled = 3
	sampled := 0
	for _, e := range f.List(dir) {
		name := path.Join(dir, e.Name)
		isSign := strings.HasPrefix(e.Name, "_category_.") || e.IsDir && categoryFile(f, name) != ""
		if !e.IsDir && paths.IsPage(name) && sampled < pagesSampled {
			sampled++
			isSign = f.FrontMatter(name, dialect.Docusaurus).Get("sidebar_position") != nil
		}
		if isSign {
			return newDocs(f, dir, dir, nil)
		}
	}
	return nil
}

func setLinkRules(s *generator.Site) {
	s.Links.Verbatim = "pathname://"
	s.Links.Rooted = generator.AtSite
	s.Links.RenamesFiles = true
	s.Links.FromIncluded = true
	s.Links.Widen = func(l generator.Link, c generator.Candidates) generator.Candidates {
		switch {
		case paths.IsPage(l.Path) && l.Path[0] != '.':
			c.Files = append(c.Files, path.Join(s.Content, l.Path))
		case l.NeedsRoute() && standsForFolder(l.PagePath):
			c.Routes = []string{l.FromFolder(), l.FromFile()}
		case l.NeedsRoute():
			c.Routes = []string{l.FromFile(), l.FromFolder()}
		}
		return c
	}
}

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, configNames...)
	if name == "" {
		return nil
	}
	var config *data.Node
	if file, err := f.Files.Text(name); err != nil {
		f.Fail(name, err)
	} else {
		config = data.ScriptObject(file, "baseUrl")
	}
	docs := docsOptions(config)
	s := newDocs(f, dir, generator.Folder(dir, docs.Get("path"), "docs"), docs)
	s.Set("title", config.Get("title"))
	s.Set("subtitle", config.Get("tagline"))
	s.Set("lang", config.Get("i18n", "defaultLocale"))
	s.SetAddress(strings.TrimSuffix(config.Get("url").String(), "/") + cmp.Or(config.Get("baseUrl").String(), "/"))
	for _, static := range config.Get("staticDirectories").Each() {
		s.Static = append(s.Static, generator.Folder(dir, static, "static"))
	}
	s.Static = append(s.Static, path.Join(dir, "static"))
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

func newDocs(f *generator.Finder, dir, content string, options *data.Node) *generator.Site {
	s := generator.NewSite(dialect.Docusaurus, dir, content)
	s.PrintsTitle = true
	s.UnlistedHint = `list a page in a sidebar, or leave it out on purpose with "unlisted: true" in its front matter`
	setLinkRules(s)
	top := path.Join(".", cmp.Or(options.Get("routeBasePath").String(), "docs"))
	s.Generated = func(route string) bool {
		rest, ok := paths.Within(top, route)
		first, _, _ := strings.Cut(rest, "/")
		if !ok || first == "" || first == "." {
			return true
		}
		// Other versions, tags, the blog and React pages have their routes among those of the docs.
		return slices.Contains([]string{"next", "tags", "blog", "search"}, first) || f.IsDir(path.Join(dir, "versioned_docs", "version-"+first)) ||
			top == "." && slices.ContainsFunc(f.List(path.Join(dir, "src", "pages")), func(d generator.DirEntry) bool { return paths.Stem(d.Name) == first })
	}
	s.Read = func(f *generator.Finder) generator.Navigation {
		r := reader{Finder: f, content: content, top: top, ids: map[string]*generator.Entry{}, folders: map[string]*generator.Entry{}}
		r.include, r.exclude = paths.Globs(content, options.Get("include")), paths.Globs(content, options.Get("exclude"))
		all := r.category(content, ".")
		nav := generator.Navigation{Entries: all.Children}
		name := f.FirstFile(dir, cmp.Or(options.Get("sidebarPath").String(), "sidebars.js"), "sidebars.ts", "sidebars.json", "sidebars.mjs", "sidebars.cjs")
		if name != "" && !generator.IsFalse(options.Get("sidebarPath")) {
			if entries, ok := r.sidebars(name); ok {
				nav.Entries, s.NavPos = entries, entries[0].Pos
			}
		}
		nav.Unlisted = generator.Unlisted(append(all.Children, r.hidden...), nav.Entries)
		return nav
	}
	return s
}
