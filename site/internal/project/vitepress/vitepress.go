// Package vitepress reads the sites of VitePress.
package vitepress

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

// Generator is VitePress.
var Generator = &generator.Generator{
	Name:    "VitePress",
	Dialect: dialect.VitePress,
	Outputs: []string{".vitepress/dist"},
	Configs: configNames,
	Open:    open,
	Adopt: func(f *generator.Finder, dir string) *generator.Site {
		return (&project{dir: dir, source: dir}).site(f, rootLocale)
	},
}

var configNames = []string{
	".vitepress/config/index.js", ".vitepress/config/index.ts", ".vitepress/config/index.mjs", ".vitepress/config/index.mts",
	".vitepress/config.js", ".vitepress/config.ts", ".vitepress/config.mjs", ".vitepress/config.mts",
}

// rootLocale is the key of the language whose pages have no prefix.
const rootLocale = "root"

// project is a site in all its languages.
type project struct {
	dir, source string
	script      *data.Script // nil if there is no configuration
	config      *data.Node
	rewrites    rewrites
}

func open(f *generator.Finder, dir string) *generator.Site {
	if !f.IsDir(path.Join(dir, ".vitepress")) {
		return nil
	}
	p := &project{dir: dir, source: dir}
	if name := f.FirstFile(dir, configNames...); name != "" {
		p.script = f.Script(name)
		if p.config = p.script.Export(); p.config.Kind == data.Null { // a theme's own function may finish it
			p.config = cmp.Or(p.script.Object("themeConfig"), p.config)
		}
	}
	if base := p.config.Get("extends"); len(base.Entries()) > 0 {
		p.config = data.Overlay(base, p.config)
	}
	p.source = path.Join(dir, cmp.Or(p.config.Get("srcDir").String(), "."))
	p.rewrites = readRewrites(p.config.Get("rewrites"))

	s := p.site(f, p.defaultLocale(f))
	s.Translation = func(f *generator.Finder, name string) *generator.Site {
		for _, locale := range p.locales() {
			if folder := p.folderOf(f, locale); folder != p.source && paths.IsWithin(folder, name) {
				translated := p.site(f, locale)
				translated.Content = folder
				return translated
			}
		}
		return nil
	}
	return s
}

// locales returns the keys of the site's languages.
func (p *project) locales() []string {
	var keys []string
	for _, field := range p.config.Get("locales").Entries() {
		if field.Key != "" {
			keys = append(keys, field.Key)
		}
	}
	return keys
}

// defaultLocale is the root, unless all pages are in the folders of languages.
func (p *project) defaultLocale(f *generator.Finder) string {
	if p.config.Get("locales", rootLocale) != nil || p.config.Get("themeConfig", "sidebar") != nil {
		return rootLocale
	}
	language, _, _ := strings.Cut(cmp.Or(p.config.Get("lang").String(), "en"), "-")
	first := ""
	for _, key := range p.locales() {
		if !f.IsDir(path.Join(p.source, key)) {
			continue
		}
		if strings.HasPrefix(key, language) {
			return key
		}
		first = cmp.Or(first, key)
	}
	return cmp.Or(first, rootLocale)
}

// folderOf returns the folder of a language's pages. A rewrite may lift one to the root.
func (p *project) folderOf(f *generator.Finder, locale string) string {
	if locale != rootLocale {
		return path.Join(p.source, locale)
	}
	for _, d := range f.List(p.source) {
		if d.IsDir && p.rewrites.apply(d.Name+"/index.md") == "index.md" && p.rewrites.apply(d.Name+"/a.md") == "a.md" {
			return path.Join(p.source, d.Name)
		}
	}
	return p.source
}

// localeOf returns the language of a route.
func (p *project) localeOf(route string) string {
	if first, _, _ := strings.Cut(route, "/"); first != "" && p.config.Get("locales", first) != nil {
		return first
	}
	return rootLocale
}

// configFor lays a language's settings over the site's, and over those the config files among its pages.
func (p *project) configFor(f *generator.Finder, locale string) *data.Node {
	config := overlayTheme(p.config, p.config.Get("locales", locale))
	for _, folder := range slices.Compact([]string{p.source, p.folderOf(f, locale)}) {
		if name := f.FirstFile(folder, "config.js", "config.ts", "config.mjs", "config.mts"); name != "" {
			if more := f.Script(name).Export(); more.Get("themeConfig") != nil {
				config = overlayTheme(config, more)
			}
		}
	}
	return config
}

// overlayTheme is Overlay, except that a sidebar replaces the one below it.
func overlayTheme(under, over *data.Node) *data.Node {
	config := data.Overlay(under, over)
	sidebar := over.Get("themeConfig", "sidebar")
	if sidebar == nil {
		return config
	}
	theme := generator.With(config.Get("themeConfig"), "sidebar", sidebar)
	return generator.With(config, "themeConfig", theme)
}

func (p *project) site(f *generator.Finder, locale string) *generator.Site {
	config := p.configFor(f, locale)
	s := generator.NewSite(dialect.VitePress, p.dir, p.source)
	s.Static = []string{path.Join(p.source, "public"), path.Join(p.dir, "public")}
	s.Options.Lead = "description"
	s.UnlistedHint = "list a page in the sidebar, or leave it out on purpose with srcExclude"
	if !generator.IsTrue(config.Get("cleanUrls")) {
		s.Suffix = ".html"
	}
	s.Links.Rooted = generator.AtSite
	s.Links.RenamesFiles = true
	s.Links.FromIncluded = true
	s.Links.Verbatim = "pathname://"
	s.Links.Aliases = []generator.Alias{{Prefix: "@/", Dir: p.source}}
	s.Links.Widen = fromPublishedFile
	s.Generated = func(route string) bool { return p.localeOf(route) != locale }

	describe(f, s, config)
	p.notePlugins(s, config)
	s.Read = func(f *generator.Finder) generator.Navigation { return p.navigation(f, s, config, locale) }
	return s
}

// fromPublishedFile starts a relative link where the page is published, which rewrites may have moved.
func fromPublishedFile(l generator.Link, c generator.Candidates) generator.Candidates {
	if l.PageRoute == "" {
		return c
	}
	route := l.FromFile()
	if paths.IsIndexStem(paths.Stem(l.PagePath)) {
		route = l.FromFolder()
	}
	c.Routes = append([]string{route}, c.Routes...)
	return c
}
