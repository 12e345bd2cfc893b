// Package dct decodes the JPEG files that image/jpeg cannot: those with unusual sampling, progressive
// ones with restart markers, and those with 12 bits or arithmetic coding. It follows ITU-T T.81, and is
// written to be short rather than fast. It knows nothing of colour.
package dct

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// Image is the samples of a file at 8 bits, pixel by pixel, with each channel at full size.
type Image struct {
	Width, Height, Channels int
	Pix                     []byte
}

const (
	blockSide = 8
	blockSize = blockSide * blockSide
	maxTables = 4
	// maxPasses bounds how often the scans may go over each coefficient.
	maxPasses = 8
)

// The markers.
const (
	sof0, sof1, sof2 = 0xc0, 0xc1, 0xc2
	dht              = 0xc4
	sof9, sof10      = 0xc9, 0xca
	dac              = 0xcc
	rst0, rst7       = 0xd0, 0xd7
	soi, eoi         = 0xd8, 0xd9
	sos              = 0xda
	dqt              = 0xdb
	dri              = 0xdd
)

var (
	errHeader = errors.New("a header is wrong")
	errData   = errors.New("its pixels cannot be decoded")
)

// block has its coefficients in zigzag order.
type block [blockSize]int16

type component struct {
	id           byte
	h, v         int // blocks in each unit of an interleaved scan
	table        byte
	quantisation *[blockSize]int // as it was at the component's first scan
	stride       int
	blocks       []block
}

type decoder struct {
	rest      []byte
	maxPixels int

	width, height, precision int
	progressive, arithmetic  bool
	components               []component
	maxH, maxV               int
	budget                   int // coefficients that scans may still visit

	quantisation    [maxTables][blockSize]int
	codes           [2][maxTables]codeTable // for DC and AC
	conditioning    [2][maxTables]byte
	restartInterval int
}

// Decode reads a file of at most maxPixels.
func Decode(data []byte, maxPixels int) (*Image, error) {
	d := &decoder{rest: data, maxPixels: maxPixels, conditioning: usualConditioning()}
	for {
		marker, ok := d.nextMarker()
		switch {
		case (!ok || marker == eoi) && d.isScanned():
			return d.image(), nil
		case !ok:
			return nil, errData
		case marker >= rst0 && marker <= eoi:
			continue
		case len(d.rest) < 2:
			return nil, errHeader
		}
		size := int(binary.BigEndian.Uint16(d.rest))
		if size < 2 || size > len(d.rest) {
			return nil, errHeader
		}
		body := d.rest[2:size]
		d.rest = d.rest[size:]
		if err := d.readSegment(marker, body); err != nil {
			return nil, err
		}
	}
}

func (d *decoder) nextMarker() (marker byte, ok bool) {
	for {
		_, d.rest, _ = bytes.Cut(d.rest, []byte{0xff})
		if len(d.rest) == 0 {
			return 0, false
		}
		if marker = d.rest[0]; marker != 0 && marker != 0xff {
			d.rest = d.rest[1:]
			return marker, true
		}
	}
}

func (d *decoder) isScanned() bool {
	for _, c := range d.components {
		if c.quantisation == nil {
			return false
		}
	}
	return d.components != nil
}

func (d *decoder) readSegment(marker byte, body []byte) error {
	switch marker {
	case sof0, sof1, sof2, sof9, sof10:
		d.progressive, d.arithmetic = marker == sof2 || marker == sof10, marker >= sof9
		return d.readFrame(body)
	case dqt:
		return d.readQuantisation(body)
	case dht:
		return d.readCodes(body)
	case dac:
		for ; len(body) >= 2; body = body[2:] {
			d.conditioning[body[0]>>4&1][body[0]%maxTables] = body[1]
		}
	case dri:
		if len(body) != 2 {
			return errHeader
		}
		d.restartInterval = int(binary.BigEndian.Uint16(body))
	case sos:
		return d.readScan(body)
	}
	return nil
}

func (d *decoder) readFrame(body []byte) error {
	const fixedSize, componentSize, most = 6, 3, 4
	if d.components != nil || len(body) < fixedSize {
		return errHeader
	}
	d.precision = int(body[0])
	d.height, d.width = int(binary.BigEndian.Uint16(body[1:])), int(binary.BigEndian.Uint16(body[3:]))
	count, list := int(body[5]), body[fixedSize:]
	badSize := d.width == 0 || d.height == 0 || d.width > d.maxPixels/d.height
	if badSize || count == 0 || count > most || len(list) != count*componentSize || d.precision != 8 && d.precision != 12 {
		return errHeader
	}
	for ; len(list) > 0; list = list[componentSize:] {
		c := component{id: list[0], h: int(list[1] >> 4), v: int(list[1] & 15), table: list[2]}
		if min(c.h, c.v) < 1 || max(c.h, c.v) > most || c.table >= maxTables {
			return errHeader
		}
		d.components = append(d.components, c)
		d.maxH, d.maxV = max(d.maxH, c.h), max(d.maxV, c.v)
	}
	across, down := d.units()
	if !d.arithmetic && across*down > 8*len(d.rest) { // Each takes at least a bit.
		return errData
	}
	for i := range d.components {
		c := &d.components[i]
		c.stride, c.blocks = across*c.h, make([]block, across*c.h*down*c.v)
		d.budget += maxPasses * blockSize * len(c.blocks)
	}
	return nil
}

// units returns the size of the image in the units of an interleaved scan.
func (d *decoder) units() (across, down int) {
	return divideUp(d.width, blockSide*d.maxH), divideUp(d.height, blockSide*d.maxV)
}

func divideUp(a, b int) int { return (a + b - 1) / b }

func (d *decoder) readQuantisation(body []byte) error {
	for len(body) > 0 {
		size, table := 1+int(body[0]>>4), &d.quantisation[body[0]%maxTables]
		if body = body[1:]; size > 2 || len(body) < size*blockSize {
			return errHeader
		}
		for k := range table {
			table[k] = int(body[0])
			if size == 2 {
				table[k] = int(binary.BigEndian.Uint16(body))
			}
			body = body[size:]
		}
	}
	return nil
}
