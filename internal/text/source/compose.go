package source

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/text/ascii"
)

// Compose returns prose in NFC, in which accents are found by hyphenation patterns and by a reader's
// search. Unlike NFC it keeps the compatibility ideographs, which are the forms of people's names.
func Compose(text string) string {
	// Punctuation never combines, and is all that most English has beyond ASCII.
	mayCombine := func(r rune) bool { return r < '‐' || r > '‧' }
	if ascii.IndexBeyond(text, mayCombine) < 0 || norm.NFC.QuickSpanString(text) == len(text) {
		return text
	}
	var out strings.Builder
	for {
		at := strings.IndexFunc(text, isCompatibilityIdeograph)
		if at < 0 {
			return out.String() + norm.NFC.String(text)
		}
		_, size := utf8.DecodeRuneInString(text[at:])
		out.WriteString(norm.NFC.String(text[:at]))
		out.WriteString(text[at : at+size])
		text = text[at+size:]
	}
}

func isCompatibilityIdeograph(r rune) bool {
	return r >= 0xf900 && r <= 0xfaff || r >= 0x2f800 && r <= 0x2fa1f
}

// IsAccent reports whether a character is a part of the letter before it, and so of a name.
func IsAccent(r rune) bool { return r >= utf8.RuneSelf && unicode.In(r, unicode.Mn, unicode.Mc) }
