package mindmap

import (
	"cmp"
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// bough is an idea that has been measured, with all that grows from it.
type bough struct {
	text     canvas.Block
	shape    *shape.Shape
	size     geom.Size
	height   float64 // with its children
	depth    int
	children []*bough
}

type drawer struct {
	*canvas.Canvas
	fit kind.Fit
}

// CanTurn implements kind.Turner. A turned map grows to the right only, and so is narrower.
func (n *idea) CanTurn(turn kind.Turn) bool { return turn == kind.TurnGroups }

// Draw shares the main branches between the two sides of the root.
func (n *idea) Draw(c *canvas.Canvas, fit kind.Fit) {
	d := drawer{c, fit}
	root := d.measure(n, 0)
	split := len(root.children)
	if fit.Turn == kind.AsWritten {
		imbalance := func(at int) float64 { return math.Abs(d.height(root.children[:at]) - d.height(root.children[at:])) }
		for split > 1 && imbalance(split-1) < imbalance(split) {
			split--
		}
	}
	box := geom.Around(geom.Point{}, root.size)
	d.paintIdea(root, box, c.Node.Border)
	d.paintChildren(root.children[:split], box, 1, c.Hue)
	d.paintChildren(root.children[split:], box, -1, func(i int) draw.Color { return c.Hue(split + i) })
}

func (d drawer) measure(n *idea, depth int) *bough {
	b := &bough{shape: cmp.Or(n.shape, shape.Named("rounded")), depth: depth}
	font, limit := canvas.Font{Bold: depth < 2}, 0.8*d.fit.Wrap
	if depth == 0 {
		font.Scale = 1.15
	}
	if b.shape.Pointed {
		limit *= 0.7
	}
	b.text = d.Set(n.text, font, limit)
	if b.size = b.shape.Size(b.text.Size, d.fit.Pick(0.75, 0.5)*d.Em, d.Em); n.shape == nil && depth > 1 {
		b.size.H -= 0.4 * d.Em
	}
	for _, child := range n.children {
		b.children = append(b.children, d.measure(child, depth+1))
	}
	b.height = max(b.size.H, d.height(b.children))
	return b
}

func (d drawer) gap(b *bough) float64 {
	if b.depth == 1 {
		return d.fit.Pick(1.2, 0.7) * d.Em
	}
	return d.fit.Pick(0.5, 0.3) * d.Em
}

func (d drawer) height(boughs []*bough) (height float64) {
	for i, b := range boughs {
		if height += b.height; i > 0 {
			height += d.gap(b)
		}
	}
	return height
}

// paintChildren draws boughs to the left (-1) or the right (1) of their parent's box.
func (d drawer) paintChildren(boughs []*bough, parent geom.Rect, side float64, hue func(i int) draw.Color) {
	total := d.height(boughs)
	start := parent.Centre().Plus(geom.Pt(side*parent.Width()/2, 0))
	reach := d.fit.Pick(2.2, 1.4)*d.Em + min(total/16, 2*d.Em)
	y := start.Y - total/2
	for i, b := range boughs {
		end, handle := geom.Pt(start.X+side*reach, y+b.height/2), geom.Pt(side*reach*0.6, 0)
		box := geom.Around(end.Plus(geom.Pt(side*b.size.W/2, 0)), b.size)
		// The line starts and ends under the shapes, whose outlines may not reach their boxes.
		line := geom.Lines(parent.Centre(), start).Curve(start.Plus(handle), end.Minus(handle), end).Line(box.Centre())
		d.Stroke(canvas.Lines, line, hue(i), max(3.4-float64(b.depth), 1.2))
		d.paintIdea(b, box, hue(i))
		d.paintChildren(b.children, box, side, func(int) draw.Color { return hue(i) })
		y += b.height + d.gap(b)
	}
}

func (d drawer) paintIdea(b *bough, box geom.Rect, hue draw.Color) {
	look := canvas.Tint(hue).Look()
	if b.depth == 0 {
		look.Fill = css.Solid(hue)
	}
	d.Keep(box)
	b.shape.In(box, d.Em).Paint(d.Canvas, look)
	d.WriteCentred(b.text, box.Centre(), canvas.On(look.Fill.Color))
}
