package flow

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
)

// widths returns the widths of the columns and their scale, with regard to those that were given.
// Those yield where a word would have to be broken, or the table to leave its line.
func (t *Table) widths(columns []column, line unit.Pt) (widths []unit.Pt, scale unit.Pt) {
	natural, scale := t.fit(columns, line)
	if t.Width.IsZero() && t.Given == nil {
		return natural, scale
	}
	isFree := func(l unit.Length) bool { return l.IsZero() }
	allGiven := t.Given != nil && !slices.ContainsFunc(t.Given, isFree)
	widths = make([]unit.Pt, len(columns))
	for i, c := range columns {
		widths[i] = min(c.Min, natural[i])
	}
	if allGiven && scale < 1 && total(columns).Min <= line {
		scale = 1 // it shrank for the sake of its prose, whose width the author has chosen
	}
	line /= scale

	whole := min(t.Width.Resolve(t.Em, line), line)
	base := whole
	if whole <= 0 {
		base = line
	}
	given := make([]unit.Pt, len(columns))
	var asked, forFree unit.Pt
	for i, c := range columns {
		if t.Given != nil && !isFree(t.Given[i]) {
			given[i] = min(t.Given[i].Resolve(t.Em, base), line)
			asked += max(given[i], widths[i])
		} else {
			asked += c.Max
			forFree += max(min(t.prose(c), natural[i])-widths[i], 0)
		}
	}
	if hasShare := slices.ContainsFunc(t.Given, func(l unit.Length) bool { return l.Share > 0 }); whole <= 0 {
		whole = min(asked, line)
		if hasShare && !allGiven {
			whole = line
		}
	}

	grow(widths, whole-forFree, func(i int, level unit.Pt) unit.Pt { return given[i] * min(2*level/whole, 1) })
	t.growByNeed(widths, columns, whole, func(i int) bool { return given[i] == 0 })
	if allGiven {
		spread(widths, given, whole)
		return widths, scale
	}
	weights := make([]unit.Pt, len(columns))
	for i := range weights {
		if given[i] == 0 {
			weights[i] = widths[i]
		}
	}
	spread(widths, weights, whole)
	return widths, scale
}

// spread widens columns in proportion to their weights until they fill a width.
func spread(widths, weights []unit.Pt, whole unit.Pt) {
	var sum unit.Pt
	for _, weight := range weights {
		sum += weight
	}
	if sum > 0 {
		grow(widths, whole, func(i int, level unit.Pt) unit.Pt { return level * weights[i] / sum })
	}
}
