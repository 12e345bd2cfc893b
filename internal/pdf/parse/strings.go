package parse

import (
	"bytes"
	"encoding/hex"
	"slices"
	"strings"
)

// nameOf undoes the escapes in a name.
func nameOf(word []byte) Name {
	out := make([]byte, 0, len(word))
	for i := 0; i < len(word); i++ {
		c := word[i]
		if c == '#' && i+2 < len(word) {
			if b, err := hex.AppendDecode(nil, word[i+1:i+3]); err == nil {
				c = b[0]
				i += 2
			}
		}
		out = append(out, c)
	}
	return Name(out)
}

// hexString reads a string in angle brackets, whose first has been read.
func (l *lexer) hexString() (Object, error) {
	digits, _, _ := bytes.Cut(l.rest(), []byte(">"))
	l.at = min(l.at+len(digits)+1, len(l.data))
	l.file.Spend(len(digits))
	data, err := fromHex(digits)
	return String(data), err
}

func fromHex(digits []byte) ([]byte, error) {
	digits = slices.DeleteFunc(slices.Clone(digits), isSpace)
	if len(digits)%2 == 1 {
		digits = append(digits, '0')
	}
	return hex.AppendDecode(nil, digits)
}

// literal reads a string in parentheses, whose first has been read.
func (l *lexer) literal() (Object, error) {
	var out []byte
	for open := 1; l.at < len(l.data) && l.file.Spend(1); {
		c := l.data[l.at]
		l.at++
		switch {
		case c == '(':
			open++
		case c == ')':
			if open--; open == 0 {
				return String(out), nil
			}
		case c == '\r' && !l.file.lenient:
			l.skipByte('\n')
			c = '\n'
		case c == '\\':
			out = l.appendEscape(out)
			continue
		}
		out = append(out, c)
	}
	return nil, errSyntax
}

func (l *lexer) appendEscape(out []byte) []byte {
	if l.at == len(l.data) {
		return out
	}
	isOctal := func(c byte) bool { return '0' <= c && c <= '7' }
	c := l.data[l.at]
	l.at++
	switch i := strings.IndexByte("nrtbf", c); {
	case i >= 0:
		c = "\n\r\t\b\f"[i]
	case c == '\r':
		l.skipByte('\n')
		return out
	case c == '\n':
		return out
	case isOctal(c):
		c -= '0'
		for end := min(l.at+2, len(l.data)); l.at < end && isOctal(l.data[l.at]); l.at++ {
			c = c<<3 | (l.data[l.at] - '0')
		}
	}
	return append(out, c)
}
