package generator

import (
	"net/url"
	"path"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Site is what the configuration files around the pages say, and how their tool treats them.
type Site struct {
	Dir     string   // the folder of the tool's configuration
	Content string   // the folder of the pages
	Static  []string // folders whose files are published at the top of the site
	Outputs []string // folders that may hold its HTML, the likeliest first
	Options markup.Options
	About   []data.Field // settings such as the title

	// Read returns the site's navigation. It is called at most once, and only if it is needed.
	Read func(*Finder) Navigation
	// Translation returns the site in the language whose folder holds a name, or nil. It may be nil.
	Translation func(f *Finder, name string) *Site
	// Adjust changes the Options for one page, as by what its folders hand down. It may be nil.
	Adjust func(f *Finder, page string, o *markup.Options)
	// LoneTitle returns the title that the tool prints above a page that is built alone. It may be nil.
	LoneTitle func(f *Finder, page string) string
	// Plugins are those that may change the content, and that are not followed. See Uses.
	Plugins []Plugin
	// NavPos is where the navigation is written, if it is.
	NavPos diag.Pos
	// UnlistedHint tells how to list a page, and how to leave one out on purpose.
	UnlistedHint string

	Entire      bool // its own folder was asked for, and not only that of its pages; the project fills this in
	Plain       bool // no tool publishes it: its files are read where they lie
	Nests       bool // a guess, to which a like guess at the folder above is preferred
	Yields      bool // its signs may lie among the pages of another tool, whose site above is preferred
	Lingers     bool // its signs often outlive its use, so another tool's site beside or below it is preferred
	Annexes     bool // it adds pages from outside Content, as further docs or mounts
	TermIDs     bool // defined terms are anchors
	Numbered    bool // the tool numbers its chapters
	PrintsTitle bool // the tool prints a title above any page that has no level-one heading

	// A page is published at Origin + Base + its route + Suffix.
	Origin string // such as "https://example.org"; empty if not known
	Base   string // starts and ends with "/"; empty if not known
	Suffix string // "/", ".html" or ""
	Links  LinkRules
	// Redirects leads from a route, perhaps with a fragment, to a URL or to "/" + a route.
	Redirects map[string]string
	// Generated reports whether the tool makes a page at a route from something that we cannot see.
	Generated func(route string) bool

	Config    *data.Node // mdtype.yaml, which the project fills in
	ConfigDir string
}

// NewSite returns a site with the usual rules.
func NewSite(d *dialect.Profile, dir, content string) *Site {
	return &Site{
		Dir:     dir,
		Content: content,
		Options: markup.Options{Dialect: d, ProjectDir: dir, ContentDir: content},
		Links:   LinkRules{Aliases: []Alias{{Prefix: "@site/", Dir: dir}}},
	}
}

// NewPlain returns the site of a folder that was written for no tool.
func NewPlain(dir string) *Site {
	s := NewSite(dialect.MDType, dir, dir)
	s.Plain = true
	s.Read = func(f *Finder) Navigation { return Navigation{Entries: f.PlainFolder(dir)} }
	s.Links.FilesFirst = true
	s.Links.ImageTops = []string{path.Join(dir, "static"), path.Join(dir, "public")}
	s.Links.Widen = func(l Link, c Candidates) Candidates {
		if l.NeedsRoute() {
			c.Routes = append(c.Routes, l.FromFolder())
		}
		return c
	}
	return s
}

// RouteKey returns one spelling for all those that lead to a page.
func (s *Site) RouteKey(route string) string {
	route = norm.NFC.String(paths.FileKey(route))
	if s.Links.Fold != nil {
		return s.Links.Fold(route)
	}
	return route
}

// Home returns the folder that holds all the site's configuration.
func (s *Site) Home() string {
	if s.Config != nil && (s.Plain || paths.IsWithin(s.ConfigDir, s.Dir)) {
		return s.ConfigDir
	}
	return s.Dir
}

// Set offers a setting, if the tool's configuration has a value for it.
func (s *Site) Set(key string, v *data.Node) {
	if v != nil && (v.Text != "" || v.Kind > data.Scalar) {
		s.About = append(s.About, data.Field{Key: key, Pos: v.Pos, Value: v})
	}
}

// SetAddress takes a whole URL, or only its path.
func (s *Site) SetAddress(address string) {
	u, err := url.Parse(strings.TrimSpace(address))
	if err != nil || address == "" {
		return
	}
	s.Base = strings.TrimSuffix(path.Join("/", u.Path), "/") + "/"
	if (u.Scheme == "http" || u.Scheme == "https") && u.Host != "" && u.Hostname() != "localhost" {
		s.Origin = u.Scheme + "://" + u.Host
	}
}

// Redirect adds to Redirects.
func (s *Site) Redirect(from, to string) {
	if s.Redirects == nil {
		s.Redirects = map[string]string{}
	}
	name, fragment, found := strings.Cut(from, "#")
	if from = s.RouteKey(strings.TrimPrefix(name, "/")); found {
		from += "#" + fragment
	}
	s.Redirects[from] = to
}
