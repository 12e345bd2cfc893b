package dct

// bin is what has been learnt of one yes-or-no decision.
type bin struct {
	state  uint8 // in estimates
	likely bool
}

// Where the bins for the size of a number start, and how far behind each is the bin for its lower bits.
const (
	dcSizes, lowSizes, highSizes = 20, 189, 217
	lowerBits                    = 14
	maxMagnitude                 = 1 << 14
)

// arithmetic is the decoder of T.81's annex D, with the models of annexes F and G.
type arithmetic struct {
	*scan
	conditioning *[2][maxTables]byte
	dcBins       [maxTables][64]bin
	acBins       [maxTables][256]bin

	data            []byte
	interval, value uint32 // The interval is measured in the upper half of the value.
	spareBits       int
}

func usualConditioning() [2][maxTables]byte {
	const dcBounds, acSplit = 0x10, 5
	return [2][maxTables]byte{{dcBounds, dcBounds, dcBounds, dcBounds}, {acSplit, acSplit, acSplit, acSplit}}
}

func newArithmetic(s *scan, data []byte, conditioning *[2][maxTables]byte) *arithmetic {
	a := &arithmetic{scan: s, conditioning: conditioning, data: data, interval: 1 << 16}
	a.value = a.nextByte()<<24 | a.nextByte()<<16
	return a
}

// nextByte gives zeros past the end, since the encoder drops those.
func (a *arithmetic) nextByte() uint32 {
	if len(a.data) == 0 {
		return 0
	}
	next := a.data[0]
	a.data = a.data[1:]
	return uint32(next)
}

func (a *arithmetic) decide(b *bin) bool {
	const half = 1 << 15
	e, answer := estimates[b.state], b.likely
	a.interval -= uint32(e.chance)
	// The smaller part of the interval always stands for the unlikely answer.
	surprise := a.interval < uint32(e.chance)
	if a.value>>16 >= a.interval {
		a.value -= a.interval << 16
		a.interval, surprise = uint32(e.chance), !surprise
	} else if a.interval >= half {
		return answer
	}
	b.state = e.afterLikely
	if surprise {
		answer, b.state, b.likely = !answer, e.afterUnlikely, b.likely != e.swaps
	}
	for ; a.interval < half; a.spareBits-- {
		if a.spareBits == 0 {
			a.value, a.spareBits = a.value+a.nextByte()<<8, 8
		}
		a.interval, a.value = a.interval<<1, a.value<<1
	}
	return answer
}

// rawBit reads a decision with even odds, from which nothing is learnt.
func (a *arithmetic) rawBit() int {
	if a.decide(new(bin)) {
		return 1
	}
	return 0
}

// magnitude doubles top for as long as the bins say so, and then reads the bits below it.
func (a *arithmetic) magnitude(bins []bin, top int) (value int, ok bool) {
	for ; a.decide(&bins[0]); bins = bins[1:] {
		if top <<= 1; top > maxMagnitude {
			return 0, false
		}
	}
	value = top
	for bit := top >> 1; bit > 0; bit >>= 1 {
		if a.decide(&bins[lowerBits]) {
			value |= bit
		}
	}
	return value, true
}

func (a *arithmetic) difference(p *part) (int, bool) {
	const small, large, perSign = 4, 12, 4
	bins := a.dcBins[p.dcTable][:]
	if !a.decide(&bins[p.dcContext]) {
		p.dcContext = 0
		return 0, true
	}
	negative, value, ok := 0, 0, true
	if a.decide(&bins[p.dcContext+1]) {
		negative = 1
	}
	if a.decide(&bins[p.dcContext+2+negative]) {
		value, ok = a.magnitude(bins[dcSizes:], 1)
	}
	switch bounds := a.conditioning[0][p.dcTable]; {
	case value < 1<<(bounds&15)>>1:
		p.dcContext = 0
	case value >= 1<<(bounds>>4):
		p.dcContext = large + perSign*negative
	default:
		p.dcContext = small + perSign*negative
	}
	return (value + 1) * (1 - 2*negative), ok
}

// Each coefficient has three bins: whether the band ends, whether it is not zero, and one for its size.
const endBin, nonzeroBin, sizeBin = 0, 1, 2

func (a *arithmetic) binsOf(p *part, k int) []bin { return a.acBins[p.acTable][3*(k-1):] }

func (a *arithmetic) band(p *part, b *block) bool {
	for k := max(a.first, 1); k <= a.last && !a.decide(&a.binsOf(p, k)[endBin]); k++ {
		for !a.decide(&a.binsOf(p, k)[nonzeroBin]) {
			if k++; k > a.last {
				return false
			}
		}
		sign := 1 - 2*a.rawBit()
		value, ok := a.coefficient(p, k)
		if !ok {
			return false
		}
		b[k] = int16(sign * (value + 1) << a.shift)
	}
	return true
}

// coefficient returns one less than a magnitude.
func (a *arithmetic) coefficient(p *part, k int) (int, bool) {
	for value := range 2 {
		if !a.decide(&a.binsOf(p, k)[sizeBin]) {
			return value, true
		}
	}
	sizes := highSizes
	if k <= int(a.conditioning[1][p.acTable]) {
		sizes = lowSizes
	}
	return a.magnitude(a.acBins[p.acTable][sizes:], 2)
}

func (a *arithmetic) refineBand(p *part, b *block) bool {
	known := a.last
	for known > 0 && b[known] == 0 {
		known--
	}
	for k := max(a.first, 1); k <= a.last; k++ {
		if k > known && a.decide(&a.binsOf(p, k)[endBin]) {
			break
		}
		for b[k] == 0 && !a.decide(&a.binsOf(p, k)[nonzeroBin]) {
			if k++; k > a.last {
				return false
			}
		}
		if b[k] == 0 {
			b[k] = int16((1 - 2*a.rawBit()) << a.shift)
		} else if a.decide(&a.binsOf(p, k)[sizeBin]) {
			a.enlarge(&b[k])
		}
	}
	return true
}
