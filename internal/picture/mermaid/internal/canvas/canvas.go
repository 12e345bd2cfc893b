// Package canvas is what diagrams are drawn on: it sets their text, paints their outlines, and
// becomes a display list.
package canvas

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// Layer orders what is painted. Within a layer, later marks cover earlier ones.
type Layer uint8

// The layers, from the bottom.
const (
	Ground Layer = iota
	Guides
	Lines
	Boxes
	words
)

// Canvas grows to hold what is drawn on it. Its lengths are points, before any shrinking.
type Canvas struct {
	*Typesetter
	marks      []mark
	bounds     geom.Rect
	whole      []geom.Rect // what no page break may cut
	head       *Canvas     // what each further page starts with
	headBottom float64
}

type mark struct {
	item   draw.Item
	bounds geom.Rect
	layer  Layer
}

// New returns an empty canvas.
func New(t *Typesetter) *Canvas { return &Canvas{Typesetter: t} }

// Bounds returns the rectangle around all that has been drawn.
func (c *Canvas) Bounds() geom.Rect { return c.bounds }

// Empty reports whether nothing has been drawn.
func (c *Canvas) Empty() bool { return len(c.marks) == 0 }

func (c *Canvas) add(layer Layer, item draw.Item, bounds geom.Rect) {
	if c.Empty() {
		c.bounds = bounds
	}
	c.bounds = c.bounds.Union(bounds)
	c.marks = append(c.marks, mark{item, bounds, layer})
}

// Paint fills and strokes a path, as far as the look says to.
func (c *Canvas) Paint(layer Layer, path geom.Path, look css.Look) {
	if len(path) == 0 || !look.Fill.Visible() && !look.Stroke.Visible() {
		return
	}
	shape, bounds := &draw.Path{Segments: path}, path.Bounds()
	if look.Fill.Visible() {
		shape.Fill = &draw.Paint{Color: look.Fill.Color}
	}
	if look.Stroke.Visible() {
		width := c.Weight * unit.Pt(cmp.Or(look.Weight, 1))
		shape.Stroke = &draw.Stroke{Paint: draw.Paint{Color: look.Stroke.Color}, Width: width, Join: draw.RoundJoin}
		for _, dash := range look.Dashes {
			shape.Stroke.Dashes = append(shape.Stroke.Dashes, unit.Pt(dash*c.Em))
		}
		bounds = bounds.Grown(float64(width)/2, float64(width)/2)
	}
	c.add(layer, draw.Item{Shape: shape}, bounds)
}

// Fill paints the inside of a path.
func (c *Canvas) Fill(layer Layer, path geom.Path, color draw.Color) {
	c.Paint(layer, path, css.Look{Fill: css.Solid(color)})
}

// Stroke traces a path with a solid line, whose weight is a multiple of the usual.
func (c *Canvas) Stroke(layer Layer, path geom.Path, color draw.Color, weight float64) {
	c.Paint(layer, path, css.Look{Stroke: css.Solid(color), Weight: weight})
}

// Dashed returns the dashes of a broken line.
func Dashed() []float64 { return []float64{0.34, 0.24} }

// Keep says that no page break may cut an area. That is so of all text anyway.
func (c *Canvas) Keep(area geom.Rect) { c.whole = append(c.whole, area) }

// Repeat returns a canvas for what heads each further page. It shares the X axis, and is cut off at
// a height.
func (c *Canvas) Repeat(bottom float64) *Canvas {
	c.head, c.headBottom = New(c.Typesetter), bottom
	return c.head
}

// Picture returns the whole drawing at a scale.
func (c *Canvas) Picture(scale float64) *draw.Picture {
	return c.strip(c.bounds.Top, c.bounds.Bottom, scale)
}

// Repeats reports whether the drawing has a head for further pages.
func (c *Canvas) Repeats() bool { return c.head != nil }

// Head returns what each further page repeats, or nil.
func (c *Canvas) Head(scale float64) *draw.Picture {
	if !c.Repeats() {
		return nil
	}
	head := *c.head
	head.bounds.Left, head.bounds.Right = c.bounds.Left, c.bounds.Right
	return head.strip(head.bounds.Top, c.headBottom, scale)
}

// Strips returns the drawing cut at each height where a page may break.
func (c *Canvas) Strips(scale float64) (strips []*draw.Picture) {
	cuts := c.cuts()
	for i := range len(cuts) - 1 {
		strips = append(strips, c.strip(cuts[i], cuts[i+1], scale))
	}
	return strips
}

// TallestStrip returns the height that a page needs if the drawing is cut into strips.
func (c *Canvas) TallestStrip() (tallest float64) {
	cuts := c.cuts()
	for i := range len(cuts) - 1 {
		tallest = max(tallest, cuts[i+1]-cuts[i])
	}
	if c.Repeats() {
		tallest += c.headBottom - c.head.bounds.Top
	}
	return tallest
}

// cuts returns the top, the heights where a page may break, and the bottom.
func (c *Canvas) cuts() []float64 {
	// The first and last strips are tall enough to be worth a place on a page.
	first, last := c.bounds.Top+12*c.Em, c.bounds.Bottom-8*c.Em
	slices.SortStableFunc(c.whole, func(a, b geom.Rect) int { return cmp.Compare(a.Top, b.Top) })
	cuts, reached := []float64{c.bounds.Top}, c.bounds.Top
	for _, area := range c.whole {
		if middle := (reached + area.Top) / 2; area.Top > reached && middle > first && middle < last {
			cuts, first = append(cuts, middle), middle+4*c.Em
		}
		reached = max(reached, area.Bottom)
	}
	return append(cuts, c.bounds.Bottom)
}

func (c *Canvas) strip(top, bottom, scale float64) *draw.Picture {
	area := geom.Rect{Left: c.bounds.Left, Top: top, Right: c.bounds.Right, Bottom: bottom}
	picture := &draw.Picture{Width: unit.Pt(area.Width() * scale), Height: unit.Pt(area.Height() * scale)}
	// Screens would show a seam between strips unless they overlap. Lines overlap less, since they would darken.
	for _, part := range [2]struct {
		first, last Layer
		overlap     float64
	}{{Ground, Ground, 1.2}, {Guides, words, 0.2}} {
		group := &draw.Group{Transform: draw.Matrix{A: scale, D: scale, E: -area.Left * scale, F: -top * scale}}
		for layer := part.first; layer <= part.last; layer++ {
			group.Items = c.appendItems(group.Items, layer, top, bottom)
		}
		if clip := area.Grown(1, 0); area != c.bounds {
			clip.Bottom += part.overlap
			group.Clip = &draw.Clip{Segments: geom.Box(clip, 0)}
		}
		if len(group.Items) > 0 {
			picture.Items = append(picture.Items, draw.Item{Shape: group})
		}
	}
	return picture
}

// appendItems adds what a layer has between two heights. Each word is in one strip only.
func (c *Canvas) appendItems(items []draw.Item, layer Layer, top, bottom float64) []draw.Item {
	for i := range c.marks {
		m := &c.marks[i]
		shown := m.bounds.Bottom >= top && m.bounds.Top <= bottom
		if layer == words {
			shown = m.bounds.Centre().Y >= top && m.bounds.Centre().Y < bottom
		}
		if m.layer == layer && shown {
			items = append(items, m.item)
		}
	}
	return items
}
