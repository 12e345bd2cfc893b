package inline

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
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

// dots draws a leader. Its dots stand on a grid, so that those of several lines are in columns.
func (c *canvas) dots(st *Style, x, width unit.Pt) {
	const pitchEms, dotEms = 0.44, 0.11
	pitch, dot := pitchEms*st.Size, dotEms*st.Size
	path := &draw.Path{Stroke: &draw.Stroke{Paint: draw.Paint{Color: st.Color}, Width: dot, Cap: draw.RoundCap}}
	first := unit.Pt(math.Ceil(float64(x/pitch+0.5))) * pitch
	for at := first; at <= x+width-pitch/2; at += pitch {
		path.Segments = append(path.Segments,
			draw.Segment{Verb: draw.MoveTo, Points: [3]draw.Point{{X: at}}},
			draw.Segment{Verb: draw.LineTo, Points: [3]draw.Point{{X: at + dot/20}}}) // some viewers draw no line of no length
	}
	if len(path.Segments) > 0 {
		c.drawn = append(c.drawn, draw.Item{Y: -st.Rise - dot/2, Shape: path, Slot: draw.Artifact})
	}
}
