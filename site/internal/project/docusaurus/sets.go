package docusaurus

import (
	"cmp"
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// docSet is one use of the plugin that publishes docs.
type docSet struct {
	site    *generator.Site
	content string
	options *data.Node
	navbar  *data.Node // its items
	further bool       // it is not the site's main one
}

// topRoute returns the route below which a set is published.
func topRoute(options *data.Node) string {
	return path.Join(".", cmp.Or(options.Get("routeBasePath").String(), "docs"))
}

// read returns the set's navigation, and whether its sidebars could be read without running them.
func (d docSet) read(f *generator.Finder) (nav generator.Navigation, isLiteral bool) {
	r := reader{Finder: f, docSet: d, top: topRoute(d.options)}
	r.ids, r.folders = map[string]*generator.Entry{}, map[string]*generator.Entry{}
	r.include, r.exclude = paths.Globs(d.content, d.options.Get("include")), paths.Globs(d.content, d.options.Get("exclude"))
	all := r.category(d.content, ".")
	nav.Entries, isLiteral = all.Children, true
	if name := d.sidebarFile(f); name != "" {
		var entries []*generator.Entry
		if entries, isLiteral = r.sidebars(name, all.Children); len(entries) > 0 {
			nav.Entries = entries
			if !d.further {
				d.site.NavPos = entries[0].Pos
			}
		}
	}
	nav.Unlisted = generator.Unlisted(append(all.Children, r.hidden...), nav.Entries)
	return nav, isLiteral
}

func (d docSet) sidebarFile(f *generator.Finder) string {
	given := d.options.Get("sidebarPath")
	name := generator.ScriptPath(given)
	switch {
	case generator.IsFalse(given), d.further && name == "":
		return ""
	case d.further:
		return f.FirstFile(d.site.Dir, name)
	}
	return f.FirstFile(d.site.Dir, cmp.Or(name, "sidebars.js"), "sidebars.ts", "sidebars.json", "sidebars.mjs", "sidebars.cjs")
}

// part returns the set's entries under the name of its folder.
func (d docSet) part(entries []*generator.Entry) *generator.Entry {
	folder := cmp.Or(generator.ScriptPath(d.options.Get("path")), "docs")
	return &generator.Entry{Part: true, Found: true, Title: paths.Humanize(path.Base(folder)), Children: entries}
}

// readSets makes a site read all its sets of docs, each as a part.
func readSets(s *generator.Site, config, options *data.Node, others []*data.Node) {
	main := docSet{site: s, content: s.Content, options: options, navbar: config.Get("themeConfig", "navbar", "items")}
	s.Read = func(f *generator.Finder) generator.Navigation {
		nav, _ := main.read(f)
		parts := []*generator.Entry{main.part(nav.Entries)}
		for _, o := range others {
			dir := o.Get("path")
			set := docSet{site: s, content: path.Join(s.Dir, dir.String()), options: o, navbar: main.navbar, further: true}
			if dir.String() == "" || !f.IsDir(set.content) || set.content == s.Content {
				continue
			}
			switch entries := set.addTo(f, &nav); {
			case entries == nil:
				m := diag.OtherContent.Notef(dir.Pos, "the docs in %q are another set, and are not in this book", dir.Text)
				nav.Messages = append(nav.Messages, m.WithHint("build that folder to make a book of them"))
			case topRoute(o) == ".": // the site opens with it
				parts = slices.Insert(parts, 0, set.part(entries))
			default:
				parts = append(parts, set.part(entries))
			}
		}
		if len(parts) > 1 {
			nav.Entries = parts
		}
		return nav
	}
	generated := s.Generated
	s.Generated = func(route string) bool {
		holds := func(o *data.Node) bool {
			top := path.Join(".", o.Get("routeBasePath").String())
			return top != "." && paths.IsWithin(top, route)
		}
		return slices.ContainsFunc(others, holds) || generated(route)
	}
}

// addTo returns the entries of a further set, and adds to nav what else it brings. It returns nil
// if the set was not asked for, or if its order is not known.
func (d docSet) addTo(f *generator.Finder, nav *generator.Navigation) []*generator.Entry {
	if !d.site.Entire {
		return nil
	}
	before := len(f.Messages)
	own, isLiteral := d.read(f)
	if !isLiteral {
		f.Messages = f.Messages[:before]
		return nil
	}
	nav.Unlisted = append(nav.Unlisted, own.Unlisted...)
	noteMarkdownPlugins(d.site, d.options)
	return own.Entries
}
