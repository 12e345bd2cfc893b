// Package hookset keeps labelled code in order, by the rules of LaTeX's lthooks.
package hookset

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Labels and names with a meaning of their own.
const (
	TopLevel = "top-level" // the document's own code, which rules do not move
	Every    = "*"         // every label in Remove, and every hook in Rule
	NextOnly = "next-only" // what next-only code is called in traces and messages
)

// Relation is what a rule says of two labels.
type Relation string

// The relations.
const (
	Before              Relation = "before"
	After               Relation = "after"
	Voids               Relation = "voids"
	IncompatibleWarning Relation = "incompatible-warning"
	IncompatibleError   Relation = "incompatible-error"
	Unrelated           Relation = "unrelated"
)

// Chunk is the code under one label.
type Chunk[F any] struct {
	Label string
	Code  []F
}

// Problem is something wrong with a hook's rules.
type Problem struct {
	Text   string
	Labels []string
	Fatal  bool
}

// Table holds code of type F by hook, and code by name. The zero value is empty.
type Table[F any] struct {
	hooks map[string]*hook[F]
	named map[string]F
}

type hook[F any] struct {
	chunks []Chunk[F]
	rules  []rule
	next   []F
	order  []Chunk[F]
	sorted bool
}

type rule struct {
	first, second string
	relation      Relation
}

// change returns a hook that is about to be changed.
func (t *Table[F]) change(name string) *hook[F] {
	if t.hooks == nil {
		t.hooks = map[string]*hook[F]{}
	}
	if t.hooks[name] == nil {
		t.hooks[name] = &hook[F]{}
	}
	t.hooks[name].sorted = false
	return t.hooks[name]
}

// Add appends code to a label's chunk.
func (t *Table[F]) Add(name, label string, code ...F) {
	h := t.change(name)
	if i := h.index(label); i >= 0 {
		h.chunks[i].Code = append(slices.Clip(h.chunks[i].Code), code...)
	} else {
		h.chunks = append(h.chunks, Chunk[F]{label, code})
	}
}

func (h *hook[F]) index(label string) int {
	return slices.IndexFunc(h.chunks, func(c Chunk[F]) bool { return c.Label == label })
}

// AddNext adds code for the next use only.
func (t *Table[F]) AddNext(name string, code F) {
	h := t.change(name)
	h.next = append(h.next, code)
}

// ClearNext drops a hook's next-only code.
func (t *Table[F]) ClearNext(name string) { t.change(name).next = nil }

// Remove drops a label's chunk, and reports whether there was one.
func (t *Table[F]) Remove(name, label string) bool {
	h := t.change(name)
	before := len(h.chunks)
	h.chunks = slices.DeleteFunc(h.chunks, func(c Chunk[F]) bool { return label == Every || c.Label == label })
	return len(h.chunks) < before
}

// Rule relates two labels, in place of any earlier rule for the pair.
func (t *Table[F]) Rule(name, first string, relation Relation, second string) {
	h := t.change(name)
	if relation == After {
		first, relation, second = second, Before, first
	}
	r := rule{first, second, relation}
	h.rules = append(slices.DeleteFunc(h.rules, r.samePair), r)
	if name == Every {
		for _, other := range t.hooks {
			other.sorted = false
		}
	}
}

func (r rule) samePair(o rule) bool {
	return r.first == o.first && r.second == o.second || r.first == o.second && r.second == o.first
}

// Define gives code a name.
func (t *Table[F]) Define(name string, code F) {
	if t.named == nil {
		t.named = map[string]F{}
	}
	t.named[name] = code
}

// Named returns the code that has a name.
func (t *Table[F]) Named(name string) (F, bool) {
	code, ok := t.named[name]
	return code, ok
}

// Merge adds all that another table holds, without changing that one.
func (t *Table[F]) Merge(other *Table[F]) {
	for _, name := range slices.Sorted(maps.Keys(other.hooks)) {
		h := other.hooks[name]
		for _, c := range h.chunks {
			t.Add(name, c.Label, c.Code...)
		}
		for _, r := range h.rules {
			t.Rule(name, r.first, r.relation, r.second)
		}
		for _, code := range h.next {
			t.AddNext(name, code)
		}
	}
	for name, code := range other.named {
		t.Define(name, code)
	}
}

// Use returns the code to run now, and forgets the next-only code. Later changes leave the result
// alone, so code added while a hook runs waits for its next use.
func (t *Table[F]) Use(name string) (code []Chunk[F], problems []Problem) {
	h := t.hooks[name]
	if h == nil {
		return nil, nil
	}
	if !h.sorted {
		h.order, problems = t.sort(name, h)
		h.sorted = true
	}
	code = h.order
	if h.next != nil {
		code = append(slices.Clip(code), Chunk[F]{NextOnly, h.next})
		h.next = nil
	}
	return code, problems
}

// Reversed reports whether a hook runs its labels backwards, so that what closes mirrors what opened.
func Reversed(name string) bool {
	return name == "para/end" || name == "item/end" || strings.HasSuffix(name, "/after")
}

// Valid reports whether the engine has a hook of that name.
func Valid(name string) bool {
	parts := strings.Split(name, "/")
	moment := slices.Contains([]string{"before", "begin", "end", "after"}, parts[len(parts)-1])
	return name == "item/begin" || name == "item/end" ||
		moment && (len(parts) == 2 && parts[0] == "para" || len(parts) == 3 && parts[0] == "env")
}

func problemf(fatal bool, labels []string, format string, args ...any) Problem {
	return Problem{fmt.Sprintf(format, args...), labels, fatal}
}
