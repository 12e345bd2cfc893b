package otf

import (
	"strings"
	"sync"
)

// Font is one face, in one style if it is variable. It is safe for concurrent use.
// Distances are in font units, and Y grows upwards.
type Font struct {
	Tables
	Cmap
	UnitsPerEm, NumGlyphs int

	hmtx     []byte
	advances int // the glyphs from here on share the last advance
	cff      func() *cffTable
	layoutOK func() bool
	instance *instance // nil unless the font is variable
	features sync.Map  // of []lookup, by the tag of a substitution
}

// Open reads the little that every use of a face needs. The variation applies to a variable font.
func (t Tables) Open(v Variation) (*Font, error) {
	const minUnits, maxUnits = 16, 16384
	f := &Font{
		Tables:     t,
		UnitsPerEm: u16(t.Table("head"), 18),
		NumGlyphs:  u16(t.Table("maxp"), 4),
		hmtx:       t.Table("hmtx"),
		advances:   u16(t.Table("hhea"), 34),
	}
	switch {
	case f.UnitsPerEm < minUnits || f.UnitsPerEm > maxUnits:
		return nil, damaged("head")
	case f.NumGlyphs == 0:
		return nil, damaged("maxp")
	case f.advances == 0 || len(f.hmtx) < 4*f.advances:
		return nil, damaged("hmtx")
	}
	f.cff = sync.OnceValue(func() *cffTable {
		if !t.Has("CFF ") {
			return readCFF2(t.Table("CFF2"), f.instance.coords())
		}
		return readCFF(t.Table("CFF "))
	})
	f.layoutOK = sync.OnceValue(func() bool {
		return layoutTable{data: t.Table("GSUB")}.check() && layoutTable{data: t.Table("GPOS")}.check()
	})
	var err error
	if f.Cmap, err = t.ReadCmap(); err == nil && t.Has("fvar") {
		f.instance, err = newInstance(t, v)
	}
	if err != nil {
		return nil, err
	}
	return f, nil
}

// Advance returns how far a glyph moves the pen.
func (f *Font) Advance(glyph uint16) int {
	if f.instance != nil {
		return f.instance.advance(glyph)
	}
	return u16(f.hmtx, 4*min(int(glyph), f.advances-1))
}

func (f *Font) leftSideBearing(glyph int) int {
	if glyph < f.advances {
		return i16(f.hmtx, 4*glyph+2)
	}
	return i16(f.hmtx, 4*f.advances+2*(glyph-f.advances))
}

// PostScriptName returns a name of letters, digits, hyphens and underscores.
func (f *Font) PostScriptName() string {
	const maxLength = 63
	n := strings.Map(func(r rune) rune {
		if r == '-' || r == '_' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' {
			return r
		}
		return -1
	}, name(f.Table("name"), postScriptID, familyID))
	if n == "" {
		n = "Untitled"
	}
	n = n[:min(len(n), maxLength)]
	if f.instance != nil {
		n += f.instance.suffix()
	}
	return n
}

// Metrics are a face's own figures. One that it does not give is 0.
type Metrics struct {
	Ascender, Descender, CapHeight, XHeight int
	UnderlinePosition, UnderlineThickness   int
	ItalicAngle                             float64
}

// Metrics reads the face's figures.
func (f *Font) Metrics() Metrics {
	hhea, os2, post := f.Table("hhea"), f.Table("OS/2"), f.Table("post")
	m := Metrics{
		Ascender: i16(hhea, 4), Descender: i16(hhea, 6),
		XHeight: i16(os2, 86), CapHeight: i16(os2, 88),
		ItalicAngle: fixed(post, 4), UnderlinePosition: i16(post, 8), UnderlineThickness: i16(post, 10),
	}
	if u16(os2, 62)&typoMetricsBit != 0 || m.Ascender == 0 {
		m.Ascender, m.Descender = i16(os2, 68), i16(os2, 70)
	}
	if f.instance != nil {
		m.ItalicAngle = f.instance.italicAngle(m.ItalicAngle)
	}
	return m
}
