// Package mkdocs reads the sites of MkDocs.
package mkdocs

import (
	"cmp"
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
	Configs: configNames,
	Open:    open,
}

var configNames = []string{"mkdocs.yml", "mkdocs.yaml"}

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, configNames...)
	if name == "" {
		return nil
	}
	config := readConfig(f, name)
	s := generator.NewSite(dialect.MkDocs, dir, generator.Folder(dir, config.Get("docs_dir"), "docs"))
	s.PrintsTitle = true
	s.UnlistedHint = "list a page under nav, or leave it out on purpose with not_in_nav"
	s.Set("title", config.Get("site_name"))
	s.Set("subtitle", config.Get("site_description"))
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
			s.Options.SnippetBases = append(s.Options.SnippetBases, path.Join(dir, paths.Slashed(strings.TrimPrefix(base.Text, "$config_dir"))))
		}
	}
	for _, r := range plugin(plugins, "redirects").Get("redirect_maps").Entries() {
		if paths.Scheme(r.Value.Text) != "" {
			s.Redirect(r.Key, r.Value.Text)
		} else {
			s.Redirect(r.Key, "/"+r.Value.Text)
		}
	}
	if nav := config.Get("nav"); nav != nil {
		s.NavPos = nav.Pos
	}
	s.Read = func(f *generator.Finder) generator.Navigation { return readNavigation(f, s.Content, config) }
	return s
}

// readConfig reads a configuration and those that it inherits from.
func readConfig(f *generator.Finder, name string) *data.Node {
	config := f.ReadData(name)
	parent, seen := config.Get("INHERIT"), []string{name}
	for parent.String() != "" && len(seen) < generator.MaxNesting {
		name = generator.Folder(path.Dir(name), parent, "")
		if slices.Contains(seen, name) || !f.IsFile(name) {
			f.Report(diag.UnreadConfig.Warningf(parent.Pos, "cannot inherit from %q, so its settings are not used", parent.Text))
			break
		}
		inherited := f.ReadData(name)
		config, parent, seen = generator.Overlay(inherited, config), inherited.Get("INHERIT"), append(seen, name)
	}
	return config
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
