// Package tag is the logical structure of a document, as assistive technology reads it.
package tag

import "github.com/mdtype/mdtype/internal/model/unit"

// Role is a standard structure type of PDF 1.7 or 2.0, such as "P" or "FENote".
type Role string

// Type is a tag name and the standard type that it means. Role is the best one that either
// version of PDF has; it is weakened where a standard lacks it or forbids it in that place.
// Name equals Role for a standard tag.
type Type struct {
	Name string
	Role Role
}

// Content numbers the leaves of the tree, from 0. A leaf is whatever the pages draw under its
// number, on one page or several. It may be nothing.
type Content int32

// Element is a node of the structure tree.
type Element struct {
	Type  Type
	Kids  []Kid
	Class Class
	Extra *Extra // nil for most elements
}

// Kid is a child element or, if Element is nil, a leaf.
type Kid struct {
	Element *Element
	Content Content
}

// Class names a set of attributes that many elements share. The empty Class has none.
type Class string

// The classes that carry attributes. Any other name is written as a class with none.
const (
	Justify     Class = "justify" // TextAlign
	Center      Class = "center"
	RaggedRight Class = "raggedright"
	RaggedLeft  Class = "raggedleft"

	Itemize     Class = "itemize" // ListNumbering
	Enumerate   Class = "enumerate"
	Description Class = "description"
	List        Class = "list"

	ColumnHeader Class = "TH-col" // Scope
	RowHeader    Class = "TH-row"
)

// Extra holds what only some elements have.
type Extra struct {
	Alt, ActualText, Lang string
	Expansion             string // of an abbreviation
	MathML                string // a complete <math> element
	Numbering             string // a list's exact ListNumbering, such as "LowerRoman"
	RowSpan, ColSpan      int    // 0 means 1
	Decoration            Decoration
	Rise                  unit.Pt // of a superscript; below 0 for a subscript
	Link                  *Link
	Refs                  []*Element // a contents entry's heading; a note's marks; a mark's note
}

// Decoration is a line that changes what text means, by its name as a TextDecorationType.
type Decoration string

// The decorations.
const (
	Underline   Decoration = "Underline"
	LineThrough Decoration = "LineThrough"
)

// Link is where a Link element leads: to Dest if it is set, else to URI.
type Link struct {
	Dest *Dest
	// URI is absolute, or else the relative path of a sibling PDF, with a destination's name after "#".
	URI         string
	Description string
}

// Dest is a place in the document.
type Dest struct {
	Page    int // from 0
	X, Y    unit.Pt
	Element *Element // what stands there; never nil
}

// Add appends a new child element and returns it.
func (e *Element) Add(t Type) *Element {
	kid := &Element{Type: t}
	e.Kids = append(e.Kids, Kid{Element: kid})
	return kid
}

// AddContent appends a leaf.
func (e *Element) AddContent(c Content) { e.Kids = append(e.Kids, Kid{Content: c}) }
