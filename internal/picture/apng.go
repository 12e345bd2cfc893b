package picture

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/png"
	"slices"
	"time"
)

const (
	frameControlSize = 26
	sequenceSize     = 4 // of the number that starts the chunks of an animation
)

// apngFrame is a frame's chunk fcTL, with its compressed pixels.
type apngFrame struct {
	control []byte
	pixels  [][]byte
}

// apng is what a PNG file says of its animation.
type apng struct {
	header, transparency []byte
	frames               []apngFrame
	// still means that the ordinary image is no frame. It is then the author's own choice for
	// where nothing can move.
	still bool
}

func (a *apng) addChunk(name string, body []byte) {
	last := len(a.frames) - 1
	switch {
	case name == "IHDR":
		a.header = body
	case name == "tRNS":
		a.transparency = body
	case name == "IDAT" && last < 0:
		a.still = true
	case a.still:
	case name == "fcTL" && len(body) == frameControlSize:
		a.frames = append(a.frames, apngFrame{control: body})
	case name == "IDAT":
		a.frames[last].pixels = append(a.frames[last].pixels, body)
	case name == "fdAT" && last >= 0 && len(body) >= sequenceSize:
		a.frames[last].pixels = append(a.frames[last].pixels, body[sequenceSize:])
	}
}

func (f *pngFile) eachFrame(yield func(frame) bool) {
	for _, each := range f.animation.frames {
		control := each.control[sequenceSize:]
		number := func(at int) int { return int(min(binary.BigEndian.Uint32(control[at:]), maxPixels)) }
		width, height, x, y := number(0), number(4), number(8), number(12)
		const usualDivisor = 100
		delay, divisor := binary.BigEndian.Uint16(control[16:]), binary.BigEndian.Uint16(control[18:])
		next := frame{
			area:     image.Rect(x, y, x+width, y+height),
			delay:    time.Duration(delay) * time.Second / time.Duration(cmp.Or(divisor, usualDivisor)),
			disposal: disposal(control[20]), // APNG numbers them as we do.
			replaces: control[21] == 0,
			decode:   func() (image.Image, error) { return png.Decode(bytes.NewReader(f.stillOf(each))) },
		}
		if !yield(next) {
			return
		}
	}
}

// stillOf wraps a frame as a file of its own, since the decoder knows nothing of animation.
func (f *pngFile) stillOf(each apngFrame) []byte {
	const sizeLength = 8 // of the width and height, with which both chunks start
	file := []byte(pngSignature)
	add := func(name string, body []byte) {
		file = binary.BigEndian.AppendUint32(file, uint32(len(body)))
		start := len(file)
		file = append(append(file, name...), body...)
		file = binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
	}
	add("IHDR", slices.Concat(each.control[sequenceSize:][:sizeLength], f.animation.header[sizeLength:]))
	if f.color == indexed {
		add("PLTE", f.palette)
	}
	if f.keyed {
		add("tRNS", f.animation.transparency)
	}
	add("IDAT", slices.Concat(each.pixels...))
	add("IEND", nil)
	return file
}
