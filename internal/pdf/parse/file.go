package parse

import (
	"bytes"
	"errors"
)

// File is an open PDF. It is not safe for concurrent use.
type File struct {
	Trailer Dict

	data    []byte
	places  map[Ref]place
	objects map[Ref]Object
	packs   map[Ref]*pack
	decoded int
}

// place is an offset in the file or, if stream is set, in that object stream.
type place struct {
	offset int
	stream Ref
}

// Open reads the object table of a file. Objects are read when they are asked for.
func Open(data []byte) (*File, error) {
	f := &File{data: data, places: map[Ref]place{}, objects: map[Ref]Object{}, packs: map[Ref]*pack{}}
	if !bytes.HasPrefix(data, []byte("%PDF-")) || !f.readTables() || f.Get(f.Trailer, "Root", "Pages") == nil {
		return nil, errors.New("the PDF is damaged")
	}
	return f, nil
}

func (f *File) load(ref Ref) Object {
	o, loaded := f.objects[ref]
	at, exists := f.places[ref]
	if loaded || !exists {
		return o
	}
	f.objects[ref] = nil // ends cycles
	if at.stream != 0 {
		o = f.pack(at.stream).object(ref)
	} else if number, body := f.objectAt(at.offset); number == ref {
		o = body
	}
	f.objects[ref] = o
	return o
}

// header reads "N G obj".
func (s *scanner) header() (Ref, bool) {
	number, ok := s.integer()
	_, hasGeneration := s.integer()
	return Ref(number), ok && hasGeneration && s.skip("obj")
}

func (f *File) objectAt(offset int) (Ref, Object) {
	if offset <= 0 || offset >= len(f.data) {
		return 0, nil
	}
	s := scanner{f.data, offset}
	number, ok := s.header()
	if !ok {
		return 0, nil
	}
	o := s.value(0)
	dict, ok := o.(Dict)
	if !ok || !s.skip("stream") {
		return number, o
	}
	s.skipByte('\r')
	s.skipByte('\n')
	start, length := s.pos, f.Int(dict["Length"])
	if length >= 0 && length <= len(f.data)-start {
		if s.pos += length; s.skip("endstream") {
			return number, &Stream{dict, f.data[start : start+length]}
		}
	}
	return 0, nil
}

// pack is a decoded object stream.
type pack struct {
	data    []byte
	offsets map[Ref]int
}

func (f *File) pack(ref Ref) *pack {
	p := f.packs[ref]
	if p != nil {
		return p
	}
	p = &pack{offsets: map[Ref]int{}}
	f.packs[ref] = p
	p.data, _ = f.Data(ref) // its objects then read as missing
	s, first := scanner{data: p.data}, f.Int(f.Get(ref, "First"))
	for range f.Int(f.Get(ref, "N")) {
		number, _ := s.integer()
		offset, ok := s.integer()
		if !ok || first < 0 {
			break
		}
		p.offsets[Ref(number)] = first + offset
	}
	return p
}

func (p *pack) object(ref Ref) Object {
	offset, ok := p.offsets[ref]
	if !ok || offset >= len(p.data) {
		return nil
	}
	s := scanner{p.data, offset}
	return s.value(0)
}

// Page is a page's object.
type Page struct {
	Ref  Ref
	Dict Dict
}

// Pages returns the pages of a file whose page tree has no branches.
func (f *File) Pages() []Page {
	var pages []Page
	for _, kid := range f.List(f.Get(f.Trailer, "Root", "Pages", "Kids")) {
		ref, _ := kid.(Ref)
		pages = append(pages, Page{ref, f.Dict(kid)})
	}
	return pages
}
