// Package docsify reads the sites of docsify.
package docsify

import (
	"bytes"
	"cmp"
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Generator is docsify.
var Generator = &generator.Generator{
	Name:    "docsify",
	Dialect: dialect.Docsify,
	Signs:   []string{shellName},
	Open:    open,
	Guess:   guess,
	Adopt:   adopt,
}

const (
	shellName   = "index.html"
	sidebarName = "_sidebar.md"
)

// project is a site in all its languages.
type project struct {
	dir, content string
	shell        shell
	config       *data.Node
	aliases      []alias
}

func open(f *generator.Finder, dir string) *generator.Site {
	name := f.FirstFile(dir, shellName)
	if name == "" {
		return nil
	}
	file, err := f.Files.Text(name)
	if err != nil || !bytes.Contains(file.Text, []byte("docsify")) {
		return nil
	}
	p := &project{dir: dir, content: dir, shell: readShell(f, file)}
	if p.config = p.shell.config; p.config == nil {
		return nil
	}
	// A basePath that starts with a slash is from the top of the host, which may be above the site.
	base := paths.Slashed(p.config.Get("basePath").String())
	for ; base != "" && paths.Scheme(base) == ""; base = withoutFirst(base) {
		if f.IsDir(path.Join(dir, base)) {
			p.content = path.Join(dir, base)
			break
		}
	}
	p.aliases = readAliases(p.config.Get("alias"))
	return p.siteWithTranslations(f)
}

// guess knows a site by its sidebar. GitHub's wikis spell theirs with a capital.
func guess(f *generator.Finder, dir, _ string) *generator.Site {
	isSidebar := func(d generator.DirEntry) bool { return d.Name == sidebarName }
	if !f.IsFile(path.Join(dir, sidebarName)) || !slices.ContainsFunc(f.List(dir), isSidebar) {
		return nil
	}
	s := adopt(f, dir)
	s.Nests = true
	return s
}

func adopt(f *generator.Finder, dir string) *generator.Site {
	config := generator.With(nil, "loadSidebar", generator.Scalar("true"))
	return (&project{dir: dir, content: dir, config: config}).siteWithTranslations(f)
}

func (p *project) siteWithTranslations(f *generator.Finder) *generator.Site {
	s := p.site(f, p.content)
	s.Translation = func(f *generator.Finder, name string) *generator.Site {
		for _, folder := range p.languageFolders(f) {
			if paths.IsWithin(folder, name) {
				translated := p.site(f, folder)
				translated.Content = folder
				translated.About = append(translated.About, data.Field{Key: "lang", Value: generator.Scalar(path.Base(folder))})
				return translated
			}
		}
		return nil
	}
	return s
}

// site returns the site whose home page is in top.
func (p *project) site(f *generator.Finder, top string) *generator.Site {
	s := generator.NewSite(dialect.Docsify, p.dir, p.content)
	s.Static = []string{p.content}
	s.Options.Lead = "description"
	s.UnlistedHint = `list a page in the sidebar, or leave it out on purpose by starting its name with "_"`
	s.Links.FilesFirst = true
	s.Links.Rooted = generator.AtSite
	s.Links.Rewrite = p.plainAddress(f)
	s.Links.Widen = func(l generator.Link, c generator.Candidates) generator.Candidates {
		// Authors also write links that work on GitHub, so the other start is tried too.
		if generator.IsTrue(p.config.Get("relativePath")) {
			c.Files = append(c.Files, path.Join(p.content, l.Path))
		} else {
			c.Files = append([]string{path.Join(p.content, l.Path)}, c.Files...)
		}
		return c
	}
	s.Set("title", p.title())
	s.Set("subtitle", p.shell.description)
	s.Set("author", p.shell.author)
	s.Set("lang", p.shell.language)
	s.SetLogo(f, p.config.Get("logo"), p.dir, p.content)
	s.SetLogo(f, p.coverPicture(f, top), top, p.content, p.dir)
	s.SetAccent(p.config.Get("themeColor").String())
	s.SetAccent(f.StyleValue("--theme-color", append([]string{path.Join(p.dir, shellName)}, p.shell.sheets...)...))
	p.notePlugins(s)
	s.Read = func(f *generator.Finder) generator.Navigation { return p.navigation(f, s, top) }
	return s
}

func (p *project) title() *data.Node { return cmp.Or(plain(p.config.Get("name")), p.shell.title) }

// plain returns a name without the HTML that it may hold, or nil if nothing is left.
func plain(name *data.Node) *data.Node {
	text := generator.PlainTitle(generator.Label(name))
	if text == "" {
		return nil
	}
	return &data.Node{Kind: data.Scalar, Pos: name.Pos, Text: text}
}

// option returns the file that a setting such as loadSidebar names, which is usual if it is just true.
func (p *project) option(key, usual string) string {
	switch v := p.config.Get(key); {
	case v == nil || generator.IsFalse(v):
		return ""
	case v.Kind != data.Scalar || generator.IsTrue(v):
		return usual
	default:
		return v.Text
	}
}

var plugins = generator.Plugins{
	Kind:    "plugin",
	Unknown: generator.Rewrites,
	Known: []generator.Known{{
		Patterns: "docsify *search* *zoom* *emoji* *copy* *pagination* *tabs* *theme* *dark* *sidebar* *toc* *scroll* " +
			"*top* *progress* *count* ga gtag *matomo* *analytics* *ads* *carbon* *disqus* *gitalk* *giscus* " +
			"*valine* *edit* *footer* *share* *title* *frontmatter* *externalscript* *alerts* *mermaid* *katex* " +
			"*latex* *math* *prism* *updated* *pangu* *breadcrumb* *print*",
	}},
}

func (p *project) notePlugins(s *generator.Site) {
	for _, script := range p.shell.scripts {
		if name := pluginName(script.Text); name != "" {
			s.Uses(&plugins, name, script.Pos)
			s.Options.MathJax = s.Options.MathJax || generator.SetsMaths(name)
		}
	}
	for _, at := range p.shell.hooks {
		s.Plugins = append(s.Plugins, generator.Plugin{Kind: "hook", Name: "beforeEach", Pos: at, Effect: generator.Rewrites})
	}
}
