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
		shade = c.mixed(Color{}, percent)
	}
	return shade
}

// Tint returns white with some per cent of a colour in it.
func (c Color) Tint(percent int) Color { return c.mixed(Color{255, 255, 255}, percent) }

func (c Color) mixed(rest Color, percent int) Color {
	mix := func(own, other uint8) uint8 { return uint8((int(own)*percent + int(other)*(100-percent) + 50) / 100) }
	return Color{mix(c.R, rest.R), mix(c.G, rest.G), mix(c.B, rest.B)}
}
