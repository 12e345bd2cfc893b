// Package slug makes the IDs of headings as each dialect's own tool does, so that a site's links
// to them keep working.
package slug

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// GitHub keeps letters, digits, hyphens and underscores, and turns each space into a hyphen.
// mdBook, Docusaurus and Hugo do the same.
func GitHub(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return '-'
		case r == '-' || r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r):
			return unicode.ToLower(r)
		case unicode.IsMark(r) && !unicode.Is(unicode.Variation_Selector, r):
			return r
		}
		return -1
	}, strings.TrimSpace(text))
}

// Python is Python-Markdown's rule: only ASCII stays, and hyphens never repeat.
func Python(text string) string {
	ascii := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || !unicode.IsSpace(r) && GitHub(string(r)) == "" {
			return -1
		}
		return r
	}, norm.NFKD.String(text))
	var id []byte
	for _, c := range []byte(GitHub(ascii)) {
		if c != '-' || len(id) == 0 || id[len(id)-1] != '-' {
			id = append(id, c)
		}
	}
	return string(id)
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

// Unique claims an ID or, if that is taken, the ID followed by the separator and a number.
func (s *Set) Unique(id, separator string) string {
	unique := id
	for n := s.repeats[id]; !s.Claim(unique); {
		n++
		unique = id + separator + strconv.Itoa(n)
		if s.repeats != nil {
			s.repeats[id] = n
		}
	}
	return unique
}
