// Package deflate compresses the short streams of a PDF in the zlib format.
//
// A page's stream has a few kilobytes, and repeats itself mostly in short pieces. General
// compressors take the longest match there, though a nearer and shorter one is often cheaper. This
// one weighs a match by the bits that it saves.
package deflate

import (
	"encoding/binary"
	"hash/adler32"
)

// Part is a run of data of one kind, which gets codes of its own.
type Part struct {
	Data []byte
	// Counting says that it is a list of numbers that count up, where each is most like the one before.
	Counting bool
}

// Compressor keeps its tables from one stream to the next, but its output depends on the input
// alone. The zero value is ready.
type Compressor struct {
	matcher
	block
}

// zlibHeader names deflate with the largest window.
const zlibHeader = "\x78\x9c"

// Append appends the parts to dst as one stream.
func (c *Compressor) Append(dst []byte, parts ...Part) []byte {
	if len(parts) == 0 {
		parts = []Part{{}}
	}
	c.bits = bitWriter{out: append(dst, zlibHeader...)}
	sum := adler32.New()
	for i, part := range parts {
		_, _ = sum.Write(part.Data) // it cannot fail
		c.part(part, i == len(parts)-1)
	}
	out := c.bits.finish()
	c.bits = bitWriter{}
	return binary.BigEndian.AppendUint32(out, sum.Sum32())
}

// part writes a block for each piece of a part.
func (c *Compressor) part(p Part, isLast bool) {
	for data := p.Data; ; {
		piece := data[:min(len(data), longestPiece)]
		data = data[len(piece):]
		c.reset()
		if p.Counting {
			matchNeighbours(piece, &c.block)
		} else {
			c.match(piece, &c.block)
		}
		c.write(piece, isLast && len(data) == 0)
		if len(data) == 0 {
			return
		}
	}
}
