package typeset

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mathtable"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
)

// LaTeX's and amsmath's measures for tables, in ems.
const (
	strutHeight   = 0.84
	strutDepth    = 0.36
	columnPadding = 0.5 // on either side of a column
	doubleRuleGap = 0.2
	dashLength    = 0.3
	pairGap       = 1   // between the pairs of columns of aligned
	jot           = 0.3 // between equations
	tallJot       = 0.4 // the same, if one of them is taller than a line
	multlineShift = 2   // by which the last row of multline at least passes the first

	smallColumnGap = 5.0 / 18
	smallPadding   = 3.0 / 18
	smallBaseline  = 0.6
	smallRowGap    = 0.15
)

// grid is a table whose cells are set but not yet in their places.
type grid struct {
	*mlist.Table
	context context
	cells   [][]*box
	widths  []unit.Pt // of the columns
	pairGap unit.Pt
}

func (s *setter) grid(t *mlist.Table, c context) *grid {
	g := &grid{t, c, make([][]*box, len(t.Rows)), make([]unit.Pt, len(t.Columns)), pairGap * s.Size}
	for i, row := range t.Rows {
		for j, cell := range row.Cells {
			// An empty atom gives a relation at the edge of a cell its usual space.
			if t.Kind == mlist.Multline && i > 0 || (t.Kind == mlist.Aligned || t.Kind == mlist.AlignedAt) && j%2 == 1 {
				cell = slices.Concat(mlist.List{&mlist.Atom{Nucleus: mlist.List{}}}, cell)
			}
			b := s.list(cell, c.in(t.Style))
			g.cells[i] = append(g.cells[i], b)
			g.widths[j] = max(g.widths[j], b.width)
		}
	}
	if t.Kind == mlist.Multline && len(t.Rows) > 1 {
		g.widths[0] += multlineShift * s.Size
	}
	return g
}

// separator returns the space before column j, or after the last one, and where its lines start.
func (s *setter) separator(g *grid, j int) (sep mlist.Separator, width, lines unit.Pt) {
	first, last := j == 0, j == len(g.Columns)
	if sep = g.Right; !last {
		sep = g.Columns[j].Before
	}
	var pad unit.Pt
	switch outer := first || last; {
	case sep.Tight:
	case g.Kind == mlist.Array, !outer && (g.Kind == mlist.Matrix || g.Kind == mlist.Cases || g.Kind == mlist.Gathered):
		pad = columnPadding * s.Size
	case g.Kind == mlist.SmallMatrix && outer:
		pad = smallPadding * s.Size
	case outer:
	case g.Kind == mlist.SmallMatrix, g.Kind == mlist.EqnArray:
		pad = smallColumnGap * s.Size / 2
	case g.Kind == mlist.Diagram:
		pad = smallPadding * s.Size
	case g.Kind == mlist.Aligned && j%2 == 0:
		pad = g.pairGap / 2
	}
	if !first {
		lines = pad
	}
	if width = lines + unit.Pt(max(len(sep.Lines)-1, 0))*doubleRuleGap*s.Size; !last {
		width += pad
	}
	return sep, width, lines
}

func (s *setter) gridWidth(g *grid) unit.Pt {
	_, width, _ := s.separator(g, len(g.widths))
	for j, w := range g.widths {
		_, before, _ := s.separator(g, j)
		width += before + w
	}
	return width
}

// row sets row i of a grid, as wide as the whole grid.
func (s *setter) row(g *grid, i int) *box {
	b := &box{}
	if g.Kind != mlist.SmallMatrix && g.Kind != mlist.Substack {
		b.height, b.depth = strutHeight*s.Size*unit.Pt(g.Stretch), strutDepth*s.Size*unit.Pt(g.Stretch)
	}
	var x unit.Pt
	for j, cell := range g.cells[i] {
		align := g.Columns[j].Align
		if n := len(g.Rows); g.Kind == mlist.Multline && n > 1 && i == 0 {
			align = mlist.Left
		} else if g.Kind == mlist.Multline && n > 1 && i == n-1 {
			align = mlist.Right
		}
		_, before, _ := s.separator(g, j)
		b.place(cell, x+before+offset(align, g.widths[j]-cell.width), 0)
		x += before + g.widths[j]
	}
	b.width = s.gridWidth(g)
	return b
}

// rowGap returns the space between two rows.
func (s *setter) rowGap(kind mlist.TableKind, above, below *box, c context) unit.Pt {
	taken := above.depth + below.height
	switch {
	case kind == mlist.SmallMatrix:
		return max(smallBaseline*s.Size-taken, smallRowGap*s.Size)
	case kind == mlist.Substack:
		c = c.in(mlist.ScriptStyle)
		baseline := s.constant(c, mathtable.StackTopShiftUp) + s.constant(c, mathtable.StackBottomShiftDown)
		return max(baseline-taken, s.constant(c, mathtable.StackGapMin))
	case !kind.HoldsEquations():
		return 0
	case taken > (strutHeight+strutDepth)*s.Size*1.001:
		return tallJot * s.Size
	}
	return jot * s.Size
}

func (s *setter) table(t *mlist.Table, c context) *box { return s.stack(s.grid(t, c)) }

// stack sets a grid as one box.
func (s *setter) stack(g *grid) *box {
	c := g.context
	b := &box{width: s.gridWidth(g)}
	var y unit.Pt // downwards from the top
	var baselines []unit.Pt
	var last *box
	add := func(row *box) {
		if last != nil {
			y += s.rowGap(g.Kind, last, row, c)
		}
		b.place(row, 0, -y-row.height)
		baselines = append(baselines, y+row.height)
		y, last = y+row.total(), row
	}
	across := func(lines []mlist.Line) {
		for k, line := range lines {
			if k > 0 {
				y += (doubleRuleGap - lineThickness) * s.Size
			}
			b.overlay(s.tableLine(line, s.gridWidth(g), 0, c), 0, -y-lineThickness*s.Size/2)
			y += lineThickness * s.Size
		}
	}
	for i, row := range g.Rows {
		if row.Text != nil {
			add(s.list(row.Text, c.in(mlist.TextStyle)))
		}
		across(row.Top)
		add(s.row(g, i))
		y += s.length(c, row.Skip)
	}
	across(g.Bottom)
	b.depth = max(y, 0)
	s.columnLines(g, b)
	switch g.Anchor {
	case mlist.FirstRow:
		return raised(b, baselines[0])
	case mlist.LastRow:
		return raised(b, baselines[len(baselines)-1])
	}
	return s.onAxis(b, c)
}

// columnLines draws the upright lines of a table that hangs from its baseline.
func (s *setter) columnLines(g *grid, b *box) {
	var x unit.Pt
	for j := range len(g.widths) + 1 {
		sep, width, start := s.separator(g, j)
		for k, line := range sep.Lines {
			b.overlay(s.tableLine(line, 0, -b.depth, g.context), x+start+unit.Pt(k)*doubleRuleGap*s.Size, 0)
		}
		if j < len(g.widths) {
			x += width + g.widths[j]
		}
	}
}

func (s *setter) tableLine(line mlist.Line, dx, up unit.Pt, c context) *box {
	if line == mlist.Dashed {
		return stroke(dx, up, lineThickness*s.Size, c.color, dashLength*s.Size, dashLength*s.Size)
	}
	return stroke(dx, up, lineThickness*s.Size, c.color)
}
