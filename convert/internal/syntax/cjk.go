package syntax

import (
	"strings"
	"unicode"

	"github.com/yuin/goldmark/v2/util"
)

// CommonMark lets emphasis start or end with punctuation only where a space or more punctuation is outside
// it. Chinese and Japanese have no spaces, and Korean joins its particles to the word, so there a run of
// delimiters may have a letter outside it. Text without such characters is read as CommonMark says.

// opensInCJK reports whether a run opens in the like of 请看**「说明」**.
func opensInCJK(before, after rune, length int) bool {
	endsSomething := unicode.In(after, unicode.Pe, unicode.Pf) || strings.ContainsRune("。，、；：？！", after)
	return flanksInCJK(after, before, length) && !endsSomething
}

// closesInCJK reports whether a run closes in the like of **注意：**文字.
func closesInCJK(before, after rune, length int) bool {
	return flanksInCJK(before, after, length) && !unicode.In(before, unicode.Ps, unicode.Pi)
}

func flanksInCJK(inside, outside rune, length int) bool {
	if inside < firstCJK && outside < firstCJK || !util.IsPunctRune(inside) || unicode.IsSpace(outside) {
		return false
	}
	if length == 1 { // it may as well be a product or a wildcard, as in 长*(宽+1)*高
		const endsOfMarkup = "<>[])`\""
		return isCJK(outside) && (inside > unicode.MaxASCII || strings.ContainsRune(endsOfMarkup, inside))
	}
	return isCJK(inside) || isCJK(outside)
}

const firstCJK = 0x1100

func isCJK(r rune) bool {
	isPunctuation := r >= 0x3000 && r <= 0x303f || r >= 0xfe30 && r <= 0xfe6f || r >= 0xff00 && r <= 0xffef
	return isPunctuation || r == 'ー' || r == '・' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul)
}
