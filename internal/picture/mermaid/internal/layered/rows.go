package layered

import (
	"math"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// InRows lays out nodes that have no edges and no groups like words in a paragraph. In one layer they
// would make a long strip.
func InRows(nodes []Node, gap float64) *Layout {
	const aspect = 2.5 // of the whole, roughly
	area := 0.0
	for _, n := range nodes {
		area += (n.Size.W + n.Aside.W + gap) * (n.Size.H + gap)
	}
	width := math.Sqrt(area * aspect)
	layout := &Layout{Boxes: make([]geom.Rect, len(nodes)), Titles: make([]Title, len(nodes))}
	for start, top := 0, 0.0; start < len(nodes); {
		row, end := geom.Size{W: -gap}, start
		for ; end < len(nodes) && (end == start || row.W+gap+nodes[end].Size.W <= width); end++ {
			n := nodes[end]
			row = geom.Size{W: row.W + gap + n.Size.W + n.Aside.W, H: max(row.H, n.Size.H, n.Aside.H)}
		}
		x, middle := -row.W/2, top+row.H/2
		for i := start; i < end; i++ {
			n := nodes[i]
			layout.Boxes[i] = geom.At(geom.Pt(x, middle-n.Size.H/2), n.Size)
			layout.Titles[i].Rect = geom.At(geom.Pt(x+n.Size.W, middle-n.Aside.H/2), n.Aside)
			x += n.Size.W + n.Aside.W + gap
		}
		layout.Bounds = layout.Bounds.Union(geom.At(geom.Pt(-row.W/2, top), row))
		start, top = end, top+row.H+gap
	}
	return layout
}
