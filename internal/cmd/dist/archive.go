package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"errors"
	"hash/crc32"
	"io/fs"
	"time"
)

// stamp is the time of every entry, so that archives do not depend on the clock.
var stamp = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

type entry struct {
	name string
	mode fs.FileMode
	data []byte
}

// under returns entries as they are named within a folder.
func under(folder string, entries ...entry) (moved []entry) {
	for _, e := range entries {
		moved = append(moved, entry{folder + "/" + e.name, e.mode, e.data})
	}
	return moved
}

func packTar(entries []entry) ([]byte, error) {
	var b bytes.Buffer
	compressed := gzip.NewWriter(&b)
	w := tar.NewWriter(compressed)
	for _, e := range entries {
		header := &tar.Header{Name: e.name, Mode: int64(e.mode), Size: int64(len(e.data)), ModTime: stamp}
		if err := w.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := w.Write(e.data); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), compressed.Close())
	return b.Bytes(), err
}

// packZip puts each entry's size before its data and not after, for installers that read a wheel as a stream.
func packZip(entries []entry) ([]byte, error) {
	const deflateVersion = 20 // of the format
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, e := range entries {
		compressed, err := deflate(e.data)
		if err != nil {
			return nil, err
		}
		header := &zip.FileHeader{
			Name: e.name, Method: zip.Deflate, CreatorVersion: deflateVersion, ReaderVersion: deflateVersion,
			CRC32: crc32.ChecksumIEEE(e.data), CompressedSize64: uint64(len(compressed)), UncompressedSize64: uint64(len(e.data)),
		}
		header.SetMode(e.mode)
		header.SetModTime(stamp) //nolint:staticcheck // CreateRaw ignores Modified
		file, err := w.CreateRaw(header)
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(compressed); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return b.Bytes(), err
}

func deflate(data []byte) ([]byte, error) {
	var b bytes.Buffer
	w, err := flate.NewWriter(&b, flate.DefaultCompression)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(data)
	err = errors.Join(err, w.Close())
	return b.Bytes(), err
}
