package flow

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// The costs of a page break within a block. For comparison, two empty lines at the foot of a page
// cost about 100, and six about 1000.
const (
	BrokenPenalty    = 2600 // after a hyphen
	codePenalty      = 500
	blankCodePenalty = 150  // at an empty line of code
	continuedPenalty = 3000 // before the rest of a wrapped line, or an empty one
)

// Text is a paragraph. Its slot s is the leaf Base + s.
type Text struct {
	inline.Paragraph
	Base  tag.Content
	Use   paged.Use
	Marks []*Mark // by inline.Mark
	// Whole keeps all its lines on one page.
	Whole bool
	// CenterOne centres it if it takes only one line.
	CenterOne bool
}

func (t *Text) measure(available unit.Pt) inline.Extent { return t.Measure(available) }

func (t *Text) set(s *Setter, width unit.Pt) []Row {
	set := s.Cache.Paragraph(&t.Paragraph, width)
	defer set.Release()
	for _, m := range set.Missing {
		s.miss(t.Spans[m.Span].Pos, m.Text)
	}
	return t.rows(s, set, width)
}

func (t *Text) rows(s *Setter, set *inline.Lines, width unit.Pt) []Row {
	rows := lineRows(set.Lines, t.Base, t.Use)
	for i, line := range set.Lines {
		switch {
		case i == 1 || i == len(rows)-1 || t.Whole:
			rows[i].Penalty = Never // no orphan and no widow
		case i > 0 && set.Lines[i-1].Hyphenated:
			rows[i].Penalty = BrokenPenalty
		}
		for _, m := range line.Marks {
			at := Pin{Baseline: line.Height, Right: width, Start: line.Left, End: line.Right, Part: 1}
			rows[i].addPin(s.pin(t.Marks[m], at))
		}
	}
	if len(rows) == 1 {
		if give := t.give(&set.Lines[0], width, s.Height); give != (Give{}) {
			rows[0].Edit().Give = give
		}
	}
	if line := set.Lines[0]; t.CenterOne && len(rows) == 1 {
		rows[0].X = (width - line.Left - line.Right) / 2
	}
	last := &set.Lines[len(rows)-1]
	end := &rows[len(rows)-1]
	end.fullness = float32((last.Right - last.Left) / width)
	end.IsTail = len(rows) > 1 && set.Lines[len(rows)-2].Hyphenated && end.fullness < inline.TailShare
	return rows
}

func lineRows(lines []inline.Line, base tag.Content, use paged.Use) []Row {
	rows, parts := make([]Row, len(lines)), make([]paged.Placement, len(lines))
	for i, line := range lines {
		parts[i] = paged.Placement{Y: line.Height, Items: line.Items, Base: base, Use: use}
		rows[i] = Row{Height: line.Height + line.Depth, Baseline: line.Height, Parts: parts[i : i+1 : i+1]}
	}
	return rows
}

// Code is a code block whose first line is the leaf Base.
type Code struct {
	inline.Code
	Base tag.Content
	Pos  diag.Pos
	// KeepLines is the length up to which it stays on one page.
	KeepLines int
}

func (c *Code) measure(unit.Pt) inline.Extent { return c.Measure() }

func (c *Code) set(s *Setter, width unit.Pt) []Row {
	set := s.Cache.Code(&c.Code, width)
	defer set.Release()
	for _, m := range set.Missing {
		s.miss(c.Pos, m.Text)
	}
	rows := lineRows(set.Lines, c.Base, paged.Body)
	for i := 0; set.Scale > 0 && i < len(rows); i++ {
		rows[i].scale(set.Scale)
	}
	above, below := 0, 0 // lines that have ink
	for _, line := range set.Lines {
		if !line.Blank {
			below++
		}
	}
	for i, line := range set.Lines {
		switch {
		case len(rows) <= c.KeepLines || above < 2 || below < 2:
			rows[i].Penalty = Never
		case line.Continued || line.Blank:
			rows[i].Penalty = continuedPenalty
		case set.Lines[i-1].Blank:
			rows[i].Penalty = blankCodePenalty
		default:
			rows[i].Penalty = codePenalty
		}
		if !line.Blank {
			above, below = above+1, below-1
		}
	}
	return rows
}
