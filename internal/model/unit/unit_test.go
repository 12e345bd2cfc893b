package unit

import (
	"math"
	"testing"
)

func TestLengths(t *testing.T) {
	const em, available = 10, 200
	for text, want := range map[string]Pt{
		"0": 0, "12pt": 12, "1 in": 72, "25.4MM": 72, "2.54cm": 72, "96px": 72, "1pc": 12, "-.5em": -5, "+2ex": 9, "50%": 100,
	} {
		if l, err := ParseLength(text); err != nil || math.Abs(float64(l.Resolve(em, available)-want)) > 1e-9 {
			t.Errorf("%q is %v, %v; want %v", text, l.Resolve(em, available), err, want)
		}
	}
	for _, text := range []string{"", "12", "pt", "1,5cm", "1e9pt", "999999pt", "NaNpt", "1.2.3mm", "3 furlongs"} {
		if l, err := ParseLength(text); err == nil {
			t.Errorf("%q is accepted as %v", text, l)
		}
	}
}

func TestGlue(t *testing.T) {
	for text, want := range map[string]Glue{
		"12pt":                    {Width: 12},
		"1em plus 2pt minus .5em": {10, 2, 5, 0},
		"3pt minus 1pt":           {Width: 3, Shrink: 1},
		"0pt plus 2fil":           {Fil: 2},
	} {
		if s, err := ParseSkip(text); err != nil || s.Resolve(10, 0) != want {
			t.Errorf("%q is %v, %v; want %v", text, s.Resolve(10, 0), err, want)
		}
	}
	for _, text := range []string{"", "plus 1pt", "1pt plus", "1pt minus 1pt plus 1pt", "0pt plus -1fil", "0pt minus 1fil"} {
		if s, err := ParseSkip(text); err == nil {
			t.Errorf("%q is accepted as %v", text, s)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("-1.5em plus 1fil minus 50%")
	f.Add("25mm")
	f.Fuzz(func(t *testing.T, text string) {
		s, errSkip := ParseSkip(text)
		g := s.Resolve(10, 100)
		if sum := float64(g.Width+g.Stretch+g.Shrink) + g.Fil; math.IsNaN(sum) || math.IsInf(sum, 0) {
			t.Fatalf("%q is not finite: %v", text, g)
		}
		if l, err := ParseLength(text); err == nil && (errSkip != nil || s != Skip{Width: l}) {
			t.Fatalf("%q is the length %v but the glue %v, %v", text, l, s, errSkip)
		}
	})
}
