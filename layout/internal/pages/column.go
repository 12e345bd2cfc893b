package pages

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

const (
	// emptiness times the square of the share of a column that stays empty is a break's cost.
	emptiness = 60000
	// midBlock makes empty space count for more under a sentence that goes on overleaf.
	midBlock = 1.5
	// squeezeCost is that of using all the shrink of a column's glue.
	squeezeCost = 100
	// splitNoteCost is worth about eight empty lines, so a short note moves with its mark.
	splitNoteCost = 1800
	// lastResort is added to the cost of a break that the penalties forbid.
	lastResort = 1e7
	// Floats, and the rest of a note, leave some of a column to the text.
	floatShare = 0.7
	noteShare  = 0.6
	// fewestNoteRows of a note stay on the page of its mark.
	fewestNoteRows         = 2
	slop           unit.Pt = 0.01
)

// cursor is what is still to be placed.
type cursor struct {
	rows          []*flow.Row
	notes, floats []*flow.Row
}

func (c *cursor) done() bool { return len(c.rows)+len(c.notes)+len(c.floats) == 0 }

// carries reports whether notes or floats wait from an earlier column.
func (c *cursor) carries() bool { return len(c.notes)+len(c.floats) > 0 }

// column is what goes in one column, from its top to its foot.
type column struct {
	body, foot, notes []*flow.Row
	glue              unit.Glue // of all that, with the heights
	// closed means that the material ended or asked for a new page, and forced that the column
	// breaks a rule or is overfull.
	closed, forced bool
}

// filler fills one column.
type filler struct {
	*Design
	height unit.Pt
	column
	rest     cursor
	notes    []*flow.Row // all that could go here
	notesAll unit.Pt     // their height
	notesMin unit.Pt     // that of as much as must go here
	// give is how much the pictures can shrink. It stays 0 in a rigid column.
	give  unit.Pt
	rigid bool
}

// fill takes the rows for one column, up to the break that costs least. In a rigid one no picture shrinks.
func (d *Design) fill(from cursor, height unit.Pt, rigid bool) (column, cursor) {
	f := filler{Design: d, height: height, rest: from, rigid: rigid}
	f.takeFloats()
	f.addNotes(from.notes)
	f.notesMin = min(f.notesAll, noteShare*height)
	if len(from.rows) == 0 {
		return f.finish(len(from.notes) == 0 || f.notesAll <= height-f.glue.Width)
	}
	best, least := f, math.Inf(1)
	if len(f.body) > 0 || len(f.notes) > 0 {
		least = f.cost(&flow.Row{StartsNode: true})
	}
	f.reopen(from.rows[0])
	for first := true; len(f.rest.rows) > 0; first = false {
		row := f.rest.rows[0]
		if !first {
			if row.Eject != flow.NoEject {
				return f.finish(true)
			}
			if f.glue.Width+f.notesMin+inset(f.body, row) <= f.capacity() || math.IsInf(least, 1) {
				if cost := f.cost(row); cost <= least {
					best, least = f, cost
					best.forced = row.Penalty >= flow.Never
				}
			}
		} else if row.Eject != flow.NoEject && !math.IsInf(least, 1) {
			return best.finish(true) // what waited for this page goes before the new one
		}
		f.take(row, first)
		if f.glue.Width+f.notesMin > f.capacity() && !math.IsInf(least, 1) {
			return best.finish(false)
		}
	}
	return f.finish(true)
}

// cost is that of ending the column before a row.
func (f *filler) cost(next *flow.Row) float64 {
	cost := float64(next.Penalty)
	if next.Penalty >= flow.Never {
		cost = lastResort
	}
	switch slack := f.height - f.glue.Width - f.notesAll; {
	case slack >= 0:
		share := float64(max(slack-f.glue.Stretch/2, slack/2) / f.height)
		if !next.StartsNode {
			share *= midBlock
		}
		return cost + emptiness*share*share
	case -slack <= f.glue.Shrink:
		return cost + squeezeCost*float64(-slack/f.glue.Shrink)
	case -slack <= f.glue.Shrink+f.give:
		return cost + f.pictureCost(-slack)
	case f.notesAll > 0:
		return cost + splitNoteCost
	}
	return cost + lastResort
}

// put adds a row to the body or to the foot, after glue of its own choosing.
func (f *filler) put(list *[]*flow.Row, row *flow.Row, glue unit.Glue) {
	if glue != row.Glue {
		moved := *row
		moved.Glue, row = glue, &moved
	}
	if len(f.body)+len(f.foot) > 0 {
		f.glue = f.glue.Plus(glue)
	}
	f.glue.Width += row.Height
	if !f.rigid {
		f.give += row.Give.Height
	}
	*list = append(*list, row)
	for i := range row.Pins {
		f.addNotes(row.Pins[i].NoteRows)
	}
}

func (f *filler) addNotes(rows []*flow.Row) {
	if len(rows) == 0 {
		return
	}
	if len(f.notes) == 0 {
		f.notesAll = f.NoteSep
	}
	for i, r := range rows {
		if f.notesAll += r.Height; len(f.notes) > 0 {
			f.notesAll += r.Glue.Width
		}
		f.notes = append(f.notes, r)
		if i < fewestNoteRows || len(rows) == fewestNoteRows+1 {
			f.notesMin = f.notesAll
		}
	}
}

func (f *filler) takeFloats() {
	for len(f.rest.floats) > 0 {
		row, room := f.rest.floats[0], floatShare*f.height
		if len(f.rest.rows) == 0 {
			room = f.height
		}
		if len(f.body)+len(f.foot) > 0 && f.glue.Width+row.Float.Sep.Width+row.Height > room {
			return
		}
		list := &f.body
		if row.Float.Place == doc.FloatBottom {
			list = &f.foot
		}
		f.put(list, row, row.Float.Sep)
		f.rest.floats = f.rest.floats[1:]
	}
}

// reopen starts the text of a column whose first row may be within a frame or a table.
func (f *filler) reopen(first *flow.Row) {
	if n := len(f.body); n > 0 {
		f.put(&f.body, &flow.Row{}, f.body[n-1].Float.Sep)
	}
	if first.Frame != nil && first.Frame.Inset > 0 && (!first.StartsNode || first.Baseline > 0) {
		f.put(&f.body, &flow.Row{Height: first.Frame.Inset, Frame: first.Frame}, unit.Glue{})
	}
	if first.Header != nil {
		header := *first.Header
		header.X, header.Frame = first.X, first.Frame
		f.put(&f.body, &header, unit.Glue{})
	}
}

// inset returns the padding that closes a frame if the column ends before next.
func inset(body []*flow.Row, next *flow.Row) unit.Pt {
	if frame := sharedFrame(body, next); frame != nil {
		return frame.Inset
	}
	return 0
}

func sharedFrame(body []*flow.Row, next *flow.Row) *flow.Frame {
	if len(body) == 0 {
		return nil
	}
	for a := body[len(body)-1].Frame; a != nil; a = a.Parent {
		for b := next.Frame; b != nil; b = b.Parent {
			if a == b {
				return a
			}
		}
	}
	return nil
}

func (f *filler) take(row *flow.Row, first bool) {
	f.rest.rows = f.rest.rows[1:]
	glue := row.Glue
	if first {
		glue = unit.Glue{}
	}
	if row.Float == nil {
		f.put(&f.body, row, glue)
		return
	}
	fits := len(f.rest.floats) == 0 && f.glue.Width+2*row.Float.Sep.Width+row.Height+f.notesAll <= f.height
	switch place := row.Float.Place; {
	case len(f.body)+len(f.foot) == 0 && place != doc.FloatBottom:
		f.put(&f.body, row, unit.Glue{})
		f.put(&f.body, &flow.Row{}, row.Float.Sep)
	case fits && place == doc.FloatHere:
		f.put(&f.body, row, row.Float.Sep)
		f.put(&f.body, &flow.Row{}, row.Float.Sep)
	case fits && place == doc.FloatBottom:
		f.put(&f.foot, row, row.Float.Sep)
	default:
		f.rest.floats = append(f.rest.floats, row)
	}
}

// finish gives the notes the room that is left, and returns the column with what remains.
func (f *filler) finish(closed bool) (column, cursor) {
	f.body, f.rest.floats = slices.Clip(f.body), slices.Clip(f.rest.floats)
	if len(f.rest.rows) > 0 {
		if frame := sharedFrame(f.body, f.rest.rows[0]); frame != nil {
			f.put(&f.body, &flow.Row{Height: frame.Inset, Frame: frame}, unit.Glue{})
		}
	}
	f.forced = f.forced || f.glue.Width+f.notesMin > f.capacity() // a note is parted from its mark
	f.shrinkPictures()
	room, n := f.height+f.glue.Shrink-f.glue.Width+slop, 0
	used := f.NoteSep
	for i, r := range f.notes {
		if used += r.Height; i > 0 {
			used += r.Glue.Width
		}
		if used > room && (i > 0 || len(f.body) > 0) {
			break
		}
		n = i + 1
	}
	if n < len(f.notes) && n > fewestNoteRows && f.notes[n].Penalty >= flow.Never {
		n--
	}
	f.column.notes, f.rest.notes = f.notes[:n], f.notes[n:]
	if _, height := flow.Stack(f.column.notes, f.NoteSep, 0); n > 0 {
		f.glue.Width += height
	}
	f.closed = closed
	f.forced = f.forced || f.glue.Width > f.height+f.glue.Shrink+slop
	return f.column, f.rest
}
