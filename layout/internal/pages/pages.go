// Package pages breaks rows into columns and pages by cost, with their footnotes and floats.
package pages

import (
	"context"
	"math"
	"slices"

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

// Book is the sheets that sections have filled.
type Book struct {
	*Design
	sheets []*Sheet
	starts []int // for each section, how many sheets came before its chain
	// How much of the last sheet is taken from its top, and from its foot by notes and floats.
	used, foot unit.Pt
	feet       []foot // of the last sheet, until it is full
}

// NewBook returns a book with no sheets.
func (d *Design) NewBook() *Book { return &Book{Design: d} }

// Break fills pages with sections, and returns at least one. The sections before an index are as
// they were in the last call, and keep their sheets.
func (b *Book) Break(ctx context.Context, sections []Section, from int) []*Sheet {
	from = min(from, len(sections)-1)
	for from > 0 && sections[from].Continues {
		from--
	}
	if from < len(b.starts) {
		b.sheets = b.sheets[:b.starts[from]]
		b.starts = b.starts[:from]
	}
	for from < len(sections) {
		end := from + 1
		for end < len(sections) && sections[end].Continues {
			end++
		}
		b.starts = append(b.starts, slices.Repeat([]int{len(b.sheets)}, end-from)...)
		b.chain(ctx, sections[from:end])
		b.placeFeet()
		from = end
	}
	if len(b.sheets) == 0 {
		b.newSheet(sections[len(sections)-1].Format)
	}
	return b.sheets
}

func (b *Book) turnPage(f Format, odd bool) {
	b.placeFeet()
	if n := len(b.sheets); b.TwoSide && n%2 == 1 {
		// A new numbering starts at 1, which belongs on the right.
		if last := b.sheets[n-1].Format; odd || last.Numbering != f.Numbering {
			b.newSheet(last).Blank = true
		}
	}
	b.newSheet(f)
}

func (b *Book) newSheet(f Format) *Sheet {
	s := &Sheet{Format: f, Left: f.Margin.Left, Right: f.Paper.Width - f.Margin.Right}
	if b.TwoSide && len(b.sheets)%2 == 1 != b.RTL {
		s.Left, s.Right = f.Margin.Right, f.Paper.Width-f.Margin.Left
	}
	b.used, b.foot = 0, 0
	if n := len(b.sheets); f.Numbering == paged.Arabic && (n == 0 || b.sheets[n-1].Numbering != paged.Arabic) {
		b.used, b.foot = b.FirstTop, b.FirstBottom
		s.Margin.Top += b.FirstTop
		s.Margin.Bottom += b.FirstBottom
	}
	b.sheets = append(b.sheets, s)
	return s
}

// fillPage fills the columns of one page, and balances them if nothing follows on it.
func (b *Book) fillPage(from cursor, count int, height unit.Pt) ([]column, cursor) {
	try := func(room unit.Pt) (columns []column, rest cursor, forced bool) {
		for rest = from; len(columns) < count && !rest.done(); {
			var c column
			c, rest = b.fill(rest, room, room < height)
			columns = append(columns, c)
			forced = forced || c.forced
			if c.closed && !rest.carries() {
				break
			}
		}
		return columns, rest, forced
	}
	columns, rest, _ := try(height)
	if count == 1 || !columns[len(columns)-1].closed || rest.carries() {
		return columns, rest
	}
	low, high := unit.Pt(0), height
	for range bisections {
		middle := (low + high) / 2
		shorter, left, forced := try(middle)
		if !forced && len(left.rows) == len(rest.rows) && !left.carries() {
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
func (b *Book) place(columns []column, f *Format, top unit.Pt) {
	sheet, width := b.sheets[len(b.sheets)-1], b.ColumnWidth(f)
	bottom := f.Paper.Height - f.Margin.Bottom - b.foot
	band := len(b.feet)
	room := f.TextHeight() - top - b.foot
	b.used = top
	sheet.Columns = max(sheet.Columns, f.Columns) // for its margin notes
	for i, c := range columns {
		x := sheet.Left + unit.Pt(i)*(width+b.ColumnSep)
		if b.RTL {
			x = sheet.Right - width - unit.Pt(i)*(width+b.ColumnSep)
		}
		var ratio float64
		switch slack := room - c.glue.Width; {
		case slack < 0 && c.glue.Shrink > 0:
			ratio = max(float64(slack/c.glue.Shrink), -1)
		case b.FlushBottom && !c.closed && slack > 0 && slack <= mostStretch*c.glue.Stretch:
			ratio = float64(slack / c.glue.Stretch)
		}
		body, end := flow.Stack(c.body, f.Margin.Top+top, ratio)
		sheet.Parts = append(make([]paged.Placement, 0, len(sheet.Parts)+len(body)+furniture), sheet.Parts...)
		sheet.Add(body, x, width)
		b.used = max(b.used, end-f.Margin.Top)

		foot := b.newFoot(c, ratio)
		foot.x, foot.width, foot.band, foot.bodyEnd, foot.bottom = x, width, band, end, bottom
		b.feet = append(b.feet, foot)
		b.foot = max(b.foot, f.Paper.Height-f.Margin.Bottom-foot.top())
	}
}

// furniture is about how many placements a page gets beyond its rows.
const furniture = 4
