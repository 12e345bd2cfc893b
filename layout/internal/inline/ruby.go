package inline

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// Ruby is a base with a reading above it.
type Ruby struct{ Base, Reading []Span }

func (*Ruby) object() {}

// The square of an ideograph reaches this far from its baseline, in em.
const (
	ideographAscent  = 0.88
	ideographDescent = 0.12
)

// ruby adds a base and its reading as one box, centred on each other. What would not fit on one
// line is set as running text, with the reading in brackets.
func (s *setter) ruby(r *Ruby, room unit.Pt) {
	base, reading := s.rubyPart(r.Base, room), s.rubyPart(r.Reading, room)
	if len(base.Lines) > 1 || len(reading.Lines) > 1 {
		s.rubyInLine(r, room)
		return
	}
	st := s.span.Style
	under, over := &base.Lines[0], &reading.Lines[0]
	size := largestSize(r.Reading)
	top := ideographAscent * largestSize(r.Base)
	if st.Stressed && st.Language.MarksOver {
		top = (markDiameter/2 - markOver) * st.Size
	}
	rise := top + 2*ideographDescent*size

	b := &draw.Box{Width: max(under.Right, over.Right), Depth: under.Depth}
	b.Height = max(under.Height, rise+size+overlap*st.LineHeight())
	// The parts are raised already, and the box will be raised again.
	b.Items = appendMoved(b.Items, under.Items, (b.Width-under.Right)/2, st.Rise)
	b.Items = appendMoved(b.Items, over.Items, (b.Width-over.Right)/2, st.Rise-rise)
	for _, m := range slices.Concat(base.Missing, reading.Missing) {
		s.missing(m.Text)
	}
	s.marks = append(append(s.marks, under.Marks...), over.Marks...)

	first, last := ends(r.Base)
	s.flushSpace(first)
	s.add(linebreak.Item{Width: b.Width}, piece{box: b})
	s.last = last
}

func (s *setter) rubyPart(spans []Span, room unit.Pt) *Lines {
	part := Paragraph{Spans: spans, Params: Params{
		Style: s.span.Style, RightSkip: unit.Glue{Fil: 1}, EndSkip: unit.Glue{Fil: 1},
		MaxHeight: s.p.MaxHeight, FixedSpaces: true,
	}}
	return part.Set(room)
}

func (s *setter) rubyInLine(r *Ruby, room unit.Pt) {
	outer := s.span
	bracket := func(text string) []Span { return []Span{{Text: text, Style: outer.Style, Slot: draw.Artifact}} }
	spans := slices.Concat(r.Base, bracket("("), r.Reading, bracket(")"))
	for i := range spans {
		if s.span = &spans[i]; s.span.Object != nil {
			s.object(s.span.Object, room)
		} else {
			s.text(s.span.Text)
		}
	}
	s.span = outer
}

func largestSize(spans []Span) (size unit.Pt) {
	for i := range spans {
		size = max(size, spans[i].Style.Size)
	}
	return size
}

// ends returns the first and the last character of spans, which decide whether a line may break beside them.
func ends(spans []Span) (first, last rune) {
	var all strings.Builder
	for i := range spans {
		all.WriteString(spans[i].Text)
	}
	text := strings.TrimSpace(all.String())
	first, _ = utf8.DecodeRuneInString(text)
	last, _ = utf8.DecodeLastRuneInString(text)
	return first, last
}
