package pages

import (
	"context"
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// leastShare of a page must be left for a section to start on it, unless all of the section fits.
const leastShare = 0.1

// run is what is left of a section.
type run struct {
	*Section
	cursor
	isLast bool // of its stretch
}

// eject returns the break that a run which has not started asks for.
func (r *run) eject() flow.Eject {
	return r.rows[0].Eject
}

// band is the columns that a run has on one page.
type band struct {
	top     unit.Pt
	columns []column
	rest    cursor
}

// end returns how much of the page is taken once the band is on it.
func (b *band) end() unit.Pt {
	var height unit.Pt
	for _, c := range b.columns {
		height = max(height, c.glue.Width)
	}
	return b.top + height
}

func (b *band) forced() bool {
	return slices.ContainsFunc(b.columns, func(c column) bool { return c.forced })
}

// chain fills pages with sections of which each continues the one before it, one band under another.
type chain struct {
	pile
	ctx    context.Context
	setter *flow.Setter
	inLegs bool
	seen   int // how many rows of the last section the plans have depended on

	queue   []run
	waiting []run // wide floats, for the top of the next page
	open    bool  // the last sheet may take another band
}

// fillAll places sections up to their end or that of a leg, and returns how many rows are left.
func (c *chain) fillAll(sections []Section) (left int) {
	defer c.placeFeet()
	for i := range sections {
		s := &sections[i]
		c.queue = append(c.queue, run{Section: s, cursor: cursor{rows: s.Rows}, isLast: i == len(sections)-1})
	}
	for len(c.queue)+len(c.waiting) > 0 && c.ctx.Err() == nil {
		next := c.nextBand()
		c.letFloatsWait(&next)
		c.keepWithNext(&next)
		c.place(next.columns, &c.queue[0].Format, next.top)
		if rest := &next.rest; rest.beyond > 0 && len(rest.steps) == 0 && !rest.carries() {
			return len(rest.rows) + rest.beyond
		}
		c.queue[0].cursor = next.rest
		c.open = next.rest.done()
		if c.open {
			c.queue = c.queue[1:]
		}
	}
	return 0
}

// nextBand fills the next band, under the last one or else on a new page.
func (c *chain) nextBand() band {
	if c.open && len(c.queue) > 0 {
		if next, ok := c.under(c.used, &c.queue[0]); ok {
			return next
		}
	}
	if len(c.waiting) > 0 {
		c.queue = append(c.waiting, c.queue...)
		c.waiting = nil
	}
	r := &c.queue[0]
	c.turnPage(r.Format)
	return c.fillBand(r, c.used)
}

func (c *chain) fillBand(r *run, top unit.Pt) band {
	from, height := r.cursor, r.TextHeight()-top-c.foot
	if len(from.steps) == 0 || from.steps[0].height != height {
		from = c.plan(r, height)
	}
	columns, rest := c.fillPage(from, r.Columns)
	return band{top: top, columns: columns, rest: rest}
}

// under fills a band below what is used of the last sheet, and reports whether it may stand there.
func (c *chain) under(used unit.Pt, r *run) (band, bool) {
	top := used + r.rows[0].Glue.Width
	left := r.TextHeight() - top - c.foot
	if r.eject() != flow.NoEject || left <= 0 {
		return band{}, false
	}
	next := c.fillBand(r, top)
	roomy := left >= leastShare*r.TextHeight() || next.rest.done()
	return next, roomy && !next.forced()
}

// letFloatsWait holds back the wide floats that do not fit under a band, and closes the text up.
func (c *chain) letFloatsWait(b *band) {
	for b.rest.done() && len(c.queue) > 1 && c.mustWait(&c.queue[1], b) {
		c.waiting = append(c.waiting, c.queue[1])
		c.queue = slices.Delete(c.queue, 1, 2)
		if len(c.queue) > 1 && c.queue[1].Columns == c.queue[0].Columns && !c.queue[1].Floats {
			c.queue[0].rows = slices.Concat(c.queue[0].rows, c.queue[1].rows)
			c.queue[0].steps = nil
			c.queue = slices.Delete(c.queue, 1, 2)
			*b = c.fillBand(&c.queue[0], b.top)
		}
	}
}

func (c *chain) mustWait(r *run, after *band) bool {
	if !r.Floats || r.eject() != flow.NoEject {
		return false
	}
	if len(c.waiting) > 0 {
		return true // floats keep their order
	}
	if _, height := flow.Stack(r.rows, 0, 0); height > r.TextHeight() {
		return false // it is divided wherever it starts
	}
	trial, ok := c.under(after.end(), r)
	return !ok || !trial.rest.done()
}

// keepWithNext moves the last rows of a run to the next page if they belong with a run that starts
// there, as a heading does with the columns under it.
func (c *chain) keepWithNext(b *band) {
	if !b.rest.done() || len(c.queue) < 2 {
		return
	}
	r, next := &c.queue[0], &c.queue[1]
	if next.rows[0].Penalty < flow.Never || next.eject() != flow.NoEject {
		return
	}
	if _, ok := c.under(b.end(), next); ok {
		return
	}
	for i := len(r.rows) - 1; i > 0; i-- {
		if first := *r.rows[i]; first.Penalty < flow.Never {
			first.Eject = flow.NewPage
			moved := run{Section: r.Section, cursor: cursor{rows: append([]*flow.Row{&first}, r.rows[i+1:]...)}}
			r.rows, r.steps = r.rows[:i], nil
			*b = c.fillBand(r, b.top)
			c.queue = slices.Insert(c.queue, 1, moved)
			return
		}
	}
}
