package parse

import (
	"bytes"
	"encoding/hex"
	"strconv"
)

// maxNesting bounds arrays and dictionaries within each other. Real files stay under ten.
const maxNesting = 64

// scanner reads objects from bytes.
type scanner struct {
	data []byte
	pos  int
}

func isSpace(c byte) bool {
	return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == 0
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isRegular(c byte) bool {
	switch c {
	case '(', ')', '<', '>', '[', ']', '{', '}', '/', '%':
		return false
	}
	return !isSpace(c)
}

// more skips white space and comments, and reports whether anything follows.
func (s *scanner) more() bool {
	for comment := false; s.pos < len(s.data); s.pos++ {
		c := s.data[s.pos]
		comment = c == '%' || comment && c != '\n' && c != '\r'
		if !comment && !isSpace(c) {
			return true
		}
	}
	return false
}

func (s *scanner) skip(prefix string) bool {
	found := s.more() && bytes.HasPrefix(s.data[s.pos:], []byte(prefix))
	if found {
		s.pos += len(prefix)
	}
	return found
}

func (s *scanner) word() []byte {
	start := s.pos
	for s.pos < len(s.data) && isRegular(s.data[s.pos]) {
		s.pos++
	}
	return s.data[start:s.pos]
}

// integer reads one that is not negative, or else leaves the position alone.
func (s *scanner) integer() (int, bool) {
	if !s.more() || !isDigit(s.data[s.pos]) {
		return 0, false
	}
	start := s.pos
	n, err := strconv.ParseInt(string(s.word()), 10, 32)
	if err != nil {
		s.pos = start
	}
	return int(n), err == nil
}

// object reads the next object. Unless at the end, it always makes progress.
func (s *scanner) object(depth int) Object {
	if !s.more() {
		return nil
	}
	switch c := s.data[s.pos]; {
	case depth > maxNesting:
		s.pos = len(s.data)
		return nil
	case s.skip("/"):
		return s.name()
	case s.skip("("):
		return s.literal()
	case s.skip("<<"):
		return s.dict(depth+1, ">>")
	case s.skip("<"):
		text, _, _ := bytes.Cut(s.data[s.pos:], []byte(">"))
		s.pos = min(s.pos+len(text)+1, len(s.data))
		return String(fromHex(text))
	case s.skip("["):
		array := Array{}
		for s.more() && !s.skip("]") {
			array = append(array, s.value(depth+1))
		}
		return array
	case !isRegular(c):
		s.pos++
		return Keyword([]byte{c})
	}
	word := s.word()
	if c := word[0]; isDigit(c) || c == '-' || c == '+' || c == '.' {
		n, err := strconv.ParseFloat(string(word), 64)
		if err != nil || bytes.ContainsAny(word, "iIxX") {
			n = 0
		}
		return Number(n)
	}
	switch string(word) {
	case "null":
		return nil
	case "true", "false":
		return Bool(word[0] == 't')
	}
	return Keyword(word)
}

// value reads an object or a reference.
func (s *scanner) value(depth int) Object {
	start := s.pos
	if number, ok := s.integer(); ok {
		if _, ok := s.integer(); ok && s.more() && string(s.word()) == "R" {
			return Ref(number)
		}
	}
	s.pos = start
	return s.object(depth)
}

func (s *scanner) dict(depth int, end string) Dict {
	dict := Dict{}
	for s.more() && !s.skip(end) {
		if key, ok := s.object(depth).(Name); ok {
			if s.skip(end) {
				break
			}
			dict[key] = s.value(depth)
		}
	}
	return dict
}

func (s *scanner) name() Name {
	word := s.word()
	var out []byte
	for i := 0; i < len(word); i++ {
		c := word[i]
		if c == '#' && i+2 < len(word) {
			if b, err := hex.DecodeString(string(word[i+1 : i+3])); err == nil {
				c, i = b[0], i+2
			}
		}
		out = append(out, c)
	}
	return Name(out)
}

func (s *scanner) literal() String {
	var out []byte
	for open := 1; s.pos < len(s.data); {
		c := s.data[s.pos]
		s.pos++
		switch c {
		case '(':
			open++
		case ')':
			if open--; open == 0 {
				return String(out)
			}
		case '\r':
			s.skipByte('\n')
			c = '\n'
		case '\\':
			out = s.appendEscape(out)
			continue
		}
		out = append(out, c)
	}
	return String(out)
}

func (s *scanner) skipByte(c byte) {
	if s.pos < len(s.data) && s.data[s.pos] == c {
		s.pos++
	}
}

func (s *scanner) appendEscape(out []byte) []byte {
	if s.pos == len(s.data) {
		return out
	}
	c := s.data[s.pos]
	s.pos++
	switch i := bytes.IndexByte([]byte("nrtbf"), c); {
	case i >= 0:
		c = "\n\r\t\b\f"[i]
	case c == '\r':
		s.skipByte('\n')
		return out
	case c == '\n':
		return out
	case '0' <= c && c <= '7':
		c -= '0'
		for end := min(s.pos+2, len(s.data)); s.pos < end && s.data[s.pos]&^7 == '0'; s.pos++ {
			c = c<<3 | s.data[s.pos]&7
		}
	}
	return append(out, c)
}

func fromHex(text []byte) []byte {
	digits := bytes.Join(bytes.Fields(text), nil)
	if len(digits)%2 == 1 {
		digits = append(digits, '0')
	}
	out, _ := hex.AppendDecode(nil, digits) // up to the first wrong digit
	return out
}
