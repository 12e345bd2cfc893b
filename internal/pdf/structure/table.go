package structure

import "github.com/mdtype/mdtype/internal/model/tag"

// Spans returns how many rows and columns a cell covers.
func Spans(cell *tag.Element) (rows, columns int) {
	if cell.Extra == nil {
		return 1, 1
	}
	return max(cell.Extra.RowSpan, 1), max(cell.Extra.ColSpan, 1)
}

// checkTable reports whether the kids of a table make a rectangular grid, and whether their row
// groups can stand as they are.
func (b *builder) checkTable(kids []tag.Kid) (regular, grouped bool) {
	var g grid
	var seen set
	grouped = true
	for i, kid := range kids {
		kind := b.kindOf(kid)
		switch {
		case kind == Caption && !seen.has(Caption) && (i == 0 || i == len(kids)-1):
		case kind == TR:
			if !b.addRow(&g, kid) {
				return false, false
			}
		case rowGroups.has(kind):
			grouped = grouped && g.isClosed() && (kind == TBody || !seen.has(kind))
			for _, row := range kid.Element.Kids {
				if b.kindOf(row) != TR || !b.addRow(&g, row) {
					return false, false
				}
			}
			grouped = grouped && g.isClosed()
		default:
			return false, false
		}
		seen |= 1 << kind
	}
	return g.isClosed(), grouped
}

// tableKids puts the rows directly in the table if a cell spans two groups, or a head comes twice.
func (b *builder) tableKids(kids []tag.Kid) []tag.Kid {
	if _, grouped := b.checkTable(kids); grouped {
		return kids
	}
	var flat []tag.Kid
	for _, kid := range kids {
		if rowGroups.has(b.kindOf(kid)) {
			flat = append(flat, kid.Element.Kids...)
		} else {
			flat = append(flat, kid)
		}
	}
	return flat
}

// grid follows cells that span rows.
type grid struct {
	rows    int
	filled  []int // for each column, the number of rows that cells cover
	deepest int
}

func (g *grid) isClosed() bool { return g.deepest <= g.rows }

func (b *builder) addRow(g *grid, row tag.Kid) bool {
	column := 0
	skipFilled := func() {
		for column < len(g.filled) && g.filled[column] > g.rows {
			column++
		}
	}
	for _, cell := range row.Element.Kids {
		if !cells.has(b.kindOf(cell)) {
			return false
		}
		skipFilled()
		rows, columns := Spans(cell.Element)
		for range columns {
			if g.rows == 0 {
				g.filled = append(g.filled, 0)
			} else if column == len(g.filled) || g.filled[column] > g.rows {
				return false
			}
			g.filled[column] = g.rows + rows
			column++
		}
		g.deepest = max(g.deepest, g.rows+rows)
	}
	skipFilled()
	g.rows++
	return column == len(g.filled)
}
