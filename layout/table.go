package layout

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// cellShare limits a picture in a cell, so that it fits a page with the header and its row's text.
const cellShare = 0.5

func (b *builder) table(t *doc.Table) {
	b.endUnit()
	design, outer := &b.Theme.Tables, b.scope
	c := b.newCaption("table", "tbl:", &t.BlockNode, t.Caption, false)
	rows, heads := t.Rows, min(t.HeadRows, len(t.Rows))
	// A pipe table cannot be written without a header, so an empty one means that there is none.
	if heads == 1 && len(rows) > 1 && !slices.ContainsFunc(rows[0].Cells, func(c doc.Cell) bool { return !emptyCell(&c) }) {
		rows, heads = rows[1:], 0
	}
	grid, columns := makeGrid(rows, heads)
	b.display(b.skip(design.Sep), func() {
		parent := b.parent.Add(tag.Standard("Div"))
		if columns > 0 {
			parent.Type = tag.Standard("Table")
		}
		b.place(t.ID, parent)
		if !c.empty() {
			b.caption(&c, parent, design.Centered)
			b.keep()
			b.addSpace(b.skip(b.Theme.Figures.CaptionSep))
		}
		if columns == 0 {
			return
		}
		b.style = b.styles.with(b.style, &design.Font)
		pad := &design.Padding
		table := &flow.Table{
			Columns: columns, HeadRows: heads, Em: b.style.Size, Centered: design.Centered || b.para.LeftSkip.Fil > 0, RTL: b.rtl,
			Padding:   flow.Padding{Top: b.length(pad.Top), Right: b.length(pad.Right), Bottom: b.length(pad.Bottom), Left: b.length(pad.Left)},
			OuterRule: b.rule(design.OuterRule), HeadRule: b.rule(design.HeadRule), RowRule: b.rule(design.RowRule),
			HeadBackground: design.HeadBackground,
		}
		b.tableRows(table, grid, parent)
		b.style = outer.style
		b.adoptAnchors(b.add(table), parent)
	})
	b.scope = outer
}

func emptyCell(c *doc.Cell) bool {
	return !slices.ContainsFunc(c.Body, func(block doc.Block) bool {
		p, ok := block.(*doc.Paragraph)
		return !ok || len(p.Inlines) > 0
	})
}

func (b *builder) tableRows(table *flow.Table, grid [][]gridCell, parent *tag.Element) {
	table.Rows = make([][]flow.Cell, len(grid))
	group := parent
	for y, row := range grid {
		head := y < table.HeadRows
		// A header with no body cannot be a THead, and needs no grouping.
		if grouped := table.HeadRows > 0 && table.HeadRows < len(grid); grouped && y == 0 {
			group = parent.Add(tag.Standard("THead"))
		} else if grouped && y == table.HeadRows {
			group = parent.Add(tag.Standard("TBody"))
		}
		tr := group.Add(tag.Standard("TR"))
		table.Rows[y] = make([]flow.Cell, len(row))
		for i, c := range row {
			table.Rows[y][i] = c.place
			b.cell(&table.Rows[y][i], c.source, tr, head)
		}
	}
}

func (b *builder) cell(cell *flow.Cell, source *doc.Cell, row *tag.Element, head bool) {
	element := row.Add(tag.Standard("TD"))
	if cell.ColSpan > 1 || cell.RowSpan > 1 {
		element.Extra = &tag.Extra{ColSpan: cell.ColSpan, RowSpan: cell.RowSpan}
	}
	if source == nil {
		return
	}
	b.within(&cell.Galley, b.room(), func() {
		if head || source.Header {
			element.Type, element.Class = tag.Standard("TH"), tag.RowHeader
			b.style = b.styles.with(b.style, &b.Theme.Tables.HeadFont)
		}
		if head {
			element.Class = tag.ColumnHeader
		}
		instances := [...]string{doc.AlignDefault: "ragged", doc.AlignLeft: "ragged", doc.AlignCenter: "center", doc.AlignRight: "raggedleft"}
		b.env, b.para, b.parent, b.tagging = "cell", b.paraInstance(instances[source.Align]), element, textOnly
		b.parIndent, b.parSkip = 0, unit.Glue{Width: b.style.Size / 3}
		b.maxHeight *= cellShare
		if len(source.Body) == 1 {
			if _, plain := source.Body[0].(*doc.Paragraph); plain {
				b.tagging = direct
			}
		}
		b.blocks(source.Body)
	})
}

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
		last, x := len(rows), 0
		if y < heads {
			last = heads
		}
		for i := range row.Cells {
			for x < len(busyUntil) && busyUntil[x] > y {
				x++
			}
			c := &row.Cells[i]
			place := flow.Cell{Column: x, RowSpan: min(max(c.RowSpan, 1), last-y)}
			for ; place.ColSpan < max(c.ColSpan, 1) && (x >= len(busyUntil) || busyUntil[x] <= y); x++ {
				if x == len(busyUntil) {
					busyUntil = append(busyUntil, 0)
				}
				busyUntil[x] = y + place.RowSpan
				place.ColSpan++
			}
			grid[y] = append(grid[y], gridCell{place, c})
		}
	}
	columns = len(busyUntil)
	fillHoles(grid, columns)
	return grid, columns
}

func fillHoles(grid [][]gridCell, columns int) {
	var open []flow.Cell // the cells that cover the row, with the rows that they have left
	for y := range grid {
		for _, c := range grid[y] {
			open = append(open, c.place)
		}
		slices.SortFunc(open, func(a, b flow.Cell) int { return a.Column - b.Column })
		x := 0
		for _, c := range append(open, flow.Cell{Column: columns}) {
			if c.Column > x {
				grid[y] = append(grid[y], gridCell{place: flow.Cell{Column: x, ColSpan: c.Column - x, RowSpan: 1}})
			}
			x = c.Column + c.ColSpan
		}
		slices.SortFunc(grid[y], func(a, b gridCell) int { return a.place.Column - b.place.Column })
		for i := range open {
			open[i].RowSpan--
		}
		open = slices.DeleteFunc(open, func(c flow.Cell) bool { return c.RowSpan == 0 })
	}
}
