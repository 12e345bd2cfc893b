package pagetest

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // a format of draw.Raster
	"math"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// ink is a colour that has been multiplied by its opacity, each part from 0 to 1.
type ink struct{ r, g, b, a float64 }

func inkOf(c draw.Color) ink {
	return ink{float64(c.R) / 255, float64(c.G) / 255, float64(c.B) / 255, 1}
}

func (c ink) times(k float64) ink { return ink{c.r * k, c.g * k, c.b * k, c.a * k} }
func (c ink) plus(d ink) ink      { return ink{c.r + d.r, c.g + d.g, c.b + d.b, c.a + d.a} }

func (c ink) toward(d ink, share float64) ink { return c.times(1 - share).plus(d.times(share)) }

// shader gives the ink for a point of the page.
type shader func(point) ink

func solid(c draw.Color, transparency float64) shader {
	colour := inkOf(c).times(1 - clamp(transparency))
	return func(point) ink { return colour }
}

func paintShader(paint *draw.Paint, toPage matrix) shader {
	g := paint.Gradient
	if g == nil {
		return solid(paint.Color, paint.Transparency)
	}
	fromPage := matrix(g.Transform).then(toPage).inverse()
	return func(p point) ink {
		offset, reached := gradientOffset(g, fromPage.apply(p))
		if !reached {
			return ink{}
		}
		return gradientInk(g.Stops, clamp(offset)).times(1 - clamp(paint.Transparency))
	}
}

// gradientOffset returns how far along a gradient a point lies.
func gradientOffset(g *draw.Gradient, p point) (offset float64, reached bool) {
	p = p.minus(pointOf(g.From))
	axis := pointOf(g.To).minus(pointOf(g.From))
	if !g.Radial {
		return p.dot(axis) / axis.dot(axis), axis != point{}
	}
	// The last circle that passes through p has the greater root of a*t*t - 2*b*t + c.
	radius, growth := float64(g.FromRadius), float64(g.ToRadius-g.FromRadius)
	a := axis.dot(axis) - growth*growth
	b := p.dot(axis) + radius*growth
	c := p.dot(p) - radius*radius
	spread := math.Sqrt(b*b-a*c) / math.Abs(a)
	roots := []float64{b/a + spread, b/a - spread}
	if math.Abs(a) < 1e-12 {
		roots = []float64{c / (2 * b)}
	}
	for _, t := range roots {
		if radius+t*growth >= -speck {
			return t, true
		}
	}
	return 0, false
}

func gradientInk(stops []draw.Stop, offset float64) ink {
	i := 1
	for i < len(stops)-1 && stops[i].Offset < offset {
		i++
	}
	from, to := stops[i-1], stops[i]
	share := clamp((offset - from.Offset) / max(to.Offset-from.Offset, speck))
	transparency := from.Transparency + share*(to.Transparency-from.Transparency)
	return inkOf(from.Color).toward(inkOf(to.Color), share).times(1 - clamp(transparency))
}

// rasterSamples is how many places along each side of a pixel are averaged, so that a shrunk image
// keeps its tone.
const rasterSamples = 4

func rasterShader(r *draw.Raster, toPage matrix) shader {
	colours := decode(r.Data)
	opacity := image.Image(image.White)
	if r.Alpha != nil {
		opacity = decode(r.Alpha)
	}
	texel := func(x, y float64) ink {
		column, row := max(0, min(int(x), r.Width-1)), max(0, min(int(y), r.Height-1))
		red, green, blue, _ := colours.At(column, row).RGBA()
		alpha, _, _, _ := opacity.At(column, row).RGBA()
		const full = 0xffff
		return ink{float64(red) / full, float64(green) / full, float64(blue) / full, 1}.times(float64(alpha) / full)
	}
	toTexels := toPage.inverse().then(matrix{A: float64(r.Width), D: float64(r.Height), E: -0.5, F: -0.5})
	blend := func(p point) ink {
		p = toTexels.apply(p)
		x, y := math.Floor(p.x), math.Floor(p.y)
		upper := texel(x, y).toward(texel(x+1, y), p.x-x)
		lower := texel(x, y+1).toward(texel(x+1, y+1), p.x-x)
		return upper.toward(lower, p.y-y)
	}
	shift := func(i int) float64 { return (float64(i)+0.5)/rasterSamples - 0.5 }
	return func(p point) ink {
		var sum ink
		for i := range rasterSamples * rasterSamples {
			sum = sum.plus(blend(p.plus(point{shift(i % rasterSamples), shift(i / rasterSamples)})))
		}
		return sum.times(1.0 / (rasterSamples * rasterSamples))
	}
}

func decode(file []byte) image.Image {
	picture, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		panic(fmt.Sprintf("a display list has a damaged image: %v", err))
	}
	return picture
}
