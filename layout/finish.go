package layout

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// finish adds to the pages what depends on where things fell.
func (b *builder) finish(sheets []*pages.Sheet, setter *flow.Setter) *paged.Document {
	s := b.Settings
	d := &paged.Document{
		Title: b.title(), Subject: s.Subtitle, Lang: s.Lang, Authors: s.Authors, Keywords: s.Keywords,
		RTL: b.design.RTL, TwoSide: s.TwoSide, Root: b.root, Leaves: int(b.leaves), Pages: make([]paged.Page, len(sheets)),
	}
	for i, sheet := range sheets {
		label := paged.Label{Style: sheet.Numbering, Number: 1}
		if i > 0 && sheets[i-1].Numbering == sheet.Numbering {
			label.Number = d.Pages[i-1].Label.Number + 1
		}
		d.Pages[i] = paged.Page{Width: sheet.Paper.Width, Height: sheet.Paper.Height, Label: label}
		for _, pin := range sheet.Pins {
			if pin.Dest != nil {
				pin.Dest.Page, pin.Dest.X, pin.Dest.Y = i, pin.Left, pin.Top
			}
		}
	}
	d.Names = b.settleAnchors()
	d.Outline, _ = bookmarks(b.outline.entries, -1)

	running := runningHeads{builder: b, setter: setter, pages: d.Pages}
	for i, sheet := range sheets {
		for _, pin := range slices.Backward(sheet.Pins) {
			if pin.PageRef != nil {
				sheet.Parts = slices.Insert(sheet.Parts, pin.Part, b.pageRef(pin, d.Pages[pin.PageRef.Target.Page].Label)...)
			}
		}
		b.marginNotes(sheet, setter)
		running.add(i, sheet)
		d.Pages[i].Placements = sheet.Parts
		if len(sheet.Fills) > 0 {
			d.Pages[i].Placements = slices.Insert(sheet.Parts, 0, paged.Placement{Items: fillItems(sheet.Fills), Use: paged.Decoration})
		}
	}
	return d
}

// fillItems joins the pieces of a fill that was cut, between which viewers would show a seam.
func fillItems(fills []flow.Fill) []draw.Item {
	type foot struct {
		x, width, bottom int
		color            draw.Color
	}
	key := func(f flow.Fill, y unit.Pt) foot {
		round := func(v unit.Pt) int { return int(math.Round(float64(v) * 50)) }
		return foot{round(f.X), round(f.Width), round(y), f.Color}
	}
	items, rects, above := make([]draw.Item, 0, len(fills)), make([]draw.Rect, len(fills)), map[foot]*draw.Rect{}
	for i, f := range fills {
		rect := above[key(f, f.Y)]
		if rect == nil {
			rect = &rects[i]
			rect.Width, rect.Color = f.Width, f.Color
			items = append(items, draw.Item{X: f.X, Y: f.Y, Shape: rect, Slot: draw.Artifact})
		}
		rect.Height += f.Height
		above[key(f, f.Y+f.Height)] = rect
	}
	return items
}

func pageNumber(label paged.Label) string {
	if label.Style == paged.Roman {
		return blockenv.Numeral('i').Format(label.Number)
	}
	return blockenv.Numeral('1').Format(label.Number)
}

// leaderEms is the distance between leaders. They stand on a grid, so they line up down the page.
const leaderEms = 0.6

// pageRef ends an entry of the contents.
func (b *builder) pageRef(pin flow.Pin, label paged.Label) []paged.Placement {
	ref := pin.PageRef
	st, em := ref.Style, b.style.Size
	words := st.Stack.Shape(nil, " ", font.Options{})
	words = st.Stack.Shape(words, pageNumber(label), font.Options{TabularFigures: true})
	var width unit.Pt
	for _, w := range words {
		width += unit.Pt(w.Width) * st.Size
	}
	x, from, to := pin.Right-width, pin.End, pin.Right-(pageNumberEms-1)*em
	if ref.RTL {
		x, from, to = pin.Left, pin.Left+(pageNumberEms-1)*em, pin.Start
	}
	parts := []paged.Placement{{Y: pin.Baseline, Base: ref.Leaf, Items: []draw.Item{
		{X: x, Y: -0.9 * st.Size, Shape: &draw.Hotspot{Width: width, Height: 1.15 * st.Size}},
		{X: x, Shape: &draw.Text{Words: words, Size: st.Size, Color: st.Color}},
	}}}
	if ref.LeaderText == "" {
		return parts
	}
	dot, pitch := ref.Leader.Stack.Shape(nil, ref.LeaderText, font.Options{})[0], leaderEms*em
	spaced := *dot
	spaced.Glyphs = slices.Clone(dot.Glyphs)
	spaced.Width = max(dot.Width, font.Em(pitch/ref.Leader.Size))
	spaced.Glyphs[len(spaced.Glyphs)-1].Advance += spaced.Width - dot.Width
	pitch = unit.Pt(spaced.Width) * ref.Leader.Size
	first := unit.Pt(math.Ceil(float64((from+em/3)/pitch))) * pitch
	if count := int((to - first) / pitch); count > 1 {
		leaders := &draw.Text{Words: slices.Repeat([]*font.Word{&spaced}, count), Size: ref.Leader.Size, Color: ref.Leader.Color}
		parts = slices.Insert(parts, 0, paged.Placement{X: first, Y: pin.Baseline, Use: paged.Decoration, Items: []draw.Item{{Shape: leaders}}})
	}
	return parts
}

// marginNotes sets notes in the outer margin, or else the left one, and moves them down where they
// would collide.
func (b *builder) marginNotes(sheet *pages.Sheet, setter *flow.Setter) {
	var notes []flow.Pin
	for _, pin := range sheet.Pins {
		if pin.Margin != nil {
			notes = append(notes, pin)
		}
	}
	slices.SortStableFunc(notes, func(a, b flow.Pin) int { return cmp.Compare(a.Baseline, b.Baseline) })
	var free [2]unit.Pt
	for _, pin := range notes {
		gap, right := b.style.Size, b.Settings.TwoSide && sheet.Left == sheet.Margin.Left || !b.Settings.TwoSide && b.design.RTL
		if sheet.Columns > 1 {
			right = pin.Left > (sheet.Left+sheet.Right)/2
		}
		text := &flow.Text{Paragraph: *pin.Margin, Use: paged.Decoration}
		side, x, width := 1, sheet.Right+gap, sheet.Paper.Width-paperEdge-sheet.Right-gap
		if text.RTL = false; !right {
			side, x, width = 0, paperEdge, sheet.Left-gap-paperEdge
			text.LeftSkip, text.RightSkip, text.EndSkip = text.RightSkip, unit.Glue{}, unit.Glue{}
		}
		if width < gap {
			b.Messages.Add(diag.NoRoom.Warningf(firstPos(text.Spans), "the margin is too narrow for a margin note"))
			continue
		}
		rows := setter.Alone(text, width)
		placed, bottom := flow.Stack(rows, max(pin.Baseline-rows[0].Baseline, free[side]), 0)
		sheet.Add(placed, x, width)
		free[side] = bottom
	}
}

func firstPos(spans []inline.Span) diag.Pos {
	if len(spans) == 0 {
		return diag.Pos{}
	}
	return spans[0].Pos
}
