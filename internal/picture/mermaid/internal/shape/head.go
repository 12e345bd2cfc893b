package shape

import (
	"cmp"
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// Head is what ends a line.
type Head uint8

// The heads. Left and right are as seen along the line towards its end.
const (
	NoHead Head = iota
	Arrow
	OpenArrow
	HalfArrowLeft
	HalfArrowRight
	BarbLeft
	BarbRight
	Cross
	Dot
	Ring
	HollowArrow
	HollowDiamond
	SolidDiamond
	ExactlyOne
	ZeroOrOne
	OneOrMore
	ZeroOrMore
)

// Size returns how far a head reaches along its line (H) and across it (W), in ems.
func (h Head) Size() geom.Size {
	switch h {
	case NoHead:
		return geom.Size{}
	case HollowArrow:
		return geom.Size{W: 0.9, H: 0.85}
	case HollowDiamond, SolidDiamond:
		return geom.Size{W: 0.64, H: 1.1}
	case ExactlyOne, ZeroOrOne, OneOrMore, ZeroOrMore:
		return geom.Size{W: 0.8, H: 1.3}
	case Ring:
		return geom.Size{W: 0.8, H: 0.8}
	case Cross:
		return geom.Size{W: 0.56, H: 0.75}
	}
	return geom.Size{W: 0.48, H: 0.6}
}

// Draw paints a head with its tip at a point, for a line that comes from another. It returns
// where that line should stop.
func (h Head) Draw(c *canvas.Canvas, from, tip geom.Point, line css.Look, ground draw.Color) geom.Point {
	scale := c.Em * math.Sqrt(max(cmp.Or(line.Weight, 1), 1))
	back := from.Minus(tip).Unit().Times(scale)
	// at is a point behind the tip, and to the left of the line.
	at := func(behind, left float64) geom.Point {
		return tip.Plus(back.Times(behind)).Plus(back.Turned().Times(left))
	}
	color := line.Stroke.Color
	stroke := func(p geom.Path) { c.Stroke(canvas.Boxes, p, color, line.Weight) }
	hollow := func(p geom.Path) {
		c.Paint(canvas.Boxes, p, css.Look{Fill: css.Solid(ground), Stroke: line.Stroke, Weight: line.Weight})
	}
	long, half := h.Size().H, h.Size().W/2
	bar := func(behind float64) { stroke(geom.Lines(at(behind, half), at(behind, -half))) }
	if h == HalfArrowRight || h == BarbRight {
		half = -half
	}
	switch h {
	case Arrow:
		c.Fill(canvas.Boxes, geom.Polygon(tip, at(long, half), at(long*0.85, 0), at(long, -half)), color)
		return at(long*0.7, 0)
	case OpenArrow:
		stroke(geom.Lines(at(long, half*1.2), at(0.05, 0), at(long, -half*1.2)))
		return at(0.05, 0)
	case HalfArrowLeft, HalfArrowRight:
		c.Fill(canvas.Boxes, geom.Polygon(tip, at(long, half*1.6), at(long, 0)), color)
	case BarbLeft, BarbRight:
		stroke(geom.Lines(tip, at(long, half*1.6)))
	case Cross:
		middle := long - half
		cross := geom.Lines(at(long, half), at(middle-half, -half)).Move(at(long, -half)).Line(at(middle-half, half))
		c.Stroke(canvas.Boxes, cross, color, 1.4*cmp.Or(line.Weight, 1))
		return at(middle, 0)
	case Dot:
		c.Fill(canvas.Boxes, geom.Circle(at(half, 0), half*scale), color)
		return at(half, 0)
	case Ring:
		hollow(geom.Circle(at(half, 0), half*scale))
		return at(long, 0)
	case HollowArrow:
		hollow(geom.Polygon(at(0.05, 0), at(long, half), at(long, -half)))
		return at(long, 0)
	case HollowDiamond:
		hollow(geom.Polygon(tip, at(long/2, half), at(long, 0), at(long/2, -half)))
		return at(long, 0)
	case SolidDiamond:
		c.Fill(canvas.Boxes, geom.Polygon(tip, at(long/2, half), at(long, 0), at(long/2, -half)), color)
		return at(long/2, 0)
	case ExactlyOne, ZeroOrOne, OneOrMore, ZeroOrMore:
		if h == OneOrMore || h == ZeroOrMore {
			stroke(geom.Lines(at(0, half), at(0.7, 0), at(0, -half)))
		} else {
			bar(0.45)
		}
		if h == ZeroOrOne || h == ZeroOrMore {
			hollow(geom.Circle(at(1.02, 0), 0.27*scale))
		} else {
			bar(0.78)
		}
	}
	return tip
}
