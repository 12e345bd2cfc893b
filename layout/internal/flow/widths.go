package flow

import (
	"math"

	"github.com/mdtype/mdtype/internal/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

const (
	// smallestScale is how far a wide table shrinks before its words are broken instead.
	smallestScale = 0.7
	// narrowestEms is the least text that a column holds, however far the table must shrink for it.
	narrowestEms = 2.5
	// longWordEms is the length beyond which a word is broken, rather than the table shrunk.
	longWordEms = 14
	// readableEms is the width below which a column of prose is a column of single words.
	readableEms = 7
	bisections  = 40
)

func total(columns []inline.Extent) (sum inline.Extent) {
	for _, c := range columns {
		sum = inline.Extent{Min: sum.Min + c.Min, Max: sum.Max + c.Max}
	}
	return sum
}

// columnExtents measures the columns, padding included.
func (t *Table) columnExtents(available unit.Pt, each func(n int, job func(int))) []inline.Extent {
	padding := t.Padding.Left + t.Padding.Right
	cells := make([][]inline.Extent, len(t.Rows))
	each(len(t.Rows), func(y int) {
		for i := range t.Rows[y] {
			e := t.Rows[y][i].measure(max(available-padding, t.Em))
			cells[y] = append(cells[y], inline.Extent{Min: e.Min + padding, Max: e.Max + padding})
		}
	})
	columns := make([]inline.Extent, t.Columns)
	for i := range columns {
		columns[i] = inline.Extent{Min: padding + t.Em/2, Max: padding + t.Em/2}
	}
	// Cells that span come second, and add only what their columns still lack.
	for _, spanning := range []bool{false, true} {
		for y, row := range cells {
			for i, e := range row {
				if c := &t.Rows[y][i]; c.ColSpan > 1 == spanning {
					widen(columns[c.Column:c.Column+c.ColSpan], e)
				}
			}
		}
	}
	return columns
}

func widen(columns []inline.Extent, to inline.Extent) {
	has, n := total(columns), unit.Pt(len(columns))
	for i := range columns {
		c := &columns[i]
		c.Min += max(to.Min-has.Min, 0) / n
		c.Max = max(c.Max+max(to.Max-has.Max, 0)/n, c.Min)
	}
}

// fit returns the widths of the columns, and the scale at which they fit the available width.
func (t *Table) fit(columns []inline.Extent, available unit.Pt) (widths []unit.Pt, scale unit.Pt) {
	padding := t.Padding.Left + t.Padding.Right
	var wanted, least unit.Pt
	for _, c := range columns {
		wanted += min(max(min(c.Min, padding+longWordEms*t.Em), padding+readableEms*t.Em), c.Max)
		least += min(c.Min, padding+narrowestEms*t.Em)
	}
	scale = min(1, max(available/wanted, smallestScale), available/least)
	available /= scale

	// Each width grows with one parameter, so bisection finds the value that fills the table.
	// While even the longest words do not fit, the widest columns give way first. After that a
	// column grows with the square root of its text, which keeps the table's height least.
	width := func(c inline.Extent, level unit.Pt) unit.Pt {
		return min(max(level*unit.Pt(math.Sqrt(float64(c.Max))), c.Min), c.Max)
	}
	if total(columns).Min > available {
		width = func(c inline.Extent, level unit.Pt) unit.Pt { return min(level, c.Min) }
	}
	widths = make([]unit.Pt, len(columns))
	sum := func(level unit.Pt) (all unit.Pt) {
		for i, c := range columns {
			widths[i] = width(c, level)
			all += widths[i]
		}
		return all
	}
	low, high := unit.Pt(0), available
	for range bisections {
		if middle := (low + high) / 2; sum(middle) <= available {
			low = middle
		} else {
			high = middle
		}
	}
	sum(low)
	return widths, scale
}
