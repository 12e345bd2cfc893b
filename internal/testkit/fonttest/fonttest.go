// Package fonttest makes tiny fonts for tests.
package fonttest

import (
	"encoding/binary"
	"maps"
	"slices"

	ot "github.com/go-text/typesetting/font/opentype"
)

// Font is a TrueType font of 1000 units to the em. Glyph 1 is a triangle, which stands on the first
// 500 units of the baseline and is as high. Glyph 2 is blank.
type Font struct {
	Family       string
	Bold, Italic bool
	Characters   string // those that map to the triangle
	Blanks       string // those that map to the blank
	FSType       int
	Tables       map[string][]byte // are added, or replace the font's own; nil removes one
}

// Words returns numbers of 16 bits as a font has them.
func Words(numbers ...int) (b []byte) {
	for _, n := range numbers {
		b = binary.BigEndian.AppendUint16(b, uint16(n))
	}
	return b
}

// Bytes returns the font's file. Its PostScript name is the family, then "-Bold" and "-Italic".
func (f Font) Bytes() []byte {
	name, weight, selection := f.Family, 400, 0
	if f.Bold {
		name, weight = name+"-Bold", 700
	}
	if f.Italic {
		name, selection = name+"-Italic", 1
	}
	glyf := slices.Concat(Words(1, 0, 0, 500, 500, 2, 0), []byte{1, 1, 1}, Words(0, 500, -250, 0, 0, 500), []byte{0})
	contents := map[string][]byte{
		"OS/2": slices.Concat(Words(0, 0, weight, 5, f.FSType), make([]byte, 52), Words(selection), make([]byte, 14)),
		"cmap": f.cmap(),
		"glyf": glyf,
		"head": slices.Concat(make([]byte, 18), Words(1000), make([]byte, 34)),
		"hhea": append(make([]byte, 34), 0, 2),
		"hmtx": Words(0, 0, 1000, 0, 0),
		"loca": Words(0, 0, len(glyf)/2, len(glyf)/2),
		"maxp": Words(0, 0x5000, 3),
		"name": append(Words(0, 2, 30, 1, 0, 0, 1, len(f.Family), 0, 1, 0, 0, 6, len(name), 0), name...),
	}
	maps.Copy(contents, f.Tables)
	var tables []ot.Table
	for _, tag := range slices.Sorted(maps.Keys(contents)) {
		if contents[tag] != nil {
			tables = append(tables, ot.Table{Tag: ot.MustNewTag(tag), Content: contents[tag]})
		}
	}
	return ot.WriteTTF(tables)
}

func (f Font) cmap() []byte {
	runes := slices.Sorted(slices.Values([]rune(f.Characters + f.Blanks)))
	cmap := Words(0, 1, 3, 10, 0, 12, 12, 0, 0, 16+12*len(runes), 0, 0, 0, len(runes))
	for _, r := range runes {
		glyph := 1
		if slices.Contains([]rune(f.Blanks), r) {
			glyph = 2
		}
		cmap = append(cmap, Words(int(r>>16), int(r), int(r>>16), int(r), 0, glyph)...)
	}
	return cmap
}

// Axis is an axis of a variable font.
type Axis struct {
	Tag                  string
	Least, Default, Most int
}

// Axes returns an fvar table.
func Axes(axes ...Axis) []byte {
	fvar := Words(1, 0, 16, 2, len(axes), 20, 0, 4+4*len(axes))
	for _, a := range axes {
		fvar = slices.Concat(fvar, []byte(a.Tag), Words(a.Least, 0, a.Default, 0, a.Most, 0, 0, 256))
	}
	return fvar
}
