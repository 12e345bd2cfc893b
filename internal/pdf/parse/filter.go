package parse

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zlib"
)

// maxDecoded bounds the bytes that all of a file's streams inflate to.
const maxDecoded = 1 << 30

// Data returns the bytes of a stream that is plain or deflated.
func (f *File) Data(o Object) ([]byte, error) {
	stream, ok := f.Resolve(o).(*Stream)
	if !ok {
		return nil, errors.New("a stream is missing")
	}
	filters := f.List(stream.Dict["Filter"])
	if len(filters) == 0 {
		return stream.Raw, nil
	}
	if len(filters) > 1 || f.Name(filters[0]) != "FlateDecode" {
		return nil, fmt.Errorf("a stream has the filters %v", filters)
	}
	r, err := zlib.NewReader(bytes.NewReader(stream.Raw))
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(r, int64(maxDecoded-f.decoded)))
	if f.decoded += len(data); f.decoded >= maxDecoded {
		return nil, errors.New("the streams inflate to more than 1 GiB")
	}
	if params := f.Dict(stream.Dict["DecodeParms"]); err == nil && f.Int(params["Predictor"]) > 1 {
		return addRowsAbove(data, f.Int(params["Columns"]))
	}
	return data, err
}

// addRowsAbove undoes the one predictor that object tables use.
func addRowsAbove(data []byte, columns int) ([]byte, error) {
	const up = 2
	var out []byte
	for ; len(data) > 0; data = data[1+columns:] {
		if columns < 1 || len(data) <= columns || data[0] != up {
			return nil, errors.New("a stream has an unknown predictor")
		}
		for _, b := range data[1 : 1+columns] {
			if len(out) >= columns {
				b += out[len(out)-columns]
			}
			out = append(out, b)
		}
	}
	return out, nil
}
