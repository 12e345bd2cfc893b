// Package alphabet sorts the entries of an index or a glossary as a language does.
package alphabet

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

// Alphabet is the order of one language. It is not safe for concurrent use.
type Alphabet struct {
	exact, letters *collate.Collator
	upper          cases.Caser
}

// New returns the alphabet for a BCP 47 tag.
func New(tag string) *Alphabet {
	t := language.Make(tag)
	return &Alphabet{
		exact:   collate.New(t, collate.Numeric),
		letters: collate.New(t, collate.Loose),
		upper:   cases.Upper(t),
	}
}

// Sort sorts items by their words. Numbers within those count by their value.
func Sort[T any](a *Alphabet, items []T, words func(T) string) {
	type keyed struct {
		item T
		key  []byte
	}
	var buffer collate.Buffer
	all := make([]keyed, len(items))
	for i, item := range items {
		all[i] = keyed{item, a.exact.KeyFromString(&buffer, words(item))}
	}
	slices.SortStableFunc(all, func(x, y keyed) int { return bytes.Compare(x.key, y.key) })
	for i := range all {
		items[i] = all[i].item
	}
}

// lastCharacter sorts after every letter.
const lastCharacter = "\U0010FFFD"

// Initial returns the capital under which words are filed: E for "élan" in French, but Å for "ål" in
// Swedish and CH for "chata" in Czech. It is empty for signs, digits and scripts with no alphabet.
func (a *Alphabet) Initial(words string) string {
	first, size := utf8.DecodeRuneInString(words)
	if !unicode.IsLetter(first) || unicode.In(first, unicode.Han, unicode.Hangul) {
		return ""
	}
	initial := words[:size]
	_, next := utf8.DecodeRuneInString(words[size:])
	if pair := words[:size+next]; a.letters.CompareString(pair, initial+lastCharacter) > 0 {
		initial = pair
	}
	if base, _ := utf8.DecodeRuneInString(norm.NFD.String(initial)); a.Same(string(base), initial) {
		initial = string(base)
	}
	return a.upper.String(initial)
}

// Same reports whether two initials are one letter of the alphabet.
func (a *Alphabet) Same(x, y string) bool { return a.letters.CompareString(x, y) == 0 }
