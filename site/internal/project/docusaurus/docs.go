package docusaurus

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

type reader struct {
	*generator.Finder
	docSet
	top              string // the route of the docs
	ids              map[string]*generator.Entry
	folders          map[string]*generator.Entry // by path from content
	include, exclude paths.Patterns
	hidden           []*generator.Entry // marked as unlisted
}

// positioned is an entry with its place in a generated sidebar.
type positioned struct {
	*generator.Entry
	position float64
}

func position(given *data.Node, name string) float64 {
	number, _ := paths.CutNumber(name)
	if n, err := strconv.ParseFloat(cmp.Or(given.String(), number), 64); err == nil {
		return n
	}
	return math.Inf(1)
}

func categoryFile(f *generator.Finder, dir string) string {
	return f.FirstFile(dir, "_category_.json", "_category_.yml", "_category_.yaml")
}

// category reads a folder as Docusaurus generates a sidebar. id is its path with no number prefixes.
// The entry for the folder has all its pages as children, its own too.
func (r *reader) category(dir, id string) *generator.Entry {
	var items []positioned
	for _, d := range r.Contents(dir) {
		name := path.Join(dir, d.Name)
		switch {
		case strings.HasPrefix(d.Name, "_") || d.Name == "node_modules":
		case d.IsDir:
			items = append(items, r.subcategory(name, id))
		case r.exclude.Match(name) || r.include.Lines != nil && !r.include.Match(name):
		default:
			if item := r.doc(name, id); item.Entry != nil {
				items = append(items, item)
			}
		}
	}
	slices.SortStableFunc(items, func(a, b positioned) int { return cmp.Compare(a.position, b.position) })
	e := &generator.Entry{Folder: dir, Found: true}
	for _, item := range items {
		e.Children = append(e.Children, item.Entry)
	}
	rel, _ := paths.Within(r.content, dir)
	r.folders[rel] = e
	return e
}

func (r *reader) subcategory(dir, parentID string) positioned {
	_, bare := paths.CutNumber(path.Base(dir))
	id := path.Join(parentID, bare)
	var meta *data.Node
	if name := categoryFile(r.Finder, dir); name != "" {
		meta = r.ReadData(name)
	}
	e := *r.category(dir, id)
	link, place := meta.Get("link"), meta.Get("position")
	own := cmp.Or(r.ids[path.Join(id, link.Get("id").String())], r.ids[link.Get("id").String()])
	i := slices.IndexFunc(e.Children, func(c *generator.Entry) bool {
		return c.Folder == "" && (c == own || link == nil && standsForFolder(c.Path))
	})
	if i >= 0 {
		own, e.Children = e.Children[i], slices.Delete(slices.Clone(e.Children), i, i+1)
		e.Path, e.Routes, e.Title = own.Path, own.Routes, own.Title
		place = cmp.Or(place, r.FrontMatter(own.Path, dialect.Docusaurus).Get("sidebar_position"))
	}
	if label := meta.Get("label"); label != nil {
		e.Title, e.Pos = label.Text, label.Pos
	} else if i < 0 {
		e.Title = paths.Humanize(bare)
	}
	r.generatedIndex(&e, link)
	return positioned{&e, position(place, path.Base(dir))}
}

// generatedIndex lets links to the page that Docusaurus makes for a category lead to its heading.
func (r *reader) generatedIndex(e *generator.Entry, link *data.Node) {
	if link.Get("type").String() == "generated-index" {
		e.Description = link.Get("description").String()
		e.Routes = []string{path.Join(r.top, cmp.Or(link.Get("slug").String(), "category/"+paths.Slugify(e.Title)))}
	}
}

func standsForFolder(name string) bool {
	return paths.IsIndexStem(paths.Stem(name)) || strings.EqualFold(paths.Stem(name), path.Base(path.Dir(name)))
}

// doc reads a page. A draft or an unlisted one gives no entry.
func (r *reader) doc(name, dirID string) positioned {
	front := r.FrontMatter(name, dialect.Docusaurus)
	_, base := paths.CutNumber(paths.Stem(name))
	if generator.IsFalse(front.Get("parse_number_prefixes")) {
		base = paths.Stem(name)
	}
	id := path.Join(dirID, cmp.Or(front.Get("id").String(), base))
	route := id
	switch slug := front.Get("slug").String(); {
	case strings.HasPrefix(slug, "/"):
		route = slug
	case slug != "":
		route = path.Join(dirID, slug)
	case standsForFolder(name):
		route = dirID
	}
	e := &generator.Entry{Path: name, Found: true, Title: front.Get("sidebar_label").String()}
	e.Routes = []string{path.Join(r.top, route)}
	if r.ids[id] = nil; generator.IsTrue(front.Get("unlisted")) {
		e.Intended, r.hidden = true, append(r.hidden, e)
	}
	if e.Intended || generator.IsTrue(front.Get("draft")) || r.Forwards(r.site, name, e.Routes[0]) {
		return positioned{}
	}
	r.ids[id] = e
	return positioned{e, position(front.Get("sidebar_position"), paths.Stem(name))}
}
