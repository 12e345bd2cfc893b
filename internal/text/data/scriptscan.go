package data

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

type scriptToken struct {
	kind       tokenKind
	startsLine bool
	understood bool   // a name that was read as a constant
	text       string // of a string, its value
	offset     int
}

type tokenKind uint8

const (
	endToken  tokenKind = iota
	wordToken           // a name or a number
	markToken           // one character of punctuation
	stringToken
	otherToken // a regular expression, or a template with an expression in it
)

func (t scriptToken) is(text string) bool {
	return t.text == text && (t.kind == wordToken || t.kind == markToken)
}

func isWordByte(c byte) bool {
	return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c == '_' || c == '$' || c >= utf8.RuneSelf
}

// scanScript splits JavaScript into tokens, and drops its comments.
func scanScript(text string) []scriptToken {
	var tokens []scriptToken
	startsLine := true
	for at := 0; at < len(text); {
		rest := text[at:]
		t, n := scriptToken{kind: markToken, startsLine: startsLine, text: rest[:1], offset: at}, 1
		switch c := rest[0]; {
		case c <= ' ':
			at, startsLine = at+1, startsLine || c == '\n'
			continue
		case strings.HasPrefix(rest, "//"):
			comment, _, _ := strings.Cut(rest, "\n")
			at += len(comment)
			continue
		case strings.HasPrefix(rest, "/*"):
			comment, _, _ := strings.Cut(rest[2:], "*/")
			at += len(comment) + len("/**/")
			continue
		case c == '"' || c == '\'' || c == '`':
			t.kind, t.text, n = scanString(rest)
		case c == '/' && len(tokens) > 0 && startsOperand(tokens[len(tokens)-1]):
			t.kind, n = otherToken, regexpLength(rest)
		case isWordByte(c):
			for n < len(rest) && (isWordByte(rest[n]) || rest[n] == '.' && c >= '0' && c <= '9') {
				n++
			}
			t.kind, t.text = wordToken, rest[:n]
		}
		tokens, at, startsLine = append(tokens, t), at+n, false
	}
	return tokens
}

// startsOperand reports whether a slash after a token opens a regular expression.
func startsOperand(before scriptToken) bool {
	return before.kind == markToken && strings.ContainsAny(before.text, "(,=:[!&|?{;>") || before.is("return")
}

func regexpLength(text string) int {
	inClass := false
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '[' || c == ']':
			inClass = c == '['
		case c == '\n', c == '/' && !inClass:
			return i + 1
		}
	}
	return len(text)
}

// scanString reads the string or template at the start of text.
func scanString(text string) (kind tokenKind, value string, length int) {
	var b strings.Builder
	quote, braces := text[0], 0
	kind = stringToken
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case braces > 0 && c == '{', quote == '`' && c == '{' && text[i-1] == '$':
			kind, braces = otherToken, braces+1
		case braces > 0 && c == '}':
			braces--
		case braces > 0:
		case c == quote:
			return kind, b.String(), i + 1
		case c == '\n' && quote != '`':
			return otherToken, "", i
		case c == '\\' && i+1 < len(text):
			if r, _, tail, err := strconv.UnquoteChar(text[i:], 0); err == nil {
				b.WriteRune(r)
				i = len(text) - len(tail) - 1
			} else if i++; text[i] != '\n' {
				b.WriteByte(text[i])
			}
		default:
			b.WriteByte(c)
		}
	}
	return otherToken, "", len(text)
}
