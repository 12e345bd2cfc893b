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
	// hashed is how many bytes choose a chain.
	hashed   = 4
	hashBits = 13
	// mostTried is how many earlier places a search looks at.
	mostTried = 12
	// ample is the length beyond which no better match is looked for.
	ample = 64
	// remembered is how many positions at the end of a match can be matched in their turn.
	remembered = 32
	// About what a literal costs in bits, and a match apart from its distance's extra bits.
	literalBits, matchBits = 6, 6
)

// matcher finds repeats through chains of the positions that share a hash. Position 0 ends a chain.
type matcher struct {
	heads   [1 << hashBits]uint16
	earlier [longestPiece + 1]uint16
}

type match struct{ length, distance, gain int }

func hash(data []byte, at int) uint32 {
	return binary.LittleEndian.Uint32(data[at:]) * 0x9E3779B1 >> (32 - hashBits)
}

func (m *matcher) insert(data []byte, at int) {
	h := hash(data, at)
	m.earlier[uint16(at)] = m.heads[h]
	m.heads[h] = uint16(at)
}

// match adds a piece to a block, as literals and matches.
func (m *matcher) match(data []byte, b *block) {
	clear(m.heads[:])
	last := len(data) - hashed
	at := 0
	for at <= last {
		m.insert(data, at)
		best := m.search(data, at, match{length: hashed - 1})
		if best.distance == 0 {
			b.literal(data[at])
			at++
			continue
		}
		inserted := at
		for best.length < ample && at < last {
			inserted++
			m.insert(data, inserted)
			next := m.search(data, inserted, match{length: best.length - 1, gain: best.gain + 1})
			if next.distance == 0 {
				break
			}
			b.literal(data[at])
			at, best = inserted, next
		}
		b.copy(best.length, best.distance)
		at += best.length
		for i := max(inserted+1, at-remembered); i < min(at, last+1); i++ {
			m.insert(data, i)
		}
	}
	for _, c := range data[at:] {
		b.literal(c)
	}
}

// search returns a match at a position that is longer than best and gains more, or else best.
func (m *matcher) search(data []byte, at int, best match) match {
	depth := mostTried
	ahead := data[at:min(at+longestMatch, len(data))]
	oldest := max(at-farthestMatch, 1)
	for from := int(m.earlier[uint16(at)]); from >= oldest && depth > 0; from = int(m.earlier[uint16(from)]) {
		depth--
		if best.length >= len(ahead) {
			break
		}
		if data[from+best.length] != ahead[best.length] {
			continue
		}
		length := shared(data[from:], ahead)
		gain := length*literalBits - matchBits - bits.Len(uint(at-from))
		if length > best.length && gain > best.gain {
			if best = (match{length, at - from, gain}); length >= ample {
				break
			}
		}
	}
	return best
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
