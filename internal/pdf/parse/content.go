package parse

import (
	"bytes"
	"iter"
)

// maxOperands is more than any operator takes. Earlier ones are forgotten.
const maxOperands = 512

// Operation is one step of a content stream. An inline image is one, with the operator BI and its
// dictionary as the operand.
type Operation struct {
	Operator Keyword
	Operands []Object // valid until the next operation
	Source   []byte
}

// Operations yields the steps of a decoded content stream or CMap.
func Operations(content []byte) iter.Seq[Operation] {
	return func(yield func(Operation) bool) {
		s := scanner{data: content}
		var operands []Object
		for start := 0; s.more(); {
			if len(operands) == 0 {
				start = s.pos
			}
			o := s.object(0)
			operator, ok := o.(Keyword)
			if !ok {
				if len(operands) == maxOperands {
					operands = operands[:1]
				}
				operands = append(operands, o)
				continue
			}
			if operator == "BI" {
				operands = append(operands[:0], s.dict(1, "ID"))
				s.skipImage()
			}
			if !yield(Operation{operator, operands, content[start:s.pos]}) {
				return
			}
			operands = operands[:0]
		}
	}
}

// skipImage passes the data of an inline image, whose length is not given. Its end is an EI that
// stands alone and is followed by text.
func (s *scanner) skipImage() {
	const lookAhead = 8
	for {
		i := bytes.Index(s.data[s.pos:], []byte("EI"))
		if i < 0 {
			s.pos = len(s.data)
			return
		}
		s.pos += i + len("EI")
		before, after := s.data[s.pos-len("EI")-1], s.data[s.pos:min(s.pos+lookAhead, len(s.data))]
		binary := bytes.ContainsFunc(after, func(r rune) bool { return r > '~' || r < '\t' })
		if (isSpace(before) || before == '>') && (len(after) == 0 || isSpace(after[0])) && !binary {
			return
		}
	}
}
