package otf

import (
	"math/bits"
	"slices"
	"strings"
)

// This file reads the lookups of the GSUB and GPOS tables in place.

// effect is what a lookup does, as far as this package cares.
type effect uint8

const (
	otherEffect effect = iota
	single
	alternate
	ligature
	pair
	context
	chain
)

// lookup is a list of subtables, of which the first that matches applies.
type lookup struct {
	effect    effect
	skips     bool // it looks past base glyphs or ligatures
	subtables [][]byte
}

// layoutTable is GSUB or GPOS.
type layoutTable struct {
	data      []byte
	positions bool // GPOS
}

// at follows the 16-bit offset that stands at a place in a table.
func at(table []byte, place int) []byte {
	if offset := u16(table, place); offset != 0 {
		return from(table, offset)
	}
	return nil
}

// tagged follows the first of the tags that a counted list of records has.
func tagged(table []byte, list int, tags ...string) []byte {
	for _, tag := range tags {
		for i := range u16(table, list) {
			if record := list + 2 + 6*i; string(span(table, record, 4)) == tag {
				return at(table, record+4)
			}
		}
	}
	return nil
}

// feature returns a feature's tag and the indices of its lookups.
func (t layoutTable) feature(i int) (tag string, lookups []byte) {
	list := at(t.data, 6)
	feature := at(list, 6+6*i)
	return string(span(list, 2+6*i, 4)), span(feature, 4, 2*u16(feature, 2))
}

func (t layoutTable) lookup(i int) lookup {
	const ignoreBases, ignoreLigatures = 2, 4
	table := at(at(t.data, 8), 2+2*i)
	l := lookup{skips: u16(table, 2)&(ignoreBases|ignoreLigatures) != 0, subtables: make([][]byte, u16(table, 4))}
	effects, extension := []effect{1: single, 3: alternate, 4: ligature, 5: context, 6: chain}, 7
	if t.positions {
		effects, extension = []effect{2: pair, 7: context, 8: chain}, 9
	}
	for j := range l.subtables {
		sub, kind := at(table, 6+2*j), u16(table, 0)
		if kind == extension {
			sub, kind = from(sub, u32(sub, 4)), u16(sub, 2)
		}
		if l.subtables[j] = sub; kind < len(effects) {
			l.effect = effects[kind]
		}
	}
	return l
}

// check refuses a table that lists far more than any real font does. Offsets may all point to one
// place, so a small file could otherwise take any amount of time and memory.
func (t layoutTable) check() bool {
	const maxEntries = 1 << 15
	entries := 0
	scripts, features, lookups := at(t.data, 4), at(t.data, 6), at(t.data, 8)
	for i := 0; i < u16(scripts, 0) && entries <= maxEntries; i++ {
		script := at(scripts, 6+6*i)
		entries += u16(at(script, 0), 4)
		for j := range u16(script, 2) {
			entries += 1 + u16(at(script, 8+6*j), 4)
		}
	}
	for i := 0; i < u16(features, 0) && entries <= maxEntries; i++ {
		entries += u16(at(features, 6+6*i), 2)
	}
	for i := 0; i < u16(lookups, 0) && entries <= maxEntries; i++ {
		entries += u16(at(lookups, 2+2*i), 4)
	}
	return entries <= maxEntries
}

// lastAtMost returns the last of count sorted records that starts with at most key, or -1.
func lastAtMost(records []byte, count, size, key int) int {
	low, high := 0, count
	for low < high {
		if middle := (low + high) / 2; u16(records, middle*size) <= key {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low - 1
}

// covered returns a glyph's index in a coverage table, or -1.
func covered(coverage []byte, glyph uint16) int {
	records, g := from(coverage, 4), int(glyph)
	if u16(coverage, 0) == 1 {
		if i := lastAtMost(records, u16(coverage, 2), 2, g); i >= 0 && u16(records, 2*i) == g {
			return i
		}
	} else if i := lastAtMost(records, u16(coverage, 2), 6, g); i >= 0 && g <= u16(records, 6*i+2) {
		return u16(records, 6*i+4) + g - u16(records, 6*i)
	}
	return -1
}

// class returns a glyph's class, and whether the table lists the glyph.
func class(table []byte, glyph uint16) (int, bool) {
	records, g := from(table, 4), int(glyph)
	if u16(table, 0) == 1 {
		if i := g - u16(table, 2); i >= 0 && i < u16(table, 4) {
			return u16(table, 6+2*i), true
		}
	} else if i := lastAtMost(records, u16(table, 2), 6, g); i >= 0 && g <= u16(records, 6*i+2) {
		return u16(records, 6*i+4), true
	}
	return 0, false
}

// coverage returns the table of the glyphs at which a subtable may begin to match.
func (l *lookup) coverage(sub []byte) []byte {
	switch {
	case l.effect == context && u16(sub, 0) == 3:
		return at(sub, 6)
	case l.effect == chain && u16(sub, 0) == 3:
		return at(sub, 6+2*u16(sub, 2))
	}
	return at(sub, 2)
}

func (l *lookup) covers(glyph uint16) bool {
	return slices.ContainsFunc(l.subtables, func(sub []byte) bool { return covered(l.coverage(sub), glyph) >= 0 })
}

// ligature returns the glyph that replaces the first n glyphs. n is 0 if there is none.
func (l *lookup) ligature(glyphs []Glyph) (id uint16, n int) {
	for _, sub := range l.subtables {
		i := covered(at(sub, 2), glyphs[0].ID)
		if i < 0 {
			continue
		}
		set := at(sub, 6+2*i)
		for j := range u16(set, 0) {
			rule, matched := at(set, 2+2*j), 1
			n := u16(rule, 2)
			for matched < min(n, len(glyphs)) && int(glyphs[matched].ID) == u16(rule, 2+2*matched) {
				matched++
			}
			if matched == n {
				return uint16(u16(rule, 0)), n
			}
		}
	}
	return 0, 0
}

// The fields that a value record's format may name. The devices come last.
const (
	xAdvanceField = 0x04
	deviceFields  = 0xF0 // they apply only on screens and in variable fonts
)

func valueSize(format int) int { return 2 * bits.OnesCount16(uint16(format)) }

// kern returns what a pair lookup adds to the left glyph's advance. It fails if it does more.
func (l *lookup) kern(left, right uint16) (amount int, ok bool) {
	for _, sub := range l.subtables {
		i := covered(at(sub, 2), left)
		if i < 0 {
			continue
		}
		var value []byte
		format := u16(sub, 4)
		size := valueSize(format) + valueSize(u16(sub, 6))
		if u16(sub, 0) == 1 {
			set := at(sub, 10+2*i)
			j := lastAtMost(from(set, 2), u16(set, 0), 2+size, int(right))
			if j < 0 || u16(set, 2+j*(2+size)) != int(right) {
				continue
			}
			value = from(set, 4+j*(2+size))
		} else {
			row, _ := class(at(sub, 8), left)
			column, listed := class(at(sub, 10), right)
			if !listed {
				continue
			}
			value = from(sub, 16+size*(row*u16(sub, 14)+column))
		}
		if format&xAdvanceField != 0 {
			amount = i16(value, 0)
		}
		return amount, format&^(xAdvanceField|deviceFields) == 0 && u16(sub, 6) == 0
	}
	return 0, true
}

// mayMatch reports whether a lookup that covers glyphs[i] might apply there. It rules out only the
// commonest kind of rule, a chain of coverage tables, such as "i before an accent".
func (l *lookup) mayMatch(glyphs []Glyph, i int) bool {
	if l.effect != chain {
		return true
	}
	// matches tests the counted list of coverage tables at a place against successive glyphs.
	matches := func(sub []byte, list, first, step int) bool {
		for k := range u16(sub, list) {
			if g := first + k*step; g < 0 || g >= len(glyphs) || covered(at(sub, list+2+2*k), glyphs[g].ID) < 0 {
				return false
			}
		}
		return true
	}
	for _, sub := range l.subtables {
		input := 4 + 2*u16(sub, 2)
		after := input + 2 + 2*u16(sub, input)
		if u16(sub, 0) != 3 {
			if covered(at(sub, 2), glyphs[i].ID) >= 0 {
				return true
			}
		} else if matches(sub, after, i+u16(sub, input), 1) && matches(sub, 2, i-1, -1) && matches(sub, input, i, 1) {
			return true
		}
	}
	return false
}

// Alternate returns the nth replacement, from 0, that a feature offers for a glyph, the last if
// there are fewer, or else the glyph.
func (f *Font) Alternate(glyph uint16, feature string, n int) uint16 {
	gsub := layoutTable{data: f.Table("GSUB")}
	if !f.layoutOK() {
		return glyph
	}
	for _, l := range f.substitutions(gsub, feature) {
		if other := l.alternate(glyph, n); other > 0 && other < f.NumGlyphs {
			return uint16(other)
		}
	}
	return glyph
}

// substitutions returns the lookups of a feature, for any script.
func (f *Font) substitutions(gsub layoutTable, feature string) []lookup {
	if known, ok := f.features.Load(feature); ok {
		return known.([]lookup)
	}
	var all []lookup
	seen := map[int]bool{}
	for i := range u16(at(gsub.data, 6), 0) {
		tag, lookups := gsub.feature(i)
		for j := 0; tag == feature && j < len(lookups); j += 2 {
			if index := u16(lookups, j); !seen[index] {
				seen[index], all = true, append(all, gsub.lookup(index))
			}
		}
	}
	f.features.Store(strings.Clone(feature), all)
	return all
}

func (l *lookup) alternate(glyph uint16, n int) int {
	for _, sub := range l.subtables {
		switch i := covered(at(sub, 2), glyph); {
		case i < 0:
		case l.effect == single && u16(sub, 0) == 1:
			return int(glyph + uint16(u16(sub, 4)))
		case l.effect == single:
			return u16(sub, 6+2*i)
		case l.effect == alternate:
			set := at(sub, 6+2*i)
			return u16(set, 2+2*min(max(n, 0), u16(set, 0)-1))
		}
	}
	return 0
}

// HasFeature reports whether the font has a substitution such as "smcp", for any script.
func (f *Font) HasFeature(tag string) bool { return tagged(at(f.Table("GSUB"), 6), 0, tag) != nil }
