package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"math/bits"
	"slices"

	"github.com/klauspost/compress/zlib"
	"golang.org/x/image/ccitt"
	"golang.org/x/image/tiff/lzw"

	"github.com/mdtype/mdtype/internal/picture/dct"
)

// The values of TIFF's fields.
const (
	tiffPlain, tiffFax3, tiffFax4, tiffLZW, tiffJPEG = 1, 3, 4, 5, 7
	tiffDeflate, tiffOldDeflate, tiffPackBits        = 8, 32946, 32773

	floatSamples                     = 3
	wholePrediction, floatPrediction = 2, 3
	separatePlanes, lowestBitIsFirst = 2, 2
)

// tiffBlock is a strip or a tile.
type tiffBlock struct {
	area         image.Rectangle // which may reach beyond the image
	first, count int             // the samples that it has of each pixel
	data         []byte
}

func (f *tiffFile) readPixels() error {
	const maxBlockWidth = 1 << 20
	size := image.Pt(f.width, min(f.number(tagStripRows, f.height), f.height))
	offsets, sizes := uint16(tagStripOffsets), uint16(tagStripSizes)
	if width := f.number(tagTileWidth, 0); width > 0 {
		size, offsets, sizes = image.Pt(width, f.number(tagTileHeight, 0)), tagTileOffsets, tagTileSizes
	}
	if size.X > maxBlockWidth || checkSize(size.X, size.Y) != nil || checkSize(size.X, f.height) != nil {
		return errors.New("bad header")
	}
	across, down := (f.width+size.X-1)/size.X, (f.height+size.Y-1)/size.Y
	planes, count := 1, f.stored
	if f.number(tagPlanes, 1) == separatePlanes {
		planes, count = f.channels+min(f.alphaKind, 1), 1
	}
	if f.numberAt(offsets, planes*across*down-1, 0) == 0 {
		return errTruncated
	}
	f.colors = make([]byte, f.width*f.height*f.channels)
	if f.alphaKind != 0 {
		f.alpha = make([]byte, f.width*f.height)
	}
	for i := range planes * across * down {
		corner, offset := image.Pt(i%across*size.X, i/across%down*size.Y), f.numberAt(offsets, i, 0)
		block := tiffBlock{area: image.Rectangle{Min: corner, Max: corner.Add(size)}, first: i / (across * down), count: count}
		block.data = f.span(offset, f.numberAt(sizes, i, len(f.data)-offset))
		if err := f.readBlock(block); errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return errTruncated
		} else if err != nil {
			return err
		}
	}
	return nil
}

func (f *tiffFile) readBlock(b tiffBlock) error {
	shown := b.area.Intersect(f.bounds())
	rows, err := f.decompress(b, shown.Dy())
	if err != nil {
		return err
	}
	row, values := make([]byte, (b.area.Dx()*b.count*f.depth+7)/8), make([]uint64, b.area.Dx()*b.count)
	toLevel := f.levels()
	for y := shown.Min.Y; y < shown.Max.Y; y++ {
		if _, err := io.ReadFull(rows, row); err != nil {
			return err
		}
		f.unpack(values, row, b.count)
		for x := range shown.Dx() {
			pixel := y*f.width + shown.Min.X + x
			for i, value := range values[x*b.count:][:b.count] {
				switch channel := b.first + i; {
				case channel < f.channels && f.model == tiffPalette:
					f.colors[pixel] = byte(value)
				case channel < f.channels:
					f.colors[pixel*f.channels+channel] = toLevel(value)
				case channel == f.channels && f.alpha != nil:
					f.alpha[pixel] = toLevel(value)
				}
			}
		}
	}
	return nil
}

func (f *tiffFile) decompress(b tiffBlock, height int) (io.Reader, error) {
	if f.number(tagFillOrder, 1) == lowestBitIsFirst && f.compression != tiffJPEG {
		b.data = bytes.Clone(b.data)
		for i, v := range b.data {
			b.data[i] = bits.Reverse8(v)
		}
	}
	stored := bytes.NewReader(b.data)
	switch f.compression {
	case tiffPlain:
		return stored, nil
	case tiffLZW:
		return lzw.NewReader(stored, lzw.MSB, 8), nil
	case tiffDeflate, tiffOldDeflate:
		return zlib.NewReader(stored)
	case tiffPackBits:
		return &packBitsReader{rest: b.data}, nil
	case tiffJPEG:
		return f.decompressJPEG(b)
	case tiffFax3:
		if f.number(tagFaxOptions, 0)&1 != 0 {
			return nil, unsupportedTIFF("two-dimensional Group 3 compression")
		}
		return readFaxRows(b.data, b.area.Dx(), height), nil
	case tiffFax4:
		return faxReader(b.data, ccitt.Group4, b.area.Dx(), height), nil
	}
	return nil, unsupportedTIFF(fmt.Sprintf("this compression (number %d)", f.compression))
}

func (f *tiffFile) decompressJPEG(b tiffBlock) (io.Reader, error) {
	img, err := dct.Decode(slices.Concat(f.fields[tagJPEGTables].values, b.data), b.area.Dx()*b.area.Dy())
	if err != nil {
		return nil, err
	}
	if img.Width != b.area.Dx() || img.Channels != b.count || f.depth != 8 {
		return nil, errors.New("a part does not fit the whole")
	}
	return bytes.NewReader(img.Pix), nil
}

// packBitsReader expands runs of bytes.
type packBitsReader struct{ rest, ready []byte }

func (r *packBitsReader) Read(p []byte) (int, error) {
	for len(r.ready) == 0 {
		if len(r.rest) < 2 {
			return 0, io.EOF
		}
		switch count := int(int8(r.rest[0])); {
		case count >= 0:
			end := min(count+2, len(r.rest))
			r.ready, r.rest = r.rest[1:end], r.rest[end:]
		case count == math.MinInt8:
			r.rest = r.rest[1:]
		default:
			r.ready, r.rest = bytes.Repeat(r.rest[1:2], 1-count), r.rest[2:]
		}
	}
	n := copy(p, r.ready)
	r.ready = r.ready[n:]
	return n, nil
}

// unpack reads a row's samples, of which each pixel has count, and undoes their prediction.
func (f *tiffFile) unpack(values []uint64, row []byte, count int) {
	predictor, size := f.number(tagPredictor, 1), f.depth/8
	if predictor == floatPrediction {
		// The highest bytes of all samples come first, and the differences are between bytes.
		for i := count; i < len(row); i++ {
			row[i] += row[i-count]
		}
		clear(values)
		for i, b := range row {
			values[i%len(values)] = values[i%len(values)]<<8 | uint64(b)
		}
		return
	}
	for i := range values {
		switch {
		case f.depth == 8:
			values[i] = uint64(row[i])
		case f.depth%8 == 0:
			values[i] = f.word(row[i*size:][:size])
		default:
			values[i] = packedSample(row, i, f.depth)
		}
		if predictor == wholePrediction && i >= count {
			values[i] = (values[i] + values[i-count]) & (1<<f.depth - 1)
		}
	}
}

// levels returns the function that brings a sample to 8 bits. Like libtiff, it takes none as signed.
func (f *tiffFile) levels() func(uint64) byte {
	if f.number(tagSampleFormat, 1) == floatSamples {
		return func(v uint64) byte {
			if level := floatOf(v, f.depth); level > 0 {
				return byte(math.Round(min(level, 1) * opaque))
			}
			return 0
		}
	}
	if f.depth == 8 {
		return func(v uint64) byte { return byte(v) }
	}
	most := uint64(1)<<f.depth - 1
	return func(v uint64) byte { return toByte(v, most) }
}

func floatOf(stored uint64, depth int) float64 {
	switch depth {
	case 64:
		return math.Float64frombits(stored)
	case 32:
		return float64(math.Float32frombits(uint32(stored)))
	}
	// A half's bits, put into a single's places, lack only the difference between their exponents' biases.
	const biasDifference = 127 - 15
	return math.Ldexp(float64(math.Float32frombits(uint32(stored>>15<<31|stored&0x7fff<<13))), biasDifference)
}
