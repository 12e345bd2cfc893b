package picture

import (
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"math"
	"math/bits"
	"slices"
)

// golang.org/x/image/bmp reads neither run lengths nor bit fields, which ImageMagick and GIMP write by default.

// The sizes of the file's header, and of the versions of the one after it.
const (
	bmpFileHeader                   = 14
	bmpCore, bmpInfo                = 12, 40
	bmpWithAlpha, bmpOS2, bmpLatest = 56, 64, 124
)

// The kinds of compression.
const (
	bmpPlain, bmpRuns8, bmpRuns4, bmpFields, bmpAlphaFields = 0, 1, 2, 3, 6
)

type bmpFile struct {
	metadata
	width, height, depth int
	topDown              bool
	compression          uint32
	masks                [4]uint32 // of red, green, blue and alpha
	palette              color.Palette
	pixels               []byte
}

func isBMP(data []byte) bool {
	return holds(data, 0, "BM") && holds(data, bmpFileHeader+1, "\x00\x00\x00")
}

func readBMP(data []byte) (bitmap, error) {
	f, err := parseBMP(data)
	if err != nil {
		return bitmap{}, err
	}
	var img image.Image
	switch {
	case f.compression == bmpRuns8 || f.compression == bmpRuns4:
		img, err = f.expandRuns()
	case len(f.pixels) < f.stride()*(f.height-1)+(f.width*f.depth+7)/8:
		err = errTruncated
	case f.depth <= 8:
		img = f.indexed()
	default:
		img = f.direct()
	}
	if err != nil {
		return bitmap{}, err
	}
	return bitmap{losslessRaster(img), f.metadata}, nil
}

func parseBMP(data []byte) (*bmpFile, error) {
	le, size := binary.LittleEndian, int(data[bmpFileHeader])
	if size < bmpCore || len(data) < bmpFileHeader+size || int64(le.Uint32(data[10:])) > int64(len(data)) {
		return nil, errTruncated
	}
	var header [bmpLatest]byte // What an older version lacks is zero.
	copy(header[:], data[bmpFileHeader:][:size])
	number := func(at int) int { return int(int32(le.Uint32(header[at:]))) }
	f := &bmpFile{width: number(4), height: number(8), depth: int(header[14]), pixels: data[le.Uint32(data[10:]):]}
	f.compression, f.density = le.Uint32(header[16:]), math.Round(float64(number(24))/inchesInMetre)
	entrySize := 4
	if size == bmpCore {
		f.width, f.height = int(le.Uint16(header[4:])), int(le.Uint16(header[6:]))
		f.depth, entrySize = int(header[10]), 3
	}
	if f.topDown = f.height < 0; f.topDown {
		f.height = -f.height
	}
	hasFields := (f.compression == bmpFields || f.compression == bmpAlphaFields) && size != bmpOS2
	if !hasFields && f.compression > bmpRuns4 || !slices.Contains([]int{1, 2, 4, 8, 16, 24, 32}, f.depth) {
		return nil, refusal("this kind of BMP is not supported; save the image as PNG")
	}
	f.readMasks(data[min(bmpFileHeader+bmpInfo, len(data)):], size, hasFields)
	f.palette = slices.Repeat(color.Palette{color.Black}, 256)
	entries := data[bmpFileHeader+size:]
	for i := range min(len(f.palette), len(entries)/entrySize) {
		e := entries[i*entrySize:]
		f.palette[i] = color.NRGBA{R: e[2], G: e[1], B: e[0], A: opaque}
	}
	if at := int64(bmpFileHeader + number(112)); holds(header[:], 56, "DEBM") && at > 0 && at < int64(len(data)) {
		f.profile = data[at:]
	}
	return f, checkSize(f.width, f.height)
}

// readMasks takes the masks from what follows the oldest fields of a header of some size.
func (f *bmpFile) readMasks(stated []byte, size int, hasFields bool) {
	count := 3
	if size >= bmpWithAlpha && size != bmpOS2 || f.compression == bmpAlphaFields {
		count = 4
	}
	for i := range min(count, len(stated)/4) {
		f.masks[i] = binary.LittleEndian.Uint32(stated[4*i:])
	}
	switch {
	case hasFields:
	case f.depth == 16:
		f.masks = [4]uint32{0x7c00, 0x3e0, 0x1f}
	case f.depth == 32:
		f.masks = [4]uint32{0xff0000, 0xff00, 0xff, f.masks[3] & 0xff000000}
	default:
		f.masks = [4]uint32{0xff0000, 0xff00, 0xff}
	}
}

func (f *bmpFile) stride() int { return (f.width*f.depth + 31) / 32 * 4 }

// shownRow returns where a stored row is in the picture.
func (f *bmpFile) shownRow(y int) int {
	if f.topDown {
		return y
	}
	return f.height - 1 - y
}

func (f *bmpFile) indexed() image.Image {
	img := image.NewPaletted(image.Rect(0, 0, f.width, f.height), f.palette)
	for y := range f.height {
		from, to := f.pixels[y*f.stride():], img.Pix[f.shownRow(y)*img.Stride:]
		for x := range f.width {
			to[x] = byte(packedSample(from, x, f.depth))
		}
	}
	return img
}

func (f *bmpFile) direct() image.Image {
	img := image.NewNRGBA(image.Rect(0, 0, f.width, f.height))
	size, visible := f.depth/8, false
	for y := range f.height {
		from, to := f.pixels[y*f.stride():], img.Pix[f.shownRow(y)*img.Stride:]
		for x := range f.width {
			var stored [4]byte
			copy(stored[:size], from[x*size:])
			pixel := binary.LittleEndian.Uint32(stored[:])
			for i, mask := range f.masks {
				if shift := bits.TrailingZeros32(mask); mask != 0 {
					to[4*x+i] = toByte(uint64(pixel&mask>>shift), uint64(mask>>shift))
				}
			}
			visible = visible || to[4*x+3] != 0
		}
	}
	// Many writers leave the fourth byte zero, whatever their header says.
	for i := 3; i < len(img.Pix) && !visible; i += 4 {
		img.Pix[i] = opaque
	}
	return img
}

// expandRuns leaves the pixels that the file skips in the first colour.
func (f *bmpFile) expandRuns() (image.Image, error) {
	const endOfRow, endOfImage, jump = 0, 1, 2
	if f.depth != 8/int(f.compression) {
		return nil, errors.New("bad header")
	}
	img := image.NewPaletted(image.Rect(0, 0, f.width, f.height), f.palette)
	x, y, perByte := 0, 0, 8/f.depth
	put := func(index uint64) {
		img.SetColorIndex(x, f.shownRow(y), byte(index))
		x++
	}
	for rest := f.pixels; y < f.height; {
		if len(rest) < 2 {
			return nil, errTruncated
		}
		count, value := int(rest[0]), rest[1:2]
		rest = rest[2:]
		literal := ((int(value[0])+perByte-1)/perByte + 1) &^ 1
		switch {
		case count > 0:
			for i := range count {
				put(packedSample(value, i%perByte, f.depth))
			}
		case value[0] == endOfRow:
			x, y = 0, y+1
		case value[0] == endOfImage:
			return img, nil
		case len(rest) < literal:
			return nil, errTruncated
		case value[0] == jump:
			x, y, rest = x+int(rest[0]), y+int(rest[1]), rest[2:]
		default:
			for i := range int(value[0]) {
				put(packedSample(rest, i, f.depth))
			}
			rest = rest[literal:]
		}
	}
	return img, nil
}
