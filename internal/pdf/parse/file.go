package parse

import (
	"bytes"
	"errors"
)

// Limits on the work that one file can cause.
const (
	maxObjects = 1 << 22
	// maxDecoded bounds the bytes that all of a file's streams inflate to.
	maxDecoded = 256 << 20
	// maxRescans bounds how often the scanner passes over the file and its object streams in all,
	// since hostile offsets can make objects overlap.
	maxRescans = 8
	// maxLoading bounds chains of objects that are needed to read each other.
	maxLoading = 16
)

// File is an open PDF. It is not safe for concurrent use.
type File struct {
	Trailer Dict
	// Repaired is set if the object table was wrong, and objects were found by searching.
	Repaired bool

	data    []byte
	places  map[Ref]place
	objects map[Ref]Object
	packs   map[Ref]*pack
	loading int
	decoded int
	scanned int
}

// place is an offset in the file or, if stream is set, in that object stream.
type place struct {
	offset int
	stream Ref
}

// Open reads the object table of a file. Objects are read when they are asked for.
func Open(data []byte) (*File, error) {
	const headerWindow = 1024
	start := bytes.Index(data[:min(len(data), headerWindow)], []byte("%PDF-"))
	if start < 0 {
		return nil, errors.New("not a PDF file")
	}
	f := &File{data: data[start:]}
	f.forget()
	if !f.readTables() || f.Get(f.Trailer, "Root", "Pages", "Kids") == nil && f.Trailer["Encrypt"] == nil {
		f.repair()
	}
	if f.Trailer["Encrypt"] != nil {
		return nil, errors.New("the PDF is encrypted")
	}
	if f.Get(f.Trailer, "Root", "Pages") == nil {
		return nil, errors.New("the PDF is damaged: it has no pages")
	}
	return f, nil
}

func (f *File) forget() {
	f.places, f.objects, f.packs = map[Ref]place{}, map[Ref]Object{}, map[Ref]*pack{}
}

func (f *File) exhausted() bool { return f.scanned > maxRescans*(len(f.data)+f.decoded) }

func (f *File) load(ref Ref) Object {
	o, loaded := f.objects[ref]
	at, exists := f.places[ref]
	if loaded || !exists || f.loading >= maxLoading || f.exhausted() {
		return o
	}
	f.objects[ref] = nil // ends cycles
	f.loading++
	if at.stream != 0 {
		o = f.pack(at.stream).object(f, ref)
	} else if number, body := f.objectAt(at.offset); number == ref {
		o = body
	}
	f.loading--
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
	defer func() { f.scanned += s.pos - offset }()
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
	raw, _, _ := bytes.Cut(f.data[start:], []byte("endstream")) // the length is wrong
	s.pos = start + len(raw)
	return number, &Stream{dict, bytes.TrimSuffix(bytes.TrimSuffix(raw, []byte("\n")), []byte("\r"))}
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
	for range min(f.Int(f.Get(ref, "N")), maxObjects) {
		number, _ := s.integer()
		offset, ok := s.integer()
		if !ok || first < 0 {
			break
		}
		p.offsets[Ref(number)] = first + offset
	}
	return p
}

func (p *pack) object(f *File, ref Ref) Object {
	offset, ok := p.offsets[ref]
	if !ok || offset >= len(p.data) {
		return nil
	}
	s := scanner{p.data, offset}
	o := s.value(0)
	f.scanned += s.pos - offset
	return o
}

// Page is a page with all that it inherits.
type Page struct {
	Ref  Ref
	Dict Dict
}

// Pages returns the pages in order.
func (f *File) Pages() []Page {
	var pages []Page
	seen := map[Ref]bool{}
	var walk func(node Object, parent Dict, depth int)
	walk = func(node Object, parent Dict, depth int) {
		ref, _ := node.(Ref)
		dict := f.Dict(node)
		if dict == nil || seen[ref] || depth > maxNesting {
			return
		}
		seen[ref] = true
		for _, key := range [...]Name{"Resources", "MediaBox", "CropBox", "Rotate"} {
			if dict[key] == nil && parent[key] != nil {
				dict[key] = parent[key]
			}
		}
		if dict["Kids"] == nil && f.Name(dict["Type"]) != "Pages" {
			pages = append(pages, Page{ref, dict})
		}
		for _, kid := range f.List(dict["Kids"]) {
			walk(kid, dict, depth+1)
		}
	}
	walk(f.Dict(f.Trailer["Root"])["Pages"], nil, 0)
	return pages
}

// Content returns the decoded content streams of a page, joined.
func (f *File) Content(p Page) ([]byte, error) {
	var all []byte
	for _, stream := range f.List(p.Dict["Contents"]) {
		data, err := f.Data(stream)
		if err != nil {
			return nil, err
		}
		all = append(append(all, data...), '\n')
	}
	return all, nil
}
