package lang

import (
	"maps"
	"slices"
)

// Keys returns the key of every word, in order.
func Keys() []string { return slices.Sorted(maps.Keys(For("en").words)) }

// Renamed returns the language with an author's own words in place of some.
func (l *Language) Renamed(words map[string]string) *Language {
	if len(words) == 0 {
		return l
	}
	renamed := *l
	renamed.words = maps.Clone(l.words)
	renamed.forms = maps.Clone(l.forms)
	for key, word := range words {
		renamed.setWord(key, word)
	}
	return &renamed
}
