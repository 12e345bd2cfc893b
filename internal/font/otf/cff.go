package otf

import (
	"slices"
	"sort"
	"sync"

	ps "github.com/go-text/typesetting/font/cff/interpreter"
	ot "github.com/go-text/typesetting/font/opentype"
)

// Operators of a CFF dictionary. Those of two bytes are offset by escaped.
const (
	escaped       = 1 << 8
	charStringsOp = 17
	privateOp     = 18
	subrsOp       = 19
	vsindexOp     = 22
	storeOp       = 24
	fdArrayOp     = escaped + 36
	fdSelectOp    = escaped + 37
)

// cffTable finds the programs of glyphs for go-text's interpreter. go-text's own reader would list
// every glyph first, 65,000 in a CJK font, and would run a program for ever.
type cffTable struct {
	charStrings index
	global      index
	private     []func() privateDict // by font dictionary
	fdSelect    []byte               // nil if there is one dictionary
	store       *variationStore      // nil unless the table is CFF2
}

type privateDict struct {
	subroutines index
	vsindex     int
}

func readCFF(table []byte) *cffTable {
	names := index{from(table, u16(table, 2)>>8), shortCount}
	tops := names.next()
	top := readDict(tops.item(0))
	c := &cffTable{global: tops.next().next()}
	c.readFonts(table, top, shortCount, [][]byte{tops.item(0)})
	return c
}

// readFonts reads what both versions have alike. dicts holds unless the top dictionary lists others.
func (c *cffTable) readFonts(table []byte, top dict, countSize int, dicts [][]byte) {
	c.charStrings = index{from(table, top[charStringsOp][1]), countSize}
	if at := top[fdArrayOp][1]; at > 0 {
		dicts = index{from(table, at), countSize}.items()
	}
	if at := top[fdSelectOp][1]; at > 0 {
		c.fdSelect = from(table, at)
	}
	for _, raw := range dicts {
		c.private = append(c.private, sync.OnceValue(func() privateDict {
			place := readDict(raw)[privateOp]
			size, offset := place[0], place[1]
			entries := readDict(span(table, offset, size))
			private := privateDict{vsindex: entries[vsindexOp][1]}
			if at := entries[subrsOp][1]; at > 0 {
				private.subroutines = index{from(table, offset+at), countSize}
			}
			return private
		}))
	}
}

// dictionary returns which font dictionary a glyph uses.
func (c *cffTable) dictionary(glyph int) int {
	const array, longRanges = 0, 4
	switch {
	case len(c.fdSelect) == 0:
		return 0
	case c.fdSelect[0] == array:
		return u16(c.fdSelect, glyph) & 0xFF
	case c.fdSelect[0] == longRanges:
		ranges := from(c.fdSelect, 5)
		next := sort.Search(min(u32(c.fdSelect, 1), len(ranges)), func(i int) bool { return u32(ranges, 6*i) > glyph })
		return u16(ranges, 6*(next-1)+4)
	}
	at := 3 + 3*lastAtMost(from(c.fdSelect, 3), u16(c.fdSelect, 1), 3, glyph)
	return u16(c.fdSelect, at+1) & 0xFF
}

func (c *cffTable) outline(room []ot.Segment, glyph int) ([]ot.Segment, error) {
	program, dictionary := c.charStrings.item(glyph), c.dictionary(glyph)
	if program == nil || dictionary >= len(c.private) {
		return nil, damaged("CFF")
	}
	var machine ps.Machine
	private := c.private[dictionary]()
	p := pen{local: private.subroutines, global: c.global}
	p.Segments = room
	if c.store != nil {
		program = append(slices.Clip(program), endCharOp)
		p.store, p.scalars = c.store, c.store.scalars(private.vsindex)
	}
	// The interpreter stops without a word where a program or a subroutine runs out.
	if machine.Run(program, p.called[:], p.called[:], &p) != nil || !p.ended && len(program) > 0 {
		return nil, damaged("CFF")
	}
	return p.Segments, nil
}

// The sizes of an index's count, in versions 1 and 2.
const shortCount, longCount = 2, 4

// index is a CFF INDEX, an array of byte strings, and whatever follows it.
type index struct {
	data      []byte
	countSize int
}

func (x index) count() int {
	const most = 1 << 16 // glyphs, subroutines or dictionaries that can be named
	if x.countSize == longCount {
		return min(u32(x.data, 0), most)
	}
	return u16(x.data, 0)
}

// start returns where an item begins, or -1.
func (x index) start(i int) int {
	size := u16(x.data, x.countSize-1) & 0xFF
	entry, offset := span(x.data, x.countSize+1+i*size, size), 0
	if size < 1 || size > 4 || entry == nil {
		return -1
	}
	for _, b := range entry {
		offset = offset<<8 | int(b)
	}
	return x.countSize + (x.count()+1)*size + offset
}

func (x index) item(i int) []byte {
	if i >= x.count() {
		return nil
	}
	start := x.start(i)
	return span(x.data, start, x.start(i+1)-start)
}

func (x index) items() [][]byte {
	items := make([][]byte, max(x.count(), 0))
	for i := range items {
		items[i] = x.item(i)
	}
	return items
}

func (x index) next() index {
	if count := x.count(); count > 0 {
		return index{from(x.data, x.start(count)), x.countSize}
	}
	return index{from(x.data, x.countSize), x.countSize}
}

// dict holds the last two operands of each operator.
type dict map[int][2]int

func readDict(raw []byte) dict {
	d := dict{}
	var machine ps.Machine
	_ = machine.Run(raw, nil, nil, d) // what is missing shows when a glyph is drawn
	return d
}

func (dict) Context() ps.Context { return ps.TopDict }

func (d dict) Apply(m *ps.Machine, op ps.Operator) error {
	var operands [2]int
	for i := 1; i >= 0 && m.ArgStack.Top > 0; i-- {
		operands[i] = int(m.ArgStack.Pop())
	}
	d[code(op)] = operands
	m.ArgStack.Clear()
	return nil
}

func code(op ps.Operator) int {
	if op.IsEscaped {
		return escaped + int(op.Operator)
	}
	return int(op.Operator)
}
