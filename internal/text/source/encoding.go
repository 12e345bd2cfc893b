package source

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const (
	bom        = "\uFEFF"
	saveAsUTF8 = "save the file as UTF-8"
)

// toUTF8 finds the encoding of raw. The result is valid UTF-8 with no byte order mark.
func toUTF8(raw []byte) ([]byte, *guess) {
	var doubt *guess
	if width, order := wideEncoding(raw); width > 0 {
		raw, doubt = decodeWide(raw, width, order)
	}
	marked := false
	for bytes.HasPrefix(raw, []byte(bom)) {
		raw, marked = raw[len(bom):], true
	}
	// DOS ended a text file with Ctrl-Z.
	raw = bytes.TrimSuffix(raw, []byte{0x1a})
	if utf8.Valid(raw) {
		return raw, doubt
	}
	return decodeLegacy(raw, marked)
}

// wideEncoding recognises UTF-16 and UTF-32, and returns the bytes per unit, or 0.
func wideEncoding(raw []byte) (width int, order binary.ByteOrder) {
	switch head := string(raw[:min(len(raw), 4)]); {
	case head == "\xff\xfe\x00\x00":
		return 4, binary.LittleEndian
	case head == "\x00\x00\xfe\xff":
		return 4, binary.BigEndian
	case len(head) < 2:
		return 0, nil
	case head[:2] == "\xff\xfe":
		return 2, binary.LittleEndian
	case head[:2] == "\xfe\xff":
		return 2, binary.BigEndian
	}
	// With no mark, UTF-16 shows in the zero that pads each ASCII character, always on the same
	// side. Markdown in any script has line ends and punctuation enough.
	const sampleSize, leastShare, lopsided = 4 << 10, 20, 4
	sample := raw[:min(len(raw), sampleSize)]
	if len(raw)%2 != 0 || bytes.IndexByte(sample, 0) < 0 {
		return 0, nil
	}
	var little, big int
	for i := 0; i < len(sample); i += 2 {
		switch a, b := sample[i], sample[i+1]; {
		case a == 0 && b == 0:
			return 0, nil
		case b == 0 && a < utf8.RuneSelf:
			little++
		case a == 0 && b < utf8.RuneSelf:
			big++
		}
	}
	// UTF-8 with a stray NUL must not pass, so what could be that needs a far larger share. Greek,
	// Cyrillic and the like in UTF-16 are valid UTF-8 too, but full of control characters.
	share := leastShare
	if utf8.Valid(raw) && !slices.ContainsFunc(sample, isControl) {
		share = 2
	}
	switch {
	case min(little, big)*lopsided > max(little, big), max(little, big)*share < len(sample)/2:
		return 0, nil
	case little > big:
		return 2, binary.LittleEndian
	}
	return 2, binary.BigEndian
}

func decodeWide(raw []byte, width int, order binary.ByteOrder) ([]byte, *guess) {
	out := make([]byte, 0, len(raw)/width)
	damaged := len(raw)%width != 0
	for ; len(raw) >= width; raw = raw[width:] {
		r := rune(order.Uint16(raw))
		if width == 4 {
			r = rune(order.Uint32(raw))
		} else if utf16.IsSurrogate(r) && len(raw) >= 4 {
			if pair := utf16.DecodeRune(r, rune(order.Uint16(raw[2:]))); pair != utf8.RuneError {
				r, raw = pair, raw[2:]
			}
		}
		damaged = damaged || !utf8.ValidRune(r)
		out = utf8.AppendRune(out, r)
	}
	if len(raw) > 0 {
		out = append(out, replacement...)
	}
	if !damaged {
		return out, nil
	}
	return out, &guess{replacement, fmt.Sprintf("the file is damaged UTF-%d; what cannot be read is shown as %s", 8*width, replacement), saveAsUTF8}
}

// decodeLegacy reads text that is not valid UTF-8 as Windows-1252. If it is mostly UTF-8, as when
// one line was pasted in from elsewhere, only the stray bytes are read so.
func decodeLegacy(raw []byte, marked bool) ([]byte, *guess) {
	valid, stray := 0, 0
	for rest := raw; len(rest) > 0; {
		r, n := utf8.DecodeRune(rest)
		if n > 1 {
			valid++
		} else if r == utf8.RuneError {
			stray++
		}
		rest = rest[n:]
	}
	mixed := marked || valid >= stray
	out := make([]byte, 0, len(raw)+2*stray)
	var doubt *guess
	for len(raw) > 0 {
		r, n := utf8.DecodeRune(raw)
		if raw[0] >= utf8.RuneSelf && (n == 1 || !mixed) {
			r, n = charmap.Windows1252.DecodeByte(raw[0]), 1
			if doubt == nil {
				format := "the file is not UTF-8, so it was read as Windows-1252, in which byte 0x%02X is %q"
				if mixed {
					format = "the file has bytes that are not UTF-8; they were read as Windows-1252, in which 0x%02X is %q"
				}
				doubt = &guess{string(r), fmt.Sprintf(format, raw[0], string(r)), saveAsUTF8}
			}
		}
		out, raw = utf8.AppendRune(out, r), raw[n:]
	}
	return out, doubt
}
