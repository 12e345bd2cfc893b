package pages

import (
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// shrinkCost is that of making pictures smaller at all, and is worth about four empty lines.
	shrinkCost = 400
	// fullShrinkCost is added, by the square, as they use their give. It is that of a column of
	// which a sixth stays empty.
	fullShrinkCost = 1600
)

// pictureCost is that of winning some height from the pictures.
func (f *filler) pictureCost(height unit.Pt) float64 {
	share := min(float64(height/f.give), 1)
	return shrinkCost + fullShrinkCost*share*share
}

// shrinkage returns the height that the pictures have to give up in text of some height.
func (f *filler) shrinkage(text unit.Pt) unit.Pt {
	excess := text + f.notesAll - f.height
	if excess > f.glue.Shrink+f.give+slop {
		excess = text + f.notesMin - f.height // a note is split in any case
	}
	if excess <= f.glue.Shrink+slop {
		return 0
	}
	return min(excess, f.give)
}

// shrinkPictures makes the column's pictures smaller, all by one share, if it is too full otherwise.
func (f *filler) shrinkPictures() {
	won := f.shrinkage(f.glue.Width)
	if won == 0 {
		return
	}
	for i, row := range f.out.body {
		if row.Extra().Give.Height > 0 {
			f.out.body[i] = row.Shrunk(won / f.give)
		}
	}
	f.glue.Width -= won
}
