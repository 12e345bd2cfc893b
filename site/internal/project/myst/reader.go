package myst

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/notebook"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// suffixes are those that a document's name may leave out.
const suffixes dialect.Words = ".md .ipynb .rst .markdown .myst .mystnb .Rmd .tex"

// reader holds the state of one reading of a site's navigation.
type reader struct {
	*site
	f      *generator.Finder
	nav    generator.Navigation
	listed map[string]bool // the documents that have their place
	trail  []string        // those whose toctrees are being followed
	all    []string        // every document, once it is needed

	included map[string]bool // the files that have been searched for toctrees as a part of another
}

func (s *site) newReader(f *generator.Finder) *reader {
	return &reader{site: s, f: f, listed: map[string]bool{}, included: map[string]bool{}}
}

func (r *reader) warn(m diag.Message) { r.nav.Messages = append(r.nav.Messages, m) }

func isRead(name string) bool {
	return paths.IsPage(name) || notebook.Is(name) || dialect.Words(".myst .mystnb .Rmd").Has(path.Ext(name))
}

func withoutSuffix(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

// find returns the document that a name means in a folder, or "".
func (r *reader) find(dir, written string) string {
	name := r.resolve(dir, written)
	if suffixes.Has(path.Ext(name)) && r.f.IsFile(name) {
		return name
	}
	if suffixes.Has(path.Ext(name)) {
		name = withoutSuffix(name)
	}
	for suffix := range suffixes.All() {
		if r.f.IsFile(name + suffix) {
			return name + suffix
		}
	}
	return ""
}

// page returns the entry for a document that the navigation names, or else reports that it is missing.
func (r *reader) page(dir, written, title string, at diag.Pos) []*generator.Entry {
	name := r.find(dir, written)
	if name != "" {
		return []*generator.Entry{r.entry(name, title, at)}
	}
	makesPages := func(p generator.Plugin) bool { return p.Effect&generator.AddsPages != 0 }
	if i := slices.IndexFunc(r.Plugins, makesPages); i >= 0 {
		const text = "page %q is not there, so it is not in the PDF; %s may make it"
		r.warn(diag.MissingPage.Warningf(at, text, written, r.Plugins[i]))
	} else {
		own := &generator.Finder{Files: r.f.Files}
		own.Missing(diag.Warning, at, written, r.resolve(dir, written)+".md")
		r.nav.Messages = append(r.nav.Messages, own.Messages...)
	}
	return nil
}

func (r *reader) entry(name, title string, at diag.Pos) *generator.Entry {
	e := &generator.Entry{Path: name, Title: title, Pos: at}
	if rel, ok := paths.Within(r.Content, name); ok {
		e.Routes = []string{paths.FileKey(withoutSuffix(rel) + ".html")}
	}
	if !isRead(name) {
		e.Path, e.Unread = "", name
		if e.Title == "" {
			e.Title = r.restructuredTitle(name)
		}
		if !r.listed[name] {
			r.warn(generator.Unread(at, name))
			r.nav.Unlisted = append(r.nav.Unlisted, &generator.Entry{Path: name, Routes: e.Routes, Intended: true})
			r.nav.LabelMaker = "a page that is not read"
		}
	}
	r.listed[name] = true
	return e
}

// hide keeps pages that the site publishes out of the book.
func (r *reader) hide(entries []*generator.Entry) {
	for _, e := range generator.Unlisted(entries, nil) {
		e.Intended = true
		r.nav.Unlisted = append(r.nav.Unlisted, e)
	}
}

// eachFile visits the files below a folder that the site does not exclude.
func (s *site) eachFile(f *generator.Finder, dir string, visit func(name string)) {
	const neverPages dialect.Words = "_build _static _templates node_modules venv site-packages jupyter_execute"
	for _, d := range f.List(dir) {
		switch name := path.Join(dir, d.Name); {
		case neverPages.Has(d.Name) || s.excluded.Match(name):
		case !d.IsDir:
			visit(name)
		case strings.Count(name, "/") < generator.MaxNesting && (!d.IsLink || slices.Contains(f.Contents(dir), d)):
			s.eachFile(f, name, visit)
		}
	}
}

// documents returns every one of the site's, in the order of their names without suffixes.
func (r *reader) documents() []string {
	if r.all == nil {
		r.eachFile(r.f, r.Content, func(name string) {
			if suffixes.Has(path.Ext(name)) && path.Ext(name) != ".tex" && r.find(".", withoutSuffix(name)) == name {
				r.all = append(r.all, name)
			}
		})
		slices.SortFunc(r.all, func(a, b string) int { return strings.Compare(withoutSuffix(a), withoutSuffix(b)) })
	}
	return r.all
}

// glob returns the documents that match a pattern and have no place yet.
func (r *reader) glob(dir, pattern string, hasSuffix bool) (entries []*generator.Entry) {
	parts := strings.Split(r.resolve(dir, pattern), "/")
	for _, name := range r.documents() {
		compared := withoutSuffix(name)
		if hasSuffix {
			compared = name
		}
		if !r.listed[name] && paths.MatchParts(parts, strings.Split(compared, "/")) {
			e := r.entry(name, "", r.f.Start(name))
			e.Found = true
			entries = append(entries, e)
		}
	}
	return entries
}

// folders returns the documents as their folders order them, each folder's index first.
func (r *reader) folders() []*generator.Entry {
	top := &generator.Entry{}
	byFolder := map[string]*generator.Entry{r.Content: top}
	var folder func(dir string) *generator.Entry
	folder = func(dir string) *generator.Entry {
		if byFolder[dir] == nil {
			byFolder[dir] = &generator.Entry{Title: paths.Humanize(path.Base(dir)), Folder: dir, Found: true}
			above := folder(path.Dir(dir))
			above.Children = append(above.Children, byFolder[dir])
		}
		return byFolder[dir]
	}
	names := slices.DeleteFunc(slices.Clone(r.documents()), paths.IsAside)
	slices.SortFunc(names, paths.CompareNatural)
	for _, name := range names {
		e, around := r.entry(name, "", r.f.Start(name)), folder(path.Dir(name))
		if around.Path == "" && e.Path != "" && paths.IsIndexStem(paths.Stem(name)) {
			around.Path, around.Title, around.Routes = e.Path, "", e.Routes
		} else {
			around.Children = append(around.Children, e)
		}
	}
	return generator.Spread(top)
}

// group puts entries under a heading, if there is one.
func group(title string, at diag.Pos, entries []*generator.Entry) []*generator.Entry {
	if title == "" || len(entries) == 0 {
		return entries
	}
	return []*generator.Entry{{Title: title, Pos: at, Children: entries}}
}

// asBook makes parts of the headings at the top. The first entry is the site's front page.
func asBook(entries []*generator.Entry) []*generator.Entry {
	afterPart := false
	for i, e := range entries {
		e.Part = e.Path == "" && e.Unread == ""
		e.Outside = afterPart && !e.Part
		e.Unnumbered = i == 0 && !e.Part && len(e.Children) == 0
		afterPart = afterPart || e.Part
	}
	return entries
}

// finish adds the pages that the site publishes and its navigation omits.
func (r *reader) finish(entries []*generator.Entry) generator.Navigation {
	r.nav.Entries = entries
	if r.nav.LabelMaker == "" {
		r.nav.LabelMaker = r.labelMaker
	}
	if r.onlyListed {
		return r.nav
	}
	for _, name := range r.documents() {
		if !r.listed[name] && isRead(name) {
			e := r.entry(name, "", diag.Pos{})
			e.Intended = r.isOrphan(name)
			r.nav.Unlisted = append(r.nav.Unlisted, e)
		}
	}
	return r.nav
}

// isOrphan reports whether a page is in no toctree on purpose.
func (r *reader) isOrphan(name string) bool {
	if r.included[name] || paths.IsAside(name) || r.f.FrontMatter(name, dialect.MyST).Get("orphan") != nil {
		return true
	}
	file, err := r.f.Files.Text(name)
	return err == nil && bytes.HasPrefix(file.Text, []byte(":orphan:"))
}
