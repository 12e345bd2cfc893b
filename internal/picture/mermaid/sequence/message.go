package sequence

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// arrows lists the solid arrows, those that cannot be part of a name first. Each has a dashed form, with
// two hyphens. A half head is given for an arrow that points to the right.
var arrows = [...]struct {
	written    string
	tail, head shape.Head
}{
	{"<<->>", shape.Arrow, shape.Arrow},
	{"->>", shape.NoHead, shape.Arrow},
	{"->", shape.NoHead, shape.NoHead},
	{"-)", shape.NoHead, shape.OpenArrow},
	{`-|\`, shape.NoHead, shape.HalfArrowLeft},
	{"-|/", shape.NoHead, shape.HalfArrowRight},
	{`-\\`, shape.NoHead, shape.BarbLeft},
	{"-//", shape.NoHead, shape.BarbRight},
	{"/|-", shape.HalfArrowRight, shape.NoHead},
	{`\|-`, shape.HalfArrowLeft, shape.NoHead},
	{"//-", shape.BarbRight, shape.NoHead},
	{`\\-`, shape.BarbLeft, shape.NoHead},
	{"-x", shape.NoHead, shape.Cross},
	{"-X", shape.NoHead, shape.Cross},
}

// findArrow returns the arrow in the part of a message before its colon, and where it starts and ends.
func findArrow(statement string) (a arrow, span [2]int, ok bool) {
	statement, _, _ = strings.Cut(statement, ":")
	for _, known := range arrows {
		for _, written := range [2]string{strings.Replace(known.written, "-", "--", 1), known.written} {
			if at := strings.Index(statement, written); at > 0 {
				a = arrow{heads: [2]shape.Head{known.tail, known.head}, dashed: written != known.written}
				return a, [2]int{at, at + len(written)}, true
			}
		}
	}
	return a, span, false
}

func (p *parser) message(t scan.Text) (err error) {
	a, span, ok := findArrow(t.S)
	if !ok {
		return t.Expected("a message such as A->>B: text")
	}
	e := &event{action: message, arrow: a, number: p.nextNumber(), depth: len(p.open)}
	receiver, words, _ := t.From(span[1]).Cut(":")
	sender := t.Take(span[0]).Trim()
	sender.S, e.central[0] = strings.CutSuffix(sender.S, "()")
	e.central[1], e.starts, e.ends = receiver.Eat("()"), receiver.Eat("+"), receiver.Eat("-")
	if e.from, err = p.participant(sender); err != nil {
		return err
	}
	if e.to, err = p.participant(receiver); err != nil {
		return err
	}
	e.text, e.from.isUsed, e.to.isUsed = text(words), true, true
	if slices.Contains(p.creating, e.to) && e.from != e.to && e.to.created == nil {
		e.to.created = e
	}
	for _, q := range p.destroying {
		if q == e.from || q == e.to {
			q.destroyed = e
		}
	}
	p.creating, p.destroying, p.events = nil, nil, append(p.events, e)
	return nil
}
