package flow

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Table is a rectangular grid.
type Table struct {
	Rows           [][]Cell // the cells that start in each row
	Columns        int
	HeadRows       int
	Em             unit.Pt
	Padding        Padding
	OuterRule      Rule
	HeadRule       Rule
	RowRule        Rule
	HeadBackground style.Ink
	Centered, RTL  bool
	// Width is that of the whole, and Given nil or that of each column. A zero length is free.
	Width unit.Length
	Given []unit.Length
}

// Cell is a cell with its place in the grid. Its spans are at least 1 and stay within the grid.
type Cell struct {
	Galley
	Column, ColSpan, RowSpan int
	Background               style.Ink
}

// Padding is the space within a cell.
type Padding struct{ Top, Right, Bottom, Left unit.Pt }

// Rule is a horizontal line, or none if it has no thickness.
type Rule struct {
	Thickness unit.Pt
	Color     draw.Color
}

const (
	rowPenalty = 50
	// lonelyRowPenalty discourages a page that has just one of a table's rows.
	lonelyRowPenalty = 800
)

func (t *Table) measure(available unit.Pt) inline.Extent {
	return total(t.columnExtents(available, inTurn))
}

func (t *Table) set(s *Setter, width unit.Pt) []Row {
	widths, scale := t.widths(t.columnExtents(width, s.each), width)
	edges := make([]unit.Pt, len(widths)+1)
	for i, w := range widths {
		edges[i+1] = edges[i] + w
	}
	starts := t.groupStarts()
	set := make([][]Row, len(starts)-1)
	s.each(len(set), func(i int) {
		set[i] = t.group(s, starts[i], starts[i+1], edges).slice(s.Height)
		for j := 0; scale < 1 && j < len(set[i]); j++ {
			set[i][j].scale(scale)
		}
	})
	if s.Context.Err() != nil {
		return nil
	}

	var x unit.Pt
	if spare := width - edges[t.Columns]*scale; t.Centered {
		x = spare / 2
	} else if t.RTL {
		x = spare
	}
	heads, _ := slices.BinarySearch(starts, t.HeadRows)
	header := repeatable(slices.Concat(set[:heads]...), s.Height)
	for i, rows := range set {
		switch {
		case i <= heads:
			rows[0].Penalty = Never
		case i == heads+1 || i == len(set)-1:
			rows[0].Penalty = lonelyRowPenalty
		default:
			rows[0].Penalty = rowPenalty
		}
		for j := range rows {
			if rows[j].X = x; i >= heads {
				rows[j].Edit().Header = header
			}
		}
	}
	return slices.Concat(set...)
}

// groupStarts returns the rows before which no cell is open, and then the number of rows.
func (t *Table) groupStarts() []int {
	var starts []int
	reach := 0
	for y, row := range t.Rows {
		if y >= reach {
			starts = append(starts, y)
		}
		for i := range row {
			reach = max(reach, y+row[i].RowSpan)
		}
	}
	return append(starts, len(t.Rows))
}

// group sets the rows from first up to end.
func (t *Table) group(s *Setter, first, end int, edges []unit.Pt) *group {
	type setCell struct {
		rows     []*Row
		x, width unit.Pt
		row      int
	}
	var cells []setCell
	pad, whole := t.Padding, edges[t.Columns]
	tops := make([]unit.Pt, end-first+1) // at first, the least that each may be
	if first == 0 {
		tops[0] = t.OuterRule.Thickness
	}
	for y := first; y < end; y++ {
		top := tops[y-first]
		tops[y-first+1] = max(tops[y-first+1], top+pad.Top+t.Em+pad.Bottom)
		for i := range t.Rows[y] {
			c := &t.Rows[y][i]
			x, width := t.place(c, edges)
			rows := s.rows(&c.Galley, width-pad.Left-pad.Right)
			cells = append(cells, setCell{rows, x + pad.Left, width - pad.Left - pad.Right, y - first})
			_, bottom := Stack(rows, top+pad.Top, 0)
			below := &tops[y-first+c.RowSpan]
			*below = max(*below, bottom+pad.Bottom+t.ruleBelow(y+c.RowSpan-1).Thickness)
		}
	}
	g := &group{height: tops[end-first]}
	if head := min(t.HeadRows, end) - first; head > 0 && t.HeadBackground.Set {
		g.fills = append(g.fills, Fill{0, 0, whole, tops[head], t.HeadBackground.Color})
	}
	for y := first; y < end; y++ {
		for i := range t.Rows[y] {
			if c := &t.Rows[y][i]; c.Background.Set {
				x, width := t.place(c, edges)
				g.shade(Fill{x, tops[y-first], width, tops[y-first+c.RowSpan] - tops[y-first], c.Background.Color})
			}
		}
	}
	if first == 0 {
		g.rule(t.OuterRule, 0, tops[0], whole)
	}
	for y := first; y < end-1; y++ {
		for i := range t.Rows[y] {
			if c := &t.Rows[y][i]; y+c.RowSpan < end {
				x, width := t.place(c, edges)
				g.rule(t.ruleBelow(y+c.RowSpan-1), x, tops[y-first+c.RowSpan], width)
			}
		}
	}
	g.rule(t.ruleBelow(end-1), 0, g.height, whole)
	for _, c := range cells {
		placed, _ := Stack(c.rows, tops[c.row]+pad.Top, 0)
		g.add(placed, c.x, c.width)
	}
	return g
}

func (t *Table) place(c *Cell, edges []unit.Pt) (x, width unit.Pt) {
	left, right := edges[c.Column], edges[c.Column+c.ColSpan]
	if t.RTL {
		return edges[t.Columns] - right, right - left
	}
	return left, right - left
}

func (t *Table) ruleBelow(row int) Rule {
	switch row + 1 {
	case len(t.Rows):
		return t.OuterRule
	case t.HeadRows:
		return t.HeadRule
	}
	return t.RowRule
}

// shade adds the background of a cell. It joins that of a like cell beside it, since viewers would show a seam.
func (g *group) shade(f Fill) {
	if n := len(g.fills); n > 0 {
		last := &g.fills[n-1]
		from, to := min(last.X, f.X), max(last.X+last.Width, f.X+f.Width)
		if last.Color == f.Color && last.Y == f.Y && last.Height == f.Height && to-from <= last.Width+f.Width+touch {
			last.X, last.Width = from, to-from
			return
		}
	}
	g.fills = append(g.fills, f)
}

func (g *group) rule(r Rule, x, bottom, width unit.Pt) {
	if r.Thickness > 0 {
		g.fills = append(g.fills, Fill{x, bottom - r.Thickness, width, r.Thickness, r.Color})
	}
}

// repeatable returns the header rows as an artifact for later pages, or nil if they would crowd
// out the rest.
func repeatable(rows []Row, pageHeight unit.Pt) *Row {
	header := &Row{}
	for i := range rows {
		header.Include(&rows[i], 0, header.Height)
		header.Height += rows[i].Height
	}
	if len(rows) == 0 || header.Height > wholeShare*pageHeight {
		return nil
	}
	header.Edit().Pins = nil
	for i := range header.Parts {
		header.Parts[i].Use = paged.Decoration
	}
	return header
}
