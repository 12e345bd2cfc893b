// Package mdbook reads the sites of mdBook.
package mdbook

import (
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is mdBook.
var Generator = &generator.Generator{
	Name:    "mdBook",
	Dialect: dialect.MdBook,
	Outputs: []string{"book/html", "book"},
	Configs: []string{configName},
	Open:    open,
	Guess:   guess,
}

const configName = "book.toml"

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, configName)
	if name == "" {
		return nil
	}
	config := f.ReadData(name)
	book, html := config.Get("book"), config.Get("output", "html")
	s := newBook(dir, generator.Folder(dir, book.Get("src"), "src"))
	s.Set("title", book.Get("title"))
	s.Set("subtitle", book.Get("description"))
	s.Set("author", book.Get("authors"))
	s.Set("lang", book.Get("language"))
	if generator.IsTrue(html.Get("no-section-label")) {
		s.Numbered = false
	}
	s.Options.MathJax = generator.IsTrue(html.Get("mathjax-support")) || config.Get("preprocessor", "katex") != nil
	followKaTeX(f, s, config.Get("preprocessor", "katex"))
	for _, lang := range html.Get("code", "hidelines").Entries() {
		if s.Options.HideLines == nil {
			s.Options.HideLines = map[string]string{}
		}
		s.Options.HideLines[lang.Key] = lang.Value.Text
	}
	for _, p := range config.Get("preprocessor").Entries() {
		s.Uses(&preprocessors, p.Key, p.Pos)
		if summaryMakers.Has(p.Key) {
			fallBackOnFolders(s, !generator.IsFalse(p.Value.Get("clean-paths")))
		}
	}
	if values := config.Get("preprocessor", "variables", "variables"); values != nil {
		s.Options.Includes |= dialect.Variables
		s.Options.Values = values
	}
	if rules := config.Get("preprocessor", "indexing"); rules != nil {
		s.Options.Enable |= dialect.IndexHelpers
		s.Options.IndexRules = rules
	}
	if config.Get("preprocessor", "spec") != nil {
		s.Options.Includes |= dialect.RuleLabels
		s.Options.Enable |= dialect.ForeignLabels
		s.Links.Label = func(rule string) string { return "r-" + rule }
	}
	if host := html.Get("cname").String(); host != "" {
		s.SetAddress("https://" + host)
	}
	s.SetAddress(html.Get("site-url").String())
	for _, r := range html.Get("redirect").Entries() {
		to := r.Value.Text
		if paths.Scheme(to) == "" && !strings.HasPrefix(to, "/") {
			from, _, _ := strings.Cut(r.Key, "#")
			to = "/" + path.Join(path.Dir(strings.TrimPrefix(from, "/")), to)
		}
		s.Redirect(r.Key, to)
	}
	return s
}

func newBook(dir, content string) *generator.Site {
	s := generator.NewSite(dialect.MdBook, dir, content)
	s.Suffix, s.Numbered = ".html", true
	s.Links.FilesFirst, s.Links.Rooted = true, generator.AtSomeHost
	s.Read = func(f *generator.Finder) generator.Navigation {
		name := summaryIn(f, content)
		if name == "" {
			return generator.Navigation{Entries: f.PlainFolder(content)}
		}
		file, err := f.Files.Text(name)
		if err != nil {
			f.Fail(name, err)
			return generator.Navigation{}
		}
		// mdBook publishes nothing that the summary omits, so nothing is unlisted.
		return generator.Navigation{Entries: f.SummaryEntries(generator.ReadSummary(file), content)}
	}
	return s
}

// summaryMakers are the preprocessors that list a book's folders in place of its summary.
const summaryMakers dialect.Words = "fs-summary auto-gen-summary generate-summary autosummary"

// fallBackOnFolders makes the folders give the order if the summary is only an empty stand-in.
// With cleanPaths, a page also answers to its path without the numbers that order it.
func fallBackOnFolders(s *generator.Site, cleanPaths bool) {
	read := s.Read
	s.Read = func(f *generator.Finder) generator.Navigation {
		nav := read(f)
		if len(nav.Entries) > 0 {
			return nav
		}
		isSummary := func(e *generator.Entry) bool { return strings.EqualFold(path.Base(e.Path), generator.SummaryName) }
		nav.Entries = generator.Without(f.PlainFolder(s.Content), isSummary)
		generator.Walk(nav.Entries, func(e *generator.Entry) {
			// To fs-summary, a page numbered 00 is its folder's own.
			if e.Path == "" && len(e.Children) > 0 && strings.HasPrefix(path.Base(e.Children[0].Path), "00") {
				e.Path, e.Children = e.Children[0].Path, e.Children[1:]
			}
			if rel, ok := paths.Within(s.Content, e.Path); ok && cleanPaths && e.Path != "" {
				e.Routes = []string{withoutNumbers(paths.FileKey(rel)), paths.FileKey(rel)}
			}
		})
		return nav
	}
}

func withoutNumbers(route string) string {
	names := strings.Split(route, "/")
	for i, name := range names {
		names[i] = strings.TrimPrefix(strings.TrimLeft(name, "0123456789"), "_")
	}
	return path.Join(append([]string{"."}, names...)...)
}

func summaryIn(f *generator.Finder, dir string) string {
	return f.FirstFile(dir, generator.SummaryName, "SUMMARY.MD")
}

// guess returns the book that a SUMMARY.md describes, unless that is a summary in prose or
// lists nothing of what was asked for.
func guess(f *generator.Finder, dir, asked string) *generator.Site {
	name := summaryIn(f, dir)
	if name == "" {
		return nil
	}
	file, err := f.Files.Text(name)
	if err != nil {
		return nil
	}
	sum, pages, concerned := generator.ReadSummary(file), 0, false
	for _, l := range sum.Lines {
		if paths.IsPage(l.Dest) {
			pages++
			concerned = concerned || paths.IsWithin(asked, path.Join(dir, paths.Unescape(paths.Slashed(l.Dest))))
		}
	}
	if pages <= sum.Prose || !concerned {
		return nil
	}
	s := newBook(dir, dir)
	s.Set("title", sum.BookTitle())
	s.Lingers = f.IsWorkTree(dir) && isOutdated(f, sum, dir)
	return s
}

// isOutdated reports whether a summary names pages that are gone, as one does that another tool has replaced.
func isOutdated(f *generator.Finder, sum generator.Summary, dir string) bool {
	trial := &generator.Finder{Files: f.Files}
	trial.SummaryEntries(sum, dir)
	return len(trial.Messages) > 0
}

var preprocessors = generator.Plugins{
	Kind:    "preprocessor",
	Unknown: generator.Rewrites,
	Known: []generator.Known{
		// These are followed.
		{Patterns: "tabs"},
		{Patterns: "links index katex mathjax admonish alerts callouts mermaid emojicodes footnote shiftinclude template"},
		{Patterns: "indexing"},
		{Patterns: summaryMakers},
		{Patterns: "variables", Effect: generator.Expands},
		{Patterns: "trpl-listing trpl-note"},
		// These serve the browser or the authors, or a translation that is not asked for.
		{Patterns: "toc pagetoc open-on-gh last-changed git* *linkcheck* external-links *sitemap* theme catppuccin " +
			"*analytics* gettext keeper *image-size reading-time hide-feature"},
	},
}
