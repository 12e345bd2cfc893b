// Package mathtable reads a font's OpenType MATH table. It reads in place and on demand, and takes
// whatever lies outside the table for zero, so a damaged font gives poor shapes but no fault.
package mathtable

import (
	"encoding/binary"
	"errors"
	"sort"

	"github.com/mdtype/mdtype/internal/font"
)

// Table is a MATH table. It is safe for concurrent use.
type Table struct {
	constants, glyphInfo, variants block
	unitsPerEm                     font.Em
}

// block is a subtable: the bytes from its start to the end of the table.
type block []byte

func (b block) uint(at int) int {
	if at+2 > len(b) {
		return 0
	}
	return int(binary.BigEndian.Uint16(b[at:]))
}

func (b block) int(at int) int { return int(int16(b.uint(at))) }

// follow returns the subtable whose offset is stored at a position, or nil.
func (b block) follow(at int) block {
	if offset := b.uint(at); offset > 0 && offset < len(b) {
		return b[offset:]
	}
	return nil
}

// find returns a glyph's index in a coverage table, if it has one below count.
func (b block) find(g font.GlyphID, count int) (int, bool) {
	const listFormat, rangeFormat, rangeSize = 1, 2, 6
	id, n := int(g), b.uint(2)
	switch b.uint(0) {
	case listFormat:
		i, found := sort.Find(n, func(i int) int { return id - b.uint(4+2*i) })
		return i, found && i < count
	case rangeFormat:
		i := sort.Search(n, func(i int) bool { return b.uint(4+rangeSize*i+2) >= id })
		first, index := b.uint(4+rangeSize*i), b.uint(4+rangeSize*i+4)
		return index + id - first, i < n && first <= id && index+id-first < count
	}
	return 0, false
}

// valueSize is the size of a MathValueRecord: a number and the offset of a device table.
const valueSize = 4

// Parse checks the header of a table.
func Parse(data []byte, unitsPerEm int) (*Table, error) {
	if len(data) == 0 {
		return nil, errors.New("the font has no MATH table")
	}
	b := block(data)
	t := &Table{b.follow(4), b.follow(6), b.follow(8), font.Em(unitsPerEm)}
	if b.uint(0) != 1 || len(t.constants) < degreeRaiseAt+2 || unitsPerEm <= 0 {
		return nil, errors.New("the font's MATH table is damaged")
	}
	return t, nil
}

func (t *Table) em(units int) font.Em { return font.Em(units) / t.unitsPerEm }

// glyphValue looks a glyph up in a subtable of a coverage and one value for each glyph.
func (t *Table) glyphValue(b block, g font.GlyphID) (font.Em, bool) {
	i, ok := b.follow(0).find(g, b.uint(2))
	if !ok {
		return 0, false
	}
	return t.em(b.int(4 + valueSize*i)), true
}

// Italic returns a glyph's italics correction.
func (t *Table) Italic(g font.GlyphID) font.Em {
	v, _ := t.glyphValue(t.glyphInfo.follow(0), g)
	return v
}

// TopAccent returns where across a glyph an accent attaches, if the font says.
func (t *Table) TopAccent(g font.GlyphID) (font.Em, bool) {
	return t.glyphValue(t.glyphInfo.follow(2), g)
}

// Corner is a corner of a glyph, where a script may be tucked in.
type Corner uint8

// The corners, in the table's order.
const (
	TopRight Corner = iota
	TopLeft
	BottomRight
	BottomLeft
)

// Kern returns the kerning at a corner of a glyph, at a height above its baseline.
func (t *Table) Kern(g font.GlyphID, corner Corner, height font.Em) font.Em {
	const recordSize = 8
	info := t.glyphInfo.follow(6)
	i, ok := info.follow(0).find(g, info.uint(2))
	if !ok {
		return 0
	}
	kerns := info.follow(4 + recordSize*i + 2*int(corner))
	n := kerns.uint(0)
	step := sort.Search(n, func(i int) bool { return height < t.em(kerns.int(2+valueSize*i)) })
	return t.em(kerns.int(2 + valueSize*(n+step)))
}
