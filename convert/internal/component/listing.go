package component

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// listing keeps a tag's content, with its title above and its caption below.
func (r *Reader) listing(c *call) {
	tag := c.tag
	title, caption := c.phrase(c.Title), c.phrase(c.Caption)
	file, number := c.arg(c.File).Value, c.arg(c.Number).Value
	if !r.In.IsPaired(tag) || r.In.ClosesInLeaf(tag) || r.Tree.In(tree.OneLine) {
		r.listingInLine(c, joinWords(title, caption, r.In.At(tag.Start)))
		return
	}
	prose := c.otherProse()
	if title == nil && caption == nil && file == "" && prose == nil || r.Tree.TooDeep(tag.Start) {
		r.Tree.Anchor(c.literal)
		return
	}
	id := c.literal.Get("id")
	if caption != nil && number != "" {
		name := r.HTML.Spelling(tag)
		id = cmp.Or(id, strings.ToLower(name)+"-"+number)
		caption, _ = r.Tree.Phrase(func() {
			r.Line.Write(name+"\u00a0"+number+": ", tag.Start)
			r.Line.AddAll(caption)
		})
	}
	f := r.Tree.Open(tag.Key(), tag.Start, func(f *tree.Frame, body []doc.Block) {
		body = titled(body, title, file, f.Node.Node)
		if caption == nil {
			r.Tree.Unwrap(f, body)
		} else {
			r.Tree.Put(&doc.Figure{BlockNode: f.Node, Body: body, Caption: caption, Unnumbered: true})
		}
	})
	f.Node.ID = id
	r.putParagraphs(prose)
}

// titled returns blocks under a title in bold. A file's name goes to the code that they start with,
// or else serves as the title.
func titled(body []doc.Block, title []doc.Inline, file string, at doc.Node) []doc.Block {
	if len(body) > 0 && file != "" {
		if code, ok := body[0].(*doc.Code); ok && code.Title == "" {
			code.Title, file = file, ""
		}
	}
	if title == nil && file != "" {
		title = line.Words(file, at)
	}
	if title == nil {
		return body
	}
	bold := &doc.Span{Node: at, Kind: doc.Strong, Inlines: title}
	return append([]doc.Block{tree.ParagraphOf([]doc.Inline{bold})}, body...)
}

// listingInLine prints a tag's title and caption after its content, or in its place.
func (r *Reader) listingInLine(c *call, words []doc.Inline) {
	if !c.tag.InBraces() {
		r.Tree.Anchor(c.literal)
	}
	at := r.In.At(c.tag.Start)
	if r.In.IsPaired(c.tag) {
		if words != nil {
			after := slices.Concat(line.Words(" (", at), words, line.Words(")", at))
			r.HTML.OpenSpan(c.tag, line.Span{Plain: true, After: after})
		}
		return
	}
	words = joinWords(words, r.Shape.Phrase(c.fill(c.Text)), at)
	for _, more := range c.otherProse() {
		words = joinWords(words, more, at)
	}
	r.Line.Within(line.LinkTo(c.fill(c.Address).Value, at), func() { r.Line.AddAll(words) })
}

// joinWords puts a colon between two runs of words, if there are two.
func joinWords(first, second []doc.Inline, at doc.Node) []doc.Inline {
	if first == nil || second == nil {
		return append(first, second...)
	}
	return slices.Concat(first, line.Words(": ", at), second)
}
