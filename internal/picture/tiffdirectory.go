package picture

import (
	"encoding/binary"
	"math"
	"slices"
)

// TIFF's tags, beside those that EXIF shares.
const (
	tagWidth        = 256
	tagHeight       = 257
	tagDepth        = 258
	tagCompression  = 259
	tagModel        = 262
	tagFillOrder    = 266
	tagStripOffsets = 273
	tagSamples      = 277
	tagStripRows    = 278
	tagStripSizes   = 279
	tagYResolution  = 283
	tagPlanes       = 284
	tagFaxOptions   = 292
	tagPredictor    = 317
	tagPalette      = 320
	tagTileWidth    = 322
	tagTileHeight   = 323
	tagTileOffsets  = 324
	tagTileSizes    = 325
	tagExtraSamples = 338
	tagSampleFormat = 339
	tagJPEGTables   = 347
	tagSubsampling  = 530
	tagProfile      = 34675
)

// tiffDirectory is the fields of one image.
type tiffDirectory struct {
	data   []byte
	order  binary.ByteOrder
	fields map[uint16]tiffField
}

type tiffField struct {
	size   int // of each value
	values []byte
}

// readTIFFDirectory reads the first directory of a TIFF or a BigTIFF. It passes over a field that
// leads out of the file, which may be one that nobody needs.
func readTIFFDirectory(data []byte) (tiffDirectory, error) {
	d := tiffDirectory{data: data, order: binary.BigEndian, fields: map[uint16]tiffField{}}
	if data[0] == 'I' {
		d.order = binary.LittleEndian
	}
	word, countSize := 4, 2
	if d.order.Uint16(data[2:]) == '+' {
		word, countSize = 8, 8
	}
	start := d.unsigned(d.span(word, word))
	count, entrySize := d.unsigned(d.span(start, countSize)), 4+2*word
	entries := d.span(start+countSize, count*entrySize)
	if start == 0 || len(entries) == 0 {
		return d, errTruncated
	}
	sizeOfType := [...]int{1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 6: 1, 7: 1, 8: 2, 9: 4, 16: 8}
	for entry := range slices.Chunk(entries, entrySize) {
		kind := int(d.order.Uint16(entry[2:]))
		if kind >= len(sizeOfType) || sizeOfType[kind] == 0 {
			continue
		}
		field := tiffField{size: sizeOfType[kind], values: entry[4+word:]}
		if length := field.size * d.unsigned(entry[4:4+word]); length > word {
			field.values = d.span(d.unsigned(field.values), length)
		} else {
			field.values = field.values[:max(length, 0)]
		}
		d.fields[d.order.Uint16(entry)] = field
	}
	return d, nil
}

// span returns a part of the file, or nil if that is not all there.
func (d tiffDirectory) span(offset, length int) []byte {
	if offset < 0 || length < 0 || offset > len(d.data) || length > len(d.data)-offset {
		return nil
	}
	return d.data[offset : offset+length]
}

// word reads a number of up to eight bytes.
func (d tiffDirectory) word(stored []byte) (value uint64) {
	for i, b := range stored {
		if d.order == binary.LittleEndian {
			value |= uint64(b) << (8 * i)
		} else {
			value = value<<8 | uint64(b)
		}
	}
	return value
}

// unsigned is word for a size or an offset, of which no sound one is larger than this.
func (d tiffDirectory) unsigned(stored []byte) int { return int(min(d.word(stored), math.MaxInt32)) }

func (d tiffDirectory) number(tag uint16, usual int) int { return d.numberAt(tag, 0, usual) }

func (d tiffDirectory) numberAt(tag uint16, index, usual int) int {
	field := d.fields[tag]
	if field.size == 0 || index >= len(field.values)/field.size {
		return usual
	}
	return d.unsigned(field.values[index*field.size:][:field.size])
}

// ratio returns 0 if the field is missing or wrong.
func (d tiffDirectory) ratio(tag uint16) float64 {
	values := d.fields[tag].values
	if len(values) < 8 || d.order.Uint32(values[4:]) == 0 {
		return 0
	}
	return float64(d.order.Uint32(values)) / float64(d.order.Uint32(values[4:]))
}
