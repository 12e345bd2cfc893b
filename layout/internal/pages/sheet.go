package pages

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Sheet is a page whose running heads and page references are still to come.
type Sheet struct {
	Format
	flow.Row
	Left, Right unit.Pt // the edges of the text
	Blank       bool

	back, middle, front []paged.Placement // its layers
}

// AddLayer puts a drawing on the sheet, over those that are at the same depth.
func (s *Sheet) AddLayer(depth layer.Depth, p paged.Placement) {
	switch depth {
	case layer.Back:
		s.back = append(s.back, p)
	case layer.Middle:
		s.middle = append(s.middle, p)
	case layer.Front:
		s.front = append(s.front, p)
	}
}

// Page returns a finished sheet as a page with a label.
func (s *Sheet) Page(label paged.Label) paged.Page {
	under := s.back
	if fills := s.Extra().Fills; len(fills) > 0 {
		under = append(under, paged.Placement{Items: fillItems(fills), Use: paged.Decoration})
	}
	all := append(slices.Insert(s.Parts, 0, append(under, s.middle...)...), s.front...)
	return paged.Page{Width: s.Paper.Width, Height: s.Paper.Height, Label: label, Placements: all}
}

// edge is the top or the foot of a fill, in fiftieths of a point.
type edge struct {
	x, width, y int
	color       draw.Color
}

func edgeOf(f flow.Fill, y unit.Pt) edge {
	round := func(v unit.Pt) int { return int(math.Round(float64(v) * 50)) }
	return edge{round(f.X), round(f.Width), round(y), f.Color}
}

// fillItems joins the pieces of a fill that was cut, between which viewers would show a seam.
func fillItems(fills []flow.Fill) []draw.Item {
	items := make([]draw.Item, 0, len(fills))
	rects := make([]draw.Rect, len(fills))
	endingAt := map[edge]*draw.Rect{}
	for i, f := range fills {
		rect := endingAt[edgeOf(f, f.Y)]
		if rect == nil {
			rect = &rects[i]
			*rect = draw.Rect{Width: f.Width, Color: f.Color}
			items = append(items, draw.Item{X: f.X, Y: f.Y, Shape: rect, Slot: draw.Artifact})
		}
		rect.Height += f.Height
		endingAt[edgeOf(f, f.Y+f.Height)] = rect
	}
	return items
}
