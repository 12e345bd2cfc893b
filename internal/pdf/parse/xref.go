package parse

import "bytes"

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
		if trailer == nil {
			return false
		}
		if f.Trailer == nil {
			f.Trailer = trailer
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
	if _, known := f.places[Ref(number)]; !known {
		f.places[Ref(number)] = at
	}
}

func (f *File) readTable(offset int) (trailer Dict) {
	if offset <= 0 || offset >= len(f.data) {
		return nil
	}
	s := scanner{f.data, offset}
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
	for ; len(index) >= 2; index = index[2:] {
		first, count := f.Int(index[0]), f.Int(index[1])
		for i := 0; i < count && len(data) >= widths[0]+widths[1]+widths[2]; i++ {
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
