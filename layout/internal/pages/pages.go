// Package pages breaks rows into columns and pages by total fit, with their footnotes and floats.
//
// A Book cuts the text at its forced breaks. For each stretch a search, which only measures, plans how
// many rows each column takes, and which paragraphs and pictures change for that. A chain then fills
// the columns and places them on sheets. Rows are never changed, since later builds use them again.
package pages

import (
	"math"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Design is how pages are filled.
type Design struct {
	ColumnSep     unit.Pt
	NoteSep       unit.Pt // above the first note, with the rule in it
	NoteRule      flow.Rule
	NoteRuleWidth unit.Length
	FlushBottom   bool
	TwoSide, RTL  bool
	// How much wider the margins of page 1 are than those of its format.
	FirstTop, FirstBottom unit.Pt
}

// Format is the geometry and the numbering of a run of pages.
type Format struct {
	Paper     settings.Size
	Margin    settings.Margins
	Columns   int
	Numbering paged.Numbering
}

// Section is rows in one format. It starts a page unless it continues the one before it, as the
// columns under a title do.
type Section struct {
	Format
	Rows      []*flow.Row
	Continues bool
	// Floats lets it wait for the top of the next page if it does not fit, while the text goes on.
	Floats bool
}

// LeastPages returns about how many pages the rows would take if every page were full.
func (s *Section) LeastPages() int {
	room := s.TextHeight() * unit.Pt(s.Columns)
	var pages float64
	for _, row := range s.Rows {
		if row.Eject != flow.NoEject {
			pages = math.Ceil(pages)
		}
		pages += float64((row.Glue.Width + row.Height) / room)
	}
	return int(math.Round(pages))
}

// TextHeight returns the height of the text on a page.
func (f *Format) TextHeight() unit.Pt { return f.Paper.Height - f.Margin.Top - f.Margin.Bottom }

// ColumnWidth returns the width of one column of a format.
func (d *Design) ColumnWidth(f *Format) unit.Pt {
	n := unit.Pt(f.Columns)
	return (f.Paper.Width - f.Margin.Left - f.Margin.Right - d.ColumnSep*(n-1)) / n
}

const (
	// A flush bottom may stretch the glue this far. Beyond it, the page stays short.
	mostStretch = 2
	bisections  = 12
)

// pile is the sheets of one leg.
type pile struct {
	*Design
	isFirst bool // it starts on page 1
	sheets  []*Sheet
	// How much of the last sheet is taken from its top, and from its foot by notes and floats.
	used, foot unit.Pt
	feet       []foot        // of the last sheet, until it is full
	placed     []flow.Placed // working memory
}

func newSheet(f Format) *Sheet {
	return &Sheet{Format: f, Left: f.Margin.Left, Right: f.Paper.Width - f.Margin.Right}
}

func (p *pile) turnPage(f Format) {
	p.placeFeet()
	s := newSheet(f)
	p.used, p.foot = 0, 0
	if p.isFirst && len(p.sheets) == 0 {
		p.used, p.foot = p.FirstTop, p.FirstBottom
		s.Margin.Top += p.FirstTop
		s.Margin.Bottom += p.FirstBottom
	}
	p.sheets = append(p.sheets, s)
}

// fillPage fills the columns of one page by a cursor's steps, and balances them if nothing follows on it.
func (d *Design) fillPage(from cursor, count int) ([]column, cursor) {
	try := func(fill func(cursor) (column, cursor)) (columns []column, rest cursor, forced bool) {
		for rest = from; len(columns) < count && !rest.done(); {
			var c column
			c, rest = fill(rest)
			columns = append(columns, c)
			forced = forced || c.forced
		}
		return columns, rest, forced
	}
	low, high := unit.Pt(0), from.steps[0].height
	columns, rest, _ := try(func(at cursor) (column, cursor) {
		if len(at.steps) == 0 {
			return d.fillRigid(at, high) // rounding has left a note over
		}
		return d.fill(at, false)
	})
	if count == 1 || !rest.done() {
		return columns, rest
	}
	for range bisections {
		middle := (low + high) / 2
		shorter, left, forced := try(func(at cursor) (column, cursor) { return d.fillRigid(at, middle) })
		if !forced && left.done() {
			columns, high = shorter, middle
		} else {
			low = middle
		}
	}
	for i := range columns {
		columns[i].closed = true
	}
	return columns, rest
}

// place puts columns on the last sheet, from top down.
func (p *pile) place(columns []column, f *Format, top unit.Pt) {
	sheet, width := p.sheets[len(p.sheets)-1], p.ColumnWidth(f)
	bottom := f.Paper.Height - f.Margin.Bottom - p.foot
	band := len(p.feet)
	room := f.TextHeight() - top - p.foot
	p.used = top
	sheet.Columns = max(sheet.Columns, f.Columns) // for its margin notes
	for i, c := range columns {
		x := sheet.Left + unit.Pt(i)*(width+p.ColumnSep)
		if p.RTL {
			x = sheet.Right - width - unit.Pt(i)*(width+p.ColumnSep)
		}
		var ratio float64
		switch slack := room - c.glue.Width; {
		case slack < 0 && c.glue.Shrink > 0:
			ratio = max(float64(slack/c.glue.Shrink), -1)
		case p.FlushBottom && !c.closed && slack > 0 && slack <= mostStretch*c.glue.Stretch:
			ratio = float64(slack / c.glue.Stretch)
		}
		body, end := flow.AppendStack(p.placed[:0], c.body, f.Margin.Top+top, ratio)
		p.placed = body
		sheet.Parts = append(make([]paged.Placement, 0, len(sheet.Parts)+len(body)+furniture), sheet.Parts...)
		sheet.Add(body, x, width)
		p.used = max(p.used, end-f.Margin.Top)

		foot := p.newFoot(c, ratio)
		foot.x, foot.width, foot.band, foot.bodyEnd, foot.bottom = x, width, band, end, bottom
		p.feet = append(p.feet, foot)
		p.foot = max(p.foot, f.Paper.Height-f.Margin.Bottom-foot.top())
	}
}

// furniture is about how many placements a page gets beyond its rows.
const furniture = 4
