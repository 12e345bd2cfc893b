package hugo

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader reads the order of the pages.
type reader struct {
	*generator.Finder
	*cascades
	site     *generator.Site
	messages []diag.Message
	adapters []generator.Plugin
}

// page is an entry with what it is sorted by.
type page struct {
	*generator.Entry
	weight     float64
	date, name string
}

// section reads a folder of the tree.
func (r *reader) section(at string) page {
	dir := path.Join(r.content, at)
	title := paths.Humanize(path.Base(dir))
	section := page{Entry: &generator.Entry{Folder: dir, Found: true, Title: title, Routes: []string{at}}, name: path.Base(dir)}
	var rest []item
	for _, it := range r.list(r.Finder, at) {
		switch base, ours := r.pageStem(it.name); {
		case it.isDir:
			rest = append(rest, it)
		case !ours:
		case base == "index" && at != ".":
			// The other files of a bundle are its resources, not pages.
			return r.page(it.file, at, r.values(it, at))
		case base == "_index" || base == "index":
			section = r.page(it.file, at, r.values(it, at))
			section.Title, section.Folder = cmp.Or(section.Title, title), dir
		default:
			rest = append(rest, it)
		}
	}
	r.noteOtherFormats(at)
	var pages []page
	for _, it := range rest {
		if base, _ := r.pageStem(it.name); !it.isDir {
			pages = append(pages, r.page(it.file, path.Join(at, base), r.values(it, at)))
		} else if strings.Count(at, "/") < generator.MaxNesting {
			pages = append(pages, r.section(path.Join(at, it.name)))
		}
	}
	slices.SortStableFunc(pages, compare)
	if at == "." {
		slices.SortStableFunc(pages, newsLast)
	}
	for _, p := range pages {
		section.Children = append(section.Children, p.Entry)
	}
	return section
}

// values returns the front matter of a page in a folder of the tree, with what it is handed.
func (r *reader) values(it item, at string) *data.Node {
	return data.Overlay(r.handedTo(r.Finder, path.Join(at, it.name)), r.FrontMatter(it.file, dialect.Hugo))
}

// noteOtherFormats tells of the pages in a folder that are not Markdown. A home page in HTML is
// a front door, and no part of a book.
func (r *reader) noteOtherFormats(at string) {
	const formats dialect.Words = ".html .htm .adoc .asciidoc .ad .org .rst .pandoc .pdc"
	dir := path.Join(r.content, at)
	for _, d := range r.List(dir) {
		base, ours := r.pageStem(d.Name)
		switch name := path.Join(dir, d.Name); {
		case d.IsDir || !ours:
		case base == "_content" && path.Ext(name) == ".gotmpl":
			r.adapters = append(r.adapters, generator.Plugin{
				Kind:   "content adapter",
				Name:   path.Join(at, d.Name),
				Pos:    r.Start(name),
				Effect: generator.AddsPages,
				Under:  at,
			})
		case formats.Has(path.Ext(name)) && (at != "." || base != "_index"):
			r.messages = append(r.messages, generator.Unread(r.Start(name), name))
		}
	}
}

// menuWeight returns the place of a page in the main menu, or nil.
func (r *reader) menuWeight(route string, front *data.Node) *data.Node {
	menuOf := func(n *data.Node) *data.Node {
		return cmp.Or(generator.Field(n, "menus", "main"), generator.Field(n, "menu", "main"))
	}
	for _, line := range menuOf(r.config).Each() {
		to := cmp.Or(generator.Field(line, "pageRef"), generator.Field(line, "url")).String()
		if strings.Trim(to, "/") == route {
			return generator.Field(line, "weight")
		}
	}
	return generator.Field(menuOf(front), "weight")
}

// isPrinted reports whether Hugo makes a page of a file, and that page is more than a means of the
// site, such as its search or a link in its menu.
func (r *reader) isPrinted(name string, front *data.Node) bool {
	get := func(key string) *data.Node { return generator.Field(front, key) }
	render := generator.Field(cmp.Or(get("build"), get("_build")), "render")
	isUnrendered := generator.IsFalse(render) || render.String() == "never"
	if isUnrendered || generator.IsTrue(get("draft")) || generator.IsTrue(get("headless")) {
		return false
	}
	layout := get("layout")
	isLink := cmp.Or(get("manualLink"), get("manualLinkRelref"), get("bookHref"), get("redirect")) != nil
	if layout == nil && !isLink || r.hasText(name) {
		return true
	}
	if isLink || layout.Text == "search" {
		return false
	}
	if !strings.HasPrefix(path.Base(name), "_index") {
		m := diag.PluginNotRun.Warningf(layout.Pos, "a page that only its layout fills is empty, since layouts are not run")
		r.messages = append(r.messages, m.WithHint("write its text into the page, or mark it as a draft"))
	}
	return true
}

func (r *reader) hasText(name string) bool {
	file, err := r.Files.Text(name)
	return err != nil || len(bytes.TrimSpace(file.Text[frontmatter.Read(file, dialect.Hugo).BodyStart:])) > 0
}

// compare is Hugo's order: by weight with none last, then the newest first, then by title.
func compare(a, b page) int {
	if (a.weight == 0) != (b.weight == 0) {
		return cmp.Compare(b.weight*b.weight, a.weight*a.weight)
	}
	return cmp.Or(cmp.Compare(a.weight, b.weight), cmp.Compare(b.date, a.date), paths.CompareNatural(a.name, b.name))
}

// newsLast puts a blog after the other sections, unless a weight gives it a place. By its date or
// its name it would stand before the docs.
func newsLast(a, b page) int {
	rank := func(p page) int {
		if p.weight == 0 && dialect.Words("blog blogs post posts news").Has(path.Base(p.Folder)) {
			return 1
		}
		return 0
	}
	return rank(a) - rank(b)
}

// page reads the page in the file name, which stands at route in the tree. A draft has no path.
func (r *reader) page(name, route string, front *data.Node) page {
	p := page{Entry: &generator.Entry{Found: true, Title: generator.Field(front, "title").String()}}
	p.date = generator.Field(front, "date").String()
	p.weight, _ = strconv.ParseFloat(cmp.Or(generator.Field(front, "weight"), r.menuWeight(route, front)).String(), 64)
	p.name = cmp.Or(generator.Field(front, "linkTitle").String(), p.Title, path.Base(route))
	if !r.isPrinted(name, front) || r.Forwards(r.site, name, route) {
		// The title of a page that no menu shows is a remark of its author's.
		if generator.Field(cmp.Or(generator.Field(front, "build"), generator.Field(front, "_build")), "list").String() == "never" {
			p.Title = ""
		}
		return p
	}
	p.Path = name
	slug := cmp.Or(generator.Field(front, "slug").String(), path.Base(route))
	if url := generator.Field(front, "url").String(); url != "" {
		p.Routes = append(p.Routes, path.Join(".", url))
	} else if link, ok := r.permalink(route, slug, p); ok && !strings.HasPrefix(path.Base(name), "_index") {
		p.Routes = append(p.Routes, link)
	}
	p.Routes = append(p.Routes, path.Join(path.Dir(route), slug), route)
	for _, alias := range generator.Field(front, "aliases").Each() {
		if strings.HasPrefix(alias.Text, "/") {
			p.Routes = append(p.Routes, path.Join(".", alias.Text))
		} else {
			p.Routes = append(p.Routes, path.Join(path.Dir(route), alias.Text))
		}
	}
	return p
}

// permalink fills in the pattern that the configuration has for the pages of a section.
func (r *reader) permalink(route, slug string, p page) (string, bool) {
	top, _, _ := strings.Cut(route, "/")
	pattern := cmp.Or(generator.Field(r.config, "permalinks", "page", top), generator.Field(r.config, "permalinks", top)).String()
	if pattern == "" {
		return "", false
	}
	date := append(strings.Split(p.date[:min(len(p.date), len("2006-01-02"))], "-"), "", "")
	title, file := paths.Slugify(p.Title), path.Base(route)
	slugOrTitle := slug
	if slug == file {
		slugOrTitle = title
	}
	link := strings.NewReplacer(":year", date[0], ":month", date[1], ":day", date[2], ":sections", path.Dir(route), ":section", top,
		":title", title, ":slugorfilename", slug, ":slugorcontentbasename", slug, ":slug", slugOrTitle,
		":filename", file, ":contentbasename", file).Replace(pattern)
	return path.Join(".", link), !strings.ContainsAny(link, ":[")
}
