package mkdocs

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

var plugins = generator.Plugins{
	Kind:    "plugin",
	Unknown: generator.Rewrites | generator.AddsPages,
	Known: []generator.Known{
		// These are followed.
		{Patterns: "redirects literate-nav awesome-pages awesome-nav section-index exclude i18n *blog " +
			"monorepo include-markdown codeinclude mermaid* open-in-new-tab"},
		// These serve the browser or the authors.
		{Patterns: "*search* *social* *tags *meta* *offline *optimize *privacy *typeset *info *group *projects mike minify* " +
			"git* *revision* *lightbox* *zoom* *llms* *rss* *pdf* print-site *sitemap* *analytics* *proofer* *check* " +
			"*preview* *validat* autorefs same-dir *copy* *edit* *breadcrumb* *timetoread* alias htmlproofer no-sitemap"},
		{Patterns: "macros markdownextradata mkdocstrings", Effect: generator.Expands},
		{Patterns: "table-reader", Effect: generator.Rewrites},
		{Patterns: "gen-files *autoapi api-autonav multirepo mkdoxy", Effect: generator.AddsPages},
	},
}

var extensions = generator.Plugins{
	Kind:    "Markdown extension",
	Unknown: generator.Rewrites,
	Known: []generator.Known{
		{Patterns: "markdown.extensions.* pymdownx.* material.extensions.* abbr admonition attr_list codehilite def_list extra " +
			"fenced_code footnotes legacy_* md_in_html meta nl2br sane_lists smarty tables toc wikilinks *callouts *alerts " +
			"*gfm* mdx_math mdx_gh_links *sane_lists mdx_breakless_lists mdx_linkify mdx_include markdown_include*"},
		{Patterns: "zensical.extensions.macros mkautodoc mkdocs-click mkdocs-typer*", Effect: generator.Expands},
		{Patterns: "zensical.extensions.*"},
	},
}

var hooks = generator.Plugins{Kind: "hook", Unknown: generator.Rewrites | generator.AddsPages}

func notePlugins(s *generator.Site, config *data.Node) {
	for _, p := range listed(config.Get("plugins")) {
		s.Uses(&plugins, p.Key, p.Pos)
	}
	for _, e := range listed(config.Get("markdown_extensions")) {
		s.Uses(&extensions, e.Key, e.Pos)
	}
	for _, hook := range config.Get("hooks").Each() {
		s.Uses(&hooks, hook.Text, hook.Pos)
	}
}

// listed returns the names and options of the plugins or extensions that are on. They may be written
// as a list or as a map, and a group holds further ones.
func listed(list *data.Node) []data.Field {
	var all []data.Field
	for _, item := range list.Each() {
		if item.Kind == data.Scalar {
			all = append(all, data.Field{Key: item.Text, Pos: item.Pos, Value: item})
		}
		for _, f := range item.Fields {
			if !generator.IsFalse(f.Value.Get("enabled")) {
				all = append(append(all, f), listed(f.Value.Get("plugins"))...)
			}
		}
	}
	return all
}

// plugin returns the options of a plugin or an extension, or nil if the list does not have it.
func plugin(list *data.Node, name string) *data.Node {
	for _, p := range listed(list) {
		if strings.TrimPrefix(p.Key, "material/") == name {
			return p.Value
		}
	}
	return nil
}

// locales returns the languages of the plugin i18n, the default first.
func locales(config *data.Node) []string {
	options := plugin(config.Get("plugins"), "i18n")
	var all []string
	if lang := options.Get("default_language").String(); lang != "" {
		all = append(all, lang)
	}
	for _, f := range options.Get("languages").Entries() {
		all = append(all, f.Key)
	}
	for _, l := range options.Get("languages").Each() {
		if lang := l.Get("locale").String(); generator.IsTrue(l.Get("default")) {
			all = slices.Insert(all, 0, lang)
		} else if lang != "" {
			all = append(all, lang)
		}
	}
	return all
}

func defaultLocale(config *data.Node) string { return append(locales(config), "")[0] }

func translatesBySuffix(config *data.Node) bool {
	return plugin(config.Get("plugins"), "i18n").Get("docs_structure").String() != "folder"
}

// exclusions returns the patterns for the files that are not published, or not in the default language.
func exclusions(config *data.Node) []string {
	all := []string{"/templates/"}
	for _, key := range [...]string{"exclude_docs", "draft_docs"} {
		all = append(all, strings.Split(config.Get(key).String(), "\n")...)
	}
	for _, glob := range plugin(config.Get("plugins"), "exclude").Get("glob").Each() {
		all = append(all, glob.Text)
	}
	for _, lang := range locales(config) {
		if lang != defaultLocale(config) {
			all = append(all, "*."+lang+".md")
		}
	}
	return all
}

// generatedPages stands for the scripts that write single pages before the site is built. A folder
// that git ignores is as likely to be the site's output, and a hidden file is no page.
func generatedPages(f *generator.Finder, s *generator.Site) []generator.Plugin {
	return slices.DeleteFunc(f.MadeByScripts(s), func(p generator.Plugin) bool {
		return !paths.IsPage(p.Name) || strings.HasPrefix(path.Base(p.Name), ".")
	})
}
