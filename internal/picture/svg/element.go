package svg

import (
	"cmp"
	"math"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

func (c *converter) children(n *node, s *style) []draw.Item {
	var items []draw.Item
	for _, child := range n.children {
		items = append(items, c.element(child, s)...)
	}
	return items
}

// element draws n, and what it holds, in its parent's coordinates.
func (c *converter) element(n *node, parent *style) []draw.Item {
	if !c.spend(1) || !drawable(n) || !c.enter(n) {
		return nil
	}
	defer c.leave(n)
	s := c.compute(n, parent)
	if n.loops && (s.opacity == 0 || s.display == "none" || s.invisible && !parent.invisible) {
		c.warn("an endless animation is drawn at its start, without the parts that appear later")
	}
	if s.display == "none" || s.opacity == 0 || !conditionsHold(n) {
		return nil
	}
	m := parseTransform(s.transform)
	if !usable(m) {
		return nil
	}
	s.scale = min(max(s.scale*math.Sqrt(math.Abs(determinant(m))), 1/maxNumber), maxNumber)
	items := c.decorate(n, s, c.content(n, s))
	if s.origin != "" || s.originInBounds {
		box := rect{w: s.viewport.w, h: s.viewport.h}
		if s.originInBounds {
			box = c.bounds(items)
		}
		m = about(s.transformOrigin(box), m)
	}
	return transformed(items, m)
}

// drawable reports whether an element paints anything where it stands.
func drawable(n *node) bool {
	switch n.name {
	case "", "defs", "title", "desc", "metadata", "style", "script", "link", "view", "cursor", "color-profile",
		"symbol", "marker", "clipPath", "mask", "filter", "pattern", "linearGradient", "radialGradient", "stop",
		"animate", "animateColor", "animateMotion", "animateTransform", "set", "font", "font-face":
		return false
	}
	return !n.private
}

// enter marks an element as being drawn. If it returns true, leave must follow.
func (c *converter) enter(n *node) bool {
	if n.active {
		c.warn("<%.40s> refers to itself, so it is drawn only once", n.name)
		return false
	}
	if c.depth == maxDepth {
		c.fail(errTooDeep)
	}
	if c.err != nil {
		return false
	}
	n.active = true
	c.depth++
	return true
}

func (c *converter) leave(n *node) {
	n.active = false
	c.depth--
}

func (c *converter) content(n *node, s *style) []draw.Item {
	switch n.name {
	case "g", "a":
		return c.children(n, s)
	case "svg":
		return c.viewport(n, s, nil)
	case "use":
		return c.use(n, s)
	case "switch":
		for _, child := range n.children {
			if c.spend(child.weight) && drawable(child) && conditionsHold(child) {
				return c.element(child, s)
			}
		}
	case "path", "rect", "circle", "ellipse", "line", "polyline", "polygon":
		return c.shape(n, s)
	case "text":
		return c.text(n, s)
	case "foreignObject":
		return c.foreignObject(n, s)
	case "flowRoot":
		return c.flowRoot(n, s)
	case "image":
		return c.image(n, s)
	default:
		c.warn("<%.40s> cannot be drawn", n.name)
	}
	return nil
}

// conditionsHold answers as an English-language browser does.
func conditionsHold(n *node) bool {
	if extension, ok := n.attrs.lookup("requiredExtensions"); ok && extension != "http://www.w3.org/1999/xhtml" {
		return false
	}
	languages, ok := n.attrs.lookup("systemLanguage")
	for language := range strings.SplitSeq(languages, ",") {
		if strings.HasPrefix(strings.Trim(language, spaces)+"-", "en-") {
			return true
		}
	}
	return !ok
}

// linked returns the element of this document that n's href names, or nil.
func (c *converter) linked(n *node) *node {
	if id, local := strings.CutPrefix(n.attr("href"), "#"); local {
		return c.ids[id]
	}
	return nil
}

// viewport draws a nested <svg> or a <symbol>, whose size the attributes of a <use> may override.
func (c *converter) viewport(n *node, s *style, use declarations) []draw.Item {
	at := s.point(n, "x", "y")
	side := func(name string) string { return cmp.Or(use.get(name), n.attr(name), "100%") }
	port := rect{at.x, at.y, s.horizontal(side("width")), s.vertical(side("height"))}
	if port.empty() {
		return nil
	}
	inner, m := s.within(n, port)
	items := transformed(c.children(n, inner), m)
	if s.overflows {
		return items
	}
	return clipped(items, &draw.Clip{Segments: port.outline()})
}

// within returns the style and the transform for the children of an element that fits its
// viewBox into port.
func (s *style) within(n *node, port rect) (*style, draw.Matrix) {
	view, ok := parseViewBox(n.attr("viewBox"))
	if !ok {
		view = rect{w: port.w, h: port.h}
	}
	inner := *s
	inner.viewport = view
	return &inner, fit(view, port, n.attr("preserveAspectRatio"))
}

func (s *style) transformOrigin(box rect) point {
	words := append(strings.Fields(cmp.Or(s.origin, "0 0")), "center", "center")
	x, y := words[0], words[1]
	if x == "top" || x == "bottom" || y == "left" || y == "right" {
		x, y = y, x
	}
	offset := func(word string, whole float64) float64 {
		switch word {
		case "center":
			return whole / 2
		case "right", "bottom":
			return whole
		}
		return s.length(word, whole)
	}
	return point{box.x + offset(x, box.w), box.y + offset(y, box.h)}
}

// decorate applies what acts on an element as a whole.
func (c *converter) decorate(n *node, s *style, items []draw.Item) []draw.Item {
	if len(items) == 0 {
		return nil
	}
	if s.filter != "" && s.filter != "none" {
		c.warn("<filter> effects cannot be drawn; what they apply to is drawn without them")
	}
	if s.blended {
		c.warn("<%.40s> has a mix-blend-mode, which is ignored", n.name)
	}
	if s.clipPath != "" || s.mask != "" {
		bounds := c.bounds(items)
		items = c.applyMask(c.applyClip(items, n, s, bounds), s, bounds)
	}
	return faded(items, s.opacity)
}
