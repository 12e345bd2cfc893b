package furniture

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// marginNotes sets notes in the outer margin, or else the left one, and moves them down where they
// would collide.
func (f *Furniture) marginNotes(page int, sheet *pages.Sheet) {
	var all []flow.Pin
	for _, pin := range sheet.Extra().Pins {
		if pin.Margin != nil {
			all = append(all, pin)
		}
	}
	slices.SortStableFunc(all, func(a, b flow.Pin) int { return cmp.Compare(a.Baseline, b.Baseline) })
	gap := f.c.Style.Size
	var freeLeft, freeRight unit.Pt
	for _, pin := range all {
		text := &flow.Text{Paragraph: *pin.Margin, Use: paged.Decoration}
		text.RTL = false
		free := &freeRight
		x := sheet.Right + gap
		width := sheet.Paper.Width - compose.PaperEdge - sheet.Right - gap
		if !f.goesRight(page, sheet, pin) {
			free = &freeLeft
			x = compose.PaperEdge
			width = sheet.Left - gap - compose.PaperEdge
			text.LeftSkip = text.RightSkip
			text.RightSkip = unit.Glue{}
			text.EndSkip = unit.Glue{}
		}
		if width < gap {
			f.c.Messages.Add(diag.NoRoom.Warningf(firstPos(text.Spans), "the margin is too narrow for a margin note"))
			continue
		}
		rows := f.setter.Alone(text, width)
		placed, bottom := flow.Stack(rows, max(pin.Baseline-rows[0].Baseline, *free), 0)
		sheet.Add(placed, x, width)
		*free = bottom
	}
}

func (f *Furniture) goesRight(page int, sheet *pages.Sheet, pin flow.Pin) bool {
	switch {
	case sheet.Columns > 1:
		return pin.Left > (sheet.Left+sheet.Right)/2
	case f.c.Settings.TwoSide:
		return !f.c.Pages.IsLeftHand(page)
	}
	return f.c.Pages.RTL
}

func firstPos(spans []inline.Span) diag.Pos {
	if len(spans) == 0 {
		return diag.Pos{}
	}
	return spans[0].Pos
}
