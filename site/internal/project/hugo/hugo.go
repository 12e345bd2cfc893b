// Package hugo reads the sites of Hugo.
package hugo

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is Hugo.
var Generator = &generator.Generator{
	Name:    "Hugo",
	Dialect: dialect.Hugo,
	Outputs: []string{"public"},
	Configs: configNames,
	Signs:   []string{"content"},
	Open:    open,
	Guess:   guess,
	Adopt:   func(_ *generator.Finder, dir string) *generator.Site { return newContent(dir, dir, nil) },
}

var configNames = []string{"hugo.toml", "hugo.yaml", "hugo.yml", "hugo.json"}

// guess knows a folder of content by its own _index.md or, if it was asked for, by that of a section.
func guess(f *generator.Finder, dir, asked string) *generator.Site {
	isSection := func(e generator.DirEntry) bool {
		return e.IsDir && e.Name != "content" && f.IsFile(path.Join(dir, e.Name, "_index.md"))
	}
	if !f.IsFile(path.Join(dir, "_index.md")) && (dir != asked || !slices.ContainsFunc(f.List(dir), isSection)) {
		return nil
	}
	s := newContent(dir, dir, nil)
	s.Nests = true
	return s
}

func setLinkRules(s *generator.Site) {
	s.Links.Rooted = generator.AtSite
	s.Links.ByName, s.Links.Resources = true, true
	s.Links.Fold = func(route string) string { return strings.ReplaceAll(strings.ToLower(route), " ", "-") }
	s.Links.Widen = func(l generator.Link, c generator.Candidates) generator.Candidates {
		// Hugo's own lookup also starts at the section around a bundle, and at the top.
		c.Files = append(c.Files, path.Join(s.Content, l.Path))
		c.Routes = append(c.Routes, l.FromFile(), path.Clean(l.Path))
		return c
	}
}

func open(f *generator.Finder, dir string) *generator.Site {
	config, ok := readConfig(f, dir)
	if !ok {
		return nil
	}
	lang := cmp.Or(generator.Field(config, "defaultContentLanguage").String(), "en")
	config = data.Overlay(config, generator.Field(config, "languages", lang))
	content := generator.Folder(dir, generator.Field(config, "contentDir"), "content")
	for _, m := range contentMounts(dir, config, lang) {
		if m.at == "." {
			content = m.source
			break
		}
	}
	s := newContent(dir, content, config)
	params := generator.Field(config, "params")
	s.Set("title", generator.Field(config, "title"))
	if about := generator.Field(params, "description"); about.String() != generator.Field(config, "title").String() {
		s.Set("subtitle", about)
	}
	s.Set("author", cmp.Or(generator.Field(params, "author"), generator.Field(config, "author")))
	locale := cmp.Or(generator.Field(config, "locale"), generator.Field(config, "languageCode"))
	s.Set("lang", cmp.Or(locale, generator.Field(config, "defaultContentLanguage")))
	s.SetAddress(generator.Field(config, "baseURL").String())
	s.TermIDs = generator.IsTrue(generator.Field(config, "markup", "goldmark", "parser", "autoDefinitionTermID"))
	s.Options.Params = params
	if generator.IsTrue(generator.Field(config, "defaultContentLanguageInSubdir")) {
		s.Links.Language = "/" + lang + "/"
	}
	s.Options.MathJax = generator.IsTrue(generator.Field(config, "markup", "goldmark", "extensions", "passthrough", "enable"))
	for _, static := range generator.Field(config, "staticDir").Each() {
		s.Static = append(s.Static, generator.Folder(dir, static, "static"))
	}
	s.Static = append(s.Static, path.Join(dir, "static"), path.Join(dir, "assets"))
	for _, module := range generator.Field(config, "module", "imports").Each() {
		noteModule(s, module)
	}
	s.Options.ShortcodeDirs = shortcodeDirs(f, dir, config)
	setBrand(f, s, params)
	return s
}

// readConfig merges the file at the top of a site with those in config/_default.
func readConfig(f *generator.Finder, dir string) (config *data.Node, ok bool) {
	defaults := path.Join(dir, "config", "_default")
	name := f.FirstFile(dir, configNames...)
	split := f.IsDir(defaults)
	// Many programs have a file named config.
	if name == "" && f.IsDir(path.Join(dir, "content")) {
		if name = f.FirstFile(dir, "config.toml", "config.yaml", "config.yml", "config.json"); name != "" {
			config = f.ReadData(name)
			ok = generator.Field(config, "baseURL") != nil || generator.Field(config, "languageCode") != nil
		}
	} else if name != "" {
		config, ok = f.ReadData(name), true
	}
	if !split {
		return config, ok
	}
	const (
		formats dialect.Words = ".toml .yaml .yml .json"
		keys    dialect.Words = "hugo config params languages module markup permalinks menus menu cascade"
	)
	for _, d := range f.List(defaults) {
		key, lang, _ := strings.Cut(paths.Stem(d.Name), ".")
		if !formats.Has(path.Ext(d.Name)) || !keys.Has(key) {
			continue
		}
		part := f.ReadData(path.Join(defaults, d.Name))
		if key != "hugo" && key != "config" && part != nil && generator.Field(part, key) == nil {
			part = &data.Node{Kind: data.Map, Fields: []data.Field{{Key: key, Value: part}}}
		}
		if lang != "" {
			part = ofLanguage(part, lang)
		}
		config, ok = data.Overlay(config, part), true
	}
	return config, ok
}

// ofLanguage puts in its place what a file such as menus.de.toml or languages.de.toml holds.
func ofLanguage(part *data.Node, lang string) *data.Node {
	own := cmp.Or(generator.Field(part, "languages", lang), generator.Field(part, "languages"), part)
	return generator.Nested(cmp.Or(own, &data.Node{Kind: data.Map}), "languages", lang)
}

func newContent(dir, content string, config *data.Node) *generator.Site {
	s := generator.NewSite(dialect.Hugo, dir, content)
	if s.Suffix = "/"; generator.IsTrue(generator.Field(config, "uglyURLs")) {
		s.Suffix = ".html"
	}
	setLinkRules(s)
	taxonomies := []string{"tags", "categories"}
	for _, t := range generator.Field(config, "taxonomies").Entries() {
		taxonomies = append(taxonomies, t.Value.Text)
	}
	s.Generated = func(route string) bool {
		top, _, _ := strings.Cut(route, "/")
		isFeed := slices.Contains([]string{".xml", ".json", ".txt"}, path.Ext(route))
		return isFeed || slices.Contains(taxonomies, top) || generator.Field(config, "languages", top) != nil
	}
	t := &tree{content: content, config: config, lang: cmp.Or(generator.Field(config, "defaultContentLanguage").String(), "en")}
	t.mounts = slices.DeleteFunc(contentMounts(dir, config, t.lang), func(m mount) bool { return m.source == content })
	for _, m := range t.mounts { // a shortcode that reads a file finds it in the tree too
		s.Options.Aliases = append(s.Options.Aliases, markup.Alias{Prefix: path.Join("/", m.at), Dir: m.source})
	}
	handed := &cascades{tree: t, bySection: map[string][]*data.Node{}}
	s.Annexes = true
	s.Options.Lead = "description"
	s.Adjust = handed.adjust
	s.Read = func(f *generator.Finder) generator.Navigation {
		r := reader{Finder: f, cascades: handed, site: s}
		top := r.section(".").Entry
		followDataMenus(f, generator.Folder(dir, generator.Field(config, "dataDir"), "data"), top)
		nav := generator.Navigation{Entries: r.withMainPart(generator.Spread(top))}
		nav.Messages = slices.Concat(r.messages, versionsNote(f, t))
		nav.Plugins = r.adapters
		return nav
	}
	return s
}
