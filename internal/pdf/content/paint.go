package content

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// gradientDigits is generous, since a gradient's space is often the unit square.
const gradientDigits = 5

// wrap returns x modulo period, never negative: PDF 1.7 has no negative dash phase.
func wrap(x, period float64) float64 { return x - period*math.Floor(x/period) }

// fade makes whatever is painted next transparent.
func (c *canvas) fade(transparency float64) {
	var dict syntax.Buffer
	alpha := 1 - min(transparency, 1)
	dict.Raw("/ca").Real(alpha, colorDigits).Raw("/CA").Real(alpha, colorDigits)
	c.use(newResource(ExtGState, dict.Bytes, nil, nil)).Op("gs")
}

// setPaint sets all of a paint but a plain colour, for the path p at (x, y).
func (c *canvas) setPaint(paint *draw.Paint, p *draw.Path, x, y float64, spaceOp, colorOp string) {
	if paint.Transparency > 0 {
		c.fade(paint.Transparency)
	}
	g := paint.Gradient
	if g == nil || len(g.Stops) == 0 {
		return
	}
	m := flipped(g.Transform, x, y)
	if !m.isInvertible() {
		m = translation(x, y)
	}
	if slices.ContainsFunc(g.Stops, func(s draw.Stop) bool { return s.Transparency > 0 }) {
		c.mask(g, m, translation(x, y).bound(pathBounds(p)))
	}
	var dict syntax.Buffer
	writeMatrix(dict.Raw("/PatternType 2/Matrix["), m.then(c.toStream), c.digits).Raw("]/Shading<<")
	writeShading(&dict, g, "/DeviceRGB", func(s draw.Stop) { writeRGB(&dict, s.Color) })
	c.out.Raw(spaceOp)
	c.use(newResource(Pattern, dict.Raw(">>").Bytes, nil, nil)).Op(colorOp)
}

// mask applies the transparency of a gradient's stops, which PDF's shadings lack, as a soft mask.
func (c *canvas) mask(g *draw.Gradient, m matrix, box Rect) {
	var dict syntax.Buffer
	writeShading(&dict, g, "/DeviceGray", func(s draw.Stop) { dict.Real(1-max(0, min(s.Transparency, 1)), colorDigits) })
	inner := canvas{Painter: c.Painter, state: c.inForm()}
	inner.transform(m)
	inner.use(newResource(Shading, dict.Bytes, nil, nil)).Op("sh")
	form := inner.asForm(box, "/Group<</S/Transparency/CS/DeviceGray>>")
	c.use(newResource(SoftMask, nil, nil, []*Resource{form})).Op("gs")
}

func writeShading(out *syntax.Buffer, g *draw.Gradient, space string, color func(draw.Stop)) {
	kind := 2
	if g.Radial {
		kind = 3
	}
	out.Raw("/ShadingType").Int(kind).Raw("/ColorSpace").Raw(space).Raw("/Extend[true true]/Coords[")
	for i, p := range []draw.Point{g.From, g.To} {
		out.Real(float64(p.X), gradientDigits).Real(-float64(p.Y), gradientDigits)
		if radii := [...]float64{float64(g.FromRadius), float64(g.ToRadius)}; g.Radial {
			out.Real(max(radii[i], 0), gradientDigits)
		}
	}

	// The stops are made to cover the domain, and to rise strictly, as a stitching function needs.
	first, last := g.Stops[0], g.Stops[len(g.Stops)-1]
	first.Offset, last.Offset = 0, 1
	stops := slices.Concat([]draw.Stop{first}, g.Stops, []draw.Stop{last})
	var ends []int64
	out.Raw("]/Function<</FunctionType 3/Domain[0 1]/Functions[")
	for i, reached := 1, int64(0); i < len(stops); i++ {
		end := syntax.Round(min(stops[i].Offset, 1), gradientDigits)
		if end <= reached {
			continue
		}
		reached, ends = end, append(ends, end)
		out.Raw("<</FunctionType 2/Domain[0 1]/N 1/C0[")
		color(stops[i-1])
		out.Raw("]/C1[")
		color(stops[i])
		out.Raw("]>>")
	}
	out.Raw("]/Bounds[")
	for _, end := range ends[:len(ends)-1] {
		out.Fixed(end, gradientDigits)
	}
	out.Raw("]/Encode[")
	for range ends {
		out.Int(0).Int(1)
	}
	out.Raw("]>>")
}
