package generator

import (
	"path"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Entry is a line of a site's navigation.
type Entry struct {
	Path     string // empty for a heading with no page
	Title    string // as the navigation gives it, perhaps with Markdown in it
	Pos      diag.Pos
	Folder   string // the folder that it stands for, if any
	Children []*Entry
	// Unread is the file of a page that is not Markdown, and so has no Path. Unless it has children,
	// nothing is printed for it.
	Unread string
	// Description is the text of a heading with no page.
	Description string

	// Routes are where it is published, the main one first. None means the usual one for its path.
	Routes []string

	Part       bool // its children are chapters
	Outside    bool // it follows the parts
	Unnumbered bool
	// StartsAppendices says that it and all later chapters are lettered.
	StartsAppendices bool

	Named    bool // Title is the page's own, as one in its front matter is
	Found    bool // by searching a folder, so that it gives way to a line that names the page
	Intended bool // an unlisted page that the site says is unlisted on purpose
}

// Navigation is what a site publishes.
type Navigation struct {
	Entries []*Entry
	// Messages are reported only if the whole site is built.
	Messages []diag.Message
	// Plugins are like those of the Site, but lie among the pages.
	Plugins []Plugin
	// LabelMaker names what may define labels that are on no page that is read.
	LabelMaker string
	Unlisted   []*Entry // pages that are published but not in entries
}

// MaxNesting bounds the depth of folders and of navigation lists.
const MaxNesting = 32

// Walk visits each entry before its children.
func Walk(entries []*Entry, visit func(*Entry)) {
	for _, e := range entries {
		visit(e)
		Walk(e.Children, visit)
	}
}

// Unlisted returns the pages among all that are not among listed.
func Unlisted(all, listed []*Entry) []*Entry {
	seen := map[string]bool{"": true}
	Walk(listed, func(e *Entry) { seen[e.Path] = true })
	var rest []*Entry
	Walk(all, func(e *Entry) {
		if !seen[e.Path] {
			c := *e
			seen[c.Path], c.Children = true, nil
			rest = append(rest, &c)
		}
	})
	return rest
}

// Without returns entries less those that are unwanted, and less the headings that are then left empty.
func Without(entries []*Entry, isUnwanted func(*Entry) bool) []*Entry {
	var kept []*Entry
	for _, e := range entries {
		c := *e
		if c.Children = Without(e.Children, isUnwanted); !isUnwanted(e) && (c.Path != "" || len(c.Children) > 0) {
			kept = append(kept, &c)
		}
	}
	return kept
}

// Only returns the pages that are wanted, under the entries above them as mere headings.
func Only(entries []*Entry, isWanted func(*Entry) bool) []*Entry {
	var kept []*Entry
	for _, e := range entries {
		c := *e
		if e.Path == "" || !isWanted(e) {
			c.Path, c.Routes = "", nil
		}
		if c.Children = Only(e.Children, isWanted); c.Path != "" || c.Children != nil {
			kept = append(kept, &c)
		}
	}
	return kept
}

// Spread puts a folder's own page before the others, at their level.
func Spread(folder *Entry) []*Entry {
	if folder.Path == "" {
		return folder.Children
	}
	index := *folder
	index.Children = nil
	return append([]*Entry{&index}, folder.Children...)
}

// Unread returns the warning for pages that are written in something other than Markdown.
func Unread(at diag.Pos, name string) diag.Message {
	return diag.UnreadPage.Warningf(at, "pages written as %s files are not read, so they are not in the PDF", path.Ext(name)).
		WithHint("to print one, write it in Markdown")
}

// Start returns the position of a file's start.
func (f *Finder) Start(name string) diag.Pos {
	file, _ := f.Files.Text(name)
	return diag.Pos{File: file}
}
