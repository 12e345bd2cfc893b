package pdf

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/internal/pdf/structure"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// chunkWeight is how much goes in one object stream, where a structure element weighs 1. Larger
// streams compress no better, and a small change means compressing a whole stream again.
const chunkWeight = 600

// The weights of objects, roughly by size.
const (
	light  = 1
	medium = 4
	heavy  = 12
)

// section is a run of objects of the update. write may be called from several goroutines.
type section struct {
	first, count, weight int
	write                func(out *syntax.Buffer, i int)
}

// sections numbers the objects of the update section, from next, and lists them.
func (f *file) sections(next int) []section {
	n := &f.numbers
	one := func(write func(*syntax.Buffer)) func(*syntax.Buffer, int) {
		return func(out *syntax.Buffer, _ int) { write(out) }
	}
	bookmarks := flattenOutline(f.doc.Outline)
	list := []section{
		{catalogObject, 1, heavy, one(f.writeCatalog)},
		{pageTreeObject, 1, heavy, one(f.writePageTree)},
		{outlineObject, 1, heavy, one(func(out *syntax.Buffer) { f.writeBookmark(out, bookmarks, 0) })},
		{fontsObject, 1, heavy, one(f.writeFontList)},
		{firstPageObject, len(f.doc.Pages), medium, f.writePage},
	}
	add := func(first *int, count, weight int, write func(*syntax.Buffer, int)) {
		*first = next
		list = append(list, section{next, count, weight, write})
		next += count
	}
	// What most objects refer to comes first, so that its number changes least between builds.
	if f.Standard.pdf20 {
		add(&n.namespaces, int(structure.Namespaces), light, f.writeNamespace)
	}
	add(&n.structRoot, 1, heavy, one(f.writeStructRoot))
	add(&n.parentTree, 1, heavy, one(f.writeParentTree))
	add(&n.names, 1, heavy, one(f.writeNames))
	if !f.Standard.pdf20 || !f.Standard.archival { // PDF/A-4 forbids it
		add(&n.info, 1, heavy, one(f.writeInfo))
	}
	add(&n.fonts, 2*len(f.fonts), heavy, f.writeFont)
	add(&n.attachments, len(f.tags.formulas), medium, f.writeAttachment)
	add(&n.bookmarks, len(bookmarks)-1, medium, func(out *syntax.Buffer, i int) { f.writeBookmark(out, bookmarks, i+1) })
	add(&n.annotations, len(f.tags.annotations), medium, f.writeAnnotation)
	add(&n.rows, len(f.doc.Pages), heavy, f.writeParentRow)
	add(&n.elements, len(f.tags.Nodes), light, f.writeElement)
	n.metadata = next
	return list
}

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
		most := chunkWeight / s.weight
		for from := 0; from < s.count; from += most {
			part := section{s.first + from, min(s.count-from, most), s.weight, func(out *syntax.Buffer, i int) { s.write(out, from+i) }}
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
	c.stream = syntax.Deflated("/Type/ObjStm/N "+strconv.Itoa(c.objects)+"/First "+strconv.Itoa(first), all.Bytes[:first], all.Bytes[first:])
	if f.Cache != nil {
		c.content = string(all.Bytes)
	}
}

// The types of entry in a cross-reference stream.
const (
	atOffset = 1
	inStream = 2
)

// entries locates count objects from first. Packed ones are in the stream where, from index on.
type entries struct {
	first, count       int
	kind, where, index int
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
	out.put(crossReferences(&dict, table, max(start, next)))
	out.put("endobj\nstartxref\n" + strconv.Itoa(start) + "\n%%EOF\n")
}

// crossReferences returns the stream that locates the objects. No offset or number passes largest.
func crossReferences(dict *syntax.Buffer, table []entries, largest int) string {
	const indexWidth, predictUp = 2, 2
	slices.SortFunc(table, func(a, b entries) int { return cmp.Compare(a.first, b.first) })
	width := 1
	for largest>>(8*width) != 0 {
		width++
	}
	columns := 1 + width + indexWidth
	dict.Raw("/W[1").Int(width).Int(indexWidth).Raw("]/DecodeParms<</Predictor 12/Columns").Int(columns).Raw(">>/Index[")

	// Each row is written as its difference from the one above, which is nearly always the same.
	rows := newBuffer()
	defer buffers.Put(rows)
	var above [1 + 8 + indexWidth]byte
	from := table[0].first
	for t, e := range table {
		for i := range e.count {
			row := [len(above)]byte{byte(e.kind)}
			for k := range width {
				row[width-k] = byte(e.where >> (8 * k))
			}
			row[width+1], row[width+2] = byte((e.index+i)>>8), byte(e.index+i)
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
	return syntax.Deflated(string(dict.Raw("]").Bytes), rows.Bytes)
}
