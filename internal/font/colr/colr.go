// Package colr reads a font's colour glyphs in place, from versions 0 and 1 of the COLR table, and
// reduces them to what PDF and SVG can both paint. Distances are in ems, and Y grows upwards.
package colr

import (
	"errors"
	"sort"

	ot "github.com/go-text/typesetting/font/opentype"
)

// Layer is a filled outline, or a group of layers. They are painted in order.
type Layer struct {
	Outline Path // of a group, what it is clipped to, or nil
	EvenOdd bool
	Fill    *Fill // nil in a group

	Layers       []Layer
	Transparency float64
	Blend        Blend
	Isolated     bool // the blends within it see nothing of what lies under it

	whole bool // it fills all the area that it was given, and so needs no clipping to it
}

// Fill is a colour or, if Gradient is set, a gradient.
type Fill struct {
	Color    Color
	Gradient *Gradient
}

// Color is an sRGB colour, or the colour of the text.
type Color struct {
	R, G, B      uint8
	OfText       bool
	Transparency float64
}

// Table is a font's colour glyphs, in its first palette. It is safe for concurrent use.
type Table struct {
	COLR, CPAL []byte
	UnitsPerEm int
	Outline    func(glyph uint16) ([]ot.Segment, error)
}

// Places in the header of COLR.
const (
	baseCountAt = 2
	basesAt     = 4
	layersAt    = 8
	paintsAt    = 14
	layerListAt = 18
	clipListAt  = 22
)

var errDamaged = errors.New("the font's COLR table is damaged")

// Has reports whether a glyph has colours.
func (t *Table) Has(glyph uint16) bool {
	return t.paintOf(int(glyph)) != nil || t.baseOf(int(glyph)) != nil
}

// Layers returns the picture of a glyph that has colours.
func (t *Table) Layers(glyph uint16) ([]Layer, error) {
	p := painter{Table: t}
	scale := 1 / float64(t.UnitsPerEm)
	const reach = 4 // ems, for a fill that nothing bounds
	layers := p.colorGlyph(int(glyph), scope{
		transform: Matrix{A: scale, D: scale},
		area:      Box{-reach, -reach, reach, reach}.path(),
	})
	if p.failed {
		return nil, errDamaged
	}
	return layers, nil
}

// list returns a part of the table that only version 1 has.
func (t *Table) list(at int) data {
	if colr := data(t.COLR); colr.u16(0) >= 1 {
		return colr.follow(colr.u32(at))
	}
	return nil
}

// paintOf returns the root of a glyph's paints in version 1, or nil.
func (t *Table) paintOf(glyph int) data {
	list := t.list(paintsAt)
	return list.follow(list.follow(4).record(list.u32(0), 6, glyph).u32(2))
}

// baseOf returns a glyph's record in version 0, or nil.
func (t *Table) baseOf(glyph int) data {
	colr := data(t.COLR)
	return colr.follow(colr.u32(basesAt)).record(colr.u16(baseCountAt), 6, glyph)
}

// clipOf returns the box, in font units, outside which a glyph paints nothing.
func (t *Table) clipOf(glyph int) (Box, bool) {
	const first, size = 5, 7
	list := t.list(clipListAt)
	count := min(list.u32(1), len(list)/size)
	i := sort.Search(count, func(i int) bool { return list.u16(first+size*i+2) >= glyph })
	if i == count || list.u16(first+size*i) > glyph {
		return Box{}, false
	}
	box := list.follow(list.u24(first + size*i + 4))
	return Box{box.units(1), box.units(3), box.units(5), box.units(7)}, box != nil
}

// color returns an entry of the first palette, made more transparent by alpha.
func (t *Table) color(entry int, alpha float64) (Color, bool) {
	const textColor = 0xFFFF
	alpha = max(0, min(alpha, 1))
	if entry == textColor {
		return Color{OfText: true, Transparency: 1 - alpha}, true
	}
	cpal := data(t.CPAL)
	bgra := cpal.follow(cpal.u32(8) + 4*(cpal.u16(12)+entry))
	if entry >= cpal.u16(2) || len(bgra) < 4 {
		return Color{}, false
	}
	return Color{R: bgra[2], G: bgra[1], B: bgra[0], Transparency: 1 - alpha*float64(bgra[3])/255}, true
}
