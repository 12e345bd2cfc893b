package draw

import "math"

// ReadableContrast is the least ratio that WCAG 2 allows between text and its background.
const ReadableContrast = 4.5

// tintContrast is the ratio to white of the deepest tint that a theme puts behind coloured text.
const tintContrast = 1.2

// flare is the light that WCAG 2 adds to both sides of a ratio.
const flare = 0.05

// White returns the colour of the paper.
func White() Color { return Color{255, 255, 255} }

func linear(channel uint8) float64 {
	v := float64(channel) / 255
	if v <= 0.04045 {
		return v / 12.92
	}
	return math.Pow((v+0.055)/1.055, 2.4)
}

func (c Color) luminance() float64 {
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}

// Contrast returns WCAG 2's ratio between two colours, from 1 to 21.
func (c Color) Contrast(other Color) float64 {
	a, b := c.luminance()+flare, other.luminance()+flare
	return max(a, b) / min(a, b)
}

// ContrastOnWhite returns the ratio between a colour and the paper.
func (c Color) ContrastOnWhite() float64 { return c.Contrast(White()) }

// Mix returns the colour that lies a share of the way from c to another.
func (c Color) Mix(other Color, share float64) Color {
	part := func(from, to uint8) uint8 {
		return uint8(math.Round(float64(from) + (float64(to)-float64(from))*share))
	}
	return Color{part(c.R, other.R), part(c.G, other.G), part(c.B, other.B)}
}

// Legible returns the colour for text on c: white if that can be read, and else black, which then can.
func (c Color) Legible() Color {
	if c.ContrastOnWhite() >= ReadableContrast {
		return White()
	}
	return Color{}
}

// Readable returns the lightest shade of a colour in which text can be read on white and on pale tints.
func (c Color) Readable() Color {
	// Black alone would turn a pastel grey, so the way down also leaves out much of its white.
	white := min(c.R, c.G, c.B)
	hue := Color{c.R - white, c.G - white, c.B - white}
	shade := c
	for step := 1; shade.ContrastOnWhite() < ReadableContrast*tintContrast; step++ {
		share := float64(step) / 200
		shade = c.Mix(hue, share).Mix(Color{}, share/2)
	}
	return shade
}
