package picture

import (
	"bytes"
	"slices"
)

// PNG's filters turn every flat area into zeros, which are 99% of a screenshot. Work on filtered
// rows therefore skips them, in stretches of blankSize bytes.
const blankSize = 256

var zeros [blankSize]byte

// isBlank reports whether at most blankSize bytes are all zero.
func isBlank(part []byte) bool { return bytes.Equal(part, zeros[:len(part)]) }

// adler is zlib's checksum. hash/adler32 would take half as long as the compression does.
type adler struct{ a, b uint64 }

const adlerModulus = 65521

func (s *adler) add(row []byte) {
	const mostUnreduced = 1 << 20 // bytes, after which the sums are still far from overflow
	for block := range slices.Chunk(row, mostUnreduced) {
		a, b := s.a, s.b
		for part := range slices.Chunk(block, blankSize) {
			if isBlank(part) {
				b += a * uint64(len(part))
				continue
			}
			for ; len(part) >= 4; part = part[4:] {
				p, q, r, t := uint64(part[0]), uint64(part[1]), uint64(part[2]), uint64(part[3])
				b += 4*(a+p) + 3*q + 2*r + t
				a += p + q + r + t
			}
			for _, c := range part {
				a += uint64(c)
				b += a
			}
		}
		s.a, s.b = a%adlerModulus, b%adlerModulus
	}
}

func (s *adler) value() uint32 { return uint32(s.b<<16 | s.a) }
