package font

import "unsafe"

// GlyphID is a glyph's index in its face.
type GlyphID uint16

// Em is a distance in multiples of the font size.
type Em float32

// Glyph is one glyph of a Word. Y grows upwards, as in the font.
type Glyph struct {
	ID      GlyphID
	Cluster uint16 // where its characters start in Word.Text; the glyphs of one cluster share it
	Advance Em     // kerning included
	DX, DY  Em     // moves the glyph but not the pen
}

// Word is a short piece of shaped text in one face and one direction. It never changes, and
// equal words are mostly one pointer, so later stages can cache their work by it.
type Word struct {
	Face   *Face
	Text   string  // what a reader copies; empty for a glyph that is only a part of a symbol
	Glyphs []Glyph // from left to right; never empty
	Width  Em
	RTL    bool
	// Missing says that no font has Text, which is one cluster. The glyph is a box.
	Missing bool
	Flaw    *Flaw // nil if it is set as was asked
}

// IsSpace reports whether the word is one interword space, which justification may widen.
func (w *Word) IsSpace() bool { return w.Text == " " || w.Text == "\u00a0" }

// Slot spreads words over a table of 1<<bits entries, by their addresses. It differs from run to
// run, so it is only for caches.
func (w *Word) Slot(bits uint) uint64 {
	const scatter = 0x9E3779B97F4A7C15 // Fibonacci hashing
	return uint64(uintptr(unsafe.Pointer(w))) * scatter >> (64 - bits)
}
