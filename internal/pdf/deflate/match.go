package deflate

import (
	"encoding/binary"
	"math/bits"
)

// The limits of the format.
const (
	shortestMatch = 3
	longestMatch  = 258
	farthestMatch = 32 << 10
)

// longestPiece is as much as a stored block holds, and lets a position fit 16 bits.
const longestPiece = 1<<16 - 1

const (
	hashBits = 14
	// A match has at least shortKey bytes. Most of the worthwhile ones have longKey.
	shortKey, longKey = 4, 8
	// mostTried is how many places with the same long key a search looks at.
	mostTried = 3
	// ample is the length beyond which no better match is looked for.
	ample = 64
	// About what a literal costs in bits.
	literalBits = 6
)

// matcher tries the nearest place that starts like a position, and a few that go on like it. Short keys
// alone make long chains, since an operator or a kern fills one.
type matcher struct {
	// data is the piece, with room to read a word at any position.
	data    [longestPiece + 1 + longKey]byte
	size    int
	earlier [longestPiece + 1]places
	last    [1 << hashBits]places // by hash
}

// places are positions with the same short and the same long key as another. 0 stands for none.
type places struct{ short, long uint16 }

// match packs the bits that it saves, its length and its distance, so that the best is the greatest and
// choosing it takes no branch.
type match int64

func (m match) gain() int     { return int(m >> 32) }
func (m match) length() int   { return int(uint16(m >> 16)) }
func (m match) distance() int { return int(uint16(m)) }

func (m *matcher) word(at int) uint64 { return binary.LittleEndian.Uint64(m.data[uint16(at):]) }

// index links all positions at once, which takes no branch.
func (m *matcher) index(data []byte) {
	const scatter = 0x9E3779B97F4A7C15
	m.size = copy(m.data[:], data)
	clear(m.data[m.size:][:longKey])
	clear(m.last[:])
	for at := range uint16(m.size) {
		word := m.word(int(at))
		short := &m.last[word<<(64-8*shortKey)*scatter>>(64-hashBits)].short
		long := &m.last[word*scatter>>(64-hashBits)].long
		m.earlier[at] = places{*short, *long}
		*short, *long = at, at
	}
}

// match adds a piece to a block, as literals and matches.
func (m *matcher) match(data []byte, b *block) {
	m.index(data)
	for at := 0; at < len(data); {
		before := m.earlier[uint16(at)]
		best := match(0)
		if before.short != 0 {
			best = m.search(at, before.long, m.try(at, before.short))
		}
		if best.length() < shortKey {
			b.literal(data[at])
			at++
			continue
		}
		for best.length() < ample {
			next := m.search(at+1, m.earlier[uint16(at+1)].long, 0)
			if next.gain() <= best.gain() || next.length() < shortKey {
				break
			}
			b.literal(data[at])
			at, best = at+1, next
		}
		b.copy(best.length(), best.distance())
		at += best.length()
	}
}

// search returns the best of a match and of those at the first places of a chain.
func (m *matcher) search(at int, from uint16, best match) match {
	for tried := 0; from != 0 && tried < mostTried; tried++ {
		best, from = max(best, m.try(at, from)), m.earlier[from].long
	}
	return best
}

// try returns the match at a position with an earlier one. It may be too short to use.
func (m *matcher) try(at int, from uint16) match {
	length := 0
	for {
		differ := m.word(int(from)+length) ^ m.word(at+length)
		if length += bits.TrailingZeros64(differ) / 8; differ != 0 || length >= longestMatch {
			break
		}
	}
	length, distance := min(length, longestMatch, m.size-at), at-int(from)
	if distance > farthestMatch {
		return 0
	}
	return match((length*literalBits-bits.Len(uint(distance)))<<32 | length<<16 | distance)
}

// shared returns how many bytes at the start of b are as in a, which is no shorter.
func shared(a, b []byte) int {
	n := 0
	for ; n+8 <= len(b); n += 8 {
		if differ := binary.LittleEndian.Uint64(a[n:]) ^ binary.LittleEndian.Uint64(b[n:]); differ != 0 {
			return n + bits.TrailingZeros64(differ)/8
		}
	}
	for n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// matchNeighbours matches each number of a list of pairs with its like in the pair before. Nearly
// every match then has one distance, which costs next to nothing.
func matchNeighbours(data []byte, b *block) {
	var starts [3]int // of this number and of the two before
	seen := 0
	for at := 0; at < len(data); {
		for ; seen < at; seen++ {
			if data[seen] == ' ' {
				starts = [3]int{seen + 1, starts[0], starts[1]}
			}
		}
		length, distance := 0, starts[0]-starts[2]
		if distance > 0 && distance <= farthestMatch {
			length = shared(data[at-distance:], data[at:min(at+longestMatch, len(data))])
		}
		if length >= shortestMatch {
			b.copy(length, distance)
			at += length
		} else {
			b.literal(data[at])
			at++
		}
	}
}
