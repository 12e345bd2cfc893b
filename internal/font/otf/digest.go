package otf

import (
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
	"github.com/go-text/typesetting/harfbuzz"
)

// newHarfBuzzFont is harfbuzz.NewFont with a fault of go-text v0.3.5 mended.
//
// HarfBuzz skips a lookup or a subtable if a digest of its coverage rules the glyph out. go-text
// stops adding ranges to a digest when any one of its three masks is full, instead of all three,
// and so loses kerning, ligatures and marks at random. A digest that is full from the start rules
// nothing out. TestPlainShaperAgreesWithHarfBuzz fails without this for as long as it is needed.
func newHarfBuzzFont(face *font.Face) *harfbuzz.Font {
	// A subtable of any of these types whose one range runs backwards: it covers no glyph, but it
	// fills the digest of the lookup that it leads.
	empty := []byte{0, 1, 0, 10, 0, 0, 0, 0, 0, 0, 0, 2, 0, 1, 0x80, 0, 0, 0, 0, 0}
	forward, _, _ := tables.ParseSingleSubs(empty)
	reverse, _, _ := tables.ParseReverseChainSingleSubs(empty)
	position, _, _ := tables.ParseSinglePos(empty)

	// A subtable's own first range covers everything while the digests are made.
	const maskBits = 64 // fewer glyphs cannot fill a mask
	saved := map[*tables.RangeRecord]tables.RangeRecord{}
	widen := func(coverage tables.Coverage) bool {
		c, ranged := coverage.(tables.Coverage2)
		if ranged && len(c.Ranges) > 1 && c.Len() >= maskBits-1 {
			saved[&c.Ranges[0]] = c.Ranges[0]
			c.Ranges[0].StartGlyphID, c.Ranges[0].EndGlyphID = 0, 0xFFFF
		}
		return ranged
	}
	for i := range face.GSUB.Lookups {
		l := &face.GSUB.Lookups[i]
		if !widenAll(l.Subtables, widen) {
			continue
		}
		var lead tables.GSUBLookup = forward
		if _, ok := l.Subtables[0].(tables.ReverseChainSingleSubs); ok {
			lead = reverse
		}
		l.Subtables = slices.Insert(l.Subtables, 0, lead)
	}
	for i := range face.GPOS.Lookups {
		if l := &face.GPOS.Lookups[i]; widenAll(l.Subtables, widen) {
			l.Subtables = slices.Insert(l.Subtables, 0, tables.GPOSLookup(position))
		}
	}
	hb := harfbuzz.NewFont(face)
	for place, original := range saved {
		*place = original
	}
	return hb
}

// widenAll widens every subtable, and reports whether their lookup's digest may still lose a range.
func widenAll[T interface{ Cov() tables.Coverage }](subtables []T, widen func(tables.Coverage) bool) (atRisk bool) {
	for i, sub := range subtables {
		atRisk = widen(sub.Cov()) && i > 0 || atRisk
	}
	return atRisk
}
