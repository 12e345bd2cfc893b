package flow

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

const (
	// smallestScale is how far a wide table shrinks before its words are broken instead.
	smallestScale = 0.7
	// proseScale is how much further it shrinks to give its prose longer lines.
	proseScale = 0.85
	// narrowestEms is the least text that a column holds, however far the table must shrink for it.
	narrowestEms = 2.5
	// longWordEms holds any word of a language. A longer one is a name or an address, and is broken
	// rather than the table shrunk or its prose squeezed.
	longWordEms = 10
	// A column of prose asks for proseEms times the root of its cells' mean length in ems, which makes
	// a cell a little wider than it is tall. Below fewestProseEms it would be one of single words.
	proseEms                     = 1.5
	fewestProseEms, mostProseEms = 7, 16
	bisections                   = 40
)

// column is what the cells of a column ask for, padding included.
type column struct {
	inline.Extent
	mean unit.Pt // the length of a cell's text on one line
}

func total(columns []column) (sum inline.Extent) {
	for _, c := range columns {
		sum = inline.Extent{Min: sum.Min + c.Min, Max: sum.Max + c.Max}
	}
	return sum
}

func (t *Table) columnExtents(available unit.Pt, each func(n int, job func(int))) []column {
	padding := t.Padding.Left + t.Padding.Right
	cells := make([][]inline.Extent, len(t.Rows))
	each(len(t.Rows), func(y int) {
		for i := range t.Rows[y] {
			e := t.Rows[y][i].measure(max(available-padding, t.Em))
			cells[y] = append(cells[y], inline.Extent{Min: e.Min + padding, Max: e.Max + padding})
		}
	})
	columns := make([]column, t.Columns)
	for i := range columns {
		columns[i] = column{inline.Extent{Min: padding + t.Em/2, Max: padding + t.Em/2}, t.Em / 2}
	}
	// Cells that span come second, and add only what their columns still lack.
	for _, spanning := range []bool{false, true} {
		for y, row := range cells {
			for i, e := range row {
				if c := &t.Rows[y][i]; c.ColSpan > 1 == spanning {
					widen(columns[c.Column:c.Column+c.ColSpan], e, (e.Max-padding)/unit.Pt(len(cells)))
				}
			}
		}
	}
	return columns
}

func widen(columns []column, to inline.Extent, shareOfMean unit.Pt) {
	has, n := total(columns), unit.Pt(len(columns))
	for i := range columns {
		c := &columns[i]
		c.Min += max(to.Min-has.Min, 0) / n
		c.Max = max(c.Max+max(to.Max-has.Max, 0)/n, c.Min)
		c.mean += shareOfMean / n
	}
}

func (t *Table) padded(ems unit.Pt) unit.Pt { return t.Padding.Left + t.Padding.Right + ems*t.Em }

// words returns the width that keeps a column's words whole.
func (t *Table) words(c column) unit.Pt { return min(c.Min, t.padded(longWordEms)) }

// prose returns the width at which a column reads well.
func (t *Table) prose(c column) unit.Pt {
	return min(c.Max, t.padded(min(max(proseEms*root(c.mean/t.Em), fewestProseEms), mostProseEms)))
}

// fit returns the widths of the columns, and the scale at which they fit the available width.
func (t *Table) fit(columns []column, available unit.Pt) (widths []unit.Pt, scale unit.Pt) {
	var least, forWords, forProse unit.Pt
	for _, c := range columns {
		least += min(c.Min, t.padded(narrowestEms))
		forWords += t.words(c)
		forProse += max(t.words(c), t.prose(c))
	}
	scale = max(available/forProse, proseScale*min(available/forWords, 1), smallestScale)
	scale = min(scale, 1, available/least)
	widths = make([]unit.Pt, len(columns))
	t.growByNeed(widths, columns, available/scale, func(int) bool { return true })
	return widths, scale
}

// growByNeed widens the columns that are free need by need, from the most pressing. Growing with the
// root of its text keeps the table's height least.
func (t *Table) growByNeed(widths []unit.Pt, columns []column, available unit.Pt, isFree func(i int) bool) {
	for _, asks := range []func(c column, level unit.Pt) unit.Pt{
		func(c column, level unit.Pt) unit.Pt { return min(level, t.words(c)) },
		func(c column, level unit.Pt) unit.Pt { return min(level*root(c.mean), t.prose(c)) },
		func(c column, level unit.Pt) unit.Pt { return min(level, c.Min) },
		func(c column, level unit.Pt) unit.Pt { return min(level*root(c.Max), c.Max) },
	} {
		grow(widths, available, func(i int, level unit.Pt) unit.Pt {
			if !isFree(i) {
				return 0
			}
			return asks(columns[i], level)
		})
	}
}

// Cramped reports whether the table would have to shrink more than a little to fit a width.
func (t *Table) Cramped(width unit.Pt) bool {
	_, scale := t.fit(t.columnExtents(width, inTurn), width)
	return scale < proseScale
}

func root(x unit.Pt) unit.Pt { return unit.Pt(math.Sqrt(float64(x))) }

// grow raises each width to what it asks for at the highest level that fits, found by bisection.
func grow(widths []unit.Pt, available unit.Pt, asks func(i int, level unit.Pt) unit.Pt) {
	fits := func(level unit.Pt) bool {
		var sum unit.Pt
		for i, w := range widths {
			sum += max(w, asks(i, level))
		}
		return sum <= available
	}
	low, high := unit.Pt(0), available
	for range bisections {
		if middle := (low + high) / 2; fits(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	for i, w := range widths {
		widths[i] = max(w, asks(i, low))
	}
}
