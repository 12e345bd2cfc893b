package texmath_test

import (
	"sync"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

const (
	latinModern = "Latin Modern Math"
	stix        = "STIX Two Math"
)

var library = sync.OnceValue(font.NewLibrary)

// options sets formulas at 10 points in a maths font, with Latin Modern for text.
func options(t testing.TB, family string) texmath.Options {
	t.Helper()
	f, err := texmath.NewFont(library().Stack(family, font.Serif, font.Style{}, "en").Primary())
	if err != nil {
		t.Fatal(err)
	}
	return texmath.Options{Font: f, Size: 10, Text: func(style font.Style, mono bool) *font.Stack {
		if mono {
			return library().Stack("Latin Modern Mono", font.Mono, style, "en")
		}
		return library().Stack("Latin Modern Roman", font.Serif, style, "en")
	}}
}

func mustParse(t testing.TB, tex string) *texmath.Formula {
	t.Helper()
	f, err := texmath.Parse(tex, new(texmath.Macros))
	if err != nil {
		t.Fatalf("%.80s: at %d: %s", tex, err.Offset, err.Text)
	}
	return f
}
