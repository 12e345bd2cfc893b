package draw

import "math"

// ReadableContrast is the least ratio that WCAG 2 allows between text and its background.
const ReadableContrast = 4.5

// flare is the light that WCAG 2 adds to both sides of a ratio.
const flare = 0.05

func linear(channel uint8) float64 {
	v := float64(channel) / 255
	if v <= 0.04045 {
		return v / 12.92
	}
	return math.Pow((v+0.055)/1.055, 2.4)
}

// ContrastOnWhite returns WCAG 2's ratio between a colour and white, from 1 to 21.
func (c Color) ContrastOnWhite() float64 {
	luminance := 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
	return (1 + flare) / (luminance + flare)
}

// Readable returns the lightest shade of a colour in which text can be read on white.
func (c Color) Readable() Color {
	shade := c
	for percent := 99; shade.ContrastOnWhite() < ReadableContrast; percent-- {
		shade = c.darkened(percent)
	}
	return shade
}

func (c Color) darkened(percent int) Color {
	scale := func(channel uint8) uint8 { return uint8((int(channel)*percent + 50) / 100) }
	return Color{scale(c.R), scale(c.G), scale(c.B)}
}
