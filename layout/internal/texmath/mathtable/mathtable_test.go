package mathtable

import (
	"math"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
)

func face(family string) *font.Face {
	return font.NewLibrary().Stack(family, font.Serif, font.Style{}, "en").Primary()
}

// The expected values are those that LuaTeX's boxes show for the same font.
func TestLatinModern(t *testing.T) {
	lm := face("Latin Modern Math")
	table, err := Parse(lm.Table("MATH"), 1000)
	if err != nil {
		t.Fatal(err)
	}
	f, _ := lm.Glyph('𝑓')
	for name, c := range map[string][2]font.Em{
		"axis":               {table.Constant(AxisHeight), 0.25},
		"space after script": {table.Constant(SpaceAfterScript), 0.056},
		"kern after degree":  {table.Constant(RadicalKernAfterDegree), -0.556},
		"italics correction": {table.Italic(f), 0.09},
	} {
		if math.Abs(float64(c[0]-c[1])) > 1e-6 {
			t.Errorf("%s: got %v, want %v", name, c[0], c[1])
		}
	}
	paren, _ := lm.Glyph('(')
	if variants, parts := table.Variants(paren, Vertical), table.Assembly(paren, Vertical).Parts; len(variants) != 8 || len(parts) != 3 || !parts[1].Repeats {
		t.Errorf("a parenthesis has the variants %v and the parts %v", variants, parts)
	}
	if len(table.Variants(paren, Horizontal)) != 0 {
		t.Error("a parenthesis grows sideways")
	}
}

func FuzzTable(f *testing.F) {
	for _, family := range []string{"Latin Modern Math", "STIX Two Math"} {
		data := face(family).Table("MATH")
		f.Add(data, uint16(9))
		f.Add(data[:len(data)/2], uint16(1300))
		f.Add(data[:300], uint16(0))
	}
	f.Fuzz(func(t *testing.T, data []byte, id uint16) {
		table, err := Parse(data, 1000)
		if err != nil {
			return
		}
		if script, smaller := table.ScriptScales(); min(script, smaller) <= 0 || max(script, smaller) > 1 {
			t.Errorf("scripts are scaled by %v and %v", script, smaller)
		}
		for c := range constantCount {
			table.Constant(c)
		}
		for offset := range font.GlyphID(32) {
			g := font.GlyphID(id) + offset
			table.Italic(g)
			table.TopAccent(g)
			table.Kern(g, Corner(g%4), 0.3)
			for _, d := range []Direction{Vertical, Horizontal} {
				if len(table.Variants(g, d)) > maxVariants || len(table.Assembly(g, d).Parts) > maxParts {
					t.Errorf("glyph %d has too many variants or parts", g)
				}
			}
		}
	})
}
