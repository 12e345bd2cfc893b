package layered

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// clearing keeps a vertex so far from one side of a group that the title fits beside its edges.
type clearing struct {
	group, vertex int
	onLeft        bool
	distance      float64
}

// titleHeight returns what a title adds to the padding at the top of its group.
func (p *placer) titleHeight(v int) float64 { return p.graph.Nodes[v].Size.H }

// placeTitles puts each title at the top of its group, as far left as it is clear of edges.
func (p *placer) placeTitles(layout *Layout) {
	for node, n := range p.graph.Nodes {
		if spot, aside := &p.spots[node], p.turnSize(n.Aside); aside.W > 0 {
			centre := geom.Pt(spot.box.Right+spot.reach-aside.W/2, spot.box.Centre().Y)
			layout.Titles[node].Rect = p.turnRect(geom.Around(centre, aside))
		}
		if !p.vertices[node].isGroup || n.Size.W == 0 {
			continue
		}
		box, margin := layout.Boxes[node], 0.7*p.Padding
		title := geom.At(box.Corner().Plus(geom.Pt(margin, 0.45*p.Padding)), n.Size)
		band := geom.Rect{Left: box.Left, Top: title.Top, Right: box.Right, Bottom: title.Bottom}
		var obstacles []geom.Rect
		for _, route := range layout.Routes {
			for i := 1; i < len(route.Points); i++ {
				if in, out, ok := band.Clip(route.Points[i-1], route.Points[i]); ok {
					obstacles = append(obstacles, geom.Between(in, out).Grown(0.6*p.Track, 1))
				}
			}
		}
		slices.SortFunc(obstacles, func(a, b geom.Rect) int { return cmp.Compare(a.Left, b.Left) })
		moved, room, from := title, 0.0, title.Left
		for _, obstacle := range obstacles {
			room, from = max(room, obstacle.Left-from), max(from, obstacle.Right)
			if moved.Overlaps(obstacle) {
				moved = moved.Moved(geom.Pt(obstacle.Right-moved.Left, 0))
			}
		}
		room = max(room, box.Right-margin-from)
		switch flush := title.Moved(geom.Pt(box.Right-margin-title.Right, 0)); {
		case moved.Right > box.Right-margin/2:
			layout.Titles[node] = Title{Rect: title, Crossed: true, Room: box.Width() - 2*p.Padding}
		case moved != title && !slices.ContainsFunc(obstacles, flush.Overlaps):
			layout.Titles[node] = Title{Rect: flush, Room: room}
		default:
			layout.Titles[node] = Title{Rect: moved, Room: room}
		}
	}
}

// clearTitles asks for room beside the edges that cross a title, and reports whether it did.
func (p *placer) clearTitles(layout *Layout) bool {
	for group, title := range layout.Titles {
		if !title.Crossed || p.direction.Sideways() {
			continue
		}
		gap, end := p.vertices[group].first-1, lowerEnd
		if p.direction == Up {
			gap, end = p.vertices[group].last, upperEnd
		}
		if gap < 0 {
			continue
		}
		box := p.spots[group].box
		var left, right []clearing
		low, high := box.Right, box.Left
		for _, s := range p.layers[gap].segments {
			v, _ := p.end(s, end)
			inside := !p.vertices[v].isGroup && p.graph.within(p.vertices[v].parent, group)
			if !inside || p.graph.Edges[p.segments[s].edge].Hidden {
				continue
			}
			x, need := p.wires[s].x[end], title.Width()+0.7*p.Padding+p.Track
			low, high = min(low, x), max(high, x)
			left = append(left, clearing{group, v, true, need + max(p.centre(v)-x, 0)})
			right = append(right, clearing{group, v, false, need + max(x-p.centre(v), 0)})
		}
		if low-box.Left+p.Node < box.Right-high {
			left = right
		}
		p.clearings = append(p.clearings, left...)
	}
	return len(p.clearings) > 0
}
