package project

import (
	"bytes"
	"net/url"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// tool is the program that a site was written for.
type tool uint8

const (
	plain tool = iota
	mdBook
	mkDocs
	docusaurus
	hugo
)

// site is what the configuration files around the pages say.
type site struct {
	tool    tool
	dir     string   // the folder of the tool's configuration
	content string   // the folder of the pages
	static  []string // folders whose files are published at the top of the site
	options markup.Options
	about   []data.Field // settings such as the title

	termIDs  bool // defined terms are anchors
	numbered bool // the tool numbers its chapters

	// A page is published at origin + base + its route + suffix.
	origin string // such as "https://example.org"; empty if not known
	base   string // starts and ends with "/"; empty if not known
	suffix string // "/", ".html" or ""
	// redirects leads from a route, perhaps with a fragment, to a URL or to "/" + a route.
	redirects map[string]string
	// generated reports whether the tool makes a page at a route from something that we cannot see.
	generated func(route string) bool

	// read returns the site's navigation.
	read func(*finder) navigation
	// navPos is where the navigation is written, if it is.
	navPos diag.Pos

	config    *data.Node // mdtype.yaml
	configDir string
}

// navigation is what a site publishes.
type navigation struct {
	entries  []*entry
	unlisted []*entry // pages that are published but not in entries
}

// home returns the folder that holds all the site's configuration.
func (s *site) home() string {
	if s.config != nil && (s.tool == plain || isWithin(s.configDir, s.dir)) {
		return s.configDir
	}
	return s.dir
}

// reach returns the folder that a site needs to read. A site may keep its pages beside its own
// folder, but since a stranger may have written that, it reaches only as far as its git work tree.
func (f *finder) reach(s *site) string {
	wide := ""
	for dir := s.home(); ; dir = path.Dir(dir) {
		if wide == "" && isWithin(dir, s.content) {
			wide = dir
		}
		if isTop := f.isWorkTree(dir); isTop && wide != "" || wide == s.home() {
			return wide
		} else if isTop || dir == path.Dir(dir) {
			return s.home()
		}
	}
}

func (f *finder) isWorkTree(dir string) bool {
	_, err := stat(f.files, path.Join(dir, ".git"))
	return err == nil
}

func newSite(t tool, dialect *dialect.Profile, dir, content string) *site {
	return &site{tool: t, dir: dir, content: content, options: markup.Options{Dialect: dialect, ProjectDir: dir}}
}

// set offers a setting, if the tool's configuration has a value for it.
func (s *site) set(key string, v *data.Node) {
	if v != nil && (v.Text != "" || v.Kind > data.Scalar) {
		s.about = append(s.about, data.Field{Key: key, Pos: v.Pos, Value: v})
	}
}

func scalar(text string) *data.Node { return &data.Node{Kind: data.Scalar, Text: text} }

// setAddress takes a whole URL, or only its path.
func (s *site) setAddress(address string) {
	u, err := url.Parse(strings.TrimSpace(address))
	if err != nil || address == "" {
		return
	}
	s.base = strings.TrimSuffix(path.Join("/", u.Path), "/") + "/"
	if (u.Scheme == "http" || u.Scheme == "https") && u.Host != "" && u.Hostname() != "localhost" {
		s.origin = u.Scheme + "://" + u.Host
	}
}

func (s *site) redirect(from, to string) {
	if s.redirects == nil {
		s.redirects = map[string]string{}
	}
	name, fragment, found := strings.Cut(from, "#")
	if from = s.routeKey(strings.TrimPrefix(name, "/")); found {
		from += "#" + fragment
	}
	s.redirects[from] = to
}

// folder returns the folder that a value in a configuration in dir names, or else fallback.
func folder(dir string, v *data.Node, fallback string) string {
	if name := v.String(); name != "" {
		fallback = slashed(name)
	}
	return path.Join(dir, fallback)
}

// subject returns what a path asks for. The name of a site's configuration asks for the site.
func (f *finder) subject(name string) (subject string, isDir bool) {
	switch path.Base(name) {
	case "mdtype.yaml", "mdtype.yml", "book.toml", "mkdocs.yml", "mkdocs.yaml", "hugo.toml", "hugo.yaml",
		"docusaurus.config.js", "docusaurus.config.ts":
		if f.isFile(name) {
			return path.Dir(name), true
		}
	}
	return name, f.isDir(name)
}

// locate finds the site that a file or folder belongs to, and its mdtype.yaml. It is never nil.
func (f *finder) locate(name string, isDir bool) *site {
	start := name
	if !isDir {
		start = path.Dir(name)
	}
	var s, guess *site
	config := ""
	for dir := start; ; dir = path.Dir(dir) {
		if config == "" {
			config = f.configIn(dir)
		}
		if s == nil {
			s = f.configuredSite(dir, name)
		}
		// A configuration above may yet explain what only looks like a site.
		if s == nil && (guess == nil || guess.tool == hugo && path.Dir(guess.dir) == dir) {
			if g := f.bareSite(dir, name); g != nil {
				guess = g
			}
		}
		if s != nil || dir == path.Dir(dir) || f.isWorkTree(dir) {
			break
		}
	}
	switch {
	case s != nil:
	case guess != nil:
		s = guess
	case config != "":
		s = plainSite(path.Dir(config))
	case isDir:
		s = plainSite(name)
	default:
		s = plainSite(".")
		s.read = nil
	}
	if config == "" && s.dir == name && s.content != name {
		config = f.configIn(s.content)
	}
	if config != "" {
		s.config, s.configDir = f.readData(config), path.Dir(config)
		if s.config == nil {
			s.config = new(data.Node)
		}
	}
	return s
}

func (f *finder) configIn(dir string) string { return f.firstFile(dir, "mdtype.yaml", "mdtype.yml") }

// configuredSite returns the site whose configuration is in dir, if name is a part of it. The
// faults of a site that has nothing to do with name are not reported.
func (f *finder) configuredSite(dir, name string) *site {
	for _, open := range [...]func(string) *site{f.mdBookSite, f.mkDocsSite, f.docusaurusSite, f.hugoSite} {
		before := len(f.messages)
		if s := open(dir); s != nil && (isWithin(s.content, name) || isWithin(name, s.content) || name == dir) {
			return s
		}
		f.messages = f.messages[:before]
	}
	// Docusaurus sites are often in website, with their pages in docs beside it.
	if beside := path.Join(dir, "website"); dir != name && f.isDir(beside) {
		before := len(f.messages)
		if s := f.docusaurusSite(beside); s != nil && isWithin(s.content, name) {
			return s
		}
		f.messages = f.messages[:before]
	}
	return nil
}

// bareSite recognises the pages of a site whose configuration is absent or out of reach. Only the
// folder that was asked for is searched in depth.
func (f *finder) bareSite(dir, asked string) *site {
	if s := f.bareSummary(dir, asked); s != nil {
		return s
	}
	if f.isFile(path.Join(dir, "_index.md")) {
		return f.hugoContent(dir, dir, nil)
	}
	if dir != asked {
		return nil
	}
	const pagesSampled = 3
	sampled := 0
	for _, e := range f.list(dir) {
		name := path.Join(dir, e.name)
		switch {
		case e.dir && f.isFile(path.Join(name, "_index.md")) && e.name != "content":
			return f.hugoContent(dir, dir, nil)
		case e.dir && f.categoryFile(name) != "", strings.HasPrefix(e.name, "_category_."):
			return f.docusaurusDocs(dir, dir, nil)
		case !e.dir && isPage(name) && sampled < pagesSampled:
			if sampled++; f.frontMatter(name).Get("sidebar_position") != nil {
				return f.docusaurusDocs(dir, dir, nil)
			}
		}
	}
	return nil
}

// frontMatter returns a page's front matter, or nil. Its faults are reported when it is converted.
func (f *finder) frontMatter(name string) *data.Node {
	file, err := f.files.Text(name)
	if err != nil {
		return nil
	}
	return parseFrontMatter(file)
}

func parseFrontMatter(file *diag.File) *data.Node {
	var opener string
	start, at := 0, 0
	for line := range bytes.Lines(file.Text) {
		end := at
		at += len(line)
		var n *data.Node
		switch mark := string(bytes.TrimRight(line, " \t\n")); {
		case opener == "" && mark == "":
			continue
		case opener == "" && (mark == "---" || mark == "+++" || mark == "{"):
			opener, start = strings.Clone(mark), at
			if mark == "{" {
				start = end
			}
			continue
		case opener == "":
		case opener == "---" && (mark == "---" || mark == "..."):
			n, _ = data.YAML(file, start, end)
		case opener == "+++" && mark == "+++":
			n, _ = data.TOML(file, start, end)
		case opener == "{" && mark == "}":
			n, _ = data.JSON(file, start, at)
		default:
			continue
		}
		return n
	}
	return nil
}

func isTrue(v *data.Node) bool {
	value, _ := v.Bool()
	return value
}

func isFalse(v *data.Node) bool {
	value, ok := v.Bool()
	return ok && !value
}
