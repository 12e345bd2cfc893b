// Package hook lets a Go program run code at the start and the end of every paragraph, environment
// and list item. The names and the order are those of LaTeX's hooks.
package hook

import "github.com/mdtype/mdtype/internal/design/hookset"

// Name is the name of a hook.
type Name string

// The paragraph and item hooks. ParaEnd, ParaAfter and ItemEnd are reversed: their labels run
// backwards, so that what closes mirrors what opened.
const (
	ParaBefore Name = "para/before" // vertical mode; starting a paragraph is an error
	ParaBegin  Name = "para/begin"  // horizontal mode, before the indent box
	ParaEnd    Name = "para/end"    // horizontal mode; leaving it is an error
	ParaAfter  Name = "para/after"  // vertical mode; may start a new paragraph
	ItemBegin  Name = "item/begin"
	ItemEnd    Name = "item/end"

	// Every makes a rule a default for all hooks.
	Every Name = hookset.Every
)

// EnvBefore names the hook that runs before an environment opens.
func EnvBefore(env string) Name { return Name("env/" + env + "/before") }

// EnvBegin names the hook that runs inside an environment, before its content.
func EnvBegin(env string) Name { return Name("env/" + env + "/begin") }

// EnvEnd names the hook that runs inside an environment, after its content.
func EnvEnd(env string) Name { return Name("env/" + env + "/end") }

// EnvAfter names the reversed hook that runs after an environment has closed.
func EnvAfter(env string) Name { return Name("env/" + env + "/after") }

// TopLevel is the label of the document's own code. It runs after all other labels, or before them
// in a reversed hook, and rules do not move it.
const TopLevel = hookset.TopLevel

// Func is code in a hook. One build calls its hooks one at a time, in document order.
type Func func(Context)

// Relation is what a rule says of two labels.
type Relation string

// The relations.
const (
	Before              = Relation(hookset.Before)
	After               = Relation(hookset.After)
	Voids               = Relation(hookset.Voids) // the second label does not run while the first is there
	IncompatibleWarning = Relation(hookset.IncompatibleWarning)
	IncompatibleError   = Relation(hookset.IncompatibleError)
	Unrelated           = Relation(hookset.Unrelated) // cancels a rule
)

// Set holds code by hook and label. The zero value is empty. A build works on a copy, so builds
// may share a Set as long as nothing changes it meanwhile.
type Set hookset.Table[Func]

func (s *Set) table() *hookset.Table[Func] { return (*hookset.Table[Func])(s) }

// Add adds code under a label. Labels run in the order in which they were first added, unless a
// rule says otherwise.
func (s *Set) Add(name Name, label string, code Func) { s.table().Add(string(name), label, code) }

// AddNext adds code for the hook's next use only. It runs after all labelled code.
func (s *Set) AddNext(name Name, code Func) { s.table().AddNext(string(name), code) }

// ClearNext drops the code that waits for the hook's next use.
func (s *Set) ClearNext(name Name) { s.table().ClearNext(string(name)) }

// Remove drops the code under a label, or under all labels for "*". It reports whether there was any.
func (s *Set) Remove(name Name, label string) bool { return s.table().Remove(string(name), label) }

// Rule relates two labels, in place of any earlier rule for the pair. A cycle fails the build.
func (s *Set) Rule(name Name, first string, relation Relation, second string) {
	s.table().Rule(string(name), first, hookset.Relation(relation), second)
}

// Define registers a function for the keys setup-code and final-code to name.
func (s *Set) Define(name string, code Func) { s.table().Define(name, code) }
