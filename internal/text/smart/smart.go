// Package smart turns typewriter punctuation into a typographer's: quotation marks in the
// document's language, apostrophes, dashes and ellipses.
package smart

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

const apostrophe = "’"

// State remembers the quotations that are open in a paragraph. The zero value has none.
type State struct{ double, single bool }

// Quotes curls the quotation marks and apostrophes of plain text, such as a title.
func Quotes(text string, quotes *[4]string) string {
	if !strings.ContainsAny(text, `"'`) {
		return text
	}
	var s State
	var out strings.Builder
	source, before := []byte(text), rune(0)
	for i, r := range text {
		printed := string(r)
		if r == '"' || r == '\'' {
			printed, _ = s.Replace(quotes, before, source[i:])
		}
		out.WriteString(printed)
		before, _ = utf8.DecodeLastRuneInString(printed)
	}
	return out.String()
}

// Replace returns what to print for the first n bytes of text, which starts with one of " ' - .
// and goes on to the end of the source. Before is the character printed last, or 0.
func (s *State) Replace(quotes *[4]string, before rune, text []byte) (replacement string, n int) {
	switch text[0] {
	case '"':
		return s.doubleQuote(quotes, before, text[1:]), 1
	case '\'':
		return s.singleQuote(quotes, before, text[1:]), 1
	}
	n = len(text) - len(bytes.TrimLeft(text, string(text[:1])))
	after, _ := utf8.DecodeRune(text[n:])
	switch {
	case text[0] == '.' && n == 3 && before != '/':
		return "…", n
	case text[0] == '.':
	case n == 3:
		return "—", n
	case n == 2 && before != '<' && after != '>' && (!mayOpen(before) || !unicode.IsLetter(after)): // not an --option
		return "–", n
	}
	return string(text[:n]), n
}

func (s *State) doubleQuote(quotes *[4]string, before rune, rest []byte) string {
	after, _ := utf8.DecodeRune(rest)
	spaceAfter := len(rest) == 0 || unicode.IsSpace(after)
	switch {
	case s.double && (!mayOpen(before) || spaceAfter || before != 0 && !unicode.IsSpace(before) && !unicode.IsLetter(after)):
		s.double = false
		return quotes[1]
	case !spaceAfter && (mayOpen(before) || isUnspaced(before)):
		s.double = true
		return quotes[0]
	case !mayOpen(before) && !unicode.IsDigit(before):
		return quotes[1]
	}
	return `"` // inches, or a mark that is talked about
}

func (s *State) singleQuote(quotes *[4]string, before rune, rest []byte) string {
	after, _ := utf8.DecodeRune(rest)
	wordAfter := unicode.IsLetter(after) && !isUnspaced(after) || unicode.IsDigit(after)
	switch {
	case s.single && !wordAfter && !unicode.IsSpace(before):
		s.single = false
		return quotes[3]
	case mayOpen(before) && (len(rest) == 0 || unicode.IsSpace(after)):
		return "'"
	case (mayOpen(before) || isUnspaced(before)) && !isElision(rest):
		s.single = true
		return quotes[2]
	case unicode.IsDigit(before) && !unicode.IsLetter(after):
		return "'" // feet or minutes
	}
	return apostrophe
}

// mayOpen reports whether a quotation can start after a character.
func mayOpen(before rune) bool {
	return before == 0 || unicode.IsSpace(before) || strings.ContainsRune("([{-–—/=“‘„‚«‹¿¡", before)
}

func isUnspaced(r rune) bool {
	const firstCJK = 0x2E80
	return r >= firstCJK && r != utf8.RuneError && !unicode.IsSymbol(r)
}

// isElision knows the words that start with an apostrophe, such as '90s and 'tis.
func isElision(rest []byte) bool {
	const longest = len("cause ")
	word := string(rest[:min(len(rest), longest)])
	if end := strings.IndexFunc(word, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }); end >= 0 {
		if word[end] == '\'' && word[:end] != "n" {
			return false
		}
		word = word[:end]
	}
	switch strings.ToLower(word) {
	case "tis", "twas", "em", "til", "cause", "n", "s", "t":
		return true
	}
	year := strings.TrimSuffix(word, "s")
	return len(year) == 2 && strings.Trim(year, "0123456789") == ""
}
