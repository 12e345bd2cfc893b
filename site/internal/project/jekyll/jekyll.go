// Package jekyll reads the sites of Jekyll and of GitHub Pages.
package jekyll

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is Jekyll.
var Generator = &generator.Generator{
	Name:    "Jekyll",
	Dialect: dialect.Jekyll,
	Outputs: []string{"_site"},
	Configs: configNames,
	Open:    open,
	Adopt:   func(f *generator.Finder, dir string) *generator.Site { return newSite(f, dir, nil).Site },
}

var configNames = []string{"_config.yml", "_config.yaml", "_config.toml"}

// site is a configuration, and what has been read of its files so far.
type site struct {
	*generator.Site
	config *data.Node

	pages  []*page // those that are published; nil until they are needed
	byPath map[string]*page
	others []string          // pages that are not Markdown
	urls   map[string]string // of the pages that are built
	values *data.Node        // what Liquid calls "site"
}

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, configNames...)
	if name == "" || f.IsFile(path.Join(dir, "_toc.yml")) { // Jupyter Book's
		return nil
	}
	config := f.ReadLeniently(name)
	if isHexo(f, dir, config) || !isInUse(f, dir, config) {
		return nil
	}
	s := newSite(f, dir, config)
	s.Lingers = true
	s.Yields = true // the output of any tool may be published by GitHub Pages
	s.Set("title", cmp.Or(config.Get("title"), config.Get("site_title"), config.Get("name")))
	s.Set("subtitle", subtitle(cmp.Or(config.Get("tagline"), config.Get("subtitle"), config.Get("description"))))
	s.Set("author", cmp.Or(config.Get("author", "name"), scalar(config.Get("author")), config.Get("social", "name")))
	s.Set("lang", s.language())
	s.setAddress(f)
	s.setBrand(f)
	s.notePlugins(f)
	return s.Site
}

func scalar(v *data.Node) *data.Node {
	if v.String() == "" {
		return nil
	}
	return v
}

// subtitle puts a text on one line. It is nil for a description that was written for search engines.
func subtitle(v *data.Node) *data.Node {
	const longest = 160
	if scalar(v) == nil || utf8.RuneCountInString(v.Text) > longest {
		return nil
	}
	return &data.Node{Kind: data.Scalar, Pos: v.Pos, Text: strings.Join(strings.Fields(v.Text), " ")}
}

func isHexo(f *generator.Finder, dir string, config *data.Node) bool {
	const keys dialect.Words = "source_dir public_dir new_post_name skip_render index_generator"
	hasKey := slices.ContainsFunc(config.Entries(), func(f data.Field) bool { return keys.Has(f.Key) })
	return hasKey || f.IsDir(path.Join(dir, "scaffolds")) || config.Get("source") == nil && f.IsDir(path.Join(dir, "source/_posts"))
}

// isInUse is false where a configuration only chooses a look for the Markdown of a repository,
// which is then a plain folder.
func isInUse(f *generator.Finder, dir string, config *data.Node) bool {
	const mostPages, mostFolders = 30, 20
	content := generator.Folder(dir, config.Get("source"), ".")
	isFolder := func(name string) bool { return f.IsDir(path.Join(content, name)) }
	ownFolders := []string{"_posts", "_pages", "_data"}
	if config.Get("collections") != nil || isJustTheDocs(config) || slices.ContainsFunc(ownFolders, isFolder) {
		return true
	}
	dirs, seen := []string{content}, 0
	for i := 0; i < len(dirs) && i < mostFolders; i++ {
		for _, d := range f.Contents(dirs[i]) {
			switch name := path.Join(dirs[i], d.Name); {
			case paths.IsAside(name):
			case d.IsDir:
				dirs = append(dirs, name)
			case seen == mostPages:
				return false
			default:
				seen++
				front := f.FrontMatter(name, dialect.Jekyll)
				// Further down, front matter may be for another tool whose site lies there.
				hasOwnKey := cmp.Or(front.Get("permalink"), front.Get("nav_order"), front.Get("layout")) != nil
				if i == 0 && front != nil || hasOwnKey || hasOwnMarkup(f, name) {
					return true
				}
			}
		}
	}
	return false
}

// hasOwnMarkup reports whether a page has Liquid or kramdown that only Jekyll would read.
func hasOwnMarkup(f *generator.Finder, name string) bool {
	file, err := f.Files.Text(name)
	marks := []string{"{{ site.", "{{site.", "{% link ", "{% post_url ", "{% highlight ", "{% raw %}", "{% include", "\n{:", "){:"}
	return err == nil && slices.ContainsFunc(marks, func(mark string) bool { return bytes.Contains(file.Text, []byte(mark)) })
}

func newSite(f *generator.Finder, dir string, config *data.Node) *site {
	s := &site{Site: generator.NewSite(dialect.Jekyll, dir, generator.Folder(dir, config.Get("source"), ".")), config: config}
	s.urls = map[string]string{}
	if s.Suffix = ".html"; strings.HasSuffix(s.postPattern(), "/") {
		s.Suffix = "/"
	}
	s.Read, s.Adjust = s.navigation, s.adjust
	s.UnlistedHint = "give it a title, or leave it out on purpose with nav_exclude: true"
	s.Options.TemplateDir = generator.Folder(s.Content, config.Get("includes_dir"), "_includes")
	s.Options.Callouts = config.Get("callouts")
	if generator.IsTrue(config.Get("kramdown", "hard_wrap")) {
		s.Options.Enable = dialect.HardBreaks
	}
	s.Links.Rooted = generator.AtSite
	s.Links.Widen = func(l generator.Link, c generator.Candidates) generator.Candidates {
		// A permalink may be a folder or a file, whatever the site's style.
		if url := s.urls[l.PagePath]; l.NeedsRoute() && url != "" {
			c.Routes = slices.Insert(c.Routes, 0, path.Join(".", path.Dir(url), l.Path))
		} else if l.NeedsRoute() {
			c.Routes = append(c.Routes, l.FromFolder(), l.FromFile())
		}
		return c
	}
	s.Links.Locate = func(written, _, page string) string { return s.fileFromAddress(f, written, page) }
	s.Links.FindAnchor = func(fragment string, ids []string) string {
		if strings.HasPrefix(fragment, "fn:") && len(ids) > 0 { // a footnote has no anchor on paper
			return ids[0]
		}
		return ""
	}
	s.Generated = func(route string) bool { return s.isGenerated(f, route) }
	return s
}

// language returns the default language of the site, or nil.
func (s *site) language() *data.Node {
	var first *data.Node
	if list := s.config.Get("languages").Each(); len(list) > 0 {
		first = scalar(list[0])
	}
	return cmp.Or(scalar(s.config.Get("default_lang")), scalar(s.config.Get("lang")), first, scalar(s.config.Get("locale")))
}

func (s *site) setAddress(f *generator.Finder) {
	origin := strings.TrimSuffix(s.config.Get("url").String(), "/")
	if name := f.FirstFile(s.Content, "CNAME"); origin == "" && name != "" {
		if file, err := f.Files.Text(name); err == nil && len(bytes.Fields(file.Text)) == 1 {
			origin = "https://" + string(bytes.TrimSpace(file.Text))
		}
	}
	s.SetAddress(origin + path.Join("/", s.config.Get("baseurl").String()))
}

func (s *site) setBrand(f *generator.Finder) {
	s.SetLogo(f, s.config.Get("logo"), s.Content)
	var sheets []string
	for _, name := range []string{
		"_sass/color_schemes/" + s.config.Get("color_scheme").String() + ".scss",
		"_sass/custom/setup.scss", "_sass/minima/custom-variables.scss", "assets/css/main.scss", "assets/main.scss",
	} {
		sheets = append(sheets, path.Join(s.Content, name))
	}
	s.SetAccent(s.config.Get("link-col").String())
	for _, variable := range []string{"$link-color", "$primary-color", "$brand-color"} {
		s.SetAccent(f.StyleValue(variable, sheets...))
	}
}

func (s *site) notePlugins(f *generator.Finder) {
	for _, name := range slices.Concat(s.config.Get("plugins").Each(), s.config.Get("gems").Each()) {
		s.Uses(&plugins, name.Text, name.Pos)
	}
	dir := generator.Folder(s.Content, scalar(s.config.Get("plugins_dir")), "_plugins")
	for _, d := range f.List(dir) {
		if path.Ext(d.Name) == ".rb" {
			s.Uses(&plugins, d.Name, f.Start(path.Join(dir, d.Name)))
		}
	}
}

var plugins = generator.Plugins{
	Kind:    "plugin",
	Unknown: generator.Rewrites | generator.AddsPages,
	Known: []generator.Known{
		// These are followed.
		{Patterns: "*redirect-from *relative-links *optional-front-matter *readme-index *titles-from-headings " +
			"*include-cache jemoji *polyglot *commonmark* *mermaid *gfm-admonitions"},
		// These serve the browser, or only list what is printed anyway.
		{Patterns: "*seo* *sitemap* *feed* *paginat* *archives *remote-theme *theme* just-the-docs *default-layout " +
			"*sass* *coffeescript *minif* *compress* *algolia *search* *last-modified* *lastmod* *target-blank " +
			"*mentions *compose *admin *watch *postcss* *autoprefixer *analytics* github-pages *email-protect " +
			"*link-attributes *webp *loading-lazy *pwa* *og-image *toc"},
		{Patterns: "*gist *avatar *github-metadata *scholar *youtube *figure *tabs *picture* *twitter* *octicons " +
			"*assets *katex *plantuml *jupyter*", Effect: generator.Expands},
	},
}
