package parse

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endOfInput tokenKind = iota
	character
	command
	space
)

type token struct {
	name   string // of a command, without its backslash
	offset int    // in the source; for a macro's body, where the macro was used
	char   rune
	kind   tokenKind
	frozen bool // \let took the command's built-in meaning, which no later definition changes
}

func (t token) is(r rune) bool { return t.kind == character && t.char == r }

func (t token) isCommand(name string) bool { return t.kind == command && t.name == name }

func (t token) String() string {
	switch t.kind {
	case command:
		return `\` + t.name
	case endOfInput:
		return "the end of the formula"
	}
	return string(t.char)
}

// lexer splits source text into tokens, by TeX's rules for spaces and comments.
type lexer struct {
	source string
	at     int
}

func (l *lexer) next() token {
	for strings.HasPrefix(l.source[l.at:], "%") {
		l.skip(func(r rune) bool { return r != '\n' })
		l.skip(isSpace)
	}
	t := token{offset: l.at}
	if l.at == len(l.source) {
		return t
	}
	switch r := l.take(); {
	case isSpace(r):
		l.skip(isSpace)
		t.kind, t.char = space, ' '
	case r != '\\':
		t.kind, t.char = character, r
	default:
		t.kind, t.name = command, l.commandName()
	}
	return t
}

func (l *lexer) commandName() string {
	start := l.at
	if l.skip(isLetter); l.at > start {
		name := l.source[start:l.at]
		if name != "verb" {
			l.skip(isSpace)
		}
		return name
	}
	if l.at == len(l.source) || isSpace(l.take()) {
		return " "
	}
	return l.source[start:l.at]
}

func (l *lexer) take() rune {
	r, size := utf8.DecodeRuneInString(l.source[l.at:])
	l.at += size
	return r
}

func (l *lexer) skip(while func(rune) bool) {
	l.at = len(l.source) - len(strings.TrimLeftFunc(l.source[l.at:], while))
}

func isLetter(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// isSpace takes control characters for spaces, so that none reaches the page.
func isSpace(r rune) bool { return r == ' ' || unicode.IsControl(r) }

func tokenize(source string) []token {
	var tokens []token
	l := lexer{source: source}
	for t := l.next(); t.kind != endOfInput; t = l.next() {
		tokens = append(tokens, t)
	}
	return tokens
}
