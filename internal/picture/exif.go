package picture

import (
	"bytes"
	"encoding/binary"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// orientation is what must be done to stored pixels to show them, with EXIF's numbering.
type orientation uint16

const (
	mirror orientation = iota + 2
	turnHalf
	flip
	transpose
	turnRight
	transverse
	turnLeft
)

func (o orientation) swapsAxes() bool { return o >= transpose && o <= turnLeft }

// matrix maps the unit square of the stored pixels to a picture whose shown size is w by h.
func (o orientation) matrix(w, h float64) draw.Matrix {
	switch o {
	case mirror:
		return draw.Matrix{A: -w, D: h, E: w}
	case turnHalf:
		return draw.Matrix{A: -w, D: -h, E: w, F: h}
	case flip:
		return draw.Matrix{A: w, D: -h, F: h}
	case transpose:
		return draw.Matrix{B: h, C: w}
	case turnRight:
		return draw.Matrix{B: h, C: -w, E: w}
	case transverse:
		return draw.Matrix{B: -h, C: -w, E: w, F: h}
	case turnLeft:
		return draw.Matrix{B: -h, C: w, F: h}
	}
	return draw.Scale(w, h)
}

const (
	exifHeader    = "Exif\x00\x00"
	exifEntrySize = 12

	tagOrientation    = 0x112
	tagXResolution    = 0x11a
	tagResolutionUnit = 0x128
	exifCentimetres   = 3

	centimetresPerInch = 2.54
)

// readEXIF takes the orientation, and the density unless one is known, from the first directory
// of EXIF data. Editors often leave broken EXIF in good pictures, so faults are ignored.
func (m *metadata) readEXIF(data []byte) {
	data = bytes.TrimPrefix(data, []byte(exifHeader))
	if len(data) < 8 {
		return
	}
	var order binary.ByteOrder = binary.BigEndian
	if data[0] == 'I' {
		order = binary.LittleEndian
	}
	follow := func(offset []byte) []byte { return data[min(uint64(order.Uint32(offset)), uint64(len(data))):] }
	directory := follow(data[4:])
	if len(directory) < 2 {
		return
	}
	density, scale := 0.0, 1.0
	entries := directory[2:]
	for i := range min(int(order.Uint16(directory)), len(entries)/exifEntrySize) {
		entry := entries[i*exifEntrySize:]
		value := entry[8:]
		switch order.Uint16(entry) {
		case tagOrientation:
			m.orientation = orientation(order.Uint16(value))
		case tagXResolution:
			if ratio := follow(value); len(ratio) >= 8 && order.Uint32(ratio[4:]) != 0 {
				density = float64(order.Uint32(ratio)) / float64(order.Uint32(ratio[4:]))
			}
		case tagResolutionUnit:
			if order.Uint16(value) == exifCentimetres {
				scale = centimetresPerInch
			}
		}
	}
	if m.density == 0 {
		m.density = density * scale
	}
}
