package inline

import (
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/hyphen"
	"github.com/mdtype/mdtype/internal/linebreak"
)

const (
	shortestHyphenated = 6
	longestHyphenated  = 120 // bytes; no word of any language is longer
)

// hyphenate adds a discretionary at each place where the patterns allow one.
func (s *setter) hyphenate() {
	items, pieces := s.rewrite()
	for i, it := range items {
		p := &pieces[i]
		s.points = s.points[:0]
		// A word that has a hyphen or a soft hyphen of its own breaks only there.
		alone := it.Kind == linebreak.Box && !breaksInWord(items, i-1) && !breaksInWord(items, i+1)
		if st := p.span.Style; alone && p.word != nil && len(p.word.Text) >= shortestHyphenated && st.Patterns != nil && st.Manner == Prose {
			s.points = s.hyphens.points(s.points, p.word, st.Patterns)
		}
		if len(s.points) == 0 {
			s.items, s.pieces = append(s.items, it), append(s.pieces, *p)
		} else {
			s.split(it, *p, s.discretionary(p.span.Style))
		}
	}
}

func breaksInWord(items []linebreak.Item, i int) bool {
	return i >= 0 && i < len(items) &&
		(items[i].Kind == linebreak.Discretionary || items[i].Kind == linebreak.Penalty && items[i].Cost == dashPenalty)
}

// recentHyphens remembers where the commonest words break. Each word has one slot that it may take.
type recentHyphens [1 << recentBits]struct {
	word     *font.Word
	patterns *hyphen.Patterns
	points   uint64 // bit i is set if a hyphen may go before byte i
}

const recentBits = 12

func (r *recentHyphens) points(dst []int, w *font.Word, patterns *hyphen.Patterns) []int {
	if len(w.Text) > 64 {
		return hyphenPoints(dst, w.Text, patterns)
	}
	slot := &r[w.Slot(recentBits)]
	if slot.word != w || slot.patterns != patterns {
		slot.word, slot.patterns, slot.points = w, patterns, 0
		for _, at := range hyphenPoints(dst, w.Text, patterns) {
			slot.points |= 1 << at
		}
	}
	for rest := slot.points; rest != 0; rest &= rest - 1 {
		dst = append(dst, bits.TrailingZeros64(rest))
	}
	return dst
}

// hyphenPoints fills dst, which is empty, with the offsets in text at which a hyphen may go.
func hyphenPoints(dst []int, text string, patterns *hyphen.Patterns) []int {
	if len(text) > longestHyphenated {
		return dst
	}
	notLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	// The word is the last run of letters but for an ending such as ’s, so l’administration counts.
	end := len(strings.TrimRightFunc(strings.TrimSuffix(strings.TrimRightFunc(text, notLetter), "’s"), notLetter))
	start := len(strings.TrimRightFunc(text[:end], unicode.IsLetter))
	word := text[start:end]
	_, first := utf8.DecodeRuneInString(word)
	// Names such as JavaScript or main.rs are not words of the language.
	if len(word) < shortestHyphenated || strings.ContainsFunc(word[first:], unicode.IsUpper) || strings.ContainsAny(text[:end], "._@/\\0123456789") {
		return dst
	}
	dst = patterns.Points(dst, word)
	for i := range dst {
		dst[i] += start
	}
	return dst
}
