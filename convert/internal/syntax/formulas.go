package syntax

import (
	"bytes"
	"iter"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Found is a formula, and its place in a text with its delimiters.
type Found struct {
	Formula
	Display    bool
	Start, End int
}

// Formulas yields the formulas in text that is not Markdown, by the rules for Markdown's.
func Formulas(src []byte, features dialect.Features) iter.Seq[Found] {
	return func(yield func(Found) bool) {
		if !bytes.ContainsAny(src, `$\`) {
			return
		}
		if features.Has(dialect.DoubledSlash) { // here no escape takes the first backslash
			features |= dialect.Parentheses | dialect.Doubtful
		}
		p := &Parser{features: features, Tree: newTree(src, nil), patience: patiencePerByte * len(src)}
		for at := 0; at < len(src); at++ {
			found, ok := p.formulaAt(at)
			switch {
			case ok && !yield(found):
				return
			case ok:
				at = found.End - 1
			case src[at] == '\\' || hasPrefix(src[at:], "$$"):
				at++
			}
		}
	}
}

func (p *Parser) formulaAt(at int) (Found, bool) {
	if p.src[at] != '$' && p.src[at] != '\\' {
		return Found{}, false
	}
	var start, stop, end int
	d, ok := p.delimitersAt(p.src[at:])
	if ok {
		start, stop, end, ok = p.locate(d, at, len(p.src))
	} else if p.src[at] == '$' && p.features.Has(dialect.Dollars) {
		stop, ok = p.locateDollar(at, len(p.src))
		start, end = at+1, stop+1
	}
	if !ok {
		return Found{}, false
	}
	formula := Formula{TeX: finishTeX(p.src[start:stop], d.escaped), Offset: start}
	return Found{Formula: formula, Display: d.display, Start: at, End: end}, true
}
