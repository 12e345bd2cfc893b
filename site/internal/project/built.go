package project

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Folder is where a site's tool has put its HTML.
type Folder struct {
	Files Files
	Dir   string   // in Files
	Name  string   // as the user wrote it
	Pos   diag.Pos // where, unless that was in a flag
	// Survey reads one of its pages. It returns nil if it cannot.
	Survey func(name string, tool *dialect.Output) *markup.Survey
}

// Foreign returns the error for a folder that holds something else than the site.
func (f *Folder) Foreign(reason string) diag.Message {
	return diag.ForeignHTML.Errorf(f.Pos, "%q is not this site's output: %s", f.Name, reason).
		WithHint("build the site with its own tool, and name the folder that it writes the HTML to")
}

// Built is a Folder, matched with the pages of its site.
type Built struct {
	*Folder
	// Tool describes its HTML, and may be nil.
	Tool *dialect.Output
	// Rewriter names a plugin that may have changed any page, or is empty.
	Rewriter string

	site    *generator.Site
	plugins []generator.Plugin
	top     string              // the folder of the site's first page: Dir, or one in it
	byKey   map[string][]string // the HTML files, by the RouteKey of their paths from top
	pages   map[string]BuiltPage
	roots   sync.Map // the results of rooted, since every page repeats the menu
}

// BuiltPage is what the built site has for one of the Pages.
type BuiltPage struct {
	File string // in Folder.Files; empty if it has nothing
	// Generated means that the page has no Markdown. Source is then the file in another format that
	// it was made from, if that is known.
	Generated bool
	Source    string
	// Filled means that the site's templates write the page's text.
	Filled bool
}

// Page returns what the folder has for one of the Pages.
func (b *Built) Page(name string) BuiltPage { return b.pages[name] }

// useBuilt returns nil if no folder is named, and after an error.
func (f *finder) useBuilt(r Request, s *generator.Site) *Built {
	if r.Built == nil {
		return nil
	}
	if folder := r.Built(s.Config); folder != nil {
		f.built = f.openBuilt(folder, s)
	}
	return f.built
}

// openBuilt checks a folder, and takes from the site the plugins, whose work is in them.
func (f *finder) openBuilt(folder *Folder, s *generator.Site) *Built {
	switch info, err := folder.Files.Stat(folder.Dir); {
	case errors.Is(err, fs.ErrNotExist):
		f.Report(diag.MissingFile.Errorf(folder.Pos, "the built site %q is not there", folder.Name).
			WithHint("build the site with its own tool first; mdtype never runs that"))
		return nil
	case errors.Is(err, files.ErrOutside):
		m := files.Unreadable(folder.Pos, "the built site", folder.Name, err)
		f.Report(m.WithHint("if you trust it, name the place where it really lies with --built"))
		return nil
	case err != nil:
		f.Report(files.Unreadable(folder.Pos, "the built site", folder.Name, err))
		return nil
	case !info.IsDir():
		f.Report(folder.Foreign("it is no folder"))
		return nil
	}
	b := &Built{Folder: folder, Tool: s.Options.Dialect.Output, site: s, pages: map[string]BuiltPage{}}
	b.plugins, s.Plugins = s.Plugins, nil
	rewrites := func(p generator.Plugin) bool { return p.Effect&generator.Rewrites != 0 }
	if i := slices.IndexFunc(b.plugins, rewrites); i >= 0 {
		b.Rewriter = b.plugins[i].String()
	}
	return b
}

func isHTML(name string) bool {
	return dialect.Words(".html .htm").Has(strings.ToLower(path.Ext(name)))
}

// htmlFiles appends those below a folder.
func htmlFiles(f *generator.Finder, dir string, depth int, names []string) []string {
	for _, d := range f.List(dir) {
		switch name := path.Join(dir, d.Name); {
		case !d.IsDir && isHTML(name):
			names = append(names, name)
		case d.IsDir && !d.IsLink && depth < generator.MaxNesting:
			names = htmlFiles(f, name, depth+1, names)
		}
	}
	return names
}

// routesOf returns where an entry is published, the likeliest first.
func (b *Built) routesOf(e *generator.Entry) []string {
	if e.Routes != nil {
		return e.Routes
	}
	name := cmp.Or(e.Path, e.Unread, e.Folder)
	rel, ok := paths.Within(b.site.Content, name)
	if !ok || name == "" {
		return nil
	}
	if name != e.Folder {
		rel = strings.TrimSuffix(rel, path.Ext(rel)) + ".html"
	}
	return []string{rel}
}

// fileOf returns an entry's HTML, or "".
func (b *Built) fileOf(e *generator.Entry) string {
	for _, route := range b.routesOf(e) {
		names := b.byKey[b.site.RouteKey(route)]
		// A site may have both guide.html and guide/index.html.
		wantsIndex := b.site.Suffix == "/" || paths.IsIndexStem(paths.Stem(cmp.Or(e.Path, e.Unread)))
		for _, name := range names {
			if (paths.Stem(name) == "index") == wantsIndex {
				return name
			}
		}
		if len(names) > 0 {
			return names[0]
		}
	}
	return ""
}

// settle finds the top of the site: the folder itself, or else the one in it that has most of the
// pages, as that of a language may. It reports whether that has enough of them to be the site's.
func (b *Built) settle(f *finder, wanted []*generator.Entry) bool {
	lister := &generator.Finder{Files: b.Files}
	names := htmlFiles(lister, b.Dir, 0, nil)
	f.Report(lister.Messages...)
	try := func(top string) (found int) {
		b.top, b.byKey = top, map[string][]string{}
		for _, name := range names {
			if rel, ok := paths.Within(top, name); ok {
				key := b.site.RouteKey(rel)
				b.byKey[key] = append(b.byKey[key], name)
			}
		}
		for _, e := range wanted {
			if b.fileOf(e) != "" {
				found++
			}
		}
		return found
	}
	best, most := b.Dir, try(b.Dir)
	if 2*most <= len(wanted) {
		const mostTried = 200
		inner := lister.List(b.Dir)
		for _, d := range inner[:min(len(inner), mostTried)] {
			if !d.IsDir {
				continue
			}
			found := try(path.Join(b.Dir, d.Name))
			if found > most || found == most && found > 0 && best != b.Dir && b.isUsualTop(d.Name) {
				best, most = b.top, found
			}
		}
		try(best)
	}
	switch {
	case len(names) == 0:
		f.Report(b.Foreign("it holds no HTML"))
	case 2*most < len(wanted):
		lacking := wanted[slices.IndexFunc(wanted, func(e *generator.Entry) bool { return b.fileOf(e) == "" })]
		f.Report(b.Foreign("it lacks most of the pages, such as that of " + f.Show(cmp.Or(lacking.Path, lacking.Unread))))
	default:
		return true
	}
	return false
}

// isUsualTop chooses among folders that have the same pages.
func (b *Built) isUsualTop(name string) bool {
	lang := "en"
	for _, field := range b.site.About {
		if field.Key == "lang" {
			lang = strings.ToLower(field.Value.String())
		}
	}
	return name == "html" || name == lang || strings.HasPrefix(lang, name+"-")
}

// matchPages finds the HTML of the pages that are named one by one, and so are in no navigation.
func (b *Built) matchPages(pages []string) {
	if b == nil {
		return
	}
	for _, name := range pages {
		if _, known := b.pages[name]; !known {
			b.pages[name] = BuiltPage{File: b.fileOf(&generator.Entry{Path: name})}
		}
	}
}

// reach returns the path in Files that an address on a built page means, and whether it is the site's.
func (b *Built) reach(address, from string) (string, bool) {
	name := path.Join(path.Dir(from), address)
	if strings.HasPrefix(address, "/") {
		known, ok := b.roots.Load(address)
		if !ok {
			known, _ = b.roots.LoadOrStore(address, b.rooted(address))
		}
		name = known.(string)
	}
	return name, paths.IsWithin(b.Dir, name) && !paths.Leaves(name)
}

// rooted finds an address that starts at the host. The site may have been built for another place
// on that than its configuration says, so each of the first few folders may be the site's own.
func (b *Built) rooted(address string) string {
	const deepestBase = 3
	address = path.Clean(address)
	usual := address
	if rest, ok := strings.CutPrefix(address+"/", b.site.Base); ok {
		usual = rest
	}
	readings := []string{usual}
	for rest, more := address, true; more && len(readings) <= deepestBase+1; {
		if _, rest, more = strings.Cut(rest, "/"); more {
			readings = append(readings, rest)
		}
	}
	for _, reading := range readings {
		for _, top := range []string{b.Dir, b.top} {
			if name := path.Join(top, reading); b.has(name) {
				return name
			}
		}
	}
	return path.Join(b.Dir, usual)
}

// has reports whether the site has a page or a file at a path.
func (b *Built) has(name string) bool {
	if b.byKey[b.keyOf(name)] != nil {
		return true
	}
	info, err := generator.Stat(b.Files, name)
	return err == nil && !info.IsDir()
}

// keyOf returns the key in byKey of a path in Files, or "" if that is not below the top.
func (b *Built) keyOf(name string) string {
	if rel, ok := paths.Within(b.top, name); ok {
		return b.site.RouteKey(rel)
	}
	return ""
}

// Holds reports whether an address on a built page is one of the site's own.
func (b *Built) Holds(address string) bool {
	address = b.withoutOrigin(address)
	return address != "" && paths.Scheme(address) == "" && !strings.HasPrefix(address, "//")
}

// withoutOrigin makes a path of the full address of something on the published site.
func (b *Built) withoutOrigin(address string) string {
	if b.site.Origin != "" && strings.HasPrefix(address, b.site.Origin+b.site.Base) {
		return address[len(b.site.Origin):]
	}
	return address
}

// ImagePath returns where in Files an image of a built page is. It is empty for one outside the site.
func (b *Built) ImagePath(source, page string) string {
	name, inside := b.reach(parseReference(b.withoutOrigin(source)).path, page)
	if !inside {
		return ""
	}
	return name
}

// Advice tells a user who has named no built folder how to, or is empty for a site that has no HTML.
func (p *Project) Advice() string {
	if p.Built != nil {
		return ""
	}
	return advice(p.files, p.site)
}

func advice(fsys Files, s *generator.Site) string {
	f := &generator.Finder{Files: fsys}
	isPage := func(d generator.DirEntry) bool { return isHTML(d.Name) }
	for _, dir := range s.Outputs {
		// A folder that git does not track may be out of a document's reach, but not out of the flag's.
		_, err := generator.Stat(fsys, dir)
		if errors.Is(err, files.ErrUntracked) || err == nil && slices.ContainsFunc(f.List(dir), isPage) {
			return "--built " + f.Show(dir) + " takes it from the site's HTML"
		}
	}
	if len(s.Outputs) == 0 {
		return ""
	}
	return "build the site, and --built DIR takes it from the HTML"
}
