package mermaid

import (
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
)

// Palette returns a style that has only colours: those that go with a document's accent and the colour of its text.
func Palette(accent, text draw.Color) Style {
	const leastContrast = 3.5 // of a border with the paper, and of white text with a series
	for css.Contrast(accent, css.White()) < leastContrast {
		accent = css.Mix(accent, draw.Color{}, 0.1)
	}
	tint := func(c draw.Color, share float64) draw.Color { return css.Mix(css.White(), c, share) }
	grey, amber := draw.Color{R: 0x4a, G: 0x4f, B: 0x57}, draw.Color{R: 0xc9, G: 0xa2, B: 0x27}
	return Style{
		Text:   text,
		Line:   css.Mix(grey, accent, 0.15),
		Node:   Colors{Fill: tint(accent, 0.1), Border: accent},
		Group:  Colors{Fill: tint(grey, 0.045), Border: tint(grey, 0.36)},
		Note:   Colors{Fill: tint(amber, 0.14), Border: tint(amber, 0.8)},
		Alert:  draw.Color{R: 0xb3, G: 0x26, B: 0x1e},
		Series: series(accent),
	}
}

// series starts with the accent, and leaves out whichever of the other hues is most like it.
func series(accent draw.Color) (all [8]draw.Color) {
	hues := [len(all)]draw.Color{
		{R: 0xb5, G: 0x59, B: 0x10}, // orange
		{R: 0x2a, G: 0x6f, B: 0xa8}, // blue
		{R: 0x2f, G: 0x7d, B: 0x4f}, // green
		{R: 0x7d, G: 0x54, B: 0xa3}, // violet
		{R: 0xa8, G: 0x32, B: 0x3e}, // red
		{R: 0x12, G: 0x7d, B: 0x87}, // teal
		{R: 0x85, G: 0x72, B: 0x1c}, // olive
		{R: 0x5f, G: 0x68, B: 0x72}, // slate
	}
	// Hues are compared without their lightness.
	distance := func(c draw.Color) int {
		r, g, b := int(c.R)-int(accent.R), int(c.G)-int(accent.G), int(c.B)-int(accent.B)
		return (r-g)*(r-g) + (g-b)*(g-b) + (b-r)*(b-r)
	}
	nearest := 0
	for i, hue := range hues {
		if distance(hue) < distance(hues[nearest]) {
			nearest = i
		}
	}
	all[0] = accent
	copy(all[1:], hues[:nearest])
	copy(all[1+nearest:], hues[nearest+1:])
	return all
}
