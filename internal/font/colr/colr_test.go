package colr

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	ot "github.com/go-text/typesetting/font/opentype"

	ft "github.com/mdtype/mdtype/internal/testkit/fonttest"
)

// table has an em of one unit, and a triangle of 100 by 50 for every outline.
func table(colr []byte) *Table {
	corner := func(op ot.SegmentOp, x, y float32) ot.Segment {
		return ot.Segment{Op: op, Args: [3]ot.SegmentPoint{{X: x, Y: y}}}
	}
	return &Table{COLR: colr, CPAL: ft.Palette(), UnitsPerEm: 1, Outline: func(uint16) ([]ot.Segment, error) {
		return []ot.Segment{
			corner(ot.SegmentOpMoveTo, 0, 0), corner(ot.SegmentOpLineTo, 0, 50), corner(ot.SegmentOpLineTo, 100, 0),
		}, nil
	}}
}

func whole(x float64) int { return int(math.Round(x)) }

func colorName(c Color) string {
	name := fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
	if c.OfText {
		name = "text"
	}
	if c.Transparency > 0 {
		name += fmt.Sprintf("/%.1f", c.Transparency)
	}
	return name
}

// describe gives each layer as its bounds, and then its fill or its members.
func describe(layers []Layer) string {
	var parts []string
	for _, l := range layers {
		if b := l.Outline.bounds(); l.Outline != nil {
			parts = append(parts, fmt.Sprint([]int{whole(b.XMin), whole(b.YMin), whole(b.XMax), whole(b.YMax)}))
		}
		switch {
		case l.Fill == nil && l.Transparency > 0:
			parts = append(parts, fmt.Sprintf("%.1f(%s)", l.Transparency, describe(l.Layers)))
		case l.Fill == nil:
			parts = append(parts, fmt.Sprintf("%s(%s)", l.Blend, describe(l.Layers)))
		case l.Fill.Gradient == nil:
			parts = append(parts, colorName(l.Fill.Color))
		default:
			g := l.Fill.Gradient
			parts = append(parts, fmt.Sprintf("%.0f r%.0f to %.0f r%.0f", g.From, g.FromRadius, g.To, g.ToRadius))
			for _, s := range g.Stops {
				parts = append(parts, fmt.Sprintf("%.1f%s", s.Offset, colorName(s.Color)))
			}
		}
	}
	return strings.Join(parts, " ")
}

type paintCase struct {
	name  string
	paint ft.Paint
	want  string
}

func paintCases() []paintCase {
	const half, srcIn, destOut, softLight = ft.One / 2, 5, 8, 20
	red := ft.Triangle(ft.Solid(ft.Red, ft.One))
	moved := ft.Over(translate, ft.Triangle(ft.Solid(ft.Blue, ft.One)), 10, 20)
	line := ft.RedToBlue(pad, 0, ft.One)
	return []paintCase{
		{"solid", ft.Triangle(ft.Solid(ft.TextColor, half)), "[0 0 100 50] text/0.5"},
		{"translate", moved, "[10 20 110 70] #0000ff"},
		{"inner transform first", ft.Over(scaleUniform, moved, half), "[5 10 55 35] #0000ff"},
		{"scale about", ft.Over(scaleAbout, red, half, -ft.One, 100, 0), "[50 -50 100 0] #ff0000"},
		{"rotate", ft.Over(rotate, red, half), "[-50 0 0 100] #ff0000"},
		{"skew", ft.Over(skew, red, ft.One/4, 0), "[-50 0 100 50] #ff0000"},
		{"variable twin", ft.Over(translate+1, red, 1, 2, -1, -1), "[1 2 101 52] #ff0000"},
		{"clip", ft.Triangle(moved), "[0 0 100 50] ([10 20 110 70] #0000ff)"},
		{"fade", ft.Composite(srcIn, red, ft.Solid(ft.Blue, half)), "0.5([0 0 100 50] #ff0000)"},
		{"inside", ft.Composite(srcIn, red, moved), "[10 20 110 70] ([0 0 100 50] #ff0000)"},
		{"outside", ft.Composite(destOut, moved, red), "[0 0 110 70] ([0 0 100 50] #ff0000)"},
		{"blend", ft.Composite(softLight, red, moved), "([10 20 110 70] #0000ff SoftLight([0 0 100 50] #ff0000))"},
		{
			"linear, turned by its third point", ft.Triangle(ft.Over(linearGradient, line, 0, 0, 80, 30, 0, 10)),
			"[0 0 100 50] {0 0} r0 to {80 0} r0 0.0#ff0000 1.0#0000ff",
		},
		{
			"reflected", ft.Triangle(ft.Over(linearGradient, ft.RedToBlue(reflect, 0, ft.One), 0, 0, 60, 0, 0, 10)),
			"[0 0 100 50] {0 0} r0 to {120 0} r0 0.0#ff0000 0.5#0000ff 0.5#0000ff 1.0#ff0000",
		},
		{
			"radial, from before its tip", ft.Triangle(ft.Over(radialGradient, ft.RedToBlue(pad, -ft.One, ft.One), 5, 5, 0, 5, 5, 40)),
			"[0 0 100 50] {5 5} r0 to {5 5} r40 0.0#800080 1.0#0000ff",
		},
	}
}

func TestPaints(t *testing.T) {
	for _, c := range paintCases() {
		layers, err := table(ft.Colors(c.paint)["COLR"]).Layers(2)
		if got := describe(layers); err != nil || got != c.want {
			t.Errorf("%s: got %s, %v, want %s", c.name, got, err, c.want)
		}
	}
}

func TestVersion0(t *testing.T) {
	colors := table(ft.Words(0, 1, 0, 14, 0, 20, 2, 2, 0, 2, 1, ft.Blue, 1, ft.TextColor))
	layers, err := colors.Layers(2)
	if got := describe(layers); err != nil || got != "[0 0 100 50] #0000ff [0 0 100 50] text" || !colors.Has(2) || colors.Has(1) {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestSweepGoesRound(t *testing.T) {
	paint := ft.Triangle(ft.Over(sweepGradient, ft.RedToBlue(pad, 0, ft.One), 20, 20, -ft.One, ft.One))
	layers, err := table(ft.Colors(paint)["COLR"]).Layers(2)
	if err != nil {
		t.Fatal(err)
	}
	steps := layers[0].Layers[0].Layers
	if first, last := steps[0].Fill.Color, steps[len(steps)-1].Fill.Color; first.R < 250 || last.B < 250 {
		t.Errorf("it runs from %v to %v", first, last)
	}
}

func TestDamageIsAnError(t *testing.T) {
	itself := append(ft.Paint{otherGlyph}, ft.Words(2)...)
	doubling := ft.Triangle(ft.Solid(ft.Red, ft.One))
	for range 40 {
		doubling = slices.Concat([]byte{composite, 0, 0, 8, byte(sourceAtop), 0, 0, 8}, doubling)
	}
	for name, paint := range map[string]ft.Paint{
		"cycle": itself, "doubling": doubling, "format": {99}, "entry": ft.Triangle(ft.Solid(7, ft.One)),
	} {
		if _, err := table(ft.Colors(paint)["COLR"]).Layers(2); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestChangedBytesGiveFiniteLayersOrAnError(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range paintCases() {
		for range 300 {
			colr := ft.Colors(c.paint)["COLR"]
			colr[random.IntN(len(colr))] = byte(random.Uint32())
			layers, _ := table(colr).Layers(2)
			if got := describe(layers); strings.Contains(got, "NaN") || strings.Contains(got, "Inf") {
				t.Fatalf("%x gives %s", colr, got)
			}
		}
	}
}
