package pages

import (
	"slices"
	"sort"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// leapShare of a column is filled at one leap, since no break that early can compete.
const leapShare = 0.72

// sum is the measures of all rows before one.
type sum struct {
	height, stretch, shrink, give unit.Pt
	// specials counts the rows that cannot be leapt over: floats, and those with notes.
	specials int32
	// good is the latest row, up to this one, before which a break costs nothing.
	good int32
}

// text is rows with their sums. Those are found as they are needed, so their number says how many
// rows a result depends on.
type text struct {
	rows []*flow.Row
	sums []sum
}

func (t *text) reset(rows []*flow.Row) { t.rows, t.sums = rows, append(t.sums[:0], sum{}) }

// row returns a row, or nil at the end.
func (t *text) row(i int) *flow.Row {
	if i >= len(t.rows) {
		t.see(len(t.rows))
		return nil
	}
	t.see(i)
	return t.rows[i]
}

func (t *text) see(i int) {
	for len(t.sums) <= i {
		t.extend()
	}
}

func (t *text) extend() {
	n := len(t.sums)
	s, row := t.sums[n-1], t.rows[n-1]
	s.height += row.Glue.Width + row.Height
	s.stretch += row.Glue.Stretch
	s.shrink += row.Glue.Shrink
	s.give += row.Extra().Give.Height
	if row.Extra().Float != nil || slices.ContainsFunc(row.Extra().Pins, hasNote) {
		s.specials++
	}
	if n < len(t.rows) && t.rows[n].Penalty <= 0 {
		s.good = int32(n)
	}
	t.sums = append(t.sums, s)
}

func hasNote(p flow.Pin) bool { return len(p.NoteRows) > 0 }

// leap puts in a column the plain rows from one on that surely belong there, none of them beyond a limit.
// It returns the next row, and the last at which another leap would be in vain.
func (t *text) leap(f *filler, from, limit int) (next, tried int) {
	t.see(from)
	start := t.sums[from]
	reach := start.height + leapShare*f.height - f.glue.Width - f.notesAll
	tooFar := func(s *sum) bool { return s.height > reach || s.specials > start.specials }
	for len(t.sums) <= limit && !tooFar(&t.sums[len(t.sums)-1]) {
		t.extend()
	}
	within := t.sums[from+1 : min(len(t.sums), limit+1)]
	tried = from + sort.Search(len(within), func(i int) bool { return tooFar(&within[i]) })
	next = int(t.sums[tried].good)
	if next <= from || tooFar(&t.sums[next]) {
		return from, tried
	}
	end := &t.sums[next]
	f.glue.Width += end.height - start.height
	f.glue.Stretch += end.stretch - start.stretch
	f.glue.Shrink += end.shrink - start.shrink
	if !f.rigid {
		f.give += end.give - start.give
	}
	f.frame = t.rows[next-1].Frame
	return next, tried
}
