package dct

const maxCodeLength = 16

// codeTable is a Huffman code as a file states it.
type codeTable struct {
	counts  [maxCodeLength]byte // of the codes of each length
	symbols []byte
}

func (d *decoder) readCodes(body []byte) error {
	for len(body) > 0 {
		if len(body) <= maxCodeLength {
			return errHeader
		}
		table := &d.codes[body[0]>>4&1][body[0]%maxTables]
		body = body[1+copy(table.counts[:], body[1:]):]
		total := 0
		for _, count := range table.counts {
			total += int(count)
		}
		if total > len(body) {
			return errHeader
		}
		table.symbols, body = body[:total], body[total:]
	}
	return nil
}

type huffman struct {
	*scan
	codes *[2][maxTables]codeTable
	data  []byte
	at    int // in bits
	// emptyBlocks is how many more blocks have no new coefficient in this scan.
	emptyBlocks int
}

func (h *huffman) rawBit() int {
	at := h.at
	if h.at++; at/8 >= len(h.data) {
		return 0
	}
	return int(h.data[at/8] >> (7 - at%8) & 1)
}

func (h *huffman) bits(count int) (value int) {
	for range count {
		value = value<<1 | h.rawBit()
	}
	return value
}

// signed reads a number whose magnitude has so many bits.
func (h *huffman) signed(count int) int {
	value := h.bits(count)
	if count > 0 && value < 1<<(count-1) {
		value -= 1<<count - 1
	}
	return value
}

// symbol returns the two halves of the next symbol: a run of zeros, and a number of bits.
func (h *huffman) symbol(table *codeTable) (run, size int, ok bool) {
	offset, before := 0, 0
	for _, count := range table.counts {
		if offset = offset<<1 | h.rawBit(); offset < int(count) {
			symbol := int(table.symbols[before+offset])
			return symbol >> 4, symbol & 15, h.at <= 8*len(h.data)
		}
		offset, before = offset-int(count), before+int(count)
	}
	return 0, 0, false
}

func (h *huffman) difference(p *part) (int, bool) {
	_, size, ok := h.symbol(&h.codes[0][p.dcTable])
	return h.signed(size), ok
}

// longRun with no bits stands for sixteen zeros. A shorter run with none ends the band.
const longRun = 15

func (h *huffman) band(p *part, b *block) bool {
	for k := max(h.first, 1); k <= h.last && h.emptyBlocks == 0; k++ {
		run, size, ok := h.symbol(&h.codes[1][p.acTable])
		switch k += run; {
		case !ok, size > 0 && k > h.last:
			return false
		case size > 0:
			b[k] = int16(h.signed(size) << h.shift)
		case run < longRun:
			h.emptyBlocks = 1<<run + h.bits(run)
		}
	}
	h.emptyBlocks = max(h.emptyBlocks-1, 0)
	return true
}

func (h *huffman) refineBand(p *part, b *block) bool {
	k := max(h.first, 1)
	for ; k <= h.last && h.emptyBlocks == 0; k++ {
		run, size, ok := h.symbol(&h.codes[1][p.acTable])
		if !ok {
			return false
		}
		if size == 0 && run < longRun {
			h.emptyBlocks = 1<<run + h.bits(run)
			break
		}
		value := h.signed(min(size, 1)) << h.shift
		if k = h.passZeros(b, k, run); k <= h.last {
			b[k] = int16(value)
		}
	}
	if h.emptyBlocks > 0 {
		h.passZeros(b, k, blockSize)
		h.emptyBlocks--
	}
	return true
}

// passZeros goes past so many zeros to the next, and refines the other coefficients on the way.
func (h *huffman) passZeros(b *block, k, zeros int) int {
	for ; k <= h.last; k++ {
		switch {
		case b[k] == 0 && zeros == 0:
			return k
		case b[k] == 0:
			zeros--
		case h.rawBit() == 1:
			h.enlarge(&b[k])
		}
	}
	return k
}
