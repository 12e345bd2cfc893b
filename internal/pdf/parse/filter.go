package parse

import (
	"bytes"
	"encoding/ascii85"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zlib"
	"golang.org/x/image/tiff/lzw"
)

// maxFilters is more than real streams have, which is two at most.
const maxFilters = 4

var errTooLarge = fmt.Errorf("the PDF inflates to more than %d MB", maxDecoded>>20)

// Data returns the decoded bytes of a stream that is not an image.
func (f *File) Data(o Object) ([]byte, error) {
	stream, ok := f.Resolve(o).(*Stream)
	if !ok {
		return nil, errors.New("the PDF is damaged: a stream is missing")
	}
	data, filters, params := stream.Raw, f.List(stream.Dict["Filter"]), f.List(stream.Dict["DecodeParms"])
	if len(filters) > maxFilters {
		return nil, errors.New("the PDF is damaged: a stream has too many filters")
	}
	if f.decoded += len(data); f.decoded > maxDecoded {
		return nil, errTooLarge
	}
	for i, filter := range filters {
		var err error
		if data, err = f.decode(f.Name(filter), data); err != nil {
			return nil, err
		}
		if i < len(params) {
			data = f.unpredict(data, f.Dict(params[i]))
		}
	}
	return data, nil
}

func (f *File) decode(filter Name, data []byte) ([]byte, error) {
	var r io.Reader
	switch filter {
	case "FlateDecode", "Fl":
		if len(data) == 0 {
			return nil, nil
		}
		z, err := zlib.NewReader(bytes.NewReader(data))
		if err != nil {
			return nil, fmt.Errorf("the PDF is damaged: %w", err)
		}
		r = z
	case "LZWDecode", "LZW":
		r = lzw.NewReader(bytes.NewReader(data), lzw.MSB, 8)
	case "ASCII85Decode", "A85":
		text, _, _ := bytes.Cut(data, []byte("~"))
		r = ascii85.NewDecoder(bytes.NewReader(text))
	case "ASCIIHexDecode", "AHx":
		text, _, _ := bytes.Cut(data, []byte(">"))
		return fromHex(text), nil
	default:
		return nil, fmt.Errorf("the PDF uses the filter %q, which is not supported", filter)
	}
	out, err := io.ReadAll(io.LimitReader(r, int64(maxDecoded-f.decoded)+1))
	if f.decoded += len(out); f.decoded > maxDecoded {
		return nil, errTooLarge
	}
	// Many writers leave the checksum out or get it wrong, and viewers do not mind.
	if err != nil && !errors.Is(err, io.ErrUnexpectedEOF) && !errors.Is(err, zlib.ErrChecksum) {
		return nil, fmt.Errorf("the PDF is damaged: %w", err)
	}
	return out, nil
}

// unpredict undoes PNG's row filters, for rows of one byte a pixel as object tables have.
func (f *File) unpredict(data []byte, params Dict) []byte {
	const firstPNGPredictor = 10
	columns := max(f.Int(params["Columns"]), 1)
	if f.Int(params["Predictor"]) < firstPNGPredictor || columns >= len(data) {
		return data
	}
	out := make([]byte, 0, len(data))
	above := make([]byte, columns)
	for ; len(data) > columns; data = data[columns+1:] {
		var left, corner byte
		for i, b := range data[1 : columns+1] {
			left = b + predict(data[0], int(left), int(above[i]), int(corner))
			corner, above[i] = above[i], left
		}
		out = append(out, above...)
	}
	return out
}

func predict(method byte, left, above, corner int) byte {
	const sub, up, average, paeth = 1, 2, 3, 4
	switch method {
	case sub:
		return byte(left)
	case up:
		return byte(above)
	case average:
		return byte((left + above) / 2)
	case paeth:
		distance := func(x int) int { return max(left+above-corner-x, x-left-above+corner) }
		best := left
		for _, x := range [...]int{above, corner} {
			if distance(x) < distance(best) {
				best = x
			}
		}
		return byte(best)
	}
	return 0
}
