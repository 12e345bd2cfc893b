package convert

import (
	"bytes"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/smart"
)

// maxSpans is the depth beyond which inline markup has no effect. Its text is kept.
const maxSpans = 128

// line is the paragraph under way. Inline content starts one, and the next block ends it.
type line struct {
	inlines  []doc.Inline // those of the open spans too
	spans    []span
	started  int // how many of the spans have content
	overflow int // how many of Markdown's spans are open beyond maxSpans

	text    []byte // not yet a node
	textPos diag.Pos
	before  rune // the last character so far, or 0
	smart   smart.State

	attrs   attr.List
	anchors []doc.Inline // waiting for the next paragraph
	picture picture      // the last image

	heading []byte // the text without smart punctuation, while in a heading
	slugged bool
}

// span is inline markup that is still open. It gets its node only when it has had content, so it
// can be closed and opened again around a block, or around a span that it overlaps.
type span struct {
	tag     string // what closes it; empty for Markdown's
	pos     diag.Pos
	kind    doc.SpanKind
	value   string
	link    *doc.Link // to be copied, in place of a kind
	after   []doc.Inline
	plain   bool // it only waits for its closing tag
	lasting bool // it outlives the paragraph
	start   int  // in line.inlines
	depth   int  // of the frames

	literal, linked bool // it is, or is within, code or a link
}

func (l *line) inCode() bool { return len(l.spans) > 0 && l.spans[len(l.spans)-1].literal }

func (l *line) inLink() bool { return len(l.spans) > 0 && l.spans[len(l.spans)-1].linked }

func (b *builder) openSpan(s span) {
	if len(b.spans) >= maxSpans {
		if s.tag == "" {
			b.overflow++
		}
		return
	}
	isCode := !s.plain && s.link == nil && (s.kind == doc.InlineCode || s.kind == doc.Keyboard)
	s.plain = s.plain || s.link != nil && b.inLink()
	s.literal, s.linked, s.depth = isCode || b.inCode(), s.link != nil || b.inLink(), len(b.frames)
	b.spans = append(b.spans, s)
}

// closeSpan closes the innermost span with a tag, and reports whether there was one.
func (b *builder) closeSpan(tag string) bool {
	if tag == "" && b.overflow > 0 {
		b.overflow--
		return true
	}
	for i := len(b.spans) - 1; i >= 0; i-- {
		if b.spans[i].tag == tag {
			b.removeSpan(i)
			return true
		}
	}
	return false
}

// removeSpan closes one span. Those within it go on after it.
func (b *builder) removeSpan(i int) {
	b.wrapSpans(i)
	after, inner := b.spans[i].after, slices.Clone(b.spans[i+1:])
	b.spans = b.spans[:i]
	b.addAll(after)
	for _, s := range inner {
		depth := s.depth
		b.openSpan(s)
		b.spans[len(b.spans)-1].depth = depth
	}
}

// flushClosing ends the paragraph under way, and those spans of tags that end with it.
func (b *builder) flushClosing(ends func(*span) bool) {
	for i := len(b.spans) - 1; i >= 0; i-- {
		if b.spans[i].tag != "" && ends(&b.spans[i]) {
			b.removeSpan(i)
		}
	}
	b.flush()
}

// startSpans readies the open spans for content.
func (b *builder) startSpans() {
	for ; b.started < len(b.spans); b.started++ {
		if s := &b.spans[b.started]; !s.plain {
			b.flushText()
			s.start = len(b.inlines)
		}
	}
}

// wrapSpans makes the nodes of the spans from the given one inwards. They stay open.
func (b *builder) wrapSpans(from int) {
	for ; b.started > from; b.started-- {
		s := &b.spans[b.started-1]
		if s.plain {
			continue
		}
		b.flushText()
		content := b.slabs.inlines.copyOf(b.inlines[s.start:])
		b.inlines = b.inlines[:s.start]
		switch {
		case len(content) == 0:
		case s.link != nil:
			link := *s.link
			link.Inlines = content
			b.inlines = append(b.inlines, &link)
		default:
			b.inlines = append(b.inlines, b.slabs.spans.new(doc.Span{Node: doc.Node{Pos: s.pos}, Kind: s.kind, Value: s.value, Inlines: content}))
		}
	}
}

// objectCharacter stands for an image or a formula as the character before a quotation mark.
const objectCharacter = 'x'

// add appends an inline that is not text.
func (b *builder) add(in doc.Inline) {
	if b.muted {
		return
	}
	b.startSpans()
	switch in.(type) {
	case *doc.Break:
		b.text = b.text[:len(bytes.TrimRight(b.text, whiteSpace))]
		b.before = '\n'
	case *doc.Anchor:
	default:
		b.before = objectCharacter
	}
	b.flushText()
	b.inlines = append(b.inlines, in)
}

// addAll appends inlines that were made apart.
func (b *builder) addAll(inlines []doc.Inline) {
	for _, in := range inlines {
		if t, ok := in.(*doc.Text); ok {
			b.writeAt(t.Text, t.Pos)
		} else {
			b.add(in)
		}
	}
}

// flush ends the paragraph under way, if there is one. Spans stay open.
func (b *builder) flush() {
	if len(b.inlines) == 0 && len(b.text) == 0 && b.attrs == nil {
		return
	}
	b.wrapSpans(0)
	b.flushText()
	inlines, attrs := trimEnd(b.inlines), b.attrs
	b.inlines, b.attrs, b.before, b.smart = b.inlines[:0], nil, 0, smart.State{}
	if !slices.ContainsFunc(inlines, isVisible) {
		for _, in := range inlines {
			b.anchors = appendAnchors(b.anchors, in)
		}
		if id := attrs.First("id"); id.Value != "" && !b.claimAttrs(attrs) {
			b.anchors = append(b.anchors, &doc.Anchor{Node: b.at(id.Offset), ID: id.Value})
		}
		return
	}
	muted := b.muted
	b.muted = false
	b.putParagraph(inlines)
	if attrs != nil && !b.claimAttrs(attrs) {
		b.decorateLast(attrs)
	}
	b.muted = muted
}

func (b *builder) putParagraph(inlines []doc.Inline) {
	p := b.slabs.paragraphs.new(doc.Paragraph{BlockNode: b.nextNode(inlines[0].Position())})
	if len(b.anchors) > 0 {
		p.Inlines, b.anchors = slices.Concat(b.anchors, inlines), nil
	} else {
		p.Inlines = b.slabs.inlines.copyOf(inlines)
	}
	if !b.putFigure(p) && !b.putCaption(p) {
		b.put(p)
	}
}

// endParagraph is flush where the source's paragraph ends, and its unclosed tags with it.
func (b *builder) endParagraph() {
	b.flushClosing(func(s *span) bool { return !s.lasting })
}

// trimEnd removes the white space and the line breaks at the end of inlines.
func trimEnd(inlines []doc.Inline) []doc.Inline {
	for i := len(inlines) - 1; i >= 0; i-- {
		empty := false
		switch in := inlines[i].(type) {
		case *doc.Anchor:
			continue
		case *doc.Break:
			empty = true
		case *doc.Text:
			in.Text = strings.TrimRight(in.Text, whiteSpace)
			empty = in.Text == ""
		case *doc.Link:
			in.Inlines = trimEnd(in.Inlines)
			empty = len(in.Inlines) == 0
		case *doc.Span:
			if in.Kind != doc.InlineCode {
				in.Inlines = trimEnd(in.Inlines)
			}
			empty = len(in.Inlines) == 0
		}
		if !empty {
			break
		}
		// Only anchors follow, so their order does not matter.
		inlines[i] = inlines[len(inlines)-1]
		inlines = inlines[:len(inlines)-1]
	}
	return inlines
}

func isVisible(in doc.Inline) bool {
	switch in := in.(type) {
	case *doc.Anchor, *doc.Break:
		return false
	case *doc.Span:
		return slices.ContainsFunc(in.Inlines, isVisible)
	case *doc.Link:
		return slices.ContainsFunc(in.Inlines, isVisible)
	}
	return true
}

func appendAnchors(anchors []doc.Inline, in doc.Inline) []doc.Inline {
	if _, ok := in.(*doc.Anchor); ok {
		return append(anchors, in)
	}
	for _, inner := range content(in) {
		anchors = appendAnchors(anchors, inner)
	}
	return anchors
}

// content returns the inlines within an inline.
func content(in doc.Inline) []doc.Inline {
	switch in := in.(type) {
	case *doc.Span:
		return in.Inlines
	case *doc.Link:
		return in.Inlines
	}
	return nil
}

// phrase returns the inlines that fill makes, and the attributes at their end.
func (b *builder) phrase(fill func()) ([]doc.Inline, attr.List) {
	body, attrs := b.capture(oneLine|noFigures, fill)
	return flatten(body), attrs
}

// flatten returns the content of blocks as one line, for the places that can hold no block.
func flatten(blocks []doc.Block) []doc.Inline {
	if len(blocks) == 1 {
		if p, ok := blocks[0].(*doc.Paragraph); ok {
			return p.Inlines
		}
	}
	var all []doc.Inline
	add := func(inlines ...doc.Inline) {
		if len(all) > 0 && len(inlines) > 0 {
			all = append(all, &doc.Break{Node: doc.Node{Pos: inlines[0].Position()}})
		}
		all = append(all, inlines...)
	}
	visitor{
		block: func(block doc.Block) {
			switch block := block.(type) {
			case *doc.Code:
				if code := strings.Join(strings.Fields(block.Title+" "+block.Text), " "); code != "" {
					add(&doc.Span{Node: block.Node, Kind: doc.InlineCode, Inlines: textNode(code, block.Node)})
				}
			case *doc.Equation:
				add(&doc.Math{Node: block.Node, TeX: block.TeX, Display: true})
			}
		},
		inlines: func(inlines []doc.Inline) { add(inlines...) },
	}.walk(blocks)
	return all
}
