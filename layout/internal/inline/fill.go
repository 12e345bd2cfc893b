package inline

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// Fill is glue that takes all the slack of its line, before any margin or end skip does.
type Fill struct{}

func (Fill) object() {}

const (
	// fillEms is the least that a fill adds to the space before it.
	fillEms = 0.5
	// fillPenalty makes the fill the place to break a line that is too long, and is too little to
	// pay for a line more.
	fillPenalty = 1 - linePenalty
)

// fill adds a Fill. If the line is broken there, the fill goes to the next one.
func (s *setter) fill() {
	s.hasFills = true
	var least unit.Pt
	if s.started {
		least = fillEms * s.span.Style.Size
		fill := s.span
		if s.space != nil {
			s.span, s.space = s.space, nil
		}
		s.penalty(linebreak.Never)
		s.glue(unit.Glue{Fil: 1}, nil)
		s.penalty(fillPenalty)
		s.wordSpace(s.plainSpace())
		s.span = fill
	}
	s.kern(0)
	s.penalty(linebreak.Never)
	s.glue(unit.Glue{Width: least, Fil: 1}, nil)
	s.pieces[len(s.pieces)-1].fills = true
	s.kern(0)
	s.started = false // a space after it does not count
}

// yieldToFills takes the unlimited stretch from all other glue of a line that has a Fill, and
// reports whether it has one.
func yieldToFills(cells []cell) bool {
	if !slices.ContainsFunc(cells, func(c cell) bool { return c.fills }) {
		return false
	}
	for i := range cells {
		cells[i].fil = cells[i].fills
	}
	return true
}
