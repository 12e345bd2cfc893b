package syntax

import (
	"bytes"
	"sort"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

const (
	// maxOpenBrackets bounds the work for each link, which goldmark spends on every open bracket.
	maxOpenBrackets = 512
	// longestLabel is CommonMark's limit for the label of a link, in bytes of four to a character.
	longestLabel = 4 * 999
)

// Span is [text]{attributes}, or [text][label] with a label that its page does not define.
type Span struct {
	inline
	Attrs attr.List
	Label string
}

// InlineNote is ^[a footnote's text].
type InlineNote struct{ inline }

// brackets lets goldmark find links, and gives a meaning to some of the pairs that are none.
type brackets struct {
	links  parser.InlineParser
	p      *Parser
	open   []opener // in step with goldmark's own stack
	labels labelReader
}

type opener struct {
	node   ast.Node
	offset int
	bottom *parser.Delimiter
	caret  bool
}

func (b *brackets) Trigger() []byte { return b.links.Trigger() }

func (b *brackets) Parse(parent ast.Node, r text.Reader, pc parser.Context) ast.Node {
	rest, segment := r.PeekLine()
	c := cursor{rest, segment.Start, parent, r, pc}
	b.labels = labelReader{r, parent.(ast.BlockNode).Source()}
	b.p.inheritLinks(pc)
	if rest[0] == ']' {
		return b.close(c)
	}
	if len(b.open) == maxOpenBrackets {
		return nil
	}
	_, before := c.textBefore()
	caret := bytes.HasSuffix(before, []byte("^")) && !bytes.HasSuffix(before, []byte(`\^`))
	n := b.links.Parse(parent, &b.labels, pc)
	switch n.(type) {
	case nil, *ast.Link, *ast.Image:
	default:
		b.open = append(b.open, opener{n, c.at, pc.LastDelimiter(), caret})
	}
	return n
}

func (b *brackets) close(c cursor) ast.Node {
	if len(b.open) == 0 {
		return nil
	}
	o := b.open[len(b.open)-1]
	b.open = b.open[:len(b.open)-1]
	number, position := c.reader.Position()
	if link := b.links.Parse(c.parent, &b.labels, composedLabels{c.pc}); link != nil {
		return link
	}
	c.reader.SetPosition(number, position)
	n, end := b.meaning(o, c)
	if n == nil {
		return nil
	}
	parser.ProcessDelimiters(o.bottom, c.pc)
	for child := o.node.NextSibling(); child != nil; child = o.node.NextSibling() {
		n.AppendChild(child)
	}
	c.parent.RemoveChild(c.parent.LastChild())
	if _, isNote := n.(*InlineNote); isNote {
		cursor{at: o.offset, parent: c.parent, reader: c.reader}.takeBack(len("^"))
	}
	c.advanceTo(end)
	return n
}

// meaning returns the node for a pair of brackets that is no link, and the offset after it.
func (b *brackets) meaning(o opener, c cursor) (ast.Node, int) {
	p := b.p
	switch next := byteAt(c.rest, 1); {
	case p.src[o.offset] != '[':
	case o.caret && p.features.Has(dialect.InlineNotes) && o.offset+1 < c.at:
		return place(&InlineNote{}, o.offset), c.at + 1
	case next == '{' && p.features.Has(dialect.Attributes) && !p.features.Has(dialect.MDX):
		if attrs, end, ok := attr.Braces(p.src[:c.limit()], c.at+1); ok {
			return place(&Span{Attrs: attrs}, o.offset), end
		}
	case next == '[' && p.features.Has(dialect.ForeignLabels):
		name := span(c.rest[2:], func(c byte) bool { return isNameByte(c) || c == '.' })
		before := byteAt(p.src, o.offset-1)
		if byteAt(c.rest, 2+name) == ']' && !util.IsAlphaNumeric(before) && before != ']' && !util.IsNumeric(c.rest[2]) {
			label := string(c.rest[2 : 2+name])
			if label == "" { // the words are the label too
				label = string(bytes.Trim(p.src[o.offset+1:c.at], "`"))
			}
			return place(&Span{Label: label}, o.offset), c.at + len("][]") + name
		}
	case p.features.Has(dialect.PandocText):
		return p.headingLink(o.offset, c)
	}
	return nil, 0
}

func (b *brackets) CloseBlock(parent ast.Node, r text.Reader, pc parser.Context) {
	b.open = b.open[:0]
	b.links.(parser.CloseBlocker).CloseBlock(parent, r, pc)
}

// labelReader finds a label's lines by bisection, where goldmark's reader visits every line of
// the paragraph.
type labelReader struct {
	text.Reader
	lines []text.Segment
}

func (r *labelReader) ValueBetween(start, stop int) text.MultiLineValue {
	first := sort.Search(len(r.lines), func(i int) bool { return r.lines[i].Stop > start })
	if stop-start > longestLabel || first == len(r.lines) {
		return text.MultiLineValue{}
	}
	if stop <= r.lines[first].Stop {
		return text.NewMultiLineValueFromIndex(text.NewIndex(start, stop), r.Decoder())
	}
	var parts []text.Index
	for _, line := range r.lines[first:] {
		if line.Start >= stop {
			break
		}
		parts = append(parts, text.NewIndex(max(line.Start, start), min(line.Stop, stop)))
	}
	return text.NewMultiLineValueFromIndices(parts, r.Decoder())
}
