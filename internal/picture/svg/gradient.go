package svg

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	maxTemplates = 16
	// maxRepeats bounds the copies of its stops by which a gradient is made to repeat.
	maxRepeats = 128
	// focusReach keeps a focus just inside its circle; on it or outside, PDF paints only a cone.
	focusReach = 0.999
	endMargin  = 0.001
)

// lineage is a gradient or a pattern, followed by those from which it inherits through href.
type lineage []*node

func isGradient(n *node) bool { return n.name == "linearGradient" || n.name == "radialGradient" }

func (c *converter) lineage(n *node) (l lineage) {
	for ; n != nil && len(l) < maxTemplates && !slices.Contains(l, n) && c.spend(n.weight); n = c.linked(n) {
		l = append(l, n)
	}
	return l
}

func (l lineage) attr(name, fallback string) string {
	for _, n := range l {
		if value := n.attr(name); value != "" {
			return value
		}
	}
	return fallback
}

// content returns the first that has child elements, or nil.
func (l lineage) content() *node {
	for _, n := range l {
		if n.last != nil {
			return n
		}
	}
	return nil
}

func (c *converter) gradient(n *node, opacity float64, s *style, bounds rect) *draw.Paint {
	l := c.lineage(n)
	stops := c.stops(l)
	if len(stops) == 0 {
		return nil
	}
	g := &draw.Gradient{Radial: n.name == "radialGradient", Transform: parseTransform(l.attr("gradientTransform", "")), Stops: stops}
	space := s.viewport
	if l.attr("gradientUnits", "") != "userSpaceOnUse" {
		space, g.Transform = rect{w: 1, h: 1}, compose(bounds.fromUnit(), g.Transform)
	}
	at := func(x, y string) point { return point{s.length(x, space.w), s.length(y, space.h)} }
	from, to := at(l.attr("x1", "0"), l.attr("y1", "0")), at(l.attr("x2", "100%"), l.attr("y2", "0"))
	extent := to.minus(from).norm()
	if g.Radial {
		cx, cy := l.attr("cx", "50%"), l.attr("cy", "50%")
		from, to = at(l.attr("fx", cx), l.attr("fy", cy)), at(cx, cy)
		extent = s.length(l.attr("r", "50%"), space.diagonal())
		if offset := from.minus(to); extent > 0 && offset.norm() > extent*focusReach {
			from = to.plus(offset.times(extent * focusReach / offset.norm()))
		}
		g.FromRadius, g.ToRadius = unit.Pt(max(0, s.length(l.attr("fr", "0"), space.diagonal()))), unit.Pt(extent)
	}
	g.From, g.To = from.draw(), to.draw()

	last := stops[len(stops)-1]
	differs := func(s draw.Stop) bool { return s.Color != last.Color || s.Transparency != last.Transparency }
	uniform := !slices.ContainsFunc(stops, differs)
	if uniform || extent < 1/maxNumber || !usable(g.Transform) {
		return &draw.Paint{Color: last.Color, Transparency: 1 - (1-last.Transparency)*opacity}
	}
	if method := l.attr("spreadMethod", ""); method == "repeat" || method == "reflect" {
		c.spread(g, bounds.through(inverse(g.Transform)), method == "reflect")
	}
	return &draw.Paint{Color: stops[0].Color, Gradient: g, Transparency: 1 - opacity}
}

// stops returns none, or at least two that run from 0 to 1.
func (c *converter) stops(l lineage) (stops []draw.Stop) {
	holder := l.content()
	if holder == nil {
		return nil
	}
	reached := 0.0
	for _, n := range holder.children {
		if !c.spend(n.weight) || n.name != "stop" {
			continue
		}
		s := c.styleInTree(n)
		offset, _ := parseFraction(n.attr("offset"))
		reached = max(reached, offset)
		stops = append(stops, draw.Stop{Offset: reached, Color: s.stopColor.Color, Transparency: 1 - s.stopColor.alpha*s.stopOpacity})
	}
	if len(stops) == 0 {
		return nil
	}
	// PDF extends the colour at each end, which would be the inner one of two stops there.
	for i := range stops {
		if i > 0 {
			stops[i].Offset = max(stops[i].Offset, endMargin)
		}
		if i < len(stops)-1 {
			stops[i].Offset = min(stops[i].Offset, 1-endMargin)
		}
	}
	if first := stops[0]; first.Offset > 0 {
		first.Offset = 0
		stops = slices.Insert(stops, 0, first)
	}
	if last := stops[len(stops)-1]; last.Offset < 1 {
		last.Offset = 1
		stops = append(stops, last)
	}
	return stops
}

// spread lengthens a gradient until it covers an area, and repeats its stops along it.
func (c *converter) spread(g *draw.Gradient, area rect, reflect bool) {
	from, axis := fromDraw(g.From), fromDraw(g.To).minus(fromDraw(g.From))
	growth := float64(g.ToRadius - g.FromRadius)
	low, high := 0.0, 1.0
	for _, corner := range area.corners() {
		p := corner.minus(from)
		t := (p.x*axis.x + p.y*axis.y) / (axis.x*axis.x + axis.y*axis.y)
		if g.Radial {
			t = p.norm() / cmp.Or(math.Abs(growth-axis.norm()), 1)
		}
		low, high = min(low, math.Floor(t)), max(high, math.Ceil(t))
	}
	count := high - low
	if !(count <= maxRepeats) || growth < 0 {
		c.warn("a gradient repeats more than %d times, and is drawn without repeating", maxRepeats)
		return
	}
	if !c.spend(int(count) * len(g.Stops)) {
		return
	}
	var stops []draw.Stop
	for i := range int(count) {
		for j, stop := range g.Stops {
			if reflect && (int(low)+i)%2 != 0 {
				stop = g.Stops[len(g.Stops)-1-j]
				stop.Offset = 1 - stop.Offset
			}
			stop.Offset = (float64(i) + stop.Offset) / count
			stops = append(stops, stop)
		}
	}
	g.Stops, g.From, g.To = stops, from.plus(axis.times(low)).draw(), from.plus(axis.times(high)).draw()
	g.ToRadius = unit.Pt(clamp(float64(g.FromRadius) + growth*high))
}
