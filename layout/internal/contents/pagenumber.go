package contents

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// pageNumberEms is kept free at the end of each line, so that the page numbers can be filled in
// without setting anything again.
const pageNumberEms = 3

// leaderEms is the distance between leaders. They stand on a grid, so they line up down the page.
const leaderEms = 0.6

// FillPageNumbers ends the entries on a sheet with their leaders and numbers. em is the size of the
// running text.
func FillPageNumbers(sheet *pages.Sheet, numbers *paginate.Numbers, em unit.Pt) {
	for _, pin := range slices.Backward(sheet.Extra().Pins) {
		if ref := pin.PageRef; ref != nil {
			sheet.Parts = slices.Insert(sheet.Parts, pin.Part, lineEnd(pin, numbers.Text(ref.Target.Page), em)...)
		}
	}
}

func lineEnd(pin flow.Pin, number string, em unit.Pt) []paged.Placement {
	ref, st := pin.PageRef, pin.PageRef.Style
	words := st.Stack.Shape(nil, " ", font.Options{})
	words = st.Stack.Shape(words, number, font.Options{TabularFigures: true})
	var width unit.Pt
	for _, w := range words {
		width += unit.Pt(w.Width) * st.Size
	}
	x := pin.Right - width
	from, to := pin.End, pin.Right-(pageNumberEms-1)*em
	if ref.RTL {
		x = pin.Left
		from, to = pin.Left+(pageNumberEms-1)*em, pin.Start
	}
	return append(leaders(pin, from, to, em), paged.Placement{Y: pin.Baseline, Base: ref.Leaf, Items: []draw.Item{
		{X: x, Y: -0.9 * st.Size, Shape: &draw.Hotspot{Width: width, Height: 1.15 * st.Size}},
		{X: x, Shape: &draw.Text{Words: words, Size: st.Size, Color: st.Color}},
	}})
}

// leaders returns the dots between two places on a line, unless there is room for only one.
func leaders(pin flow.Pin, from, to, em unit.Pt) []paged.Placement {
	text, st := pin.PageRef.LeaderText, pin.PageRef.Leader
	if text == "" {
		return nil
	}
	dot := st.Stack.Shape(nil, text, font.Options{})[0]
	spaced := *dot
	spaced.Glyphs = slices.Clone(dot.Glyphs)
	spaced.Width = max(dot.Width, font.Em(leaderEms*em/st.Size))
	spaced.Glyphs[len(spaced.Glyphs)-1].Advance += spaced.Width - dot.Width

	pitch := unit.Pt(spaced.Width) * st.Size
	first := unit.Pt(math.Ceil(float64((from+em/3)/pitch))) * pitch
	count := int((to - first) / pitch)
	if count < 2 {
		return nil
	}
	dots := &draw.Text{Words: slices.Repeat([]*font.Word{&spaced}, count), Size: st.Size, Color: st.Color}
	return []paged.Placement{{X: first, Y: pin.Baseline, Use: paged.Decoration, Items: []draw.Item{{Shape: dots}}}}
}
