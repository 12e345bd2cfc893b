package pages

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// beam says how many ways go on after each column, and how much more than the best they may cost.
// That keeps the time linear.
type beam struct {
	ways   int
	margin float64
}

// The wide beam is for a text in which the narrow one has left a grave flaw.
var (
	narrowBeam = beam{ways: 3, margin: 1200}
	wideBeam   = beam{ways: 12, margin: 7000}
)

// longNote is the number of waiting rows at which one way goes on, since each would measure them all.
const longNote = 200

// place is a point in the text. Its head comes before the row at, and is the rest of an edit.
type place struct {
	head []*flow.Row
	at   int
}

// way is the best series of columns that leads to a break.
type way struct {
	place
	carried
	cost float64

	// Of its last column:
	before int     // the way to its top, or -1
	rows   int     // how many it takes
	edit   *edit   // that starts in it
	flaw   float64 // the part of its cost that is worth mending
}

func (w *way) meets(other *way) bool {
	return w.at == other.at && len(w.head) == len(other.head) && (len(w.head) == 0 || w.head[0] == other.head[0]) &&
		len(w.notes) == len(other.notes) && len(w.floats) == len(other.floats)
}

// search finds the breaks that cost least in all. It goes a column at a time, and keeps the best few
// ways to fill that many.
type search struct {
	*Design
	text
	beam     beam
	variants []edit        // in the order of the text
	wished   map[wish]bool // all that were asked for
	rigid    bool
	endsPage bool // nothing follows the text on its last page

	ways  []way
	live  int // the first of the ways through the latest column
	next  []way
	least float64  // of those in next
	reach int      // the farthest row of those
	slots [64]int8 // where in next a way to a row may be, by the row's number
	final way      // the best way to the end, if ended
	ended bool
}

var searches = sync.Pool{New: func() any { return &search{wished: map[wish]bool{}} }}

func (d *Design) newSearch(rows []*flow.Row) *search {
	s := searches.Get().(*search)
	*s = search{Design: d, beam: narrowBeam, text: s.text, ways: s.ways, next: s.next, wished: s.wished}
	s.reset(rows)
	return s
}

func (s *search) release() {
	s.Design, s.rows, s.variants = nil, nil, nil
	clear(s.ways)
	clear(s.wished)
	searches.Put(s)
}

func (s *search) start(from carried) {
	s.ways = append(s.ways[:0], way{carried: from, before: -1})
	s.live, s.ended = 0, false
}

func (s *search) goesOn() bool { return s.live < len(s.ways) }

// advance adds a column of some height to each live way.
func (s *search) advance(height unit.Pt) {
	s.next, s.least, s.reach = s.next[:0], math.Inf(1), 0
	for i := s.live; i < len(s.ways); i++ {
		s.column(i, height)
	}
	s.live = len(s.ways)
	s.next = slices.DeleteFunc(s.next, func(w way) bool { return w.cost > s.least+s.beam.margin && w.at < s.reach })
	slices.SortFunc(s.next, func(a, b way) int {
		return cmp.Or(cmp.Compare(a.cost, b.cost), b.at-a.at, len(a.head)-len(b.head))
	})
	// The way that has got farthest goes on too, since it may have paid what the others only put off.
	farthest := 0
	for i := range s.next {
		if s.next[i].at > s.next[farthest].at {
			farthest = i
		}
	}
	for i := range s.next {
		w := &s.next[i]
		isGood := i < s.beam.ways && w.cost <= s.least+s.beam.margin && (i == 0 || len(s.next[0].notes) < longNote)
		if (isGood || i == farthest) && (!s.ended || w.cost+columnCost < s.final.cost) {
			s.ways = append(s.ways, *w)
		}
	}
}

// trial is a column that is being tried.
type trial struct {
	filler
	place
	before int
	cost   float64
	taken  int
	last   *flow.Row // that it has taken and that shows something
	// A break may come once it has taken earliest rows, and a leap once it is past leapt.
	earliest, leapt int
	found           bool // it has had a place to end
	desperate       bool // it may end anywhere
	edit            *edit
	passing         *passing
}

// column tries the columns that may follow a way.
func (s *search) column(before int, height unit.Pt) {
	from := &s.ways[before]
	t := trial{filler: filler{Design: s.Design, height: height, rigid: s.rigid}}
	for !t.found {
		t.place, t.before, t.cost = from.place, before, from.cost+columnCost
		t.earliest, t.leapt = 1, -1
		hasText := s.peek(&t) != nil
		t.open(from.carried, hasText)
		if hasText && from.carries() {
			s.offer(&t, &anyStart)
		}
		s.follow(&t)
		t = trial{filler: filler{Design: s.Design, height: height, rigid: s.rigid}, found: t.found, desperate: true}
	}
}

// anyStart stands for the text after a column that has none.
var anyStart = flow.Row{StartsNode: true}

func (s *search) peek(t *trial) *flow.Row {
	if len(t.head) > 0 {
		return t.head[0]
	}
	return s.row(t.at)
}

// follow fills a column until it overflows, and offers each break on the way.
func (s *search) follow(t *trial) {
	for row := s.peek(t); row != nil; row = s.peek(t) {
		if t.mayEndBefore(row) {
			s.offer(t, row)
		}
		switch {
		case t.passing != nil && !mayPass(row):
			return
		case t.edit == nil && t.passing == nil && len(t.head) == 0 && !s.rigid:
			s.branch(t, row)
		}
		t.take(row, t.taken == 0)
		if len(row.Parts) > 0 {
			t.last = row
		}
		if t.taken++; len(t.head) > 0 {
			t.head = t.head[1:]
		} else {
			t.at++
		}
		if t.overflows(0) && (t.found || !t.desperate) {
			return
		}
		if t.at > t.leapt && len(t.head) == 0 && t.started && t.passing == nil && !t.desperate {
			from := t.at
			t.at, t.leapt = s.leap(&t.filler, from, s.nextVariant(t))
			if t.at > from {
				t.taken, t.last = t.taken+t.at-from, s.rows[t.at-1]
			}
		}
	}
	s.offer(t, nil)
}

func (t *trial) mayEndBefore(row *flow.Row) bool {
	switch {
	case t.taken < t.earliest, row.Penalty >= flow.Never && !t.desperate:
		return false
	case t.passing != nil && (!row.StartsNode || row.Frame != nil):
		return false
	}
	return t.desperate && !t.found || !t.overflows(t.inset(row))
}

// offer weighs ending a column before a row, which is nil at the end of the text.
func (s *search) offer(t *trial, next *flow.Row) {
	t.found = true
	w := way{place: t.place, carried: t.carried, cost: t.cost, before: t.before, rows: t.taken, edit: t.edit}
	switch {
	case next != nil:
		w.flaw = t.flaw(!next.StartsNode)
		w.cost += w.flaw + penaltyCost(next)
		if next.Penalty < 0 || next.Penalty >= flow.BrokenPenalty {
			w.flaw += penaltyCost(next)
		}
	case t.passing != nil || t.slack() < 0:
		w.flaw = t.flaw(false)
		w.cost += w.flaw
	case s.endsPage && t.before > 0 && t.glue.Width+t.notesAll <= stubShare*t.height:
		w.cost += stubCost
	}
	if t.last != nil && t.last.IsTail {
		w.cost, w.flaw = w.cost+tailCost, max(w.flaw, 0)+tailCost
	}
	if t.passing != nil {
		w.flaw += passCost
	}
	if len(t.floats) > 0 {
		w.cost += waitCost
	}
	if len(t.notes) > 0 {
		w.notes = t.notes[t.notesThatFit(t.inset(cmp.Or(next, &anyStart))):]
	}
	if next == nil && t.passing == nil && !w.carries() {
		s.end(&w, t)
		return
	}
	mayBeFarthest := t.edit == nil && t.passing == nil && w.at >= s.reach
	if w.cost > s.least+s.beam.margin && !mayBeFarthest {
		return
	}
	if t.passing != nil {
		w.edit, w.head = s.passed(t, next)
	}
	s.keep(&w)
}

func (s *search) end(w *way, t *trial) {
	if !s.ended || w.cost < s.final.cost {
		s.final, s.ended = *w, true
	}
	// Text that fits as it is stays together, whatever reward a penalty offers.
	if t.edit == nil && t.slack()+t.glue.Shrink >= -slop {
		s.next = slices.DeleteFunc(s.next, func(other way) bool { return other.before == w.before })
	}
}

// keep records a way, unless a better one leads to the same break.
func (s *search) keep(w *way) {
	s.least, s.reach = min(s.least, w.cost), max(s.reach, w.at)
	slot := &s.slots[w.at%len(s.slots)]
	i := int(*slot)
	if i >= len(s.next) || !s.next[i].meets(w) {
		for i = 0; i < len(s.next) && !s.next[i].meets(w); {
			i++
		}
		*slot = int8(min(i, math.MaxInt8))
	}
	switch {
	case i < len(s.next):
		if w.cost < s.next[i].cost {
			s.next[i] = *w
		}
	case i < mostCandidates:
		s.next = append(s.next, *w)
	default:
		s.replaceWorst(w)
	}
}

// mostCandidates bounds the work for a column of very many rows.
const mostCandidates = 96

func (s *search) replaceWorst(w *way) {
	worst := &s.next[0]
	for i := range s.next {
		if s.next[i].cost > worst.cost {
			worst = &s.next[i]
		}
	}
	if w.cost <= worst.cost {
		*worst = *w
	}
}
