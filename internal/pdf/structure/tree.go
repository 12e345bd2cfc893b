// Package structure fits a tree of tags to the rules of a version of PDF. It weakens a type that
// is out of place, or wraps it, and never moves, drops or reorders content.
package structure

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/tag"
)

// None stands for no node.
const None = -1

// Tree is a valid structure tree. Nodes are in reading order, and the first is the Document.
type Tree struct {
	Nodes  []Node
	Owners []int32 // the node that holds each leaf, or None
	Types  []Type
	kids   []Kid
}

// Node is one structure element.
type Node struct {
	Element    *tag.Element // nil for a wrapper that the rules called for
	Parent     int32
	Type       int32 // in Tree.Types
	start, end int32 // in Tree.kids
	Kind       Kind
	// HasAttributes says that Element has a class or an Extra. It spares most nodes a look at it.
	HasAttributes bool
}

// Extra returns what only some elements have, or nil.
func (n *Node) Extra() *tag.Extra {
	if !n.HasAttributes {
		return nil
	}
	return n.Element.Extra
}

// Kid is the index of a node or, if negative, a leaf.
type Kid int32

// Leaf returns the leaf that k is, if it is one.
func (k Kid) Leaf() (tag.Content, bool) { return tag.Content(^k), k < 0 }

// Kids returns the children of a node.
func (t *Tree) Kids(n *Node) []Kid { return t.kids[n.start:n.end] }

type builder struct {
	*Tree
	names
	pdf20    bool
	holds    [kinds]set
	pending  []Kid // the kids of all nodes that are open
	headings []int // the true levels of the headings above this point
}

// Build returns the tree for PDF 2.0 or 1.7. Every leaf is below leaves.
func Build(root *tag.Element, leaves int, pdf20 bool) *Tree {
	if root == nil {
		root = new(tag.Element)
	}
	b := builder{Tree: &Tree{Owners: slices.Repeat([]int32{None}, leaves)}, names: newNames(pdf20), pdf20: pdf20, holds: holds20}
	if !pdf20 {
		for k := range kinds {
			b.holds[k] = holds17(k)
		}
	}
	elements := count(root)
	b.Nodes = make([]Node, 0, elements+elements/16)
	b.kids = make([]Kid, 0, cap(b.Nodes)+leaves)
	b.add(Node{Element: root, Parent: None, Type: b.standard(role{kind: Document}), Kind: Document}, Document, root.Kids)
	b.Types = b.types
	return b.Tree
}

func count(e *tag.Element) int {
	n := 1
	for _, kid := range e.Kids {
		if kid.Element != nil {
			n += count(kid.Element)
		}
	}
	return n
}

// spot is where a kid is to go.
type spot struct {
	parent  Kind
	context Kind // the nearest ancestor that is not transparent
	caption int  // the index of the one kid that may be a Caption
}

// add appends a node and all below it.
func (b *builder) add(n Node, context Kind, kids []tag.Kid) {
	self := int32(len(b.Nodes))
	n.HasAttributes = n.Element != nil && (n.Element.Class != "" || n.Element.Extra != nil)
	b.Nodes = append(b.Nodes, n)
	b.pending = append(b.pending, Kid(self))
	mark := len(b.pending)
	if !transparent.has(n.Kind) {
		context = n.Kind
	}
	if n.Kind == Table {
		kids = b.tableKids(kids)
	}
	at := spot{n.Kind, context, None}
	for i := 0; i < len(kids); i++ {
		kind, wrap, t := b.fit(kids, i, &at)
		e := kids[i].Element
		switch {
		case wrap:
			end := i + 1
			for ; end < len(kids); end++ {
				if next, wrap, _ := b.fit(kids, end, &at); !wrap || next != kind {
					break
				}
			}
			b.add(Node{Parent: self, Type: b.standard(role{kind: kind}), Kind: kind}, context, kids[i:end])
			i = end - 1
		case e != nil:
			b.add(Node{Element: e, Parent: self, Type: b.typeOf(t, kind), Kind: kind}, context, e.Kids)
		default:
			if leaf := kids[i].Content; leaf >= 0 && int(leaf) < len(b.Owners) && b.Owners[leaf] == None {
				b.Owners[leaf] = self
				b.pending = append(b.pending, ^Kid(leaf))
			}
		}
	}
	b.Nodes[self].start = int32(len(b.kids))
	b.kids = append(b.kids, b.pending[mark:]...)
	b.Nodes[self].end = int32(len(b.kids))
	b.pending = b.pending[:mark]
}

// fit returns the kind that kids[i] takes in a spot or, with wrap, the kind to put around it.
func (b *builder) fit(kids []tag.Kid, i int, at *spot) (kind Kind, wrap bool, t *declared) {
	allowed := b.holds[at.context]
	if e := kids[i].Element; e != nil {
		t = b.declare(e.Type)
		kind = t.kind
		if !b.isSound(kind, kids, i, at) {
			kind = weaker(kind)
		}
		if rowGroups.has(kind) && at.context == Table && !b.hasKid(kids, TBody) {
			kind = TBody // a head or a foot needs a body
		}
	}
	for !allowed.has(kind) {
		switch {
		case at.context == L:
			return LI, true, t
		case at.context == LI:
			return LBody, true, t
		case inline.has(kind) && allowed.has(Span):
			return Span, true, t
		case inline.has(kind):
			return P, true, t
		}
		kind = weaker(kind)
	}
	return kind, false, t
}

// isSound checks the rules that go beyond what may hold what.
func (b *builder) isSound(kind Kind, kids []tag.Kid, i int, at *spot) bool {
	switch kind {
	case Table:
		regular, _ := b.checkTable(kids[i].Element.Kids)
		return regular
	case TOC:
		return at.context == TOC || b.isContents(kids[i].Element)
	case Caption:
		if !b.pdf20 && !rigid.has(at.context) {
			return true
		}
		atEdge := i == 0 || i == len(kids)-1 && at.context != L && at.context != TOC
		if at.caption == None && atEdge && at.parent == at.context {
			at.caption = i
		}
		return at.caption == i
	}
	return true
}

func (b *builder) kindOf(kid tag.Kid) Kind {
	if kid.Element == nil {
		return Content
	}
	return b.declare(kid.Element.Type).kind
}

func (b *builder) hasKid(kids []tag.Kid, kind Kind) bool {
	return slices.ContainsFunc(kids, func(kid tag.Kid) bool { return b.kindOf(kid) == kind })
}

// isContents reports whether e holds nothing but entries, each with a target if PDF 2.0 asks for one.
func (b *builder) isContents(e *tag.Element) bool {
	for i, kid := range e.Kids {
		switch kind := b.kindOf(kid); {
		case kind == Caption && i == 0:
		case kind == TOC && b.isContents(kid.Element):
		case kind == TOCI && (!b.pdf20 || entryTarget(kid.Element) != nil):
		default:
			return false
		}
	}
	return true
}

// entryTarget returns the first element that e, or anything in it, refers or links to.
func entryTarget(e *tag.Element) *tag.Element {
	if x := e.Extra; x != nil && len(x.Refs) > 0 {
		return x.Refs[0]
	} else if x != nil && x.Link != nil && x.Link.Dest != nil {
		return x.Link.Dest.Element
	}
	for _, kid := range e.Kids {
		if kid.Element != nil {
			if target := entryTarget(kid.Element); target != nil {
				return target
			}
		}
	}
	return nil
}

// typeOf returns the type of an element that takes a kind. It keeps its own name if that still
// means the same.
func (b *builder) typeOf(t *declared, kind Kind) int32 {
	r := role{kind: kind}
	if kind == Heading {
		for n := len(b.headings); n > 0 && b.headings[n-1] >= t.level; n-- {
			b.headings = b.headings[:n-1]
		}
		b.headings = append(b.headings, t.level)
		r.level = len(b.headings)
	}
	if r == t.role {
		return b.named(t)
	}
	return b.standard(r)
}
