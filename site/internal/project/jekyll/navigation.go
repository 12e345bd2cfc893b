package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader puts the pages in order. Jekyll leaves that to the theme, so it follows what the
// best-known themes read, and then the folders.
type reader struct {
	*generator.Finder
	*site
	placed map[*page]*generator.Entry // nil for one that is left out
	nav    generator.Navigation
}

func (s *site) navigation(f *generator.Finder) generator.Navigation {
	s.readPages(f)
	r := &reader{Finder: f, site: s, placed: map[*page]*generator.Entry{}}
	for _, p := range s.pages {
		if to := p.get("redirect_to"); to != "" {
			s.Redirect(routeOf(p.url), to)
			r.placed[p] = nil
		} else if routeOf(p.url) == "404" || generator.IsTrue(p.front.Get("hidden")) || s.isTranslation(p) {
			r.leaveOut(p)
		}
	}
	if isJustTheDocs(s.config) || namesParents(s.pages) {
		r.nav.Entries = r.byParents()
	} else {
		r.nav.Entries = r.byMenus()
	}
	r.nav.Entries = append(r.nav.Entries, r.remaining()...)
	r.nav.Entries = r.withoutEmpty(r.nav.Entries)
	r.noteOtherFormats()
	return r.nav
}

func (r *reader) isPlaced(p *page) bool {
	_, ok := r.placed[p]
	return ok
}

func (r *reader) place(p *page) *generator.Entry {
	r.placed[p] = &generator.Entry{Path: p.path, Title: p.title(), Routes: r.routes(p), Found: true}
	r.placed[p].Named = p.get("title") != ""
	return r.placed[p]
}

func (r *reader) leaveOut(p *page) {
	e := r.place(p)
	e.Intended, r.placed[p] = true, nil
	r.nav.Unlisted = append(r.nav.Unlisted, e)
}

// withoutEmpty drops the pages that only a layout fills, such as a search, unless others lie under them.
func (r *reader) withoutEmpty(entries []*generator.Entry) []*generator.Entry {
	return slices.DeleteFunc(entries, func(e *generator.Entry) bool {
		e.Children = r.withoutEmpty(e.Children)
		p := r.byPath[e.Path]
		if p != nil && p.isEmpty && len(e.Children) == 0 {
			r.leaveOut(p)
		}
		return len(e.Children) == 0 && (p == nil || p.isEmpty)
	})
}

// remaining returns the pages that have no place yet: the loose ones, then each collection, and
// last the posts. A collection is a part, unless it is only what a menu left over.
func (r *reader) remaining() []*generator.Entry {
	entries := r.byFolders(loose)
	for _, name := range append(r.collections(), posts) {
		isPart := name != posts && !slices.ContainsFunc(r.sorted(name), func(p *page) bool { return r.placed[p] != nil })
		var own []*generator.Entry
		if name != posts && namesParents(r.sorted(name)) {
			own = r.family(name)
		}
		own = append(own, r.byFolders(name)...)
		if name == "tabs" { // the pages of the theme Chirpy
			entries = append(entries, own...)
		} else if len(own) > 0 {
			group := &generator.Entry{Title: paths.Humanize(name), Part: isPart, Outside: !isPart, Found: true, Children: own}
			entries = append(entries, group)
		}
	}
	return entries
}

// byFolders nests a collection's unplaced pages as their folders do. A folder stands where its
// first page does.
func (r *reader) byFolders(collection string) []*generator.Entry {
	top := &generator.Entry{}
	folders := map[string]*generator.Entry{".": top}
	var folder func(inner, dir string) *generator.Entry
	folder = func(inner, dir string) *generator.Entry {
		if collection == posts || path.Base(inner) == "_pages" {
			return top
		}
		if folders[inner] == nil {
			e := &generator.Entry{Folder: dir, Title: paths.Humanize(path.Base(inner)), Found: true}
			parent := folder(path.Dir(inner), path.Dir(dir))
			parent.Children, folders[inner] = append(parent.Children, e), e
		}
		return folders[inner]
	}
	for _, p := range r.sorted(collection) {
		if r.isPlaced(p) {
			continue
		}
		e, parent := r.place(p), folder(path.Dir(p.inner), path.Dir(p.path))
		switch own := folders[strings.TrimSuffix(p.inner, path.Ext(p.inner))]; {
		case p.isHome():
			top.Children = slices.Insert(top.Children, 0, e)
		case paths.IsIndexStem(paths.Stem(p.path)) && parent != top && parent.Path == "":
			parent.Path, parent.Routes, parent.Title = e.Path, e.Routes, cmp.Or(e.Title, parent.Title)
		case own != nil && own.Path == "":
			own.Path, own.Routes, own.Title = e.Path, e.Routes, e.Title
		default:
			parent.Children = append(parent.Children, e)
		}
	}
	return top.Children
}

// sorted returns the pages of a collection. Posts come newest first. Others come as the
// configuration says, else by a number in their front matter, else oldest first, else by their paths.
func (s *site) sorted(collection string) []*page {
	pages := slices.DeleteFunc(slices.Clone(s.pages), func(p *page) bool { return p.collection != collection })
	if collection == posts {
		slices.SortStableFunc(pages, func(a, b *page) int { return cmp.Or(cmp.Compare(b.date, a.date), cmp.Compare(b.rel, a.rel)) })
		return pages
	}
	config := s.config.Get("collections", collection)
	listed := config.Get("order").Each()
	if collection == loose {
		listed = cmp.Or(s.config.Get("header_pages"), s.config.Get("minima", "nav_pages")).Each()
	}
	ranks := map[string]int{}
	for i, item := range listed {
		ranks[item.Text] = i - len(listed)
	}
	keys := dialect.Words(cmp.Or(config.Get("sort_by").String(), "nav_order order weight position"))
	weight := func(p *page) string {
		for key := range keys.All() {
			if value := p.get(key); value != "" {
				return value
			}
		}
		if collection == loose {
			return ""
		}
		return p.date
	}
	isIndex := func(p *page) bool {
		return paths.IsIndexStem(strings.TrimSuffix(p.inner, path.Ext(p.inner))) && weight(p) == ""
	}
	slices.SortStableFunc(pages, func(a, b *page) int {
		return cmp.Or(
			trueFirst(isIndex(a), isIndex(b)),
			cmp.Compare(ranks[a.inner], ranks[b.inner]),
			compareValues(weight(a), weight(b)),
		)
	})
	return pages
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

// compareValues puts numbers first, then texts, then what has no value.
func compareValues(a, b string) int {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	return cmp.Or(trueFirst(a != "", b != ""), trueFirst(errX == nil, errY == nil), cmp.Compare(x, y), cmp.Compare(a, b))
}

// noteOtherFormats tells of the pages in HTML. One at the top or that stands for a folder of posts
// is a front door or a list, and no part of a book.
func (r *reader) noteOtherFormats() {
	for _, name := range r.others {
		file, err := r.Files.Text(name)
		if err != nil {
			continue
		}
		head := frontmatter.Read(file, dialect.Jekyll)
		front, body := head.Values, strings.TrimSpace(string(file.Text[head.BodyStart:]))
		if front == nil || body == "" || generator.IsFalse(front.Get("published")) || front.Get("redirect_to") != nil {
			continue
		}
		isList := strings.Contains(body, " in site.") || strings.Contains(body, " in paginator.")
		route := routeOf(cmp.Or(front.Get("permalink").String(), paths.Relative(r.Content, name)))
		if route != "." && route != "404" && route != "search" && !isList {
			r.nav.Messages = append(r.nav.Messages, generator.Unread(r.Start(name), name))
		}
	}
}

func themeOf(config *data.Node) string {
	return strings.ToLower(config.Get("theme").String() + " " + config.Get("remote_theme").String())
}
