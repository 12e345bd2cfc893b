// Package mkdocs reads the sites of MkDocs.
package mkdocs

import (
	"cmp"
	"html"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is MkDocs.
var Generator = &generator.Generator{
	Name:    "MkDocs",
	Dialect: dialect.MkDocs,
	Outputs: []string{"site"},
	Configs: configNames,
	Open:    open,
}

var configNames = []string{"mkdocs.yml", "mkdocs.yaml", "zensical.toml", "properdocs.yml"}

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, configNames...)
	if name == "" {
		return nil
	}
	config := readConfig(f, name)
	s := generator.NewSite(dialect.MkDocs, dir, generator.Folder(dir, config.Get("docs_dir"), "docs"))
	if lang := defaultLocale(config); lang != "" && !translatesBySuffix(config) && f.IsDir(path.Join(s.Content, lang)) {
		s.Static, s.Content = []string{s.Content}, path.Join(s.Content, lang)
		s.Options.ContentDir = s.Content
	}
	s.PrintsTitle = true
	s.Outputs = []string{generator.Folder(dir, config.Get("site_dir"), "site")}
	s.UnlistedHint = "list a page under nav, or leave it out on purpose with not_in_nav"
	s.Set("title", withoutEntities(config.Get("site_name")))
	s.Set("subtitle", withoutEntities(config.Get("site_description")))
	s.Set("author", config.Get("site_author"))
	s.Set("lang", cmp.Or(config.Get("theme", "language"), config.Get("theme", "locale")))
	s.SetAddress(config.Get("site_url").String())
	if s.Suffix = "/"; generator.IsFalse(config.Get("use_directory_urls")) {
		s.Suffix = ".html"
	}
	extensions, plugins := config.Get("markdown_extensions"), config.Get("plugins")
	s.Options.MathJax = plugin(extensions, "pymdownx.arithmatex") != nil || plugin(extensions, "mdx_math") != nil
	for _, base := range plugin(extensions, "pymdownx.snippets").Get("base_path").Each() {
		if rest, ok := strings.CutPrefix(base.Text, "$docs_dir"); ok {
			s.Options.SnippetBases = append(s.Options.SnippetBases, path.Join(s.Content, rest))
		} else {
			rest = paths.Slashed(strings.TrimPrefix(base.Text, "$config_dir"))
			s.Options.SnippetBases = append(s.Options.SnippetBases, path.Join(dir, rest))
		}
	}
	for _, name := range plugin(extensions, "pymdownx.snippets").Get("auto_append").Each() {
		s.Options.Appended = append(s.Options.Appended, name.Text)
	}
	for _, r := range plugin(plugins, "redirects").Get("redirect_maps").Entries() {
		if paths.Scheme(r.Value.Text) != "" {
			s.Redirect(r.Key, r.Value.Text)
		} else {
			s.Redirect(r.Key, "/"+r.Value.Text)
		}
	}
	if plugin(plugins, "monorepo") != nil {
		s.Links.Widen = acrossSubsites
	}
	followIncludes(f, s, config)
	notePlugins(s, config)
	setBrand(f, s, config)
	if nav := config.Get("nav"); nav != nil {
		s.NavPos = nav.Pos
	}
	s.Read = func(f *generator.Finder) generator.Navigation {
		nav := readNavigation(f, dir, s.Content, config)
		nav.Plugins = append(nav.Plugins, generatedPages(f, s)...)
		return nav
	}
	return s
}

// withoutEntities returns a value as a browser shows it, since MkDocs does not escape it.
func withoutEntities(v *data.Node) *data.Node {
	if v == nil {
		return nil
	}
	shown := *v
	shown.Text = html.UnescapeString(v.Text)
	return &shown
}

// readConfig reads a configuration and those that it inherits from.
func readConfig(f *generator.Finder, name string) *data.Node {
	config := f.ReadData(name)
	if path.Ext(name) == ".toml" {
		return zensicalProject(config)
	}
	parent, seen := config.Get("INHERIT"), []string{name}
	for parent.String() != "" && len(seen) < generator.MaxNesting {
		name = generator.Folder(path.Dir(name), parent, "")
		if slices.Contains(seen, name) || !f.IsFile(name) {
			f.Report(diag.UnreadConfig.Warningf(parent.Pos, "cannot inherit from %q, so its settings are not used", parent.Text))
			break
		}
		inherited := f.ReadData(name)
		config, parent, seen = data.Overlay(inherited, config), inherited.Get("INHERIT"), append(seen, name)
	}
	return config
}

// zensicalProject returns what a zensical.toml says, in the shape of an mkdocs.yml. TOML makes
// nested tables of a name such as pymdownx.snippets.
func zensicalProject(file *data.Node) *data.Node {
	const modules dialect.Words = "pymdownx blocks markdown material zensical extensions"
	project := cmp.Or(file.Get("project"), file)
	listed := project.Get("markdown_extensions")
	if listed == nil || listed.Kind != data.Map {
		return project
	}
	flat := &data.Node{Kind: data.Map, Pos: listed.Pos}
	var add func(prefix string, table *data.Node)
	add = func(prefix string, table *data.Node) {
		for _, f := range table.Entries() {
			if modules.Has(f.Key) {
				add(prefix+f.Key+".", f.Value)
				continue
			}
			f.Key = prefix + f.Key
			flat.Fields = append(flat.Fields, f)
		}
	}
	add("", listed)
	flattened := *project
	flattened.Fields = append(slices.Clip(project.Fields), data.Field{Key: "markdown_extensions", Value: flat})
	return &flattened
}
