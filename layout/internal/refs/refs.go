// Package refs keeps the places that links and references lead to, and the counters that number
// them.
package refs

import (
	"cmp"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// Name is how something is referred to: "2" and "Figure 2".
type Name struct{ Number, Label string }

// Anchor is a place that has an ID. It exists from its first mention, which may come before it.
type Anchor struct {
	tag.Dest
	Name
	key    key
	placed bool
}

type key struct {
	source int
	id     string // empty for the start of the source
}

// Table is the anchors of a document.
type Table struct {
	// Source is the index of the source whose IDs are being placed and referred to.
	Source int

	messages *diag.List
	scoped   map[key]*Anchor
	named    map[string]*Anchor // the first that has a name, for references across sources
	all      []*Anchor
	waiting  []func()
}

// NewTable returns a table with no anchors, which reports references that lead nowhere.
func NewTable(messages *diag.List) *Table {
	return &Table{messages: messages, scoped: map[key]*Anchor{}, named: map[string]*Anchor{}}
}

// Anchor returns the place of an ID in a source, or of the source's start for an empty ID.
func (t *Table) Anchor(source int, id string) *Anchor {
	k := key{source, id}
	a := t.scoped[k]
	if a == nil {
		a = &Anchor{key: k}
		t.scoped[k] = a
		t.all = append(t.all, a)
	}
	return a
}

// Enter starts a source, and returns the place of its start.
func (t *Table) Enter(source int) *tag.Dest {
	t.Source = source
	start := t.Anchor(source, "")
	start.placed = true
	return &start.Dest
}

// Claim gives an ID to an element. It returns nil if there is no ID, or it already has a place.
func (t *Table) Claim(id string, element *tag.Element) *tag.Dest {
	if id == "" {
		return nil
	}
	a := t.Anchor(t.Source, id)
	if a.placed {
		return nil
	}
	a.placed = true
	a.Element = element
	return &a.Dest
}

// Describe says what references to an ID show. The first description holds.
func (t *Table) Describe(id string, name Name) {
	if id == "" {
		return
	}
	a := t.Anchor(t.Source, id)
	if a.Label != "" {
		return
	}
	a.Name = Name{Number: cmp.Or(name.Number, name.Label), Label: name.Label}
	if t.named[id] == nil {
		t.named[id] = a
	}
}

// Refer has Resolve call use with the numbered or titled thing that an ID means or, after a
// warning, with nil.
func (t *Table) Refer(id string, pos diag.Pos, use func(*Anchor)) {
	source := t.Source
	t.waiting = append(t.waiting, func() {
		a := t.scoped[key{source, id}]
		if a == nil || a.Label == "" {
			a = t.named[id]
		}
		if a == nil {
			t.messages.Add(diag.BrokenReference.Warningf(pos,
				"reference to %q, which is not the ID of anything that has a number or a title", id))
		}
		use(a)
	})
}

// Afterwards calls do when the references that have been made so far have their answers.
func (t *Table) Afterwards(do func()) { t.waiting = append(t.waiting, do) }

// Locate is like Refer, for an ID whose place alone matters, and which so needs no name.
func (t *Table) Locate(id string, pos diag.Pos, use func(*Anchor)) {
	source := t.Source
	t.waiting = append(t.waiting, func() {
		a := t.placed(source, id)
		if a == nil {
			t.messages.Add(diag.BrokenReference.Warningf(pos, "reference to the page of %q, which is not the ID of anything", id))
		}
		use(a)
	})
}

// placed prefers the ID's place in a source to that in any other.
func (t *Table) placed(source int, id string) *Anchor {
	if a := t.scoped[key{source, id}]; a != nil && a.placed {
		return a
	}
	for _, a := range t.all {
		if a.placed && a.key.id == id {
			return a
		}
	}
	return nil
}

// Resolve answers the references that wait. All that they may mean must have been walked.
func (t *Table) Resolve() {
	for _, answer := range t.waiting {
		answer()
	}
	t.waiting = nil
}

// PlaceOf returns where a link to an anchor will lead. All must have been walked.
func (t *Table) PlaceOf(a *Anchor) *tag.Dest {
	if !a.placed {
		a = t.Anchor(a.key.source, "")
	}
	return &a.Dest
}

// Settle sends links whose place was never set to the start of its source. The pages must be final.
func (t *Table) Settle(root *tag.Element) {
	for _, a := range t.all {
		if !a.placed {
			a.Dest = t.Anchor(a.key.source, "").Dest
		}
		if a.Element == nil {
			a.Element = root
		}
	}
}

// Names returns the first place of each ID, for other files to link to.
func (t *Table) Names() []paged.NamedDest {
	var names []paged.NamedDest
	taken := map[string]bool{"": true}
	for _, a := range t.all {
		if id := a.key.id; !taken[id] {
			taken[id] = true
			names = append(names, paged.NamedDest{Name: id, Dest: &a.Dest})
		}
	}
	return names
}
