// Package cff writes outlines as a font in the Compact Font Format, with one-byte codes.
package cff

import (
	"encoding/binary"
	"strconv"

	"github.com/mdtype/mdtype/internal/font"
)

// UnitsPerEm is the format's default grid, and that of PDF's glyph widths.
const UnitsPerEm = 1000

// Glyph is a shape and the code that selects it.
type Glyph struct {
	Code    byte
	Width   int
	Outline []font.Segment
}

// Box bounds all glyphs: left, bottom, right and top.
type Box [4]int

// Operators of a font's dictionaries.
const (
	opFontBBox      = 5
	opCharset       = 15
	opEncoding      = 16
	opCharStrings   = 17
	opPrivate       = 18
	opDefaultWidthX = 20
	opNominalWidthX = 21
)

// standardStrings is how many strings the format predefines. A font's own are numbered after them.
const standardStrings = 391

// GlyphName returns the name that Encode gives to the glyph with that code.
func GlyphName(code byte) string { return "g" + strconv.Itoa(int(code)) }

// Encode returns a font of 1 to 255 glyphs.
func Encode(name string, glyphs []Glyph) ([]byte, Box) {
	var box Box
	var names index
	shapes := index{data: make([]byte, 0, 200*len(glyphs))}
	shapes.add([]byte{opEndChar}) // .notdef
	encoding := []byte{0, byte(len(glyphs))}
	for _, g := range glyphs {
		names.add([]byte(GlyphName(g.Code)))
		encoding = append(encoding, g.Code)
		shapes.data = appendCharString(shapes.data, g, &box)
		shapes.end()
	}
	charset := []byte{1, standardStrings >> 8, standardStrings & 0xFF, byte(len(glyphs) - 1)} // one range
	private := append(append(appendOperand(nil, 0), opDefaultWidthX), append(appendOperand(nil, 0), opNominalWidthX)...)
	charStrings := shapes.appendTo(nil)

	// Operands have a fixed size, so the head is as long with the right offsets as with any others.
	head := func(start int) []byte {
		var top []byte
		entry := func(op byte, operands ...int) {
			for _, n := range operands {
				top = appendOperand(top, n)
			}
			top = append(top, op)
		}
		entry(opFontBBox, box[:]...)
		entry(opEncoding, start)
		entry(opCharset, start+len(encoding))
		entry(opCharStrings, start+len(encoding)+len(charset))
		entry(opPrivate, len(private), start+len(encoding)+len(charset)+len(charStrings))
		out := []byte{1, 0, 4, 4} // version 1.0, the sizes of this header and of offsets
		out = indexOf([]byte(name)).appendTo(out)
		out = indexOf(top).appendTo(out)
		out = names.appendTo(out)
		return append(out, 0, 0) // no subroutines
	}
	out := head(len(head(0)))
	for _, part := range [][]byte{encoding, charset, charStrings, private} {
		out = append(out, part...)
	}
	return out, box
}

func appendOperand(dst []byte, n int) []byte {
	const int32Follows = 29
	return binary.BigEndian.AppendUint32(append(dst, int32Follows), uint32(n))
}

// index is the format's array of byte strings.
type index struct {
	data []byte
	ends []int
}

func indexOf(item []byte) *index { return &index{item, []int{len(item)}} }

func (x *index) add(item []byte) {
	x.data = append(x.data, item...)
	x.end()
}

func (x *index) end() { x.ends = append(x.ends, len(x.data)) }

func (x *index) appendTo(dst []byte) []byte {
	size := 1
	for (len(x.data)+1)>>(8*size) != 0 {
		size++
	}
	dst = append(binary.BigEndian.AppendUint16(dst, uint16(len(x.ends))), byte(size))
	for _, end := range append([]int{0}, x.ends...) {
		for i := size - 1; i >= 0; i-- {
			dst = append(dst, byte((end+1)>>(8*i)))
		}
	}
	return append(dst, x.data...)
}
