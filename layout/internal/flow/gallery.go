package flow

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Gallery is the parts of a figure side by side, in the middle of the line.
type Gallery struct {
	Parts []*Part
	Sep   unit.Pt
	RTL   bool
}

// Part is one part of a Gallery.
type Part struct {
	Galley
	Share unit.Pt // of the width that the gaps leave
	// Captioned says that its last node is a caption. The parts stand on the line above those.
	Captioned bool
}

func (g *Gallery) measure(available unit.Pt) inline.Extent {
	gaps := g.Sep * unit.Pt(len(g.Parts)-1)
	sum := inline.Extent{Min: gaps, Max: gaps}
	for _, part := range g.Parts {
		own := part.measure(available * part.Share)
		sum.Min += own.Min
		sum.Max += own.Max
	}
	return sum
}

func (g *Gallery) set(s *Setter, width unit.Pt) []Row {
	count := unit.Pt(len(g.Parts))
	sep := min(g.Sep, width/(4*count))
	room := width - sep*(count-1)

	rows := make([][]*Row, len(g.Parts))
	feet := make([]unit.Pt, len(g.Parts))
	x := room / 2
	for i, part := range g.Parts {
		rows[i] = s.rows(&part.Galley, room*part.Share)
		feet[i] = part.foot(rows[i])
		x -= room * part.Share / 2
	}
	var all group
	lowest := slices.Max(feet)
	for i, part := range g.Parts {
		own := room * part.Share
		placed, bottom := Stack(rows[i], lowest-feet[i], 0)
		if g.RTL {
			all.add(placed, width-x-own, own)
		} else {
			all.add(placed, x, own)
		}
		all.height = max(all.height, bottom)
		x += own + sep
	}
	if all.height <= mostOfPage*s.Height {
		return []Row{all.piece(all.boxes, all.fills, 0, all.height, all.height)}
	}
	return all.slice(s.Height)
}

// foot returns how far down its rows a part ends, without its caption.
func (p *Part) foot(rows []*Row) unit.Pt {
	end := len(rows)
	if p.Captioned {
		for end = max(end-1, 0); end > 0 && !rows[end].StartsNode; {
			end--
		}
	}
	_, height := Stack(rows[:end], 0, 0)
	return height
}
