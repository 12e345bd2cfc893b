package generator

import (
	"strings"
	"unicode"
)

// Letters returns the letters and digits of a text in lower case, by which spellings of it can be compared.
func Letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}
