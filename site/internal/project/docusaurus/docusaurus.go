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
	Outputs: []string{"build"},
	Configs: configNames,
	Beside:  []string{"website"},
	Open:    open,
	Guess:   guess,
	Adopt:   func(f *generator.Finder, dir string) *generator.Site { return newDocs(f, dir, dir, nil) },
}

var configNames = []string{
	"docusaurus.config.js", "docusaurus.config.ts", "docusaurus.config.mjs", "docusaurus.config.cjs",
	"docusaurus.config.mts", "docusaurus.config.cts", firstVersionConfig,
}

// firstVersionConfig is the configuration of Docusaurus 1.
const firstVersionConfig = "siteConfig.js"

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
	config := f.Script(name).Object("baseUrl")
	docs, others := docsOptions(config)
	isFirstVersion := path.Base(name) == firstVersionConfig
	if isFirstVersion {
		if config.Get("projectName") == nil {
			return nil // other tools use the name too
		}
		docs = firstVersionOptions(config)
	}
	content := path.Join(dir, cmp.Or(generator.ScriptPath(docs.Get("path")), "docs"))
	if !f.IsDir(content) || generator.IsFalse(docs.Get("includeCurrentVersion")) {
		content, docs = latestVersion(f, dir, content, docs)
	}
	s := newDocs(f, dir, content, docs)
	readSets(s, config, docs, others)
	if isFirstVersion { // its parser takes few elements for blocks
		s.Options.Enable |= dialect.MarkdownByTags
	}
	s.Options.DetectFormat = isFirstVersion || dialect.Words("detect md").Has(config.Get("markdown", "format").String())
	notePlugins(s, config, docs)
	s.Set("title", config.Get("title"))
	s.Set("subtitle", config.Get("tagline"))
	s.Set("lang", config.Get("i18n", "defaultLocale"))
	s.SetAddress(strings.TrimSuffix(config.Get("url").String(), "/") + cmp.Or(config.Get("baseUrl").String(), "/"))
	for _, static := range config.Get("staticDirectories").Each() {
		s.Static = append(s.Static, generator.Folder(dir, static, "static"))
	}
	s.Static = append(s.Static, path.Join(dir, "static"))
	setBrand(f, s, config)
	return s
}

// latestVersion returns the folder and the options of the newest release of the docs, if there is one.
func latestVersion(f *generator.Finder, dir, content string, options *data.Node) (string, *data.Node) {
	name := f.FirstFile(dir, "versions.json")
	if name == "" {
		return content, options
	}
	versions := f.ReadData(name).Each()
	if len(versions) == 0 {
		return content, options
	}
	version := "version-" + versions[0].Text
	released := path.Join(dir, "versioned_docs", version)
	if len(f.Contents(released)) == 0 {
		return content, options // a script copies the current docs there
	}
	sidebars := data.Field{Key: "sidebarPath", Value: generator.Scalar("versioned_sidebars/" + version + "-sidebars.json")}
	return released, data.Overlay(options, &data.Node{Kind: data.Map, Fields: []data.Field{sidebars}})
}

func newDocs(f *generator.Finder, dir, content string, options *data.Node) *generator.Site {
	s := generator.NewSite(dialect.Docusaurus, dir, content)
	s.PrintsTitle = true
	s.Annexes = true
	s.UnlistedHint = `list a page in a sidebar, or leave it out on purpose with "unlisted: true" in its front matter`
	setLinkRules(s)
	top := topRoute(options)
	s.Generated = func(route string) bool {
		rest, ok := paths.Within(top, route)
		first, _, _ := strings.Cut(rest, "/")
		if !ok || first == "" || first == "." {
			return true
		}
		for _, version := range options.Get("versions").Entries() {
			if version.Value.Get("path").String() == first {
				return true
			}
		}
		// Other versions, tags, the blog and React pages have their routes among those of the docs.
		if dialect.Words("next tags blog search").Has(first) || f.IsDir(path.Join(dir, "versioned_docs", "version-"+first)) {
			return true
		}
		isNamed := func(d generator.DirEntry) bool { return paths.Stem(d.Name) == first }
		return top == "." && slices.ContainsFunc(f.List(path.Join(dir, "src", "pages")), isNamed)
	}
	s.Read = func(f *generator.Finder) generator.Navigation {
		nav, _ := docSet{site: s, content: content, options: options}.read(f)
		return nav
	}
	return s
}
