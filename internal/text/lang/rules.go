package lang

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Rules are what a language asks of its spaces and line ends.
type Rules struct {
	// The punctuation that stands apart from its word, by the space that it gets. That of typedSpace
	// gets a thin one only where the author has typed a space.
	wordSpace, thinSpace, typedSpace string

	neverLast   string // the words of one letter that end no line
	afterNumber string // the signs that stay with the number before them, as its groups of digits do

	repeatsHyphen, notBeforeCapital bool
}

// Space is a space at which no line breaks.
type Space uint8

// The spaces.
const (
	NoRule Space = iota
	WordSpace
	ThinSpace
)

const (
	openingQuotes = "«‹"
	closingQuotes = "»›"
)

func (r *Rules) spaceOf(sign rune, typed bool) Space {
	switch {
	case strings.ContainsRune(r.wordSpace, sign):
		return WordSpace
	case strings.ContainsRune(r.thinSpace, sign), typed && strings.ContainsRune(r.typedSpace, sign):
		return ThinSpace
	}
	return NoRule
}

// SpaceAfter returns the space that belongs after some text, which is one if it ends in an opening
// quotation mark.
func (r *Rules) SpaceAfter(text string) Space {
	if last, _ := utf8.DecodeLastRuneInString(text); strings.ContainsRune(openingQuotes, last) {
		return r.spaceOf(last, false)
	}
	return NoRule
}

// SpaceBefore returns the space that belongs before a word, which is one if the word is punctuation
// that stands apart. Typed says that the author has put a space there.
func (r *Rules) SpaceBefore(word string, typed bool) Space {
	first, size := utf8.DecodeRuneInString(word)
	space := r.spaceOf(first, typed)
	switch rest := word[size:]; {
	case space == NoRule || strings.ContainsRune(openingQuotes, first):
		return NoRule
	case strings.ContainsRune(closingQuotes, first):
		return space
	case first == ':' || first == ';':
		// With anything but a quotation mark after it, it is a time, a smiley or a name in a program.
		if strings.TrimLeft(rest, closingQuotes+"”") != "" {
			return NoRule
		}
	case strings.TrimLeft(rest, closingQuotes+`?!.…,;:)]”’"`) != "":
		return NoRule
	}
	return space
}

// Cut returns the length of the first part of a word, if punctuation that stands apart has been typed
// close to it, and else that of the whole word.
func (r *Rules) Cut(word string) int {
	const longestWord = 200 // bytes; it keeps the time linear
	if r.wordSpace == "" && r.thinSpace == "" || len(word) > longestWord {
		return len(word)
	}
	var before rune
	for i, sign := range word {
		afterQuote := strings.ContainsRune(openingQuotes, before) && !unicode.IsSpace(sign)
		standsApart := !unicode.IsLetter(sign) && r.SpaceBefore(word[i:], false) != NoRule && TakesSpace(before, sign)
		endsEntity := sign == ';' && strings.Contains(word[:i], "&")
		if i > 0 && (afterQuote || standsApart && !endsEntity) {
			return i
		}
		before = sign
	}
	return len(word)
}

// TakesSpace reports whether a space may be supplied between a character and punctuation that stands
// apart. None goes into "?!" or "(?)", and none beside a thin space that the author has typed.
func TakesSpace(before, sign rune) bool {
	if unicode.IsSpace(before) {
		return false
	}
	return strings.ContainsRune(closingQuotes, sign) || !strings.ContainsRune("?!:;([{“‘", before)
}

// NeverLast reports whether a word, with any punctuation before it, may not end a line.
func (r *Rules) NeverLast(word string) bool {
	last, size := utf8.DecodeLastRuneInString(word)
	if !strings.ContainsRune(r.neverLast, unicode.ToLower(last)) {
		return false
	}
	return strings.Trim(word[:len(word)-size], `([„“‚‘«»"'—–…`) == ""
}

// ContinuesNumber reports whether a space between two words lies within a number such as "10 000 €".
func (r *Rules) ContinuesNumber(before, after string) bool {
	const digits, group = "0123456789", 3
	if r.afterNumber == "" {
		return false
	}
	ending := len(before) - len(strings.TrimRight(before, digits))
	start := len(after) - len(strings.TrimLeft(after, digits))
	first, _ := utf8.DecodeRuneInString(after)
	return ending > 0 && (ending <= group && start == group || strings.ContainsRune(r.afterNumber, first))
}

// RepeatsHyphen reports whether a compound that breaks at its hyphen starts the next line with another.
// Before ends in that hyphen.
func (r *Rules) RepeatsHyphen(before, after string) bool {
	if !r.repeatsHyphen || !strings.HasSuffix(before, "-") && !strings.HasSuffix(before, "‐") {
		return false
	}
	first, _ := utf8.DecodeRuneInString(after)
	return !r.notBeforeCapital || !unicode.IsUpper(first)
}
