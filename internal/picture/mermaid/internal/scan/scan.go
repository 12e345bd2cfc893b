// Package scan reads the source of a diagram piece by piece, and keeps the offset of each piece.
package scan

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text is a piece of the source. The methods that take a pointer consume it from the front.
type Text struct {
	S  string
	At int // the offset of S in the source
}

// Error is a fault at an offset in the source.
type Error struct {
	Offset int
	Text   string
}

func (e *Error) Error() string { return e.Text }

// Errorf returns an *Error at the start of t.
func (t Text) Errorf(format string, args ...any) error {
	return &Error{Offset: t.At, Text: fmt.Sprintf(format, args...)}
}

// Expected returns an error that says what should have come, and what did.
func (t Text) Expected(what string) error {
	const shown = 20
	t.Blanks()
	found, _, _ := strings.Cut(t.S, "\n")
	if found = strings.TrimSpace(found); found == "" {
		return t.Errorf("expected %s before the end of the line", what)
	}
	return t.Errorf("expected %s, but found %.*q", what, shown, found)
}

// Empty reports whether nothing is left.
func (t Text) Empty() bool { return t.S == "" }

// Starts reports whether t starts with prefix.
func (t Text) Starts(prefix string) bool { return strings.HasPrefix(t.S, prefix) }

// From returns t without its first n bytes.
func (t Text) From(n int) Text { return Text{t.S[n:], t.At + n} }

// Trim returns t without white space at its ends.
func (t Text) Trim() Text {
	t.While(unicode.IsSpace)
	t.S = strings.TrimRightFunc(t.S, unicode.IsSpace)
	return t
}

// Cut splits t around the first separator, and trims both parts.
func (t Text) Cut(separator string) (before, after Text, found bool) {
	before, found = t.Until(separator)
	if !found {
		return t.Trim(), t.From(len(t.S)), false
	}
	return before.Trim(), t.Trim(), true
}

// Split returns the trimmed parts between separators.
func (t Text) Split(separator string) (parts []Text) {
	for more := true; more; {
		var part Text
		part, t, more = t.Cut(separator)
		parts = append(parts, part)
	}
	return parts
}

// List returns the names in a list that commas separate.
func (t Text) List() []string {
	return strings.FieldsFunc(t.S, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
}

// Unquoted returns t trimmed, and without the double quotes around it if it has them.
func (t Text) Unquoted() string {
	s := t.Trim().S
	if len(s) >= 2 && s[0] == '"' && s[len(s)-1] == '"' {
		return s[1 : len(s)-1]
	}
	return s
}

// Take consumes n bytes.
func (t *Text) Take(n int) Text {
	taken := Text{t.S[:n], t.At}
	*t = t.From(n)
	return taken
}

// Eat consumes prefix if it comes next.
func (t *Text) Eat(prefix string) bool {
	if !t.Starts(prefix) {
		return false
	}
	t.Take(len(prefix))
	return true
}

// While consumes characters as long as they pass a test.
func (t *Text) While(test func(rune) bool) Text {
	for i, r := range t.S {
		if !test(r) {
			return t.Take(i)
		}
	}
	return t.Take(len(t.S))
}

// Blanks consumes white space, but no line end.
func (t *Text) Blanks() {
	t.While(func(r rune) bool { return r != '\n' && unicode.IsSpace(r) })
}

// Space consumes white space, line ends included.
func (t *Text) Space() { t.While(unicode.IsSpace) }

// Field consumes all up to the next white space, and the blanks after it.
func (t *Text) Field() Text {
	field := t.While(func(r rune) bool { return !unicode.IsSpace(r) })
	t.Blanks()
	return field
}

// Names consumes a list such as "a,b, c", and the blanks after it.
func (t *Text) Names() []string {
	names := t.Field()
	list := names.List()
	for !t.Empty() && !names.Empty() && (strings.HasSuffix(names.S, ",") || t.Starts(",")) {
		names = t.Field()
		list = append(list, names.List()...)
	}
	return list
}

// Until consumes all up to and including end, and returns what came before it. It consumes nothing
// if end never comes.
func (t *Text) Until(end string) (Text, bool) {
	i := strings.Index(t.S, end)
	if i < 0 {
		return Text{At: t.At}, false
	}
	before := t.Take(i)
	t.Take(len(end))
	return before, true
}

// Line consumes the rest of the line, with its end.
func (t *Text) Line() Text {
	if line, ok := t.Until("\n"); ok {
		return line
	}
	return t.Take(len(t.S))
}

// Quoted consumes a string in double quotes and the blanks after it, if one comes next.
func (t *Text) Quoted() (string, bool) {
	rest := *t
	if !rest.Eat(`"`) {
		return "", false
	}
	inside, ok := rest.Until(`"`)
	if ok {
		rest.Blanks()
		*t = rest
	}
	return inside.S, ok
}

// Keyword consumes a whole word in any case, and the blanks after it, if it comes next.
func (t *Text) Keyword(word string) bool {
	if len(t.S) < len(word) || !strings.EqualFold(t.S[:len(word)], word) {
		return false
	}
	if next, _ := utf8.DecodeRuneInString(t.S[len(word):]); IsWord(next) || next == '-' {
		return false
	}
	t.Take(len(word))
	t.Blanks()
	return true
}

// Command is like Keyword, but the word must stand before white space or the end.
func (t *Text) Command(word string) bool {
	stands := len(t.S) == len(word) || len(t.S) > len(word) && strings.IndexByte(" \t\r\n", t.S[len(word)]) >= 0
	return stands && t.Keyword(word)
}

// Lines yields the lines that are not blank, trimmed. The loop's body may consume more of t.
func (t *Text) Lines() iter.Seq[Text] {
	return func(yield func(Text) bool) {
		for !t.Empty() {
			if line := t.Line().Trim(); !line.Empty() && !yield(line) {
				return
			}
		}
	}
}

// Uncommented returns a line without a comment at its end.
func (t Text) Uncommented() Text {
	if !strings.Contains(t.S, "%%") {
		return t
	}
	quoted := false
	for i := range len(t.S) {
		if t.S[i] == '"' {
			quoted = !quoted
		} else if !quoted && strings.HasPrefix(t.S[i:], "%%") {
			return t.Take(i).Trim()
		}
	}
	return t
}

// IsWord reports whether a character can be part of a name.
func IsWord(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}
