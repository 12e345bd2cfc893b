package parse

import (
	"bytes"
	"maps"
	"slices"
)

// readTables follows the chain of object tables from the newest, and reports whether it is whole.
func (f *File) readTables() bool {
	last := bytes.LastIndex(f.data, []byte("startxref"))
	if last < 0 {
		return false
	}
	s := scanner{f.data, last + len("startxref")}
	offset, _ := s.integer()
	for seen := map[int]bool{}; !seen[offset]; {
		seen[offset] = true
		trailer := f.readTable(offset)
		if trailer == nil || f.exhausted() {
			return false
		}
		if f.Trailer == nil {
			f.Trailer = trailer
		}
		if hybrid := trailer["XRefStm"]; hybrid != nil {
			f.readTable(f.Int(hybrid))
		}
		if trailer["Prev"] == nil {
			break
		}
		offset = f.Int(trailer["Prev"])
	}
	clear(f.objects) // some were asked for before their place was known
	return true
}

// note keeps the newest place of an object.
func (f *File) note(number int, at place) {
	if _, known := f.places[Ref(number)]; !known && len(f.places) < maxObjects {
		f.places[Ref(number)] = at
	}
}

func (f *File) readTable(offset int) (trailer Dict) {
	if offset <= 0 || offset >= len(f.data) {
		return nil
	}
	s := scanner{f.data, offset}
	defer func() { f.scanned += s.pos - offset }()
	if !s.skip("xref") {
		return f.readTableStream(offset)
	}
	for !s.skip("trailer") {
		first, _ := s.integer()
		count, ok := s.integer()
		for i := 0; ok && i < count; i++ {
			at, _ := s.integer()
			_, _ = s.integer()
			if ok = s.skip("n"); ok {
				f.note(first+i, place{offset: at})
			} else {
				ok = s.skip("f")
			}
		}
		if !ok {
			return nil
		}
	}
	trailer, _ = s.value(0).(Dict)
	return trailer
}

func (f *File) readTableStream(offset int) Dict {
	const maxWidth, atOffset, inStream = 8, 1, 2
	_, stream := f.objectAt(offset)
	dict := f.Dict(stream)
	data, err := f.Data(stream)
	var widths []int
	for _, w := range f.List(dict["W"]) {
		widths = append(widths, max(0, min(f.Int(w), maxWidth)))
	}
	if err != nil || len(widths) != 3 || widths[1] == 0 {
		return nil
	}
	index := f.List(dict["Index"])
	if index == nil {
		index = Array{Number(0), dict["Size"]}
	}
	for rows := 0; len(index) >= 2; index = index[2:] {
		first, count := f.Int(index[0]), f.Int(index[1])
		for i := 0; i < count && rows < maxObjects && len(data) >= widths[0]+widths[1]+widths[2]; i, rows = i+1, rows+1 {
			var fields [3]int
			for k, width := range widths {
				for _, b := range data[:width] {
					fields[k] = fields[k]<<8 | int(b)
				}
				data = data[width:]
			}
			switch {
			case fields[0] == atOffset || widths[0] == 0:
				f.note(first+i, place{offset: fields[1]})
			case fields[0] == inStream:
				f.note(first+i, place{stream: Ref(fields[1])})
			}
		}
	}
	return dict
}

// repair finds the objects at the starts of lines, as viewers do for a file whose table is wrong.
func (f *File) repair() {
	const longestHeader = 32
	f.forget()
	f.Repaired, f.scanned = true, 0
	var found []Ref
	for start := 0; start < len(f.data) && len(found) < maxObjects; {
		line := scanner{data: f.data[start:min(start+longestHeader, len(f.data))]}
		if number, ok := line.header(); ok {
			f.places[number] = place{offset: start}
			found = append(found, number)
		}
		next := bytes.IndexAny(f.data[start:], "\r\n")
		if next < 0 {
			break
		}
		start += next + 1
	}
	trailer := Dict{}
	if i := bytes.LastIndex(f.data, []byte("trailer")); i >= 0 {
		s := scanner{f.data, i + len("trailer")}
		maps.Copy(trailer, f.Dict(s.value(0)))
	}
	for _, ref := range found {
		switch dict := f.Dict(ref); f.Name(dict["Type"]) {
		case "ObjStm":
			if f.packs[ref] == nil {
				for _, packed := range slices.Sorted(maps.Keys(f.pack(ref).offsets)) {
					if packed != ref && f.places[packed].offset < f.places[ref].offset {
						f.places[packed] = place{stream: ref}
					}
				}
			}
		case "XRef":
			trailer["Root"], trailer["Encrypt"] = dict["Root"], dict["Encrypt"]
		case "Catalog":
			trailer["Root"] = ref
		}
	}
	clear(f.objects)
	f.Trailer, f.scanned = trailer, 0
}
