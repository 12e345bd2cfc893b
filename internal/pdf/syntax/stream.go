package syntax

import (
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/mdtype/mdtype/internal/pdf/deflate"
)

// minCompressed is the size below which the filter's name costs more than it saves.
const minCompressed = 128

type compressor struct {
	deflate.Compressor
	out []byte
}

var compressors = sync.Pool{New: func() any { return new(compressor) }}

// Stream returns the body of a stream object, given the entries of its dictionary but Length.
func Stream(entries string, parts ...[]byte) string {
	size := 0
	for _, part := range parts {
		size += len(part)
	}
	length := strconv.Itoa(size)
	var s strings.Builder
	s.Grow(len(entries) + size + len(length) + len("<</Length >>stream\n\nendstream\n"))
	s.WriteString("<<")
	s.WriteString(entries)
	s.WriteString("/Length ")
	s.WriteString(length)
	s.WriteString(">>stream\n")
	for _, part := range parts {
		s.Write(part)
	}
	s.WriteString("\nendstream\n")
	return s.String()
}

// Compressed is Stream for data that is worth deflating.
func Compressed(entries string, data []byte) string {
	if len(data) < minCompressed {
		return Stream(entries, data)
	}
	return Deflated(entries, deflate.Part{Data: data})
}

// Deflated is Stream with the data deflated, however little there is.
func Deflated(entries string, parts ...deflate.Part) string {
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.out = c.Append(c.out[:0], parts...)
	return Stream(entries+"/Filter/FlateDecode", c.out)
}

// IsPrivateUse reports whether r means nothing without its font.
func IsPrivateUse(r rune) bool { return r >= 0xE000 && unicode.Is(unicode.Co, r) }

// WithoutPrivateUse replaces the characters that PDF/UA-2 bars from text that people read.
func WithoutPrivateUse(s string) string {
	return strings.Map(func(r rune) rune {
		if IsPrivateUse(r) {
			return unicode.ReplacementChar
		}
		return r
	}, s)
}
