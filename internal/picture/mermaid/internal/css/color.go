package css

import (
	"math"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// Ink is a colour that may be unstated, or stated to be none.
type Ink struct {
	Color draw.Color
	Set   bool
	None  bool
}

// Solid returns the ink of a colour.
func Solid(c draw.Color) Ink { return Ink{Color: c, Set: true} }

// Visible reports whether the ink paints anything.
func (i Ink) Visible() bool { return i.Set && !i.None }

// Or returns the ink if it is stated, and else another.
func (i Ink) Or(other Ink) Ink {
	if i.Set {
		return i
	}
	return other
}

// Over returns the colour that is seen where the ink is painted on a ground.
func (i Ink) Over(ground draw.Color) draw.Color {
	if i.Visible() {
		return i.Color
	}
	return ground
}

// White returns the colour of paper.
func White() draw.Color { return draw.Color{R: 255, G: 255, B: 255} }

// ParseInk reads a CSS colour. One that is partly transparent becomes what it looks like on paper.
// The ink is unstated if text is no colour.
func ParseInk(text string) Ink {
	text = strings.ToLower(strings.TrimSpace(text))
	c, opacity, ok := draw.Color{}, 1.0, true
	switch {
	case text == "none" || text == "transparent":
		opacity = 0
	case strings.HasPrefix(text, "rgb") || strings.HasPrefix(text, "hsl"):
		c, opacity, ok = parseFunction(text)
	case strings.HasPrefix(text, "#") && (len(text) == len("#rgba") || len(text) == len("#rrggbbaa")):
		digits := len(text) / 4
		alpha, err := strconv.ParseUint(text[len(text)-digits:], 16, 8)
		c, ok = draw.ParseColor(text[:len(text)-digits])
		opacity, ok = float64(alpha)/float64(int(1)<<(4*digits)-1), ok && err == nil
	default:
		c, ok = draw.ParseColor(text)
	}
	return Ink{Color: Mix(White(), c, opacity), Set: ok, None: ok && opacity == 0}
}

// parseFunction reads rgb(…), rgba(…), hsl(…) or hsla(…).
func parseFunction(text string) (c draw.Color, opacity float64, ok bool) {
	name, arguments, _ := strings.Cut(text, "(")
	fields := strings.FieldsFunc(arguments, func(r rune) bool { return strings.ContainsRune(", /)", r) })
	if len(fields) != 3 && len(fields) != 4 {
		return c, 0, false
	}
	isHSL := strings.HasPrefix(name, "hsl")
	wholes := [4]float64{255, 255, 255, 1}
	if isHSL {
		wholes = [4]float64{360, 100, 100, 1}
	}
	shares := [4]float64{3: 1}
	for i, field := range fields {
		if strings.HasSuffix(field, "%") {
			wholes[i] = 100
		}
		n, isNumber := Number(strings.TrimRight(field, "%deg"))
		if !isNumber {
			return c, 0, false
		}
		shares[i] = min(max(n/wholes[i], 0), 1)
	}
	if isHSL {
		return HSL(shares[0], shares[1], shares[2]), shares[3], true
	}
	return draw.Color{R: channel(shares[0]), G: channel(shares[1]), B: channel(shares[2])}, shares[3], true
}

func channel(share float64) uint8 { return uint8(math.Round(share * 255)) }

// HSL returns the colour of a hue in turns, a saturation and a lightness from 0 to 1.
func HSL(hue, saturation, lightness float64) draw.Color {
	part := func(offset float64) uint8 {
		k := math.Mod(offset+hue*12, 12)
		return channel(lightness - saturation*min(lightness, 1-lightness)*max(-1, min(k-3, 9-k, 1)))
	}
	return draw.Color{R: part(0), G: part(8), B: part(4)}
}

// Mix returns the colour that lies a share of the way from a to b.
func Mix(a, b draw.Color, share float64) draw.Color {
	part := func(x, y uint8) uint8 { return uint8(math.Round(float64(x) + (float64(y)-float64(x))*share)) }
	return draw.Color{R: part(a.R, b.R), G: part(a.G, b.G), B: part(a.B, b.B)}
}

// Contrast returns WCAG's ratio for two colours, from 1 to 21.
func Contrast(a, b draw.Color) float64 {
	x, y := luminance(a)+0.05, luminance(b)+0.05
	return max(x, y) / min(x, y)
}

func luminance(c draw.Color) float64 {
	linear := func(v uint8) float64 {
		share := float64(v) / 255
		if share <= 0.04045 {
			return share / 12.92
		}
		return math.Pow((share+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}

// Legible returns c if it has a contrast with its ground, and else black or white, whichever has more.
func Legible(c, ground draw.Color, contrast float64) draw.Color {
	switch {
	case Contrast(c, ground) >= contrast:
		return c
	case Contrast(White(), ground) > Contrast(draw.Color{}, ground):
		return White()
	}
	return draw.Color{}
}
