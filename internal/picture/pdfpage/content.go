package pdfpage

import "github.com/mdtype/mdtype/internal/pdf/parse"

// untag returns drawing instructions without their marked content, which belongs to the other
// file's structure and would contradict the figure's own tag. Replacement text is kept.
func (s *source) untag(content []byte) []byte {
	out := make([]byte, 0, len(content))
	var kept []bool // for each open mark
	for op, err := range s.Operations(content) {
		if err != nil {
			s.fail(err)
			return nil
		}
		switch op.Operator {
		case "BMC", "BDC":
			var properties parse.Dict
			if n := len(op.Operands); n > 0 {
				properties, _ = op.Operands[n-1].(parse.Dict)
			}
			replacement, replaces := properties["ActualText"].(parse.String)
			if kept = append(kept, replaces); replaces {
				out = append(out, "\n/Span<</ActualText"...)
				out = append(appendString(out, replacement), ">>BDC\n"...)
			}
		case "EMC":
			if last := len(kept) - 1; last >= 0 {
				if kept[last] {
					out = append(out, "\nEMC\n"...)
				}
				kept = kept[:last]
			}
		default:
			out = append(append(out, op.Source...), ' ')
		}
	}
	for _, open := range kept {
		if open {
			out = append(out, "\nEMC\n"...)
		}
	}
	return out
}
