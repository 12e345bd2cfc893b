package mkdocs

import (
	"cmp"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// subsites follows "!include FILE" and "*include PATTERN" of the plugin monorepo, and reports
// whether a line of the nav is one of those.
func (r *reader) subsites(line *data.Node) ([]*generator.Entry, bool) {
	verb, name, _ := strings.Cut(line.Text, " ")
	name = paths.Slashed(strings.TrimSpace(name))
	if verb != "!include" && verb != "*include" {
		return nil, false
	}
	var entries []*generator.Entry
	configs := r.matches(r.home, strings.Split(path.Clean(name), "/"))
	for _, config := range configs {
		if !r.visited[config] {
			r.visited[config] = true
			entries = append(entries, r.subsite(config))
		}
	}
	if len(configs) == 0 {
		r.Report(diag.MissingPage.Warningf(line.Pos, "the site %q is not found, so its pages are not in the PDF", name))
	}
	return entries, true
}

// matches returns the files below a folder that the parts of a pattern lead to.
func (r *reader) matches(dir string, parts []string) (files []string) {
	switch {
	case len(parts) == 0 && r.IsFile(dir):
		return []string{dir}
	case len(parts) == 0:
		return nil
	case !paths.HasWildcard(parts[0]):
		return r.matches(path.Join(dir, parts[0]), parts[1:])
	}
	for _, d := range r.List(dir) {
		if paths.MatchName(parts[0], d.Name) {
			files = append(files, r.matches(path.Join(dir, d.Name), parts[1:])...)
		}
	}
	return files
}

// subsite returns the navigation of another configuration, which is published under its site_name.
func (r *reader) subsite(name string) *generator.Entry {
	config, inner := readConfig(r.Finder, name), *r
	inner.home = path.Dir(name)
	docs := generator.Folder(inner.home, config.Get("docs_dir"), "docs")
	title := cmp.Or(config.Get("site_name").String(), path.Base(inner.home))
	e := &generator.Entry{Title: title, Found: true}
	if nav := config.Get("nav"); len(nav.Each()) > 0 {
		e.Children = inner.list(docs, nav)
	} else {
		e.Children = generator.Spread(inner.folder(docs))
	}
	if strings.Contains(title, " ") {
		title = paths.Slugify(title)
	}
	generator.Walk(e.Children, func(page *generator.Entry) {
		if rel, ok := paths.Within(docs, page.Path); ok && page.Path != "" && page.Routes == nil {
			page.Routes = []string{path.Join(title, paths.FileKey(rel))}
		}
	})
	return e
}

// acrossSubsites adds the reading of a link that holds once the plugin has copied all pages to one folder.
func acrossSubsites(l generator.Link, c generator.Candidates) generator.Candidates {
	switch {
	case l.PageRoute == "" || !paths.IsPage(l.Path):
	case paths.IsIndexStem(paths.Stem(l.PagePath)):
		c.Routes = append(c.Routes, l.FromFolder())
	default:
		c.Routes = append(c.Routes, l.FromFile())
	}
	return c
}
