package picture

import (
	"bytes"
	"encoding/binary"
	"io"

	"github.com/klauspost/compress/flate"
)

const (
	opaque         = 0xff
	zlibHeaderSize = 2
)

// splitAlpha makes one PNG of the colours and one of the alpha channel, which is nil if it is
// all opaque. PNG's filters treat each channel alone, so the rows need not be unfiltered, and
// only one row is in memory at a time.
func (f *pngFile) splitAlpha() (colors, alpha []byte, err error) {
	// The chunks' checksums have been checked, so zlib's, which is slow, is skipped with its header.
	compressed := f.compressed()
	if _, err := io.CopyN(io.Discard, compressed, zlibHeaderSize); err != nil {
		return nil, nil, errTruncated
	}
	header := pngHeader{width: f.width, height: f.height, depth: 8, color: f.color &^ withAlpha}
	out := newPNGWriter(header)
	mask := maskWriter{width: f.width, height: f.height}
	size := header.rowSize()
	colorRow, alphaRow := make([]byte, size+splitSlack), make([]byte, 1+f.width)
	err = f.eachRow(flate.NewReader(compressed), func(row []byte) {
		colorRow[0], alphaRow[0] = row[0], row[0]
		if header.color == rgb {
			splitRGBA(colorRow[1:], alphaRow[1:], row[1:])
		} else {
			for x := range f.width {
				colorRow[1+x], alphaRow[1+x] = row[1+2*x], row[2+2*x]
			}
		}
		out.writeRow(colorRow[:size])
		mask.writeRow(alphaRow)
	})
	return out.finish(), mask.finish(), err
}

// splitSlack is the room past the last colour that splitRGBA may overwrite.
const splitSlack = 4

// splitRGBA parts the colours of a row from its alpha.
func splitRGBA(colors, alpha, pixels []byte) {
	const stretch = blankSize / 4 // pixels
	clear(colors)
	clear(alpha)
	for x := 0; x < len(alpha); x += stretch {
		end := min(x+stretch, len(alpha))
		if part := pixels[4*x : 4*end]; !isBlank(part) {
			splitPixels(colors[3*x:], alpha[x:end], part)
		}
	}
}

// splitPixels moves four pixels at a time, as machine words. It may write zeros after the last colour.
func splitPixels(colors, alpha, pixels []byte) {
	le := binary.LittleEndian
	for len(pixels) >= 16 && len(colors) >= 16 && len(alpha) >= 4 {
		a, b := le.Uint64(pixels), le.Uint64(pixels[8:])
		le.PutUint64(colors, a&0xffffff|a>>32<<24)
		le.PutUint64(colors[6:], b&0xffffff|b>>32&0xffffff<<24)
		le.PutUint32(alpha, uint32(a>>24&0xff|a>>56<<8|b>>8&0xff0000|b>>56<<24))
		pixels, colors, alpha = pixels[16:], colors[12:], alpha[4:]
	}
	for x := range alpha {
		copy(colors[3*x:], pixels[4*x:4*x+3])
		alpha[x] = pixels[4*x+3]
	}
}

// maskWriter writes filtered rows of alpha, but compresses nothing until one is not opaque.
type maskWriter struct {
	width, height int
	opaqueRows    int
	out           *pngWriter
}

func (m *maskWriter) writeRow(row []byte) {
	if m.out == nil {
		if isOpaqueRow(row, m.opaqueRows == 0) {
			m.opaqueRows++
			return
		}
		m.out = newPNGWriter(pngHeader{width: m.width, height: m.height, depth: 8, color: grey})
		solid := bytes.Repeat([]byte{opaque}, len(row))
		solid[0] = filterNone
		for range m.opaqueRows {
			m.out.writeRow(solid)
		}
	}
	m.out.writeRow(row)
}

func (m *maskWriter) finish() []byte {
	if m.out == nil {
		return nil
	}
	return m.out.finish()
}

// isOpaqueRow reports whether a filtered row is opaque, given that it is the top row or lies
// below an opaque one. Each filter then predicts one value for the first pixel and one for the rest.
func isOpaqueRow(row []byte, top bool) bool {
	var above, first, rest int
	if !top {
		above = opaque
	}
	switch row[0] {
	case filterSub:
		rest = opaque
	case filterUp:
		first, rest = above, above
	case filterAverage:
		first, rest = above/2, (opaque+above)/2
	case filterPaeth:
		first, rest = above, opaque
	}
	return row[1] == byte(opaque-first) && bytes.Count(row[2:], []byte{byte(opaque - rest)}) == len(row)-2
}
