package pages

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

const (
	// A long text is planned in legs. A leg ends at a break that is still the best lookahead columns
	// later, and whose row is a landmark: one in landmarkOdds is. After an edit the legs so soon end
	// where they did before.
	lookahead    = 6
	landmarkOdds = 20
	longestLeg   = 80 // columns

	// graveFlaw is the cost from which a column is worth a wider search.
	graveFlaw = 900
)

// step is a column of a plan.
type step struct {
	height unit.Pt
	rows   int
}

// room is the heights of the columns that a plan may fill.
type room struct {
	columns     int // on a page
	first, rest unit.Pt
}

func (r room) height(column int) unit.Pt {
	if column < r.columns {
		return r.first
	}
	return r.rest
}

// plan returns a run's cursor with the best steps for it, and with the edits made that they need.
func (c *chain) plan(r *run, first unit.Pt) cursor {
	room := room{columns: r.Columns, first: first, rest: r.TextHeight()}
	s := c.newSearch(r.rows)
	defer s.release()
	s.endsPage = r.Columns == 1 && r.isLast
	inLegs := r.isLast && c.inLegs

	path := c.bestPath(s, r.carried, room, inLegs)
	for _, before := range c.mendings() {
		widens := s.beam != wideBeam && slices.ContainsFunc(path, func(w way) bool { return w.flaw >= graveFlaw })
		if widens {
			s.beam = wideBeam
		}
		if s.findVariants(path, before, c.setter) || widens {
			path = c.bestPath(s, r.carried, room, inLegs)
		}
	}
	if r.isLast {
		c.seen = max(c.seen, len(r.Rows)-r.beyond-len(r.rows)+len(s.sums))
	}
	planned := cursor{carried: r.carried, steps: make([]step, len(path))}
	for i := range path {
		planned.steps[i] = step{room.height(i), path[i].rows}
	}
	// The last column of a leg needs to see the row after it.
	end := min(path[len(path)-1].at+1, len(r.rows))
	planned.rows, planned.beyond = edited(r.rows[:end], path), r.beyond+len(r.rows)-end
	return planned
}

// mendings returns, for each time that a plan is made again, from how many columns before a bad one it
// takes variants. Only a flush bottom shows a page that is one line short.
func (d *Design) mendings() []int {
	if d.FlushBottom {
		return []int{0, 2}
	}
	return []int{1}
}

// bestPath returns the way to each break up to the end of the text, or of a leg.
func (c *chain) bestPath(s *search, from carried, room room, inLegs bool) []way {
	s.start(from)
	for count := 1; s.goesOn(); count++ {
		s.advance(room.height(count - 1))
		switch settled := count - lookahead; {
		case s.ended:
		case c.ctx.Err() != nil:
			return s.path(&s.ways[s.live])
		case inLegs && settled > 0 && settled%room.columns == 0:
			w := &s.ways[s.live]
			for range lookahead {
				w = &s.ways[w.before]
			}
			isClean := len(w.head) == 0 && !w.carries() && w.at < len(s.rows)
			if isClean && (settled >= longestLeg || isLandmark(s.rows[w.at])) {
				return s.path(w)
			}
		}
	}
	return s.path(&s.final)
}

func (s *search) path(last *way) []way {
	var path []way
	for w := last; w.before >= 0; w = &s.ways[w.before] {
		path = append(path, *w)
	}
	slices.Reverse(path)
	return path
}

// isLandmark chooses rows by their words alone.
func isLandmark(row *flow.Row) bool {
	const prime = 31
	var hash uint32
	for _, part := range row.Parts {
		for _, item := range part.Items {
			text, ok := item.Shape.(*draw.Text)
			for i := 0; ok && i < len(text.Words); i++ {
				for _, r := range text.Words[i].Text {
					hash = hash*prime + uint32(r)
				}
			}
		}
	}
	return hash%landmarkOdds == 1
}

// edited returns rows with the edits of a path made.
func edited(rows []*flow.Row, path []way) []*flow.Row {
	var parts [][]*flow.Row
	done := 0
	for i := range path {
		if e := path[i].edit; e != nil {
			parts = append(parts, rows[done:e.from], e.rows)
			done = e.to
		}
	}
	if len(parts) == 0 {
		return rows
	}
	return slices.Concat(append(parts, rows[done:])...)
}

// fillRigid fills a column up to the break that costs least, with no look ahead and no edit.
func (d *Design) fillRigid(from cursor, height unit.Pt) (column, cursor) {
	s := d.newSearch(from.rows)
	defer s.release()
	s.rigid = true
	s.start(from.carried)
	s.advance(height)
	best := &s.final
	if !s.ended {
		best = &s.ways[s.live]
	}
	from.steps = []step{{height, best.rows}}
	return d.fill(from, true)
}
