package draw

import "testing"

func TestEveryColourHasAnInkAndTakesText(t *testing.T) {
	tint := Color{0xec, 0xec, 0xec}
	for i := range 16 * 16 * 16 {
		c := Color{uint8(i >> 8 * 17), uint8(i >> 4 & 15 * 17), uint8(i & 15 * 17)}
		ink := c.Readable()
		if contrast := ink.Contrast(tint); contrast < ReadableContrast || ink != c && contrast > 4.8 {
			t.Errorf("the ink of %v is %v, with a contrast of %.2f on a tint", c, ink, contrast)
		}
		if contrast := c.Legible().Contrast(c); contrast < ReadableContrast {
			t.Errorf("text on %v has a contrast of %.2f", c, contrast)
		}
	}
}

func TestAPastelsInkKeepsItsHue(t *testing.T) {
	if ink := (Color{0xff, 0xf3, 0xb0}).Readable(); ink.B > ink.R/2 || ink.G > ink.R {
		t.Errorf("pale yellow gives %v", ink)
	}
}
