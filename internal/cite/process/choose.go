package process

import (
	"slices"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
)

// choose returns the elements of the first branch that holds.
func (r *rendering) choose(c *csl.Choose) []csl.Element {
	for i := range c.Branches {
		b := &c.Branches[i]
		if r.spend(1+len(b.Tests)) && r.holds(b) {
			return b.Children
		}
	}
	return nil
}

func (r *rendering) holds(b *csl.Branch) bool {
	switch {
	case len(b.Tests) == 0:
		return true
	case b.Match == csl.Any:
		return slices.ContainsFunc(b.Tests, r.passes)
	case b.Match == csl.None:
		return !slices.ContainsFunc(b.Tests, r.passes)
	}
	return !slices.ContainsFunc(b.Tests, func(t csl.Test) bool { return !r.passes(t) })
}

func (r *rendering) passes(t csl.Test) bool {
	v := item.Variable(t.Value)
	switch t.Condition {
	case csl.IsType:
		return string(r.work.Type) == t.Value
	case csl.HasVariable:
		return r.has(v)
	case csl.IsNumeric:
		return isNumeric(r.text(v).String())
	case csl.IsUncertainDate:
		return r.work.Dates[v].Circa
	case csl.HasLocator:
		return r.Locator != "" && r.locatorTerm() == csl.TermName(t.Value)
	case csl.HasPosition:
		return !r.inBibliography && r.hasPosition(t.Value)
	case csl.Disambiguate:
		r.conditions++
		return r.conditions <= r.work.conditions || r.inBibliography && r.work.conditions > 0
	}
	return false
}

func (r *rendering) has(v item.Variable) bool {
	switch v.Class() {
	case item.NameClass:
		return len(r.nameVariable(v)) > 0
	case item.DateClass:
		return !r.work.Dates[v].IsZero()
	}
	return len(r.text(v)) > 0
}

func (r *rendering) hasPosition(name string) bool {
	switch name {
	case "first":
		return r.position == first
	case "subsequent":
		return r.position >= subsequent
	case "ibid":
		return r.position >= ibid
	case "ibid-with-locator":
		return r.position == ibidWithLocator
	case "near-note":
		return r.nearNote
	}
	return false
}
