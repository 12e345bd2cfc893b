package generator

import (
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// LinkRules say how a tool reads the addresses of links and images. The zero value is a browser
// that also knows the pages by the names of their files.
type LinkRules struct {
	// Verbatim is a prefix that keeps the tool from changing an address. It is dropped.
	Verbatim string
	// Rewrite spells a link that has a form of the tool's own as an ordinary one. It may be nil.
	Rewrite func(dest string) string
	Aliases []Alias
	Rooted  Rooting
	// Language is the folder of the address, such as "/en/", in which the site publishes its pages.
	// Their routes start after it. It is empty if there is none.
	Language string
	// Widen adds the tool's own readings of a relative link to the usual ones, or replaces them.
	Widen func(Link, Candidates) Candidates
	// Fold is what the tool does to a route when it publishes it, such as lower its case.
	Fold func(route string) string
	// Locate returns the file that a link or an image means, or "". It is asked first. That was
	// written in the file from, which is the page or is included by it.
	Locate func(written, from, page string) string
	// Label returns the ID, on whichever page, that a link of a name alone may mean. It may be nil.
	Label func(name string) string
	// FindAnchor returns which of a page's IDs a fragment means that is none of them, or "".
	FindAnchor func(fragment string, ids []string) string

	FilesFirst   bool // a link with no extension means a file before it means a route
	ByName       bool // a name alone finds the one page that has it, in any folder
	Mentions     bool // a link whose title is doc.Mention shows the title of its target
	RenamesFiles bool // files among the pages are published under names that cannot be foretold
	Resources    bool // an image may be named by a part of the name of a file beside its page
	FromIncluded bool // an image in an included file starts there, before it starts at the page

	ImageTops []string // further folders at which a rooted image may start
}

// Alias is a prefix of addresses that stands for a folder.
type Alias struct{ Prefix, Dir string }

// Unalias returns the file that an address names, if it starts with an alias.
func (r *LinkRules) Unalias(address string) (name string, ok bool) {
	for _, a := range r.Aliases {
		if rest, ok := strings.CutPrefix(address, a.Prefix); ok {
			return path.Join(a.Dir, rest), true
		}
	}
	return "", false
}

// Located asks Locate, if there is one, about what is written at a place in a page or in a file
// that the page includes.
func (r *LinkRules) Located(written string, at diag.Pos, page string) string {
	if r.Locate == nil {
		return ""
	}
	if at.File != nil && at.File.Path != "" {
		return r.Locate(written, at.File.Path, page)
	}
	return r.Locate(written, page, page)
}

// Rooting says where an address that starts with a slash starts.
type Rooting uint8

// The places.
const (
	AtHost     Rooting = iota // the site is at the top of its host, unless it has a Base
	AtSomeHost                // as AtHost, but with no Base the site may be anywhere on its host
	AtSite                    // the tool puts Base before it
)

// Link is a relative link, and the page that it is on.
type Link struct {
	Path      string // decoded, with no query or fragment
	PagePath  string
	PageRoute string // empty if the page is not published
}

// NeedsRoute reports whether the link is left to the browser, which starts at the page's address.
func (l Link) NeedsRoute() bool { return l.PageRoute != "" && !paths.IsPage(l.Path) }

// FromFolder returns the route that a browser reaches from a page that is published as a folder.
func (l Link) FromFolder() string { return path.Join(l.PageRoute, l.Path) }

// FromFile is like FromFolder, for a page that is published as a file.
func (l Link) FromFile() string { return path.Join(path.Dir(l.PageRoute), l.Path) }

// Candidates are the paths and the routes that a link may mean, the likeliest first.
type Candidates struct{ Files, Routes []string }
