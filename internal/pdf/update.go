package pdf

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/internal/pdf/deflate"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// chunkWeight is how much goes in one object stream, where a structure element weighs 1. Larger
// streams compress no better, and a small change means compressing a whole stream again.
const chunkWeight = 1000

// chunk is one object stream.
type chunk struct {
	sections []section
	objects  int
	longest  int // the length of its longest string
	*packed
}

// packed is an object stream before and after compression. Only a Cache needs the content.
type packed struct{ content, stream string }

// pack starts the jobs that write the sections as object streams. Small sections share one.
func (f *file) pack(sections []section, jobs *pool) []*chunk {
	var chunks []*chunk
	room := 0
	for _, s := range sections {
		if s.apart {
			room = 0
		}
		most := chunkWeight / s.weight
		for from := 0; from < s.count; from += most {
			part := section{first: s.first + from, count: min(s.count-from, most), weight: s.weight}
			part.write = func(out *syntax.Buffer, i int) { s.write(out, from+i) }
			if part.count*s.weight > room {
				chunks, room = append(chunks, new(chunk)), chunkWeight
			}
			room -= part.count * s.weight
			c := chunks[len(chunks)-1]
			c.sections = append(c.sections, part)
			c.objects += part.count
		}
	}
	for _, c := range chunks {
		jobs.run(func() { f.packChunk(c) })
	}
	return chunks
}

func (f *file) packChunk(c *chunk) {
	all, objects := newBuffer(), newBuffer()
	defer buffers.Put(all)
	defer buffers.Put(objects)
	for _, s := range c.sections {
		for i := range s.count {
			all.Int(s.first + i).Int(len(objects.Bytes))
			s.write(objects, i)
			// Round offsets save more in the list of offsets than the spaces cost.
			const padding = "          "
			objects.Raw(padding[:(len(padding)-len(objects.Bytes)%len(padding))%len(padding)])
		}
	}
	c.longest = objects.Longest
	first := len(all.Raw("\n").Bytes)
	all.Bytes = append(all.Bytes, objects.Bytes...)
	if c.packed = f.old.chunks[string(all.Bytes)]; c.packed != nil {
		return
	}
	c.packed = new(packed)
	dict := "/Type/ObjStm/N " + strconv.Itoa(c.objects) + "/First " + strconv.Itoa(first)
	c.stream = syntax.Deflated(dict, deflate.Part{Data: all.Bytes[:first], Counting: true}, deflate.Part{Data: all.Bytes[first:]})
	if f.Cache != nil {
		c.content = string(all.Bytes)
	}
}

// The types of entry in a cross-reference stream.
const (
	unused   = 0
	atOffset = 1
	inStream = 2
)

// entries locates count objects from first. Packed ones are in the stream where, from index on.
type entries struct {
	first, count       int
	kind, where, index int
}

// updateSize returns a little more than the bytes in the update section.
func (f *file) updateSize(chunks []*chunk) int {
	const metadata, objectsPerByte = 16 << 10, 4 // The table of objects compresses far better.
	size := metadata + f.numbers.metadata/objectsPerByte
	for _, c := range chunks {
		size += len(c.stream) + framing
	}
	return size
}

// writeUpdate writes the update section. previous is the offset of the body's object table.
func (f *file) writeUpdate(out *output, chunks []*chunk, previous int) {
	f.work.chunks = make(map[string]*packed, len(chunks))
	for _, c := range chunks {
		f.checkString(c.longest)
		f.work.chunks[c.content] = c.packed
	}
	var table []entries
	next := f.numbers.metadata
	begin := func() int {
		table = append(table, entries{next, 1, atOffset, out.offset, 0})
		out.put(strconv.Itoa(next) + " 0 obj\n")
		next++
		return next - 1
	}
	begin() // only now is it certain what the file may claim
	out.put(syntax.Stream("/Type/Metadata/Subtype/XML", f.xmp()) + "endobj\n")
	for _, c := range chunks {
		stream, index := begin(), 0
		out.put(c.stream)
		out.put("endobj\n")
		for _, s := range c.sections {
			table = append(table, entries{s.first, s.count, inStream, stream, index})
			index += s.count
		}
	}

	id, start := out.id(), out.offset
	begin()
	var dict syntax.Buffer
	dict.Raw("/Type/XRef/Size").Int(next).Raw("/Prev").Int(previous).Raw("/Root").Ref(catalogObject)
	if f.numbers.info != 0 {
		dict.Raw("/Info").Ref(f.numbers.info)
	}
	dict.Raw("/ID[<").Hex(id...).Raw("><").Hex(id...).Raw(">]")
	out.put(crossReferences(&dict, withGaps(table, f.numbers.update), max(start, next)))
	out.put("endobj\nstartxref\n" + strconv.Itoa(start) + "\n%%EOF\n")
}

// withGaps sorts a table, and adds the numbers from one on that no object has.
func withGaps(table []entries, from int) []entries {
	slices.SortFunc(table, func(a, b entries) int { return cmp.Compare(a.first, b.first) })
	whole := make([]entries, 0, 2*len(table))
	for _, e := range table {
		if e.first > from {
			whole = append(whole, entries{first: from, count: e.first - from, kind: unused})
		}
		whole = append(whole, e)
		from = max(from, e.first+e.count)
	}
	return whole
}

// crossReferences returns the stream that locates the objects. No offset or number passes largest.
func crossReferences(dict *syntax.Buffer, table []entries, largest int) string {
	const indexWidth, predictUp = 2, 2
	const neverReused = 65535 // the generation of an unused number that is on no list
	width := 1
	for largest>>(8*width) != 0 {
		width++
	}
	columns := 1 + width + indexWidth
	dict.Raw("/W[1").Int(width).Int(indexWidth).Raw("]/DecodeParms<</Predictor 12/Columns").Int(columns).Raw(">>/Index[")

	// Each row is written as its difference from the one above, which is nearly always the same.
	rows := newBuffer()
	defer buffers.Put(rows)
	count := 0
	for _, e := range table {
		count += e.count
	}
	rows.Bytes = slices.Grow(rows.Bytes, count*(1+columns))
	var above [1 + 8 + indexWidth]byte
	from := table[0].first
	for t, e := range table {
		row := [len(above)]byte{byte(e.kind)}
		for k := range width {
			row[width-k] = byte(e.where >> (8 * k))
		}
		for i := range e.count {
			index := e.index + i
			if e.kind == unused {
				index = neverReused
			}
			row[width+1], row[width+2] = byte(index>>8), byte(index)
			rows.Bytes = append(rows.Bytes, predictUp)
			for k := range columns {
				rows.Bytes = append(rows.Bytes, row[k]-above[k])
			}
			above = row
		}
		if end := e.first + e.count; t == len(table)-1 || table[t+1].first != end {
			dict.Int(from).Int(end - from)
			from = table[min(t+1, len(table)-1)].first
		}
	}
	return syntax.Deflated(string(dict.Raw("]").Bytes), deflate.Part{Data: rows.Bytes})
}
