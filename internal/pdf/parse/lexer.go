package parse

import (
	"bytes"
	"errors"
	"math"
	"strconv"
)

const (
	// maxNesting bounds arrays and dictionaries within each other. Real files stay under ten.
	maxNesting = 64
	maxNumber  = 1 << 40
)

var errSyntax = errors.New("bad syntax")

// lexer reads objects from bytes, and charges its file for them.
type lexer struct {
	file *File
	data []byte
	at   int
}

func (f *File) lexer(data []byte, at int) *lexer {
	return &lexer{f, data, min(max(at, 0), len(data))}
}

func isSpace(c byte) bool {
	return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == 0
}

func isRegular(c byte) bool {
	switch c {
	case '(', ')', '<', '>', '[', ']', '{', '}', '/', '%':
		return false
	}
	return !isSpace(c)
}

func (l *lexer) rest() []byte { return l.data[l.at:] }

// more skips white space and comments, and reports whether anything follows.
func (l *lexer) more() bool {
	start := l.at
	for comment := false; l.at < len(l.data); l.at++ {
		c := l.data[l.at]
		comment = c == '%' || comment && c != '\n' && c != '\r'
		if !comment && !isSpace(c) {
			break
		}
	}
	l.file.Spend(l.at - start)
	return l.at < len(l.data)
}

// accept skips a token if it comes next.
func (l *lexer) accept(token string) bool {
	found := l.more() && bytes.HasPrefix(l.rest(), []byte(token))
	if found {
		l.at += len(token)
	}
	return found
}

func (l *lexer) skipByte(c byte) {
	if l.at < len(l.data) && l.data[l.at] == c {
		l.at++
	}
}

// word reads up to the next delimiter, but at least one byte unless at the end.
func (l *lexer) word() []byte {
	start := l.at
	for l.at < len(l.data) && (l.at == start || isRegular(l.data[l.at])) {
		l.at++
	}
	l.file.Spend(l.at - start)
	return l.data[start:l.at]
}

// integer reads a count or an offset.
func (l *lexer) integer() (int, bool) {
	l.more()
	n, err := strconv.ParseInt(string(l.word()), 10, 64)
	return int(n), err == nil && n >= 0 && n < maxNumber
}

// object reads the next object or keyword. With depth 0 it makes progress, unless it is at the end
// or the budget is spent.
func (l *lexer) object(depth int) (Object, error) {
	switch {
	case !l.file.Spend(1):
		return nil, ErrTooLarge
	case !l.more() || depth > maxNesting:
		return nil, errSyntax
	case l.accept("<<"):
		return l.dict(depth + 1)
	case l.accept("<"):
		return l.hexString()
	case l.accept("("):
		return l.literal()
	case l.accept("["):
		return l.array(depth + 1)
	}
	word := l.word()
	switch c := word[0]; {
	case c == '/':
		return nameOf(word[1:]), nil
	case '0' <= c && c <= '9', c == '+', c == '-', c == '.':
		if n, err := strconv.ParseFloat(string(word), 64); err == nil && math.Abs(n) < maxNumber {
			return Number(n), nil
		}
		return Number(0), nil // as viewers read it
	}
	switch string(word) {
	case "null":
		return nil, nil
	case "true", "false":
		return Bool(word[0] == 't'), nil
	}
	return Keyword(word), nil
}

// member reads a value that may be a reference.
func (l *lexer) member(depth int) (Object, error) {
	l.file.Spend(objectCost)
	o, err := l.object(depth)
	switch o := o.(type) {
	case Keyword:
		return nil, errSyntax
	case Number:
		ahead := *l
		if _, ok := ahead.integer(); ok && ahead.accept("R") {
			*l = ahead
			return Ref(o), nil
		}
	}
	return o, err
}

func (l *lexer) array(depth int) (Object, error) {
	array := Array{}
	for !l.accept("]") {
		item, err := l.member(depth)
		if err != nil {
			return nil, err
		}
		array = append(array, item)
	}
	return array, nil
}

func (l *lexer) dict(depth int) (Object, error) {
	dict := Dict{}
	for !l.accept(">>") {
		o, err := l.object(depth)
		if err != nil {
			return nil, err
		}
		key, ok := o.(Name)
		if !ok {
			return nil, errSyntax
		}
		if dict[key], err = l.member(depth); err != nil {
			return nil, err
		}
	}
	return dict, nil
}
