package content

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

func (c *canvas) path(p *draw.Path, x, y float64) {
	if len(p.Segments) == 0 {
		return
	}
	c.endText()
	fill, stroke := p.Fill, p.Stroke
	if stroke != nil && !(stroke.Width > 0) {
		stroke = nil
	}
	fillOp, strokeOp := withRule("f", p.EvenOdd), "S"
	switch {
	case fill == nil:
	case !isSolid(fill):
		before := c.save()
		c.setPaint(fill, p, x, y, "/Pattern cs", "scn")
		if fill.Gradient == nil {
			c.setFill(fill.Color)
		}
		c.segments(p.Segments, x, y).Op(fillOp)
		c.restore(before)
	case stroke != nil && isSolid(&stroke.Paint):
		c.setFill(fill.Color)
		strokeOp = withRule("B", p.EvenOdd)
	default:
		c.setFill(fill.Color)
		c.segments(p.Segments, x, y).Op(fillOp)
	}
	if stroke != nil {
		before := c.save()
		c.setPaint(&stroke.Paint, p, x, y, "/Pattern CS", "SCN")
		c.setStroke(stroke)
		c.segments(p.Segments, x, y).Op(strokeOp)
		c.restore(before)
	}
}

func isSolid(p *draw.Paint) bool { return p.Gradient == nil && p.Transparency <= 0 }

func withRule(op string, evenOdd bool) string {
	if evenOdd {
		return op + "*"
	}
	return op
}

var pathOps = [...]string{draw.MoveTo: "m", draw.LineTo: "l", draw.CubicTo: "c", draw.Close: "h"}

func (c *canvas) segments(segments []draw.Segment, x, y float64) *syntax.Buffer {
	if segments[0].Verb != draw.MoveTo {
		c.point(x, y).Op("m")
	}
	for i := range segments {
		s := &segments[i]
		for _, p := range s.Points[:pointsOf[s.Verb]] {
			c.point(x+float64(p.X), y-float64(p.Y))
		}
		c.out.Op(pathOps[s.Verb])
	}
	return &c.out
}

// setStroke sets what differs from PDF's defaults, to which the caller then restores the state.
func (c *canvas) setStroke(s *draw.Stroke) {
	digits := c.digits + 1
	if s.Paint.Gradient == nil {
		writeColor(&c.out, s.Paint.Color, "G", "RG")
	}
	c.out.Real(float64(s.Width), digits).Op("w")
	if s.Cap != draw.ButtCap {
		c.out.Int(int(s.Cap)).Op("J")
	}
	if s.Join != draw.MiterJoin {
		c.out.Int(int(s.Join)).Op("j")
	} else if s.MiterLimit >= 1 {
		c.out.Real(s.MiterLimit, pageDigits).Op("M")
	}
	if slices.ContainsFunc(s.Dashes, func(d unit.Pt) bool { return syntax.Round(float64(d), digits) > 0 }) {
		c.out.Raw("[")
		period := 0.0
		for _, d := range s.Dashes {
			c.out.Real(max(float64(d), 0), digits)
			period += 2 * max(float64(d), 0)
		}
		c.out.Raw("]").Real(wrap(float64(s.DashOffset), period), digits).Op("d")
	}
}
