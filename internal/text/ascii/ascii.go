// Package ascii skips plain ASCII quickly, for the searches that all of a book's text passes through.
package ascii

import "unicode/utf8"

// Prefix returns how many bytes at the start of text are ASCII.
func Prefix[T string | []byte](text T) int {
	const highBits = 0x8080808080808080
	n := 0
	for ; n+8 <= len(text); n += 8 {
		s := text[n : n+8]
		word := uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
			uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
		if word&highBits != 0 {
			break
		}
	}
	for n < len(text) && text[n] < utf8.RuneSelf {
		n++
	}
	return n
}

// IndexBeyond returns the offset of the first character that is not ASCII and matches, or -1.
func IndexBeyond[T string | []byte](text T, matches func(rune) bool) int {
	for at := Prefix(text); at < len(text); at += Prefix(text[at:]) {
		r, size := utf8.DecodeRuneInString(string(text[at:min(at+utf8.UTFMax, len(text))]))
		if matches(r) {
			return at
		}
		at += size
	}
	return -1
}
