// Package paged is a finished document: what layout makes, and what the PDF writer and the
// preview read.
package paged

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Document has at least one page.
type Document struct {
	Title, Subject, Lang string
	Authors, Keywords    []string
	Words                map[string]string // the author's own generated words
	RTL, TwoSide         bool

	Pages   []Page
	Root    *tag.Element // the Document element
	Leaves  int          // every tag.Content is below this, but not every number is used
	Outline []Bookmark
	Names   []NamedDest // what other files may link to; each name occurs once
	Origins []Origin    // empty unless layout was asked for them
}

// Page is painted in the order of its placements, from its top left corner.
type Page struct {
	Width, Height unit.Pt
	Label         Label
	Placements    []Placement
}

// Placement puts a drawing on a page. An item in slot s is the leaf Base + s.
type Placement struct {
	X, Y  unit.Pt
	Items []draw.Item
	Base  tag.Content
	Use   Use
}

// Use says whether a placement is content or furniture.
type Use uint8

// In anything but Body, every item is an artifact and hotspots are ignored.
const (
	Body Use = iota
	Decoration
	Header
	Footer
	Watermark
)

// Label is a page's number as it is printed.
type Label struct {
	Style  Numbering
	Number int
}

// Numbering is a style of page numbers.
type Numbering uint8

// The styles.
const (
	Arabic Numbering = iota
	Roman
	Cover // labelled with a word, not a number
)

// Bookmark is an entry of the outline.
type Bookmark struct {
	Title string
	Dest  *tag.Dest
	Kids  []Bookmark
}

// NamedDest is a place that has a name.
type NamedDest struct {
	Name string
	Dest *tag.Dest
}
