package otf

import (
	"encoding/binary"
	"io"

	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
)

// parse gives go-text a font that has only the named tables.
func (t Tables) parse(tags ...string) (parsed *font.Font, err error) {
	defer contain(&err, "layout")
	file := excerpt{header: make([]byte, headerSize+directorySize*len(tags)), read: t.read}
	copy(file.header, "\x00\x01\x00\x00")
	count, size := 0, len(file.header)
	for _, tag := range tags {
		offset, length := t.find(tag)
		if length == 0 {
			continue
		}
		entry := file.header[headerSize+directorySize*count:]
		copy(entry, tag)
		binary.BigEndian.PutUint32(entry[8:], uint32(len(file.header)+offset))
		binary.BigEndian.PutUint32(entry[12:], uint32(length))
		count, size = count+1, max(size, len(file.header)+offset+length)
	}
	binary.BigEndian.PutUint16(file.header[4:], uint16(count))
	loader, err := ot.NewLoader(io.NewSectionReader(file, 0, int64(size)))
	if err == nil {
		parsed, err = font.NewFont(loader)
	}
	if err != nil {
		return nil, damaged("head, maxp or cmap")
	}
	return parsed, nil
}

// excerpt is a font file behind a new directory, which lists only some of its tables.
type excerpt struct {
	header []byte
	read   reader
}

func (e excerpt) ReadAt(p []byte, offset int64) (int, error) {
	source := from(e.header, int(offset))
	if int(offset) >= len(e.header) {
		source = e.read(int(offset)-len(e.header), len(p))
	}
	n := copy(p, source)
	if n < len(p) {
		return n, io.ErrUnexpectedEOF
	}
	return n, nil
}
