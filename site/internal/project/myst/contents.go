package myst

import (
	"cmp"
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// readContents takes the order from a _toc.yml, and reports whether the file is one of Jupyter Book's.
func (s *site) readContents(f *generator.Finder, name string) bool {
	toc := f.ReadData(name)
	if toc == nil {
		s.Read = func(f *generator.Finder) generator.Navigation {
			return generator.Navigation{Entries: f.PlainFolder(s.Dir)}
		}
		return true // its fault has been reported
	}
	// The first books had a list here, or a map with "file" for "root".
	root := cmp.Or(toc.Get("root"), toc.Get("file"))
	if root == nil && (len(toc.Items) == 0 || toc.Items[0].Get("file") == nil) {
		return false
	}
	s.NavPos, s.Numbered = toc.Pos, asksForNumbers(toc, 0)
	s.Read = func(f *generator.Finder) generator.Navigation {
		r := s.newReader(f)
		if root == nil {
			return r.finish(asBook(r.items(toc, 0)))
		}
		return r.finish(asBook(append(r.page(s.Dir, root.Text, "", root.Pos), r.children(toc, 0)...)))
	}
	return true
}

func asksForNumbers(n *data.Node, depth int) bool {
	if n == nil || depth > generator.MaxNesting {
		return false
	}
	if numbered := n.Get("numbered"); numbered != nil && !generator.IsFalse(numbered) {
		return true
	}
	for _, key := range [...]string{"defaults", "options", "parts", "subtrees"} {
		for _, inner := range n.Get(key).Each() {
			if asksForNumbers(inner, depth+1) {
				return true
			}
		}
	}
	return false
}

// children returns what lies under an item of either kind of table of contents.
func (r *reader) children(item *data.Node, depth int) (entries []*generator.Entry) {
	for _, key := range [...]string{"parts", "subtrees", "chapters", "sections", "entries", "children"} {
		entries = append(entries, r.items(item.Get(key), depth+1)...)
	}
	if caption := item.Get("options", "caption"); caption != nil {
		return group(caption.Text, caption.Pos, entries)
	}
	return entries
}

func (r *reader) items(list *data.Node, depth int) (entries []*generator.Entry) {
	if depth > generator.MaxNesting {
		return nil
	}
	for _, item := range list.Each() {
		title := cmp.Or(item.Get("title"), item.Get("caption"), item.Get("part")).String()
		file, pattern := item.Get("file"), cmp.Or(item.Get("glob"), item.Get("pattern"))
		var own []*generator.Entry
		switch {
		case file != nil:
			own = r.page(r.Dir, file.Text, title, file.Pos)
		case pattern != nil && path.Ext(pattern.Text) == "":
			own = r.glob(r.Dir, pattern.Text, false)
		case pattern != nil:
			own = r.glob(r.Dir, pattern.Text, true)
		}
		if item.Get("sort").String() == "descending" {
			slices.Reverse(own)
		}
		children := r.children(item, depth)
		switch {
		case generator.IsTrue(item.Get("hidden")):
			r.hide(append(own, children...))
		case file != nil && len(own) == 1:
			own[0].Children = children
			entries = append(entries, own...)
		case file != nil:
			entries = append(entries, children...)
		default:
			entries = append(entries, group(title, item.Pos, append(own, children...))...)
		}
	}
	return entries
}
