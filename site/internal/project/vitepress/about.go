package vitepress

import (
	"cmp"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// describe takes what the title page shows, and the site's address.
func describe(f *generator.Finder, s *generator.Site, config *data.Node) {
	title := config.Get("title")
	if title != nil && title.Kind == data.Null { // it is computed
		home := f.FrontMatter(path.Join(s.Content, "index.md"), s.Options.Dialect)
		title = cmp.Or(home.Get("hero", "name"), home.Get("title"), meta(config, "og:site_name"), meta(config, "og:title"))
	}
	s.Set("title", title)
	s.Set("subtitle", config.Get("description"))
	s.Set("lang", config.Get("lang"))
	s.Set("author", meta(config, "author"))

	origin := generator.Origin(cmp.Or(config.Get("sitemap", "hostname"), meta(config, "og:url")).String())
	s.SetAddress(origin + path.Join("/", config.Get("base").String()))

	logo := config.Get("themeConfig", "logo")
	for _, picture := range []*data.Node{logo, logo.Get("src"), logo.Get("light"), logo.Get("light", "src")} {
		s.SetLogo(f, picture, s.Static...)
	}
	sheets := f.StyleSheets(path.Join(s.Dir, ".vitepress", "theme"))
	s.SetAccent(f.StyleValue("--vp-c-brand-1", sheets...))
	s.SetAccent(f.StyleValue("--vp-c-brand", sheets...))
	s.SetAccent(meta(config, "theme-color").String())
}

// meta returns the content of a meta element in the head of every page.
func meta(config *data.Node, name string) *data.Node {
	for _, element := range config.Get("head").Each() {
		if parts := element.Each(); len(parts) > 1 && cmp.Or(parts[1].Get("name"), parts[1].Get("property")).String() == name {
			return parts[1].Get("content")
		}
	}
	return nil
}

var markdownPlugins = generator.Plugins{
	Kind:    "Markdown plugin",
	Unknown: generator.Rewrites,
	Known: []generator.Known{{
		Patterns: "*icon* *tabs* *footnote* *task* *checkbox* *math* *katex* *mermaid* *emoji* *image* *img* *lightbox* *zoom* " +
			"*figure* *copy* *llm* *cjk* *anchor* *attrs*",
	}},
}

func (p *project) notePlugins(s *generator.Site, config *data.Node) {
	maths := config.Get("markdown", "math")
	s.Options.MathJax = maths != nil && !generator.IsFalse(maths)

	if setUp := cmp.Or(config.Get("markdown", "config"), config.Get("markdown", "preConfig")); setUp != nil {
		used := p.script.Arguments("use")
		for _, plugin := range used {
			name := generator.ScriptName(plugin)
			s.Uses(&markdownPlugins, name, plugin.Pos)
			s.Options.MathJax = s.Options.MathJax || generator.SetsMaths(name)
		}
		if len(used) == 0 {
			s.UsesFunction("markdown.config", setUp)
		}
	}
	// A site's own rule is most often the usual one, less a step such as trimming.
	if config.Get("markdown", "anchor", "slugify") != nil {
		s.Links.Rewrite = func(dest string) string {
			if page, fragment, found := strings.Cut(dest, "#"); found && !strings.Contains(page, "://") {
				return page + "#" + strings.Trim(fragment, "-")
			}
			return dest
		}
	}
}
