package svg

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// maxDashes is how many dashes one outline may have. Finer ones look solid and stall viewers.
const maxDashes = 100_000

func (c *converter) shape(n *node, s *style) []draw.Item {
	outline := c.outline(n, s)
	if len(outline) == 0 || s.invisible || !c.spend(len(outline)) {
		return nil
	}
	dashScale := 1.0
	if stated := s.length(n.attr("pathLength"), 0); stated > 1/maxNumber {
		dashScale = outlineLength(outline) / stated
	}
	items := c.paintOutline(outline, s, n.name != "line", dashScale)
	if n.name == "rect" || n.name == "circle" || n.name == "ellipse" {
		return items
	}
	return append(items, c.markers(outline, s)...)
}

// outline returns the geometry of a shape, and nothing for any other element.
func (c *converter) outline(n *node, s *style) []draw.Segment {
	var p pen
	switch n.name {
	case "path":
		if data := n.attr("d"); n.outline == nil && data != "none" {
			var ok bool
			if n.outline, ok = parsePath(data); !ok {
				c.warn("<path> has a fault in its data, and is drawn only up to there")
			}
		}
		return n.outline
	case "rect":
		at := s.point(n, "x", "y")
		return roundedRect(rect{at.x, at.y, s.horizontal(s.box.get("width")), s.vertical(s.box.get("height"))}, s.radii())
	case "circle", "ellipse":
		centre, r := s.point(n, "cx", "cy"), s.radii()
		if n.name == "circle" {
			r.x = s.length(s.box.get("r"), s.viewport.diagonal())
			r.y = r.x
		}
		if r.x <= 0 || r.y <= 0 {
			return nil
		}
		p.moveTo(centre.plus(point{r.x, 0}))
		for _, to := range [...]point{{0, r.y}, {-r.x, 0}, {0, -r.y}, {r.x, 0}} {
			p.arcTo(r, 0, false, true, centre.plus(to))
		}
		p.close()
	case "line":
		p.moveTo(s.point(n, "x1", "y1"))
		p.lineTo(s.point(n, "x2", "y2"))
	case "polyline", "polygon":
		var v [2]float64
		for list := (scanner{n.attr("points")}); list.numbers(v[:]); {
			p.lineTo(point{v[0], v[1]})
		}
		if n.name == "polygon" {
			p.close()
		}
	}
	return p.segments
}

// radii returns rx and ry, either of which stands in for the other.
func (s *style) radii() point {
	rx, hasX := parseLength(s.box.get("rx"), s.fontSize)
	ry, hasY := parseLength(s.box.get("ry"), s.fontSize)
	r := point{rx.of(s.viewport.w), ry.of(s.viewport.h)}
	if !hasX {
		r.x = r.y
	} else if !hasY {
		r.y = r.x
	}
	return r
}

func roundedRect(box rect, r point) []draw.Segment {
	if box.empty() {
		return nil
	}
	if r.x <= 0 || r.y <= 0 {
		return box.outline()
	}
	r = point{min(r.x, box.w/2), min(r.y, box.h/2)}
	// Each corner is entered at one of these offsets and left at the opposite of the next.
	offsets := [...]point{{0, r.y}, {-r.x, 0}, {0, -r.y}, {r.x, 0}}
	corners := box.corners()
	var p pen
	p.moveTo(corners[0].minus(offsets[1]))
	for _, i := range [...]int{1, 2, 3, 0} {
		p.lineTo(corners[i].plus(offsets[i]))
		p.arcTo(r, 0, false, true, corners[i].minus(offsets[(i+1)%4]))
	}
	p.close()
	return p.segments
}

// paintOutline fills and strokes an outline.
func (c *converter) paintOutline(outline []draw.Segment, s *style, fills bool, dashScale float64) []draw.Item {
	var bounds rect
	fill, stroke := s.resolve(s.fill), s.resolve(s.stroke)
	if fill.server != "" || stroke.server != "" {
		bounds = outlineBounds(outline)
	}
	var items []draw.Item
	path := &draw.Path{Segments: outline, EvenOdd: s.evenOdd, Stroke: c.stroke(outline, s, bounds, dashScale)}
	if server := c.ids[fill.server]; fills && server != nil && server.name == "pattern" {
		items = faded(clipped(c.tiles(server, s, bounds), &draw.Clip{Segments: outline, EvenOdd: s.evenOdd}), s.fillOpacity)
	} else if fills {
		path.Fill = c.paint(fill, s.fillOpacity, s, bounds)
	}
	if s.strokeFirst && path.Stroke != nil {
		items = slices.Insert(items, 0, draw.Item{Shape: &draw.Path{Segments: outline, Stroke: path.Stroke}})
		path.Stroke = nil
	}
	if path.Fill == nil && path.Stroke == nil {
		return items
	}
	return append(items, draw.Item{Shape: path})
}

// resolve reduces a paint to none, a colour or a server.
func (s *style) resolve(p paint) paint {
	switch {
	case p.kind == currentColor:
		p.kind, p.color = plainColor, s.color
	case p.kind == contextFill && s.context != nil:
		return s.context.resolve(s.context.fill)
	case p.kind == contextStroke && s.context != nil:
		return s.context.resolve(s.context.stroke)
	}
	return p
}

// paint takes a resolved paint, and returns nil if it leaves no mark.
func (c *converter) paint(p paint, opacity float64, s *style, bounds rect) *draw.Paint {
	if p.server != "" {
		switch server := c.ids[p.server]; {
		case server == nil:
			if p.kind == noPaint {
				c.warn("the gradient or pattern %.60q is not in this file", p.server)
			}
		case isGradient(server):
			return c.gradient(server, opacity, s, bounds)
		default:
			c.warn("<%.40s> cannot be used as this paint; grey is used in its place", server.name)
			p = paint{kind: plainColor, color: color{draw.Color{R: 128, G: 128, B: 128}, 1}}
		}
	}
	if p.kind != plainColor || p.color.alpha*opacity == 0 {
		return nil
	}
	return &draw.Paint{Color: p.color.Color, Transparency: 1 - p.color.alpha*opacity}
}

func (s *style) lineWidth() float64 {
	width := s.strokeWidth.of(s.viewport.diagonal())
	if s.fixedStroke {
		return clamp(width / s.scale)
	}
	return width
}

func (c *converter) stroke(outline []draw.Segment, s *style, bounds rect, dashScale float64) *draw.Stroke {
	paint := c.paint(s.resolve(s.stroke), s.strokeOpacity, s, bounds)
	if paint == nil || s.lineWidth() <= 0 {
		return nil
	}
	stroke := &draw.Stroke{Paint: *paint, Width: unit.Pt(s.lineWidth()), Cap: s.cap, Join: s.join, MiterLimit: s.miterLimit}
	c.spend(len(s.dashes))
	dashes := parseLengths(s.dashes, s.fontSize, s.viewport.diagonal())
	if len(dashes) == 0 || slices.Min(dashes) < 0 {
		return stroke
	}
	if len(dashes)%2 == 1 {
		dashes = append(dashes, dashes...)
	}
	var period, gaps float64
	for i, d := range dashes {
		dashes[i] = clamp(d * dashScale)
		period += dashes[i]
		gaps += dashes[i] * float64(i%2)
	}
	if gaps == 0 || outlineLength(outline) > period*maxDashes {
		return stroke
	}
	for _, d := range dashes {
		stroke.Dashes = append(stroke.Dashes, unit.Pt(d))
	}
	stroke.DashOffset = unit.Pt(clamp(modulo(s.dashOffset.of(s.viewport.diagonal())*dashScale, period)))
	return stroke
}
