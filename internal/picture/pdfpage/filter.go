package pdfpage

import (
	"bytes"
	"encoding/ascii85"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zlib"
	"golang.org/x/image/tiff/lzw"
)

// decode returns a stream's content.
func (r *reader) decode(s object) []byte {
	data, parameters := s.data, r.get(s, "/DecodeParms").list()
	for i, filter := range r.get(s, "/Filter").list() {
		var out bytes.Buffer
		r.unfilter(&out, r.resolve(filter).word, data, maxContent)
		data = out.Bytes()
		if i < len(parameters) {
			data = r.unpredict(data, r.resolve(parameters[i]))
		}
	}
	return data
}

func (r *reader) unfilter(out io.Writer, filter string, data []byte, limit int) {
	var in io.Reader
	var err error
	switch {
	case len(data) == 0 || r.err != nil:
		return
	case filter == "/FlateDecode":
		in, err = zlib.NewReader(bytes.NewReader(data))
	case filter == "/LZWDecode":
		in = lzw.NewReader(bytes.NewReader(data), lzw.MSB, 8)
	case filter == "/ASCII85Decode":
		data, _, _ = bytes.Cut(data, []byte("~"))
		in = ascii85.NewDecoder(bytes.NewReader(data))
	case filter == "/ASCIIHexDecode":
		data, _, _ = bytes.Cut(data, []byte(">"))
		data, err = decodeHex(data)
		in = bytes.NewReader(data)
	default:
		r.fail(refusal(fmt.Sprintf("the PDF uses the filter %.40q, which is not supported", filter)))
		return
	}
	if err == nil {
		var n int64
		n, err = io.Copy(out, io.LimitReader(in, int64(min(int(r.budget), limit))+1))
		if !r.budget.spend(int(n)+streamCost) || int(n) > limit {
			r.fail(errTooLarge)
		}
	}
	if err != nil {
		r.fail(fmt.Errorf("a stream cannot be decompressed: %w", err))
	}
}

// unpredict undoes PNG's row filters on bytes, as cross-reference streams use them.
func (r *reader) unpredict(data []byte, parameters object) []byte {
	const firstPNGPredictor = 10
	if r.get(parameters, "/Predictor").int() < firstPNGPredictor {
		return data
	}
	columns := min(max(r.get(parameters, "/Columns").int(), 1), len(data))
	out, above := make([]byte, 0, len(data)), make([]byte, columns)
	for ; len(data) > columns; data = data[1+columns:] {
		var left, corner byte
		for i, v := range data[1 : 1+columns] {
			predictions := [...]byte{0, left, above[i], byte((int(left) + int(above[i])) / 2), paeth(left, above[i], corner)}
			if int(data[0]) >= len(predictions) {
				r.fail(errors.New("a stream has an unknown predictor"))
				return nil
			}
			left, corner = v+predictions[data[0]], above[i]
			above[i] = left
		}
		out = append(out, above...)
	}
	return out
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

func deflate(data []byte) []byte {
	var out bytes.Buffer
	z := zlib.NewWriter(&out)
	_, _ = z.Write(data) // to memory
	_ = z.Close()
	return out.Bytes()
}
