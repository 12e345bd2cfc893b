// Package tags grows the structure tree, and numbers its leaves.
package tags

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Tree is the structure tree under construction.
type Tree struct {
	Root    *tag.Element
	Origins *Origins // nil unless a preview needs them
	next    tag.Content
}

// Begin starts a tree with only the Document element. The numbers of the leaves go on, so that
// parts of an earlier tree can be put in.
func (t *Tree) Begin() {
	t.Root = &tag.Element{Type: tag.Standard("Document")}
	t.Origins = nil
}

// Next returns the number that the next leaf will have.
func (t *Tree) Next() tag.Content { return t.next }

// Leaf appends a piece of content to an element.
func (t *Tree) Leaf(e *tag.Element) tag.Content {
	leaf := t.next
	t.next++
	e.AddContent(leaf)
	return leaf
}

// CodeLines adds an element with one leaf for each line, in two allocations.
func (t *Tree) CodeLines(parent *tag.Element, count int) {
	elements := make([]tag.Element, count)
	kids := make([]tag.Kid, count)
	parent.Kids = slices.Grow(parent.Kids, count)
	for i := range elements {
		kids[i].Content = t.next
		t.next++
		elements[i] = tag.Element{Type: tag.CodeLine, Kids: kids[i : i+1 : i+1]}
		parent.Kids = append(parent.Kids, tag.Kid{Element: &elements[i]})
	}
}

// Adopt points the places among marks that have no element yet at one.
func (t *Tree) Adopt(marks []*flow.Mark, element *tag.Element) {
	for _, m := range marks {
		if m.Dest != nil && (m.Dest.Element == nil || m.Dest.Element == t.Root) {
			m.Dest.Element = element
		}
	}
}

// Extra returns an element's rarer attributes, and gives it some if it has none.
func Extra(e *tag.Element) *tag.Extra {
	if e.Extra == nil {
		e.Extra = &tag.Extra{}
	}
	return e.Extra
}
