package font

import (
	"iter"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"
	"github.com/go-text/typesetting/segmenter"
)

// maxCluster is the most characters in a cluster. Real text stays far below it, and HarfBuzz
// takes quadratic time over a pile of marks.
const maxCluster = 32

// clusters yields the byte range of each grapheme cluster.
func clusters(text string) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		var seg segmenter.Segmenter
		seg.Init([]rune(text))
		end := 0
		for it := seg.GraphemeIterator(); it.Next(); {
			for left := len(it.Grapheme().Text); left > 0; left -= maxCluster {
				start := end
				for range min(left, maxCluster) {
					_, size := utf8.DecodeRuneInString(text[end:])
					end += size
				}
				if !yield(start, end) {
					return
				}
			}
		}
	}
}

// isIgnorable reports whether a character needs no glyph, such as a joiner or a selector.
func isIgnorable(r rune) bool {
	switch {
	case r < 0xAD:
		return false
	case r == 0x115F || r == 0x1160 || r == 0x3164 || r == 0xFFA0: // Hangul fillers take room
		return false
	case unicode.Is(unicode.Cf, r):
		return !unicode.Is(unicode.Prepended_Concatenation_Mark, r) && (r < 0xFFF9 || r > 0xFFFB) && (r < 0x13430 || r > 0x1BCA3)
	}
	return unicode.In(r, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// isBlank reports whether a character is a space, which HarfBuzz can make from the plain one.
func isBlank(r rune) bool { return r != '\u1680' && unicode.Is(unicode.Zs, r) }

// polytonicProbe is a letter that a face must have to set any part of an ancient Greek word. Many
// have only the modern letters, and a word should not be patched together from two faces.
const polytonicProbe = "ἀ"

func isPolytonic(r rune) bool { return 0x1F00 <= r && r <= 0x1FFF }

func isGreek(cluster string) bool {
	first, _ := utf8.DecodeRuneInString(cluster)
	return unicode.Is(unicode.Greek, first)
}

// fontScript returns the script whose fonts have a character. Chinese, Japanese and Korean share
// their fonts, so they all count as Han, and a script's own punctuation counts as the script.
func fontScript(r rune) language.Script {
	switch script := language.LookupScript(r); {
	case script == language.Hiragana, script == language.Katakana, script == language.Hangul, script == language.Bopomofo,
		0x2E80 <= r && r <= 0x33FF, 0xFE10 <= r && r <= 0xFE1F, 0xFE30 <= r && r <= 0xFE6F, 0xFF00 <= r && r <= 0xFFEF:
		return language.Han
	case 0x0600 <= r && r <= 0x06FF:
		return language.Arabic
	case r == '।', r == '॥':
		return language.Devanagari
	default:
		return script
	}
}
