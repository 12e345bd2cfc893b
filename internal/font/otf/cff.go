package otf

import (
	"errors"
	"sync"

	ps "github.com/go-text/typesetting/font/cff/interpreter"
	ot "github.com/go-text/typesetting/font/opentype"
)

// maxOperators bounds the work for one glyph, whose subroutines may call each other in a tree.
const maxOperators = 20_000

// Operators of a CFF dictionary. Those of two bytes are offset by escaped.
const (
	escaped       = 1 << 8
	charStringsOp = 17
	privateOp     = 18
	subrsOp       = 19
	fdArrayOp     = escaped + 36
	fdSelectOp    = escaped + 37
)

var errCharString = errors.New("a glyph's program is damaged")

// cffTable finds the programs of glyphs for go-text's interpreter. go-text's own reader would list
// every glyph first, 65,000 in a CJK font, and would run a program for ever.
type cffTable struct {
	charStrings index
	global      [][]byte
	local       []func() [][]byte // by font dictionary
	fdSelect    []byte            // nil if there is one dictionary
}

func readCFF(table []byte) *cffTable {
	names := index(from(table, u16(table, 2)>>8))
	tops := names.next()
	top := readDict(tops.item(0))
	c := &cffTable{charStrings: from(table, top[charStringsOp][1]), global: tops.next().next().items()}
	dicts := [][]byte{tops.item(0)}
	if at := top[fdArrayOp][1]; at > 0 {
		dicts, c.fdSelect = index(from(table, at)).items(), from(table, top[fdSelectOp][1])
	}
	for _, raw := range dicts {
		c.local = append(c.local, sync.OnceValue(func() [][]byte {
			private := readDict(raw)[privateOp]
			size, offset := private[0], private[1]
			if at := readDict(span(table, offset, size))[subrsOp][1]; at > 0 {
				return index(from(table, offset+at)).items()
			}
			return nil
		}))
	}
	return c
}

// dictionary returns which font dictionary a glyph uses.
func (c *cffTable) dictionary(glyph int) int {
	const array = 0
	switch {
	case len(c.fdSelect) == 0:
		return 0
	case c.fdSelect[0] == array:
		return u16(c.fdSelect, glyph) & 0xFF
	}
	at := 3 + 3*lastAtMost(from(c.fdSelect, 3), u16(c.fdSelect, 1), 3, glyph)
	return u16(c.fdSelect, at+1) & 0xFF
}

func (c *cffTable) outline(glyph int) ([]ot.Segment, error) {
	program, dictionary := c.charStrings.item(glyph), c.dictionary(glyph)
	if program == nil || dictionary >= len(c.local) {
		return nil, damaged("CFF")
	}
	var machine ps.Machine
	var p pen
	if machine.Run(program, c.local[dictionary](), c.global, &p) != nil {
		return nil, damaged("CFF")
	}
	return p.Segments, nil
}

// index is a CFF INDEX, an array of byte strings, and whatever follows it.
type index []byte

// start returns where an item begins, or -1.
func (x index) start(i int) int {
	size := u16(x, 1) & 0xFF
	entry, offset := span(x, 3+i*size, size), 0
	if size < 1 || size > 4 || entry == nil {
		return -1
	}
	for _, b := range entry {
		offset = offset<<8 | int(b)
	}
	return 2 + (u16(x, 0)+1)*size + offset
}

func (x index) item(i int) []byte {
	if i >= u16(x, 0) {
		return nil
	}
	start := x.start(i)
	return span(x, start, x.start(i+1)-start)
}

func (x index) items() [][]byte {
	items := make([][]byte, u16(x, 0))
	for i := range items {
		items[i] = x.item(i)
	}
	return items
}

func (x index) next() index {
	if count := u16(x, 0); count > 0 {
		return from(x, x.start(count))
	}
	return from(x, 2)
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

// pen carries out the operators of a Type 2 charstring.
type pen struct {
	ps.CharstringReader
	operators int
}

func (*pen) Context() ps.Context { return ps.Type2Charstring }

func (p *pen) Apply(m *ps.Machine, op ps.Operator) (err error) {
	if p.operators++; p.operators > maxOperators {
		return errCharString
	}
	switch code(op) {
	case 10:
		return ps.LocalSubr(m)
	case 29:
		return ps.GlobalSubr(m)
	case 11:
		return m.Return()
	case 14:
		if m.ArgStack.Top >= 4 {
			return errCharString // Type 1's way to add an accent, which OpenType has dropped
		}
		p.ClosePath()
		return ps.ErrInterrupt
	case 1, 18:
		p.Hstem(m)
	case 3, 23:
		p.Vstem(m)
	case 19, 20:
		p.Hintmask(m)
	case 4:
		err = p.Vmoveto(m)
	case 21:
		err = p.Rmoveto(m)
	case 22:
		err = p.Hmoveto(m)
	case 5:
		p.Rlineto(m)
	case 6:
		p.Hlineto(m)
	case 7:
		p.Vlineto(m)
	case 8:
		p.Rrcurveto(m)
	case 24:
		err = p.Rcurveline(m)
	case 25:
		err = p.Rlinecurve(m)
	case 26:
		p.Vvcurveto(m)
	case 27:
		p.Hhcurveto(m)
	case 30:
		p.Vhcurveto(m)
	case 31:
		p.Hvcurveto(m)
	case escaped + 0: // dotsection, an obsolete hint
	case escaped + 34:
		err = p.Hflex(m)
	case escaped + 35:
		err = p.Flex(m)
	case escaped + 36:
		err = p.Hflex1(m)
	case escaped + 37:
		err = p.Flex1(m)
	default:
		err = errCharString
	}
	m.ArgStack.Clear()
	if len(p.Segments) > maxPoints {
		return errCharString
	}
	return err
}
