package deflate

import (
	"encoding/binary"
	"math/bits"
	"slices"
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

// token is a literal or a match, as a symbol of each alphabet with the value of its extra bits. It packs
// them in that order from the lowest bit. A literal has noDistance, so that both are written alike.
type token uint32

const (
	lengthExtraAt, distanceAt, distanceExtraAt = 9, 14, 19
	noDistance                                 = 31
)

// repeat is a symbol of the code for lengths, with the value of its extra bits.
type repeat struct{ symbol, extra uint8 }

// block gathers tokens, and writes them in the codes that suit them.
type block struct {
	bits                bitWriter
	tokens              []token
	literals, distances code
	lengths             code
	description         []repeat
}

func (b *block) reset() {
	b.tokens = b.tokens[:0]
	clear(b.literals.counts[:])
	clear(b.distances.counts[:distanceSymbols])
	clear(b.lengths.counts[:lengthSymbols])
}

func (b *block) literal(c byte) {
	b.tokens = append(b.tokens, token(c)|noDistance<<distanceAt)
	b.literals.counts[c]++
}

func (b *block) copy(length, distance int) {
	first, firstBits := lengthSymbol(uint(length))
	second, secondBits := distanceSymbol(uint(distance))
	b.literals.counts[first]++
	b.distances.counts[second]++
	firstExtra, secondExtra := uint(length-shortestMatch)&(1<<firstBits-1), uint(distance-1)&(1<<secondBits-1)
	b.tokens = append(b.tokens, token(first|firstExtra<<lengthExtraAt|second<<distanceAt|secondExtra<<distanceExtraAt))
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

// spelled is the word of a symbol, its width, and its width with the extra bits.
type spelled struct {
	word         uint16
	width, whole uint8
}

// writeTokens takes no branch for a token, since none could be predicted.
func (b *block) writeTokens() {
	var firsts [1 << lengthExtraAt]spelled
	var seconds [noDistance + 1]spelled
	for symbol, width := range b.literals.widths {
		firsts[symbol] = spelled{b.literals.words[symbol], width, width}
		if symbol >= firstLength+8 && symbol < literalSymbols-1 {
			firsts[symbol].whole += uint8(symbol-firstLength)/4 - 1
		}
	}
	for symbol, width := range b.distances.widths[:distanceSymbols] {
		seconds[symbol] = spelled{b.distances.words[symbol], width, width + uint8(max(symbol/2-1, 0))}
	}

	const mostBytes = 6 // of a token
	b.bits.flush()
	at, pending, count := len(b.bits.out), b.bits.pending, b.bits.count
	out := slices.Grow(b.bits.out, mostBytes*len(b.tokens)+8)
	out = out[:cap(out)]
	for _, t := range b.tokens {
		first, second := firsts[t%(1<<lengthExtraAt)], seconds[t>>distanceAt&noDistance]
		low := uint64(first.word) | uint64(t%(1<<distanceAt)>>lengthExtraAt)<<(first.width&63)
		high := uint64(second.word) | uint64(t>>distanceExtraAt)<<(second.width&63)
		pending |= (low | high<<(first.whole&63)) << (count & 63)
		count += uint(first.whole + second.whole)
		binary.LittleEndian.PutUint64(out[at:], pending)
		at, pending, count = at+int(count/8), pending>>(count&56), count%8
	}
	b.bits = bitWriter{out[:at], pending, count}
	b.bits.put(b.literals.word(endOfBlock))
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
		b.bits.put(b.lengths.word(uint(t.symbol)))
		b.bits.put(uint(t.extra), extraBits[t.symbol])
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
		t := repeat{symbol: width}
		switch {
		case width == 0 && run >= 11:
			run = min(run, 138)
			t = repeat{repeatManyZeros, uint8(run - 11)}
		case width == 0 && run >= 3:
			t = repeat{repeatZero, uint8(run - 3)}
		case run >= 3 && at > 0 && widths[at-1] == width:
			run = min(run, 6)
			t = repeat{repeatLast, uint8(run - 3)}
		default:
			run = 1
		}
		b.description = append(b.description, t)
		b.lengths.counts[t.symbol]++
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

// flush leaves less than a byte pending.
func (w *bitWriter) flush() {
	for ; w.count >= 8; w.count -= 8 {
		w.out = append(w.out, byte(w.pending))
		w.pending >>= 8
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
