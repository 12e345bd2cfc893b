package quarto

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/notebook"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader reads the order of a project's pages.
type reader struct {
	*project
	*generator.Finder
}

func (p *project) navigation(f *generator.Finder) generator.Navigation {
	r := reader{p, f}
	if book := p.config.Get("book"); book != nil {
		return generator.Navigation{Entries: r.book(book)}
	}
	return r.website(p.config.Get("website"))
}

func (r reader) book(book *data.Node) []*generator.Entry {
	chapters := r.entries(book.Get("chapters"), 0)
	chapters = append(chapters, r.entries(book.Get("references"), 0)...)
	afterPart := false
	for _, e := range chapters {
		e.Outside = afterPart && !e.Part
		afterPart = afterPart || e.Part
	}
	appendices := r.entries(book.Get("appendices"), 0)
	for i, e := range appendices {
		e.Outside, e.StartsAppendices = afterPart && !e.Part, i == 0
	}
	return append(chapters, appendices...)
}

// website follows the navigation bar, with each sidebar in the place of the link to its first page.
func (r reader) website(site *data.Node) generator.Navigation {
	all := r.folder(r.dir, 0)
	bar := slices.Concat(r.entries(site.Get("navbar", "left"), 0), r.entries(site.Get("navbar", "right"), 0))
	var entries []*generator.Entry
	sidebars := site.Get("sidebar").Each()
	for _, sidebar := range sidebars {
		pages := r.entries(sidebar.Get("contents"), 0)
		if len(pages) == 0 {
			continue
		}
		i := slices.IndexFunc(bar, func(e *generator.Entry) bool { return e.Path != "" && holds(pages, e.Path) })
		title := sidebar.Get("title").String()
		if i >= 0 {
			title = cmp.Or(title, bar[i].Title)
		}
		if len(sidebars) > 1 && title != "" {
			pages = []*generator.Entry{{Title: title, Pos: sidebar.Pos, Children: pages}}
		}
		if i >= 0 {
			bar = slices.Replace(bar, i, i+1, pages...)
		} else {
			entries = append(entries, pages...)
		}
	}
	entries = append(entries, bar...)
	if home := r.FirstFile(r.dir, "index.qmd", "index.md", "index.ipynb"); home != "" && !holds(entries, home) {
		entries = slices.Insert(entries, 0, &generator.Entry{Path: home})
	}
	if len(sidebars) == 0 { // the other pages are reached by links and listings
		return generator.Navigation{Entries: append(entries, all...)}
	}
	return generator.Navigation{Entries: entries, Unlisted: generator.Unlisted(all, entries)}
}

func holds(entries []*generator.Entry, page string) (found bool) {
	generator.Walk(entries, func(e *generator.Entry) { found = found || e.Path == page })
	return found
}

func (r reader) entries(list *data.Node, depth int) []*generator.Entry {
	if depth > generator.MaxNesting {
		return nil
	}
	var entries []*generator.Entry
	for _, item := range list.Each() {
		switch auto := item.Get("auto"); {
		case item.Kind == data.Scalar:
			entries = append(entries, r.pages(item)...)
		case generator.IsTrue(auto):
			entries = append(entries, r.folder(r.dir, depth)...)
		case auto != nil:
			entries = append(entries, r.entries(auto, depth+1)...)
		default:
			entries = append(entries, r.record(item, depth)...)
		}
	}
	return entries
}

// record reads a part, a section, a menu or a link. The first two may name a page in place of a title.
func (r reader) record(item *data.Node, depth int) []*generator.Entry {
	e := &generator.Entry{Pos: item.Pos, Part: item.Get("part") != nil && depth == 0}
	title, file := cmp.Or(item.Get("part"), item.Get("section"), item.Get("text")), cmp.Or(item.Get("href"), item.Get("file"))
	if file == nil && isPage(title.String()) {
		title, file = nil, title
	}
	e.Title = title.String()
	if pages := r.pages(file); len(pages) == 1 {
		e.Path = pages[0].Path
	}
	e.Children = r.entries(cmp.Or(item.Get("chapters"), item.Get("contents"), item.Get("menu")), depth+1)
	if e.Path == "" && e.Title == "" || e.Path == "" && len(e.Children) == 0 {
		return e.Children
	}
	return []*generator.Entry{e}
}

// pages returns those that a file, a folder or a pattern stands for. Anything else is a link or a separator.
func (r reader) pages(v *data.Node) []*generator.Entry {
	written, _, _ := strings.Cut(paths.Slashed(v.String()), "#")
	name := path.Join(r.dir, written)
	if stem, isPublished := strings.CutSuffix(name, ".html"); isPublished {
		name = cmp.Or(r.FirstFile(".", stem+".qmd", stem+".md", stem+".ipynb"), name)
	}
	switch {
	case written == "" || paths.Scheme(written) != "":
	case written == "auto":
		return r.folder(r.dir, 0)
	case paths.HasWildcard(written):
		return r.matching(written)
	case r.IsDir(name):
		return r.folder(name, 0)
	case isPage(name) && r.IsFile(name):
		return []*generator.Entry{{Path: name, Pos: v.Pos}}
	case isPage(name):
		r.Missing(diag.Warning, v.Pos, v.Text, name)
	}
	return nil
}

// matching returns the pages that a pattern fits. One that ends in stars takes whole folders.
func (r reader) matching(pattern string) []*generator.Entry {
	pattern = strings.TrimPrefix(path.Clean(pattern), "/")
	fixed := path.Dir(pattern[:strings.IndexAny(pattern+"*", "*?[")] + "x")
	all := r.folder(path.Join(r.dir, fixed), 0)
	if strings.Trim(strings.TrimPrefix(pattern, fixed), "*/") == "" {
		return all
	}
	wanted := paths.Patterns{Dir: r.dir, Lines: []string{"/" + pattern}}
	var entries []*generator.Entry
	generator.Walk(all, func(e *generator.Entry) {
		if e.Path != "" && wanted.Match(e.Path) {
			entries = append(entries, &generator.Entry{Path: e.Path, Found: true})
		}
	})
	return entries
}

func isPage(name string) bool {
	return paths.IsPage(name) || notebook.Is(name) || strings.EqualFold(path.Ext(name), ".rmd")
}

func isUnpublished(name string) bool {
	const aside dialect.Words = "README LICENSE CONTRIBUTING CODE_OF_CONDUCT CLAUDE AGENTS node_modules renv venv site_libs"
	return strings.HasPrefix(name, "_") || aside.Has(paths.Stem(name))
}

// folder returns the published pages below a folder: its index, then the rest by "order" and by name.
func (r reader) folder(dir string, depth int) []*generator.Entry {
	var entries []*generator.Entry
	order := map[*generator.Entry]string{}
	for _, d := range r.List(dir) {
		e := &generator.Entry{Path: path.Join(dir, d.Name), Found: true}
		isOutput := e.Path == path.Join(r.dir, r.config.Get("project", "output-dir").String())
		isClosed := d.IsDir && (d.IsLink || depth == generator.MaxNesting)
		if isUnpublished(d.Name) || isOutput || isClosed || !d.IsDir && !isPage(d.Name) {
			continue
		}
		if d.IsDir {
			e = section(e.Path, r.folder(e.Path, depth+1))
		}
		front := r.FrontMatter(e.Path, dialect.Quarto)
		if e.Path == "" && len(e.Children) == 0 || generator.IsTrue(front.Get("draft")) && len(e.Children) == 0 {
			continue
		}
		order[e] = cmp.Or(front.Get("order").String(), "last")
		if paths.IsIndexStem(paths.Stem(d.Name)) && !d.IsDir {
			order[e] = ""
		}
		entries = append(entries, e)
	}
	slices.SortStableFunc(entries, func(a, b *generator.Entry) int { return paths.CompareNatural(order[a], order[b]) })
	return entries
}

// section returns the entry of a folder, for which its index stands.
func section(dir string, pages []*generator.Entry) *generator.Entry {
	e := &generator.Entry{Title: paths.Humanize(path.Base(dir)), Folder: dir, Found: true, Children: pages}
	if len(pages) > 0 && path.Dir(pages[0].Path) == dir && paths.IsIndexStem(paths.Stem(pages[0].Path)) {
		e.Path, e.Children = pages[0].Path, pages[1:]
	}
	return e
}
