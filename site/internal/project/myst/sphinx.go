package myst

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// openSphinx returns nil for a conf.py of another tool, and for a site that has neither Markdown nor HTML.
func openSphinx(f *generator.Finder, dir string) *generator.Site {
	file, err := f.Files.Text(path.Join(dir, sphinxConfig))
	if err != nil {
		return nil
	}
	names := func(parser string) bool { return bytes.Contains(file.Text, []byte(parser)) }
	readsMarkdown := slices.ContainsFunc([]string{"myst_parser", "myst_nb", "myst_enable", "recommonmark", "m2r"}, names)
	startsInMarkdown := names("extensions") && f.IsFile(path.Join(dir, "index.md"))
	isBuilt := f.HasHTML && (names("extensions") || names("html_theme"))
	if !readsMarkdown && !startsInMarkdown && !isBuilt {
		return nil
	}
	config := data.Python(file)
	s := newSite(f, dir)
	s.Set("title", config.Get("project"))
	s.Set("author", config.Get("author"))
	s.configure(f, config)
	s.UnlistedHint = "list a page in a toctree, or leave it out on purpose with exclude_patterns in conf.py"
	if contents := cmp.Or(config.Get("external_toc_path").String(), bookContents); f.IsFile(path.Join(dir, contents)) {
		s.readContents(f, path.Join(dir, contents))
		return s.Site
	}
	s.Read = func(f *generator.Finder) generator.Navigation {
		r := s.newReader(f)
		given := cmp.Or(config.Get("root_doc"), config.Get("master_doc"))
		root := r.find(dir, cmp.Or(given.String(), "index"))
		if root == "" {
			at := diag.Pos{File: file}
			if given != nil {
				at = given.Pos
			}
			r.warn(diag.UnreadConfig.Warningf(at, "the root page is not found, so the folders give the order").
				WithHint("set root_doc to the name of a page, in quotation marks; no Python is run"))
			return r.finish(r.folders())
		}
		return r.finish(r.fromRoot(root))
	}
	return s.Site
}

// configure takes what Sphinx's own settings say.
func (s *site) configure(f *generator.Finder, config *data.Node) {
	s.Set("index", generator.Scalar("true")) // if anything is entered in it
	s.Set("lang", config.Get("language"))
	s.SetAddress(config.Get("html_baseurl").String())
	s.exclude(config.Get("exclude_patterns"))
	s.setBibliography(config.Get("bibtex_bibfiles"))
	s.setMacros(cmp.Or(config.Get("mathjax4_config"), config.Get("mathjax3_config")).Get("tex", "macros"))
	s.setMacros(cmp.Or(config.Get("mathjax2_config"), config.Get("mathjax_config")).Get("TeX", "Macros"))

	folders := []string{s.Dir}
	for _, static := range config.Get("html_static_path").Each() {
		folders = append(folders, path.Join(s.Dir, static.Text))
	}
	theme := config.Get("html_theme_options")
	s.SetLogo(f, config.Get("html_logo"), folders...)
	for _, logo := range []*data.Node{theme.Get("light_logo"), theme.Get("logo", "image_light"), theme.Get("logo")} {
		s.SetLogo(f, logo, folders...)
	}
	s.SetAccent(theme.Get("light_css_variables", "color-brand-primary").String())

	s.Options.LinkRoles = data.Overlay(trackerRoles(config), config.Get("extlinks"))
	s.Options.Disable |= dialect.Citations // only roles cite
	s.enable(config)
	for _, scheme := range config.Get("myst_url_schemes").Entries() {
		s.schemes[scheme.Key] = cmp.Or(scheme.Value.Get("url"), scheme.Value).Text
	}
	s.use(config.Get("extensions"))
}

// enable turns on the syntax that the site does. Where code decides that, the usual is taken.
func (s *site) enable(config *data.Node) {
	extensions := config.Get("myst_enable_extensions")
	has := func(name string) bool {
		return slices.ContainsFunc(extensions.Each(), func(n *data.Node) bool { return n.Text == name })
	}
	switch isKnown := extensions == nil || extensions.Kind == data.List; {
	case has("dollarmath") && !generator.IsFalse(config.Get("myst_dmath_allow_space")):
		s.Options.Enable |= dialect.SpacedDollars
	case isKnown && !has("dollarmath"):
		s.Options.Enable |= dialect.OnlyDoubles
	}
	if substitutions := config.Get("myst_substitutions"); has("substitution") || substitutions != nil {
		environment := generator.Nested(config, "env", "config")
		s.Options.Values = data.Overlay(environment, &data.Node{Kind: data.Map, Fields: substitutions.Entries()})
	}
}

// trackerRoles returns those of the extension sphinx_issues, in the form of extlinks.
func trackerRoles(config *data.Node) *data.Node {
	project := cmp.Or(config.Get("issues_github_path"), config.Get("issues_default_group_project")).String()
	if project == "" {
		return nil
	}
	roles, home := &data.Node{Kind: data.Map}, "https://github.com/"+project
	for _, role := range [...]struct{ name, address, words string }{
		{"issue", home + "/issues/%s", "#%s"},
		{"pr", home + "/pull/%s", "#%s"},
		{"commit", home + "/commit/%s", "@%s"},
		{"user", "https://github.com/%s", "@%s"},
		{"pypi", "https://pypi.org/project/%s", "%s"},
	} {
		forms := &data.Node{Kind: data.List, Items: []*data.Node{generator.Scalar(role.address), generator.Scalar(role.words)}}
		roles.Fields = append(roles.Fields, data.Field{Key: role.name, Value: forms})
	}
	return roles
}

func (s *site) use(list *data.Node) {
	for _, extension := range list.Each() {
		s.Uses(&extensions, extension.Text, extension.Pos)
		if strings.HasSuffix(extension.Text, "intersphinx") {
			s.labelMaker = "another project that intersphinx names"
		}
	}
}

// Most extensions add directives and roles, which get a warning where they are used.
var extensions = generator.Plugins{
	Kind:    "extension",
	Unknown: generator.Expands,
	Known: []generator.Known{
		{Patterns: "autodoc2 autoapi* *apidoc *sphinx_gallery* ablog exhale *collections", Effect: generator.AddsPages},
		// These are followed.
		{Patterns: "myst_* recommonmark m2r* nbsphinx sphinx_design* *tabs* *togglebutton *bibtex *mermaid *proof " +
			"*exercise *external_toc *extlinks *todo *mathjax *katex *imgmath *autosectionlabel *doctest *youtube " +
			"sphinx_issues sphinx_examples *markdown_tables jupyter_book"},
		// These serve the browser or the authors, or only work for another extension.
		{Patterns: "*intersphinx *viewcode *linkcode *napoleon numpydoc *typehints *copybutton *opengraph *rediraffe " +
			"*redirects *sitemap *theme* furo *githubpages *duration *coverage *notfound* *favicon* *tippy *hoverxref* " +
			"*thebe *comments *spelling *search* *analytics* *last_updated* *multitoc* *converter *jquery *tojupyter " +
			"*console_highlighting *multiversion *codeautolink *lightbox* *latex*"},
	},
}

// openBook reads a Jupyter Book, whose settings become Sphinx's.
func openBook(f *generator.Finder, dir string) *generator.Site {
	s := newSite(f, dir)
	if !s.readContents(f, path.Join(dir, bookContents)) {
		return nil
	}
	var config *data.Node
	if name := f.FirstFile(dir, bookConfig); name != "" {
		config = f.ReadData(name)
	}
	s.Set("title", config.Get("title"))
	s.Set("author", config.Get("author"))
	s.SetLogo(f, config.Get("logo"), dir)
	s.SetAddress(config.Get("html", "baseurl").String())
	s.exclude(config.Get("exclude_patterns"))
	s.setBibliography(config.Get("bibtex_bibfiles"))
	if generator.IsTrue(config.Get("only_build_toc_files")) {
		s.onlyListed = true
	}
	usual := &data.Node{Kind: data.List, Items: []*data.Node{generator.Scalar("dollarmath"), generator.Scalar("substitution")}}
	sphinx := generator.Nested(usual, "myst_enable_extensions")
	sphinx.Fields = slices.Concat(sphinx.Fields, config.Get("parse").Entries(), config.Get("sphinx", "config").Entries())
	s.configure(f, sphinx)
	s.use(config.Get("sphinx", "extra_extensions"))
	for _, local := range config.Get("sphinx", "local_extensions").Entries() {
		s.Uses(&extensions, local.Key, local.Pos)
	}
	if sphinx.Get("intersphinx_mapping") != nil {
		s.use(generator.Scalar("intersphinx"))
	}
	s.UnlistedHint = "list a page in _toc.yml, or leave it out on purpose with exclude_patterns in _config.yml"
	return s.Site
}
