package flow

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// wholeShare is the share of a page up to which things side by side are never divided.
	wholeShare = 0.3
	// shortestPiece keeps about two lines at each side of a page break within a group.
	shortestPiece unit.Pt = 26
	slicePenalty          = 400
	touch         unit.Pt = 0.01
)

// group is rows side by side: a row of a table with those that its cells span, or columns.
type group struct {
	boxes  []box
	fills  []Fill
	height unit.Pt
}

type box struct {
	Placed
	x     unit.Pt
	order int
}

func (g *group) add(placed []Placed, x, width unit.Pt) {
	g.fills = append(g.fills, Frames(placed, x, width)...)
	for _, p := range placed {
		g.boxes = append(g.boxes, box{p, x, len(g.boxes)})
	}
}

// slice returns the group as one row or, if it is tall, as several. It cuts where no box is in the
// way. Where the boxes leave no such place for long, the cut steps round them.
func (g *group) slice(pageHeight unit.Pt) []Row {
	limit := wholeShare * pageHeight
	if g.height <= limit {
		return []Row{g.piece(g.boxes, g.fills, 0, g.height, g.height)}
	}
	slices.SortStableFunc(g.boxes, func(a, b box) int { return cmp.Compare(a.Y, b.Y) })
	var rows []Row
	var top, reach unit.Pt
	start, fills := 0, newSweep(g.fills)
	cut := func(end int, at unit.Pt) {
		boxes := g.boxes[start:end]
		slices.SortFunc(boxes, func(a, b box) int { return a.order - b.order })
		rows = append(rows, g.piece(boxes, fills.between(top, at), top, at, max(at, reach)))
		rows[len(rows)-1].Penalty = slicePenalty
		start, top, reach = end, at, at
	}
	for i := range g.boxes {
		y, height := g.boxes[i].Y, g.boxes[i].Height
		between := y >= reach-touch && y >= shortestPiece && g.height-y >= shortestPiece
		if i > start && y > top && (between || y-top > limit) {
			cut(i, y)
		}
		reach = max(reach, y+height)
	}
	// Rows that hold nothing may follow the last box.
	for g.height-max(top, reach) > limit {
		cut(len(g.boxes), max(top, reach)+limit)
	}
	cut(len(g.boxes), g.height)
	return rows
}

// piece makes a row of what lies from top to cut, drawn out to bottom.
func (g *group) piece(boxes []box, fills []Fill, top, cut, bottom unit.Pt) Row {
	row := Row{Height: bottom - top}
	for _, f := range fills {
		from, to := max(f.Y, top), f.Y+f.Height
		if to > cut+touch || to > cut-touch && cut < g.height {
			to = bottom
		}
		f.Y, f.Height = from-top, to-from
		row.AddFills(f)
	}
	for _, b := range boxes {
		if row.Baseline == 0 && b.Baseline > 0 {
			row.Baseline = b.Y - top + b.Baseline
		}
		row.Include(b.Row, b.x, b.Y-top)
		row.IsTail = row.IsTail || b.IsTail
	}
	return row
}

// sweep finds the fills in each of a series of bands, going down.
type sweep struct {
	fills            []Fill
	waiting, present []int
}

func newSweep(fills []Fill) *sweep {
	s := &sweep{fills: fills}
	for i := range fills {
		s.waiting = append(s.waiting, i)
	}
	slices.SortStableFunc(s.waiting, func(a, b int) int { return cmp.Compare(fills[a].Y, fills[b].Y) })
	return s
}

func (s *sweep) between(top, bottom unit.Pt) []Fill {
	for len(s.waiting) > 0 && s.fills[s.waiting[0]].Y < bottom {
		s.present, s.waiting = append(s.present, s.waiting[0]), s.waiting[1:]
	}
	s.present = slices.DeleteFunc(s.present, func(i int) bool { return s.fills[i].Y+s.fills[i].Height <= top+touch })
	slices.Sort(s.present)
	found := make([]Fill, len(s.present))
	for n, i := range s.present {
		found[n] = s.fills[i]
	}
	return found
}
