package parse

import (
	"bytes"
	"errors"
	"fmt"
)

const (
	// maxChain bounds the objects that are being read at once, each needed by the one before.
	maxChain = 16
	// headerReach is how far into a file viewers look for its header.
	headerReach = 1024
	header      = "%PDF-"
	// ownLimit is generous, but a file of ours may hold a stranger's streams.
	ownLimit = 1 << 30
)

// File is an open PDF. It is not safe for concurrent use.
type File struct {
	Trailer Dict

	data    []byte
	lenient bool // read as viewers do, and not to the letter of the standard
	places  map[Ref]place
	objects map[Ref]Object
	packs   map[Ref]pack

	chain, budget, maxStream int
	err                      error
}

// Sniff reports whether data starts as a PDF.
func Sniff(data []byte) bool { return headerOffset(data) >= 0 }

func headerOffset(data []byte) int {
	return bytes.Index(data[:min(len(data), headerReach)], []byte(header))
}

// Open reads the object table of a file that this program wrote. It forgives nothing, so that tests
// see the writer's faults. Objects are read when they are asked for.
func Open(data []byte) (*File, error) {
	f := newFile(data, Limits{Total: ownLimit, Stream: ownLimit})
	f.readTables()
	if !bytes.HasPrefix(data, []byte(header)) || f.Get(f.Trailer, "Root", "Pages") == nil {
		f.fail(errors.New("it has no header or no pages"))
	}
	if err := f.Err(); err != nil {
		return nil, fmt.Errorf("the PDF is damaged: %w", err)
	}
	return f, nil
}

// OpenForeign is Open for anyone's file. As viewers do, it skips what stands before the header, finds
// the end of a stream whose length is wrong, and leaves the line ends in a string as they are.
func OpenForeign(data []byte, limits Limits) (*File, error) {
	f := newFile(data[max(headerOffset(data), 0):], limits)
	f.lenient = true
	f.readTables()
	if err := f.Err(); err != nil {
		return nil, err
	}
	return f, nil
}

func newFile(data []byte, limits Limits) *File {
	return &File{
		data: data, budget: limits.Total, maxStream: limits.Stream,
		places: map[Ref]place{}, objects: map[Ref]Object{}, packs: map[Ref]pack{},
	}
}

// Resolve follows references. One to an object that does not exist gives nil, as does one to an
// object that has not been read by the time of the file's first fault.
func (f *File) Resolve(o Object) Object {
	ref, ok := o.(Ref)
	if !ok {
		return o
	}
	if known, ok := f.objects[ref]; ok {
		return known
	}
	if f.chain == maxChain {
		f.fail(errors.New("its objects refer to each other in a circle"))
	}
	at, exists := f.places[ref]
	if !exists || at.free || f.Err() != nil {
		return nil
	}
	f.chain++
	o, err := f.load(ref, at)
	if err != nil {
		f.fail(fmt.Errorf("object %d: %w", ref, err))
	}
	o = f.Resolve(o)
	f.chain--
	f.objects[ref] = o
	return o
}

func (f *File) load(ref Ref, at place) (Object, error) {
	if at.pack != 0 {
		return f.loadPacked(ref, at.pack)
	}
	found, o, err := f.objectAt(at.offset)
	if err == nil && found != ref {
		return nil, errTable
	}
	return o, err
}

// objectAt reads "N G obj" and the object after it.
func (f *File) objectAt(offset int) (Ref, Object, error) {
	l := f.lexer(f.data, offset)
	number, hasNumber := l.integer()
	_, hasGeneration := l.integer()
	if !hasNumber || !hasGeneration || !l.accept("obj") {
		return 0, nil, errSyntax
	}
	o, err := l.member(0)
	dict, isDict := o.(Dict)
	if err != nil || !isDict || !l.accept("stream") {
		return Ref(number), o, err
	}
	l.skipByte('\r')
	l.skipByte('\n')
	body := l.rest()
	length := f.Int(dict["Length"])
	if length < 0 || length > len(body) || !f.lexer(body, length).accept("endstream") {
		length = bytes.Index(body, []byte("endstream"))
		if length < 0 || !f.lenient {
			return 0, nil, errors.New("a stream does not end where it should")
		}
	}
	f.Spend(length)
	return Ref(number), &Stream{dict, body[:length]}, nil
}

// pack is a decoded object stream, and where each object starts in it.
type pack struct {
	data    []byte
	offsets map[Ref]int
}

func (f *File) loadPacked(ref, stream Ref) (Object, error) {
	p, known := f.packs[stream]
	if !known {
		var err error
		if p, err = f.readPack(stream); err != nil {
			return nil, err
		}
		f.packs[stream] = p
	}
	offset, ok := p.offsets[ref]
	if !ok {
		return nil, errTable
	}
	return f.lexer(p.data, offset).member(0)
}

func (f *File) readPack(stream Ref) (pack, error) {
	data, err := f.Data(stream)
	if err != nil {
		return pack{}, err
	}
	p := pack{data, map[Ref]int{}}
	l := f.lexer(data, 0)
	first := f.Int(f.Get(stream, "First"))
	for range f.Int(f.Get(stream, "N")) {
		number, hasNumber := l.integer()
		offset, hasOffset := l.integer()
		if !hasNumber || !hasOffset || !f.Spend(objectCost) {
			return pack{}, errSyntax
		}
		p.offsets[Ref(number)] = first + offset
	}
	return p, nil
}
