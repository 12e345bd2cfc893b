package pdf

import (
	"math/bits"

	"github.com/mdtype/mdtype/internal/pdf/structure"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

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
	// apart keeps it out of the stream before, so that a change to one leaves the other as it was.
	apart bool
}

// withRoom rounds a count of objects up by at most an eighth. The numbers that follow then stay
// the same through most edits, and so do the streams that hold them.
func withRoom(count int) int {
	step := 1 << max(bits.Len(uint(count))-4, 0)
	return (count + step - 1) / step * step
}

// sections numbers the objects of the update section, after those of the body, and lists them.
func (f *file) sections(inBody int) []section {
	n, t := &f.numbers, &f.tags
	one := func(write func(*syntax.Buffer)) func(*syntax.Buffer, int) {
		return func(out *syntax.Buffer, _ int) { write(out) }
	}
	bookmarks := flattenOutline(f.doc.Outline)
	list := []section{
		{first: catalogObject, count: 1, weight: heavy, write: one(f.writeCatalog)},
		{first: pageTreeObject, count: 1, weight: heavy, write: one(f.writePageTree)},
		{first: outlineObject, count: 1, weight: heavy, write: one(func(out *syntax.Buffer) { f.writeBookmark(out, bookmarks, 0) })},
		{first: fontsObject, count: 1, weight: heavy, write: one(f.writeFontList)},
	}
	n.update = inBody + 1
	next, apart := withRoom(inBody)+1, false
	add := func(count, weight int, write func(*syntax.Buffer, int)) (first int) {
		list = append(list, section{next, count, weight, write, apart})
		first, apart = next, false
		next += withRoom(count)
		return first
	}
	// What elements refer to comes before them, and all else after.
	if f.Standard.pdf20 {
		n.namespaces = add(int(structure.Namespaces), light, f.writeNamespace)
	}
	n.structRoot = add(1, heavy, one(f.writeStructRoot))
	n.pages = add(len(f.doc.Pages), medium, f.writePage)
	n.attachments = add(len(t.formulas), medium, f.writeAttachment)

	isLong := len(t.chapters) > 1
	for _, c := range t.chapters {
		apart = isLong
		order := t.order[c.start:c.end]
		first := add(len(order), light, func(out *syntax.Buffer, i int) { f.writeElement(out, order[i]) })
		for i, node := range order {
			t.objects[node] = int32(first + i)
		}
		first = add(len(c.annotations), medium, func(out *syntax.Buffer, i int) { f.writeAnnotation(out, c.annotations[i]) })
		for i, a := range c.annotations {
			a.object = first + i
		}
	}

	apart = isLong
	n.rows = add(len(f.doc.Pages), heavy, f.writeParentRow)
	apart = isLong
	n.bookmarks = add(len(bookmarks)-1, medium, func(out *syntax.Buffer, i int) { f.writeBookmark(out, bookmarks, i+1) })
	n.fonts = add(2*len(f.fonts), heavy, f.writeFont)
	n.parentTree = add(1, heavy, one(f.writeParentTree))
	n.names = add(1, heavy, one(f.writeNames))
	if !f.Standard.pdf20 || !f.Standard.archival { // PDF/A-4 forbids it
		n.info = add(1, heavy, one(f.writeInfo))
	}
	n.metadata = next
	return list
}

// chapter is a run of nodes of the structure tree that is numbered and packed by itself.
type chapter struct {
	start, end  int32
	annotations []*annotation
}

// A chapter ends at the first place that is good enough for its size in nodes. Smaller ones would
// compress worse.
const (
	beforeTopHeading = 2500
	beforeAnyHeading = 5000
	beforeAnyBlock   = 8000
)

// cutChapters divides the nodes between children of the root.
func (t *tags) cutChapters() {
	start := int32(0)
	for _, kid := range t.Kids(&t.Nodes[0]) {
		if _, isLeaf := kid.Leaf(); isLeaf {
			continue
		}
		n, least := &t.Nodes[kid], int32(beforeAnyBlock)
		if n.Kind == structure.Heading {
			least = beforeAnyHeading
			if t.Types[n.Type].Role20 == "H1" {
				least = beforeTopHeading
			}
		}
		if int32(kid)-start >= least {
			t.chapters = append(t.chapters, chapter{start: start, end: int32(kid)})
			start = int32(kid)
		}
	}
	t.chapters = append(t.chapters, chapter{start: start, end: int32(len(t.Nodes))})
}

// sortByType puts the like elements of each chapter side by side, where they compress a tenth better.
func (t *tags) sortByType() {
	t.order, t.objects = make([]int32, len(t.Nodes)), make([]int32, len(t.Nodes))
	starts := make([]int32, len(t.Types)+1)
	for _, c := range t.chapters {
		clear(starts)
		starts[0] = c.start
		for node := c.start; node < c.end; node++ {
			starts[t.Nodes[node].Type+1]++
		}
		for i := range t.Types {
			starts[i+1] += starts[i]
		}
		for node := c.start; node < c.end; node++ {
			place := &starts[t.Nodes[node].Type]
			t.order[*place] = node
			*place++
		}
	}
}
