// Package myst reads the sites that are written in MyST: those of Sphinx, of Jupyter Book and of mystmd.
package myst

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// The names of the configurations.
const (
	projectConfig = "myst.yml"
	bookContents  = "_toc.yml"
	bookConfig    = "_config.yml"
	sphinxConfig  = "conf.py"
)

// Generator is any of the three tools.
var Generator = &generator.Generator{
	Name:    "MyST",
	Dialect: dialect.MyST,
	Outputs: []string{"_build/html", "_build/dirhtml", "build/html", "../build/html", "_build"},
	Configs: []string{projectConfig, bookContents, sphinxConfig},
	Open:    open,
	Adopt:   adopt,
}

// site is a site under way.
type site struct {
	*generator.Site
	excluded   paths.Patterns
	onlyListed bool // it publishes no page that its navigation omits
	labelMaker string
	schemes    map[string]string // addresses, in which {{path}} stands for what follows the scheme
}

func open(f *generator.Finder, dir string) *generator.Site {
	has := func(name string) bool { return f.IsFile(path.Join(dir, name)) }
	isBook := has(bookContents) && has(bookConfig)
	switch {
	case has(projectConfig):
		return openProject(f, dir)
	case has(sphinxConfig) && !isBook: // a book may have generated one
		return openSphinx(f, dir)
	case has(bookContents):
		return openBook(f, dir)
	}
	return nil
}

// adopt follows the toctrees of a folder's index if it has any, and else the folders.
func adopt(f *generator.Finder, dir string) *generator.Site {
	s := newSite(f, dir)
	s.Read = func(f *generator.Finder) generator.Navigation {
		r := s.newReader(f)
		if root := r.find(dir, "index"); root != "" && len(r.toctrees(root, 0)) > 0 {
			return r.finish(r.fromRoot(root))
		}
		return r.finish(r.folders())
	}
	return s.Site
}

func newSite(f *generator.Finder, dir string) *site {
	s := &site{Site: generator.NewSite(dialect.MyST, dir, dir), schemes: map[string]string{}}
	s.Suffix = ".html"
	s.excluded = paths.Patterns{Dir: dir}
	s.Links.FilesFirst, s.Links.Rooted, s.Links.RenamesFiles = true, generator.AtSite, true
	s.Links.FindAnchor = findAnchor
	s.Links.Rewrite = s.expandScheme
	s.Links.Locate = func(written, _, page string) string { return s.anyFormat(f, written, page) }
	s.Generated = func(route string) bool { return dialect.Words("genindex modindex py-modindex search").Has(route) }
	return s
}

// findAnchor looks past punctuation, which Markdown's slugs drop and those of the published pages
// turn into hyphens.
func findAnchor(fragment string, ids []string) string {
	wanted := generator.Letters(fragment)
	if i := slices.IndexFunc(ids, func(id string) bool { return generator.Letters(id) == wanted }); i >= 0 && wanted != "" {
		return ids[i]
	}
	return ""
}

// expandScheme spells out an address such as doi:10.1000/182.
func (s *site) expandScheme(dest string) string {
	scheme, rest, _ := strings.Cut(dest, ":")
	address := s.schemes[scheme]
	if address == "" || rest == "" {
		return dest
	}
	name, fragment, _ := strings.Cut(rest, "#")
	parts := strings.NewReplacer("{{path}}", strings.ReplaceAll(name, " ", "_"), "{{fragment}}", fragment, "{{uri}}", dest)
	return strings.TrimSuffix(parts.Replace(address), "#")
}

// anyFormat finds the best picture for a name such as "gate.*".
func (s *site) anyFormat(f *generator.Finder, written, from string) string {
	stem, isOpen := strings.CutSuffix(written, ".*")
	if !isOpen {
		return ""
	}
	for suffix := range dialect.Words(".svg .pdf .png .jpg .jpeg .webp .gif").All() {
		if name := s.resolve(path.Dir(from), stem+suffix); f.IsFile(name) {
			return name
		}
	}
	return ""
}

// resolve returns the path that a name means in a folder. A rooted one starts at the site's.
func (s *site) resolve(dir, written string) string {
	if strings.HasPrefix(written, "/") {
		dir = s.Content
	}
	return path.Join(dir, paths.Slashed(written))
}

func (s *site) exclude(patterns *data.Node) {
	s.excluded.Lines = append(s.excluded.Lines, paths.Globs(s.Content, patterns).Lines...)
}

// setBibliography offers those of the files that are there or could be, but none from the web.
func (s *site) setBibliography(files *data.Node) {
	isUnread := func(n *data.Node) bool { return n.Text == "" || paths.Scheme(n.Text) != "" }
	if local := slices.DeleteFunc(slices.Clone(files.Each()), isUnread); len(local) > 0 {
		s.Set("bibliography", &data.Node{Kind: data.List, Pos: files.Pos, Items: local})
	}
}

// setMacros offers those macros of TeX whose text is known.
func (s *site) setMacros(macros *data.Node) {
	known := &data.Node{Kind: data.Map}
	for _, macro := range macros.Entries() {
		if body := macro.Value.Get("macro"); body != nil {
			macro.Value = body
		}
		if forms := macro.Value.Each(); len(forms) > 0 && forms[0].Kind == data.Scalar {
			known.Pos, known.Fields = macros.Pos, append(known.Fields, macro)
		}
	}
	if known.Fields != nil {
		s.Set("macros", known)
	}
}
