// Package doc is the document tree that convert builds and layout reads. Nodes never change once
// a page is converted, so watch mode keeps them between builds; whatever depends on other files is
// in Document, beside the tree.
package doc

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
)

// Document is everything that goes into one PDF.
type Document struct {
	Sources []Source
	// Title is for the metadata and running heads when the settings give none.
	Title string
	// Abstract is the setting of that name, read as Markdown.
	Abstract []Block
	// Phrases holds the texts of the title block that have markup, by how they were written.
	Phrases map[string][]Inline
	// Definitions are the settings glossary and abbreviations, read as Markdown.
	Definitions []*Definition
	// Targets says where each link leads. A link that is absent is set as plain text.
	Targets map[*Link]Target
	// Pictures holds the images that could be loaded. One that is absent gets a placeholder.
	Pictures map[*Image]*draw.Picture
	// Remote holds the address of each image that was not fetched; its alt text links there.
	Remote map[*Image]string
	// Diagrams holds the drawings that replace code blocks.
	Diagrams map[*Code]*draw.Picture
	// Citations holds what is set for each citation. One that is absent is set as it was written.
	Citations map[*Citation][]Inline
	// Reworded holds the text beside a citation, where the mark has taken a space or punctuation from it.
	Reworded map[*Text]string
	// Bibliographies holds the list of works for the one place that gets it.
	Bibliographies map[*Bibliography]*Env

	Cover *draw.Picture
	Logo  *Logo
	// Furniture is for the running heads and the layers of the pages.
	Furniture Furniture
	// NameAnchors makes every ID a named destination, for links from other PDFs.
	NameAnchors bool
}

// IsSite reports whether the sources are pages in a navigation.
func (d *Document) IsSite() bool { return len(d.Sources) > 1 && d.Sources[0].Top > 0 }

// Logo is the picture above the title.
type Logo struct {
	*draw.Picture
	Pale bool // it was drawn for a dark background
}

// Source is one page of a site, or a lone file. IDs are scoped to it.
type Source struct {
	Blocks []Block
	// The first heading of a source with Top above 0 is its title, at level Top. Any other heading's
	// level is its own plus Shift, but at least Top+1.
	Shift, Top int
	Several    bool // it may have more headings at level Top, as the only page of a book may
	Part       bool // its first heading opens a part, above level 1
	Outside    bool // it follows the parts and belongs to none
	Unnumbered bool
	Lang       string // empty for the document's
}

// Target is a place in this document or, if URI is set, outside it.
type Target struct {
	URI    string
	Source int    // index in Document.Sources
	ID     string // empty for the source's start
	Style  string // the theme's style for the link, if not "link"
}

// Node is what all nodes have.
type Node struct{ Pos diag.Pos }

// Position returns where the node starts.
func (n *Node) Position() diag.Pos { return n.Pos }

// Attrs are the attributes that an author gave, less those that convert has turned into fields.
type Attrs struct {
	ID   string
	Keys []Key // checked by layout against the keys of the templates
}

// Key is one key=value.
type Key struct {
	Name, Value string
	Pos         diag.Pos
}
