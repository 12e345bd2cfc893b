// Package diskcache keeps costly results between runs, in files named by a hash of what produced them.
//
// A cache only saves time, so nothing here fails: what cannot be read or written is a miss.
package diskcache

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"os"
	"path/filepath"
	"time"
)

// A Key names an entry.
type Key [sha256.Size]byte

// NewKey hashes everything that a result depends on.
func NewKey(parts ...string) Key {
	var b []byte
	for _, part := range parts {
		b = append(binary.AppendUvarint(b, uint64(len(part))), part...)
	}
	return sha256.Sum256(b)
}

// Dir is a cache's folder, which several processes may share. The empty Dir keeps nothing.
type Dir string

func (d Dir) path(key Key) string { return filepath.Join(string(d), hex.EncodeToString(key[:])) }

// Get returns an entry and the time when it was stored.
func (d Dir) Get(key Key) (data []byte, stored time.Time, ok bool) {
	if d == "" {
		return nil, time.Time{}, false
	}
	info, err := os.Stat(d.path(key))
	if err != nil {
		return nil, time.Time{}, false
	}
	// An entry starts with its checksum, since a crash can leave a file cut short.
	entry, err := os.ReadFile(d.path(key))
	if err != nil || len(entry) < sha256.Size {
		return nil, time.Time{}, false
	}
	data = entry[sha256.Size:]
	if sum := sha256.Sum256(data); !bytes.HasPrefix(entry, sum[:]) {
		return nil, time.Time{}, false
	}
	return data, info.ModTime(), true
}

// Put stores an entry. Readers see the old one or the new one, never a part. It also prunes the
// folder, so that only a build which adds to a cache pays for that.
func (d Dir) Put(key Key, data []byte) {
	if d == "" || os.MkdirAll(string(d), 0o700) != nil {
		return
	}
	f, err := os.CreateTemp(string(d), partialPrefix)
	if err != nil {
		return
	}
	sum := sha256.Sum256(data)
	_, err = f.Write(append(sum[:], data...))
	if errors.Join(err, f.Close()) != nil || os.Rename(f.Name(), d.path(key)) != nil {
		os.Remove(f.Name())
	}
	d.grew(len(data))
}

// Redate changes the time when an entry counts as stored, and so when it will be pruned.
func (d Dir) Redate(key Key, stored time.Time) {
	if d != "" {
		_ = os.Chtimes(d.path(key), time.Time{}, stored)
	}
}
