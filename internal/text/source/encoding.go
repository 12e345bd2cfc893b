package source

import (
	"bytes"
	"cmp"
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

// toUTF8 finds the encoding of raw. It asks which one the user has named only if raw may not be UTF-8.
// The result is valid UTF-8 with no byte order mark.
func toUTF8(raw []byte, named func() Encoding) ([]byte, *guess) {
	valid := utf8.Valid(raw)
	if valid && bytes.IndexByte(raw, 0) < 0 && !bytes.Contains(raw, []byte("\x1b$")) {
		return trim(raw), nil
	}
	declared := named()
	var doubt *guess
	width, order := wideEncoding(raw, declared)
	switch {
	case width > 0:
		raw, doubt = decodeWide(raw, width, order)
	case isISO2022(raw):
		raw = iso2022JP.decode(raw)
	case !valid:
		return decodeLegacy(trim(raw), bytes.HasPrefix(raw, []byte(bom)), declared)
	}
	return trim(raw), doubt
}

// isISO2022 knows the Japanese of e-mail, which has seven bits and switches to kanji with an escape.
func isISO2022(raw []byte) bool {
	hasKanji := bytes.Contains(raw, []byte("\x1b$B")) || bytes.Contains(raw, []byte("\x1b$@"))
	return hasKanji && !slices.ContainsFunc(raw, func(b byte) bool { return b >= utf8.RuneSelf })
}

// trim drops byte order marks, and the Ctrl-Z with which DOS ended a text file.
func trim(raw []byte) []byte {
	for bytes.HasPrefix(raw, []byte(bom)) {
		raw = raw[len(bom):]
	}
	return bytes.TrimSuffix(raw, []byte{0x1a})
}

// wideEncoding recognises UTF-16 and UTF-32, and returns the bytes per unit, or 0.
func wideEncoding(raw []byte, declared Encoding) (width int, order binary.ByteOrder) {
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
	// The letters come first, since the most frequent ideograph has a zero on the other side.
	unmarked := cmp.Or(detectWide(raw), paddedEncoding(raw))
	if unmarked == "" && declared.isWide() && !bytes.HasPrefix(raw, []byte(bom)) && Declared(raw) == "" {
		unmarked = declared
	}
	switch unmarked {
	case utf16LE:
		return 2, binary.LittleEndian
	case utf16BE:
		return 2, binary.BigEndian
	}
	return 0, nil
}

// paddedEncoding recognises UTF-16 by the zero that pads each ASCII character, always on the same side.
func paddedEncoding(raw []byte) Encoding {
	const sampleSize, leastShare, lopsided = 4 << 10, 20, 4
	sample := raw[:min(len(raw), sampleSize)]
	if len(raw)%2 != 0 || bytes.IndexByte(sample, 0) < 0 {
		return ""
	}
	var little, big int
	for i := 0; i < len(sample); i += 2 {
		switch a, b := sample[i], sample[i+1]; {
		case a == 0 && b == 0:
			return ""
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
		return ""
	case little > big:
		return utf16LE
	}
	return utf16BE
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
	const text = "the file is damaged UTF-%d; what cannot be read is shown as %s"
	return out, &guess{replacement, fmt.Sprintf(text, 8*width, replacement), saveAsUTF8}
}

// decodeLegacy reads text that is not valid UTF-8: in the encoding that the user has named, else in
// the one that it is surely in, else as Windows-1252.
func decodeLegacy(raw []byte, marked bool, declared Encoding) ([]byte, *guess) {
	// Text in an Asian encoding has sequences that are UTF-8 by chance, but not this many for each that is not.
	const mostlyUTF8 = 8
	valid, stray := countSequences(raw)
	if marked || valid >= mostlyUTF8*stray {
		return decodeWestern(raw, true)
	}
	if declared != "" && declared != utf8Encoding && !declared.isWide() {
		text := declared.decode(raw)
		if !bytes.Contains(text, []byte(replacement)) {
			return text, nil
		}
		doubt := fmt.Sprintf("the file has bytes that are not %v, which are shown as %s", declared, replacement)
		return text, &guess{replacement, doubt, "check the setting encoding, or " + saveAsUTF8}
	}
	likely := detect(raw)
	name := string(likely.encoding)
	if likely.sure {
		text := likely.encoding.decode(raw)
		first, _ := utf8.DecodeRune(bytes.TrimLeftFunc(text, func(r rune) bool { return r < utf8.RuneSelf }))
		doubt := fmt.Sprintf("the file is not UTF-8; it looks like %v, and was read so", likely.encoding)
		return text, &guess{string(first), doubt, "if that is right, set encoding: " + name + ", or " + saveAsUTF8}
	}
	text, doubt := decodeWestern(raw, valid >= stray)
	if name != "" {
		doubt.text += fmt.Sprintf("; it may be %v", likely.encoding)
		doubt.hint = "if it is, set encoding: " + name + ", or " + saveAsUTF8
	}
	return text, doubt
}

// countSequences counts the characters beyond ASCII that are UTF-8, and the bytes that are not.
func countSequences(raw []byte) (valid, stray int) {
	for rest := raw; len(rest) > 0; {
		r, n := utf8.DecodeRune(rest)
		if n > 1 {
			valid++
		} else if r == utf8.RuneError {
			stray++
		}
		rest = rest[n:]
	}
	return valid, stray
}

// decodeWestern reads Windows-1252. If the text is mixed, as when one line was pasted into UTF-8
// from elsewhere, only the stray bytes are read so.
func decodeWestern(raw []byte, mixed bool) ([]byte, *guess) {
	out := make([]byte, 0, len(raw))
	var doubt *guess
	for len(raw) > 0 {
		r, n := utf8.DecodeRune(raw)
		if raw[0] >= utf8.RuneSelf && (n == 1 || !mixed) {
			r, n = charmap.Windows1252.DecodeByte(raw[0]), 1
			if doubt == nil {
				format := "the file is not UTF-8, so it was read as Windows-1252, in which byte 0x%02X is %q"
				hint := saveAsUTF8 + ", or name its encoding in the setting encoding"
				if mixed {
					hint = saveAsUTF8
					format = "the file has bytes that are not UTF-8; they were read as Windows-1252, in which 0x%02X is %q"
				}
				doubt = &guess{string(r), fmt.Sprintf(format, raw[0], string(r)), hint}
			}
		}
		out, raw = utf8.AppendRune(out, r), raw[n:]
	}
	return out, doubt
}
