package pdftest

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

// Target is where something leads: a place in the file, a URI, or "FILE#NAME" for another PDF.
type Target struct {
	URI     string
	Page    int      // -1 with a URI
	X, Y    float64  // from the top left corner
	Element *Element // only under PDF/UA-2
}

// Link is one link annotation.
type Link struct {
	Page                     int
	Left, Top, Right, Bottom float64
	Text                     string // of its Link element
	Description              string
	To                       Target
}

// Links returns the link annotations, page by page.
func (f *File) Links() []Link {
	var links []Link
	p := f.pdf
	for i, page := range f.pages {
		for _, o := range p.List(page.Dict["Annots"]) {
			dict := p.Dict(o)
			r := append(p.List(dict["Rect"]), nil, nil, nil, nil)
			link := Link{
				Page: i, Left: p.Number(r[0]), Top: page.height - p.Number(r[3]), Right: p.Number(r[2]), Bottom: page.height - p.Number(r[1]),
				Description: f.text(dict["Contents"]), To: f.target(dict),
			}
			if ref, _ := o.(parse.Ref); f.owners[ref] != nil {
				link.Text = f.owners[ref].Text()
			}
			links = append(links, link)
		}
	}
	return links
}

// target reads where an annotation or a bookmark leads.
func (f *File) target(dict parse.Dict) Target {
	p := f.pdf
	switch action := p.Dict(dict["A"]); p.Name(action["S"]) {
	case "URI":
		return Target{URI: f.text(action["URI"]), Page: -1}
	case "GoToR":
		uri := f.text(p.Get(action, "F", "UF"))
		if name := f.text(action["D"]); name != "" {
			uri += "#" + name
		}
		return Target{URI: uri, Page: -1}
	case "GoTo":
		return f.destination(action)
	}
	return f.destination(dict["Dest"])
}

func (f *File) destination(o parse.Object) Target {
	p, t := f.pdf, Target{Page: -1}
	if dict := p.Dict(o); dict != nil {
		ref, _ := append(p.List(dict["SD"]), nil)[0].(parse.Ref)
		o, t.Element = dict["D"], f.byRef[ref]
	}
	if dest := p.List(o); len(dest) >= 4 {
		ref, _ := dest[0].(parse.Ref)
		if page, ok := f.pageOf[ref]; ok {
			t.Page, t.X, t.Y = page, p.Number(dest[2]), f.pages[page].height-p.Number(dest[3])
		}
	}
	return t
}

// Bookmark is an entry of the outline.
type Bookmark struct {
	Title string
	Depth int // from 0
	To    Target
}

// Outline returns the bookmarks in order.
func (f *File) Outline() []Bookmark { return f.bookmarks(nil, f.catalog["Outlines"], 0) }

func (f *File) bookmarks(list []Bookmark, parent parse.Object, depth int) []Bookmark {
	var previous parse.Object
	for o := f.pdf.Dict(parent)["First"]; o != nil; previous, o = o, f.pdf.Dict(o)["Next"] {
		dict := f.pdf.Dict(o)
		if dict["Parent"] != parent || dict["Prev"] != previous {
			f.fault("the outline's links disagree")
			return list
		}
		list = f.bookmarks(append(list, Bookmark{f.text(dict["Title"]), depth, f.target(dict)}), o, depth+1)
	}
	if f.pdf.Dict(parent)["Last"] != previous {
		f.fault("the outline's links disagree")
	}
	return list
}

// Names returns the named destinations.
func (f *File) Names() map[string]Target {
	names, last := map[string]Target{}, ""
	for pairs := f.pdf.List(f.pdf.Get(f.catalog, "Names", "Dests", "Names")); len(pairs) >= 2; pairs = pairs[2:] {
		name := f.text(pairs[0])
		if name < last {
			f.fault("named destinations are out of order")
		}
		names[name], last = f.destination(pairs[1]), name
	}
	return names
}

// numberTree reads one that has no branches.
func (f *File) numberTree(o parse.Object) map[int]parse.Object {
	tree := map[int]parse.Object{}
	for pairs := f.pdf.List(f.pdf.Get(o, "Nums")); len(pairs) >= 2; pairs = pairs[2:] {
		tree[f.pdf.Int(pairs[0])] = pairs[1]
	}
	return tree
}

// PageLabels returns each page's number as a viewer shows it.
func (f *File) PageLabels() []string {
	ranges := f.numberTree(f.catalog["PageLabels"])
	var labels []string
	var style parse.Dict
	for i, number := 0, 0; i < f.Pages; i, number = i+1, number+1 {
		if ranges[i] != nil {
			style = f.pdf.Dict(ranges[i])
			number = max(f.pdf.Int(style["St"]), 1)
		}
		label := f.text(style["P"])
		switch f.pdf.Name(style["S"]) {
		case "D":
			label += strconv.Itoa(number)
		case "r":
			label += roman(number)
		}
		labels = append(labels, label)
	}
	return labels
}

func roman(n int) string {
	var out strings.Builder
	numerals := strings.Fields("m cm d cd c xc l xl x ix v iv i")
	for i, value := range [...]int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1} {
		out.WriteString(strings.Repeat(numerals[i], n/value))
		n %= value
	}
	return out.String()
}
