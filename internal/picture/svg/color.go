package svg

import (
	"math"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

type color struct {
	draw.Color
	alpha float64
}

func black() color { return color{alpha: 1} }

// ParseColor reads a colour as CSS writes it, and ignores its opacity.
func ParseColor(text string) (draw.Color, bool) {
	c, ok := parseColor(text, black())
	return c.Color, ok
}

// ColorOnPaper returns how a CSS colour looks on white. It reports false for one that cannot be seen,
// or that depends on another.
func ColorOnPaper(text string) (draw.Color, bool) {
	c, ok := parseColor(text, color{})
	if !ok || c.alpha == 0 {
		return draw.Color{}, false
	}
	return draw.White().Mix(c.Color, c.alpha), true
}

// parseColor reads a CSS colour, in which currentColor stands for current.
func parseColor(text string, current color) (color, bool) {
	text = strings.ToLower(strings.Trim(text, spaces))
	if arguments, ok := strings.CutPrefix(text, "light-dark("); ok { // paper is light
		text, _, _ = cutTopLevel(arguments, ',')
		text = strings.Trim(text, spaces)
	}
	name, arguments, _ := strings.Cut(text, "(")
	switch name {
	case "currentcolor":
		return current, true
	case "transparent":
		return color{}, true
	case "rebeccapurple": // the one name that CSS has and SVG 1.1 lacks
		text = "#663399"
	case "rgb", "rgba", "hsl", "hsla":
		return parseColorFunction(name[0] == 'h', arguments)
	}
	text, _, _ = strings.Cut(text, " ") // an ICC colour may follow
	alpha := 1.0
	if digits := (len(text) - 1) / 4; strings.HasPrefix(text, "#") && (len(text) == 5 || len(text) == 9) {
		n, err := strconv.ParseUint(text[len(text)-digits:], 16, 8)
		if err != nil {
			return color{}, false
		}
		text, alpha = text[:len(text)-digits], float64(n)/float64(int(1)<<(4*digits)-1)
	}
	c, ok := draw.ParseColor(text)
	return color{c, alpha}, ok
}

func parseColorFunction(hsl bool, arguments string) (color, bool) {
	s := scanner{arguments}
	var v [3]float64
	for i := range v {
		n, unitName, ok := s.quantity()
		switch {
		case !ok:
			return color{}, false
		case hsl && i == 0:
			v[i] = radians(n, unitName) / (2 * math.Pi)
		case hsl || unitName == "%":
			v[i] = clampUnit(n / 100)
		default:
			v[i] = clampUnit(n / 255)
		}
	}
	if hsl {
		v = hslToRGB(v[0], v[1], v[2])
	}
	alpha, ok := parseFraction(strings.TrimLeft(s.rest, spaces+"/"))
	if !ok {
		alpha = 1
	}
	level := func(v float64) uint8 { return uint8(math.Round(v * 255)) }
	return color{draw.Color{R: level(v[0]), G: level(v[1]), B: level(v[2])}, alpha}, true
}

// hslToRGB takes the hue in turns. Each channel is fullest within a sixth of a turn of its own hue.
func hslToRGB(hue, saturation, lightness float64) (rgb [3]float64) {
	swing := saturation * min(lightness, 1-lightness)
	for i := range rgb {
		distance := math.Abs(math.Remainder(hue-float64(i)/3, 1))
		rgb[i] = lightness + swing*min(max(3-12*distance, -1), 1)
	}
	return rgb
}
