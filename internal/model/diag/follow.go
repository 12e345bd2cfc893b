package diag

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Range is some bytes of a file.
type Range struct {
	Pos
	Length int
}

// Bytes returns as much of the range as its file has.
func (r Range) Bytes() []byte {
	if r.File == nil {
		return nil
	}
	start := min(max(r.Offset, 0), len(r.File.Text))
	return r.File.Text[start:min(start+r.Length, len(r.File.Text))]
}

// Follow returns where text[at] stands, given that text was decoded from the source at p. Each "\n"
// in it is a line end of the source. Text that the source lacks stays on the line where it starts.
func (p Pos) Follow(text string, at int) Pos {
	if p.File == nil {
		return p
	}
	source := p.File.Text
	p.Offset = min(max(p.Offset, 0), len(source))
	at = min(at, len(text))
	for range strings.Count(text[:at], "\n") {
		p.Offset += bytes.IndexByte(source[p.Offset:], '\n') + 1
	}
	passed := text[strings.LastIndexByte(text[:at], '\n')+1 : at]

	// Decoding changes lengths, but leaves words as they are and in their order.
	const growth, indent = 8, 200
	near := Range{p, growth*len(passed) + indent}.Bytes()
	word := leadingWord(text[at:])
	found := indexAfter(near, word, strings.Count(passed, word))
	if found >= 0 && explains(passed, near[:found]) {
		p.Offset += found
		return p
	}
	line, _, _ := bytes.Cut(near, []byte("\n"))
	p.Offset += min(len(passed), len(line))
	return p
}

// leadingWord returns a few letters or digits from the start of text, or else its first character.
func leadingWord(text string) string {
	const enough = 24 // bytes
	for i, r := range text {
		if i >= enough || !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			_, first := utf8.DecodeRuneInString(text)
			return text[:max(i, first)]
		}
	}
	return text
}

// indexAfter returns where word stands once it has been passed some times, or -1.
func indexAfter(text []byte, word string, times int) int {
	if word == "" {
		return -1
	}
	for from := 0; ; times-- {
		i := bytes.Index(text[from:], []byte(word))
		if i < 0 {
			return -1
		}
		if times == 0 {
			return from + i
		}
		from += i + len(word)
	}
}

// explains reports whether text, which has no line end, may be what source was decoded to. HTML and
// inline code turn a line end into a space, but a word that is far off is only a namesake.
func explains(text string, source []byte) bool {
	lineEnds := bytes.Count(source, []byte("\n"))
	if lineEnds == 0 {
		return true
	}
	ink := len(bytes.Join(bytes.Fields(source), nil))
	return lineEnds <= strings.Count(text, " ") && ink <= 2*len(text)
}
