package running

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// texNames pairs LaTeX's commands for the page with our placeholders. Those that only set text, such
// as \textbf, are left to the parser.
const texNames = `\thepage page \pagemark page \pageref{LastPage} pages \pageref*{LastPage} pages \lastpage pages
	\leftmark chapter \rightmark section \headmark section \today today
	\thetitle title \@title title \theauthor author \@author author \thedate date \@date date`

// command returns the backslash and the letters that a text starts with.
func command(text string) string {
	isLetter := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	return strings.TrimSuffix(text, strings.TrimLeftFunc(text[1:], isLetter))
}

// texName returns the placeholder for the command that a text starts with, and the command's length.
func texName(text string) (name string, length int) {
	pairs := strings.Fields(texNames)
	for i := 0; i < len(pairs); i += 2 {
		if strings.HasPrefix(text, pairs[i]) && len(command(text)) <= len(pairs[i]) {
			return pairs[i+1], len(pairs[i])
		}
	}
	return "", 0
}

// isCommand tells a command at the start of rest from a part of a path such as C:\Users or \\host\share.
func isCommand(before, rest string) bool {
	word := command(rest)
	if name, _ := texName(rest); name != "" || len(word) > 1 && strings.HasPrefix(rest[len(word):], "{") {
		return true
	}
	previous, _ := utf8.DecodeLastRuneInString(before)
	inPath := isWordy(previous) || strings.ContainsRune(`:\.`, previous)
	return len(word) > 1 && !inPath
}

func hasTeX(text string) bool {
	for at := range len(text) {
		if text[at] == '\\' && isCommand(text[:at], text[at:]) {
			return true
		}
	}
	return false
}

// endsInCommand reports whether braces after a text would hold a command's argument.
func endsInCommand(text string) bool {
	for strings.HasSuffix(text, "}") || strings.HasSuffix(text, "]") {
		text = text[:max(strings.LastIndexAny(text, "{["), 0)]
	}
	stem := strings.TrimRightFunc(strings.TrimSuffix(text, "*"), unicode.IsLetter)
	return stem != text && strings.HasSuffix(stem, `\`)
}

// backslash takes an escape, a line break or a command for the page.
func (s *scanner) backslash(before, rest string) int {
	if name, length := texName(rest); name != "" {
		s.name(name, before, "")
		return len(rest) - len(strings.TrimPrefix(rest[length:], "{}"))
	}
	next, _ := utf8.DecodeRuneInString(rest[1:])
	startsWord := before == "" || strings.HasSuffix(before, " ") || strings.HasSuffix(before, ":")
	switch word := command(rest); {
	case next == '{' || next == '}':
		return 1 + s.literal(string(next))
	case next == '\n':
		return 1 // the line ends anyway
	case next == '\\' && startsWord && len(command(rest[1:])) > 1 && !s.hasTeX:
		return s.literal(`\\`)
	case next == '\\' && strings.HasPrefix(rest[2:], "\n"):
		return 2
	case next == '\\':
		s.lineEnd()
		return 2
	case word == `\newline` || word == `\linebreak`:
		s.lineEnd()
		return len(word)
	case next == ' ' && s.hasTeX:
		return 1
	case next == ' ' || len(word) > 1 && !s.hasTeX:
		return s.literal(`\`)
	case len(word) == 1 && len(rest) > 1 && next < utf8.RuneSelf:
		s.out.WriteString(rest[:2]) // the parser's own escape
		return 2
	}
	return 0
}
