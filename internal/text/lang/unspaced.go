package lang

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsUnspaced reports whether r is in Thai, Lao, Myanmar or Khmer, which have words but no spaces between them.
func IsUnspaced(r rune) bool {
	return r >= 0x0e01 && (r <= 0x0eff || r >= 0x1000 && r <= 0x109f || r >= 0x1780 && r <= 0x17ff)
}

// The signs that tie a syllable together, beside the combining marks.
const (
	// leadingSigns are the vowels that are written before their consonant, those that need one after
	// them, and the signs that stack the next consonant.
	leadingSigns = "เแโใไ\u0e31\u0e47" + "ເແໂໃໄ\u0eb1\u0ebb" + "\u1039" + "\u17d2"
	// WordEndings are the signs of repetition and abbreviation, and punctuation.
	WordEndings = "ๆฯ" + "ໆຯ" + "၊။" + "។៕៖ៗ"
	// trailingSigns adds the vowels that follow their consonant.
	trailingSigns = WordEndings + "ะาำๅ" + "ະາຳຽ"
	// closingMarks silence a consonant or take its vowel, so that it belongs to the syllable before it.
	closingMarks = "\u0e4c" + "\u0ecc" + "\u103a\u1039" + "\u17cb\u17cd"
)

// MayPart reports whether the spelling lets text be parted at an offset. It is false where that would
// cut a syllable of an unspaced script, as far as that can be told without knowing the words.
func MayPart(text string, at int) bool {
	next, size := utf8.DecodeRuneInString(text[at:])
	if !IsUnspaced(next) {
		return true
	}
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRightFunc(text[max(at-longestCluster, 0):at], isToneMark))
	switch {
	case unicode.IsMark(next), strings.ContainsRune(trailingSigns, next):
		return false
	case strings.ContainsRune(leadingSigns, last) && !isWordKo(text[:at]):
		return false
	case unicode.IsDigit(last) && unicode.IsDigit(next):
		return false
	case last == '\u0e37' && next == 'อ', last == '\u0e35' && next == 'ย' && hasLeadingE(text[:at]): // เ◌ือ and เ◌ีย
		return false
	}
	rest := text[at+size:]
	marks := rest[:len(rest)-len(strings.TrimLeftFunc(rest, unicode.IsMark))]
	return !strings.ContainsAny(marks, closingMarks)
}

// longestCluster is the bytes in a leading vowel, two consonants, a vowel and a tone mark.
const longestCluster = 15

func isToneMark(r rune) bool { return r >= 0x0e48 && r <= 0x0e4b || r >= 0x0ec8 && r <= 0x0ecb }

// isWordKo knows the one Thai word in which the sign of a short vowel has no consonant after it.
func isWordKo(before string) bool {
	return strings.HasSuffix(before, "ก\u0e47") && !strings.HasSuffix(before, "เก\u0e47")
}

func hasLeadingE(before string) bool {
	return strings.ContainsRune(before[max(len(before)-longestCluster, 0):], 'เ')
}
