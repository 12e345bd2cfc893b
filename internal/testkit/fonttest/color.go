package fonttest

import "slices"

// The entries of Palette, and the one that stands for the colour of the text.
const (
	Red       = 0
	Blue      = 1
	TextColor = 0xFFFF
)

// One is 1 in a font's fractions of 14 bits.
const One = 1 << 14

// Palette returns a CPAL table.
func Palette() []byte { return append(Words(0, 2, 1, 2, 0, 14, 0), 0, 0, 255, 255, 255, 0, 0, 255) }

// Paint is a paint of COLR version 1, followed by all that it points at.
type Paint []byte

// Colors returns the tables that make a paint the picture of the blank glyph.
func Colors(root Paint) map[string][]byte {
	header := slices.Concat(Words(1), make([]byte, 12), Words(0, 34), make([]byte, 16))
	return map[string][]byte{"COLR": slices.Concat(header, Words(0, 1, 2, 0, 10), root), "CPAL": Palette()}
}

// Over returns a paint that starts with the offset of a child or a colour line.
func Over(format byte, child []byte, fields ...int) Paint {
	return slices.Concat([]byte{format, 0}, Words(4+2*len(fields)), Words(fields...), child)
}

// Solid returns a plain colour.
func Solid(entry, alpha int) Paint { return append([]byte{2}, Words(entry, alpha)...) }

// Triangle returns the font's triangle, filled with a paint.
func Triangle(fill Paint) Paint { return Over(10, fill, 1) }

// RedToBlue returns a colour line between two offsets.
func RedToBlue(extend byte, from, to int) []byte {
	return append([]byte{extend}, Words(2, from, Red, One, to, Blue, One)...)
}

// Composite returns two paints combined in a mode.
func Composite(mode byte, source, backdrop Paint) Paint {
	return slices.Concat([]byte{32, 0, 0, 8, mode, 0}, Words(8+len(source)), source, backdrop)
}
