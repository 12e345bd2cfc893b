package inline

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	noBreakSpace   = '\u00a0'
	softHyphen     = '\u00ad'
	zeroWidthSpace = '\u200b'
	zeroWidthJoin  = '\u200d'
)

// The costs of breaks that add no hyphen.
const (
	dashPenalty  = 68
	slashPenalty = 65
	// Code breaks more readily between the parts of a path than within a name.
	pathPenalty = 50
	namePenalty = 62
	// shortestStub is the fewest bytes that a break after punctuation leaves on either side.
	shortestStub = 3
)

// breakAfter says whether a line may break after the character r at text[i], in a word that starts
// at start, and at what cost.
func breakAfter(text string, start, i int, r rune, manner Manner) (cost int, ok bool) {
	switch {
	case r == '—' || r == '\u2003' || r == '\u2002':
		cost = 0
	case manner == Prose && (r == '-' || r == '–' || r == '‐'):
		cost = dashPenalty
	case manner == Prose && r == '/':
		cost = slashPenalty
	case manner == Prose:
		return 0, false
	case strings.ContainsRune(`/\:,;?&|`, r):
		cost = pathPenalty
	case strings.ContainsRune("._-=(<", r):
		cost = namePenalty
	default:
		return 0, false
	}
	rest := text[i+utf8.RuneLen(r):]
	next, _ := utf8.DecodeRuneInString(rest)
	if r == '—' {
		return cost, i > start && unicode.IsLetter(next)
	}
	roomy := i+1-start >= shortestStub && len(rest) >= shortestStub && !strings.ContainsAny(rest[:shortestStub], " \n")
	return cost, roomy && (unicode.IsLetter(next) || unicode.IsDigit(next) && manner != Prose)
}

// isIdeograph reports whether r belongs to the scripts that break between any two characters.
// Korean is not among them, since it breaks at spaces.
func isIdeograph(r rune) bool {
	return r >= 0x2e80 && (r <= 0x312f || r >= 0x3190 && r <= 0x9fff || r >= 0xf900 && r <= 0xfaff ||
		r >= 0xfe30 && r <= 0xfe4f || r >= 0xff00 && r <= 0xff9f || r >= 0x20000 && r <= 0x3ffff)
}

// joinsLines reports whether a line end of the source beside r may vanish.
func joinsLines(r rune) bool { return isIdeograph(r) || strings.ContainsRune("“”‘’…—", r) }

// forbidsBreak applies the rules of Chinese and Japanese: no line starts with closing punctuation
// or a small kana, and none ends with opening punctuation.
func forbidsBreak(before, after rune) bool {
	const neverFirst = "!%),.:;?]}’”‰℃…‥—·、。々〉》」』】〕〗〙〟ゝゞーァィゥェォッャュョヮヵヶぁぃぅぇぉっゃゅょゎゕゖ・ヽヾ！％），．：；？］｝～〜｡｣､"
	const neverLast = "$([{£¥‘“〈《「『【〔〖〘〝（［｛｢＄￥"
	return strings.ContainsRune(neverFirst, after) || strings.ContainsRune(neverLast, before)
}

// extenders returns the length of the marks and selectors at the start of text, which belong to
// the character before it.
func extenders(text string) int {
	extends := func(r rune) bool { return r == zeroWidthJoin || unicode.Is(unicode.M, r) }
	return len(text) - len(strings.TrimLeftFunc(text, extends))
}

// hangRight returns the share of a character that protrudes at the end of a line. The less ink it
// has, the more it needs for the margin to look straight.
func hangRight(r rune) float32 {
	switch r {
	case '.', ',':
		return 0.6
	case '-', '‐', '’', '\'':
		return 0.5
	case '”', '"', ':', ';':
		return 0.35
	case '–', '»', '«', '“':
		return 0.25
	case '—', '!', '?', ')':
		return 0.1
	}
	return 0
}

// hangLeft is hangRight for the start of a line.
func hangLeft(r rune) float32 {
	switch r {
	case '‘', '\'', '‚':
		return 0.5
	case '“', '"', '„':
		return 0.4
	case '«', '»':
		return 0.25
	case '(':
		return 0.1
	}
	return 0
}
