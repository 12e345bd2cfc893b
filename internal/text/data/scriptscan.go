package data

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

type scriptToken struct {
	kind       tokenKind
	startsLine bool
	text       string // of a string, its value
	offset     int
	within     int // the bracket that it stands in, or topLevel
	partner    int // of an opening bracket, the one that closes it
}

const topLevel = -1

type tokenKind uint8

const (
	endToken  tokenKind = iota
	wordToken           // a name or a number
	markToken           // punctuation
	stringToken
	otherToken // a regular expression, or a string that never ends
)

func (t scriptToken) is(text string) bool {
	return t.text == text && (t.kind == wordToken || t.kind == markToken)
}

func (t scriptToken) isAny(texts ...string) bool {
	return (t.kind == wordToken || t.kind == markToken) && slices.Contains(texts, t.text)
}

func (t scriptToken) opens() bool    { return t.isAny("(", "[", "{") }
func (t scriptToken) closes() bool   { return t.isAny(")", "]", "}") }
func (t scriptToken) isNumber() bool { return t.kind == wordToken && isDigit(t.text[0]) }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isWordByte(c byte) bool {
	return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || isDigit(c) || c == '_' || c == '$' || c >= utf8.RuneSelf
}

type scriptScanner struct {
	text       string
	at, base   int
	startsLine bool
	tokens     []scriptToken
	open       []int
	holes      []int // the open brackets that stand for the "${" of a template
}

// scanScript splits JavaScript into tokens, pairs its brackets and drops its comments. A template
// is given as the sum that it stands for. Offsets are counted from base.
func scanScript(text string, base int) []scriptToken {
	s := scriptScanner{text: text, base: base, startsLine: true}
	for s.at < len(text) {
		s.next()
	}
	for _, i := range s.open {
		s.tokens[i].partner = len(s.tokens)
	}
	return s.tokens
}

func (s *scriptScanner) next() {
	rest := s.text[s.at:]
	switch c := rest[0]; {
	case c <= ' ':
		s.at, s.startsLine = s.at+1, s.startsLine || c == '\n'
	case strings.HasPrefix(rest, "//"):
		comment, _, _ := strings.Cut(rest, "\n")
		s.at += len(comment)
	case strings.HasPrefix(rest, "/*"):
		comment, _, _ := strings.Cut(rest[2:], "*/")
		s.at += len(comment) + len("/**/")
	case c == '"' || c == '\'' || c == '`':
		s.quoted(c, false)
	case c == '}' && len(s.holes) > 0 && s.holes[len(s.holes)-1] == s.innermost():
		s.holes = s.holes[:len(s.holes)-1]
		s.marks(")", "+")
		s.quoted('`', true)
	case c == '/' && len(s.tokens) > 0 && startsOperand(s.tokens[len(s.tokens)-1]):
		s.add(otherToken, "", regexpLength(rest))
	case isWordByte(c):
		n := 1
		for n < len(rest) && (isWordByte(rest[n]) || rest[n] == '.' && isDigit(c)) {
			n++
		}
		s.add(wordToken, rest[:n], n)
	default:
		mark := markAt(rest)
		s.add(markToken, mark, len(mark))
	}
}

func markAt(text string) string {
	for _, mark := range [...]string{"===", "!==", "...", "==", "!=", "=>", "&&", "||", "??", "?.", "+="} {
		if strings.HasPrefix(text, mark) {
			return mark
		}
	}
	return text[:1]
}

func (s *scriptScanner) innermost() int {
	if len(s.open) == 0 {
		return topLevel
	}
	return s.open[len(s.open)-1]
}

func (s *scriptScanner) add(kind tokenKind, text string, length int) {
	t := scriptToken{kind: kind, startsLine: s.startsLine, text: text, offset: s.base + s.at, within: s.innermost()}
	if t.opens() {
		s.open = append(s.open, len(s.tokens))
	} else if t.closes() && t.within != topLevel {
		s.tokens[t.within].partner, s.open = len(s.tokens), s.open[:len(s.open)-1]
	}
	s.tokens, s.at, s.startsLine = append(s.tokens, t), s.at+length, false
}

// marks adds punctuation that is not in the text.
func (s *scriptScanner) marks(marks ...string) {
	for _, mark := range marks {
		s.add(markToken, mark, 0)
	}
}

// quoted reads a string, or a template as far as its next hole.
func (s *scriptScanner) quoted(quote byte, resumed bool) {
	kind, text, length, atHole := scanString(s.text[s.at:], quote)
	if atHole && !resumed {
		s.marks("(")
	}
	s.add(kind, text, length)
	if atHole {
		s.marks("+", "(")
		s.holes = append(s.holes, s.innermost())
	} else if resumed {
		s.marks(")")
	}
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

// scanString reads what follows the first byte of text, up to a quote or to the "${" of a template.
func scanString(text string, quote byte) (kind tokenKind, value string, length int, atHole bool) {
	var b strings.Builder
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == quote:
			return stringToken, b.String(), i + 1, false
		case quote == '`' && strings.HasPrefix(text[i:], "${"):
			return stringToken, b.String(), i + len("${"), true
		case c == '\n' && quote != '`':
			return otherToken, "", i, false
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
	return otherToken, "", len(text), false
}
