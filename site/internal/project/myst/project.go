package myst

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

var plugins = generator.Plugins{Kind: "plugin", Unknown: generator.Expands}

// openProject reads a project of mystmd, or of Jupyter Book 2.
func openProject(f *generator.Finder, dir string) *generator.Site {
	name := path.Join(dir, projectConfig)
	config := extended(f, name, map[string]bool{})
	project := config.Get("project")
	s := newSite(f, dir)
	s.Suffix, s.onlyListed = "", true
	s.Links.Rooted, s.Links.ByName = generator.AtSomeHost, true
	s.Options.Lead = "subtitle"
	s.Options.Enable |= dialect.SpacedDollars | dialect.Citations
	s.schemes["doi"], s.schemes["wiki"] = "https://doi.org/{{path}}", "https://en.wikipedia.org/wiki/{{path}}#{{fragment}}"

	s.Set("title", cmp.Or(project.Get("title"), config.Get("site", "title")))
	for _, key := range [...]string{"subtitle", "date", "keywords"} {
		s.Set(key, project.Get(key))
	}
	s.Set("author", authors(cmp.Or(project.Get("authors"), project.Get("author"))))
	s.SetLogo(f, cmp.Or(config.Get("site", "options", "logo"), config.Get("site", "logo")), dir)
	s.exclude(project.Get("exclude"))
	s.setMacros(project.Get("math"))
	s.setBibliography(cmp.Or(project.Get("bibliography"), s.bibliographies(f, name)))
	for _, plugin := range project.Get("plugins").Each() {
		s.Uses(&plugins, cmp.Or(plugin.Get("path"), plugin).Text, plugin.Pos)
	}
	numbering := project.Get("numbering")
	s.Numbered = slices.ContainsFunc([]*data.Node{numbering, numbering.Get("headings"), numbering.Get("title")}, generator.IsTrue)

	switch toc := project.Get("toc"); {
	case toc != nil:
		s.NavPos = toc.Pos
		s.Read = func(f *generator.Finder) generator.Navigation {
			r := s.newReader(f)
			return r.finish(asBook(r.items(toc, 0)))
		}
	case !f.IsFile(path.Join(dir, bookContents)) || !s.readContents(f, path.Join(dir, bookContents)):
		s.Read = func(f *generator.Finder) generator.Navigation {
			r := s.newReader(f)
			return r.finish(r.folders())
		}
	}
	return s.Site
}

// extended returns a configuration over those that it extends. One on the web is not fetched.
func extended(f *generator.Finder, name string, seen map[string]bool) *data.Node {
	seen[name] = true
	own := f.ReadData(name)
	var merged *data.Node
	for _, base := range cmp.Or(own.Get("extends"), own.Get("extend")).Each() {
		if other := path.Join(path.Dir(name), base.Text); !seen[other] && f.IsFile(other) {
			merged = data.Overlay(merged, extended(f, other, seen))
		}
	}
	return data.Overlay(merged, own)
}

// authors returns the names, which may be given in parts.
func authors(list *data.Node) *data.Node {
	var names []*data.Node
	for _, author := range list.Each() {
		name := cmp.Or(author.Get("name"), author)
		whole := cmp.Or(name.Text, name.Get("literal").String(), name.Get("given").String()+" "+name.Get("family").String())
		if whole = strings.TrimSpace(whole); whole != "" {
			names = append(names, &data.Node{Kind: data.Scalar, Pos: name.Pos, Text: whole})
		}
	}
	if names == nil {
		return nil
	}
	return &data.Node{Kind: data.List, Pos: list.Pos, Items: names}
}

// bibliographies lists the BibTeX files that the tool would find by itself, as if config named them.
func (s *site) bibliographies(f *generator.Finder, config string) *data.Node {
	list := &data.Node{Kind: data.List, Pos: f.Start(config)}
	s.eachFile(f, s.Dir, func(name string) {
		if path.Ext(name) == ".bib" {
			list.Items = append(list.Items, &data.Node{Kind: data.Scalar, Pos: list.Pos, Text: paths.Relative(s.Dir, name)})
		}
	})
	return list
}
