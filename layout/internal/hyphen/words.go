package hyphen

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/text/lang"
)

// dictionaryFor returns the words of a character's script, or nil.
func dictionaryFor(r rune) *Patterns {
	switch {
	case unicode.Is(unicode.Thai, r):
		return named("+thai")
	case unicode.Is(unicode.Lao, r):
		return named("+lao")
	case unicode.Is(unicode.Khmer, r):
		return named("+khmer")
	}
	return nil
}

// The best reading of a text has the fewest letters outside the dictionary, and then the fewest words.
const (
	wordCost    = 1
	unknownCost = 2 // for each byte
	// sureBytes is the length from which a word beside unknown letters is unlikely to be a mere part
	// of the same name or loan word.
	sureBytes = 12
)

// step is the best way to reach an offset.
type step struct {
	cost, from     int32
	reached, known bool
}

// WordStarts appends to dst the offsets, in ascending order, at which one word ends and the next starts
// in a run of Thai, Lao or Khmer. It leaves out those of which it is unsure. Myanmar may break between any
// two syllables, which its spelling shows.
func WordStarts(dst []int, text string) []int {
	first, _ := utf8.DecodeRuneInString(text)
	if unicode.Is(unicode.Myanmar, first) {
		return syllableStarts(dst, text)
	}
	dictionary := dictionaryFor(first)
	if dictionary == nil {
		return dst
	}
	steps := dictionary.read(text)
	var ends []int
	for end := len(text); end > 0; end = int(steps[end].from) {
		ends = append(ends, end)
	}
	slices.Reverse(ends)

	// A name or a loan word is read as unknown letters among short words, which may be halves of its
	// syllables. So on each side a break needs a long word, or two that are known.
	isKnown := func(i int) bool { return i < 0 || i >= len(ends) || steps[ends[i]].known }
	isLong := func(i int) bool { return isKnown(i) && ends[i]-int(steps[ends[i]].from) >= sureBytes }
	for i, end := range ends[:len(ends)-1] {
		sureBefore := isLong(i) || isKnown(i) && isKnown(i-1)
		sureAfter := isLong(i+1) || isKnown(i+1) && isKnown(i+2)
		if sureBefore && sureAfter {
			dst = append(dst, end)
		}
	}
	return dst
}

func syllableStarts(dst []int, text string) []int {
	for at := range text {
		if at > 0 && lang.MayPart(text, at) {
			dst = append(dst, at)
		}
	}
	return dst
}

// read returns the step to each offset of text that the best readings pass.
func (p *Patterns) read(text string) []step {
	steps := make([]step, len(text)+1)
	mayPart := make([]bool, len(text)+1)
	for at := range text {
		mayPart[at] = lang.MayPart(text, at)
	}
	mayPart[len(text)], steps[0].reached = true, true
	reach := func(from, to, cost int, known bool) {
		next := step{steps[from].cost + int32(cost), int32(from), true, known}
		if !steps[to].reached || next.cost <= steps[to].cost {
			steps[to] = next
		}
	}
	for from := range text {
		if !steps[from].reached {
			continue
		}
		to := from + 1 + slices.Index(mayPart[from+1:], true)
		reach(from, to, unknownCost*(to-from), false)

		node := p.root
		for i, r := range text[from:] {
			if node = p.child(node, p.label(r)); node < 0 {
				break
			}
			if isWord := p.nodes[node] > 0; isWord {
				// Signs of repetition and punctuation belong to the word before them.
				to := from + i + utf8.RuneLen(r)
				to = len(text) - len(strings.TrimLeft(text[to:], lang.WordEndings))
				if mayPart[to] {
					reach(from, to, wordCost, true)
				}
			}
		}
	}
	return steps
}

// child returns the node that a label leads to, or -1.
func (p *Patterns) child(node int, label byte) int {
	_, rest := cutString(p.nodes[node:])
	labels, children := cutString(rest)
	i := strings.IndexByte(labels, label)
	if i < 0 {
		return -1
	}
	return offset(children[i*offsetSize:])
}
