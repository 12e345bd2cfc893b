package dct

import "slices"

// scan is one pass over a band of coefficients, for some of their bits.
type scan struct {
	parts       []part
	first, last int
	refines     bool // It adds one bit to what an earlier scan gave.
	shift       int  // of the lowest bit that it gives
}

// part is a component's share of a scan.
type part struct {
	*component
	dcTable, acTable byte
	dc               int // of the block before
	dcContext        int // for arithmetic coding
}

// coding reads the blocks between two restart markers. Each method reports whether the data was sound.
type coding interface {
	difference(p *part) (int, bool)
	rawBit() int
	band(p *part, b *block) bool
	refineBand(p *part, b *block) bool
}

func (d *decoder) readScan(header []byte) error {
	s, ok := d.parseScan(header)
	if !ok {
		return errHeader
	}
	across, down := d.units()
	if len(s.parts) == 1 {
		c := s.parts[0].component
		across, down = divideUp(d.width*c.h, d.maxH*blockSide), divideUp(d.height*c.v, d.maxV*blockSide)
	}
	for _, p := range s.parts {
		if d.budget -= len(p.blocks) * (s.last - s.first + 1); d.budget < 0 {
			return errData
		}
	}
	var code coding
	for unit := range across * down {
		if unit == 0 || d.restartInterval > 0 && unit%d.restartInterval == 0 {
			if code, ok = d.restart(s, unit > 0); !ok {
				return errData
			}
		}
		if !s.readUnit(code, unit%across, unit/across) {
			return errData
		}
	}
	return nil
}

func (d *decoder) parseScan(header []byte) (*scan, bool) {
	const tailSize, maxShift = 3, 13
	if len(header) == 0 || header[0] == 0 || len(header) != 1+2*int(header[0])+tailSize {
		return nil, false
	}
	s := &scan{last: blockSize - 1}
	for header = header[1:]; len(header) > tailSize; header = header[2:] {
		// Some writers give all components one ID.
		i := slices.IndexFunc(d.components, func(c component) bool { return c.id == header[0] })
		if len(s.parts) > 0 && s.parts[0].id == header[0] {
			i = len(s.parts)
		}
		if i < 0 || i >= len(d.components) {
			return nil, false
		}
		c := &d.components[i]
		if c.quantisation == nil {
			c.quantisation = new(d.quantisation[c.table])
		}
		s.parts = append(s.parts, part{component: c, dcTable: header[1] >> 4 % maxTables, acTable: header[1] % maxTables})
	}
	if d.progressive {
		s.first, s.last = int(header[0]), int(header[1])
		s.refines, s.shift = header[2]>>4 != 0, int(header[2]&15)
	}
	return s, s.first <= s.last && s.last < blockSize && s.shift <= maxShift
}

// restart starts on the coded data up to the next marker, after a restart marker if one is due.
func (d *decoder) restart(s *scan, marked bool) (coding, bool) {
	if marked {
		if marker, _ := d.nextMarker(); marker < rst0 || marker > rst7 {
			return nil, false
		}
	}
	for i := range s.parts {
		s.parts[i].dc, s.parts[i].dcContext = 0, 0
	}
	var data []byte
	for len(d.rest) > 0 {
		c, size := d.rest[0], 1
		if c == 0xff {
			if size = 2; len(d.rest) < size || d.rest[1] != 0 {
				break
			}
		}
		data, d.rest = append(data, c), d.rest[size:]
	}
	if d.arithmetic {
		return newArithmetic(s, data, &d.conditioning), true
	}
	return &huffman{scan: s, codes: &d.codes, data: data}, true
}

func (s *scan) readUnit(code coding, x, y int) bool {
	for i := range s.parts {
		p := &s.parts[i]
		h, v := p.h, p.v
		if len(s.parts) == 1 {
			h, v = 1, 1
		}
		for n := range h * v {
			if !s.readBlock(code, p, &p.blocks[(y*v+n/h)*p.stride+x*h+n%h]) {
				return false
			}
		}
	}
	return true
}

func (s *scan) readBlock(code coding, p *part, b *block) bool {
	switch {
	case s.first > 0:
	case s.refines:
		b[0] |= int16(code.rawBit() << s.shift)
	default:
		difference, ok := code.difference(p)
		if !ok {
			return false
		}
		p.dc += difference
		b[0] = int16(p.dc << s.shift)
	}
	switch {
	case s.last == 0:
		return true
	case s.refines:
		return code.refineBand(p, b)
	}
	return code.band(p, b)
}

// enlarge adds the scan's bit to the magnitude of a coefficient.
func (s *scan) enlarge(coefficient *int16) {
	if *coefficient < 0 {
		*coefficient -= 1 << s.shift
	} else {
		*coefficient += 1 << s.shift
	}
}
