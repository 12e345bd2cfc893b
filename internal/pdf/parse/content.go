package parse

import (
	"bytes"
	"iter"
)

// maxOperands is more than any operator takes. Earlier ones are forgotten.
const maxOperands = 512

// Operation is one step of a content stream. An inline image is two: BI, and then ID, whose operands
// are its keys and values, and whose source runs to the end of its EI.
type Operation struct {
	Operator Keyword
	Operands []Object // valid until the next operation
	Source   []byte   // from the end of the operation before
}

// Operations yields the steps of a decoded content stream or CMap. What cannot be read gives an
// error with no operator, and reading goes on after it unless the budget is spent.
func (f *File) Operations(content []byte) iter.Seq2[Operation, error] {
	return func(yield func(Operation, error) bool) {
		l := f.lexer(content, 0)
		var operands []Object
		for start := 0; l.more(); {
			o, err := l.object(0)
			if err != nil && (!yield(Operation{}, err) || f.budget < 0) {
				return
			}
			operator, ok := o.(Keyword)
			if !ok {
				if len(operands) == maxOperands {
					operands = operands[:1]
				}
				operands = append(operands, o)
				continue
			}
			if operator == "ID" {
				l.at += inlineImageLength(l.rest())
			}
			if !yield(Operation{operator, operands, content[start:l.at]}, nil) {
				return
			}
			start, operands = l.at, operands[:0]
		}
	}
}

// inlineImageLength finds the EI that ends an image. Nothing marks it but that text follows.
func inlineImageLength(data []byte) int {
	const lookahead = 10
	isBinary := func(r rune) bool { return r > '~' || r < ' ' && r != '\n' && r != '\r' && r != '\t' }
	for at := 0; ; {
		i := bytes.Index(data[at:], []byte("EI"))
		if i < 0 {
			return len(data)
		}
		at += i + len("EI")
		after := data[at:min(at+lookahead, len(data))]
		if len(after) == 0 || isSpace(after[0]) && !bytes.ContainsFunc(after, isBinary) {
			return at
		}
	}
}
