package deflate

import (
	"encoding/binary"
	"math/bits"
)

// The alphabets of RFC 1951.
const (
	endOfBlock      = 256
	firstLength     = 257
	literalSymbols  = 286
	distanceSymbols = 30
	lengthSymbols   = 19 // of the code in which the other two are described

	repeatLast, repeatZero, repeatManyZeros = 16, 17, 18
)

// The types of block.
const (
	stored  = 0
	dynamic = 2
)

// token is a literal, or a match if it has a distance.
type token struct{ value, distance uint16 }

// block gathers tokens, and writes them in the codes that suit them.
type block struct {
	bits                bitWriter
	tokens              []token
	literals, distances code
	lengths             code
	description         []token // a symbol of lengths and, for a distance, its extra bits
}

func (b *block) reset() {
	b.tokens = b.tokens[:0]
	clear(b.literals.counts[:])
	clear(b.distances.counts[:distanceSymbols])
	clear(b.lengths.counts[:lengthSymbols])
}

func (b *block) literal(c byte) {
	b.tokens = append(b.tokens, token{value: uint16(c)})
	b.literals.counts[c]++
}

func (b *block) copy(length, distance int) {
	b.tokens = append(b.tokens, token{uint16(length), uint16(distance)})
	symbol, _ := lengthSymbol(uint(length))
	b.literals.counts[symbol]++
	symbol, _ = distanceSymbol(uint(distance))
	b.distances.counts[symbol]++
}

// lengthSymbol returns the symbol of a length, and how many low bits of length-3 follow it.
func lengthSymbol(length uint) (symbol, extra uint) {
	if length == longestMatch {
		return literalSymbols - 1, 0
	}
	n := length - shortestMatch
	extra = uint(max(bits.Len(n), 3) - 3)
	return firstLength + 4*extra + n>>extra, extra
}

// distanceSymbol returns the symbol of a distance, and how many low bits of distance-1 follow it.
func distanceSymbol(distance uint) (symbol, extra uint) {
	n := distance - 1
	extra = uint(max(bits.Len(n), 2) - 2)
	return 2*extra + n>>extra, extra
}

// write ends the block. data is what its tokens stand for, in case they are no shorter.
func (b *block) write(data []byte, isLast bool) {
	var final uint
	if isLast {
		final = 1
	}
	before := b.bits
	b.bits.put(final|dynamic<<1, 3)
	b.literals.counts[endOfBlock]++
	b.writeCodes()
	b.writeTokens()

	const storedFraming = 5
	if len(b.bits.out)-len(before.out) > len(data)+storedFraming {
		b.bits = before
		b.bits.put(final|stored<<1, 3)
		out := binary.LittleEndian.AppendUint16(b.bits.finish(), uint16(len(data)))
		out = binary.LittleEndian.AppendUint16(out, ^uint16(len(data)))
		b.bits = bitWriter{out: append(out, data...)}
	}
}

func (b *block) writeTokens() {
	w := b.bits // a copy stays in registers
	for _, t := range b.tokens {
		if t.distance == 0 {
			w.put(b.literals.word(uint(t.value)))
			continue
		}
		symbol, extra := lengthSymbol(uint(t.value))
		word, width := b.literals.word(symbol)
		w.put(word|uint(t.value-shortestMatch)&(1<<extra-1)<<width, width+extra)
		symbol, extra = distanceSymbol(uint(t.distance))
		word, width = b.distances.word(symbol)
		w.put(word|uint(t.distance-1)&(1<<extra-1)<<width, width+extra)
	}
	w.put(b.literals.word(endOfBlock))
	b.bits = w
}

// writeCodes makes the two codes, and describes them by the widths of their words.
func (b *block) writeCodes() {
	const widestWord, widestLength = 15, 7
	literals := b.literals.build(literalSymbols, widestWord)
	distances := b.distances.build(distanceSymbols, widestWord)
	var widths [literalSymbols + distanceSymbols]uint8
	copy(widths[:], b.literals.widths[:literals])
	copy(widths[literals:], b.distances.widths[:distances])
	b.describe(widths[:literals+distances])
	b.lengths.build(lengthSymbols, widestLength)

	order := []uint8{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}
	const fewestListed = 4
	for len(order) > fewestListed && b.lengths.widths[order[len(order)-1]] == 0 {
		order = order[:len(order)-1]
	}
	b.bits.put(uint(literals-firstLength), 5)
	b.bits.put(uint(distances-1), 5)
	b.bits.put(uint(len(order)-fewestListed), 4)
	for _, symbol := range order {
		b.bits.put(uint(b.lengths.widths[symbol]), 3)
	}
	extraBits := [lengthSymbols]uint{repeatLast: 2, repeatZero: 3, repeatManyZeros: 7}
	for _, t := range b.description {
		b.bits.put(b.lengths.word(uint(t.value)))
		b.bits.put(uint(t.distance), extraBits[t.value])
	}
}

// describe lists widths, with runs of equal ones folded.
func (b *block) describe(widths []uint8) {
	b.description = b.description[:0]
	for at := 0; at < len(widths); {
		width, run := widths[at], 1
		for at+run < len(widths) && widths[at+run] == width {
			run++
		}
		t := token{value: uint16(width)}
		switch {
		case width == 0 && run >= 11:
			run = min(run, 138)
			t = token{repeatManyZeros, uint16(run - 11)}
		case width == 0 && run >= 3:
			t = token{repeatZero, uint16(run - 3)}
		case run >= 3 && at > 0 && widths[at-1] == width:
			run = min(run, 6)
			t = token{repeatLast, uint16(run - 3)}
		default:
			run = 1
		}
		b.description = append(b.description, t)
		b.lengths.counts[t.value]++
		at += run
	}
}

// bitWriter packs values from the lowest bit up.
type bitWriter struct {
	out     []byte
	pending uint64
	count   uint
}

// put takes at most 32 bits.
func (w *bitWriter) put(value, width uint) {
	w.pending |= uint64(value) << (w.count & 63)
	if w.count += width; w.count >= 32 {
		w.out = binary.LittleEndian.AppendUint32(w.out, uint32(w.pending))
		w.pending >>= 32
		w.count -= 32
	}
}

// finish returns all that was put, filled up to a whole byte.
func (w *bitWriter) finish() []byte {
	out := w.out
	for i := uint(0); i < w.count; i += 8 {
		out = append(out, byte(w.pending>>i))
	}
	return out
}
