package svg

import (
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// maxTiles bounds one patterned fill, each of whose tiles is written out.
const maxTiles = 20_000

// tiles repeats a pattern until it covers bounds.
func (c *converter) tiles(n *node, s *style, bounds rect) []draw.Item {
	l := c.lineage(n)
	holder := l.content()
	inBounds := l.attr("patternUnits", "") != "userSpaceOnUse"
	space := s.viewport
	if inBounds {
		space = rect{w: 1, h: 1}
	}
	tile := rect{
		s.length(l.attr("x", ""), space.w), s.length(l.attr("y", ""), space.h),
		s.length(l.attr("width", ""), space.w), s.length(l.attr("height", ""), space.h),
	}
	if inBounds {
		tile = tile.through(bounds.fromUnit())
	}
	m := parseTransform(l.attr("patternTransform", ""))
	if holder == nil || tile.empty() || !usable(m) || !c.enter(n) {
		return nil
	}
	defer c.leave(n)

	area := bounds.through(inverse(m))
	left, top := math.Floor((area.x-tile.x)/tile.w), math.Floor((area.y-tile.y)/tile.h)
	columns, rows := math.Ceil((area.x+area.w-tile.x)/tile.w)-left, math.Ceil((area.y+area.h-tile.y)/tile.h)-top
	if columns < 1 || rows < 1 {
		return nil
	}
	cell, toCell := rect{w: tile.w, h: tile.h}, identity()
	if view, ok := parseViewBox(l.attr("viewBox", "")); ok {
		toCell = fit(view, cell, l.attr("preserveAspectRatio", ""))
	} else if l.attr("patternContentUnits", "") == "objectBoundingBox" {
		toCell = draw.Scale(bounds.w, bounds.h)
	}
	before := c.work
	content := clipped(transformed(c.children(holder, c.styleInTree(holder)), toCell), &draw.Clip{Segments: cell.outline()})
	work := columns * rows * float64(c.work-before)
	// A pattern is decoration: it is left out sooner than let it use up the allowance.
	if !(columns*rows <= maxTiles && work <= float64(c.limit-c.work)/2) {
		c.warn("<pattern> has too many tiles to be drawn")
		return nil
	}
	c.spend(int(work))
	var items []draw.Item
	for row := range int(rows) {
		for column := range int(columns) {
			at := translation(tile.x+(left+float64(column))*tile.w, tile.y+(top+float64(row))*tile.h)
			items = append(items, transformed(content, at)...)
		}
	}
	return transformed(items, m)
}
