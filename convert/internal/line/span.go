package line

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// maxSpans is the depth beyond which inline markup has no effect. Its text is kept.
const maxSpans = 128

// Span is inline markup to be opened.
type Span struct {
	Tag     string // what closes it; empty for Markdown's
	Pos     diag.Pos
	Kind    doc.SpanKind
	Value   string
	Lang    string // of its content, beside what else it means
	Look    *doc.Look
	Link    *doc.Link    // to be copied, in place of a kind
	After   []doc.Inline // follows it once it is closed
	Plain   bool         // it only waits for its closing tag
	Lasting bool         // it outlives the paragraph
}

// LinkTo returns the span of a link, or a plain one if there is no destination.
func LinkTo(dest string, at doc.Node) Span {
	if dest == "" {
		return Span{Plain: true}
	}
	return Span{Link: &doc.Link{Node: at, Dest: dest}}
}

// openSpan gets its node only when it has had content, so it can be closed and opened again
// around a block, or around a span that it overlaps.
type openSpan struct {
	Span
	start int // in the paragraph's inlines
	depth int // of the blocks

	literal, linked bool // it is, or is within, code or a link
}

// InCode reports whether text is now set as code.
func (w *Writer) InCode() bool { return len(w.spans) > 0 && w.spans[len(w.spans)-1].literal }

// InLink reports whether text is now part of a link.
func (w *Writer) InLink() bool { return len(w.spans) > 0 && w.spans[len(w.spans)-1].linked }

// Innermost returns how many spans are open, and the tag of the last.
func (w *Writer) Innermost() (count int, tag string) {
	if len(w.spans) == 0 {
		return 0, ""
	}
	return len(w.spans), w.spans[len(w.spans)-1].Tag
}

// Open starts a span.
func (w *Writer) Open(s Span) { w.openAt(s.withLanguageAsKind(), w.around.Depth()) }

// IsOpen reports whether a span with a tag is.
func (w *Writer) IsOpen(tag string) bool {
	return slices.ContainsFunc(w.spans, func(s openSpan) bool { return s.Tag == tag })
}

func (w *Writer) openAt(s Span, depth int) {
	if len(w.spans) >= maxSpans {
		if s.Tag == "" {
			w.overflow++
		}
		return
	}
	isLink := s.Link != nil
	isCode := !s.Plain && !isLink && (s.Kind == doc.InlineCode || s.Kind == doc.Keyboard)
	s.Plain = s.Plain || isLink && w.InLink()
	w.spans = append(w.spans, openSpan{
		Span:    s,
		depth:   depth,
		literal: isCode || w.InCode(),
		linked:  isLink || w.InLink(),
	})
}

// Close closes the innermost span with a tag, and reports whether there was one.
func (w *Writer) Close(tag string) bool {
	if tag == "" && w.overflow > 0 {
		w.overflow--
		return true
	}
	for i := len(w.spans) - 1; i >= 0; i-- {
		if w.spans[i].Tag == tag {
			w.removeSpan(i)
			return true
		}
	}
	return false
}

// Within runs fill in a span.
func (w *Writer) Within(s Span, fill func()) {
	w.Open(s)
	fill()
	w.Close(s.Tag)
}

// Styled adds a span that holds only text.
func (w *Writer) Styled(kind doc.SpanKind, words string, offset int) {
	w.Within(Span{Pos: w.in.Pos(offset), Kind: kind}, func() { w.Write(words, offset) })
}

// Link adds a link that holds only text.
func (w *Writer) Link(dest, words string, offset int) { w.Mention(dest, "", words, offset) }

// Mention is Link with a title, such as doc.Mention, which lets the site find better words.
func (w *Writer) Mention(dest, title, words string, offset int) {
	link := &doc.Link{Node: w.in.At(offset), Dest: dest, Title: title}
	w.Within(Span{Link: link}, func() { w.Write(words, offset) })
}

// CloseTagsFrom closes the spans of tags that were opened at a depth of blocks or deeper.
func (w *Writer) CloseTagsFrom(depth int) {
	w.closeTags(func(s *openSpan) bool { return s.depth >= depth })
}

// ClosePassingTags closes the spans of tags that do not outlive their paragraph.
func (w *Writer) ClosePassingTags() {
	w.closeTags(func(s *openSpan) bool { return !s.Lasting })
}

func (w *Writer) closeTags(ends func(*openSpan) bool) {
	for i := len(w.spans) - 1; i >= 0; i-- {
		if w.spans[i].Tag != "" && ends(&w.spans[i]) {
			w.removeSpan(i)
		}
	}
}

// removeSpan closes one span. Those within it go on after it.
func (w *Writer) removeSpan(i int) {
	w.wrapSpans(i)
	after := w.spans[i].After
	inner := slices.Clone(w.spans[i+1:])
	w.spans = w.spans[:i]
	w.AddAll(after)
	for _, s := range inner {
		w.openAt(s.Span, s.depth)
	}
}

// startSpans readies the open spans for content.
func (w *Writer) startSpans() {
	for ; w.started < len(w.spans); w.started++ {
		if s := &w.spans[w.started]; !s.Plain {
			w.flushText()
			s.start = len(w.inlines)
		}
	}
}

// wrapSpans makes the nodes of the spans from the given one inwards. They stay open.
func (w *Writer) wrapSpans(from int) {
	for ; w.started > from; w.started-- {
		s := &w.spans[w.started-1]
		if s.Plain {
			continue
		}
		w.flushText()
		content := w.contents.Copy(w.inlines[s.start:])
		w.inlines = w.inlines[:s.start]
		if s.Lang != "" && len(content) > 0 {
			content = InLanguage(content, s.Lang)
		}
		switch {
		case len(content) == 0:
		case s.Link != nil:
			link := *s.Link
			link.Inlines = dressed(content, s.Look, link.Node)
			w.inlines = append(w.inlines, &link)
		default:
			span := doc.Span{Node: doc.Node{Pos: s.Pos}, Kind: s.Kind, Value: s.Value, Look: s.Look, Inlines: content}
			w.inlines = append(w.inlines, w.spanNodes.New(span))
		}
	}
}

// DressLast gives a look, which may be nil, to the span or the link that has just ended.
func (w *Writer) DressLast(look *doc.Look) {
	if look == nil || len(w.text) > 0 || len(w.inlines) == 0 || w.in.Muted {
		return
	}
	switch last := w.inlines[len(w.inlines)-1].(type) {
	case *doc.Span:
		last.Look = look
	case *doc.Link:
		last.Inlines = dressed(last.Inlines, look, last.Node)
	}
}

// dressed is for the words of a link, where a look overrules the theme's for links.
func dressed(inlines []doc.Inline, look *doc.Look, at doc.Node) []doc.Inline {
	if look == nil {
		return inlines
	}
	return []doc.Inline{&doc.Span{Node: at, Kind: doc.Styled, Look: look, Inlines: inlines}}
}
