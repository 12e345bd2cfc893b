package hugo

import (
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// noteModule records an imported module that brings content. Most bring only a theme.
func noteModule(s *generator.Site, module *data.Node) {
	const themes dialect.Words = "docsy hextra hugo-book hugo-theme-relearn hugo-geekdoc"
	name := generator.Field(module, "path").String()
	if themes.Has(path.Base(name)) {
		return
	}
	for _, m := range generator.Field(module, "mounts").Each() {
		if at, ok := paths.Within("content", path.Clean(generator.Field(m, "target").String())); ok {
			p := generator.Plugin{Kind: "module", Name: name, Pos: module.Pos, Effect: generator.AddsPages, Under: at}
			s.Plugins = append(s.Plugins, p)
			return
		}
	}
}

// setBrand looks where the best-known themes keep a site's logo and colour.
func setBrand(f *generator.Finder, s *generator.Site, params *data.Node) {
	const (
		logos   dialect.Words = "logo logo.path logo.src navbar.logo.path BookLogo geekdocLogo"
		colours dialect.Words = "primaryColor themeColor accentColor"
	)
	for keys := range logos.All() {
		s.SetLogo(f, generator.Field(params, strings.Split(keys, ".")...), s.Static...)
	}
	s.SetLogo(f, generator.Scalar("assets/icons/logo.svg"), s.Dir)
	for key := range colours.All() {
		s.SetAccent(generator.Field(params, key).String())
	}
	s.SetAccent(f.StyleValue("$primary", path.Join(s.Dir, "assets/scss/_variables_project.scss")))
}

// versionsNote tells how to build one version of a site that keeps several, as Docsy lists them.
func versionsNote(f *generator.Finder, t *tree) []diag.Message {
	versions := generator.Field(t.config, "params", "versions")
	var folders []string
	for _, v := range versions.Each() {
		url := generator.Field(v, "url").String()
		if dir := path.Join(t.content, url); strings.HasPrefix(url, "/") && dir != t.content && f.IsDir(dir) {
			folders = append(folders, dir)
		}
	}
	if len(folders) < 2 {
		return nil
	}
	m := diag.OtherContent.Notef(versions.Pos, "the site keeps %d versions of its docs, and all are in the book", len(folders))
	return []diag.Message{m.WithHint("for one version, build its folder, such as %q", folders[0])}
}

// shortcodeDirs returns the folders in which a site and then its themes define shortcodes.
func shortcodeDirs(f *generator.Finder, dir string, config *data.Node) []string {
	owners := []string{dir}
	for _, theme := range generator.Field(config, "theme").Each() {
		owners = append(owners, path.Join(generator.Folder(dir, generator.Field(config, "themesDir"), "themes"), theme.Text))
	}
	if path.Base(dir) == "exampleSite" { // it shows the theme that it lies in
		owners = append(owners, path.Dir(dir))
	}
	var dirs []string
	for _, owner := range owners {
		for _, name := range [...]string{"layouts/_shortcodes", "layouts/shortcodes"} {
			if name = path.Join(owner, name); f.IsDir(name) {
				dirs = append(dirs, name)
			}
		}
	}
	return dirs
}
