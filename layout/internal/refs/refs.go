// Package refs keeps the places that links and references lead to, and the counters that number
// them.
package refs

import (
	"cmp"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/journal"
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

	journal  *journal.Journal
	root     *tag.Element
	messages *diag.List
	scoped   map[key]*Anchor
	named    map[string]*Anchor // the first that has a name, for references across sources
	all      []*Anchor
	waiting  []func()
}

// NewTable returns a table with no anchors.
func NewTable(j *journal.Journal) *Table { return &Table{journal: j, scoped: map[key]*Anchor{}} }

// Begin starts a walk, in which references that lead nowhere are reported. The anchors of earlier
// walks lose their places and names, but stay, since links that were set then point to them.
func (t *Table) Begin(root *tag.Element, messages *diag.List) {
	t.root, t.messages = root, messages
	t.Source = 0
	t.named = map[string]*Anchor{}
	t.waiting = nil
	for _, a := range t.all {
		*a = Anchor{key: a.key}
	}
}

// Anchor returns the place of an ID in a source, or of the source's start for an empty ID.
func (t *Table) Anchor(source int, id string) *Anchor {
	k := key{source, norm.NFC.String(id)} // the labels in formulas come as they were typed
	a := t.scoped[k]
	if a == nil {
		a = &Anchor{key: k}
		t.scoped[k] = a
		t.all = append(t.all, a)
	}
	return a
}

// Start returns the place of the present source's start.
func (t *Table) Start() *tag.Dest {
	start := t.Anchor(t.Source, "")
	t.place(start, nil)
	return &start.Dest
}

// Claim gives an ID to an element. It returns nil if there is no ID, or it already has a place.
func (t *Table) Claim(id string, element *tag.Element) *tag.Dest {
	if id == "" {
		return nil
	}
	if a := t.Anchor(t.Source, id); t.place(a, element) {
		return &a.Dest
	}
	return nil
}

// place reports false if the anchor already has one.
func (t *Table) place(a *Anchor, element *tag.Element) bool {
	// The block that follows may yet give it its own element, and each walk has another root.
	t.journal.AtEnd(func() {
		if element = a.Element; element == t.root {
			element = nil
		}
	})
	return journal.Ask(t.journal, func() bool {
		if a.placed {
			return false
		}
		a.placed, a.Element = true, element
		return true
	})
}

// Describe says what references to an ID show. The first description holds.
func (t *Table) Describe(id string, name Name) {
	if id == "" {
		return
	}
	a := t.Anchor(t.Source, id)
	t.journal.Do(func() {
		if a.Label != "" {
			return
		}
		a.Name = Name{Number: cmp.Or(name.Number, name.Label), Label: name.Label}
		if t.named[a.key.id] == nil {
			t.named[a.key.id] = a
		}
	})
}

// Refer has Resolve call use with the numbered or titled thing that an ID means or, after a
// warning, with nil.
func (t *Table) Refer(id string, pos diag.Pos, use func(*Anchor)) {
	source, record := t.Source, t.journal.Open()
	var found *Anchor
	var name Name
	t.waiting = append(t.waiting, func() {
		if found = t.described(source, id); found != nil {
			name = found.Name
		} else {
			record.Spoil()
			t.messages.Add(diag.BrokenReference.Warningf(pos,
				"reference to %q, which is not the ID of anything that has a number or a title", id))
		}
		use(found)
	})
	t.journal.OnReplay(func() {
		t.waiting = append(t.waiting, func() {
			if a := t.described(source, id); a == nil || a != found || a.Name != name {
				record.Spoil()
			}
		})
	})
}

// described prefers what has the ID in a source to what has it in any other.
func (t *Table) described(source int, id string) *Anchor {
	id = norm.NFC.String(id)
	if a := t.scoped[key{source, id}]; a != nil && a.Label != "" {
		return a
	}
	return t.named[id]
}

// Afterwards calls do when the references that have been made so far have their answers.
func (t *Table) Afterwards(do func()) { t.waiting = append(t.waiting, do) }

// Locate is like Refer, for an ID whose place alone matters, and which so needs no name.
func (t *Table) Locate(id string, pos diag.Pos, use func(*Anchor)) {
	t.journal.Open().Spoil()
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
	id = norm.NFC.String(id)
	if a := t.scoped[key{source, id}]; a != nil && a.placed {
		return a
	}
	var first *Anchor
	for _, a := range t.all {
		if a.placed && a.key.id == id && (first == nil || a.key.source < first.key.source) {
			first = a
		}
	}
	return first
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
func (t *Table) Settle() {
	for _, a := range t.all {
		if !a.placed {
			a.Dest = t.Anchor(a.key.source, "").Dest
		}
		if a.Element == nil {
			a.Element = t.root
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
