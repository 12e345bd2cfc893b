package structure

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/tag"
)

// Targets finds the nodes of the elements that something points to.
type Targets map[*tag.Element]int32

// Node returns the node of an element, or the Document if the element is not in the tree.
func (t Targets) Node(e *tag.Element) int32 { return t[e] }

// Targets returns the nodes of the given elements, and of all that the tree refers or links to.
func (t *Tree) Targets(elements []*tag.Element) Targets {
	targets := make(Targets, len(elements))
	for _, e := range elements {
		targets[e] = 0
	}
	for i := range t.Nodes {
		if x := t.Nodes[i].Extra(); x != nil {
			for _, e := range x.Refs {
				targets[e] = 0
			}
			if x.Link != nil && x.Link.Dest != nil {
				targets[x.Link.Dest.Element] = 0
			}
		}
	}
	delete(targets, nil)
	for i := range t.Nodes {
		e := t.Nodes[i].Element
		if _, wanted := targets[e]; wanted {
			targets[e] = int32(i)
		}
	}
	return targets
}

// Refs returns what each node refers to, as PDF/UA-2 wants it: a note and its marks refer to each
// other, and an entry of the contents to its heading.
func (t *Tree) Refs(targets Targets) map[int32][]int32 {
	refs := map[int32][]int32{}
	connect := func(from, to int32) {
		refs[from] = append(refs[from], to)
		if t.Nodes[from].Kind == FENote || t.Nodes[to].Kind == FENote {
			refs[to] = append(refs[to], from)
		}
	}
	var notes []int32
	for i := range t.Nodes {
		n, self := &t.Nodes[i], int32(i)
		if x := n.Extra(); x != nil && len(x.Refs) > 0 {
			for _, e := range x.Refs {
				connect(self, targets.Node(e))
			}
		} else if n.Kind == TOCI {
			connect(self, targets.Node(entryTarget(n.Element)))
		} else if n.Kind == FENote {
			notes = append(notes, self)
		}
	}
	for _, note := range notes {
		if refs[note] == nil {
			connect(note, t.Nodes[note].Parent) // a note without a mark belongs to what holds it
		}
	}
	for from, to := range refs {
		slices.Sort(to)
		refs[from] = slices.Compact(to)
	}
	return refs
}

// LinkAround returns the nearest Link with a target that holds a leaf, or None.
func (t *Tree) LinkAround(leaf tag.Content) int32 {
	if leaf < 0 || int(leaf) >= len(t.Owners) {
		return None
	}
	for i := t.Owners[leaf]; i != None; i = t.Nodes[i].Parent {
		if x := t.Nodes[i].Extra(); t.Nodes[i].Kind == Link && x != nil && x.Link != nil {
			return i
		}
	}
	return None
}
