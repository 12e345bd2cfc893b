package otf

import (
	"errors"
	"slices"

	ps "github.com/go-text/typesetting/font/cff/interpreter"
)

// These bound the work for one glyph, whose subroutines may call each other in a tree.
const maxOperators, maxCalledBytes = 20_000, 1 << 22

// The operators that end a subroutine and a glyph. CFF2 leaves both out.
const returnOp, endCharOp = 11, 14

var errCharString = errors.New("a glyph's program is damaged")

// pen carries out the operators of a Type 2 charstring.
type pen struct {
	ps.CharstringReader
	operators int
	ended     bool
	store     *variationStore // nil unless the table is CFF2
	scalars   []float64       // by which a blend multiplies its deltas

	local, global index
	// called is the machine's whole list of subroutines, since a CJK font's own take megabytes to list.
	called      [1][]byte
	calledBytes int
}

// subroutineBias is what is added to an operand to give a subroutine's index.
func subroutineBias(count int) int {
	switch {
	case count < 1240:
		return 107
	case count < 33900:
		return 1131
	}
	return 32768
}

func (p *pen) call(m *ps.Machine, subroutines index) error {
	if m.ArgStack.Top < 1 {
		return errCharString
	}
	i := int(m.ArgStack.Pop()) + subroutineBias(subroutines.count())
	if i < 0 || i >= subroutines.count() {
		return errCharString
	}
	p.called[0] = subroutines.item(i)
	if p.calledBytes += len(p.called[0]); p.calledBytes > maxCalledBytes {
		return errCharString
	}
	// In CFF2 the end implies the return, and go-text's interpreter takes it for the end of the glyph.
	if p.store != nil {
		p.called[0] = append(slices.Clip(p.called[0]), returnOp)
	}
	return m.CallSubroutine(int32(-subroutineBias(len(p.called))), true)
}

func (*pen) Context() ps.Context { return ps.Type2Charstring }

func (p *pen) Apply(m *ps.Machine, op ps.Operator) (err error) {
	if p.operators++; p.operators > maxOperators {
		return errCharString
	}
	switch code(op) {
	case 10:
		return p.call(m, p.local)
	case 29:
		return p.call(m, p.global)
	case returnOp:
		return m.Return()
	case endCharOp:
		if m.ArgStack.Top >= 4 {
			return errCharString // Type 1's way to add an accent, which OpenType has dropped
		}
		p.ClosePath()
		p.ended = true
		return ps.ErrInterrupt
	case 15:
		if p.store == nil || m.ArgStack.Top < 1 {
			return errCharString
		}
		p.scalars = p.store.scalars(int(m.ArgStack.Pop()))
	case 16:
		return p.blend(&m.ArgStack)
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
