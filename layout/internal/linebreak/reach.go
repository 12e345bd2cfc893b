package linebreak

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
)

// Reach tells the boxes in which a line could end from those that no series of lines within the
// tolerance gets to. Only the first are worth hyphenating, and in a short paragraph they are few.
//
// Measured with all glue stretched, n lines are at least n times shortest long. Measured with all
// glue shrunk, they are at most n times longest.
type Reach struct {
	shortest, longest unit.Pt
	ratio, expansion  unit.Pt
	stretched, shrunk unit.Pt // the items so far, since the last forced break
}

// NewReach starts at the first item. A hyphen and what hangs in the margins add up to at most overhang.
func NewReach(items []Item, p *Params, overhang unit.Pt) Reach {
	var dropped, run unit.Pt // the most glue that can vanish at one break
	for i := range items {
		switch it := &items[i]; {
		case it.Width < 0 || it.Stretch < 0 || it.Shrink < 0 || p.Final:
			return Reach{}
		case it.Kind == Box:
			run = 0
		default:
			run += it.Width
			dropped = max(dropped, run)
		}
	}
	ratio := unit.Pt(math.Cbrt(p.Tolerance / 100))
	return Reach{
		shortest: slices.Min(p.Widths) - ratio*(max(p.Stretch, 0)+unstretchable) - overhang,
		longest:  slices.Max(p.Widths) + max(p.Shrink, 0) + dropped + overhang,
		ratio:    ratio, expansion: p.Expansion,
	}
}

// Pass moves over the next item, and reports whether a line could end in it. For the zero value, any could.
func (r *Reach) Pass(it *Item) bool {
	start := r.shrunk
	switch {
	case it.Kind == Box:
		r.stretched += it.Width + it.Stretch
		r.shrunk += it.Width - it.Stretch
	case it.Fil:
		r.stretched = unit.Pt(math.Inf(1))
		r.shrunk -= it.Shrink
	case it.Kind == Glue:
		r.stretched += it.Width*(1+r.expansion) + r.ratio*it.Stretch
		r.shrunk += it.Width*(1-r.expansion) - it.Shrink
	case it.Cost <= Always:
		r.stretched, r.shrunk = 0, 0
	}
	return r.shortest <= 0 || r.stretched >= r.shortest*unit.Pt(max(math.Ceil(float64(start/r.longest)), 1))
}
