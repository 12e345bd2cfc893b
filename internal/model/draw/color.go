package draw

import (
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
)

// Color is an sRGB colour. The zero value is black.
type Color struct{ R, G, B uint8 }

// ParseColor reads "#rgb", "#rrggbb" or a CSS colour name.
func ParseColor(text string) (Color, bool) {
	digits, isHex := strings.CutPrefix(text, "#")
	if !isHex {
		c, ok := colornames.Map[strings.ToLower(text)]
		return Color{c.R, c.G, c.B}, ok
	}
	n, err := strconv.ParseUint(digits, 16, 24)
	switch {
	case err == nil && len(digits) == 3:
		return Color{uint8(n>>8) * 17, uint8(n>>4&15) * 17, uint8(n&15) * 17}, true
	case err == nil && len(digits) == 6:
		return Color{uint8(n >> 16), uint8(n >> 8), uint8(n)}, true
	}
	return Color{}, false
}
