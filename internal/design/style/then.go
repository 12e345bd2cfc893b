package style

import "slices"

// Then returns the change that makes c and then another.
func (c Change) Then(next Change) Change { return Change{slices.Concat(c.steps, next.steps)} }

// Inked returns the change with a last step that gives text a colour, if the ink has one.
func (c Change) Inked(ink Ink) Change {
	if !ink.Set {
		return c
	}
	return c.Then(Change{[]func(*Text){func(t *Text) { t.Color = ink.Color }}})
}
