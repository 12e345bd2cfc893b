package attr

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// longestList bounds the search for a closing brace, which every "{" of a text starts.
const longestList = 4096

// Braces reads the attribute list that opens at src[at], and returns the offset after it. It is
// strict, because braces that hold anything else are text.
func Braces(src []byte, at int) (list List, end int, ok bool) {
	s := scanner{src: src[:min(len(src), at+longestList)], at: at + 1, stops: "{}\""}
	hasColon := s.peek() == ':'
	if hasColon { // kramdown and Python-Markdown
		s.at++
	}
	for {
		s.skip(" \t,")
		if s.peek() == '}' {
			return list, s.at + 1, len(list) > 0
		}
		a, ok := s.attribute()
		if ok && hasColon && len(list) > 0 && a.Bare && isName(a.Name) && !isFlag(a.Name) {
			continue // these braces are surely no text, and the word is for the site's own script
		}
		if !ok || !isName(a.Name) || a.Bare && !isFlag(a.Name) {
			return nil, 0, false
		}
		if a.Bare && a.Name == "-" {
			a = Attr{Name: "class", Value: "unnumbered", Offset: a.Offset}
		}
		list = append(list, a)
	}
}

// Fields reads a fence's or a div's options, where braces and commas only separate. Offsets are
// counted from base.
func Fields(text []byte, base int) List {
	s := scanner{src: text, stops: "{},", lenient: true}
	return s.all(" \t\n{},", base)
}

// Arguments reads a shortcode's arguments, which only spaces separate. Nothing in them is
// shorthand for an ID or a class.
func Arguments(text []byte, base int) List {
	s := scanner{src: text, lenient: true, literal: true}
	return s.all(" \t\n", base)
}

type scanner struct {
	src     []byte
	at      int
	stops   string // what ends an unquoted word, beside white space
	lenient bool
	literal bool
}

func (s *scanner) all(separators string, base int) List {
	var list List
	for s.skip(separators); s.at < len(s.src); s.skip(separators) {
		start := s.at
		if a, ok := s.attribute(); ok {
			a.Offset += base
			list = append(list, a)
		}
		s.at = max(s.at, start+1)
	}
	return list
}

func (s *scanner) peek() byte {
	if s.at < len(s.src) {
		return s.src[s.at]
	}
	return 0
}

func (s *scanner) skip(set string) {
	for s.at < len(s.src) && strings.IndexByte(set, s.src[s.at]) >= 0 {
		s.at++
	}
}

func (s *scanner) attribute() (Attr, bool) {
	a := Attr{Offset: s.at}
	switch c := s.peek(); {
	case (c == '#' || c == '.') && !s.literal:
		a.Name = "id"
		if c == '.' {
			a.Name = "class"
		}
		s.at++
		a.Value = s.word(',')
		return a, a.Value != "" && (s.lenient || a.Value[0] != '.')
	case isQuote(c):
		var ok bool
		a.Value, ok = s.value()
		return a, ok
	}
	a.Name = s.word('=')
	if s.peek() != '=' {
		a.Bare = true
		return a, a.Name != ""
	}
	s.at++
	var ok bool
	a.Value, ok = s.value()
	return a, ok
}

func (s *scanner) word(stop byte) string {
	start := s.at
	for c := s.peek(); c > ' ' && c != stop && strings.IndexByte(s.stops, c) < 0; c = s.peek() {
		s.at++
	}
	return string(s.src[start:s.at])
}

func (s *scanner) value() (string, bool) {
	closer := s.peek()
	switch {
	case isQuote(closer):
	case closer == '[' && s.lenient:
		closer = ']'
	case closer == '{' && s.lenient:
		closer = '}'
	default:
		value := s.word(' ')
		return strings.TrimSuffix(value, ","), value != "" || s.lenient
	}
	s.at++
	start := s.at
	for ; s.at < len(s.src) && s.src[s.at] != closer; s.at++ {
		if s.src[s.at] == '\n' && !s.lenient {
			return "", false
		}
		if s.src[s.at] == '\\' && closer != '`' && s.at+1 < len(s.src) {
			s.at++
		}
	}
	value, closed := s.src[start:s.at], s.at < len(s.src)
	if closed {
		s.at++
	}
	return string(bytes.ReplaceAll(value, []byte{'\\', closer}, []byte{closer})), closed || s.lenient
}

func isQuote(c byte) bool { return c == '"' || c == '\'' || c == '`' }

func isName(name string) bool {
	for i, c := range []byte(name) {
		letter := 'a' <= c|0x20 && c|0x20 <= 'z' || c >= utf8.RuneSelf
		if !letter && c != '-' && c != '_' && (i == 0 || c < '0' || c > ':') {
			return false
		}
	}
	return name != ""
}

// isFlag lists the names that count as attributes with no value. "{name}" is otherwise text.
func isFlag(name string) bool {
	switch name {
	case "-", "nosep", "midsep", "resume", "reversed", "float", "decorative", "download", "data-preview":
		return true
	}
	return false
}
