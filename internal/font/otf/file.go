// Package otf reads OpenType and TrueType files in place, and gives go-text only the tables that a
// job needs, when it needs them: parsing a few whole fonts takes longer than setting a short
// document. No file makes it panic.
package otf

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

const (
	maxFaces      = 256 // in one collection
	headerSize    = 12
	directorySize = 16 // of one table's entry
)

// Tables is the directory of one face of a file.
type Tables struct {
	directory []byte
	read      reader
}

// reader returns a range of a file, or nil if the file does not have it.
type reader func(offset, length int) []byte

// Faces returns the faces of a font file or collection, which keep referring to data.
func Faces(data []byte) ([]Tables, error) {
	return faces(len(data), func(offset, length int) []byte { return span(data, offset, length) })
}

// FacesAt is like Faces, but reads a table from r each time that it is asked for. It reads into
// room while that lasts, so that one buffer can serve a search through many files.
func FacesAt(r io.ReaderAt, size int, room []byte) ([]Tables, error) {
	const usualStart = 640 // holds the directory, and mostly the smallest tables
	take := func(length int) (b []byte) {
		if length > len(room) {
			return make([]byte, length)
		}
		b, room = room[:length:length], room[length:]
		return b
	}
	start := take(usualStart)
	n, _ := r.ReadAt(start, 0)
	return faces(size, func(offset, length int) []byte {
		if known := span(start[:n], offset, length); known != nil {
			return known
		}
		if offset < 0 || length < 0 || length > size-offset {
			return nil
		}
		b := take(length)
		if n, _ := r.ReadAt(b, int64(offset)); n < length {
			return nil
		}
		return b
	})
}

var errCutShort = errors.New("the font file is cut short")

func faces(size int, read reader) ([]Tables, error) {
	header := read(0, headerSize)
	if string(span(header, 0, 4)) != "ttcf" {
		t, err := directory(size, read, 0)
		if err != nil {
			return nil, err
		}
		return []Tables{t}, nil
	}
	count := u32(header, 8)
	if count <= 0 || count > maxFaces {
		return nil, fmt.Errorf("the font collection claims %d faces; it may have 1 to %d", count, maxFaces)
	}
	offsets := read(headerSize, 4*count)
	if offsets == nil {
		return nil, errCutShort
	}
	all := make([]Tables, count)
	for i := range all {
		var err error
		if all[i], err = directory(size, read, u32(offsets, 4*i)); err != nil {
			return nil, err
		}
	}
	return all, nil
}

func directory(size int, read reader, offset int) (Tables, error) {
	header := read(offset, headerSize)
	switch string(span(header, 0, 4)) {
	case "\x00\x01\x00\x00", "OTTO", "true":
	case "wOFF", "wOF2":
		return Tables{}, errors.New("this is a WOFF web font; use its .ttf or .otf form")
	default:
		return Tables{}, errors.New("this is not a TrueType or OpenType font")
	}
	entries := read(offset+headerSize, directorySize*u16(header, 4))
	if entries == nil {
		return Tables{}, errCutShort
	}
	for at := 0; at < len(entries); at += directorySize {
		if u32(entries, at+12) > size-u32(entries, at+8) {
			return Tables{}, errCutShort
		}
	}
	return Tables{entries, read}, nil
}

func (t Tables) find(tag string) (offset, length int) {
	for at := 0; at < len(t.directory); at += directorySize {
		if string(t.directory[at:at+4]) == tag {
			return u32(t.directory, at+8), u32(t.directory, at+12)
		}
	}
	return 0, 0
}

// Has reports whether the face has a table that is not empty.
func (t Tables) Has(tag string) bool {
	_, length := t.find(tag)
	return length > 0
}

// Table returns a table's bytes, or nil. They must not be changed.
func (t Tables) Table(tag string) []byte {
	offset, length := t.find(tag)
	if length == 0 {
		return nil
	}
	return t.read(offset, length)
}

// The readers of numbers give 0 beyond the end, which is how OpenType says "none".

func span(b []byte, offset, length int) []byte {
	if offset < 0 || length < 0 || length > len(b)-offset {
		return nil
	}
	return b[offset : offset+length : offset+length]
}

func from(b []byte, offset int) []byte { return span(b, offset, len(b)-offset) }

func u16(b []byte, at int) int {
	if at < 0 || at > len(b)-2 {
		return 0
	}
	return int(binary.BigEndian.Uint16(b[at:]))
}

func i16(b []byte, at int) int { return int(int16(u16(b, at))) }

func u32(b []byte, at int) int { return u16(b, at)<<16 | u16(b, at+2) }

func fixed(b []byte, at int) float64 { return float64(int32(u32(b, at))) / (1 << 16) }

func damaged(table string) error { return fmt.Errorf("the font's %s table is damaged", table) }

// contain, deferred, turns a panic into an error: go-text trusts some of what a font says.
func contain(err *error, table string) {
	if recover() != nil {
		*err = damaged(table)
	}
}
