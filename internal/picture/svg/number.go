package svg

import (
	"math"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/unit"
)

// maxNumber keeps all arithmetic finite, and every number within what PDF can hold.
const maxNumber = 1e9

func clamp(v float64) float64 { return min(max(v, -maxNumber), maxNumber) }

func clampUnit(v float64) float64 { return min(max(v, 0), 1) }

// scanner reads numbers that are separated by commas, by white space or by nothing at all.
type scanner struct{ rest string }

func (s *scanner) skip() {
	for s.rest != "" && (s.rest[0] <= ' ' || s.rest[0] == ',') {
		s.rest = s.rest[1:]
	}
}

func (s *scanner) number() (float64, bool) {
	s.skip()
	text := s.rest
	end := skipDigits(text, skipSign(text, 0))
	if end < len(text) && text[end] == '.' {
		end = skipDigits(text, end+1)
	}
	if end < len(text) && (text[end] == 'e' || text[end] == 'E') {
		exponent := skipSign(text, end+1)
		if after := skipDigits(text, exponent); after > exponent { // else the unit em or ex
			end = after
		}
	}
	if end == 0 {
		return 0, false
	}
	v, err := strconv.ParseFloat(text[:end], 64)
	if err != nil {
		return 0, false
	}
	s.rest = text[end:]
	return clamp(v), true
}

func skipSign(text string, i int) int {
	if i < len(text) && (text[i] == '+' || text[i] == '-') {
		return i + 1
	}
	return i
}

func skipDigits(text string, i int) int {
	for i < len(text) && text[i] >= '0' && text[i] <= '9' {
		i++
	}
	return i
}

// numbers fills dst and reports whether there were enough.
func (s *scanner) numbers(dst []float64) bool {
	for i := range dst {
		var ok bool
		if dst[i], ok = s.number(); !ok {
			return false
		}
	}
	return true
}

// quantity reads a number and the unit after it, which may be empty.
func (s *scanner) quantity() (v float64, unitName string, ok bool) {
	if v, ok = s.number(); !ok {
		return 0, "", false
	}
	end := 0
	for end < len(s.rest) && (isLetter(s.rest[end]) || s.rest[end] == '%') {
		end++
	}
	unitName, s.rest = strings.ToLower(s.rest[:end]), s.rest[end:]
	return v, unitName, true
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// length is a distance in user units or, if percent is set, a fraction of some other distance.
type length struct {
	value   float64
	percent bool
}

func (l length) of(whole float64) float64 {
	if l.percent {
		return clamp(l.value * whole)
	}
	return l.value
}

func (s *scanner) length(fontSize float64) (length, bool) {
	v, name, ok := s.quantity()
	switch name {
	case "", "px":
	case "%":
		return length{v / 100, true}, ok
	case "em":
		v *= fontSize
	case "ex", "ch":
		v *= fontSize / 2
	case "rem":
		v *= defaultFontSize
	case "pt":
		v /= float64(unit.Pixel)
	case "pc":
		v *= float64(12 / unit.Pixel)
	case "in":
		v *= float64(unit.Inch / unit.Pixel)
	case "cm":
		v *= float64(10 * unit.Millimetre / unit.Pixel)
	case "mm":
		v *= float64(unit.Millimetre / unit.Pixel)
	default:
		return length{}, false
	}
	return length{value: clamp(v)}, ok
}

func parseLength(text string, fontSize float64) (length, bool) {
	return (&scanner{text}).length(fontSize)
}

// parseLengths reads a list, in which a percentage is of whole.
func parseLengths(text string, fontSize, whole float64) []float64 {
	var list []float64
	for s := (scanner{text}); ; {
		l, ok := s.length(fontSize)
		if !ok {
			return list
		}
		list = append(list, l.of(whole))
	}
}

// parseFraction reads a number or a percentage, and keeps it between 0 and 1.
func parseFraction(text string) (float64, bool) {
	l, ok := parseLength(text, 0)
	return clampUnit(l.value), ok
}

// radians converts an angle, which is in degrees unless it has another unit.
func radians(v float64, unitName string) float64 {
	switch unitName {
	case "rad":
		return v
	case "grad":
		return v * math.Pi / 200
	case "turn":
		return v * 2 * math.Pi
	}
	return v * math.Pi / 180
}

// modulo returns a remainder that is never negative.
func modulo(v, period float64) float64 { return math.Mod(math.Mod(v, period)+period, period) }
