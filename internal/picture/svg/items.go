package svg

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

func grouped(g *draw.Group) []draw.Item {
	if len(g.Items) == 0 {
		return nil
	}
	return []draw.Item{{Shape: g}}
}

func transformed(items []draw.Item, m draw.Matrix) []draw.Item {
	switch {
	case m == identity():
		return items
	case !usable(m):
		return nil
	}
	if len(items) == 1 { // a lone group takes the transform into its own, which keeps nesting shallow
		if g, ok := items[0].Shape.(*draw.Group); ok && usable(compose(m, g.Transform)) {
			merged := *g
			merged.Transform = compose(m, g.Transform)
			return grouped(&merged)
		}
	}
	return grouped(&draw.Group{Items: items, Transform: m})
}

// clipped leaves nothing if the clip has no outline.
func clipped(items []draw.Item, clip *draw.Clip) []draw.Item {
	if len(clip.Segments) == 0 {
		return nil
	}
	return grouped(&draw.Group{Items: items, Transform: identity(), Clip: clip})
}

// faded makes items translucent as a whole. A path with one paint needs no group for that, which
// matters in a chart of many thousand points.
func faded(items []draw.Item, opacity float64) []draw.Item {
	if opacity == 1 || len(items) == 0 {
		return items
	}
	original, ok := items[0].Shape.(*draw.Path)
	if !ok || len(items) > 1 || original.Fill != nil && original.Stroke != nil {
		return grouped(&draw.Group{Items: items, Transform: identity(), Transparency: 1 - opacity})
	}
	path := *original
	if path.Fill != nil {
		fill := *path.Fill
		fill.Transparency, path.Fill = 1-(1-fill.Transparency)*opacity, &fill
	} else {
		stroke := *path.Stroke
		stroke.Paint.Transparency, path.Stroke = 1-(1-stroke.Paint.Transparency)*opacity, &stroke
	}
	return []draw.Item{{Shape: &path}}
}

func filledRect(r rect, c color) draw.Item {
	return draw.Item{Shape: &draw.Path{Segments: r.outline(), Fill: &draw.Paint{Color: c.Color, Transparency: 1 - c.alpha}}}
}

// bounds returns the box around the geometry of items, without their strokes.
func (c *converter) bounds(items []draw.Item) rect {
	var e extent
	for _, item := range items {
		if !c.spend(1) {
			break
		}
		box := rect{w: 1, h: 1} // as images have it
		switch shape := item.Shape.(type) {
		case *draw.Path:
			c.spend(len(shape.Segments))
			box = outlineBounds(shape.Segments)
		case *draw.Text:
			c.spend(len(shape.Words))
			box = textBounds(shape)
		case *draw.Group:
			box = c.bounds(shape.Items).through(shape.Transform)
		}
		corner := point{box.x + float64(item.X), box.y + float64(item.Y)}
		e.add(fromDraw(corner.draw()))
		e.add(fromDraw(corner.plus(point{box.w, box.h}).draw()))
	}
	return e.rect()
}

func textBounds(t *draw.Text) rect {
	var width unit.Pt
	for _, w := range t.Words {
		width += unit.Pt(w.Width) * t.Size
	}
	m, size := t.Words[0].Face.Metrics(), float64(t.Size)
	return rect{0, -float64(m.Ascent) * size, float64(width) * (1 + t.Expansion), float64(m.Ascent+m.Descent) * size}
}
