package draw

import "testing"

func TestReadable(t *testing.T) {
	for from, want := range map[Color]Color{
		{0x1a, 0x56, 0x85}: {0x1a, 0x56, 0x85},
		{0x76, 0x76, 0x76}: {0x76, 0x76, 0x76}, // the lightest grey that WCAG allows
		{0xff, 0xff, 0xff}: {0x75, 0x75, 0x75},
	} {
		if got := from.Readable(); got != want {
			t.Errorf("%v gives %v", from, got)
		}
	}
	for _, from := range []Color{{255, 255, 0}, {0, 255, 255}, {255, 150, 200}} {
		if contrast := from.Readable().ContrastOnWhite(); contrast < 4.5 || contrast > 4.8 {
			t.Errorf("%v gives a contrast of %.2f", from, contrast)
		}
	}
}
