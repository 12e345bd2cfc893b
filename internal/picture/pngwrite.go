package picture

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"sync"

	"github.com/klauspost/compress/flate"
)

// compressionLevel trades size for time; BenchmarkScreenshot reports both.
const compressionLevel = 3

// zlibHeader says deflate, with the usual window, at a fast level.
const zlibHeader = "\x78\x5e"

// compressors are reused because each holds about a megabyte of tables.
var compressors sync.Pool

// pngWriter makes a PNG file from filtered rows. It writes to memory, so it cannot fail.
type pngWriter struct {
	file       bytes.Buffer
	chunkStart int
	z          *flate.Writer
	sum        adler
}

func newPNGWriter(h pngHeader) *pngWriter {
	w := &pngWriter{sum: adler{a: 1}}
	w.file.WriteString(pngSignature)
	header := binary.BigEndian.AppendUint32(nil, uint32(h.width))
	header = binary.BigEndian.AppendUint32(header, uint32(h.height))
	w.chunk("IHDR", append(header, byte(h.depth), byte(h.color), 0, 0, 0))
	if h.color == indexed {
		w.chunk("PLTE", h.palette)
	}
	w.beginChunk("IDAT")
	w.file.WriteString(zlibHeader)
	if w.z, _ = compressors.Get().(*flate.Writer); w.z != nil {
		w.z.Reset(&w.file)
	} else {
		w.z, _ = flate.NewWriter(&w.file, compressionLevel)
	}
	return w
}

func (w *pngWriter) writeRow(row []byte) {
	w.sum.add(row)
	_, _ = w.z.Write(row)
}

// finish returns the file without spare capacity, since it is kept for the whole build.
func (w *pngWriter) finish() []byte {
	_ = w.z.Close()
	compressors.Put(w.z)
	w.file.Write(binary.BigEndian.AppendUint32(nil, w.sum.value()))
	w.endChunk()
	w.chunk("IEND", nil)
	return bytes.Clone(w.file.Bytes())
}

func (w *pngWriter) chunk(name string, body []byte) {
	w.beginChunk(name)
	w.file.Write(body)
	w.endChunk()
}

func (w *pngWriter) beginChunk(name string) {
	w.chunkStart = w.file.Len()
	w.file.WriteString("\x00\x00\x00\x00" + name)
}

func (w *pngWriter) endChunk() {
	chunk := w.file.Bytes()[w.chunkStart:]
	binary.BigEndian.PutUint32(chunk, uint32(len(chunk)-8))
	w.file.Write(binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(chunk[4:])))
}
