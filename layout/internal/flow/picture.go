package flow

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Give is how far a row that is only a picture may shrink, so that it fits what is left of a page.
type Give struct {
	Height unit.Pt
	pivot  unit.Pt // the place that stays where it is, from the row's X
}

// Passable marks a figure that may wait for the next page while the text after it fills its place.
type Passable struct {
	// After is the glue between it and a paragraph, and Closed that before the paragraph once it has gone.
	After, Closed unit.Glue
}

// smallShare of a page is the height below which a picture would save too little by shrinking.
const smallShare = 0.12

// give returns the give of a paragraph that is set as one line.
func (t *Text) give(line *inline.Line, width, pageHeight unit.Pt) Give {
	height := line.Height + line.Depth
	if height < smallShare*pageHeight {
		return Give{}
	}
	const slop = 1
	fillsLine := line.Right-line.Left > width-slop
	smallest := 0.0
	for i := range t.Spans {
		switch span := &t.Spans[i]; object := span.Object.(type) {
		case inline.Mark, inline.Kern:
		case *inline.Picture:
			// A size that the author chose holds, unless the line has already overruled it.
			if object.Smallest <= 0 || object.Size != (doc.Size{}) && !fillsLine {
				return Give{}
			}
			smallest = max(smallest, object.Smallest)
		default:
			if object != nil || strings.TrimSpace(span.Text) != "" {
				return Give{}
			}
		}
	}
	if smallest == 0 {
		return Give{}
	}
	give := Give{Height: height * unit.Pt(1-min(smallest, 1)), pivot: width / 2}
	switch before, after := line.Left, width-line.Right; {
	case before < after-slop:
		give.pivot = line.Left
	case after < before-slop:
		give.pivot = line.Right
	}
	return give
}

// Shrunk returns a copy of a row that has used a share of its give.
func (r *Row) Shrunk(share unit.Pt) *Row {
	k := 1 - share*r.Extra().Give.Height/r.Height
	small := *r
	small.Parts = slices.Clone(r.Parts)
	own := small.Edit()
	own.Fills, own.Pins = slices.Clone(own.Fills), slices.Clone(own.Pins)
	small.scale(k)
	small.X += own.Give.pivot * (1 - k)
	own.Give = Give{}
	return &small
}
