package pages

import (
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// What the search weighs, beside the penalties of the rows.
const (
	// emptiness times the square of the share of a column that stays empty is a break's cost. Beyond
	// wideOpen it grows evenly, since one large hole is no worse than two that are half its size.
	emptiness = 60000
	wideOpen  = 0.3
	// midBlock makes empty space count for more under a sentence that goes on overleaf.
	midBlock = 1.5
	// From gapShare to holeShare of a column, empty space comes to look like the end of a chapter.
	holeCost  = 4000
	gapShare  = 0.14
	holeShare = 0.19
	// unevenCost is for a page that should end flush, and falls short by unevenShare, about a line.
	unevenCost  = 400
	unevenShare = 0.02
	// squeezeCost is that of using all the shrink of a column's glue.
	squeezeCost = 100
	// splitNoteCost is worth about eight empty lines, so a short note moves with its mark.
	splitNoteCost = 1800
	// tailCost is for a column whose last line is little more than the rest of a split word.
	tailCost = 900
	// waitCost is for each column that ends while a float waits.
	waitCost = 150
	// columnCost outweighs the reward for a break before a heading, so that no page is added for that.
	columnCost = 1000
	// stubCost is for a last page of which no more than stubShare is used.
	stubCost  = 800
	stubShare = 0.07
	// lastResort is the cost of a break that the penalties forbid, or of a column that is overfull.
	lastResort = 50000
)

// overflows reports whether the column is too full with some more height, whatever gives.
func (f *filler) overflows(extra unit.Pt) bool {
	return f.glue.Width+f.notesMin+extra > f.height+f.glue.Shrink+f.give+slop
}

// slack returns the height that is left under the text and all its notes.
func (f *filler) slack() unit.Pt { return f.height - f.glue.Width - f.notesAll }

// flaw returns the cost of how full the column is, if it ends here.
func (f *filler) flaw(inBlock bool) float64 {
	switch slack := f.slack(); {
	case slack >= -slop:
		return f.emptyCost(max(slack, 0), inBlock)
	case -slack <= f.glue.Shrink+slop:
		return squeezeCost * float64(-slack/f.glue.Shrink)
	case -slack <= f.glue.Shrink+f.give+slop:
		return f.pictureCost(-slack)
	case f.notesAll > 0 && !f.overflows(0):
		return splitNoteCost
	}
	return lastResort
}

func (f *filler) emptyCost(slack unit.Pt, inBlock bool) float64 {
	share := float64(max(slack-f.glue.Stretch/2, slack/2) / f.height)
	if inBlock {
		share *= midBlock
	}
	cost := emptiness * share * min(share, wideOpen)
	if f.FlushBottom && slack <= mostStretch*f.glue.Stretch {
		return cost
	}
	empty := float64(slack / f.height)
	if f.FlushBottom && empty > unevenShare {
		cost += unevenCost
	}
	return cost + holeCost*min(max(empty-gapShare, 0)/(holeShare-gapShare), 1)
}

func penaltyCost(next *flow.Row) float64 {
	if next.Penalty >= flow.Never {
		return lastResort
	}
	return float64(next.Penalty)
}
