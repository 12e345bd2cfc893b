package docsify

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reader makes the navigation of one language.
type reader struct {
	*generator.Finder
	*project
	site    *generator.Site
	sidebar string          // the name that such files have, or ""
	foreign []string        // the folders of other languages
	seen    map[string]bool // the pages that are listed, and the sidebars that are read
	nav     generator.Navigation
}

func (p *project) navigation(f *generator.Finder, s *generator.Site, top string) generator.Navigation {
	r := &reader{Finder: f, project: p, site: s, sidebar: p.option("loadSidebar", sidebarName), seen: map[string]bool{}}
	r.foreign = slices.DeleteFunc(p.languageFolders(f), func(folder string) bool { return folder == top })
	bar, cover := p.option("loadNavbar", "_navbar.md"), p.cover(f, top)
	all := generator.Spread(f.Search(top, func(name string) bool {
		isFurniture := slices.Contains([]string{path.Base(r.sidebar), path.Base(bar)}, path.Base(name)) || name == cover
		return paths.IsAside(name) || isFurniture || r.isForeign(name)
	}))
	if p.config.Kind == data.Null {
		r.nav.Messages = append(r.nav.Messages, generator.ComputedOrder(p.config.Pos))
	}

	listed := r.list(f.FirstFile(top, r.sidebar))
	home, _ := r.file(top, "")
	var entries []*generator.Entry
	for _, name := range []string{cover, home} {
		if name != "" && !r.seen[name] {
			e := &generator.Entry{Path: name, Unnumbered: true}
			if name == cover {
				e.Title = p.title().String()
			}
			entries, r.seen[name] = append(entries, e), true
		}
	}
	if named := p.config.Get("homepage"); paths.Scheme(named.String()) != "" {
		m := diag.MissingPage.Warningf(named.Pos, "the home page is %s, which is not fetched", named.Text)
		r.nav.Messages = append(r.nav.Messages, m.WithHint("to print it, keep a copy among the pages"))
	}
	if len(listed) > 0 {
		s.NavPos = listed[0].Pos
		// The top bar also leads to other languages and to other sites of the host.
		messages := r.nav.Messages
		entries = slices.Concat(entries, listed, r.list(f.FirstFile(top, bar)))
		r.nav.Messages = messages
		r.addSidebars(entries, top, 0)
	} else {
		entries = append(entries, all...)
	}
	generator.Walk(slices.Concat(all, entries), func(e *generator.Entry) {
		if rel, ok := paths.Within(p.content, e.Path); ok && e.Path != "" {
			e.Routes = []string{paths.FileKey(rel)}
		}
		if rel, _ := paths.Within(p.content, top); e.Path == home && home != "" {
			e.Routes = append(e.Routes, rel)
		}
	})
	r.nav.Entries, r.nav.Unlisted = entries, generator.Unlisted(all, entries)
	return r.nav
}

func (r *reader) isForeign(name string) bool {
	return slices.ContainsFunc(r.foreign, func(folder string) bool { return paths.IsWithin(folder, name) })
}

// languageFolders returns those that hold translations. docsify has no setting for them: by custom
// they are named after their language, and the main sidebar does not lead into them.
func (p *project) languageFolders(f *generator.Finder) []string {
	var sidebar string
	if name := f.FirstFile(p.content, p.option("loadSidebar", sidebarName)); name != "" {
		if file, err := f.Files.Text(name); err == nil {
			sidebar = string(file.Text)
		}
	}
	var folders []string
	for _, d := range f.List(p.content) {
		// A sidebar may end with one link to each language.
		if d.IsDir && isLanguage(d.Name) && strings.Count(sidebar, d.Name+"/") <= 1 {
			folders = append(folders, path.Join(p.content, d.Name))
		}
	}
	return folders
}

func isLanguage(name string) bool {
	const common dialect.Words = "ar bg bn ca cn cs da de el en es fa fi fr he hi hu id it ja jp ko kr nl no pl pt ro ru sk sv " +
		"th tr tw ua uk vi zh"
	language, region, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(name), "_", "-"), "-")
	return common.Has(language) && (len(region) <= len("cn") || strings.HasPrefix(region, "han"))
}

// cover returns the page that is shown above the home page, or "".
func (p *project) cover(f *generator.Finder, top string) string {
	rel, _ := paths.Within(p.content, top)
	route := strings.TrimSuffix(path.Join("/", rel), "/") + "/"
	return f.FirstFile(top, p.config.Get("coverpage", route).String(), p.option("coverpage", "_coverpage.md"))
}

// coverPicture returns the first image on the cover that is no background.
func (p *project) coverPicture(f *generator.Finder, top string) *data.Node {
	name := p.cover(f, top)
	if name == "" {
		return nil
	}
	file, err := f.Files.Text(name)
	if err != nil {
		return nil
	}
	for _, image := range convert.File(file, markup.Options{Dialect: dialect.Docsify}).Images {
		if image.Alt != "" {
			return &data.Node{Kind: data.Scalar, Pos: image.Pos, Text: image.Source}
		}
	}
	return nil
}

// addSidebars puts under a page the further pages that the sidebar of its own folder lists.
func (r *reader) addSidebars(entries []*generator.Entry, top string, depth int) {
	for _, e := range entries {
		r.addSidebars(e.Children, top, depth+1)
		for dir := path.Dir(e.Path); e.Path != "" && dir != top && paths.IsWithin(top, dir); dir = path.Dir(dir) {
			if depth < generator.MaxNesting {
				more := r.list(r.FirstFile(dir, r.sidebar))
				r.addSidebars(more, top, depth+1)
				e.Children = append(e.Children, more...)
			}
		}
	}
}

// list reads a sidebar or a top bar once, and returns its entries for pages that have none yet.
func (r *reader) list(name string) []*generator.Entry {
	if name == "" || r.seen[name] {
		return nil
	}
	r.seen[name] = true
	file, err := r.Files.Text(name)
	if err != nil {
		r.Fail(name, err)
		return nil
	}
	sum := generator.ReadSummary(file)
	for i := range sum.Lines {
		l := &sum.Lines[i]
		if l.Kind == generator.LinkLine {
			l.Kind = generator.ItemLine
		}
		if l.Dest != "" {
			l.Dest = r.listed(l, path.Dir(name))
		}
	}
	entries := r.SummaryEntries(sum, ".")
	generator.Walk(entries, func(e *generator.Entry) { e.Part = false })
	return generator.Without(entries, func(*generator.Entry) bool { return false })
}

// listed returns the page that a line of a sidebar in dir adds, as an address from the root, or "".
func (r *reader) listed(l *generator.SummaryLine, dir string) string {
	address, _, _ := strings.Cut(r.site.Links.Rewrite(l.Dest), "#")
	if paths.Scheme(address) != "" || strings.HasPrefix(address, "//") {
		if address != l.Dest && paths.IsPage(address) && address != r.config.Get("homepage").String() {
			m := diag.MissingPage.Warningf(l.Pos, "the page %q is an alias of %s, which is not fetched", l.Dest, address)
			r.nav.Messages = append(r.nav.Messages, m.WithHint("to print it, keep a copy among the pages"))
		}
		return ""
	}
	starts := []string{r.content, dir}
	if generator.IsTrue(r.config.Get("relativePath")) && !strings.HasPrefix(address, "/") {
		slices.Reverse(starts)
	}
	for _, start := range starts {
		name, exists := r.file(start, paths.Unescape(address))
		if !exists {
			continue
		}
		if name == "" || r.seen[name] || r.isForeign(name) {
			return ""
		}
		r.seen[name] = true
		return strings.NewReplacer("%", "%25", "#", "%23", ":", "%3A").Replace(name)
	}
	r.nav.Messages = append(r.nav.Messages, generator.NoSuchPage(l.Pos, l.Dest))
	return ""
}

// file returns the page at an address. It is "" for a file that exists and is no page.
func (r *reader) file(start, address string) (page string, exists bool) {
	name := path.Join(start, address)
	names := []string{name, name + ".md", path.Join(name, "README.md")}
	if name == r.content || address == "" {
		names = []string{path.Join(name, cmp.Or(r.config.Get("homepage").String(), "README.md")), names[2]}
	}
	for _, name := range names {
		if found, isDir := generator.Existing(r.Files, name); found != "" && !isDir {
			if !paths.IsPage(found) {
				return "", true
			}
			return found, true
		}
	}
	return "", false
}
