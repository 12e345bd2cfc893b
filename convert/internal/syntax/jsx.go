package syntax

import (
	"bytes"
	"html"
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// maxProperties bounds the search for a prop, which every use of it repeats.
const maxProperties = 256

func isElementNameByte(c byte) bool {
	return util.IsAlphaNumeric(c) || c == '-' || c == '_' || c == '.'
}

// scanElement reads a JSX tag, which also covers HTML. The value of an attribute that is an
// expression keeps its braces. On failure, the tag's End says how far it looked.
func scanElement(src []byte, at int) (tag Tag, ok bool) {
	tag = Tag{Start: at, Closing: byteAt(src, at+1) == '/'}
	i := at + 1
	defer func() { tag.End = i }()
	if tag.Closing {
		i++
	}
	name := src[i : i+span(src[i:], isElementNameByte)]
	i += len(name)
	switch next := byteAt(src, i); {
	case len(name) == 0 && next == '>':
		tag.Kind, tag.Name = dialect.JSX, "Fragment"
	case len(name) == 0 || !isLetter(name[0]) || next != '>' && next != '/' && !util.IsSpace(next):
		return tag, false
	case name[0] < 'a':
		tag.Kind, tag.Name = dialect.JSX, string(name)
	default:
		tag.Name = strings.ToLower(string(name))
	}
	for {
		i += span(src[i:], util.IsSpace)
		if tag.Empty = hasPrefix(src[i:], "/>"); tag.Empty {
			i++
		}
		switch byteAt(src, i) {
		case '>':
			i++
			return tag, true
		case '{': // a spread or a comment
			if i, ok = skipBraces(src, i); !ok {
				return tag, false
			}
			continue
		}
		var a attr.Attr
		if a, i, ok = scanProperty(src, i); !ok || len(tag.Attrs) == maxProperties {
			return tag, false
		}
		tag.Attrs = append(tag.Attrs, a)
	}
}

func scanProperty(src []byte, at int) (a attr.Attr, end int, ok bool) {
	end = at + span(src[at:], func(c byte) bool { return isElementNameByte(c) || c == ':' || c == '@' || c == '#' })
	a = attr.Attr{Name: string(src[at:end]), Offset: at}
	if a.Name == "className" {
		a.Name = "class"
	}
	start := end + span(src[end:], isBlank)
	if a.Bare = byteAt(src, start) != '='; a.Bare {
		return a, end, end > at
	}
	start++
	start += span(src[start:], util.IsSpace)
	switch quote := byteAt(src, start); quote {
	case '{':
		end, ok = skipBraces(src, start)
		a.Value = string(src[start:end])
		if literal, isLiteral := Literal(strings.TrimSuffix(a.Value[1:], "}")); isLiteral {
			a.Value = literal
		}
	case '"', '\'':
		var value []byte
		value, _, ok = bytes.Cut(src[start+1:], []byte{quote})
		if end = min(len(src), start+len(value)+len(`""`)); ok {
			a.Value = html.UnescapeString(string(value))
		}
	default:
		end = start + span(src[start:], func(c byte) bool { return c > ' ' && c != '>' && c != '<' })
		a.Value, ok = string(src[start:end]), end > start
	}
	return a, end, ok
}

func scanExpression(src []byte, at int) (Tag, bool) {
	end, ok := skipBraces(src, at)
	tag := Tag{Kind: dialect.Expression, Empty: true, Start: at, End: end}
	if ok {
		tag.Body = strings.TrimSpace(string(src[at+1 : end-1]))
	}
	return tag, ok
}

// skipBraces returns the offset after the brace that closes the one at src[at].
func skipBraces(src []byte, at int) (end int, ok bool) {
	depth := 0
	for i := at; i < len(src); i = skipToken(src, i) {
		switch src[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return i + 1, true
			}
		}
	}
	return len(src), false
}

// skipToken returns the offset after the JavaScript string or comment at src[at], else at+1.
func skipToken(src []byte, at int) int {
	switch c := src[at]; {
	case c == '/' && byteAt(src, at+1) == '*':
		comment, _, _ := bytes.Cut(src[at+len("/*"):], []byte("*/"))
		return min(len(src), at+len(comment)+len("/**/"))
	case c == '`', (c == '"' || c == '\'') && !util.IsAlphaNumeric(byteAt(src, at-1)):
		i := at + 1
		for ; i < len(src) && src[i] != c && (src[i] != '\n' || c == '`'); i++ {
			if src[i] == '\\' {
				i++
			}
		}
		return min(len(src), i+1)
	}
	return at + 1
}

// Literal returns the value of an expression that is one string or number.
func Literal(expression string) (string, bool) {
	src := bytes.TrimSpace([]byte(expression))
	if len(src) > 0 && span(src, func(c byte) bool { return util.IsNumeric(c) || c == '.' }) == len(src) {
		return string(src), true
	}
	isQuoted := len(src) >= len(`""`) && strings.IndexByte("\"'`", src[0]) >= 0 && src[len(src)-1] == src[0]
	if !isQuoted || skipToken(src, 0) != len(src) {
		return "", false
	}
	var value []byte
	for i := 1; i < len(src)-1; i++ {
		c := src[i]
		if c == '\\' {
			i++
			if c = src[i]; c == 'n' {
				c = '\n'
			}
		}
		value = append(value, c)
	}
	return string(value), true
}

// FirstString returns the first string in an expression such as require('./a.png').default.
func FirstString(expression string) string {
	start := strings.IndexAny(expression, "\"'`")
	if start < 0 {
		return ""
	}
	value, _ := Literal(expression[start : start+skipToken([]byte(expression[start:]), 0)])
	return value
}
