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

// UnknownFilter is the error for a sound stream that this package cannot decode.
type UnknownFilter Name

func (u UnknownFilter) Error() string {
	return fmt.Sprintf("the PDF uses the filter %.40q, which is not supported", "/"+string(u))
}

// Data returns the decoded bytes of a stream. Its error is not a fault of the whole file.
func (f *File) Data(o Object) ([]byte, error) {
	stream, ok := f.Resolve(o).(*Stream)
	if !ok {
		return nil, errors.New("a stream is missing")
	}
	data := stream.Raw
	parameters := f.List(stream.Dict["DecodeParms"])
	for i, filter := range f.List(stream.Dict["Filter"]) {
		if !f.Spend(1 + len(data)) { // A filter may read much, and give nothing.
			return nil, ErrTooLarge
		}
		var out bytes.Buffer
		err := f.unfilter(&out, f.Name(filter), data, f.maxStream)
		if data = out.Bytes(); err == nil && i < len(parameters) {
			data, err = f.unpredict(data, f.Dict(parameters[i]))
		}
		if err != nil {
			return nil, err
		}
	}
	return data, nil
}

// CheckDeflated reports whether data inflates. It holds none of it, so only the total limit applies.
func (f *File) CheckDeflated(data []byte) error {
	return f.unfilter(io.Discard, "FlateDecode", data, f.budget)
}

func (f *File) unfilter(out io.Writer, filter Name, data []byte, limit int) error {
	var in io.Reader
	var err error
	switch {
	case f.budget < 0:
		return ErrTooLarge
	case len(data) == 0:
		return nil
	case filter == "FlateDecode":
		in, err = zlib.NewReader(bytes.NewReader(data))
	case filter == "LZWDecode":
		in = lzw.NewReader(bytes.NewReader(data), lzw.MSB, 8)
	case filter == "ASCII85Decode":
		data, _, _ = bytes.Cut(data, []byte("~"))
		in = ascii85.NewDecoder(bytes.NewReader(data))
	case filter == "ASCIIHexDecode":
		data, _, _ = bytes.Cut(data, []byte(">"))
		data, err = fromHex(data)
		in = bytes.NewReader(data)
	default:
		return UnknownFilter(filter)
	}
	if err == nil {
		var n int64
		n, err = io.Copy(out, io.LimitReader(in, int64(min(f.budget, limit))+1))
		if !f.Spend(int(n)+StreamCost) || int(n) > limit {
			return ErrTooLarge
		}
	}
	if err != nil {
		return fmt.Errorf("a stream cannot be decompressed: %w", err)
	}
	return nil
}

// unpredict undoes PNG's row filters on bytes, as object tables use them.
func (f *File) unpredict(data []byte, parameters Dict) ([]byte, error) {
	const firstPNGPredictor = 10
	if f.Int(parameters["Predictor"]) < firstPNGPredictor {
		return data, nil
	}
	columns := min(max(f.Int(parameters["Columns"]), 1), len(data))
	out := make([]byte, 0, len(data))
	above := make([]byte, columns)
	for ; len(data) > columns; data = data[1+columns:] {
		var left, corner byte
		for i, v := range data[1 : 1+columns] {
			mean := byte((int(left) + int(above[i])) / 2)
			predictions := [...]byte{0, left, above[i], mean, paeth(left, above[i], corner)}
			if int(data[0]) >= len(predictions) {
				return nil, errors.New("a stream has an unknown predictor")
			}
			left, corner = v+predictions[data[0]], above[i]
			above[i] = left
		}
		out = append(out, above...)
	}
	return out, nil
}

func paeth(left, above, corner byte) byte {
	estimate := int(left) + int(above) - int(corner)
	distance := func(v byte) int { return max(estimate-int(v), int(v)-estimate) }
	best := left
	for _, v := range [...]byte{above, corner} {
		if distance(v) < distance(best) {
			best = v
		}
	}
	return best
}
