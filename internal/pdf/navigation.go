package pdf

import (
	"cmp"
	"math"
	"net/url"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/pdf/content"
	"github.com/mdtype/mdtype/internal/pdf/structure"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// annotation is one clickable area of a link.
type annotation struct {
	page   int
	node   int32
	area   content.Rect
	object int
}

// touching is the widest gap, in points, between two areas of a link that become one.
const touching = 0.5

// attachHotspots turns the hotspots of a page into annotations.
func (t *tags) attachHotspots(page int, base tag.Content, hotspots []content.Hotspot) {
	for _, h := range hotspots {
		node := t.LinkAround(base + h.Leaf)
		if node == structure.None {
			continue
		}
		if n := len(t.annotations); n > t.pageAnnotations[page] {
			last := &t.annotations[n-1]
			isLevel := h.Bottom < last.area.Top && h.Top > last.area.Bottom
			if last.node == node && isLevel && math.Abs(h.Left-last.area.Right) < touching {
				last.area = last.area.Union(h.Rect)
				continue
			}
		}
		t.linkAnnotations[node] = append(t.linkAnnotations[node], len(t.annotations))
		t.annotations = append(t.annotations, annotation{page: page, node: node, area: h.Rect})
	}
	t.pageAnnotations[page+1] = len(t.annotations)
}

// shareAnnotations gives each to the chapter of its link.
func (t *tags) shareAnnotations() {
	for i := range t.annotations {
		a := &t.annotations[i]
		c := &t.chapters[sort.Search(len(t.chapters), func(c int) bool { return t.chapters[c].end > a.node })]
		c.annotations = append(c.annotations, a)
	}
}

func (f *file) writeAnnotation(out *syntax.Buffer, a *annotation) {
	extra := f.tags.Nodes[a.node].Extra()
	link := extra.Link
	out.Raw("<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/StructParent").Int(a.object)
	writeRect(out.Raw("/Rect"), a.area)
	// PDF/UA-2 wants Contents and Alt to agree.
	description := cmp.Or(extra.Alt, strings.TrimSpace(link.Description), link.URI)
	if description == "" && link.Dest != nil {
		word := lang.For(f.doc.Lang).Renamed(f.doc.Words).Word("page")
		description = word + " " + strconv.Itoa(f.doc.Pages[f.pageOf(link.Dest)].Label.Number)
	}
	f.text(out.Raw("/Contents"), cmp.Or(description, "#"))
	switch {
	case link.Dest != nil:
		f.writeJump(out, link.Dest)
	case hasScheme(link.URI):
		out.Raw("/A<</S/URI/URI").String(asciiURI(link.URI)).Raw(">>")
	case link.URI != "":
		f.writeRemoteJump(out, link.URI)
	}
	out.Raw(">>")
}

func hasScheme(uri string) bool {
	scheme, _, found := strings.Cut(uri, ":")
	u, err := url.Parse(scheme + ":")
	return found && err == nil && u.Scheme != "" || strings.HasPrefix(uri, "//")
}

// asciiURI percent-encodes what a URI action cannot hold.
func asciiURI(uri string) string {
	var out syntax.Buffer
	for _, c := range []byte(uri) {
		if c <= ' ' || c > '~' {
			out.Raw("%").Hex(c)
		} else {
			out.Bytes = append(out.Bytes, c)
		}
	}
	return string(out.Bytes)
}

func (f *file) writeRemoteJump(out *syntax.Buffer, uri string) {
	path, name, _ := strings.Cut(uri, "#")
	if before, after, ok := strings.Cut(uri, ".pdf#"); ok { // the path may hold a # too
		path, name = before+".pdf", after
	} else if strings.HasSuffix(uri, ".pdf") {
		path, name = uri, ""
	}
	f.text(out.Raw("/A<</S/GoToR/F<</Type/Filespec/F").String(path).Raw("/UF"), path).Raw(">>/D")
	if name == "" {
		out.Raw("[0/Fit]>>")
	} else {
		out.String(name).Raw(">>")
	}
}

// writeJump writes the entry that makes an annotation or a bookmark lead to d.
func (f *file) writeJump(out *syntax.Buffer, d *tag.Dest) {
	if f.Standard.pdf20 {
		f.writeDests(out.Raw("/A<</S/GoTo"), d).Raw(">>")
	} else {
		f.writeDest(out.Raw("/Dest"), f.page(f.pageOf(d)), d)
	}
}

// writeDests writes both the page destination and the structure destination.
func (f *file) writeDests(out *syntax.Buffer, d *tag.Dest) *syntax.Buffer {
	f.writeDest(out.Raw("/D"), f.page(f.pageOf(d)), d)
	return f.writeDest(out.Raw("/SD"), f.element(f.tags.targets.Node(d.Element)), d)
}

func (f *file) writeDest(out *syntax.Buffer, object int, d *tag.Dest) *syntax.Buffer {
	top := f.doc.Pages[f.pageOf(d)].Height - d.Y
	return out.Raw("[").Ref(object).Raw("/XYZ").Real(float64(d.X), 1).Real(float64(top), 1).Op("null]")
}

func (f *file) pageOf(d *tag.Dest) int { return max(0, min(d.Page, len(f.doc.Pages)-1)) }

func (f *file) writeNamedDests(out *syntax.Buffer) {
	if len(f.doc.Names) == 0 {
		return
	}
	names := slices.Clone(f.doc.Names)
	slices.SortStableFunc(names, func(a, b paged.NamedDest) int { return strings.Compare(a.Name, b.Name) })
	out.Raw("/Dests<</Names[")
	for _, n := range names {
		if out.String(n.Name); f.Standard.pdf20 {
			f.writeDests(out.Raw("<<"), n.Dest).Raw(">>")
		} else {
			f.writeDest(out, f.page(f.pageOf(n.Dest)), n.Dest)
		}
	}
	out.Raw("]>>")
}

// bookmark is an entry of the outline with its neighbours. Index 0 is the root, and as a
// neighbour other than the parent means none.
type bookmark struct {
	*paged.Bookmark
	parent, previous, next, first, last int
}

func flattenOutline(outline []paged.Bookmark) []bookmark {
	list := []bookmark{{Bookmark: &paged.Bookmark{Kids: outline}}}
	var addKids func(parent int)
	addKids = func(parent int) {
		kids := list[parent].Kids
		for i := range kids {
			self, previous := len(list), list[parent].last
			list = append(list, bookmark{Bookmark: &kids[i], parent: parent, previous: previous})
			if previous == 0 {
				list[parent].first = self
			} else {
				list[previous].next = self
			}
			list[parent].last = self
			addKids(self)
		}
	}
	addKids(0)
	return list
}

// writeBookmark writes an entry closed, unless it is the only one at the top.
func (f *file) writeBookmark(out *syntax.Buffer, list []bookmark, i int) {
	b := list[i]
	neighbour := func(key string, j int) {
		if j != 0 {
			out.Raw(key).Ref(f.numbers.bookmarks + j - 1)
		}
	}
	sole := len(list[0].Kids) == 1
	count := len(b.Kids)
	if i == 0 {
		out.Raw("<</Type/Outlines")
		if sole {
			count += len(b.Kids[0].Kids)
		}
	} else {
		f.text(out.Raw("<</Title"), b.Title)
		if b.Dest != nil {
			f.writeJump(out, b.Dest)
		}
		if b.parent == 0 {
			out.Raw("/Parent").Ref(outlineObject)
		}
		if i > 1 || !sole {
			count = -count
		}
	}
	neighbour("/Parent", b.parent)
	neighbour("/Prev", b.previous)
	neighbour("/Next", b.next)
	neighbour("/First", b.first)
	neighbour("/Last", b.last)
	if count != 0 {
		out.Raw("/Count").Int(count)
	}
	out.Raw(">>")
}

// destinations returns the elements that bookmarks and names lead to.
func destinations(d *paged.Document) []*tag.Element {
	var elements []*tag.Element
	for _, b := range flattenOutline(d.Outline) {
		if b.Dest != nil {
			elements = append(elements, b.Dest.Element)
		}
	}
	for _, n := range d.Names {
		elements = append(elements, n.Dest.Element)
	}
	return elements
}
