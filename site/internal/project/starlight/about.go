package starlight

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// describe takes what the title page shows.
func (p *project) describe(f *generator.Finder, s *generator.Site, locale string) {
	title, language := p.config.Get("title"), p.language(locale)
	if len(title.Entries()) > 0 {
		title = cmp.Or(title.Get(language.String()), title.Get(p.language(p.defaultLocale()).String()), title.Fields[0].Value)
	}
	s.Set("title", title)
	s.Set("subtitle", cmp.Or(p.config.Get("tagline"), p.config.Get("description")))
	s.Set("lang", language)
	for _, element := range p.config.Get("head").Each() {
		if attrs := element.Get("attrs"); attrs.Get("name").String() == "author" {
			s.Set("author", attrs.Get("content"))
		}
	}

	logo := cmp.Or(p.config.Get("logo", "src"), p.config.Get("logo", "light"))
	if name, ok := s.Links.Unalias(logo.String()); ok {
		s.SetLogo(f, &data.Node{Kind: data.Scalar, Pos: logo.Pos, Text: name}, ".")
	}
	s.SetLogo(f, logo, append([]string{p.dir}, s.Static...)...)

	var sheets []string
	for _, sheet := range p.config.Get("customCss").Each() {
		sheets = append(sheets, path.Join(p.dir, sheet.Text))
	}
	s.SetAccent(f.StyleValue("--sl-color-accent", sheets...))
	s.SetAccent(f.StyleValue("--color-accent-600", sheets...)) // as Tailwind sets it
}

var plugins = generator.Plugins{
	Kind:    "plugin",
	Unknown: generator.AddsPages,
	Known: []generator.Known{{
		Patterns: "*validator* *search* *algolia* *zoom* *theme* *llms* *topics* *scroll* *giscus* *analytics* " +
			"*fullview* *viewmodes* *copy* *actions* *menu* *alerts* *badges* *lunaria* *blog* *versions* " +
			"*icon* *mermaid* *katex* *mathjax* *utils* *catppuccin* *announcement* *banner* *dotmd* *kbd* " +
			"*autosidebar*",
	}},
}

var markdownPlugins = generator.Plugins{
	Kind:    "Markdown plugin",
	Unknown: generator.Rewrites,
	Known: []generator.Known{{
		Patterns: "*math* *katex* *gfm* *emoji* *mermaid* *alert* *slug* *headingid* *autolink* *externallinks* *smartypants* " +
			"*relativelinks* *readingtime* *tasklist* *image* *figure*",
	}},
}

func (p *project) notePlugins(s *generator.Site) {
	s.UsesScripts(&plugins, p.config.Get("plugins"))
	for _, key := range [...]string{"remarkPlugins", "rehypePlugins"} {
		s.UsesScripts(&markdownPlugins, p.astro.Get("markdown", key))
	}
	s.UsesFunction("markdown.processor", p.astro.Get("markdown", "processor"))
	s.Options.MathJax = p.uses(generator.SetsMaths)
}

// uses reports whether the name of any plugin passes a test.
func (p *project) uses(test func(name string) bool) bool {
	all := slices.Concat(p.config.Get("plugins").Each(), p.astro.Get("markdown", "remarkPlugins").Each())
	return slices.ContainsFunc(all, func(plugin *data.Node) bool {
		if len(plugin.Items) > 0 {
			plugin = plugin.Items[0]
		}
		return test(generator.ScriptName(plugin))
	})
}

// isBesideDocs reports whether a plugin publishes a folder apart from the sidebar: a blog, or old versions.
func (p *project) isBesideDocs(folder string) bool {
	named := func(word string) func(string) bool {
		return func(name string) bool { return strings.Contains(strings.ToLower(name), word) }
	}
	isVersion := strings.Trim(folder, "v0123456789.x-") == ""
	return folder == "blog" && p.uses(named("blog")) || isVersion && p.uses(named("versions"))
}
