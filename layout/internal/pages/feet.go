package pages

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// foot is what one column of a band has at the foot of its page, which may be nothing.
type foot struct {
	floats, notes             []*flow.Row
	floatsHeight, notesHeight unit.Pt
	ratio                     float64

	x, width unit.Pt
	band     int     // rises from 0 down the page
	bodyEnd  unit.Pt // where the column's own text ends
	bottom   unit.Pt // at first that of the room which was kept for it, above the feet of earlier bands
}

func (d *Design) newFoot(c column, ratio float64) foot {
	f := foot{floats: c.foot, notes: c.notes, ratio: ratio}
	_, f.floatsHeight = flow.Stack(c.foot, 0, ratio)
	if len(c.notes) > 0 {
		_, height := flow.Stack(c.notes, 0, 0)
		f.notesHeight = height + d.NoteSep
	}
	return f
}

func (f *foot) height() unit.Pt { return f.floatsHeight + f.notesHeight }

func (f *foot) top() unit.Pt { return f.bottom - f.height() }

func (f *foot) overlaps(other *foot) bool {
	return f.x+slop < other.x+other.width && other.x+slop < f.x+f.width
}

// inOrder returns the feet of a page with those of each band above those of the next: all of them, or
// only those in the same column. It fails if they would then cover text.
func inOrder(feet []foot, acrossPage bool) ([]foot, bool) {
	feet = slices.Clone(feet)
	end := feet[0].bottom
	for i := len(feet) - 1; i >= 0; i-- {
		f := &feet[i]
		f.bottom = end
		for _, later := range feet[i+1:] {
			if later.band > f.band && later.height() > 0 && (acrossPage || f.overlaps(&later)) {
				f.bottom = min(f.bottom, later.top())
			}
		}
		covers := func(other foot) bool { return f.overlaps(&other) && f.top() < other.bodyEnd-slop }
		if f.height() > 0 && slices.ContainsFunc(feet, covers) {
			return nil, false
		}
	}
	return feet, true
}

// placeFeet puts the feet on the last sheet. They wait until it is full, since later ones push them up.
func (p *pile) placeFeet() {
	feet := p.feet
	p.feet = p.feet[:0]
	if len(feet) == 0 {
		return
	}
	if severalBands := feet[len(feet)-1].band > 0; severalBands {
		if ordered, ok := inOrder(feet, true); ok {
			feet = ordered
		} else if ordered, ok = inOrder(feet, false); ok {
			feet = ordered
		}
	}
	sheet := p.sheets[len(p.sheets)-1]
	for _, f := range feet {
		floats, _ := flow.Stack(f.floats, f.top(), f.ratio)
		sheet.Add(floats, f.x, f.width)
		if len(f.notes) > 0 {
			p.placeNotes(sheet, f.notes, f.x, f.bottom-f.notesHeight, f.width)
		}
	}
}

func (p *pile) placeNotes(sheet *Sheet, rows []*flow.Row, x, top, width unit.Pt) {
	rule := flow.Fill{
		X:      x,
		Y:      top + p.NoteSep*2/3,
		Width:  p.NoteRuleWidth.Resolve(0, width),
		Height: p.NoteRule.Thickness,
		Color:  p.NoteRule.Color,
	}
	if p.RTL {
		rule.X += width - rule.Width
	}
	if rule.Height > 0 {
		sheet.AddFills(rule)
	}
	notes, _ := flow.Stack(rows, top+p.NoteSep, 0)
	sheet.Add(notes, x, width)
}
