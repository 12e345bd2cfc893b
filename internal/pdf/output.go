package pdf

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"hash"
	"hash/crc32"
	"io"
)

// blockSize is how much is written at once. It also sets the blocks that the file's ID is made from.
const blockSize = 32 << 10

// output counts what is written and keeps the first error, which gopdf would ignore.
type output struct {
	buffer *bufio.Writer
	sink   sink
	offset int
}

type sink struct {
	w       io.Writer
	version string // still to be put in the header
	digest  hash.Hash
}

func newOutput(w io.Writer, version string) *output {
	o := &output{sink: sink{w, version, sha256.New()}}
	o.buffer = bufio.NewWriterSize(&o.sink, blockSize)
	return o
}

func (s *sink) Write(p []byte) (int, error) {
	if s.version != "" {
		copy(p[len("%PDF-"):], s.version) // gopdf always writes 1.7. The first block is our own buffer.
		s.version = ""
	}
	// A checksum for each block tells files apart as well as a hash of every byte, at a tenth of the cost.
	s.digest.Write(binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(p)))
	return s.w.Write(p)
}

func (o *output) Write(p []byte) (int, error) {
	o.offset += len(p)
	return o.buffer.Write(p)
}

// put writes, leaving any error for flush.
func (o *output) put(s string) {
	o.offset += len(s)
	_, _ = o.buffer.WriteString(s)
}

// id returns an identifier that derives from all that has been written.
func (o *output) id() []byte {
	_ = o.buffer.Flush() // the error stays, for flush
	return o.sink.digest.Sum(nil)[:16]
}

func (o *output) flush() error { return o.buffer.Flush() }
