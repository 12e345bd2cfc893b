package otf

import (
	"sort"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// Cmap maps characters to glyphs.
type Cmap struct {
	lookup func(rune) int
	glyphs int
}

// ReadCmap reads the character map alone, which is enough to tell what a face covers.
func (t Tables) ReadCmap() (c Cmap, err error) {
	const maxSubtables = 32 // each is parsed, and they may all share one large body
	defer contain(&err, "cmap")
	raw := t.Table("cmap")
	if u16(raw, 2) > maxSubtables {
		return Cmap{}, damaged("cmap")
	}
	c.glyphs = u16(t.Table("maxp"), 4)
	if c.lookup = searchInPlace(raw); c.lookup != nil {
		return c, nil
	}
	var parsed font.Cmap
	table, _, err := tables.ParseCmap(raw)
	if err == nil {
		parsed, _, err = font.ProcessCmap(table, tables.FPNone)
	}
	if err != nil {
		return Cmap{}, damaged("cmap")
	}
	c.lookup = func(r rune) int {
		defer func() { _ = recover() }() // a damaged map has no glyph
		g, _ := parsed.Lookup(r)
		return int(g)
	}
	return c, nil
}

// Glyph returns a character's glyph, or 0.
func (c Cmap) Glyph(r rune) uint16 {
	if g := c.lookup(r); g > 0 && g < c.glyphs {
		return uint16(g)
	}
	return 0
}

// searchInPlace returns a lookup for the two Unicode formats that nearly every font has, which need
// no parsing. For a font with neither it returns nil.
func searchInPlace(raw []byte) (lookup func(rune) int) {
	const windows, basicPlane, fullRange, symbols = 3, 1, 10, 0
	for i := range u16(raw, 2) {
		record := from(raw, 4+8*i)
		if u16(record, 0) != windows {
			continue
		}
		switch encoding, sub := u16(record, 2), from(raw, u32(record, 4)); {
		case encoding == symbols:
			return nil
		case encoding == fullRange && u16(sub, 0) == 12 && span(sub, 16, 12*u32(sub, 12)) != nil:
			return func(r rune) int { return searchGroups(sub, int(r)) }
		case encoding == basicPlane && u16(sub, 0) == 4 && span(sub, 16, 4*u16(sub, 6)) != nil:
			lookup = func(r rune) int { return searchSegments(sub, int(r)) }
		}
	}
	return lookup
}

func searchGroups(sub []byte, code int) int {
	const first, size = 16, 12
	count := u32(sub, 12)
	i := sort.Search(count, func(i int) bool { return u32(sub, first+size*i+4) >= code })
	if start := u32(sub, first+size*i); i < count && start <= code {
		return u32(sub, first+size*i+8) + code - start
	}
	return 0
}

func searchSegments(sub []byte, code int) int {
	const ends = 14
	bytes := u16(sub, 6) // of each of the four arrays
	starts := ends + bytes + 2
	at := 2 * sort.Search(bytes/2, func(i int) bool { return u16(sub, ends+2*i) >= code })
	start, delta, offset := u16(sub, starts+at), u16(sub, starts+bytes+at), u16(sub, starts+2*bytes+at)
	if at >= bytes || start > code {
		return 0
	}
	if offset != 0 {
		if code = u16(sub, starts+2*bytes+at+offset+2*(code-start)); code == 0 {
			return 0
		}
	}
	return (code + delta) & 0xffff
}
