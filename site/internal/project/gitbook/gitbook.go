// Package gitbook reads the books of GitBook: those that its service keeps in step with a
// repository, and those of its old command-line tool, which HonKit carries on.
package gitbook

import (
	"bytes"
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

// Generator is GitBook.
var Generator = &generator.Generator{
	Name:    "GitBook",
	Dialect: dialect.GitBook,
	Configs: []string{".gitbook.yaml", ".gitbook.yml", legacyConfig},
	Signs:   []string{ownFolder, generator.SummaryName, languagesName},
	Open:    open,
	Adopt:   func(f *generator.Finder, dir string) *generator.Site { return newBook(f, dir, dir, nil).Site },
}

const (
	legacyConfig  = "book.json"
	ownFolder     = ".gitbook"
	languagesName = "LANGS.md"
)

// book is one space of a site, in one language.
type book struct {
	*generator.Site
	summary, readme, glossary string // paths; empty if there is no such file
	notes                     []diag.Message
}

func open(f *generator.Finder, dir string) *generator.Site {
	var config *data.Node
	if name := f.FirstFile(dir, ".gitbook.yaml", ".gitbook.yml"); name != "" {
		config = f.ReadLeniently(name)
	}
	legacy := readLegacy(f, dir)
	settings := data.Overlay(legacy, config)
	content := generator.Folder(dir, settings.Get("root"), ".")
	part := choosePart(f, dir, content)
	if above := path.Dir(dir); above != dir && part.dir == "" && isTranslation(f, dir) {
		dir, part.dir, part.language = above, dir, languageOf(dir, f.Start(path.Join(above, languagesName)))
		legacy = readLegacy(f, above)
	}
	if part.dir != "" {
		content = part.dir
		legacy = data.Overlay(legacy, readLegacy(f, content))
	}
	b := newBook(f, dir, content, settings.Get("structure"))
	isConfigured := config != nil || part.dir != "" || f.IsDir(path.Join(dir, ownFolder)) || legacy != nil && b.summary != ""
	if !isConfigured && !b.hasOwnMarkup(f) {
		return nil
	}
	b.Yields, b.notes = config == nil && legacy == nil, part.notes
	b.Lingers = true
	b.describe(f, legacy, part)
	for _, r := range config.Get("redirects").Entries() {
		b.Redirect(r.Key, path.Join("/", r.Value.Text))
	}
	return b.Site
}

// readLegacy returns what book.json holds, or nil if there is none.
func readLegacy(f *generator.Finder, dir string) *data.Node {
	if name := f.FirstFile(dir, legacyConfig); name != "" {
		return f.ReadLeniently(name)
	}
	return nil
}

func newBook(f *generator.Finder, dir, content string, structure *data.Node) *book {
	named := func(key string, usual ...string) string {
		return f.FirstFile(content, append([]string{paths.Slashed(structure.Get(key).String())}, usual...)...)
	}
	b := &book{
		Site:     generator.NewSite(dialect.GitBook, dir, content),
		summary:  named("summary", generator.SummaryName, "SUMMARY.MD", "summary.md"),
		readme:   named("readme", "README.md", "readme.md"),
		glossary: named("glossary", "GLOSSARY.md"),
	}
	b.Numbered, b.Read = true, b.navigation
	b.Options.Lead = "description"
	b.Links.FilesFirst, b.Links.FromIncluded, b.Links.Mentions = true, true, true
	b.Links.Rooted, b.Links.FindAnchor = generator.AtSite, findAnchor
	b.Generated = func(route string) bool { return strings.HasPrefix(route, "spaces/") }
	if name := f.FirstFile(path.Join(content, ownFolder), "vars.yaml"); name != "" {
		b.Options.Values = generator.Nested(f.ReadLeniently(name), "space", "vars")
	}
	return b
}

// describe offers what the configuration says of the book.
func (b *book) describe(f *generator.Finder, legacy *data.Node, part part) {
	summary := b.readSummary(f)
	b.Set("title", cmp.Or(legacy.Get("title"), part.title, summary.BookTitle()))
	b.Set("subtitle", legacy.Get("description"))
	b.Set("author", cmp.Or(legacy.Get("author"), legacy.Get("authors")))
	b.Set("lang", cmp.Or(part.language, legacy.Get("language")))
	b.SetLogo(f, legacy.Get("pluginsConfig", "insert-logo", "url"), b.Content)
	if legacy == nil {
		b.glossary = ""
		return
	}
	b.Suffix = ".html"
	b.Options.Includes |= dialect.Variables
	b.Options.Values = generator.Nested(legacy.Get("variables"), "book")
	for _, item := range legacy.Get("plugins").Each() {
		for name := range strings.SplitSeq(item.Text, ",") {
			name, _, _ = strings.Cut(strings.TrimSpace(name), "@") // its version
			if !strings.HasPrefix(name, "-") {
				b.Uses(&plugins, name, item.Pos)
			}
		}
	}
}

func (b *book) readSummary(f *generator.Finder) generator.Summary {
	if b.summary == "" {
		return generator.Summary{}
	}
	file, err := f.Files.Text(b.summary)
	if err != nil {
		f.Fail(b.summary, err)
		return generator.Summary{}
	}
	return generator.ReadSummary(file)
}

// hasOwnMarkup tells a GitBook that has no configuration from any other book with a summary.
func (b *book) hasOwnMarkup(f *generator.Finder) bool {
	const mostPages = 60
	const marks dialect.Words = "endhint endtabs endstepper endcontent-ref endembed endcode endswagger endapi-method"
	if b.summary == "" || f.IsFile(path.Join(b.Dir, "../book.toml")) {
		return false
	}
	lines := b.readSummary(f).Lines
	return slices.ContainsFunc(lines[:min(len(lines), mostPages)], func(l generator.SummaryLine) bool {
		if !paths.IsPage(l.Dest) {
			return false
		}
		file, err := f.Files.Text(path.Join(b.Content, paths.Unescape(l.Dest)))
		if err != nil {
			return false
		}
		for mark := range marks.All() {
			if bytes.Contains(file.Text, []byte("\n{% "+mark+" %}")) {
				return true
			}
		}
		return bytes.Contains(file.Text, []byte(`.md "mention")`)) || bytes.Contains(file.Text, []byte("\n{% embed url="))
	})
}

var plugins = generator.Plugins{
	Kind:    "plugin",
	Unknown: generator.Rewrites,
	Known: []generator.Known{
		// These are followed.
		{Patterns: "katex* mathjax* mermaid* *hints flexible-alerts *emoji* youtube* todo insert-logo"},
		// These serve the browser.
		{Patterns: "*search* lunr algolia sharing* fontsettings highlight* prism* code copy-code* theme* *style* " +
			"*edit* github* ga *analytics* *gtag* baidu* *tongji* adsense disqus gitalk *comment* donate sitemap* rss " +
			"favicon *-favicon *chapter* *toc* anchor* *heading-anchors back-to-top* splitter *footer* header " +
			"livereload lightbox popup *zoom* hide-element pageview* versions* language-picker toolbar *-menu " +
			"scripts custom-js-css meta addcssjs *download* get-book sectionx edit-link"},
		{Patterns: "exercises quiz* ace codetabs *-tabs tabs *uml* *graph* chart include-codeblock", Effect: generator.Expands},
	},
}
