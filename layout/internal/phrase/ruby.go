package phrase

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
)

// Ruby sets a span if it is ruby or a reading, and reports whether it was. A quotation of the text,
// as in the contents, leaves out the readings.
func Ruby(c *compose.Composer, p compose.Pen, s *doc.Span) bool {
	switch s.Kind {
	case doc.Ruby:
		parts := s.Inlines
		// The language of the whole stands between it and its parts.
		if whole, ok := onlySpan(parts); ok && whole.Kind == doc.Language {
			p, parts = p.InLanguage(whole.Value), whole.Inlines
		}
		for _, pair := range rubyPairs(parts) {
			pair.set(c, p)
		}
	case doc.RubyText: // other markup parts it from its base
		rubyPair{reading: s}.set(c, p)
	case doc.RubyBracket:
	default:
		return false
	}
	return true
}

func onlySpan(inlines []doc.Inline) (*doc.Span, bool) {
	if len(inlines) != 1 {
		return nil, false
	}
	s, ok := inlines[0].(*doc.Span)
	return s, ok
}

// rubyPair may lack either part.
type rubyPair struct {
	base    []doc.Inline
	reading *doc.Span
}

func rubyPairs(inlines []doc.Inline) []rubyPair {
	var pairs []rubyPair
	unread := 0   // the first pair that has no reading
	open := false // the last base may go on
	for _, in := range inlines {
		s, isSpan := in.(*doc.Span)
		switch {
		case isSpan && s.Kind == doc.RubyBracket, !open && isBlank(in):
		case isSpan && s.Kind == doc.RubyText:
			if unread == len(pairs) {
				pairs = append(pairs, rubyPair{})
			}
			pairs[unread].reading = s
			unread++
			open = false
		case isSpan && s.Kind == doc.RubyBase:
			pairs, open = append(pairs, rubyPair{base: s.Inlines}), false
		case open:
			last := &pairs[len(pairs)-1]
			last.base = append(last.base, in)
		default:
			pairs, open = append(pairs, rubyPair{base: []doc.Inline{in}}), true
		}
	}
	return pairs
}

// isBlank finds the line ends that lay out the source of ruby.
func isBlank(in doc.Inline) bool {
	t, ok := in.(*doc.Text)
	return ok && strings.TrimSpace(t.Text) == "" && strings.Contains(t.Text, "\n")
}

func (r rubyPair) set(c *compose.Composer, p compose.Pen) {
	switch {
	case r.reading == nil || p.Quoting:
		c.Inlines(p, r.base)
	case r.base == nil:
		p.Write("(", r.reading.Pos)
		c.Inlines(p, r.reading.Inlines)
		p.Write(")", r.reading.Pos)
	default:
		base, reading := p.In(tag.Standard("Ruby")).Ruby(r.reading.Pos)
		c.Inlines(base.In(tag.Standard("RB")), r.base)
		reading.Style = c.Styles.Reading(reading.Style)
		c.Inlines(reading.In(tag.Standard("RT")), r.reading.Inlines)
	}
}
