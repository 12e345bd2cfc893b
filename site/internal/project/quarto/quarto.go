// Package quarto reads the books and the websites of Quarto.
package quarto

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is Quarto.
var Generator = &generator.Generator{
	Name:    "Quarto",
	Dialect: dialect.Quarto,
	Configs: configNames,
	Outputs: []string{"_book", "_site", "docs"},
	Open:    open,
}

var configNames = []string{"_quarto.yml", "_quarto.yaml"}

// project is one folder with a _quarto.yml.
type project struct {
	dir    string
	config *data.Node
}

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, configNames...)
	if name == "" {
		return nil
	}
	p := &project{dir: dir, config: readConfig(f, dir, name)}
	about := cmp.Or(p.config.Get("book"), p.config.Get("website"))
	if about == nil && !slices.ContainsFunc(f.List(dir), func(e generator.DirEntry) bool { return dialect.Quarto.Claims(e.Name) }) {
		return nil // it only sets options, for pages that are read well without them
	}
	s := generator.NewSite(dialect.Quarto, dir, dir)
	s.Suffix, s.PrintsTitle, s.Numbered = ".html", true, p.config.Get("book") != nil
	s.Links.FilesFirst, s.Links.Rooted = true, generator.AtSite
	s.Links.Locate = p.frozenFigure(f)
	s.Options.Cascade = p.config
	if variables := f.FirstFile(dir, "_variables.yml"); variables != "" {
		s.Options.Params = f.ReadData(variables)
	}
	s.Adjust, s.Read = p.adjust, p.navigation
	s.NavPos = cmp.Or(about.Get("sidebar"), about.Get("navbar"), &data.Node{}).Pos
	s.UnlistedHint = `list a page in the sidebar, or keep it from being published with "draft: true"`
	p.describe(f, s, about)
	for _, filter := range p.config.Get("filters").Each() {
		s.Uses(&filters, cmp.Or(filter.String(), filter.Get("path").String()), filter.Pos)
	}
	return s
}

// readConfig merges into a configuration the files that it names, and that of its default profile.
func readConfig(f *generator.Finder, dir, name string) *data.Node {
	config := f.ReadData(name)
	var more []string
	for _, file := range config.Get("metadata-files").Each() {
		more = append(more, file.String())
	}
	profiles := config.Get("profile", "default").Each()
	if group := config.Get("profile", "group").Each(); profiles == nil && len(group) > 0 {
		profiles = group[0].Each()[:min(len(group[0].Each()), 1)]
	}
	for _, profile := range profiles {
		more = append(more, "_quarto-"+profile.String()+".yml")
	}
	for _, other := range more {
		if other = f.FirstFile(dir, other); other != "" {
			config = data.Overlay(config, f.ReadData(other))
		}
	}
	return config
}

// The keys that mean to Quarto what they mean to us.
const (
	aboutKeys   dialect.Words = "title subtitle author date abstract"
	optionsKeys dialect.Words = "lang bibliography csl nocite references reference-section-title suppress-bibliography " +
		"link-citations number-sections number-depth toc-depth lof lot papersize fontsize linestretch geometry"
)

func (p *project) describe(f *generator.Finder, s *generator.Site, about *data.Node) {
	pdf := p.config.Get("format", "pdf")
	for key := range aboutKeys.All() {
		s.Set(key, cmp.Or(about.Get(key), about.Get(key+"s"), p.config.Get(key)))
	}
	if about.Get("author") == nil && about.Get("authors") == nil && p.config.Get("author") == nil {
		s.Set("author", cmp.Or(p.config.Get("author-meta"), p.config.Get("format", "html", "author-meta")))
	}
	for key := range optionsKeys.All() {
		value := cmp.Or(pdf.Get(key), p.config.Get(key))
		if key == "number-sections" && generator.IsFalse(value) {
			s.Numbered = false
		}
		s.Set(key, value)
	}
	// On the web the cover is a small picture, so a logo often serves as one.
	logo := cmp.Or(about.Get("sidebar", "logo"), about.Get("navbar", "logo"))
	if cover := about.Get("cover-image"); strings.Contains(strings.ToLower(path.Base(cover.String())), "logo") {
		logo = cover
	} else if f.FirstFile(p.dir, cover.String()) != "" {
		s.Set("cover", cover)
	}
	s.SetLogo(f, logo, p.dir)
	s.SetAddress(about.Get("site-url").String())
	for _, after := range cmp.Or(pdf.Get("include-after-body"), p.config.Get("include-after-body")).Each() {
		if bytes.Contains(p.included(f, after), []byte(`\printindex`)) {
			s.Set("index", generator.Scalar("true"))
		}
	}
}

// included returns the text that one of the include-… options gives or names.
func (p *project) included(f *generator.Finder, v *data.Node) []byte {
	name := f.FirstFile(p.dir, cmp.Or(v.Get("file"), v).String())
	if file, err := f.Files.Text(name); name != "" && err == nil {
		return file.Text
	}
	return []byte(v.Get("text").String())
}

// adjust hands a page the _metadata.yml of its folders.
func (p *project) adjust(f *generator.Finder, page string, o *markup.Options) {
	if isUnpublished(path.Base(page)) && !dialect.Quarto.Claims(page) {
		o.PageDialect = dialect.MDType
	}
	below, _ := paths.Within(p.dir, path.Dir(page))
	dir := p.dir
	for folder := range strings.SplitSeq(below, "/") {
		dir = path.Join(dir, folder)
		if name := f.FirstFile(dir, "_metadata.yml"); name != "" {
			o.Cascade = data.Overlay(o.Cascade, f.ReadData(name))
		}
	}
}

// frozenFigure finds PAGE_files/figure-html/x.png, which a cell drew, where _freeze keeps it.
func (p *project) frozenFigure(f *generator.Finder) func(written, from, page string) string {
	return func(written, _, from string) string {
		rest, isOwn := strings.CutPrefix(path.Clean(written), paths.Stem(from)+"_files/")
		page, isWithin := paths.Within(p.dir, from)
		if !isOwn || !isWithin {
			return ""
		}
		return f.FirstFile(path.Join(p.dir, "_freeze", path.Dir(page), paths.Stem(page)), rest)
	}
}

var filters = generator.Plugins{
	Kind:    "filter",
	Unknown: generator.Rewrites,
	Known: []generator.Known{
		// These serve the browser.
		{Patterns: "quarto lightbox social-share code-fullscreen line-highlight collapse-output nutshell"},
	},
}
