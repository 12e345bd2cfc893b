package graph

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/layered"
)

// paint draws a level, moved by an offset, on a ground.
func (d *drawer) paint(p *placed, offset geom.Point, ground draw.Color) {
	grounds := make([]draw.Color, len(p.nodes)+1) // inside each group, from layered.None
	grounds[0] = ground
	var titles []geom.Rect // that edges must leave clear
	for i, n := range p.nodes {
		outer := grounds[p.graph.Nodes[i].Parent+1]
		if n.Role == Group || n.Role == Region {
			grounds[i+1] = d.paintGroup(p, i, offset, outer)
		} else {
			d.paintNode(p, i, offset, outer)
		}
		if p.Titles[i].Crossed {
			titles = append(titles, p.Titles[i].Moved(offset).Grown(0.15*d.Em, 0))
		}
	}
	for i, e := range p.edges {
		route := p.Routes[i]
		points := d.course(p, i)
		for j := range points {
			points[j] = points[j].Plus(offset)
		}
		gaps := titles
		if len(e.Label) > 0 {
			area := route.Label.Moved(offset)
			gaps = append(slices.Clip(gaps), area)
			ink := canvas.Ink{Author: e.Look.Text, Ground: grounds[route.Within+1]}
			d.WriteCentred(p.lines[i].text, area.Centre(), ink)
		}
		if len(points) > 1 {
			// A line has one colour, so it is chosen for the group that holds both of its ends.
			around := p.graph.Nodes[p.graph.Edges[i].From].Parent
			for around != layered.None && !e.To.within(p.nodes[around]) {
				around = p.graph.Nodes[around].Parent
			}
			d.paintEdge(e, &p.lines[i], points, gaps, grounds[around+1])
		}
	}
}

// paintGroup returns the colour of the group's inside.
func (d *drawer) paintGroup(p *placed, i int, offset geom.Point, outer draw.Color) draw.Color {
	n, b, box := p.nodes[i], &p.boxes[i], p.Boxes[i].Moved(offset)
	colors := d.Group
	if outer == colors.Fill { // Groups within groups alternate.
		colors.Fill = css.White()
	}
	look := canvas.Box(colors, n.look)
	if n.Role == Region {
		look.Fill, look.Dashes = css.Ink{}, canvas.Dashed()
	}
	d.Paint(canvas.Ground, geom.Box(box, 0.35*d.Em), look)
	inside := look.Fill.Over(outer)
	title := p.Titles[i].Moved(offset)
	switch {
	case len(n.members) == 0:
		title = geom.Around(box.Centre(), b.text.Size)
	case b.inner != nil:
		title = geom.At(box.Corner().Plus(geom.Pt(0.7*d.padding(), 0.45*d.padding())), b.text.Size)
	}
	d.Write(b.text, title.Corner(), canvas.Left, canvas.Ink{Author: look.Text, Ground: inside})
	if b.text.Lines() > 0 {
		d.Keep(geom.Rect{Top: box.Top, Bottom: title.Bottom + 2*d.padding()})
	}
	if b.inner != nil {
		centre := box.Centre().Plus(geom.Pt(0, b.text.H/2))
		d.paint(b.inner, centre.Minus(b.inner.Bounds.Centre()), inside)
	}
	return inside
}

func (d *drawer) paintNode(p *placed, i int, offset geom.Point, ground draw.Color) {
	n, b, box := p.nodes[i], &p.boxes[i], p.Boxes[i].Moved(offset)
	d.Keep(box.Grown(0, 0.7*d.Em))
	colors := d.Node
	switch {
	case n.Role == Note:
		colors = d.Note
	case n.Shape.Solid:
		colors.Fill = d.LineOn(ground, css.Ink{})
		colors.Border = colors.Fill
	case n.Shape.In(box, d.Em).Spot != nil:
		colors = canvas.Colors{Fill: ground, Border: d.LineOn(ground, css.Ink{})}
	}
	look := canvas.Box(colors, n.look)
	if b.table != nil {
		d.paintTable(b.table, box, look, n.look.Fill.Set, ground)
		return
	}
	figure := n.Shape.In(box, d.Em)
	figure.Paint(d.Canvas, look)
	centre := n.Shape.LabelCentre(box, d.Em)
	switch {
	case n.Shape.IsSymbol():
		centre = p.Titles[i].Moved(offset).Centre()
	case !figure.Bare || figure.Behind != nil:
		ground = look.Fill.Over(ground)
	}
	align := canvas.Centre
	if look.Left || n.Role == Note {
		align = canvas.Left
	}
	d.Write(b.text, geom.Around(centre, b.text.Size).Corner(), align, canvas.Ink{Author: look.Text, Ground: ground})
}

// course returns the points of an edge, with its ends carried on from the boxes to the shapes in them.
func (d *drawer) course(p *placed, edge int) []geom.Point {
	points := slices.Clone(p.Routes[edge].Points)
	if len(points) < 2 {
		return nil
	}
	last := len(points) - 1
	e := &p.graph.Edges[edge]
	for _, end := range [2]struct{ node, tip, next int }{{e.From, 0, 1}, {e.To, last, last - 1}} {
		if outline := d.outline(p, end.node); outline != nil {
			// The ray starts just outside the box, which the outline may touch.
			points[end.tip], _ = outline.Hit(points[end.tip].Towards(points[end.next], 0.5), points[end.tip])
		}
	}
	return points
}

// outline returns where edges end on a node, or nil if that is its box.
func (d *drawer) outline(p *placed, node int) geom.Path {
	if n := p.nodes[node]; n.Role != Group && n.Role != Region && n.Table == nil {
		return n.Shape.In(p.Boxes[node], d.Em).Outline
	}
	return nil
}

// paintEdge draws a line that is broken at some gaps, with its heads and tags.
func (d *drawer) paintEdge(e *Edge, l *line, points []geom.Point, gaps []geom.Rect, ground draw.Color) {
	look := css.Look{Stroke: css.Solid(d.LineOn(ground, e.Look.Stroke)), Weight: e.Look.Weight, Dashes: e.Look.Dashes}
	switch {
	case e.Look.Stroke.None:
		return
	case e.Line == Thick:
		look.Weight = cmp.Or(look.Weight, 2.3)
	case e.Line == Dotted && look.Dashes == nil:
		look.Dashes = canvas.Dashed()
	}
	last := len(points) - 1
	tips, nexts := [2]geom.Point{points[0], points[last]}, [2]geom.Point{points[1], points[last-1]}
	for end, at := range [2]int{0, last} {
		points[at] = e.Heads[end].Draw(d.Canvas, nexts[end], tips[end], look, ground)
		d.paintTag(l.tags[end], tips[end], nexts[end], e.Heads[end].Size().W*d.Em/2, ground)
	}
	var path geom.Path
	for _, piece := range interrupt(points, gaps) {
		path = path.And(geom.Rounded(piece, 0.6*d.Em))
	}
	d.Paint(canvas.Lines, path, look)
}

// paintTag writes a block beside the end of a line: to the right of it, or above.
func (d *drawer) paintTag(tag canvas.Block, tip, next geom.Point, margin float64, ground draw.Color) {
	along, margin := next.Minus(tip), max(margin, 0.1*d.Em)+0.2*d.Em
	offset := geom.Pt(margin+tag.W/2, math.Copysign(tag.H/2+0.15*d.Em, along.Y))
	if math.Abs(along.X) > math.Abs(along.Y) {
		offset = geom.Pt(math.Copysign(tag.W/2+0.25*d.Em, along.X), -margin-tag.H/2+0.2*d.Em)
	}
	d.WriteCentred(tag, tip.Plus(offset), canvas.On(ground))
}

// interrupt returns the pieces of a line that lie outside some gaps.
func interrupt(points []geom.Point, gaps []geom.Rect) [][]geom.Point {
	pieces := [][]geom.Point{points}
	for _, gap := range gaps {
		var kept [][]geom.Point
		for _, piece := range pieces {
			run := []geom.Point{piece[0]}
			for i := 1; i < len(piece); i++ {
				if in, out, ok := gap.Clip(piece[i-1], piece[i]); ok {
					kept, run = append(kept, append(run, in)), []geom.Point{out}
				}
				run = append(run, piece[i])
			}
			kept = append(kept, run)
		}
		pieces = kept
	}
	return pieces
}
