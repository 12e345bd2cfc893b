package starlight

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// astroFormats are those of the files in src/pages that give a page. The others give feeds and the like.
const astroFormats dialect.Words = ".astro .md .mdx .html"

// isAstroPage reports whether src/pages has a page, or a folder of them, for the start of a route.
func (p *project) isAstroPage(f *generator.Finder, route string) bool {
	first, _, _ := strings.Cut(route, "/")
	return slices.ContainsFunc(f.List(path.Join(p.source, "pages")), func(d generator.DirEntry) bool {
		stem := paths.Stem(d.Name)
		return d.Name == first || stem == first || stem == "index" && first == "."
	})
}

// astroFile returns the file in src/pages that may make the page at a route, or "". The home page has
// none, since that is a front door and no part of a book.
func (r *reader) astroFile(route string) string {
	if route == "." || !r.isAstroPage(r.Finder, route) {
		return ""
	}
	return r.astroFileIn(path.Join(r.source, "pages"), route)
}

// astroFileIn follows a route from a folder. [name] stands for one name, and [...name] for the rest.
func (r *reader) astroFileIn(dir, route string) (found string) {
	first, rest, _ := strings.Cut(route, "/")
	for _, d := range r.List(dir) {
		name, stem := path.Join(dir, d.Name), paths.Stem(d.Name)
		switch {
		case d.IsDir && d.Name == first:
			if inner := r.astroFileIn(name, rest); inner != "" {
				return inner
			}
		case d.IsDir || !astroFormats.Has(path.Ext(name)):
		case stem == route, stem == "index" && route == "":
			return name
		case strings.HasPrefix(stem, "[..."), strings.HasPrefix(stem, "[") && route != "" && rest == "":
			found = name
		}
	}
	return found
}

// noteAstroPage warns of a line of the sidebar that leads to a page of Astro's own.
func (r *reader) noteAstroPage(link *data.Node, route string) {
	if name := r.astroFile(route); name != "" {
		const text = "the sidebar names %q, which %s makes, so it is not in the PDF"
		m := diag.UnreadPage.Warningf(link.Pos, text, link.Text, paths.Relative(r.dir, name))
		r.missing = append(r.missing, m.WithHint("to print it, write it in Markdown among the docs"))
	}
}

// noteStandIn warns of a page that only holds a place in the sidebar for one of Astro's own.
func (r *reader) noteStandIn(page, route string) {
	if name := r.astroFile(route); name != "" && r.IsEmpty(page, dialect.Starlight) {
		const text = "this page is empty, since %s fills it and is not run"
		m := diag.PluginNotRun.Warningf(r.Start(page), text, paths.Relative(r.dir, name))
		r.nav.Messages = append(r.nav.Messages, m.WithHint("write its text into the page"))
	}
}
