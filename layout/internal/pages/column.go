package pages

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

const (
	// Floats, and the rest of a note, leave some of a column to the text.
	floatShare = 0.7
	noteShare  = 0.6
	// fewestNoteRows of a note stay on the page of its mark.
	fewestNoteRows         = 2
	slop           unit.Pt = 0.01
)

// carried is what waits from earlier columns.
type carried struct{ notes, floats []*flow.Row }

func (c *carried) carries() bool { return len(c.notes)+len(c.floats) > 0 }

// cursor is what is still to be placed.
type cursor struct {
	rows []*flow.Row
	carried
	steps []step // the plan for the next columns
	// beyond is how many more rows the section has, which are left to the next leg.
	beyond int
}

func (c *cursor) done() bool { return len(c.rows) == 0 && !c.carries() }

// column is what goes in one column, from its top to its foot.
type column struct {
	body, foot, notes []*flow.Row
	glue              unit.Glue // of all that, with the heights
	// closed means that the material ended, and forced that the column breaks a rule or is overfull.
	closed, forced bool
}

// filler fills one column. The search only measures with it, and lists no rows.
type filler struct {
	*Design
	height unit.Pt
	out    *column // nil while measuring

	glue    unit.Glue
	started bool
	frame   *flow.Frame // of the last row of the body
	top     *flow.Float // the last float at the top

	carried          // all notes that could go here, and the floats that wait
	notesAll unit.Pt // the height of those notes
	notesMin unit.Pt // that of as much as must go here
	// give is how much the pictures can shrink. It stays 0 in a rigid column.
	give  unit.Pt
	rigid bool
}

// fill makes the next column of a cursor, which has a step for it.
func (d *Design) fill(from cursor, rigid bool) (column, cursor) {
	step, rest := from.steps[0], from
	rest.rows, rest.steps = from.rows[step.rows:], from.steps[1:]
	c := column{body: make([]*flow.Row, 0, step.rows+spareRows), closed: len(rest.rows) == 0}
	f := filler{Design: d, height: step.height, out: &c, rigid: rigid}
	f.open(from.carried, len(from.rows) > 0)
	for i, row := range from.rows[:step.rows] {
		f.take(row, i == 0)
	}
	if !c.closed && step.rows > 0 {
		next := rest.rows[0]
		c.forced = next.Penalty >= flow.Never
		if frame := sharedFrame(f.frame, next); frame != nil {
			f.putSpace(frame.Inset, frame, unit.Glue{})
		}
	}
	rest.carried = f.finish()
	return c, rest
}

// spareRows is room for a repeated header and for padding.
const spareRows = 3

// open starts a column with what has waited for it.
func (f *filler) open(from carried, hasText bool) {
	room := f.height
	if hasText {
		room *= floatShare
	}
	for f.floats = from.floats; len(f.floats) > 0; f.floats = f.floats[1:] {
		row := f.floats[0]
		if f.started && f.glue.Width+row.Extra().Float.Sep.Width+row.Height > room+slop {
			break
		}
		if row.Extra().Float.Place == doc.FloatBottom {
			f.putAtFoot(row)
		} else {
			f.put(row, row.Extra().Float.Sep)
			f.top = row.Extra().Float
		}
	}
	if len(f.floats) == 0 {
		f.floats = nil
	}
	f.addNotes(from.notes)
	f.notesMin = min(f.notesAll, noteShare*f.height)
}

// count adds a row to the measures, after glue of the caller's choosing.
func (f *filler) count(row *flow.Row, glue unit.Glue) {
	f.addHeight(row.Height, glue)
	if !f.rigid {
		f.give += row.Extra().Give.Height
	}
	for i := range row.Extra().Pins {
		f.addNotes(row.Extra().Pins[i].NoteRows)
	}
}

func (f *filler) addHeight(height unit.Pt, glue unit.Glue) {
	if f.started {
		f.glue = f.glue.Plus(glue)
	}
	f.glue.Width += height
	f.started = true
}

func withGlue(row *flow.Row, glue unit.Glue) *flow.Row {
	if glue == row.Glue {
		return row
	}
	moved := *row
	moved.Glue = glue
	return &moved
}

func (f *filler) put(row *flow.Row, glue unit.Glue) {
	f.count(row, glue)
	f.frame = row.Frame
	if f.out != nil {
		f.out.body = append(f.out.body, withGlue(row, glue))
	}
}

func (f *filler) putAtFoot(row *flow.Row) {
	f.count(row, row.Extra().Float.Sep)
	if f.out != nil {
		f.out.foot = append(f.out.foot, withGlue(row, row.Extra().Float.Sep))
	}
}

func (f *filler) putSpace(height unit.Pt, frame *flow.Frame, glue unit.Glue) {
	f.addHeight(height, glue)
	f.frame = frame
	if f.out != nil {
		f.out.body = append(f.out.body, &flow.Row{Gap: flow.Gap{Glue: glue}, Height: height, Frame: frame})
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
		if f.notesAll += r.Height; len(f.notes)+i > 0 {
			f.notesAll += r.Glue.Width
		}
		if i < fewestNoteRows || len(rows) == fewestNoteRows+1 {
			f.notesMin = f.notesAll
		}
	}
	if len(f.notes) == 0 {
		f.notes = slices.Clip(rows)
	} else {
		f.notes = append(f.notes, rows...)
	}
}

// reopen starts the text of a column whose first row may be within a frame or a table.
func (f *filler) reopen(first *flow.Row) {
	if f.top != nil {
		f.putSpace(0, nil, f.top.Sep)
	}
	if first.Frame != nil && first.Frame.Inset > 0 && (!first.StartsNode || first.Baseline > 0) {
		f.putSpace(first.Frame.Inset, first.Frame, unit.Glue{})
	}
	switch {
	case first.Extra().Header == nil:
	case f.out == nil:
		f.count(first.Extra().Header, unit.Glue{})
	default:
		header := *first.Extra().Header
		header.X, header.Frame = first.X, first.Frame
		f.put(&header, unit.Glue{})
	}
}

// inset returns the padding that closes a frame if the column ends before next.
func (f *filler) inset(next *flow.Row) unit.Pt {
	if frame := sharedFrame(f.frame, next); frame != nil {
		return frame.Inset
	}
	return 0
}

func sharedFrame(last *flow.Frame, next *flow.Row) *flow.Frame {
	for a := last; a != nil; a = a.Parent {
		for b := next.Frame; b != nil; b = b.Parent {
			if a == b {
				return a
			}
		}
	}
	return nil
}

func (f *filler) take(row *flow.Row, first bool) {
	glue := row.Glue
	if first {
		f.reopen(row)
		glue = unit.Glue{}
	}
	if row.Extra().Float == nil {
		f.put(row, glue)
		return
	}
	sep := row.Extra().Float.Sep
	fits := len(f.floats) == 0 && f.glue.Width+2*sep.Width+row.Height+f.notesAll <= f.height+slop
	switch place := row.Extra().Float.Place; {
	case !f.started && place != doc.FloatBottom:
		f.put(row, unit.Glue{})
		f.putSpace(0, nil, sep)
	case fits && place == doc.FloatHere:
		f.put(row, sep)
		f.putSpace(0, nil, sep)
	case fits && place == doc.FloatBottom:
		f.putAtFoot(row)
	default:
		// Floats keep their order, so whoever shares this list appends the same one to it.
		f.floats = append(f.floats, row)
	}
}

// notesThatFit returns how many rows of the notes have room under text that is higher by extra.
func (f *filler) notesThatFit(extra unit.Pt) int {
	if len(f.notes) == 0 {
		return 0
	}
	text := f.glue.Width + extra
	room, n := f.height+f.glue.Shrink-text+f.shrinkage(text)+slop, 0
	used := f.NoteSep
	for i, r := range f.notes {
		if used += r.Height; i > 0 {
			used += r.Glue.Width
		}
		if used > room && (i > 0 || f.started) {
			break
		}
		n = i + 1
	}
	if n < len(f.notes) && n > fewestNoteRows && f.notes[n].Penalty >= flow.Never {
		n--
	}
	return n
}

// finish gives the notes the room that is left, and returns what has to wait.
func (f *filler) finish() carried {
	c, n := f.out, f.notesThatFit(0)
	partsNote := f.overflows(0)
	f.shrinkPictures()
	c.notes, c.glue = f.notes[:n], f.glue
	if n > 0 {
		_, height := flow.Stack(c.notes, f.NoteSep, 0)
		c.glue.Width += height
	}
	c.forced = c.forced || partsNote || c.glue.Width > f.height+c.glue.Shrink+slop
	return carried{f.notes[n:], f.floats}
}
