package parse

import (
	"bytes"
	"errors"
)

var errTable = errors.New("its index of objects cannot be read")

// place is where an object is: at an offset in the file or, if pack is set, in that object stream.
type place struct {
	free   bool
	offset int
	pack   Ref
}

// readTables follows the chain of object tables from the newest.
func (f *File) readTables() {
	const marker = "startxref"
	last := bytes.LastIndex(f.data, []byte(marker))
	if last < 0 {
		f.fail(errors.New("it is cut short"))
		return
	}
	offset, more := f.lexer(f.data, last+len(marker)).integer()
	for seen := map[int]bool{}; more && !seen[offset] && f.Err() == nil; {
		seen[offset] = true
		trailer, err := f.readTable(offset)
		f.fail(err)
		if f.Trailer == nil {
			f.Trailer = trailer
		}
		offset = f.Int(trailer["Prev"])
		more = offset > 0
	}
	if f.Trailer == nil {
		f.fail(errTable)
	}
}

// note keeps the newest place of an object, which is the first that is met.
func (f *File) note(number int, at place) {
	if _, known := f.places[Ref(number)]; f.Spend(objectCost) && !known {
		f.places[Ref(number)] = at
	}
}

func (f *File) readTable(offset int) (Dict, error) {
	l := f.lexer(f.data, offset)
	if !l.accept("xref") {
		return f.readTableStream(offset)
	}
	var free []int
	for !l.accept("trailer") {
		first, hasFirst := l.integer()
		count, hasCount := l.integer()
		if !hasFirst || !hasCount || !f.Spend(1) {
			return nil, errTable
		}
		for i := range count {
			at, hasOffset := l.integer()
			_, hasGeneration := l.integer()
			if !hasOffset || !hasGeneration {
				return nil, errTable
			}
			if l.accept("n") && at > 0 {
				f.note(first+i, place{offset: at})
			} else if l.accept("f") {
				free = append(free, first+i)
			}
		}
	}
	o, err := l.object(0)
	trailer, _ := o.(Dict)
	// A file for both old and new readers lists its compressed objects as free in the table.
	if hidden, ok := trailer["XRefStm"].(Number); ok {
		_, err = f.readTableStream(f.Int(hidden))
	}
	for _, number := range free {
		f.note(number, place{free: true})
	}
	return trailer, err
}

func (f *File) readTableStream(offset int) (Dict, error) {
	_, stream, err := f.objectAt(offset)
	dict := f.Dict(stream)
	widths := f.Array(dict["W"])
	if err != nil || dict["Type"] != Name("XRef") || len(widths) != 3 {
		return nil, errTable
	}
	rows, err := f.Data(stream)
	if err != nil {
		return nil, err
	}
	ranges := f.Array(dict["Index"])
	if len(ranges) == 0 {
		ranges = Array{Number(0), dict["Size"]}
	}
	for ; len(ranges) >= 2; ranges = ranges[2:] {
		first, count := f.Int(ranges[0]), f.Int(ranges[1])
		for i := 0; i < count && f.Err() == nil; i++ {
			var fields [3]int
			for k := range fields {
				width := f.Int(widths[k])
				if width < 0 || width > len(rows) {
					return nil, errTable
				}
				for _, b := range rows[:width] {
					fields[k] = fields[k]<<8 | int(b)
				}
				rows = rows[width:]
			}
			const atOffset, inStream = 1, 2
			switch kind := fields[0]; {
			case kind == atOffset || f.Int(widths[0]) == 0:
				f.note(first+i, place{offset: fields[1]})
			case kind == inStream:
				f.note(first+i, place{pack: Ref(fields[1])})
			default:
				f.note(first+i, place{free: true})
			}
		}
	}
	return dict, nil
}
