// Package tables lists the cells of a table, with their tags. Package flow finds their widths.
package tables

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Set sets a table with its caption. On a page with columns, one that is too wide for its own runs
// across them all.
func Set(c *compose.Composer, all *captions.Captions, t *doc.Table) {
	c.EndUnit()
	c.Clear()
	caption := all.For(captions.Table, &t.BlockNode, t.Caption, false)
	if t.ShortCaption != nil {
		caption.Listed = t.ShortCaption
	}
	switch {
	case !c.CanSpan():
		display(c, t, caption)
	case t.Wide:
		c.Spanning(caption.Numbered(), func() { display(c, t, caption) })
	default:
		c.MaySpan(caption.Numbered(), func() bool {
			table := display(c, t, caption)
			return table != nil && table.Cramped(c.Room())
		})
	}
}

// display returns the table that it added, or nil if that has no cells.
func display(c *compose.Composer, t *doc.Table, caption *captions.Caption) (table *flow.Table) {
	design := &c.Theme.Tables
	outer := c.Scope
	rows, heads := withoutEmptyHeader(t)
	grid, columns := makeGrid(rows, heads)
	c.Display(c.Skip(design.Sep), func() {
		element := c.Parent.Add(tag.Standard("Div"))
		if columns > 0 {
			element.Type = tag.Standard("Table")
		}
		caption.Place(t.ID, element)
		if !caption.Empty() {
			caption.Set(element, design.Centered)
			c.Keep()
			c.AddSkip(c.Theme.Figures.CaptionSep)
		}
		if columns == 0 {
			return
		}
		c.Style = c.Font(&design.Font)
		table = newTable(c, columns, heads)
		if table.Given = givenWidths(t, grid, columns); !t.Snug {
			table.Width = cmp.Or(t.Width, design.Width)
		}
		fillRows(c, table, grid, element, t.Look)
		c.Style = outer.Style
		c.AddTagged(table, element)
	})
	c.Scope = outer
	return table
}

// withoutEmptyHeader returns a table's rows, and how many are its header. A pipe table cannot be
// written without a header, so an empty one means that there is none.
func withoutEmptyHeader(t *doc.Table) (rows []doc.Row, heads int) {
	heads = min(t.HeadRows, len(t.Rows))
	if heads == 1 && len(t.Rows) > 1 && !slices.ContainsFunc(t.Rows[0].Cells, hasContent) {
		return t.Rows[1:], 0
	}
	return t.Rows, heads
}

func hasContent(cell doc.Cell) bool {
	return slices.ContainsFunc(cell.Body, func(block doc.Block) bool {
		p, ok := block.(*doc.Paragraph)
		return !ok || len(p.Inlines) > 0
	})
}

func newTable(c *compose.Composer, columns, heads int) *flow.Table {
	design := &c.Theme.Tables
	return &flow.Table{
		Columns:  columns,
		HeadRows: heads,
		Em:       c.Style.Size,
		Centered: design.Centered || c.Para.LeftSkip.Fil > 0,
		RTL:      c.RTL,
		Padding: flow.Padding{
			Top:    c.Length(design.Padding.Top),
			Right:  c.Length(design.Padding.Right),
			Bottom: c.Length(design.Padding.Bottom),
			Left:   c.Length(design.Padding.Left),
		},
		OuterRule:      c.Rule(design.OuterRule),
		HeadRule:       c.Rule(design.HeadRule),
		RowRule:        c.Rule(design.RowRule),
		HeadBackground: design.HeadBackground,
	}
}

func fillRows(c *compose.Composer, table *flow.Table, grid [][]gridCell, element *tag.Element, look *doc.Look) {
	table.Rows = make([][]flow.Cell, len(grid))
	// A header with no body cannot be a THead, and needs no grouping.
	grouped := table.HeadRows > 0 && table.HeadRows < len(grid)
	group := element
	for y, row := range grid {
		if grouped && y == 0 {
			group = element.Add(tag.Standard("THead"))
		} else if grouped && y == table.HeadRows {
			group = element.Add(tag.Standard("TBody"))
		}
		tr := group.Add(tag.Standard("TR"))
		headsColumns := y < table.HeadRows || y < len(grid)-1 && onlyHeaders(row)
		table.Rows[y] = make([]flow.Cell, len(row))
		for i, cell := range row {
			table.Rows[y][i] = cell.place
			if (y-table.HeadRows)%2 == 1 {
				table.Rows[y][i].Background = c.Theme.Tables.Stripe
			}
			fillCell(c, &table.Rows[y][i], cell.source, addCell(tr, cell, headsColumns), y < table.HeadRows, look)
		}
	}
}

// alignments gives the para instance for each alignment of a cell.
var alignments = [...]string{
	doc.AlignDefault: "ragged",
	doc.AlignLeft:    "ragged",
	doc.AlignCenter:  "center",
	doc.AlignRight:   "raggedleft",
}

func fillCell(c *compose.Composer, cell *flow.Cell, source *doc.Cell, element *tag.Element, inHead bool, look *doc.Look) {
	if source == nil {
		return
	}
	c.Within(&cell.Galley, c.Room(), func() {
		if inHead {
			c.SetGround(c.Theme.Tables.HeadBackground)
		}
		c.SetGround(cell.Background)
		if inHead || source.Header {
			c.Style = c.Font(&c.Theme.Tables.HeadFont)
		}
		if look = source.Look.Within(look); look.Shaded() {
			cell.Background = style.Ink(look.Background)
		}
		c.DressBox(look)
		if holdsOneThing(source.Body) {
			c.Pictures = compose.InLine
		}
		c.Env = "cell"
		c.Para = c.ParaInstance(alignments[source.Align])
		c.ParIndent = 0
		c.ParSkip = unit.Glue{Width: c.Style.Size / 3}
		c.MaxHeight *= compose.CellShare
		c.Parent = element
		c.Tagging = cellTagging(source.Body)
		c.Blocks(source.Body)
	})
}

// holdsOneThing reports whether a cell has nothing that could flow around a picture.
func holdsOneThing(body []doc.Block) bool {
	if len(body) != 1 {
		return false
	}
	p, ok := body[0].(*doc.Paragraph)
	return ok && len(p.Inlines) == 1
}

// cellTagging spares a cell that is one paragraph an element for it.
func cellTagging(body []doc.Block) compose.Tagging {
	if len(body) == 1 {
		if _, plain := body[0].(*doc.Paragraph); plain {
			return compose.Direct
		}
	}
	return compose.TextOnly
}
