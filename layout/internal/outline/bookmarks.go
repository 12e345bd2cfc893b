package outline

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
)

// extra is a bookmark that stands for no heading, and so is in no table of contents.
type extra struct {
	Entry
	after int // how many headings come before it
}

// Bookmarked runs set, which sets an environment. If that asks for a bookmark, it gets one below the
// last heading, or below the environment around it that has one.
func (o *Outline) Bookmarked(env *doc.Env, set func()) {
	if env.Bookmark == "" || env.ID == "" {
		set()
		return
	}
	o.nesting++
	e := Entry{Title: env.Bookmark, Dest: &o.c.Refs.Anchor(o.c.Refs.Source, env.ID).Dest}
	e.depth = DeepestLevel + 1 + o.nesting
	o.c.Journal.Do(func() { o.extras = append(o.extras, extra{e, len(o.entries)}) })
	set()
	o.nesting--
}

// Bookmarks returns the entries as a tree.
func (o *Outline) Bookmarks() []paged.Bookmark {
	entries := o.entries
	if len(o.extras) > 0 {
		entries = make([]Entry, 0, len(o.entries)+len(o.extras))
		done := 0
		for _, x := range o.extras {
			entries = append(append(entries, o.entries[done:x.after]...), x.Entry)
			done = x.after
		}
		entries = append(entries, o.entries[done:]...)
	}
	marks, _ := bookmarks(entries, -1)
	return marks
}

// bookmarks nests the entries that are deeper than a depth, and returns those that are left.
func bookmarks(entries []Entry, depth int) (marks []paged.Bookmark, rest []Entry) {
	for rest = entries; len(rest) > 0 && rest[0].depth > depth; {
		e := rest[0]
		mark := paged.Bookmark{Title: strings.TrimSpace(e.Number + " " + e.Title), Dest: e.Dest}
		mark.Kids, rest = bookmarks(rest[1:], e.depth)
		if mark.Title != "" {
			marks = append(marks, mark)
		} else {
			marks = append(marks, mark.Kids...)
		}
	}
	return marks, rest
}
