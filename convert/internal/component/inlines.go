package component

import (
	"cmp"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
)

func (r *Reader) badge(c *call) {
	offset := c.tag.Start
	style := line.Span{Pos: r.In.Pos(offset), Kind: doc.Styled, Value: "badge"}
	words := r.Shape.Phrase(c.fill(c.Text))
	if r.In.IsPaired(c.tag) {
		r.HTML.OpenSpan(c.tag, style)
		r.Line.AddAll(words)
		return
	}
	r.Line.Within(style, func() { r.Line.AddAll(words) })
}

func (r *Reader) link(c *call) {
	dest := c.address()
	if r.In.IsPaired(c.tag) {
		r.HTML.OpenLink(c.tag, dest)
	} else if dest != "" {
		r.Line.Link(dest, cmp.Or(c.arg(c.Title).Value, dest), c.tag.Start)
	}
}
