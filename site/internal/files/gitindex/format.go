package gitindex

import (
	"bytes"
	"crypto/sha1"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
)

const (
	signature                    = "DIRC"
	oldestVersion, latestVersion = 2, 4
	prefixVersion                = 4 // from which a name is stored as a change to the one before

	// An entry starts with ten numbers from stat(2), of which the seventh is the mode.
	statSize, modeOffset = 40, 24
	kindShift            = 12
	extendedFlag         = 0x4000
	lengthMask           = 0xfff
	entryAlignment       = 8
)

var (
	errDamaged  = errors.New("it is damaged")
	errTooLarge = fmt.Errorf("it is larger than the limit of %d MiB", maxSize>>20)
)

// kind is the top of an entry's mode.
type kind uint8

const (
	regularFile  kind = 0b1000
	symbolicLink kind = 0b1010
	submodule    kind = 0b1110
)

type entry struct {
	name string
	kind kind
}

// file is one index file.
type file struct {
	entries []entry
	// shared is the hash that names the index which this one amends, if it is split.
	shared string
	// bitmaps mark the shared entries that are deleted, and then those that are replaced.
	bitmaps []byte
}

// parse tries both sizes of hash, since the index does not say which it has. With the wrong one
// the lengths in it do not add up.
func parse(content []byte) (f file, err error) {
	for _, hashSize := range [...]int{sha1.Size, sha256.Size} {
		if f, err = parseWith(content, hashSize); !errors.Is(err, errDamaged) {
			break
		}
	}
	return f, err
}

func parseWith(content []byte, hashSize int) (file, error) {
	r := reader{rest: content[:max(len(content)-hashSize, 0)]} // less the checksum
	if string(r.take(len(signature))) != signature {
		return file{}, errDamaged
	}
	version, count := r.uint32(), r.uint32()
	if version < oldestVersion || version > latestVersion {
		return file{}, fmt.Errorf("it has version %d, and mdtype reads %d to %d", version, oldestVersion, latestVersion)
	}
	var f file
	var previous string
	expanded := 0
	for i := uint32(0); i < count && !r.failed; i++ {
		e := r.entry(version, hashSize, previous)
		if expanded += len(e.name); expanded > maxSize {
			return file{}, errTooLarge
		}
		f.entries, previous = append(f.entries, e), e.name
	}
	for len(r.rest) > 0 && !r.failed {
		if err := f.addExtension(&r, hashSize); err != nil {
			return file{}, err
		}
	}
	if r.failed {
		return file{}, errDamaged
	}
	return f, nil
}

func (r *reader) entry(version uint32, hashSize int, previous string) entry {
	start := len(r.rest)
	r.take(modeOffset)
	e := entry{kind: kind(r.uint32() >> kindShift)}
	r.take(statSize - modeOffset - 4 + hashSize)
	flags := r.uint16()
	if flags&extendedFlag != 0 {
		r.uint16()
	}
	if version >= prefixVersion {
		dropped := r.varint(len(previous))
		e.name = previous[:len(previous)-dropped] + string(r.terminated())
	} else {
		e.name = string(r.terminated())
		r.take((len(r.rest) - start) & (entryAlignment - 1))
	}
	r.failed = r.failed || int(flags&lengthMask) != min(len(e.name), lengthMask)
	return e
}

func (f *file) addExtension(r *reader, hashSize int) error {
	name := string(r.take(4))
	body := reader{rest: r.take(int(r.uint32()))}
	switch {
	case r.failed:
	case name == "link":
		if hash := body.take(hashSize); len(bytes.Trim(hash, "\x00")) > 0 {
			f.shared, f.bitmaps = hex.EncodeToString(hash), body.rest
		}
		r.failed = body.failed
	case name != "sdir" && (name[0] < 'A' || name[0] > 'Z'):
		// Only an extension that starts with a capital may be passed over.
		return fmt.Errorf("it has the extension %q, which mdtype does not know", name)
	}
	return nil
}

// over returns the entries of a split index, given those of the shared one.
func (f file) over(shared []entry) ([]entry, error) {
	r, own := reader{rest: f.bitmaps}, f.entries
	if len(r.rest) == 0 {
		return append(shared, own...), nil
	}
	deleted := r.bitmap(len(shared))
	replaced := r.bitmap(len(shared))
	var entries []entry
	for i, e := range shared {
		// The replacements come first, and have no names of their own.
		if replaced[i] && len(own) > 0 {
			e.kind, own = own[0].kind, own[1:]
		}
		if !deleted[i] {
			entries = append(entries, e)
		}
	}
	if r.failed {
		return nil, errDamaged
	}
	return append(entries, own...), nil
}

// reader takes big-endian values from the front of its bytes. Past their end it gives zeros.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) take(n int) []byte {
	if r.failed = r.failed || n < 0 || n > len(r.rest); r.failed {
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) number(size int) uint64 {
	var padded [8]byte
	copy(padded[len(padded)-size:], r.take(size))
	return binary.BigEndian.Uint64(padded[:])
}

func (r *reader) uint16() uint16 { return uint16(r.number(2)) }
func (r *reader) uint32() uint32 { return uint32(r.number(4)) }

func (r *reader) terminated() []byte {
	text := r.take(bytes.IndexByte(r.rest, 0))
	r.take(1)
	return text
}

// varint reads a number of at most limit in groups of seven bits, where each group but the last
// stands for one more than it says.
func (r *reader) varint(limit int) int {
	const more = 0x80
	for n := uint64(0); n <= uint64(limit) && !r.failed; n++ {
		b := r.number(1)
		if n = n<<7 | b&^more; b&more == 0 && n <= uint64(limit) {
			return int(n)
		}
	}
	r.failed = true
	return 0
}

// bitmap reads the first size bits of an EWAH bitmap. It is made of markers, each of which stands
// for a run of equal words and counts the literal words after it.
func (r *reader) bitmap(size int) []bool {
	const wordSize, wordBits = 8, 64
	r.uint32() // the number of bits
	words := reader{rest: r.take(int(r.uint32()) * wordSize)}
	r.uint32() // the place of the last marker
	bits := make([]bool, 0, size+wordBits)
	add := func(word uint64) {
		for i := 0; i < wordBits && len(bits) < size; i++ {
			bits = append(bits, word>>i&1 != 0)
		}
	}
	for len(words.rest) > 0 && !words.failed {
		marker := words.number(wordSize)
		for run := uint32(marker >> 1); run > 0 && len(bits) < size; run-- {
			add(-(marker & 1))
		}
		for literals := marker >> 33; literals > 0 && !words.failed; literals-- {
			add(words.number(wordSize))
		}
	}
	r.failed = r.failed || words.failed
	return bits[:size]
}
