package pdfpage

import (
	"bytes"
	"strings"
)

// untag returns drawing instructions without their marked content, which belongs to the other
// file's structure and would contradict the figure's own tag. Replacement text is kept.
func (r *reader) untag(content []byte) []byte {
	out := make([]byte, 0, len(content))
	l := r.lexer(content, 0)
	var kept []bool // for each open mark
	var operand object
	for start := 0; r.err == nil; {
		if l.skipSpace(); l.at == len(content) {
			break
		}
		o, err := l.object(0)
		if r.fail(err); o.kind != keyword {
			operand = o
			continue
		}
		switch o.word {
		case "BMC", "BDC":
			replacement := operand.get("/ActualText")
			if kept = append(kept, replacement.kind == text); replacement.kind == text {
				out = append(appendText(append(out, "\n/Span<</ActualText"...), replacement.data), ">>BDC\n"...)
			}
		case "EMC":
			if last := len(kept) - 1; last >= 0 {
				if kept[last] {
					out = append(out, "\nEMC\n"...)
				}
				kept = kept[:last]
			}
		case "ID":
			l.at += inlineImageLength(l.rest())
			fallthrough
		default:
			out = append(append(out, content[start:l.at]...), ' ')
		}
		start, operand = l.at, object{}
	}
	for _, open := range kept {
		if open {
			out = append(out, "\nEMC\n"...)
		}
	}
	return out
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
		if len(after) == 0 || strings.IndexByte(spaces, after[0]) >= 0 && !bytes.ContainsFunc(after, isBinary) {
			return at
		}
	}
}
