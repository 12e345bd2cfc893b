package project

import (
	"cmp"
	"path"
	"slices"
	"sync"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (f *finder) find(r Request) *Project {
	paths := r.Paths
	if len(paths) == 0 {
		paths = []string{"."}
	}
	first, isDir := paths[0], false
	if !r.Stdin {
		first, isDir = f.subject(first)
	}
	s := f.locate(first, isDir)
	if f.failed() {
		return nil
	}
	p := &Project{Options: s.options, Config: s.config, files: f.files, site: s}
	if d, err := dialect.Parse(s.config.Get("dialect").String()); err == nil {
		p.Options.Dialect = d
	}
	if r.Dialect != nil {
		p.Options.Dialect = r.Dialect
		f.impose(r.Dialect, s, first, isDir)
	}

	nav := sync.OnceValue(func() navigation { return f.navigation(s) })
	whole := isDir && len(paths) == 1 && (isWithin(first, s.content) || first == s.dir || s.config != nil && first == s.configDir)
	var entries []*entry
	switch {
	case r.Stdin:
		entries = []*entry{{path: first}}
	case whole:
		entries, p.leftOut = nav().entries, forgotten(nav())
	default:
		entries = f.gather(paths, s, nav)
	}
	var section *entry
	if isDir && len(paths) == 1 {
		entries, section = unwrap(entries, !whole)
	}
	p.outline, p.Pages = flatten(entries)
	if len(p.Pages) == 0 && !f.failed() {
		f.report(noPages(s, first, r.RootName))
	}
	if f.failed() {
		return nil
	}

	// One page in a folder with nothing to say that it is a site is a document, not a book.
	p.Book = f.isBook(paths) && (len(p.Pages) > 1 || s.tool != plain || s.config != nil)
	p.name = stem(p.Pages[0])
	if p.Book {
		dir := first
		if !isDir {
			dir = path.Dir(first)
		} else if s.tool != plain {
			dir = s.dir
		}
		p.name = humanize(folderName(dir, r.RootName))
	}
	f.layers(p, whole, section)
	p.index = sync.OnceValue(func() *index { return newIndex(p, nav()) })
	return p
}

func folderName(dir, rootName string) string {
	if dir == "." {
		return rootName
	}
	return path.Base(dir)
}

func noPages(s *site, asked, rootName string) diag.Message {
	if s.tool != plain && !isWithin(s.content, asked) {
		asked = s.content
	}
	if climbs(asked) {
		return diag.OutsideRoot.Errorf(diag.Pos{}, "the site's pages are in %q, outside the folder that documents may read", asked).
			WithHint("name a folder that holds both the site and its pages with --root")
	}
	if asked == "." {
		asked = cmp.Or(rootName, asked)
	}
	return diag.NoPages.Errorf(diag.Pos{}, "there are no Markdown pages in %q", asked).WithHint("mdtype init starts a project")
}

// impose makes a plain folder follow the rules of the tool whose dialect was asked for.
func (f *finder) impose(d *dialect.Profile, s *site, name string, isDir bool) {
	if s.tool != plain || !isDir {
		return
	}
	var as *site
	switch d {
	case dialect.Docusaurus:
		as = f.docusaurusDocs(name, name, nil)
	case dialect.Hugo:
		as = f.hugoContent(name, name, nil)
	default:
		return
	}
	as.config, as.configDir = s.config, s.configDir
	*s = *as
}

// navigation reads the order of the whole site. The chapters of mdtype.yaml override the tool's.
func (f *finder) navigation(s *site) navigation {
	var nav navigation
	chapters := s.config.Get("chapters")
	listed := chapters != nil && chapters.Kind != data.Null
	if s.read != nil && (!listed || s.tool != plain) {
		nav = s.read(f)
	}
	if listed {
		nav = f.chapters(s.configDir, chapters, nav)
	}
	nav.entries = prune(nav.entries)
	return nav
}

// gather returns the entries for files and for parts of a site.
func (f *finder) gather(paths []string, s *site, nav func() navigation) []*entry {
	var entries []*entry
	for _, name := range paths {
		name, isDir := f.subject(name)
		if !isDir {
			if _, err := stat(f.files, name); err != nil {
				f.fail(name, err)
			}
			entries = append(entries, &entry{path: name})
			continue
		}
		var part []*entry
		if isWithin(s.content, name) || isWithin(name, s.content) {
			part = subtree(nav().entries, name)
			// What the navigation omits is still wanted by whoever names its folder.
			for _, e := range nav().unlisted {
				if len(part) > 0 && isWithin(name, e.path) && !e.intended {
					part = append(part, e)
				}
			}
		}
		if len(part) == 0 {
			part = f.plainFolder(name)
		}
		entries = append(entries, part...)
	}
	return prune(entries)
}

// isBook tells chapters from the pieces of one document, in which only the first file has a title.
func (f *finder) isBook(paths []string) bool {
	for i, name := range paths {
		if _, isDir := f.subject(name); isDir || i > 0 && f.frontMatter(name).Get("title").String() != "" {
			return true
		}
	}
	return false
}

// layers works out the settings that the site gives. section is the subtree that is built, if any.
func (f *finder) layers(p *Project, whole bool, section *entry) {
	s := p.site
	fields := s.about
	if p.Book {
		fields = slices.Concat([]data.Field{{Key: "titlepage", Value: scalar("true")}, {Key: "toc", Value: scalar("true")}}, fields)
		if s.numbered {
			fields = append(fields, data.Field{Key: "numbersections", Value: scalar("true")})
		}
	} else {
		fields = without(fields, "title", "subtitle", "author")
		if s.config.Get("chapters") != nil || s.tool != plain {
			p.Config = withoutKeys(s.config, "title", "subtitle", "author", "date", "abstract", "cover", "titlepage", "toc")
		}
	}
	if p.Book && !whole && section != nil {
		title := section.title
		if title == "" && section.path != "" {
			title = f.frontMatter(section.path).Get("title").String()
		}
		if title = cmp.Or(title, humanize(path.Base(section.folder))); title != "." {
			fields = append(without(fields, "subtitle"), data.Field{Key: "subtitle", Value: scalar(plainTitle(title))})
			p.Config = withoutKeys(s.config, "subtitle")
		}
	}
	if len(fields) > 0 {
		p.Site = &data.Node{Kind: data.Map, Fields: fields}
	}
}

func without(fields []data.Field, keys ...string) []data.Field {
	return slices.DeleteFunc(slices.Clone(fields), func(f data.Field) bool { return slices.Contains(keys, settings.Canonical(f.Key)) })
}

func withoutKeys(layer *data.Node, keys ...string) *data.Node {
	if layer == nil {
		return nil
	}
	rest := *layer
	rest.Fields = without(layer.Fields, keys...)
	return &rest
}
