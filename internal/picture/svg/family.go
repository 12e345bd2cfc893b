package svg

import (
	"strings"

	"github.com/mdtype/mdtype/internal/font"
)

// family is the built-in font that stands in for those that a drawing names. System fonts are
// not searched, so that the result is the same on every machine.
type family uint8

const (
	likeTimes family = iota // what browsers use when no font is named
	likeHelvetica
	likeVerdana
	likeCourier
	likeMenlo
	sourceSerif
	sourceSans
	modernRoman
)

// font returns the family's name, and a factor for the font size that makes running text as wide
// as in the font it replaces. Labels then fit the boxes that were measured for them.
func (f family) font() (name string, class font.Class, scale float64) {
	switch f {
	case likeTimes:
		return "Source Serif 4", font.Serif, 0.86
	case likeHelvetica:
		return "Source Sans 3", font.Sans, 1.08
	case likeVerdana:
		return "DejaVu Sans", font.Sans, 1
	case likeCourier:
		return "Source Code Pro", font.Mono, 1
	case likeMenlo:
		return "DejaVu Sans Mono", font.Mono, 1
	case sourceSans:
		return "Source Sans 3", font.Sans, 1
	case modernRoman:
		return "Latin Modern Roman", font.Serif, 1
	}
	return "Source Serif 4", font.Serif, 1
}

// parseFamily takes the first name in a list whose kind it can tell. Drawings with only unknown
// fonts mostly mean a sans serif.
func parseFamily(list string) family {
	for name := range strings.SplitSeq(strings.ToLower(list), ",") {
		has := func(parts ...string) bool {
			for _, part := range parts {
				if strings.Contains(name, part) {
					return true
				}
			}
			return false
		}
		switch {
		case has("menlo", "dejavu sans mono", "vera sans mono"):
			return likeMenlo
		case has("mono", "courier", "consol", "code", "monaco", "cmtt", "typewriter"):
			return likeCourier
		case has("verdana", "dejavu sans", "vera sans"):
			return likeVerdana
		case has("source sans", "calibri"):
			return sourceSans
		case has("sans", "arial", "helvetica", "trebuchet", "segoe", "roboto", "system", "tahoma"):
			return likeHelvetica
		case has("source serif", "dejavu serif", "georgia", "palatino"):
			return sourceSerif
		case has("latin modern", "computer modern", "lmroman", "cmr", "cmmi"):
			return modernRoman
		case has("serif", "times", "roman", "garamond", "cambria", "stix", "baskerville"):
			return likeTimes
		}
	}
	return likeHelvetica
}
