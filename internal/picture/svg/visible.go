package svg

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// visible drops the items that lie wholly outside a window, and reports whether there were any. A film
// of a terminal has hundreds of frames there, whose text would be found and copied though none shows.
func visible(items []draw.Item, window rect) (kept []draw.Item, dropped bool) {
	for i, item := range items {
		shape := visiblePart(item.Shape, rect{window.x - float64(item.X), window.y - float64(item.Y), window.w, window.h})
		if shape != item.Shape && !dropped {
			kept, dropped = slices.Clone(items[:i]), true
		}
		if item.Shape = shape; dropped && shape != nil {
			kept = append(kept, item)
		}
	}
	if !dropped {
		return items, false
	}
	return kept, true
}

// visiblePart returns the shape, a copy with less in it, or nil.
func visiblePart(shape draw.Shape, window rect) draw.Shape {
	box := rect{w: 1, h: 1} // as images have it
	switch s := shape.(type) {
	case *draw.Text:
		box = textBounds(s).grown(float64(s.Size)) // for swashes and piles of accents
	case *draw.Path:
		if box = outlineBounds(s.Segments); s.Stroke != nil {
			box = box.grown(float64(s.Stroke.Width) * max(s.Stroke.MiterLimit, defaultMiterLimit))
		}
	case *draw.Group:
		return visibleGroup(s, window)
	}
	if _, meets := window.common(box); !meets {
		return nil
	}
	return shape
}

func visibleGroup(g *draw.Group, window rect) draw.Shape {
	if !usable(g.Transform) || !usable(inverse(g.Transform)) {
		return g
	}
	window = window.through(inverse(g.Transform))
	if g.Clip != nil {
		within, meets := window.common(outlineBounds(g.Clip.Segments))
		if !meets {
			return nil
		}
		window = within
	}
	items, dropped := visible(g.Items, window)
	switch {
	case !dropped:
		return g
	case len(items) == 0:
		return nil
	}
	part := *g
	part.Items = items
	return &part
}
