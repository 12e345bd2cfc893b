package flow

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Band is space that a page break keeps, such as padding, with a rule in it if Thickness is set.
type Band struct {
	Above, Thickness, Below unit.Pt
	Color                   draw.Color
	Width                   unit.Length // of the rule, which is centred; zero for the whole width
	ClosesFrame             bool
}

func (*Band) measure(unit.Pt) inline.Extent { return inline.Extent{} }

func (b *Band) set(s *Setter, width unit.Pt) []Row {
	row := Row{Height: min(max(b.Above+b.Thickness+b.Below, 0), s.Height)}
	if length := width; b.Thickness > 0 {
		if !b.Width.IsZero() {
			length = min(b.Width.Resolve(0, width), width)
		}
		row.AddFills(Fill{(width - length) / 2, b.Above, length, b.Thickness, b.Color})
	}
	return []Row{row}
}

// Equation is a displayed formula.
type Equation struct {
	inline.Formula
	Leaves  []tag.Content // by row of the formula
	Numbers []*Text       // likewise; nil for a row that has none
	Style   *inline.Style
	Pos     diag.Pos
}

// equationPenalty is for a page break between the lines of one display.
const equationPenalty = 1500

func (e *Equation) numberWidth() (widest unit.Pt) {
	for _, n := range e.Numbers {
		if n != nil {
			widest = max(widest, inline.Width(n.Spans, n.Style)+e.Style.Size)
		}
	}
	return widest
}

func (e *Equation) measure(available unit.Pt) inline.Extent {
	options := e.Options
	options.MaxWidth = available
	width := e.numberWidth()
	if lines := e.Display(options); len(lines) > 0 {
		width += lines[0].Box.Width
	}
	return inline.Extent{Min: width, Max: width}
}

func (e *Equation) set(s *Setter, width unit.Pt) []Row {
	numbers := min(e.numberWidth(), width/2)
	options := e.Options
	options.MaxWidth = width - numbers
	options.OnMissing = func(r rune) { s.miss(e.Pos, string(r)) }
	lines := e.Display(options)
	rows := make([]Row, len(lines))
	next := 0 // the row of the formula that the next line is a part of
	for i, line := range lines {
		box, row := inline.Fit(line.Box, 0, s.Height*mostOfPage), &rows[i]
		height, depth := e.Style.Strut()
		if i > 0 {
			height, row.Glue.Width, row.Penalty = 0, line.Gap, equationPenalty
		}
		if i < len(lines)-1 {
			depth = 0
		}
		row.Baseline = max(box.Height, height)
		row.Height = row.Baseline + max(box.Depth, depth)
		x := min((width-box.Width)/2, width-numbers-box.Width)
		row.Parts = []paged.Placement{{X: x, Y: row.Baseline, Items: box.Items, Base: e.Leaves[min(next, len(e.Leaves)-1)]}}
		next = max(next, line.Row+1)
		if line.Row >= 0 && line.Row < len(e.Numbers) && e.Numbers[line.Row] != nil {
			number := e.Numbers[line.Row].set(s, width)
			row.Include(&number[0], 0, row.Baseline-number[0].Baseline)
		}
	}
	return rows
}

// mostOfPage is the share of a page that one undivided thing may take, which leaves room for what
// must stay with it.
const mostOfPage = 0.85

// Float is a figure that may move.
type Float struct {
	Galley
	Place doc.Float
	Sep   unit.Glue
}

func (f *Float) set(s *Setter, width unit.Pt) []Row {
	placed, height := Stack(s.rows(&f.Galley, width), 0, 0)
	if height > s.Height {
		return f.Galley.set(s, width)
	}
	row := Row{Height: height, extra: &Extra{Float: f}}
	row.Add(placed, 0, width)
	return []Row{row}
}

// Columns is a galley that is set in columns of about equal height.
type Columns struct {
	Galley
	Count int
	Sep   unit.Pt
	RTL   bool
}

func startsColumn(r *Row) bool { return r.StartsNode && r.Penalty < Never }

// latestEnd returns how many rows a column may take, and still leave something for each of some further columns.
func latestEnd(rows []*Row, further int) int {
	end := len(rows)
	for i := len(rows) - 1; i > 0 && further > 0; i-- {
		if startsColumn(rows[i]) {
			end = i
			further--
		}
	}
	return end
}

func (c *Columns) set(s *Setter, width unit.Pt) []Row {
	count := max(min(c.Count, int(width/(c.Sep+2*narrowest))), 1)
	each := (width - c.Sep*unit.Pt(count-1)) / unit.Pt(count)
	rows := s.rows(&c.Galley, each)
	placed, total := Stack(rows, 0, 0)
	var group group
	for i, start := 0, 0; i < count && start < len(rows); i++ {
		// A column ends before the first item that starts beyond its share of what is left.
		share := placed[start].Y + (total-placed[start].Y)/unit.Pt(count-i)
		end := start + 1
		latest := start + latestEnd(rows[start:], count-i-1)
		for end < latest && (placed[end].Y+rows[end].Height/4 < share || !startsColumn(rows[end])) {
			end++
		}
		x := unit.Pt(i) * (each + c.Sep)
		if c.RTL {
			x = width - each - x
		}
		column, height := Stack(rows[start:end], 0, 0)
		group.add(column, x, each)
		group.height, start = max(group.height, height), end
	}
	return group.slice(s.Height)
}
