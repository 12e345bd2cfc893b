package picture

import (
	"bytes"
	"io"
	"iter"

	"golang.org/x/image/ccitt"
)

func faxReader(data []byte, format ccitt.SubFormat, width, height int) io.Reader {
	return ccitt.NewReader(bytes.NewReader(data), ccitt.MSB, format, width, height, &ccitt.Options{Invert: true})
}

// readFaxRows decodes Group 3 a row at a time, since the decoder refuses the zeros that may pad a row.
func readFaxRows(data []byte, width, height int) io.Reader {
	size := (width + 7) / 8
	var pixels []byte
	for coded := range faxRows(data) {
		row := make([]byte, size)
		// An error may be about what follows the row, so only the count tells.
		if n, _ := io.ReadFull(faxReader(coded, ccitt.Group3, width, 1), row); n < size {
			break
		}
		if pixels = append(pixels, row...); len(pixels) == size*height {
			break
		}
	}
	return bytes.NewReader(pixels)
}

// faxRows yields each row as a fax of its own. Rows are parted by at least eleven zeros and a one.
func faxRows(data []byte) iter.Seq[[]byte] {
	const markZeros, codeZeros = 11, 3 // A row's last code may end in so many of them.
	return func(yield func([]byte) bool) {
		var ones []int // the places of those in the row so far
		flush := func() bool {
			if len(ones) == 0 {
				return true
			}
			last := ones[len(ones)-1]
			coded := make([]byte, (last+codeZeros+markZeros)/8+2)
			for _, at := range append(ones, markZeros) {
				coded[at/8] |= 0x80 >> (at % 8)
			}
			ones = ones[:0]
			return yield(coded)
		}
		zeros, start := 0, 0
		for at := range 8 * len(data) {
			switch {
			case packedSample(data, at, 1) == 0:
				zeros++
			case zeros < markZeros:
				zeros, ones = 0, append(ones, at-start+markZeros+1)
			case flush():
				zeros, start = 0, at+1
			default:
				return
			}
		}
		flush()
	}
}
