package project

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// chapterReader reads the chapters of mdtype.yaml.
type chapterReader struct {
	*finder
	dir     string
	exclude patterns
}

// chapters returns the navigation that a list gives. published is that of the site's own tool.
func (f *finder) chapters(dir string, list *data.Node, published navigation) navigation {
	r := chapterReader{f, dir, patterns{dir: dir}}
	entries := r.list(list, true)
	routes := map[string][]string{}
	all := slices.Concat(published.entries, published.unlisted)
	walk(all, func(e *entry) { routes[e.path] = e.routes })
	var folders []string
	walk(entries, func(e *entry) {
		if e.found && e.path != "" && r.exclude.match(e.path) {
			e.path, e.title = "", nameTitle(e.path)
		}
		if e.path != "" {
			e.routes, folders = routes[e.path], append(folders, path.Dir(e.path))
		}
	})
	nav := navigation{entries, unlisted(all, entries)}
	for _, e := range nav.unlisted {
		e.intended = true
	}
	if len(all) > 0 {
		return nav
	}
	// A new page beside the listed ones is easily forgotten.
	slices.Sort(folders)
	var neighbours []*entry
	for _, folder := range slices.Compact(folders) {
		for _, d := range f.contents(folder) {
			if name := path.Join(folder, d.name); !d.dir {
				neighbours = append(neighbours, &entry{path: name, intended: isAside(name) || isHousekeeping(name) || r.exclude.match(name)})
			}
		}
	}
	nav.unlisted = unlisted(neighbours, entries)
	return nav
}

// isHousekeeping recognises the likes of README.md and CODE_OF_CONDUCT.md by their capitals.
func isHousekeeping(name string) bool {
	name = stem(name)
	return name == strings.ToUpper(name) && name != strings.ToLower(name)
}

func (r *chapterReader) list(list *data.Node, top bool) []*entry {
	var entries []*entry
	var open *entry // a part with no list of its own takes the chapters after it
	afterPart := false
	for _, item := range list.Each() {
		for _, e := range r.item(item) {
			switch {
			case e.part && !top:
				r.report(diag.BadSetting.Errorf(e.pos, "a part cannot be inside a part or a chapter"))
			case e.part:
				entries, open, afterPart = append(entries, e), nil, true
				if len(e.children) == 0 {
					open = e
				}
			case open != nil:
				open.children = append(open.children, e)
			default:
				e.outside = afterPart
				entries = append(entries, e)
			}
		}
	}
	return entries
}

func chapterKeys() []string {
	return []string{"file", "title", "part", "chapters", "numbered", "exclude"}
}

func (r *chapterReader) item(item *data.Node) []*entry {
	switch {
	case item.Kind == data.Scalar:
		return r.pages(item)
	case item.Kind != data.Map || len(item.Fields) == 0:
		r.report(diag.BadSetting.Errorf(item.Pos, "a chapter is a file, a folder, a pattern, or a map such as \"Title: file.md\""))
		return nil
	case slices.ContainsFunc(item.Fields, func(f data.Field) bool { return slices.Contains(chapterKeys(), f.Key) }):
		return r.record(item)
	}
	var entries []*entry
	for _, f := range item.Fields {
		key := &data.Node{Kind: data.Scalar, Pos: f.Pos, Text: f.Key}
		switch {
		case isPage(f.Key):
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
func (r *chapterReader) record(item *data.Node) []*entry {
	for _, f := range item.Fields {
		switch _, isBool := f.Value.Bool(); {
		case !slices.Contains(chapterKeys(), f.Key):
			r.report(diag.BadSetting.Errorf(f.Pos, "a chapter has no key %q", f.Key).WithHint("the nearest is %q", diag.Nearest(f.Key, chapterKeys())))
		case f.Key == "numbered" && !isBool:
			r.report(diag.BadSetting.Errorf(f.Value.Pos, "numbered: expected true or false"))
		case f.Key != "chapters" && f.Key != "exclude" && f.Value.Kind != data.Scalar:
			r.report(diag.BadSetting.Errorf(f.Value.Pos, "%s: expected text", f.Key))
		}
	}
	for _, pattern := range item.Get("exclude").Each() {
		r.exclude.lines = append(r.exclude.lines, slashed(pattern.Text))
	}
	var pages []*entry
	if file := item.Get("file"); file != nil {
		pages = r.pages(file)
	}
	children := r.list(item.Get("chapters"), false)
	if part := item.Get("part"); part != nil {
		pages = []*entry{{title: part.Text, pos: part.Pos, part: true, children: append(pages, children...)}}
	} else {
		pages = r.titled(pages, item.Get("title"), children)
	}
	for _, e := range pages {
		e.unnumbered = isFalse(item.Get("numbered"))
	}
	return pages
}

// titled gives a title and children to one entry, or to a new heading above several.
func (r *chapterReader) titled(pages []*entry, title *data.Node, children []*entry) []*entry {
	if len(pages) != 1 || pages[0].found && pages[0].folder == "" {
		if title == nil {
			return append(pages, children...)
		}
		pages = []*entry{{children: pages}}
	}
	e := pages[0]
	if e.children = append(e.children, children...); title != nil {
		e.title, e.pos = title.Text, title.Pos
	}
	return pages
}

// pages returns the entries for a file, a folder or a pattern.
func (r *chapterReader) pages(v *data.Node) []*entry {
	written := slashed(strings.TrimSpace(v.Text))
	name, isDir := existing(r.files, path.Join(r.dir, written))
	var entries []*entry
	switch {
	case name != "" && !isDir:
		return []*entry{{path: name, pos: v.Pos}}
	case name == r.dir:
		entries = r.plainFolder(name)
	case name != "":
		if e := r.search(name, isAside); e.path != "" || len(e.children) > 0 {
			entries = []*entry{e}
		}
	case hasWildcard(written):
		entries = r.glob(r.dir, written)
	default:
		r.missing(diag.Error, v.Pos, v.Text, path.Join(r.dir, written))
		return nil
	}
	if len(entries) == 0 {
		r.report(diag.MissingPage.Warningf(v.Pos, "%q gives no pages", v.Text))
	}
	return entries
}
