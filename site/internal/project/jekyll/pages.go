package jekyll

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// The collections that need no configuration. Jekyll counts pages as one only for their defaults.
const (
	posts = "posts"
	loose = "pages"
)

// page is a file that Jekyll publishes.
type page struct {
	path       string
	rel        string     // from the site's source
	collection string     // or loose
	inner      string     // from the collection's folder
	front      *data.Node // with the defaults
	date, slug string
	url        string

	isBare  bool // it has no front matter, so only GitHub Pages publishes it
	isEmpty bool // all that it shows comes from its layout
}

func (p *page) get(key string) string { return p.front.Get(key).String() }

func (p *page) isHome() bool { return p.url == "/" || p.url == "/index.html" }

// readPages finds what is published, once.
func (s *site) readPages(f *generator.Finder) {
	if s.byPath != nil {
		return
	}
	s.byPath = map[string]*page{}
	s.readFolder(f, s.Content, loose, s.Content)
	top := generator.Folder(s.Content, s.config.Get("collections_dir"), ".")
	for _, name := range s.collections() {
		if dir := path.Join(top, "_"+name); !s.excludes(dir) {
			s.readFolder(f, dir, name, dir)
		}
	}
}

// collections returns the names of those that are published, other than the posts.
func (s *site) collections() []string {
	var names []string
	for _, c := range s.config.Get("collections").Entries() {
		if c.Key != posts && generator.IsTrue(c.Value.Get("output")) && !slices.Contains(names, c.Key) {
			names = append(names, c.Key)
		}
	}
	return names
}

func (s *site) readFolder(f *generator.Finder, dir, collection, top string) {
	for _, d := range f.Contents(dir) {
		switch name := path.Join(dir, d.Name); {
		case s.excludes(name):
		case d.IsDir && d.Name == "_posts" && collection == loose:
			s.readFolder(f, name, posts, name)
		case s.hides(name):
		case d.IsDir:
			s.readFolder(f, name, collection, top)
		case s.byPath[name] == nil:
			if p := s.readPage(f, name, collection, top); p != nil {
				s.pages, s.byPath[name] = append(s.pages, p), p
			}
		}
	}
	for _, d := range f.List(dir) {
		const formats dialect.Words = ".html .htm .textile .adoc .asciidoc"
		if name := path.Join(dir, d.Name); !d.IsDir && formats.Has(path.Ext(name)) && !s.excludes(name) && !s.hides(name) {
			s.others = append(s.others, name)
		}
	}
}

// lists reports whether a list of the configuration has a path, its start or a pattern for it.
func (s *site) lists(key, name string) bool {
	rel, _ := paths.Within(s.Content, name)
	// In Jekyll's patterns a star matches slashes too.
	flat := func(name string) string { return strings.ReplaceAll(strings.ReplaceAll(name, "**/", "*"), "/", "\x00") }
	return slices.ContainsFunc(s.config.Get(key).Each(), func(item *data.Node) bool {
		pattern := strings.Trim(strings.TrimPrefix(item.Text, "./"), "/")
		return pattern != "" && (paths.IsWithin(pattern, rel) || paths.MatchName(flat(pattern), flat(rel)))
	})
}

func (s *site) excludes(name string) bool {
	base := path.Base(name)
	return (s.lists("exclude", name) || base == "node_modules" || base == "vendor") && !s.lists("include", name)
}

// hides reports whether a name is one that Jekyll reads only if it is told to.
func (s *site) hides(name string) bool {
	base := path.Base(name)
	isIncluded := slices.ContainsFunc(s.config.Get("include").Each(), func(item *data.Node) bool {
		return path.Base(item.Text) == base
	})
	// _pages is included by so many sites' themes that a site may rely on it.
	return strings.ContainsAny(base[:1], "_#~") && !isIncluded && base != "_pages"
}

// readPage returns nil for a file that is not published.
func (s *site) readPage(f *generator.Finder, name, collection, top string) *page {
	p := &page{path: name, collection: collection, slug: paths.Stem(name)}
	p.rel, _ = paths.Within(s.Content, name)
	p.inner, _ = paths.Within(top, name)
	var own *data.Node
	if file, err := f.Files.Text(name); err == nil {
		head := frontmatter.Read(file, dialect.Jekyll)
		own, p.isBare = head.Values, head.BodyStart == 0
		p.isEmpty = len(bytes.TrimSpace(file.Text[head.BodyStart:])) == 0
	}
	p.front = data.Overlay(s.defaults(p), own)
	if day, slug, ok := cutDate(p.slug); ok && collection != loose {
		p.date, p.slug = day, slug
	} else if collection == posts {
		return nil
	}
	p.date, p.slug = cmp.Or(p.get("date"), p.date), cmp.Or(p.get("slug"), p.slug)
	if generator.IsFalse(p.front.Get("published")) || p.isBare && isForGitHub(f, name) {
		return nil
	}
	p.url = s.address(p)
	return p
}

// cutDate reads the name of a post, such as 2024-3-01-tides.
func cutDate(name string) (day, rest string, ok bool) {
	const parts = 4
	fields := strings.SplitN(name, "-", parts)
	if len(fields) < parts {
		return "", name, false
	}
	t, err := time.Parse("2006-1-2", strings.Join(fields[:parts-1], "-"))
	return t.Format(time.DateOnly), fields[parts-1], err == nil
}

// isForGitHub knows the files that GitHub Pages leaves alone. It takes a README for a missing index.
func isForGitHub(f *generator.Finder, name string) bool {
	const names dialect.Words = "LICENSE LICENCE COPYING CODE_OF_CONDUCT CONTRIBUTING ISSUE_TEMPLATE PULL_REQUEST_TEMPLATE"
	stem := strings.ToUpper(paths.Stem(name))
	return names.Has(stem) || stem == "README" && f.FirstFile(path.Dir(name), "index.md", "index.markdown", "index.html") != ""
}

// defaults returns the front matter that the configuration gives a page. A longer path wins.
func (s *site) defaults(p *page) *data.Node {
	sets := slices.Clone(s.config.Get("defaults").Each())
	scope := func(set *data.Node) string {
		return strings.Trim(path.Clean("/"+set.Get("scope", "path").String()), "/")
	}
	slices.SortStableFunc(sets, func(a, b *data.Node) int { return cmp.Compare(len(scope(a)), len(scope(b))) })
	rel := strings.TrimPrefix(p.rel, s.config.Get("collections_dir").String()+"/")
	var values *data.Node
	for _, set := range sets {
		kind := set.Get("scope", "type").String()
		isWithin := paths.MatchParts(strings.Split(path.Join(scope(set), "**"), "/"), strings.Split(rel, "/"))
		if isWithin && (kind == "" || kind == p.collection || kind+"s" == p.collection) && set.Get("values").Entries() != nil {
			values = data.Overlay(values, set.Get("values"))
		}
	}
	return values
}

// isTranslation reports whether a page is in another of the site's languages than the default.
func (s *site) isTranslation(p *page) bool {
	own, usual := strings.ToLower(p.get("lang")), strings.ToLower(s.language().String())
	folder, _, _ := strings.Cut(strings.ToLower(p.inner), "/")
	if own == "" || strings.HasPrefix(cmp.Or(usual, "en"), own) || strings.HasPrefix(own, cmp.Or(usual, "en")+"-") {
		return false
	}
	return s.config.Get("languages") != nil || folder == own
}
