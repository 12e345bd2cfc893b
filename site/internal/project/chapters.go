package project

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// chapterReader reads the chapters of mdtype.yaml.
type chapterReader struct {
	*generator.Finder
	dir     string
	exclude paths.Patterns
}

// chapters returns the navigation that a list gives. published is that of the site's own tool.
func (f *finder) chapters(dir string, list *data.Node, published generator.Navigation) generator.Navigation {
	r := chapterReader{f.Finder, dir, paths.Patterns{Dir: dir}}
	entries := r.list(list, true)
	routes := map[string][]string{}
	all := slices.Concat(published.Entries, published.Unlisted)
	generator.Walk(all, func(e *generator.Entry) { routes[e.Path] = e.Routes })
	var folders []string
	generator.Walk(entries, func(e *generator.Entry) {
		if e.Found && e.Path != "" && r.exclude.Match(e.Path) {
			e.Path, e.Title = "", paths.Title(e.Path)
		}
		if e.Path != "" {
			e.Routes, folders = routes[e.Path], append(folders, path.Dir(e.Path))
		}
	})
	nav := generator.Navigation{Entries: entries, Unlisted: generator.Unlisted(all, entries), Plugins: published.Plugins}
	for _, e := range nav.Unlisted {
		e.Intended = true
	}
	if len(all) > 0 {
		return nav
	}
	// A new page beside the listed ones is easily forgotten.
	slices.Sort(folders)
	var neighbours []*generator.Entry
	for _, folder := range slices.Compact(folders) {
		for _, d := range f.Contents(folder) {
			if name := path.Join(folder, d.Name); !d.IsDir {
				intended := paths.IsAside(name) || isHousekeeping(name) || r.exclude.Match(name)
				neighbours = append(neighbours, &generator.Entry{Path: name, Intended: intended})
			}
		}
	}
	nav.Unlisted = generator.Unlisted(neighbours, entries)
	return nav
}

// isHousekeeping recognises the likes of README.md and CODE_OF_CONDUCT.md by their capitals.
func isHousekeeping(name string) bool {
	name = paths.Stem(name)
	return name == strings.ToUpper(name) && name != strings.ToLower(name)
}

func (r *chapterReader) list(list *data.Node, top bool) []*generator.Entry {
	var entries []*generator.Entry
	var open *generator.Entry // a part with no list of its own takes the chapters after it
	afterPart := false
	for _, item := range list.Each() {
		for _, e := range r.item(item) {
			switch {
			case e.Part && !top:
				r.Report(diag.BadSetting.Errorf(e.Pos, "a part cannot be inside a part or a chapter"))
			case e.Part:
				entries, open, afterPart = append(entries, e), nil, true
				if len(e.Children) == 0 {
					open = e
				}
			case open != nil:
				open.Children = append(open.Children, e)
			default:
				e.Outside = afterPart
				entries = append(entries, e)
			}
		}
	}
	return entries
}

func chapterKeys() []string {
	return []string{"file", "title", "part", "chapters", "numbered", "exclude"}
}

func (r *chapterReader) item(item *data.Node) []*generator.Entry {
	switch {
	case item.Kind == data.Scalar:
		return r.pages(item)
	case item.Kind != data.Map || len(item.Fields) == 0:
		r.Report(diag.BadSetting.Errorf(item.Pos, "a chapter is a file, a folder, a pattern, or a map such as \"Title: file.md\""))
		return nil
	case slices.ContainsFunc(item.Fields, func(f data.Field) bool { return slices.Contains(chapterKeys(), f.Key) }):
		return r.record(item)
	}
	var entries []*generator.Entry
	for _, f := range item.Fields {
		key := &data.Node{Kind: data.Scalar, Pos: f.Pos, Text: f.Key}
		switch {
		case paths.IsPage(f.Key):
			entries = append(entries, r.titled(r.pages(key), nil, r.list(f.Value, false))...)
		case f.Value.Kind == data.Scalar:
			entries = append(entries, r.titled(r.pages(f.Value), key, nil)...)
		default:
			entries = append(entries, r.titled(nil, key, r.list(f.Value, false))...)
		}
	}
	return entries
}

// record reads the long form of a chapter.
func (r *chapterReader) record(item *data.Node) []*generator.Entry {
	for _, f := range item.Fields {
		switch _, isBool := f.Value.Bool(); {
		case !slices.Contains(chapterKeys(), f.Key):
			r.Report(diag.BadSetting.Errorf(f.Pos, "a chapter has no key %q", f.Key).
				WithHint("the nearest is %q", diag.Nearest(f.Key, chapterKeys())))
		case f.Key == "numbered" && !isBool:
			r.Report(diag.BadSetting.Errorf(f.Value.Pos, "numbered: expected true or false"))
		case f.Key != "chapters" && f.Key != "exclude" && f.Value.Kind != data.Scalar:
			r.Report(diag.BadSetting.Errorf(f.Value.Pos, "%s: expected text", f.Key))
		}
	}
	for _, pattern := range item.Get("exclude").Each() {
		r.exclude.Lines = append(r.exclude.Lines, paths.Slashed(pattern.Text))
	}
	var pages []*generator.Entry
	if file := item.Get("file"); file != nil {
		pages = r.pages(file)
	}
	children := r.list(item.Get("chapters"), false)
	if part := item.Get("part"); part != nil {
		pages = []*generator.Entry{{Title: part.Text, Pos: part.Pos, Part: true, Children: append(pages, children...)}}
	} else {
		pages = r.titled(pages, item.Get("title"), children)
	}
	for _, e := range pages {
		e.Unnumbered = generator.IsFalse(item.Get("numbered"))
	}
	return pages
}

// titled gives a title and children to one entry, or to a new heading above several.
func (r *chapterReader) titled(pages []*generator.Entry, title *data.Node, children []*generator.Entry) []*generator.Entry {
	if len(pages) != 1 || pages[0].Found && pages[0].Folder == "" {
		if title == nil {
			return append(pages, children...)
		}
		pages = []*generator.Entry{{Children: pages}}
	}
	e := pages[0]
	if e.Children = append(e.Children, children...); title != nil {
		e.Title, e.Pos = title.Text, title.Pos
	}
	return pages
}

// pages returns the entries for a file, a folder or a pattern.
func (r *chapterReader) pages(v *data.Node) []*generator.Entry {
	written := paths.Slashed(strings.TrimSpace(v.Text))
	name, isDir := generator.Existing(r.Files, path.Join(r.dir, written))
	var entries []*generator.Entry
	switch {
	case name != "" && !isDir:
		return []*generator.Entry{{Path: name, Pos: v.Pos}}
	case name == r.dir:
		entries = r.PlainFolder(name)
	case name != "":
		if e := r.Search(name, paths.IsAside); e.Path != "" || len(e.Children) > 0 {
			entries = []*generator.Entry{e}
		}
	case paths.HasWildcard(written):
		entries = r.Glob(r.dir, written)
	default:
		r.Missing(diag.Error, v.Pos, v.Text, path.Join(r.dir, written))
		return nil
	}
	if len(entries) == 0 {
		r.Report(diag.MissingPage.Warningf(v.Pos, "%q gives no pages", v.Text))
	}
	return entries
}
