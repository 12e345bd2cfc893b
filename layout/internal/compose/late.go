package compose

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// Later is a galley that is written when the walk is over, and perhaps again once the pages are
// known. Its content can so depend on all of the document.
type Later struct {
	c      *Composer
	galley flow.Galley
	scope  Scope
	width  unit.Pt
}

// AddLater leaves a place for late matter. update is called before the pages are broken, and after
// each break. It calls Write if what the place should hold has changed, and reports whether it did.
func (c *Composer) AddLater(update func(*Later, *paginate.Numbers) bool) {
	later := &Later{c: c, scope: c.Scope, width: c.Room()}
	node := c.Add(&later.galley)
	mark := c.lateMark(func(numbers *paginate.Numbers) bool { return update(later, numbers) })
	node.Marks = append(node.Marks, mark)
}

// Write replaces the galley's content with what build adds, in the scope of its place.
func (l *Later) Write(build func()) {
	c := l.c
	outer := c.Scope
	c.Scope = l.scope
	l.galley.Nodes = nil
	c.Within(&l.galley, l.width, build)
	c.Scope = outer
}

// WriteLater writes text that depends on the pages. Until text has an answer, a guess stands there.
func (p Pen) WriteLater(guess string, pos diag.Pos, text func(*paginate.Numbers) (string, bool)) *Blank {
	var blank *Blank
	p.Mark(p.c.lateMark(func(numbers *paginate.Numbers) bool {
		answer, ok := text(numbers)
		return ok && blank.Fill(answer)
	}))
	blank = p.WriteBlank(guess, pos)
	return blank
}

func (c *Composer) lateMark(write func(*paginate.Numbers) bool) *flow.Mark {
	mark := &flow.Mark{Late: true}
	c.late = append(c.late, paginate.Matter{Mark: mark, Write: write})
	return mark
}

// WriteLate implements paginate.Text.
func (c *Composer) WriteLate(numbers *paginate.Numbers) (changed []*flow.Mark) {
	// Late matter can bring references and late matter of its own.
	for i := 0; i < len(c.late); i++ { //nolint:intrange // the list grows meanwhile
		if matter := c.late[i]; matter.Write(numbers) {
			changed = append(changed, matter.Mark)
		}
		c.Refs.Resolve()
	}
	return changed
}
