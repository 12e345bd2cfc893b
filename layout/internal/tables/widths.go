package tables

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// givenWidths returns a width for each column, of which any may be zero, or nil if all are. One
// that is given for the column holds, and else that of its first cell with one.
func givenWidths(t *doc.Table, grid [][]gridCell, columns int) []unit.Length {
	widths := make([]unit.Length, columns)
	copy(widths, t.Widths)
	for _, row := range grid {
		for _, cell := range row {
			if width := &widths[cell.place.Column]; cell.source != nil && cell.place.ColSpan == 1 && width.IsZero() {
				*width = cell.source.Width
			}
		}
	}
	if !slices.ContainsFunc(widths, func(l unit.Length) bool { return !l.IsZero() }) {
		return nil
	}
	return widths
}
