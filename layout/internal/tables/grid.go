package tables

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// gridCell is a cell at its place. One with no source fills a hole.
type gridCell struct {
	place  flow.Cell
	source *doc.Cell
}

// makeGrid places cells as HTML does, then cuts and fills until the grid is a rectangle in which
// nothing overlaps and no cell reaches out of the header.
func makeGrid(rows []doc.Row, heads int) (grid [][]gridCell, columns int) {
	grid = make([][]gridCell, len(rows))
	var busyUntil []int // for each column, the first row in which it is free
	for y, row := range rows {
		free := func(x int) bool { return x >= len(busyUntil) || busyUntil[x] <= y }
		end := len(rows)
		if y < heads {
			end = heads
		}
		x := 0
		for i := range row.Cells {
			for !free(x) {
				x++
			}
			cell := &row.Cells[i]
			place := flow.Cell{Column: x, RowSpan: min(max(cell.RowSpan, 1), end-y)}
			for ; place.ColSpan < max(cell.ColSpan, 1) && free(x); x++ {
				if x == len(busyUntil) {
					busyUntil = append(busyUntil, 0)
				}
				busyUntil[x] = y + place.RowSpan
				place.ColSpan++
			}
			grid[y] = append(grid[y], gridCell{place, cell})
		}
	}
	columns = len(busyUntil)
	fillHoles(grid, columns)
	return grid, columns
}

func fillHoles(grid [][]gridCell, columns int) {
	var open []flow.Cell // the cells that cover the row, with the rows that they have left
	for y := range grid {
		for _, cell := range grid[y] {
			open = append(open, cell.place)
		}
		slices.SortFunc(open, func(a, b flow.Cell) int { return a.Column - b.Column })
		x := 0
		for _, cell := range append(open, flow.Cell{Column: columns}) {
			if cell.Column > x {
				hole := flow.Cell{Column: x, ColSpan: cell.Column - x, RowSpan: 1}
				grid[y] = append(grid[y], gridCell{place: hole})
			}
			x = cell.Column + cell.ColSpan
		}
		slices.SortFunc(grid[y], func(a, b gridCell) int { return a.place.Column - b.place.Column })
		for i := range open {
			open[i].RowSpan--
		}
		open = slices.DeleteFunc(open, func(cell flow.Cell) bool { return cell.RowSpan == 0 })
	}
}
