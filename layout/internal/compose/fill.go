package compose

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Fill adds space that takes what is left of the line.
func (p Pen) Fill(fill *doc.Fill) {
	if p.Quoting {
		p.Write(" ", fill.Pos)
		return
	}
	switch fill.Leader {
	case doc.RuleLeader:
		p = p.Dressed(&doc.Look{Underline: doc.On})
	case doc.DotLeader:
		look := p.Style.Look
		look.Dotted = true
		p.Style = p.c.Styles.Get(look)
	}
	p.Content(inline.Fill{}, fill.Pos)
}

// EndLeader keeps the rule or the dots of a fill from touching the words that follow on its line.
func (p Pen) EndLeader(fill *doc.Fill, following []doc.Inline) {
	const gapEms = 0.3
	if fill.Leader == doc.NoLeader || p.Quoting || len(following) == 0 {
		return
	}
	switch following[0].(type) {
	case *doc.Break, *doc.Fill:
	default:
		p.Object(inline.Kern(gapEms * p.Style.Size))
	}
}

func hasFill(inlines []doc.Inline) bool {
	return slices.ContainsFunc(inlines, func(in doc.Inline) bool {
		if span, ok := in.(*doc.Span); ok {
			return span.Look != nil && span.Look.AtRight
		}
		_, isFill := in.(*doc.Fill)
		return isFill
	})
}
