// Package input keeps the place in the text that is being read.
package input

import (
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// nestingCost is how many frames a source within a source counts as. Each is parsed anew, so few
// may nest.
const nestingCost = 8

// Source is a text to be read: the page, a partial, or Markdown in a fence or an attribute.
type Source struct {
	include.Text
	*syntax.Closers
}

// Cursor is the source that is being read, and how far. Every offset in convert is in that source.
type Cursor struct {
	Source
	// LeafEnd is where the Markdown paragraph under way ends, and 0 outside one.
	LeafEnd int
	// Muted says that the content at hand is not to be printed.
	Muted bool

	hideUntil int
	nesting   int
	reading   bool
}

// At returns the common part of a node that starts at an offset.
func (c *Cursor) At(offset int) doc.Node { return doc.Node{Pos: c.Pos(offset)} }

// Reach tells where the reading has got to.
func (c *Cursor) Reach(offset int) { c.Muted = offset < c.hideUntil }

// InLeaf reports whether a paragraph of Markdown is being read.
func (c *Cursor) InLeaf() bool { return c.LeafEnd > 0 }

// Nesting returns the depth that the sources around this one count as.
func (c *Cursor) Nesting() int { return c.nesting }

// Enter makes a text within this one current while read runs. Within hidden content it does nothing.
func (c *Cursor) Enter(s Source, read func()) {
	switch {
	case !c.reading:
		c.visit(s, 0, read)
		c.Source = s // it stays, for what is still to be closed
	case !c.Muted:
		c.visit(s, c.nesting+nestingCost, read)
	}
}

// Revisit goes to another place in a source that was entered, as for a footnote's definition.
func (c *Cursor) Revisit(s Source, read func()) { c.visit(s, c.nesting, read) }

func (c *Cursor) visit(s Source, nesting int, read func()) {
	outer := *c
	*c = Cursor{Source: s, nesting: nesting, reading: true}
	read()
	*c = outer
}

// IsPaired reports whether a tag has content and a closing tag.
func (c *Cursor) IsPaired(tag syntax.Tag) bool { return !tag.Empty && c.Closer(tag) >= 0 }

// ClosesInLeaf reports whether a paired tag is closed within the paragraph under way.
func (c *Cursor) ClosesInLeaf(tag syntax.Tag) bool { return c.InLeaf() && c.Closer(tag) < c.LeafEnd }

// Hide leaves out a tag's content, and reports whether it is known where that ends.
func (c *Cursor) Hide(tag syntax.Tag) bool {
	if !c.IsPaired(tag) || c.InLeaf() && !c.ClosesInLeaf(tag) {
		return tag.Empty
	}
	c.hideUntil = c.Closer(tag) + 1
	return true
}
