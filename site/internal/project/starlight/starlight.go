// Package starlight reads the sites of Starlight, the documentation theme of Astro.
package starlight

import (
	"cmp"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is Starlight.
var Generator = &generator.Generator{
	Name:    "Starlight",
	Dialect: dialect.Starlight,
	Outputs: []string{"dist"},
	Configs: configNames,
	Open:    open,
	Adopt: func(f *generator.Finder, dir string) *generator.Site {
		p := &project{dir: dir, source: dir, docs: dir}
		if docs := path.Join(dir, "src", docsFolder); f.IsDir(docs) {
			p.source, p.docs = path.Join(dir, "src"), docs
		}
		return p.site(f, rootLocale)
	},
}

var configNames = []string{"astro.config.mjs", "astro.config.js", "astro.config.ts", "astro.config.mts", "astro.config.cjs"}

const (
	docsFolder = "content/docs"
	// rootLocale is the key of the language whose pages have no prefix.
	rootLocale = "root"
)

// project is a site in all its languages.
type project struct {
	dir, source, docs string
	astro, config     *data.Node // of Astro, and of Starlight
	topics            *data.Node // the sidebars of the plugin starlight-sidebar-topics
}

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, configNames...)
	if name == "" {
		return nil
	}
	script := f.Script(name)
	p := &project{dir: dir, astro: script.Export()}
	calls := script.Arguments("starlight")
	if len(calls) == 0 {
		return nil
	}
	p.config = calls[0]
	if topics := script.Arguments("starlightSidebarTopics"); len(topics) > 0 {
		p.topics = topics[0]
	}
	p.source = generator.Folder(dir, p.astro.Get("srcDir"), "src")
	p.docs = path.Join(p.source, docsFolder)

	s := p.site(f, p.defaultLocale())
	s.Translation = func(f *generator.Finder, name string) *generator.Site {
		rel, _ := paths.Within(p.docs, name)
		locale := p.localeOf(rel)
		if locale == rootLocale {
			return nil
		}
		translated := p.site(f, locale)
		translated.Content = p.folderOf(locale)
		return translated
	}
	return s
}

// locales returns the languages by their folders, from Starlight's settings or else from Astro's.
func (p *project) locales() []data.Field {
	fields := p.config.Get("locales").Entries()
	if fields != nil {
		return fields
	}
	for _, locale := range p.astro.Get("i18n", "locales").Each() {
		key := cmp.Or(locale.Text, locale.Get("path").String())
		isRoot := key == p.astro.Get("i18n", "defaultLocale").String() &&
			!generator.IsTrue(p.astro.Get("i18n", "routing", "prefixDefaultLocale"))
		value := generator.With(nil, "lang", generator.Scalar(key))
		if isRoot {
			key = rootLocale
		}
		fields = append(fields, data.Field{Key: key, Value: value})
	}
	return fields
}

func (p *project) locale(key string) *data.Node {
	return (&data.Node{Fields: p.locales()}).Get(key)
}

func (p *project) defaultLocale() string {
	named := cmp.Or(p.config.Get("defaultLocale"), p.astro.Get("i18n", "defaultLocale")).String()
	if named == "" || p.locale(named) == nil {
		return rootLocale
	}
	return named
}

// localeOf returns the language of a route, or of a path from the folder of the docs.
func (p *project) localeOf(route string) string {
	if first, _, _ := strings.Cut(route, "/"); first != "" && p.locale(first) != nil {
		return first
	}
	return rootLocale
}

// prefixOf returns the start of a language's routes.
func prefixOf(locale string) string {
	if locale == rootLocale {
		return "."
	}
	return locale
}

func (p *project) folderOf(locale string) string { return path.Join(p.docs, prefixOf(locale)) }

// language returns the tag of a locale.
func (p *project) language(locale string) *data.Node {
	if tag := p.locale(locale).Get("lang"); tag != nil || locale == rootLocale {
		return tag
	}
	return generator.Scalar(locale)
}

func (p *project) site(f *generator.Finder, locale string) *generator.Site {
	s := generator.NewSite(dialect.Starlight, p.dir, p.docs)
	s.Static = []string{generator.Folder(p.dir, p.astro.Get("publicDir"), "public")}
	s.PrintsTitle = true
	s.Options.Lead = "description"
	s.Options.DetectFormat = true
	s.Options.Aliases = p.aliases(f)
	s.UnlistedHint = `list a page in the sidebar, or leave it out on purpose with "sidebar: {hidden: true}" in its front matter`
	if p.astro.Get("trailingSlash").String() != "never" && p.astro.Get("build", "format").String() != "file" {
		s.Suffix = "/"
	}
	s.Links.RenamesFiles = true
	s.Links.FromIncluded = true
	s.Links.Rewrite = func(dest string) string { return strings.Replace(dest, "#_top", "#top", 1) } // the ID of every title
	for _, a := range s.Options.Aliases {
		s.Links.Aliases = append(s.Links.Aliases, generator.Alias(a))
	}
	s.Links.Widen = func(l generator.Link, c generator.Candidates) generator.Candidates {
		if l.NeedsRoute() {
			c.Routes = append(c.Routes, l.FromFile(), l.FromFolder())
		}
		return c
	}
	s.Generated = func(route string) bool {
		// The site shows the default language in place of a page that is not translated.
		return p.localeOf(route) != locale || locale != p.defaultLocale() || p.isAstroPage(f, route)
	}
	s.SetAddress(generator.Origin(p.astro.Get("site").String()) + path.Join("/", p.astro.Get("base").String()))
	for _, r := range p.astro.Get("redirects").Entries() {
		if to := cmp.Or(r.Value.Text, r.Value.Get("destination").String()); to != "" {
			s.Redirect(r.Key, to)
		}
	}
	p.describe(f, s, locale)
	p.notePlugins(s)
	s.Read = func(f *generator.Finder) generator.Navigation { return p.navigation(f, s, locale) }
	return s
}

// aliases returns the prefixes that stand for folders in imports and in the paths of images.
func (p *project) aliases(f *generator.Finder) []markup.Alias {
	var aliases []markup.Alias
	if name := f.FirstFile(p.dir, "tsconfig.json", "jsconfig.json"); name != "" {
		options := f.Script(name).Export().Get("compilerOptions") // which may have comments
		base := generator.Folder(p.dir, options.Get("baseUrl"), ".")
		for _, field := range options.Get("paths").Entries() {
			prefix, isPattern := strings.CutSuffix(field.Key, "*")
			if targets := field.Value.Each(); isPattern && prefix != "" && len(targets) > 0 {
				dir := path.Join(base, strings.TrimSuffix(targets[0].Text, "*"))
				aliases = append(aliases, markup.Alias{Prefix: prefix, Dir: dir})
			}
		}
	}
	for _, prefix := range [...]string{"~/", "@/", "/src/", "src/"} {
		aliases = append(aliases, markup.Alias{Prefix: prefix, Dir: p.source})
	}
	return aliases
}
