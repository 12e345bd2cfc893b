package lang

import (
	"slices"
	"strings"
	"unicode"
)

// commonWords are frequent in one language, and rare in the others of its script.
var commonWords = [...]struct{ tag, words string }{
	{"en", " the and of with that this you are which from "},
	{"de", " und nicht ist wird werden eine für auf sich auch oder "},
	{"fr", " est les une dans pour vous avec qui sont pas cette "},
	{"es", " los las el y puede pero más también cuando sus hay "},
	{"pt", " uma não são você em ao pode também é seu "},
	{"it", " di che è della sono più gli questo può anche "},
	{"nl", " het een van niet voor zijn worden wordt deze ook "},
	{"pl", " się jest nie że dla oraz aby może przez "},
	{"ru", " что это как или если чтобы который можно также из "},
	{"uk", " що це як або якщо щоб який можна також від "},
}

// Guess returns the language that some prose is unmistakably in, or "".
func Guess(prose string) string {
	if tag := byScript(prose); tag != "" {
		return tag
	}
	const (
		longestWord = len("который")
		leastWords  = 12
		lead        = 3 // times the words of any other language
	)
	var counts [len(commonWords)]int
	for word := range strings.FieldsSeq(prose) {
		if len(word) > longestWord {
			continue
		}
		spaced := " " + word + " "
		for i := range commonWords {
			if strings.Contains(commonWords[i].words, spaced) {
				counts[i]++
				break
			}
		}
	}
	most := slices.Max(counts[:])
	best := slices.Index(counts[:], most)
	counts[best] = 0
	if most < leastWords || most < lead*slices.Max(counts[:]) {
		return ""
	}
	return commonWords[best].tag
}

// byScript knows the languages that have a script to themselves, if that is most of some prose.
func byScript(prose string) string {
	const (
		leastLetters = 60
		syllable     = 3  // says as much as this many letters
		kanaShare    = 10 // Chinese may quote Japanese, but less than one part in so many
	)
	var other, han, kana, hangul, greek, traditional int
	for _, r := range prose {
		switch {
		case !unicode.IsLetter(r):
		case r <= unicode.MaxLatin1:
			other++
		case unicode.Is(unicode.Han, r):
			han += syllable
			if strings.ContainsRune("這個們為與說時來對會", r) {
				traditional++
			} else if strings.ContainsRune("这个们为与说时来对会", r) {
				traditional--
			}
		case unicode.In(r, unicode.Hiragana, unicode.Katakana):
			kana += syllable
		case unicode.Is(unicode.Hangul, r):
			hangul += syllable
		case unicode.Is(unicode.Greek, r):
			greek++
		default:
			other++
		}
	}
	switch most := max(han+kana, hangul, greek); {
	case most < leastLetters || most < other:
		return ""
	case most == hangul:
		return "ko"
	case most == greek:
		return "el"
	case kana*kanaShare > most:
		return "ja"
	case traditional > 0:
		return "zh-Hant"
	}
	return "zh"
}
