package inline

import (
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/hyphen"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

const (
	// A hyphen is worth one line whose spaces are a quarter wider. One that cuts off no more than
	// stubLetters has to save a little more.
	hyphenPenalty = 90
	stubPenalty   = 104
	stubLetters   = 2
	// A word that has a hyphen of its own gets another only to save a line that is plainly loose.
	compoundPenalty = 160

	shortestHyphenated = 6
	longestHyphenated  = 120 // bytes; no word of any language is longer
	shortestHumped     = 10
	// Both halves of a broken name look like names, so it breaks only to save a line whose spaces
	// would be a third wider.
	humpPenalty = 115
	// overhangEms is more than a hyphen, or the punctuation in both margins, adds to a line or takes from it.
	overhangEms = 1
)

// hyphenate adds a discretionary at each place where the patterns allow one, and lets long names in
// code break between their words. It leaves whole what no line of a pass could end in.
func (s *setter) hyphenate(pass *linebreak.Params) {
	if !s.p.Hyphenate || !s.isHyphenated && s.isLabelLike() {
		return
	}
	s.isHyphenated = true
	var largest unit.Pt
	for i := range s.p.Spans {
		largest = max(largest, s.p.Spans[i].Style.Size)
	}
	reach := linebreak.NewReach(s.items, pass, overhangEms*largest)
	items, pieces := s.rewrite()
	justified := s.isJustified()
	for i, it := range items {
		p, between := &pieces[i], linebreak.Item{Kind: linebreak.Penalty, Cost: humpPenalty}
		s.points = s.points[:0]
		isWholeWord := it.Kind == linebreak.Box && p.word != nil && p.to == 0
		switch st := p.span.Style; {
		case !reach.Pass(&it) || !isWholeWord || len(p.word.Text) < shortestHyphenated:
		case st.Manner == Literal:
			// A ragged line is never loose.
			if justified || it.Width > s.widths[len(s.widths)-1] {
				s.points = humps(s.points, p.word.Text)
			}
		// A word that has a soft hyphen of its own breaks only there.
		case st.Manner == Prose && st.Patterns != nil && !isSoftHyphen(items, i-1) && !isSoftHyphen(items, i+1):
			s.points, between = s.hyphens.points(s.points, p.word, st.Patterns), s.discretionary(st)
			if isDash(items, i-1) || isDash(items, i+1) || i > 0 && pieces[i-1].repeats {
				between.Cost = compoundPenalty
			}
		}
		if len(s.points) == 0 {
			s.items, s.pieces = append(s.items, it), append(s.pieces, *p)
		} else {
			s.split(it, *p, between)
			if between.Cost == hyphenPenalty {
				s.chargeStubs(p.word.Text)
			}
		}
	}
}

// chargeStubs raises the cost of the outer hyphens of the word that was just split, if they cut off
// too little of it to be read by itself.
func (s *setter) chargeStubs(word string) {
	count := len(s.points)
	if isStub(word[:s.points[0]]) {
		s.items[len(s.items)-2*count].Cost = stubPenalty
	}
	if isStub(word[s.points[count-1]:]) {
		s.items[len(s.items)-2].Cost = stubPenalty
	}
}

func isStub(part string) bool {
	letters := 0
	for _, r := range part {
		if isLetter(r) {
			if letters++; letters > stubLetters {
				return false
			}
		}
	}
	return true
}

// humps appends the offsets at which a word starts within a name such as getDefaultMiddleware.
func humps(dst []int, name string) []int {
	if len(name) < shortestHumped {
		return dst
	}
	lower := func(b byte) bool { return 'a' <= b && b <= 'z' }
	for i := shortestStub; i < len(name)-shortestStub; i++ {
		if lower(name[i-1]) && 'A' <= name[i] && name[i] <= 'Z' && lower(name[i+1]) {
			dst = append(dst, i)
		}
	}
	return dst
}

func isSoftHyphen(items []linebreak.Item, i int) bool {
	return i >= 0 && i < len(items) && items[i].Kind == linebreak.Discretionary
}

func isDash(items []linebreak.Item, i int) bool {
	return i >= 0 && i < len(items) && items[i].Kind == linebreak.Penalty && items[i].Cost == dashPenalty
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

// isLetter includes marks, such as the vowel signs of Indic scripts, and the joiners between them.
func isLetter(r rune) bool {
	return unicode.IsLetter(r) || r >= utf8.RuneSelf && (unicode.IsMark(r) || unicode.Is(unicode.Join_Control, r))
}

// hyphenPoints fills dst, which is empty, with the offsets in text at which a hyphen may go.
func hyphenPoints(dst []int, text string, patterns *hyphen.Patterns) []int {
	if len(text) > longestHyphenated {
		return dst
	}
	notLetter := func(r rune) bool { return !isLetter(r) }
	// The word is the last run of letters but for an ending such as ’s, so l’administration counts.
	end := len(strings.TrimRightFunc(strings.TrimSuffix(strings.TrimRightFunc(text, notLetter), "’s"), notLetter))
	start := len(strings.TrimRightFunc(text[:end], isLetter))
	word := text[start:end]
	_, first := utf8.DecodeRuneInString(word)
	// Names such as JavaScript or main.rs are not words of the language.
	isName := strings.ContainsFunc(word[first:], unicode.IsUpper) || strings.ContainsAny(text[:end], "._@/\\0123456789")
	if len(word) < shortestHyphenated || isName {
		return dst
	}
	dst = patterns.Points(dst, word)
	for i := range dst {
		dst[i] += start
	}
	return dst
}
