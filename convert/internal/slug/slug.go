// Package slug makes the IDs of headings as each dialect's own tool does, so that a site's links
// to them keep working.
package slug

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Make returns the ID for a heading's text, which may be empty.
func Make(text string, rule dialect.Slug) string {
	if rule.StripAccents {
		text = norm.NFKD.String(text)
	} else {
		text = norm.NFC.String(text) // as links are
	}
	if rule.ASCII { // Python-Markdown drops characters first, and trims the spaces after that
		text = strings.Map(func(r rune) rune {
			if r > unicode.MaxASCII || convert(r, rule) == dropped {
				return dropped
			}
			return r
		}, text)
	}
	if rule.JoinWords {
		text = strings.Join(slices.DeleteFunc(strings.Fields(text), func(word string) bool {
			return !strings.ContainsFunc(word, func(r rune) bool { return convert(r, rule) != dropped })
		}), " ")
	}
	id := strings.Map(func(r rune) rune { return convert(r, rule) }, strings.TrimSpace(text))
	if rule.StripAccents { // what is left of Hangul and kana is joined again, as it is in links
		id = norm.NFC.String(id)
	}
	for rule.Collapse && strings.Contains(id, "--") {
		id = strings.ReplaceAll(id, "--", "-")
	}
	if rule.Trim {
		id = strings.Trim(id, "-")
	}
	if rule.FromLetter {
		id = strings.TrimLeftFunc(id, func(r rune) bool { return !unicode.IsLetter(r) })
	}
	if id != "" && '0' <= id[0] && id[0] <= '9' {
		id = rule.DigitPrefix + id
	}
	return id
}

// dropped is what strings.Map takes for no character.
const dropped = -1

func convert(r rune, rule dialect.Slug) rune {
	switch {
	case unicode.IsSpace(r) || strings.ContainsRune(rule.Hyphens, r):
		return '-'
	case unicode.IsLetter(r) || unicode.IsNumber(r):
		return unicode.ToLower(r)
	case rule.Spared != nil && unicode.Is(rule.Spared, r):
		return r
	case r == '-' || r == '_' || strings.ContainsRune(rule.Keep, r):
		return r
	case unicode.IsMark(r) && !unicode.Is(unicode.Variation_Selector, r) && !rule.StripAccents:
		return r
	}
	return dropped
}

// Set holds the IDs of a page. The zero value is empty.
type Set struct {
	All     []string
	repeats map[string]int // by ID: the last number that was tried after it
}

// Claim adds an ID, and reports whether it was free.
func (s *Set) Claim(id string) bool {
	if _, taken := s.repeats[id]; taken || id == "" {
		return false
	}
	if s.repeats == nil {
		s.repeats = map[string]int{}
	}
	s.repeats[id] = 0
	s.All = append(s.All, id)
	return true
}

// Name claims the ID for a heading's text or, if that is taken, the ID followed by a number.
func (s *Set) Name(text string, rule dialect.Slug) string {
	id := Make(text, rule)
	if id == "" && !rule.MayBeEmpty {
		id = "section"
	}
	unique := id
	for n := s.repeats[id]; !s.Claim(unique); {
		n++
		unique = id + cmp.Or(rule.Repeat, "-") + strconv.Itoa(n)
		if s.repeats != nil {
			s.repeats[id] = n
		}
	}
	return unique
}
