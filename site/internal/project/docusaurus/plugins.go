package docusaurus

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// harmless are the words in the names of plugins that serve the browser, the bundler or the authors.
const harmless = "*search* *algolia* *lunr* *analytics* *gtag* *tag-manager* *umami* *plausible* *matomo* *posthog* *segment* " +
	"*sentry* *hotjar* *sitemap* *pwa* *sass* *less *tailwind* *css* *webpack* *polyfill* *svgr* *rsdoctor* *debug* *dotenv* " +
	"*image* *zoom* *llms* *copy* *feedback* *cookie* *consent* *redirects* *content-blog *content-pages *content-docs"

var plugins = generator.Plugins{
	Kind:    "plugin",
	Unknown: generator.AddsPages,
	Known: []generator.Known{
		{Patterns: harmless},
		// What this fetches is kept among the site's files.
		{Patterns: "*remote-content"},
	},
}

var markdownPlugins = generator.Plugins{
	Kind:    "Markdown plugin",
	Unknown: generator.Rewrites,
	Known: []generator.Known{
		{Patterns: harmless},
		{Patterns: "*npm2yarn* *math* *katex* *gfm* *emoji* *mermaid* *tab-blocks* *admonition* *alert* *slug* *external-links* " +
			"*smartypants* *shiki* *prism* *highlight*"},
	},
}

func noteMarkdownPlugins(s *generator.Site, docs *data.Node) {
	for _, key := range [...]string{"beforeDefaultRemarkPlugins", "remarkPlugins", "beforeDefaultRehypePlugins", "rehypePlugins"} {
		s.UsesScripts(&markdownPlugins, docs.Get(key))
	}
}

func notePlugins(s *generator.Site, config, docs *data.Node) {
	s.UsesScripts(&plugins, config.Get("plugins"))
	noteMarkdownPlugins(s, docs)
	s.UsesFunction("markdown.preprocessor", config.Get("markdown", "preprocessor"))
	for _, options := range optionsOf(config, "client-redirects") {
		for _, r := range options.Get("redirects").Each() {
			for _, from := range r.Get("from").Each() {
				if to := r.Get("to").String(); to != "" && from.Text != "" {
					s.Redirect(from.Text, to)
				}
			}
		}
	}
}

// optionsOf returns the options of each use of a plugin, by the end of its name.
func optionsOf(config *data.Node, name string) []*data.Node {
	var all []*data.Node
	for _, p := range config.Get("plugins").Each() {
		if len(p.Items) == 2 && strings.HasSuffix(generator.ScriptName(p.Items[0]), name) {
			all = append(all, p.Items[1])
		}
	}
	return all
}

// presetOptions returns a part of the options of the site's preset, such as those for the docs.
func presetOptions(config *data.Node, part string) *data.Node {
	for _, preset := range config.Get("presets").Each() {
		if len(preset.Items) == 2 && len(preset.Items[1].Get(part).Entries()) > 0 {
			return preset.Items[1].Get(part)
		}
	}
	return nil
}

// docsOptions returns the options of the plugin that publishes the docs, and of any further ones.
func docsOptions(config *data.Node) (main *data.Node, others []*data.Node) {
	main, others = presetOptions(config, "docs"), optionsOf(config, "content-docs")
	if i := slices.IndexFunc(others, func(o *data.Node) bool { return o.Get("id") == nil }); main == nil && i >= 0 {
		main, others = others[i], slices.Delete(others, i, i+1)
	}
	return main, others
}

func setBrand(f *generator.Finder, s *generator.Site, config *data.Node) {
	s.SetLogo(f, config.Get("themeConfig", "navbar", "logo", "src"), s.Static...)
	s.SetLogo(f, config.Get("headerIcon"), s.Static...)
	s.SetAccent(config.Get("colors", "primaryColor").String())
	var sheets []string
	for _, sheet := range presetOptions(config, "theme").Get("customCss").Each() {
		sheets = append(sheets, path.Join(s.Dir, generator.ScriptPath(sheet)))
	}
	s.SetAccent(f.StyleValue("--ifm-color-primary", sheets...))
}

// firstVersionOptions returns the options of the docs for a site of Docusaurus 1, which keeps them
// beside its own folder.
func firstVersionOptions(config *data.Node) *data.Node {
	fields := []data.Field{{Key: "path", Value: generator.Scalar(generator.Folder("..", config.Get("customDocsPath"), "docs"))}}
	if route := config.Get("docsUrl"); route != nil {
		fields = append(fields, data.Field{Key: "routeBasePath", Value: generator.Scalar("/" + route.Text)})
	}
	return &data.Node{Kind: data.Map, Fields: fields}
}
