package pdfpage

import (
	"bytes"
	"encoding/hex"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
)

const (
	maxNesting = 64
	maxNumber  = 1 << 40
)

var errSyntax = errors.New("bad syntax")

type kind uint8

const (
	null kind = iota
	keyword
	number
	name
	text
	array
	dictionary
	stream
	reference
)

// object is any PDF value. The zero value is null.
type object struct {
	kind    kind
	number  float64 // also a reference's target
	word    string  // a keyword, or a name with its slash
	data    []byte  // of a string, or of a stream before decoding
	items   []object
	entries []entry
}

type entry struct {
	key   string
	value object
}

func nameOf(word string) object     { return object{kind: name, word: word} }
func numberOf(v float64) object     { return object{kind: number, number: v} }
func arrayOf(item ...object) object { return object{kind: array, items: item} }

func numbersOf(values ...float64) object {
	list := arrayOf()
	for _, v := range values {
		list.items = append(list.items, numberOf(v))
	}
	return list
}

func (o object) get(key string) object {
	for _, e := range o.entries {
		if e.key == key {
			return e.value
		}
	}
	return object{}
}

// with returns a copy in which key has a value. A null value removes it.
func (o object) with(key string, value object) object {
	o.entries = slices.DeleteFunc(slices.Clone(o.entries), func(e entry) bool { return e.key == key })
	if value.kind != null {
		o.entries = append(o.entries, entry{key, value})
	}
	return o
}

func (o object) int() int { return int(o.number) }

// list returns the items of an array, or else the one value that stands in its place.
func (o object) list() []object {
	if o.kind == array || o.kind == null {
		return o.items
	}
	return []object{o}
}

// lexer reads objects. Its budget, which is shared by all of a file's lexers, counts the bytes read.
type lexer struct {
	data   []byte
	at     int
	budget *budget
}

const (
	spaces     = " \t\r\n\f\x00"
	delimiters = spaces + "()<>[]{}/%"
)

func (l *lexer) rest() []byte { return l.data[l.at:] }

func (l *lexer) skipSpace() {
	start := l.at
	for comment := false; l.at < len(l.data); l.at++ {
		c := l.data[l.at]
		comment = c == '%' || comment && c != '\n' && c != '\r'
		if !comment && strings.IndexByte(spaces, c) < 0 {
			break
		}
	}
	l.budget.spend(l.at - start)
}

// accept skips a token if it comes next.
func (l *lexer) accept(token string) bool {
	l.skipSpace()
	found := bytes.HasPrefix(l.rest(), []byte(token))
	if found {
		l.at += len(token)
	}
	return found
}

// word reads up to the next delimiter, but at least one byte.
func (l *lexer) word() string {
	start := l.at
	for l.at < len(l.data) && (l.at == start || strings.IndexByte(delimiters, l.data[l.at]) < 0) {
		l.at++
	}
	l.budget.spend(l.at - start)
	return string(l.data[start:l.at])
}

// integer reads a count or an offset.
func (l *lexer) integer() (int, bool) {
	l.skipSpace()
	n, err := strconv.Atoi(l.word())
	return n, err == nil && n >= 0 && n < maxNumber
}

func (l *lexer) object(depth int) (object, error) {
	l.skipSpace()
	switch {
	case !l.budget.spend(1):
		return object{}, errTooLarge
	case l.at == len(l.data) || depth > maxNesting:
		return object{}, errSyntax
	case l.accept("<<"):
		return l.dictionary(depth)
	case l.accept("<"):
		digits, _, _ := bytes.Cut(l.rest(), []byte(">"))
		l.at = min(l.at+len(digits)+1, len(l.data))
		l.budget.spend(len(digits))
		data, err := decodeHex(digits)
		return object{kind: text, data: data}, err
	case l.accept("("):
		return l.literal()
	case l.accept("["):
		list := arrayOf()
		for !l.accept("]") {
			item, err := l.member(depth + 1)
			if err != nil {
				return object{}, err
			}
			list.items = append(list.items, item)
		}
		return list, nil
	}
	word := l.word()
	if word[0] == '/' {
		return nameOf(word), nil
	}
	if strings.IndexByte("+-.0123456789", word[0]) >= 0 {
		if v, err := strconv.ParseFloat(word, 64); err == nil && math.Abs(v) < maxNumber {
			return numberOf(v), nil
		}
		return numberOf(0), nil // as viewers read it
	}
	if word == "null" {
		return object{}, nil
	}
	return object{kind: keyword, word: word}, nil
}

// member reads a value that may be a reference.
func (l *lexer) member(depth int) (object, error) {
	l.budget.spend(objectCost)
	o, err := l.object(depth)
	if o.kind == keyword && o.word != "true" && o.word != "false" {
		return o, errSyntax
	}
	if o.kind == number {
		ahead := *l
		if _, ok := ahead.integer(); ok && ahead.accept("R") {
			*l, o.kind = ahead, reference
		}
	}
	return o, err
}

func (l *lexer) dictionary(depth int) (object, error) {
	d := object{kind: dictionary}
	for !l.accept(">>") {
		key, err := l.object(depth + 1)
		if err != nil {
			return d, err
		}
		if key.kind != name {
			return d, errSyntax
		}
		value, err := l.member(depth + 1)
		if err != nil {
			return d, err
		}
		d.entries = append(d.entries, entry{key.word, value})
	}
	return d, nil
}

// literal reads a string in parentheses, whose first has been read.
func (l *lexer) literal() (object, error) {
	s := object{kind: text}
	for depth := 1; l.at < len(l.data) && l.budget.spend(1); {
		c := l.data[l.at]
		l.at++
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return s, nil
			}
		case '\\':
			s.data = l.escape(s.data)
			continue
		}
		s.data = append(s.data, c)
	}
	return s, errSyntax
}

func (l *lexer) escape(out []byte) []byte {
	rest := l.rest()
	var code byte
	digits := 0
	for ; digits < min(3, len(rest)) && rest[digits] >= '0' && rest[digits] <= '7'; digits++ {
		code = code<<3 | (rest[digits] - '0')
	}
	switch {
	case digits > 0:
		l.at += digits
		return append(out, code)
	case len(rest) == 0:
		return out
	case bytes.HasPrefix(rest, []byte("\r\n")):
		l.at += 2
		return out
	}
	l.at++
	if i := strings.IndexByte("nrtbf", rest[0]); i >= 0 {
		return append(out, "\n\r\t\b\f"[i])
	}
	if rest[0] == '\n' || rest[0] == '\r' {
		return out
	}
	return append(out, rest[0])
}

func decodeHex(digits []byte) ([]byte, error) {
	digits = slices.DeleteFunc(slices.Clone(digits), func(c byte) bool { return strings.IndexByte(spaces, c) >= 0 })
	if len(digits)%2 == 1 {
		digits = append(digits, '0')
	}
	return hex.AppendDecode(nil, digits)
}
