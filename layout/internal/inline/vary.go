package inline

import (
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// Change is how a page would like a paragraph to differ from its best setting.
type Change struct {
	Lines int // more, or fewer if it is negative
	// WholeLine is the number, from 1, of a line that must not end in a hyphen.
	WholeLine int
}

const (
	// variantTolerance keeps the spaces of a variant within about half their width.
	variantTolerance = 90
	// worstVariant is the most demerits that a variant may add, about those of three hyphens.
	worstVariant = 15000
)

// Vary is Set with a change, and also returns the demerits which that adds. The lines are nil if
// the change cannot be made, or would show.
func (p *Paragraph) Vary(width unit.Pt, change Change) (*Lines, float64) {
	s := newSetter(p, width)
	defer s.release()
	s.prepare()
	best := s.chooseBreaks()
	count, least := len(best), best[len(best)-1].Demerits

	params := s.breakerParams()
	params.Tolerance, params.Looseness, params.WholeLine = variantTolerance, change.Lines, change.WholeLine
	if !s.isHyphenated {
		s.hyphenate(&params)
	}
	breaks, ok := s.breaker.Lines(s.items, &params)
	if !ok || len(breaks) != count+change.Lines {
		return nil, 0
	}
	added := max(breaks[len(breaks)-1].Demerits-least, 0)
	if added > worstVariant || change.Lines > 0 && s.endsBadly(breaks, params.RuntWidth) {
		return nil, 0
	}
	s.draw(breaks)
	return s.result, added
}

// endsBadly reports whether the last line is very short, or starts with the rest of a word.
func (s *setter) endsBadly(breaks []linebreak.Break, runt unit.Pt) bool {
	at := breaks[len(breaks)-2].Item
	for _, it := range s.items[at+1:] {
		if it.Kind == linebreak.Box || it.Kind == linebreak.Glue {
			runt -= it.Width
		}
	}
	return runt > 0 || s.items[at].SplitsWord()
}
