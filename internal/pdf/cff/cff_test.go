package cff

import (
	"math"
	"testing"

	"github.com/go-text/typesetting/font/cff"
	ot "github.com/go-text/typesetting/font/opentype"

	"github.com/mdtype/mdtype/internal/font"
)

// trace returns points along an outline, in the font's units and less than a unit apart.
func trace(outline []font.Segment) (points [][2]float64) {
	var at, start font.Point
	curve := func(c [3]font.Point) {
		distance := func(p, q font.Point) float64 { return math.Hypot(float64(p.X-q.X), float64(p.Y-q.Y)) }
		steps := 1 + 3*UnitsPerEm*max(distance(at, c[0]), distance(c[0], c[1]), distance(c[1], c[2]))
		for t := 0.0; t < 1; t += 1 / steps {
			var p [2]float64
			u := 1 - t
			for i, weight := range [...]float64{u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t} {
				q := [...]font.Point{at, c[0], c[1], c[2]}[i]
				p = [2]float64{p[0] + weight*float64(q.X)*UnitsPerEm, p[1] + weight*float64(q.Y)*UnitsPerEm}
			}
			points = append(points, p)
		}
		at = c[2]
	}
	for i, s := range outline {
		switch s.Verb {
		case font.MoveTo:
			at, start = s.Points[0], s.Points[0]
		case font.LineTo:
			curve([3]font.Point{at, s.Points[0], s.Points[0]})
		case font.QuadTo:
			curve(Cubic(at, s.Points[0], s.Points[1]))
		case font.CubicTo:
			curve(s.Points)
		}
		if i == len(outline)-1 || outline[i+1].Verb == font.MoveTo {
			curve([3]font.Point{at, start, start})
		}
	}
	return points
}

// strays reports whether a point of a is more than about two units from all of b.
func strays(a, b [][2]float64) bool {
	cell := func(p [2]float64) [2]int { return [2]int{int(math.Floor(p[0])), int(math.Floor(p[1]))} }
	near := map[[2]int]bool{}
	for _, p := range b {
		near[cell(p)] = true
	}
	for _, p := range a {
		c, found := cell(p), false
		for i := 0; i < 25 && !found; i++ {
			found = near[[2]int{c[0] + i%5 - 2, c[1] + i/5 - 2}]
		}
		if !found {
			return true
		}
	}
	return false
}

func TestOutlinesSurvive(t *testing.T) {
	const text = " ag&QÅß@%∞"
	library := font.NewLibrary()
	for _, family := range []string{"Source Serif 4", "DejaVu Sans", "Latin Modern Math"} {
		face := library.Stack(family, font.Serif, font.Style{}, "en").Primary()
		var glyphs []Glyph
		for _, r := range text {
			if id, ok := face.Glyph(r); ok {
				glyphs = append(glyphs, Glyph{Code: byte(len(glyphs) + 1), Width: 1500, Outline: face.Outline(id)})
			}
		}
		data, _ := Encode("Test", glyphs)
		parsed, err := cff.Parse(data)
		if err != nil {
			t.Fatal(err)
		}
		for i, g := range glyphs {
			segments, _, err := parsed.LoadGlyph(uint16(i + 1))
			if name := parsed.GlyphName(ot.GID(i + 1)); err != nil || name != GlyphName(g.Code) {
				t.Fatalf("%s: glyph %d is named %q: %v", family, i, name, err)
			}
			outline := make([]font.Segment, len(segments))
			for k, s := range segments {
				outline[k].Verb = font.Verb(s.Op)
				for n, p := range s.Args {
					outline[k].Points[n] = font.Point{X: font.Em(p.X) / UnitsPerEm, Y: font.Em(p.Y) / UnitsPerEm}
				}
			}
			if got, want := trace(outline), trace(g.Outline); strays(got, want) || strays(want, got) {
				t.Errorf("%s: glyph %d has changed its shape", family, i)
			}
		}
	}
}
