package syntax

import (
	"bytes"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/klauspost/compress/zlib"
)

// compressionLevel is where more effort stops paying on streams of a few kilobytes.
const compressionLevel = 6

// minCompressed is the size below which the filter's name costs more than it saves.
const minCompressed = 128

type compressor struct {
	out bytes.Buffer
	zip *zlib.Writer
}

var compressors = sync.Pool{New: func() any {
	zip, _ := zlib.NewWriterLevel(nil, compressionLevel) // fails only for a wrong level
	return &compressor{zip: zip}
}}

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
	return Deflated(entries, data)
}

// Deflated is Stream with the data deflated, however little there is. Each part gets its own
// Huffman codes, which pays if the parts are of different kinds.
func Deflated(entries string, parts ...[]byte) string {
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.out.Reset()
	c.zip.Reset(&c.out)
	for i, part := range parts {
		if i > 0 {
			_ = c.zip.Flush()
		}
		_, _ = c.zip.Write(part) // a bytes.Buffer cannot fail
	}
	_ = c.zip.Close()
	return Stream(entries+"/Filter/FlateDecode", c.out.Bytes())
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
