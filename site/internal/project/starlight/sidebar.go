package starlight

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader makes the navigation of one language.
type reader struct {
	*generator.Finder
	generator.Literals
	*project
	site    *generator.Site
	locale  string
	all     []*generator.Entry
	pages   map[string]*generator.Entry // by route; nil for a page that is left out
	folders map[string]*generator.Entry // by path from the docs
	missing []diag.Message
	nav     generator.Navigation
}

func (p *project) newReader(f *generator.Finder, s *generator.Site, locale string) *reader {
	r := &reader{Finder: f, project: p, site: s, locale: locale}
	r.pages, r.folders = map[string]*generator.Entry{}, map[string]*generator.Entry{}
	return r
}

func (p *project) navigation(f *generator.Finder, s *generator.Site, locale string) generator.Navigation {
	r := p.newReader(f, s, locale)
	r.nav.Plugins = f.MadeByScripts(s)
	entries := r.folder(p.folderOf(locale)).entry.Children
	if locale != p.defaultLocale() {
		r.noteUntranslated()
	}

	sidebar := cmp.Or(p.topics, generator.Lookup(p.config, "sidebar"))
	if listed := r.items(sidebar); r.Computed != nil {
		r.nav.Messages = append(r.nav.Messages, generator.ComputedOrder(r.Computed.Pos))
	} else if len(listed) > 0 {
		for _, e := range listed {
			e.Part = p.topics != nil && len(listed) > 1 && e.Path == ""
		}
		entries, s.NavPos = listed, sidebar.Pos
		r.nav.Messages = append(r.nav.Messages, r.missing...)
	}
	home := r.pages[prefixOf(locale)]
	if home != nil && !home.Intended && !isListed(home, entries, s.NavPos) && !f.IsBlank(home.Path, dialect.Starlight) {
		first := *home
		first.Found, first.Unnumbered = false, true
		entries = append([]*generator.Entry{&first}, entries...)
	}
	r.nav.Entries, r.nav.Unlisted = entries, generator.Unlisted(r.all, entries)
	return r.nav
}

// isListed reports whether a sidebar that is written out has a page.
func isListed(page *generator.Entry, entries []*generator.Entry, sidebar diag.Pos) bool {
	return sidebar.File != nil && len(generator.Unlisted([]*generator.Entry{page}, entries)) == 0
}

func (r *reader) items(list *data.Node) []*generator.Entry {
	if !r.Known(list) {
		return nil
	}
	var entries []*generator.Entry
	for _, it := range list.Each() {
		items, generated := it.Get("items"), it.Get("autogenerate")
		switch {
		case !r.Known(it):
		case it.Kind == data.Scalar:
			entries = append(entries, r.listed(it, nil, true)...)
		case items != nil || generated != nil:
			children := append(r.items(items), r.generated(generated)...)
			if title := r.label(it); title != "" {
				children = []*generator.Entry{{Title: title, Pos: it.Pos, Found: true, Children: children}}
			}
			entries = append(entries, children...)
		case it.Get("slug") != nil:
			entries = append(entries, r.listed(it.Get("slug"), it, true)...)
		default:
			entries = append(entries, r.listed(generator.Lookup(it, "link"), it, false)...)
		}
	}
	return entries
}

// label returns the text of a sidebar's item in the language at hand.
func (r *reader) label(it *data.Node) string {
	language, label := r.language(r.locale).String(), it.Get("label")
	return generator.Label(cmp.Or(it.Get("translations", language), label.Get(language), label.Get("en"), label))
}

// generated returns the entries for {autogenerate: {directory}}. Each folder gives them once.
func (r *reader) generated(rule *data.Node) []*generator.Entry {
	directory := generator.Lookup(rule, "directory")
	if !r.Known(directory) {
		return nil
	}
	rel := path.Join(prefixOf(r.locale), directory.Text)
	folder := r.folders[rel]
	if folder == nil {
		return nil
	}
	delete(r.folders, rel)
	if own := r.pages[rel]; own != nil && !own.Intended && !paths.IsWithin(folder.Folder, own.Path) {
		return append([]*generator.Entry{own}, folder.Children...)
	}
	return folder.Children
}

// listed returns the entry for a slug or a link, or none. A link may lead to what is no page of the docs.
func (r *reader) listed(target, it *data.Node, isSlug bool) []*generator.Entry {
	if !r.Known(target) || paths.Scheme(target.Text) != "" {
		return nil
	}
	address, _, _ := strings.Cut(target.Text, "#")
	route := path.Join(prefixOf(r.locale), strings.TrimSuffix(paths.Unescape(address), ".html"))
	if path.Base(route) == "index" {
		route = path.Dir(route)
	}
	page, isKnown := r.pages[route]
	if page == nil {
		isMade := generator.IsMade(r.nav.Plugins, route) ||
			!isSlug && (r.isAstroPage(r.Finder, path.Join(".", address)) || generator.IsMade(r.site.Plugins, route))
		if !isKnown && !isMade {
			r.missing = append(r.missing, generator.NoSuchPage(target.Pos, target.Text))
		} else if !isKnown && !isSlug {
			r.noteAstroPage(target, route)
		}
		return nil
	}
	e := *page
	e.Found, e.Pos, e.Title = false, target.Pos, cmp.Or(r.label(it), e.Title)
	return []*generator.Entry{&e}
}

// noteUntranslated names the pages that the site shows in its default language instead.
func (r *reader) noteUntranslated() {
	const mostNamed = 20
	original := r.newReader(r.Finder, r.site, r.defaultLocale())
	top := original.folder(r.folderOf(original.locale)).entry
	var names []string
	for _, route := range slices.Sorted(maps.Keys(original.pages)) {
		rel, _ := paths.Within(prefixOf(original.locale), route)
		own := path.Join(r.locale, rel)
		if _, isTranslated := r.pages[own]; isTranslated {
			continue
		}
		if r.pages[own] = nil; original.pages[route] != nil && !original.pages[route].Intended {
			names = append(names, paths.Relative(top.Folder, original.pages[route].Path))
		}
	}
	if len(names) > 0 {
		const text = "pages that are not translated are not in the PDF: %s"
		r.nav.Messages = append(r.nav.Messages, diag.MissingPage.Warningf(r.config.Pos, text, paths.FirstFew(names, mostNamed)))
	}
}
