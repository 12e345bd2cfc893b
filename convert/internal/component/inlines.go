package component

import (
	"cmp"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// These actions report whether the tag had any words for them. If not, it is probably a site's own
// component of the same name.

func (r *Reader) text(c *call) bool {
	words := c.fill(c.Text)
	r.Shape.Markdown(words.Value, words.Offset)
	return words.Value != ""
}

func (r *Reader) badge(c *call) bool {
	offset := c.tag.Start
	style := line.Span{Pos: r.In.Pos(offset), Kind: doc.Styled, Value: "badge"}
	defer r.Line.ForgetFrom(r.Line.Recorded()) // an argument is no part of a heading's ID
	words := r.Shape.Phrase(c.fill(c.Text))
	if !r.In.IsPaired(c.tag) {
		r.Line.Within(style, func() { r.Line.AddAll(words) })
		return words != nil
	}
	r.HTML.OpenSpan(c.tag, style)
	if words != nil {
		r.Line.AddAll(words)
		r.Line.Write(" ", offset)
	}
	return true
}

func (r *Reader) link(c *call) bool {
	dest := c.address()
	if r.In.IsPaired(c.tag) {
		r.HTML.OpenLink(c.tag, dest)
		return true
	}
	if dest != "" {
		r.Line.Link(dest, cmp.Or(c.arg(c.Title).Value, dest), c.tag.Start)
	}
	return dest != ""
}
