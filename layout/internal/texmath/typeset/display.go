package typeset

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

const (
	// keptRows is the most rows with one number that are set as one box, with the number at their
	// middle. More become lines, so that a page can break among them.
	keptRows = 6
	// continuationIndent, in ems, marks the lines after the first of a broken display.
	continuationIndent = 2
	// widestPairGap, in ems, keeps the columns of align within sight of each other.
	widestPairGap = 6
	// multlineShare of the width is what the rows of multline spread over.
	multlineShare = 0.85
)

// Line is one line of a display.
type Line struct {
	Box draw.Box
	Row int     // the index of the row whose number goes on this line, or -1
	Gap unit.Pt // between the previous line's depth and this one's height
}

// displayLine is a Line before all are made equally wide.
type displayLine struct {
	box   *box
	row   int
	skip  unit.Pt // extra space below
	prose bool    // flush left
}

// Display sets a formula on lines of its own, which are all equally wide. There is at least one.
func Display(f *mlist.Formula, o Options) []Line {
	s := newSetter(o)
	defer s.scratch.release()
	c := context{color: o.Color}
	var set []displayLine
	if t, ok := f.Body.Only().(*mlist.Table); ok && t.Kind.HoldsEquations() && !hasLines(t) {
		set = s.equations(t, len(f.Numbers), c)
	} else {
		set = s.broken(s.items(f.Body, c), 0)
	}
	var widest unit.Pt
	for _, l := range set {
		widest = max(widest, l.box.width)
	}
	lines := make([]Line, len(set))
	for i, l := range set {
		b := l.box
		if !l.prose {
			b = padded(b, (widest-b.width)/2, 0)
		}
		lines[i] = Line{Box: b.drawing(), Row: l.row}
		if lines[i].Box.Width = widest; i > 0 {
			lines[i].Gap = s.rowGap(mlist.Gathered, set[i-1].box, b, c) + set[i-1].skip
		}
	}
	return lines
}

func hasLines(t *mlist.Table) bool {
	return t.Bottom != nil || slices.ContainsFunc(t.Rows, func(r mlist.Row) bool { return r.Top != nil })
}

// equations sets a display that is just a table of equations, with one number or one for each row.
func (s *setter) equations(t *mlist.Table, numbers int, c context) []displayLine {
	g := s.grid(t, c)
	if spare := s.MaxWidth - s.gridWidth(g); spare > 0 && s.MaxWidth < unbounded {
		if pairs := (len(g.widths) + 1) / 2; t.Kind == mlist.Aligned && numbers > 1 {
			g.pairGap = min(g.pairGap+spare/unit.Pt(pairs+1), widestPairGap*s.Size)
		} else if t.Kind == mlist.Multline && len(g.widths) == 1 && len(t.Rows) > 1 {
			g.widths[0] = max(g.widths[0], multlineShare*s.MaxWidth)
		}
	}
	fits := s.gridWidth(g)*leastScale <= s.MaxWidth
	prose := slices.ContainsFunc(t.Rows, func(r mlist.Row) bool { return r.Text != nil })
	if numbers == 1 && len(t.Rows) <= keptRows && fits && !prose && t.Kind != mlist.Multline {
		return []displayLine{{box: s.fit(s.stack(g), s.MaxWidth)}}
	}
	var lines []displayLine
	for i, row := range t.Rows {
		if row.Text != nil {
			lines = append(lines, s.prose(row.Text, c)...)
		}
		number := -1
		if numbers > 1 || i == len(t.Rows)-1 {
			number = min(i, numbers-1)
		}
		if fits {
			lines = append(lines, displayLine{box: s.fit(s.row(g, i), s.MaxWidth), row: number})
		} else {
			lines = append(lines, s.unaligned(g, i, number)...)
		}
		lines[len(lines)-1].skip = s.length(c, row.Skip)
	}
	return lines
}

// unaligned sets a row of a table that is much too wide as a formula of its own, flush left.
func (s *setter) unaligned(g *grid, i, number int) []displayLine {
	var list mlist.List
	for j, cell := range g.Rows[i].Cells {
		if j > 0 && j%2 == 0 && g.Kind == mlist.Aligned {
			list = append(list, mlist.Space{Em: pairGap}, mlist.Penalty(0))
		}
		list = append(list, cell...)
	}
	if len(g.Rows[i].Cells[0]) == 0 {
		list = slices.Concat(mlist.List{&mlist.Atom{Nucleus: mlist.List{}}, mlist.Space{Em: continuationIndent}}, list)
	}
	lines := s.broken(s.items(list, g.context), number)
	for k := range lines {
		lines[k].prose = g.Kind != mlist.Gathered
	}
	return lines
}

// prose fills lines with the words of \intertext.
func (s *setter) prose(text mlist.List, c context) []displayLine {
	var lines []displayLine
	for items := s.loosen(unpack(nil, s.items(text, c.in(mlist.TextStyle)), 0), s.MaxWidth); len(items) > 0; {
		n := unbroken(items)
		for w := width(items[:n]); n < len(items); {
			more := unbroken(items[n:])
			if w += width(items[n : n+more]); w > s.MaxWidth {
				break
			}
			n += more
		}
		b := s.withStrut(s.fit(pack(items[:n]), s.MaxWidth))
		if s.MaxWidth < unbounded {
			b.width = s.MaxWidth
		}
		lines, items = append(lines, displayLine{box: b, row: -1, skip: -jot * s.Size, prose: true}), items[n:]
	}
	if len(lines) > 0 {
		lines[len(lines)-1].skip = jot * s.Size
	}
	return lines
}

func (s *setter) withStrut(b *box) *box {
	return (&box{height: strutHeight * s.Size, depth: strutDepth * s.Size}).place(b, 0, 0)
}

// broken sets a list on as many lines as it needs. The last one takes the number.
func (s *setter) broken(items []item, number int) []displayLine {
	if squeeze(items, s.MaxWidth) {
		return []displayLine{{box: s.fit(pack(items), s.MaxWidth), row: number}}
	}
	indent := min(continuationIndent*s.Size, s.MaxWidth/4)
	items = s.loosen(items, s.MaxWidth-indent)
	var lines []displayLine
	var left, widest unit.Pt
	for depth := 0; len(items) > 0; left = indent {
		n := bestBreak(items, depth, s.MaxWidth-left)
		for _, it := range items[:n] {
			depth += nesting(it.class)
		}
		items[n-1].glue = unit.Glue{}
		b := s.withStrut(padded(s.fit(pack(items[:n]), s.MaxWidth-left), left, 0))
		lines, items, widest = append(lines, displayLine{box: b, row: -1}), items[n:], max(widest, b.width)
	}
	for _, l := range lines {
		l.box.width = min(widest, s.MaxWidth)
	}
	lines[len(lines)-1].row = number
	return lines
}

// squeeze reports whether the items fit, after shrinking their spaces by up to half of what TeX allows.
func squeeze(items []item, room unit.Pt) bool {
	excess, shrink := width(items)-room, unit.Pt(0)
	if excess <= 0 {
		return true
	}
	for _, it := range items {
		shrink += it.glue.Shrink
	}
	if excess > shrink/2 {
		return false
	}
	for i := range items {
		items[i].glue.Width -= items[i].glue.Shrink * excess / shrink
	}
	return true
}

func nesting(class symbol.Class) int {
	switch class {
	case symbol.Open:
		return 1
	case symbol.Close:
		return -1
	}
	return 0
}

// bestBreak returns how many items go on the next line, or up to the first break if none fits. A
// display breaks before a relation or an operator, not after it, and rather outside brackets.
func bestBreak(items []item, depth int, room unit.Pt) int {
	// The costs of a break, where leaving the whole line empty costs 1.
	const operatorCost, lastResortCost, bracketCost = 0.3, 0.6, 0.3
	const deepest, mostItems = 3, 1000 // the latter keeps the work linear, even if items have no width
	best, least := 0, unit.Pt(0)
	var x unit.Pt
	for i, it := range items {
		end := x + it.box.width + it.kern
		if (end > room || i > mostItems) && best > 0 {
			return best
		}
		if i == len(items)-1 {
			break
		}
		x, depth = x+it.advance(), depth+nesting(it.class)
		cost := 1 - end/room + bracketCost*unit.Pt(min(max(depth, 0), deepest))
		switch next := items[i+1].class; {
		case it.class == symbol.Rel, it.class == symbol.Bin, end <= 0:
			continue
		case next == symbol.Bin:
			cost += operatorCost
		case next == symbol.Rel, it.penalty == 0:
		case it.penalty < noBreak, it.class == symbol.Punct:
			cost += lastResortCost
		default:
			continue
		}
		if best == 0 || cost <= least {
			best, least = i+1, cost
		}
	}
	return len(items)
}
