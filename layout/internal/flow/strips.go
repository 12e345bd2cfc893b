package flow

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Strips is a centred drawing that is one leaf, in parts of one width between which a page may break.
type Strips struct {
	Parts []*draw.Picture
	Head  *draw.Picture // goes above them on each further page; may be nil
	Leaf  tag.Content
	// Reach is how far it may stick out at each side.
	Reach unit.Pt
	// Smallest is the scale down to which a drawing in one part may shrink to fit what is left of a page.
	Smallest float64
}

// lonelyStripPenalty is for a break that leaves the first or the last part alone on a page.
const lonelyStripPenalty = 2500

func (d *Strips) measure(unit.Pt) inline.Extent {
	const leastShare = 0.5
	return inline.Extent{Min: leastShare * d.Parts[0].Width, Max: d.Parts[0].Width}
}

func (d *Strips) set(_ *Setter, width unit.Pt) []Row {
	row := func(p *draw.Picture, use paged.Use) Row {
		r := Row{Height: p.Height, Parts: []paged.Placement{{Items: p.Items, Base: d.Leaf, Use: use}}}
		shown := min(p.Width, width+2*d.Reach) // A cell may be narrower than was foreseen.
		if shown < p.Width {
			r.scale(shown / p.Width)
		}
		r.Parts[0].X = (width - shown) / 2
		return r
	}
	var header *Row
	if d.Head != nil {
		header = new(row(d.Head, paged.Decoration))
	}
	rows := make([]Row, len(d.Parts))
	for i, part := range d.Parts {
		if rows[i] = row(part, paged.Body); i > 0 {
			rows[i].Edit().Header = header
		}
		if i == 1 || i > 0 && i == len(rows)-1 {
			rows[i].Penalty = lonelyStripPenalty
		}
	}
	if len(rows) == 1 && d.Smallest > 0 && d.Smallest < 1 {
		rows[0].Edit().Give = Give{Height: rows[0].Height * unit.Pt(1-d.Smallest), pivot: width / 2}
	}
	return rows
}
