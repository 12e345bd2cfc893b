package hugo

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

type reader struct {
	*generator.Finder
	site   *generator.Site
	config *data.Node
	lang   string
}

// page is an entry with what it is sorted by.
type page struct {
	*generator.Entry
	weight     float64
	date, name string
}

// pageStem returns a page's name without its language, and whether that is the site's own.
func (r *reader) pageStem(name string) (string, bool) {
	name = paths.Stem(name)
	lang := strings.TrimPrefix(path.Ext(name), ".")
	if lang != r.lang && generator.Field(r.config, "languages", lang) == nil {
		return name, true
	}
	return paths.Stem(name), lang == r.lang
}

// section reads a folder. cascade holds the front matter that the sections above hand down.
func (r *reader) section(dir string, cascade *data.Node) page {
	section := page{Entry: &generator.Entry{Folder: dir, Found: true, Title: paths.Humanize(path.Base(dir))}, name: path.Base(dir)}
	section.Routes = []string{r.route(dir)}
	var rest []generator.DirEntry
	for _, d := range r.Contents(dir) {
		name := path.Join(dir, d.Name)
		switch base, ours := r.pageStem(name); {
		case !d.IsDir && !ours:
		case !d.IsDir && base == "index" && dir != r.site.Content:
			// The other files of a bundle are its resources, not pages.
			return r.page(name, dir, generator.Overlay(cascade, r.FrontMatter(name, dialect.Hugo)))
		case !d.IsDir && (base == "_index" || base == "index"):
			front := r.FrontMatter(name, dialect.Hugo)
			for _, c := range generator.Field(front, "cascade").Each() {
				if generator.Field(c, "target") == nil && generator.Field(c, "_target") == nil {
					cascade = generator.Overlay(cascade, c)
				}
			}
			own := r.page(name, dir, generator.Overlay(cascade, front))
			own.Title, own.Folder = cmp.Or(own.Title, section.Title), dir
			section = own
		default:
			rest = append(rest, d)
		}
	}
	var pages []page
	for _, d := range rest {
		name := path.Join(dir, d.Name)
		if base, _ := r.pageStem(name); d.IsDir {
			pages = append(pages, r.section(name, cascade))
		} else {
			pages = append(pages, r.page(name, path.Join(dir, base), generator.Overlay(cascade, r.FrontMatter(name, dialect.Hugo))))
		}
	}
	slices.SortStableFunc(pages, compare)
	for _, p := range pages {
		section.Children = append(section.Children, p.Entry)
	}
	return section
}

// compare is Hugo's order: by weight with none last, then the newest first, then by title.
func compare(a, b page) int {
	if (a.weight == 0) != (b.weight == 0) {
		return cmp.Compare(b.weight*b.weight, a.weight*a.weight)
	}
	return cmp.Or(cmp.Compare(a.weight, b.weight), cmp.Compare(b.date, a.date), paths.CompareNatural(a.name, b.name))
}

func (r *reader) route(name string) string {
	rel, _ := paths.Within(r.site.Content, name)
	return rel
}

// page reads the page in the file name, which stands for the path at. A draft has no path.
func (r *reader) page(name, at string, front *data.Node) page {
	p := page{Entry: &generator.Entry{Found: true, Title: generator.Field(front, "title").String()}, date: generator.Field(front, "date").String()}
	p.weight, _ = strconv.ParseFloat(generator.Field(front, "weight").String(), 64)
	p.name = cmp.Or(generator.Field(front, "linkTitle").String(), p.Title, path.Base(at))
	render := generator.Field(cmp.Or(generator.Field(front, "build"), generator.Field(front, "_build")), "render")
	if generator.IsTrue(generator.Field(front, "draft")) || generator.IsTrue(generator.Field(front, "headless")) || generator.IsFalse(render) || render.String() == "never" {
		return p
	}
	p.Path = name
	route := r.route(at)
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
