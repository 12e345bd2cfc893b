package inline

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// TailShare is the share of the measure below which a last line looks like the tail of a word that is
// split above it.
const TailShare = 0.4

// What the line breaker weighs. Badness is 100 times the cube of the share of their stretch that the
// spaces use once the letters have given all they can. A line's demerits are the square of its badness
// and linePenalty, plus the square of its penalty.
const (
	linePenalty = 10
	// pretolerance is above the badness at which one justified line costs as much as a hyphen.
	pretolerance = 25
	tolerance    = 200
	// An author who asks for another number of lines has to accept looser ones for it.
	loosenessTolerance = 1000
	// These make small differences between justified lines count, and those of spaces far more than
	// those of letters.
	glueDemerits      = 29000
	expansionDemerits = 100
	// A space that is narrower counts as much as one that is wider by the same amount.
	shrinkWeight = spaceShrink / spaceStretch
	// The demerits are lower than TeX's, since font expansion evens out neighbouring lines, and two
	// hyphens are better than a line that is visibly loose.
	adjacentDemerits     = 1000
	doubleHyphenDemerits = 6000
	// A last line of one short word costs less than a hyphen.
	runtDemerits = 1500
	runtEms      = 3.5
	// emergencyEms spreads the slack over several lines when no good set of breaks exists.
	emergencyEms = 2
	// raggedShare stands in for a margin's unlimited stretch, so that the rag is still even.
	raggedShare = 0.2
)

func (s *setter) breakerParams() linebreak.Params {
	p := s.p
	margins := p.LeftSkip.Plus(p.RightSkip)
	params := linebreak.Params{
		Widths: s.widths, Stretch: margins.Stretch, Shrink: margins.Shrink, Looseness: p.Looseness,
		Tolerance: tolerance, LinePenalty: linePenalty, ShrinkWeight: shrinkWeight, AdjacentDemerits: adjacentDemerits,
		DoubleHyphenDemerits: doubleHyphenDemerits, FinalHyphenDemerits: float64(p.FinalHyphenDemerits),
		Expansion: unit.Pt(p.Expansion), RuntDemerits: runtDemerits, RuntWidth: min(runtEms*p.Style.Size, s.width/4),
		TailWidth: TailShare * s.width,
	}
	if margins.Fil > 0 {
		params.Stretch += raggedShare * s.width
	}
	if s.isJustified() {
		params.GlueDemerits, params.ExpansionDemerits = glueDemerits, expansionDemerits
	}
	return params
}

func (s *setter) isJustified() bool {
	margins := s.p.LeftSkip.Plus(s.p.RightSkip)
	return margins.Fil == 0 && margins.Stretch == 0
}

// chooseBreaks makes TeX's three passes: without hyphenation, with it, and with emergency stretch.
func (s *setter) chooseBreaks() []linebreak.Break {
	p := s.p
	if s.fitsOneLine() {
		return []linebreak.Break{{Item: len(s.items) - 1}}
	}
	params := s.breakerParams()
	if p.Looseness == 0 {
		params.Tolerance = pretolerance
		// No hyphen can pay for itself in a paragraph whose flaws together cost less.
		if breaks, ok := s.breaker.Lines(s.items, &params); ok && flaws(breaks) < hyphenPenalty*hyphenPenalty {
			return breaks
		}
	}
	if params.Tolerance = tolerance; p.Looseness != 0 {
		params.Tolerance = loosenessTolerance
	}
	s.hyphenate(&params)
	if breaks, ok := s.breaker.Lines(s.items, &params); ok {
		return breaks
	}
	params.Stretch += emergencyEms * p.Style.Size
	params.Final = true
	s.hyphenate(&params)
	s.shatter(slices.Min(s.widths))
	breaks, _ := s.breaker.Lines(s.items, &params)
	return breaks
}

// flaws returns the demerits of lines beyond those that perfect ones have.
func flaws(breaks []linebreak.Break) float64 {
	return breaks[len(breaks)-1].Demerits - float64(len(breaks))*linePenalty*linePenalty
}

// isLabelLike reports whether a paragraph is a few words in a narrow ragged column, all of which fit it.
// A hyphen would only even out a rag that nobody sees.
func (s *setter) isLabelLike() bool {
	const narrowEms, fewLines = 20, 3
	room := slices.Min(s.widths)
	if !s.p.FixedSpaces || s.width > narrowEms*s.p.Style.Size {
		return false
	}
	var all, word unit.Pt
	for i, it := range s.items {
		all += it.Width
		if word += it.Width; s.canBreak(i) {
			word = 0
		}
		if word > room+fitSlop || all > fewLines*room {
			return false
		}
	}
	return true
}

func (s *setter) fitsOneLine() bool {
	var width unit.Pt
	for i := range s.items[:len(s.items)-1] {
		switch it := &s.items[i]; {
		case it.Kind == linebreak.Box || it.Kind == linebreak.Glue:
			width += it.Width
		case it.Cost <= linebreak.Always:
			return false
		}
		if width > s.widths[0]+fitSlop {
			return false
		}
	}
	return s.p.Looseness <= 0
}

// fitSlop forgives rounding where a width was computed from this very text.
const fitSlop = 1e-3
