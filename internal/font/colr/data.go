package colr

import "sort"

// data is a table from some place to its end. Its numbers are 0 beyond the end.
type data []byte

func (d data) u8(at int) int {
	if at < 0 || at >= len(d) {
		return 0
	}
	return int(d[at])
}

func (d data) u16(at int) int { return d.u8(at)<<8 | d.u8(at+1) }
func (d data) u24(at int) int { return d.u8(at)<<16 | d.u16(at+1) }
func (d data) u32(at int) int { return d.u16(at)<<16 | d.u16(at+2) }

func (d data) units(at int) float64    { return float64(int16(d.u16(at))) }
func (d data) fraction(at int) float64 { return d.units(at) / (1 << 14) }
func (d data) fixed(at int) float64    { return float64(int32(d.u32(at))) / (1 << 16) }
func (d data) point(at int) Point      { return Point{d.units(at), d.units(at + 2)} }

// follow returns what an offset points at, or nil. An offset of 0 points at nothing.
func (d data) follow(offset int) data {
	if offset <= 0 || offset >= len(d) {
		return nil
	}
	return d[offset:]
}

// record finds a glyph among records that start with one and are sorted by it, or returns nil.
func (d data) record(count, size, glyph int) data {
	count = min(count, len(d)/size)
	i := sort.Search(count, func(i int) bool { return d.u16(size*i) >= glyph })
	if i >= count || d.u16(size*i) != glyph {
		return nil
	}
	return d[size*i:]
}
