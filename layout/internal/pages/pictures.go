package pages

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// shrinkCost is that of making pictures smaller at all, and is worth about four empty lines.
	shrinkCost = 400
	// fullShrinkCost is added, by the square, as they use their give. It is that of a column of
	// which a sixth stays empty.
	fullShrinkCost = 1600
)

// capacity returns how much the column holds with its glue and its pictures at their smallest.
func (f *filler) capacity() unit.Pt { return f.height + f.glue.Shrink + f.give + slop }

// pictureCost is that of winning some height from the pictures.
func (f *filler) pictureCost(height unit.Pt) float64 {
	share := min(float64(height/f.give), 1)
	return shrinkCost + fullShrinkCost*share*share
}

// shrinkPictures makes the column's pictures smaller, all by one share, if it is too full otherwise.
func (f *filler) shrinkPictures() {
	excess := f.glue.Width + f.notesAll - f.height
	if excess > f.glue.Shrink+f.give {
		excess = f.glue.Width + f.notesMin - f.height // a note is split in any case
	}
	if f.give == 0 || excess <= f.glue.Shrink+slop {
		return
	}
	share := min(excess/f.give, 1)
	f.body = slices.Clone(f.body)
	for i, row := range f.body {
		if row.Give.Height > 0 {
			f.body[i] = row.Shrunk(share)
			f.glue.Width -= row.Height - f.body[i].Height
		}
	}
}
