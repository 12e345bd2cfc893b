package pages

import (
	"slices"
	"sort"

	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

const (
	// passCost is that of letting text pass a picture. It is more than that of shrinking the picture
	// as far as it may, and less than that of a hole.
	passCost = 2200
	// A variant costs variantCost, and a share of the demerits that it adds to its lines.
	variantCost  = 80
	variantShare = 0.02
	// tailReach is how many rows of padding may follow the last line of a column.
	tailReach = 3
	// hyphenReach is how many more lines a column might have taken, but for a hyphen.
	hyphenReach = 2
)

// edit puts other rows in the place of some. A column starts at most one.
type edit struct {
	from, to int
	rows     []*flow.Row
	cost     float64
}

// passing is a picture that waits for the next column while the text after it goes on.
type passing struct {
	from, to int
	first    *flow.Row // of that text, closed up
}

// branch tries the edits that start at a row, each in a copy of a column.
func (s *search) branch(t *trial, row *flow.Row) {
	if row.Extra().Passable != nil {
		if p := s.passingAt(t, row); p != nil {
			fork := t.fork(passCost, []*flow.Row{p.first}, p.to+1)
			fork.passing = p
			s.follow(&fork)
		}
	}
	if row.Leeway == nil {
		return
	}
	for i := s.firstVariant(t.at); i < len(s.variants) && s.variants[i].from == t.at; i++ {
		e := &s.variants[i]
		fork := t.fork(e.cost, e.rows, e.to)
		fork.edit = e
		s.follow(&fork)
	}
}

func (t *trial) fork(cost float64, head []*flow.Row, at int) trial {
	fork := *t
	fork.cost += cost
	fork.place, fork.notes = place{head, at}, slices.Clip(t.notes)
	fork.earliest, fork.found, fork.desperate = t.taken+1, true, false
	return fork
}

func (s *search) firstVariant(from int) int {
	return sort.Search(len(s.variants), func(i int) bool { return s.variants[i].from >= from })
}

// nextVariant returns the next row at which a column could branch to a variant, or else the end.
func (s *search) nextVariant(t *trial) int {
	if i := s.firstVariant(t.at); i < len(s.variants) && t.edit == nil {
		return s.variants[i].from
	}
	return len(s.rows)
}

// mayPass reports whether a row may go before a picture that it follows.
func mayPass(row *flow.Row) bool {
	return !row.StartsPart && row.Extra().Passable == nil && row.Extra().Float == nil && row.Extra().Give.Height == 0
}

// passingAt returns the picture that starts at a row, if it does not fit the column and text may pass it.
func (s *search) passingAt(t *trial, row *flow.Row) *passing {
	isIntroduced := row.Penalty >= flow.Never
	if t.taken == 0 || isIntroduced || len(t.floats) > 0 || s.rows[t.at-1].Extra().Passable == row.Extra().Passable {
		return nil
	}
	height, to := row.Height, t.at+1
	after := s.row(to)
	for ; after != nil && after.Extra().Passable == row.Extra().Passable; after = s.row(to) {
		if height += after.Glue.Width + after.Height; after.Penalty < flow.Never || height > t.height {
			return nil // it can be divided, or must be
		}
		to++
	}
	if row.Glue.Width+height <= t.slack() || after == nil || after.Penalty >= flow.Never || !mayPass(after) {
		return nil
	}
	if after.Glue == row.Extra().Passable.After {
		after = withGlue(after, row.Extra().Passable.Closed)
	}
	return &passing{from: t.at, to: to, first: after}
}

// passed returns the edit that puts a column's passing picture before a row, and the rows of the picture.
func (s *search) passed(t *trial, next *flow.Row) (*edit, []*flow.Row) {
	p := t.passing
	rows := slices.Concat([]*flow.Row{p.first}, s.rows[p.to+1:t.at], s.rows[p.from:p.to])
	if after := s.rows[p.from].Extra().Passable.After; next != nil && next.Glue.Width < after.Width {
		after.Width -= next.Glue.Width
		rows = append(rows, &flow.Row{Gap: flow.Gap{Glue: after, Penalty: flow.Never}})
	}
	return &edit{from: p.from, to: t.at, rows: rows}, rows[t.at-p.to:]
}

// badFlaw returns the cost from which a column is worth setting paragraphs again.
func (d *Design) badFlaw() float64 {
	if d.FlushBottom {
		return unevenCost
	}
	return graveFlaw
}

// findVariants sets again the paragraphs of each bad column on a path and of some columns before it,
// and reports whether that gave anything new.
func (s *search) findVariants(path []way, before int, setter *flow.Setter) bool {
	known := len(s.variants)
	for i := range path {
		if path[i].flaw < s.badFlaw() {
			continue
		}
		from, end := 0, path[i].at
		if i > before {
			from = path[i-before-1].at
		}
		for at := from; at <= end; at++ {
			if row := s.row(at); row != nil && row.Leeway != nil {
				s.vary(at, end, setter)
			}
		}
	}
	slices.SortStableFunc(s.variants, func(a, b edit) int { return a.from - b.from })
	return len(s.variants) > known
}

// wish is a change to the paragraph at a row.
type wish struct {
	at int
	inline.Change
}

// vary adds the variants of the paragraph at a row that may mend a column which ends before another.
func (s *search) vary(from, end int, setter *flow.Setter) {
	first, to := s.rows[from], from+1
	for row := s.row(to); row != nil && !row.StartsNode; row = s.row(to) {
		to++
	}
	add := func(change inline.Change) {
		if s.wished[wish{from, change}] {
			return
		}
		s.wished[wish{from, change}] = true
		v := setter.Vary(first, change)
		if len(v.Rows) == 0 {
			return
		}
		rows := flow.Join([][]flow.Row{v.Rows})
		rows[0] = withGlue(rows[0], first.Glue)
		s.variants = append(s.variants, edit{from, to, rows, variantCost + variantShare*v.Demerits})
	}
	if lines := first.Leeway.Lines; lines != 0 {
		add(inline.Change{Lines: lines})
	}
	if to <= end && end-to <= tailReach && s.rows[to-1].IsTail {
		add(inline.Change{WholeLine: to - from - 1})
	}
	for at := max(end, from+1); at < min(to, end+hyphenReach+1); at++ {
		if s.rows[at].Penalty == flow.BrokenPenalty {
			add(inline.Change{WholeLine: at - from})
		}
	}
}
