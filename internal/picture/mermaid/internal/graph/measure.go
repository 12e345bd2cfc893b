package graph

import (
	"slices"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/layered"
)

// drawer is one run of Draw.
type drawer struct {
	*canvas.Canvas
	graph *Graph
	fit   kind.Fit
}

// placed is a level whose text is set and whose parts have their places.
type placed struct {
	*level
	*layered.Layout
	direction layered.Direction
	boxes     []box  // by node
	lines     []line // by edge
}

// box is what a node shows.
type box struct {
	text  canvas.Block
	table *setTable
	inner *placed
}

// line is what an edge shows.
type line struct {
	text canvas.Block
	tags [2]canvas.Block
}

// Draw implements kind.Diagram.
func (g *Graph) Draw(c *canvas.Canvas, fit kind.Fit) {
	direction := g.Direction
	if fit.Turn == kind.TurnAll {
		direction = across(direction)
	}
	d := drawer{Canvas: c, graph: g, fit: fit}
	d.paint(d.place(g.top, direction), geom.Point{}, canvas.OnPaper().Ground)
}

func (d *drawer) padding() float64 { return d.fit.Pick(1, 0.7) * d.Em }

func (d *drawer) spacing(direction layered.Direction) layered.Spacing {
	s := layered.Spacing{
		Node:        d.fit.Pick(1.7, 0.9) * d.Em,
		Layer:       d.fit.Pick(2.4, 1.7) * d.Em,
		Edge:        d.fit.Pick(0.9, 0.65) * d.Em,
		Track:       d.fit.Pick(0.6, 0.54) * d.Em,
		Padding:     d.padding(),
		Narrow:      d.fit.Tight && !direction.Sideways(),
		ClearTitles: d.fit.Wrap > 7*d.Em,
	}
	if direction.Sideways() {
		s.Node, s.Layer = d.fit.Pick(1.4, 1.1)*d.Em, d.fit.Pick(2.7, 1.7)*d.Em
	}
	return s
}

func (d *drawer) place(l *level, direction layered.Direction) *placed {
	p := &placed{level: l, direction: direction, boxes: make([]box, len(l.nodes)), lines: make([]line, len(l.edges))}
	g := layered.Graph{Nodes: slices.Clone(l.graph.Nodes), Edges: slices.Clone(l.graph.Edges)}
	for i, n := range l.nodes {
		p.boxes[i] = d.measureNode(n, &g.Nodes[i], direction)
	}
	if d.evenOut(p, &g); d.fit.Turn == kind.Fold && l.isLoose() {
		p.Layout = layered.InRows(g.Nodes, d.spacing(direction).Node)
		return p
	}
	for i, e := range l.edges {
		p.lines[i] = d.measureEdge(e, &g.Edges[i], direction)
	}
	if p.Layout = l.arrangement.Place(&g, direction, d.spacing(direction)); d.widenTitles(p, &g) {
		p.Layout = l.arrangement.Place(&g, direction, d.spacing(direction))
	}
	return p
}

// widenTitles sets titles again now that their room is known, and reports whether any took fewer lines.
func (d *drawer) widenTitles(p *placed, g *layered.Graph) (changed bool) {
	for i, n := range p.nodes {
		if b := &p.boxes[i]; n.inner == nil && len(n.members) > 0 && b.text.Lines() > len(n.Label) {
			if text := d.Set(n.Label, titleFont(n), p.Titles[i].Room); text.Lines() < b.text.Lines() {
				b.text, g.Nodes[i].Size, changed = text, text.Size, true
			}
		}
	}
	return changed
}

func titleFont(group *Node) canvas.Font {
	font := canvas.FontOf(group.look)
	font.Bold = true
	return font
}

// evenOut gives the regions of a state one length, so that they line up.
func (d *drawer) evenOut(p *placed, g *layered.Graph) {
	var largest geom.Size
	for i, n := range p.nodes {
		if n.Role == Region {
			largest = geom.Size{W: max(largest.W, g.Nodes[i].Size.W), H: max(largest.H, g.Nodes[i].Size.H)}
		}
	}
	for i, n := range p.nodes {
		if n.Role == Region && n.inner != nil && p.direction.Sideways() {
			g.Nodes[i].Size.W = largest.W
		} else if n.Role == Region && n.inner != nil {
			g.Nodes[i].Size.H = largest.H
		}
	}
}

// set breaks a label. One that its author has broken keeps those lines if it nearly can.
func (d *drawer) set(text label.Text, f canvas.Font, limit float64) canvas.Block {
	if len(text) > 1 {
		limit *= 1.6
	}
	return d.Set(text, f, limit)
}

func (d *drawer) measureNode(n *Node, out *layered.Node, direction layered.Direction) (b box) {
	font := canvas.FontOf(n.look)
	switch {
	case n.Role == Group || n.Role == Region:
		limit := 1.3 * d.fit.Wrap
		var content geom.Size
		if n.inner != nil {
			b.inner = d.place(n.inner, d.graph.direction(n, direction, d.fit.Turn))
			content = b.inner.Bounds.Size()
			limit = max(limit, content.W)
		}
		b.text = d.set(n.Label, titleFont(n), limit)
		if out.Size = b.text.Size; n.inner != nil || len(n.members) == 0 {
			out.Size = geom.Size{W: max(content.W, b.text.W) + 2*d.padding(), H: content.H + b.text.H + 2*d.padding()}
		}
	case n.Table != nil:
		b.table = d.setTable(n.Table, font)
		out.Size = b.table.Size
	case n.Shape.IsSymbol():
		b.text = d.set(n.Label, font, d.fit.Wrap)
		out.Size, out.Pointed, out.Aside = n.Shape.Size(geom.Size{}, 0, d.Em), n.Shape.Pointed, b.text.Size
		if !n.Shape.Pointed && direction.Sideways() { // A bar lies across the flow.
			out.Size = geom.Size{W: out.Size.H, H: out.Size.W}
		}
	default:
		limit := d.fit.Wrap
		if n.Shape.Pointed {
			limit *= 0.6
		}
		b.text = d.set(n.Label, font, limit)
		out.Size = n.Shape.Size(b.text.Size, d.fit.Pick(0.85, 0.55)*d.Em, d.Em)
		out.Pointed, out.Inset = n.Shape.Pointed, n.Shape.Inset(d.Em)
	}
	return b
}

func (d *drawer) measureEdge(e *Edge, out *layered.Edge, direction layered.Direction) (l line) {
	limit := 0.8 * d.fit.Wrap
	if direction.Sideways() {
		limit = 0.62 * d.fit.Wrap
	}
	if l.text = d.set(e.Label, canvas.FontOf(e.Look), limit); out.Labelled {
		out.Label = geom.Size{W: l.text.W + 0.45*d.Em, H: l.text.H + 0.15*d.Em}
	}
	for end, head := range e.Heads {
		room := geom.Size{W: 1.45 * head.Size().W * d.Em, H: head.Size().H * d.Em}
		if len(e.Tags[end]) > 0 {
			l.tags[end] = d.Set(e.Tags[end], canvas.Font{}, limit)
			tag := l.tags[end].Size
			if direction.Sideways() {
				tag = geom.Size{W: tag.H, H: tag.W}
			}
			room = geom.Size{W: room.W + tag.W + 0.5*d.Em, H: max(room.H, tag.H+0.2*d.Em)}
		}
		out.Ends[end] = room
	}
	return l
}
