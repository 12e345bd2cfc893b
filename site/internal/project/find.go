package project

import (
	"cmp"
	"path"
	"sync"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// finder holds the state of one call of Find.
type finder struct {
	*generator.Finder
	configured func(*data.Node) // may be nil
	built      *Built           // nil unless the site's HTML is at hand
	uncounted  bool             // a site below counts as one whether or not it has pages
}

func (f *finder) find(r Request) *Project {
	asked := r.Paths
	if len(asked) == 0 {
		asked = []string{"."}
	}
	asked, metadata := f.withoutMetadata(asked)
	first, isDir := asked[0], false
	if !r.Stdin {
		first, isDir = f.subject(first)
	}
	s := f.locate(first, isDir)
	if f.Failed() {
		return nil
	}
	if isDir && len(asked) == 1 && f.mayHoldSite(first, s) {
		if p, isBelow := f.siteBelow(first, s, r); isBelow {
			return p
		}
	}
	if r.Dialect != nil {
		f.impose(r.Dialect, s, first, isDir)
	}
	if s.Plain && isDir && s.Config == nil && r.Dialect == nil {
		f.noteForeignSite(first)
	}
	s.Entire = isDir && paths.IsWithin(first, s.Dir)
	p := &Project{Config: s.Config, files: f.Files, site: s}
	p.Options = options(s, r.Dialect)

	nav := sync.OnceValue(func() generator.Navigation { return f.navigation(s) })
	if p.Built = f.useBuilt(r, s); p.Built != nil {
		nav() // It knows the routes of the pages.
	}
	if f.Failed() {
		return nil
	}
	holdsSite := paths.IsWithin(first, s.Content) || first == s.Dir || s.Config != nil && first == s.ConfigDir
	whole := isDir && len(asked) == 1 && holdsSite
	p.whole = whole
	var entries []*generator.Entry
	switch {
	case r.Stdin:
		entries = []*generator.Entry{{Path: first}}
	case whole:
		entries, p.leftOut = nav().Entries, forgotten(nav())
		f.Report(nav().Messages...)
	default:
		entries = f.gather(asked, s, nav)
	}
	var section *generator.Entry
	if isDir && len(asked) == 1 {
		entries, section = unwrap(entries, !whole)
	}
	p.outline, p.Pages = flatten(entries)
	if len(p.Pages) == 0 && !f.Failed() {
		f.Report(noPages(s, first, r.RootName))
	}
	if f.Failed() {
		return nil
	}

	// One page in a folder with nothing to say that it is a site is a document, not a book.
	p.Book = f.isBook(s, asked) && (len(p.Pages) > 1 || !s.Plain || s.Config != nil)
	p.name = paths.Stem(p.Pages[0])
	if isReadme(p.name) {
		p.name = cmp.Or(folderName(path.Dir(p.Pages[0]), r.RootName), p.name)
	}
	if p.Book {
		dir := first
		if !isDir {
			dir = path.Dir(first)
		} else if !s.Plain {
			dir = s.Dir
			// The project around such a folder has the name.
			if dialect.Words("doc docs documentation en").Has(path.Base(dir)) {
				dir = path.Dir(dir)
			}
		}
		p.name = paths.Humanize(folderName(dir, r.RootName))
	}
	if !isDir && (len(asked) > 1 || metadata != nil) {
		p.Options.Dialect = f.sharedDialect(p, metadata)
	}
	p.Built.matchPages(p.Pages)
	f.layers(p, whole, section)
	if metadata != nil {
		p.Site = &data.Node{Kind: data.Map, Fields: append(p.Site.Entries(), metadata...)}
	}
	p.Guessed = f.guessedSettings(p)
	f.adjust(p)
	p.index = sync.OnceValue(func() *index { return newIndex(p, nav()) })
	return p
}

func folderName(dir, rootName string) string {
	if dir == "." {
		return rootName
	}
	return path.Base(dir)
}

func noPages(s *generator.Site, asked, rootName string) diag.Message {
	if !s.Plain && !paths.IsWithin(s.Content, asked) {
		asked = s.Content
	}
	if paths.Climbs(asked) {
		return diag.OutsideRoot.Errorf(diag.Pos{}, "the site's pages are in %q, outside the folder that documents may read", asked).
			WithHint("name a folder that holds both the site and its pages with --root")
	}
	if asked == "." {
		asked = cmp.Or(rootName, asked)
	}
	return diag.NoPages.Errorf(diag.Pos{}, "there are no Markdown pages in %q", asked).WithHint("mdtype init starts a project")
}

// impose makes a plain folder follow the rules of the tool whose dialect was asked for.
func (f *finder) impose(d *dialect.Profile, s *generator.Site, name string, isDir bool) {
	if !s.Plain || !isDir {
		return
	}
	for _, g := range generators {
		if g.Dialect != d || g.Adopt == nil {
			continue
		}
		if as := g.Adopt(f.Finder, name); as != nil {
			as.Config, as.ConfigDir = s.Config, s.ConfigDir
			*s = *as
			return
		}
	}
}

// navigation reads the order of the whole site. The chapters of mdtype.yaml override the tool's.
func (f *finder) navigation(s *generator.Site) generator.Navigation {
	var nav generator.Navigation
	chapters := s.Config.Get("chapters")
	listed := chapters != nil && chapters.Kind != data.Null
	if s.Read != nil && (!listed || !s.Plain) {
		nav = s.Read(f.Finder)
	}
	if listed {
		nav = f.chapters(s.ConfigDir, chapters, nav)
	}
	if f.built != nil {
		nav = f.extend(nav, !listed)
	}
	nav.Entries = prune(nav.Entries)
	return nav
}

// gather returns the entries for files and for parts of a site.
func (f *finder) gather(asked []string, s *generator.Site, nav func() generator.Navigation) []*generator.Entry {
	var entries []*generator.Entry
	for _, name := range asked {
		name, isDir := f.subject(name)
		if !isDir {
			if _, err := generator.Stat(f.Files, name); err != nil {
				f.Fail(name, err)
			}
			entries = append(entries, &generator.Entry{Path: name})
			continue
		}
		var part []*generator.Entry
		if paths.IsWithin(s.Content, name) || paths.IsWithin(name, s.Content) {
			part = subtree(nav().Entries, name)
			// What the navigation omits is still wanted by whoever names its folder.
			for _, e := range nav().Unlisted {
				if len(part) > 0 && paths.IsWithin(name, e.Path) && !e.Intended {
					part = append(part, e)
				}
			}
		}
		if len(part) == 0 {
			part = f.PlainFolder(name)
		}
		entries = append(entries, part...)
	}
	return prune(entries)
}

// isBook tells chapters from the pieces of one document, in which only the first file has a title.
func (f *finder) isBook(s *generator.Site, asked []string) bool {
	for i, name := range asked {
		if _, isDir := f.subject(name); isDir || i > 0 && f.FrontMatter(name, s.Options.Dialect).Get("title").String() != "" {
			return true
		}
	}
	return false
}

// adjust lets the site change the options of each page.
func (f *finder) adjust(p *Project) {
	if p.site.Adjust == nil {
		return
	}
	p.adjusted = make(map[string]markup.Options, len(p.Pages))
	for _, page := range p.Pages {
		o := p.Options
		p.site.Adjust(f.Finder, page, &o)
		p.adjusted[page] = o
	}
}

// options returns how a site's pages are read. asked is the dialect that the user names, or nil.
func options(s *generator.Site, asked *dialect.Profile) markup.Options {
	o := s.Options
	if configured, err := dialect.Parse(s.Config.Get("dialect").String()); err == nil && asked == nil {
		asked = configured
	}
	if asked != nil {
		o.Dialect, o.ForceDialect = asked, true
	}
	for _, plugin := range s.Plugins {
		// Only code whose whole job is to change the text is a sign that stray markup is meant for it.
		if plugin.Effect == generator.Rewrites {
			o.Plugins = append(o.Plugins, plugin.Name)
		}
	}
	return o
}
