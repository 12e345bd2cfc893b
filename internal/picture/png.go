package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"image/png"
	"io"
	"math"

	"github.com/klauspost/compress/zlib"

	"github.com/mdtype/mdtype/internal/model/draw"
)

const (
	pngSignature  = "\x89PNG\r\n\x1a\n"
	chunkOverhead = 12 // length, type and checksum
	inchesInMetre = 100 / centimetresPerInch
	// maxDeflateRatio is the most that deflate can shrink anything.
	maxDeflateRatio = 1032
)

// colorType is PNG's code for what a pixel holds.
type colorType uint8

const (
	grey      colorType = 0
	rgb       colorType = 2
	indexed   colorType = 3
	withAlpha colorType = 4 // a flag
)

func (c colorType) channels() int {
	n := 1
	if c&^withAlpha == rgb {
		n = 3
	}
	if c&withAlpha != 0 {
		n++
	}
	return n
}

// PNG's row filters.
const (
	filterNone = iota
	filterSub
	filterUp
	filterAverage
	filterPaeth
)

type pngHeader struct {
	width, height int
	depth         int
	color         colorType
	palette       []byte
}

// rowSize includes the byte that names the filter.
func (h pngHeader) rowSize() int { return 1 + (h.width*h.color.channels()*h.depth+7)/8 }

// pngFile is a PNG whose chunks have been checked but whose pixels are still compressed.
type pngFile struct {
	pngHeader
	metadata
	interlaced bool
	keyed      bool // it has a tRNS chunk
	emptyChunk bool
	pixels     [][]byte
	animation  apng
}

func readPNG(data []byte) (bitmap, error) {
	f, err := parsePNG(data)
	if errors.Is(err, errChecksum) {
		data = withoutDamagedExtras(data)
		f, err = parsePNG(data)
	}
	if err != nil {
		return bitmap{}, err
	}
	if later := laterRaster(image.Pt(f.width, f.height), f.eachFrame); later != nil {
		return bitmap{later, f.metadata}, nil
	}
	raster := &draw.Raster{Format: draw.PNG, Data: data, Width: f.width, Height: f.height}
	switch {
	case f.interlaced || f.depth > 8 || f.keyed || f.emptyChunk || f.color == indexed && blankPalette(f.palette):
		img, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			return bitmap{}, err
		}
		raster = storePixels(img, f.color&^withAlpha == grey)
	case f.color&withAlpha != 0:
		raster.Data, raster.Alpha, err = f.splitAlpha()
	case f.width*f.height <= proofPixels:
		err = f.prove()
	}
	return bitmap{raster, f.metadata}, err
}

var errChecksum = errors.New("wrong checksum")

// withoutDamagedExtras drops the optional chunks whose checksums are wrong, as browsers do. The name
// of such a chunk starts in lower case.
func withoutDamagedExtras(data []byte) []byte {
	kept, rest := bytes.Clone(data[:len(pngSignature)]), data[len(pngSignature):]
	for len(rest) >= chunkOverhead && uint64(binary.BigEndian.Uint32(rest)) <= uint64(len(rest)-chunkOverhead) {
		end := 8 + int(binary.BigEndian.Uint32(rest))
		if rest[4] < 'a' || crc32.ChecksumIEEE(rest[4:end]) == binary.BigEndian.Uint32(rest[end:]) {
			kept = append(kept, rest[:end+4]...)
		}
		rest = rest[end+4:]
	}
	return append(kept, rest...)
}

// blankPalette reports whether gopdf would take a palette for a missing one, as it does when
// every byte is white space. It also stops reading at a chunk that is empty.
func blankPalette(palette []byte) bool { return len(bytes.TrimSpace(palette)) == 0 }

func parsePNG(data []byte) (*pngFile, error) {
	if !holds(data, len(pngSignature)+4, "IHDR") {
		return nil, errors.New("it has no header")
	}
	f := new(pngFile)
	compressed := 0
	for rest := data[len(pngSignature):]; !holds(rest, 4, "IEND"); {
		if len(rest) < chunkOverhead || uint64(binary.BigEndian.Uint32(rest)) > uint64(len(rest)-chunkOverhead) {
			return nil, errTruncated
		}
		end := 8 + int(binary.BigEndian.Uint32(rest))
		name, body := string(rest[4:8]), rest[8:end]
		if crc32.ChecksumIEEE(rest[4:end]) != binary.BigEndian.Uint32(rest[end:]) {
			return nil, fmt.Errorf("%w in its %q chunk", errChecksum, name)
		}
		if err := f.addChunk(name, body); err != nil {
			return nil, err
		}
		if name == "IDAT" {
			compressed += len(body)
		}
		rest = rest[end+4:]
	}
	// The standard decoder knows which depths, colour types and palettes go together.
	if _, err := png.DecodeConfig(bytes.NewReader(data)); err != nil {
		return nil, err
	}
	if compressed == 0 || compressed < f.rowSize()*f.height/maxDeflateRatio {
		return nil, errTruncated
	}
	return f, nil
}

func (f *pngFile) addChunk(name string, body []byte) error {
	f.emptyChunk = f.emptyChunk || len(body) == 0
	f.animation.addChunk(name, body)
	switch name {
	case "IHDR":
		if len(body) != 13 || f.width != 0 {
			return errors.New("bad header")
		}
		f.width, f.height = int(binary.BigEndian.Uint32(body)), int(binary.BigEndian.Uint32(body[4:]))
		f.depth, f.color, f.interlaced = int(body[8]), colorType(body[9]), body[12] != 0
		return checkSize(f.width, f.height)
	case "PLTE":
		f.palette = body
	case "tRNS":
		f.keyed = f.color&withAlpha == 0
	case "IDAT":
		f.pixels = append(f.pixels, body)
	case "iCCP":
		if f.profile == nil {
			f.profile = append([]byte{}, pngProfile(body)...) // Only the first is inflated, sound or not.
		}
	case "eXIf":
		f.readEXIF(body)
	case "pHYs":
		if inMetres := len(body) == 9 && body[8] == 1; inMetres {
			f.density = math.Round(float64(binary.BigEndian.Uint32(body)) / inchesInMetre)
		}
	}
	return nil
}

func (f *pngFile) compressed() io.Reader {
	parts := make([]io.Reader, len(f.pixels))
	for i, part := range f.pixels {
		parts[i] = bytes.NewReader(part)
	}
	return io.MultiReader(parts...)
}

// prove checks that a viewer will be able to inflate the pixels.
func (f *pngFile) prove() error {
	z, err := zlib.NewReader(f.compressed())
	if err != nil {
		return err
	}
	if err := f.eachRow(z, func([]byte) {}); err != nil {
		return err
	}
	if _, err := z.Read(make([]byte, 1)); !errors.Is(err, io.EOF) { // which reads the checksum
		return err
	}
	return nil
}

// eachRow visits each row of inflated pixels, still filtered, in a buffer that is reused.
func (f *pngFile) eachRow(pixels io.Reader, visit func(row []byte)) error {
	row := make([]byte, f.rowSize())
	for range f.height {
		if _, err := io.ReadFull(pixels, row); errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return errTruncated
		} else if err != nil {
			return err
		}
		if row[0] > filterPaeth {
			return errors.New("unknown row filter")
		}
		visit(row)
	}
	return nil
}
