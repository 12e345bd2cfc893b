package svg

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// applyClip applies the clip-path of n, whose style is s.
func (c *converter) applyClip(items []draw.Item, n *node, s *style, bounds rect) []draw.Item {
	id := reference(s.clipPath)
	if id == "" && s.clipPath != "" && s.clipPath != "none" {
		c.warn("<%.40s> has a clip-path that is a CSS shape, which is ignored", n.name)
	}
	clip := c.ids[id]
	if clip == nil || clip.name != "clipPath" || !c.enter(clip) {
		return items
	}
	defer c.leave(clip)
	inner := *c.styleInTree(clip)
	inner.viewport = s.viewport
	m := parseTransform(inner.transform)
	if clip.attr("clipPathUnits") == "objectBoundingBox" {
		m = compose(m, bounds.fromUnit())
	}
	var parts []draw.Clip
	c.spend(clip.weight)
	for _, child := range clip.children {
		parts = append(parts, c.clipParts(child, &inner, m)...)
	}
	// A clip on an only child narrows the whole. Among several it would need a union of intersections.
	if only := clip.last; only != nil && only.previous == nil {
		items = c.applyClip(items, only, c.styleInTree(only), bounds)
	}
	return c.applyClip(clipped(items, union(parts)), clip, &inner, bounds)
}

// clipParts returns the outlines that a child of a <clipPath> adds.
func (c *converter) clipParts(n *node, parent *style, m draw.Matrix) []draw.Clip {
	if !c.spend(1) || !drawable(n) || !c.enter(n) {
		return nil
	}
	defer c.leave(n)
	s := c.compute(n, parent)
	m = compose(m, parseTransform(s.transform))
	if s.display == "none" || s.invisible || !usable(m) {
		return nil
	}
	var outline []draw.Segment
	switch n.name {
	case "use":
		if target, at := c.linked(n), s.point(n, "x", "y"); target != nil {
			return c.clipParts(target, s, compose(m, translation(at.x, at.y)))
		}
	case "text":
		for _, r := range c.layOutText(n, s) {
			outline = append(outline, transformOutline(c.glyphOutlines(r), r.placement())...)
		}
	default:
		outline = c.outline(n, s)
	}
	if len(outline) == 0 || !c.spend(len(outline)) {
		return nil
	}
	return []draw.Clip{{Segments: transformOutline(outline, m), EvenOdd: s.clipEvenOdd}}
}

// union joins outlines. They are made to run the same way round, or overlaps would cancel.
func union(parts []draw.Clip) *draw.Clip {
	if len(parts) == 1 {
		return &parts[0]
	}
	whole := new(draw.Clip)
	for _, part := range parts {
		area := 0.0
		origin := fromDraw(part.Segments[0].Points[0])
		flatten(part.Segments, func(from, to point) {
			from, to = from.minus(origin), to.minus(origin)
			area += from.x*to.y - from.y*to.x
		})
		if area < 0 {
			part.Segments = reversed(part.Segments)
		}
		whole.Segments = append(whole.Segments, part.Segments...)
	}
	return whole
}

// reversed returns an outline that encloses the same area the other way round.
func reversed(segments []draw.Segment) []draw.Segment {
	var p pen
	var arriving draw.Segment // the one after s, which ends where the pen is
	for _, s := range slices.Backward(segments) {
		if s.Verb == draw.Close {
			continue
		}
		switch end := fromDraw(s.Points[pointCount(s.Verb)-1]); arriving.Verb {
		case draw.LineTo:
			p.lineTo(end)
		case draw.CubicTo:
			p.cubicTo(fromDraw(arriving.Points[1]), fromDraw(arriving.Points[0]), end)
		default:
			p.moveTo(end)
		}
		arriving = s
	}
	return p.segments
}

// applyMask draws a mask of solid white shapes, with solid black ones cut out of them, as clips.
// That is how badges and design tools mostly use masks.
func (c *converter) applyMask(items []draw.Item, s *style, bounds rect) []draw.Item {
	mask := c.ids[s.mask]
	if mask == nil || mask.name != "mask" || !c.enter(mask) {
		return items
	}
	defer c.leave(mask)
	inner := *c.styleInTree(mask)
	inner.viewport = s.viewport
	m := identity()
	if mask.attr("maskContentUnits") == "objectBoundingBox" {
		m = bounds.fromUnit()
	}
	st := stencil{byAlpha: inner.maskByAlpha}
	if !st.add(c.children(mask, &inner), m) {
		c.warn("<mask> with shades or strokes cannot be drawn; what it applies to is drawn whole")
		return items
	}
	shown := union(st.shown)
	frame := outlineBounds(shown.Segments).outline()
	for _, hole := range st.holes {
		items = clipped(items, &draw.Clip{Segments: slices.Concat(frame, hole.Segments), EvenOdd: true})
	}
	return clipped(items, shown)
}

// maxHoles bounds the clips that a mask nests.
const maxHoles = 16

type stencil struct {
	byAlpha      bool
	shown, holes []draw.Clip
}

// add reports whether the items are of the kind that clips can stand for.
func (st *stencil) add(items []draw.Item, m draw.Matrix) bool {
	for _, item := range items {
		switch shape := item.Shape.(type) {
		case *draw.Group:
			inner := compose(m, shape.Transform)
			if shape.Clip != nil || shape.Transparency > 0 || !usable(inner) || !st.add(shape.Items, inner) {
				return false
			}
		case *draw.Path:
			if shape.Stroke != nil || shape.Fill.Gradient != nil || shape.Fill.Transparency > 0 {
				return false
			}
			part := draw.Clip{Segments: transformOutline(shape.Segments, m), EvenOdd: shape.EvenOdd}
			switch {
			case st.byAlpha, shape.Fill.Color == draw.Color{R: 255, G: 255, B: 255} && len(st.holes) == 0:
				st.shown = append(st.shown, part)
			case shape.Fill.Color != draw.Color{} || len(st.holes) == maxHoles:
				return false
			case len(st.shown) > 0:
				st.holes = append(st.holes, part)
			}
		default:
			return false
		}
	}
	return true
}
