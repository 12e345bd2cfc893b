// Package line builds the inline content of the paragraph under way: its text, with smart
// punctuation, and its spans, which need not nest properly.
package line

import (
	"bytes"

	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/slab"
	"github.com/mdtype/mdtype/internal/text/smart"
)

// Blocks is what a Writer needs to know about the blocks around its paragraph.
type Blocks interface {
	Depth() int
	Preformatted() bool
	Lang() string
}

// Writer collects inlines until they are taken.
type Writer struct {
	// Quotes are the marks of the page's language. Nil turns smart punctuation off.
	Quotes *[4]string

	in     *input.Cursor
	around Blocks
	state

	abbreviations abbreviations
	textNodes     slab.Of[doc.Text]
	spanNodes     slab.Of[doc.Span]
	contents      slab.Of[doc.Inline]
}

// state is one paragraph's.
type state struct {
	inlines  []doc.Inline // those of the open spans too
	spans    []openSpan
	started  int // how many of the spans have content
	overflow int // how many of Markdown's spans are open beyond maxSpans

	text    []byte // not yet a node
	textPos diag.Pos
	seams   seams
	before  rune // the last character so far, or 0
	smart   smart.State

	typed     []byte // the text without smart punctuation, while recording
	recording bool
}

// NewWriter returns a writer with no content.
func NewWriter(in *input.Cursor, around Blocks) *Writer { return &Writer{in: in, around: around} }

// Apart runs fill with a paragraph of its own, and then goes on with the one under way.
func (w *Writer) Apart(fill func()) {
	outer := w.state
	w.state = state{
		inlines: outer.inlines[len(outer.inlines):],
		spans:   outer.spans[len(outer.spans):],
		text:    outer.text[len(outer.text):],
	}
	fill()
	w.state = outer
}

// IsEmpty reports whether nothing has been added since the inlines were last taken.
func (w *Writer) IsEmpty() bool { return len(w.inlines) == 0 && len(w.text) == 0 }

// Before returns the last character so far, or 0 at the start of a paragraph.
func (w *Writer) Before() rune { return w.before }

// Take ends the paragraph. Its spans stay open for the next. The slice is valid until more is added.
func (w *Writer) Take() []doc.Inline {
	w.wrapSpans(0)
	w.flushText()
	inlines := trimEnd(w.inlines)
	w.inlines = w.inlines[:0]
	w.before = 0
	w.smart = smart.State{}
	return inlines
}

// objectCharacter stands for an image or a formula as the character before a quotation mark.
const objectCharacter = 'x'

// Add appends an inline that is not text.
func (w *Writer) Add(in doc.Inline) {
	if w.in.Muted {
		return
	}
	w.startSpans()
	switch in.(type) {
	case *doc.Break:
		w.text = w.text[:len(bytes.TrimRight(w.text, WhiteSpace))]
		w.before = '\n'
	case *doc.Fill:
		w.before = ' '
	case *doc.Anchor, *doc.IndexMark:
	default:
		w.before = objectCharacter
	}
	w.flushText()
	w.inlines = append(w.inlines, in)
}

// AddAll appends inlines that were made apart.
func (w *Writer) AddAll(inlines []doc.Inline) {
	for _, in := range inlines {
		if t, ok := in.(*doc.Text); ok {
			w.WriteAt(t.Text, t.Pos)
		} else {
			w.Add(in)
		}
	}
}

// Break forces a line break, unless the paragraph has not begun.
func (w *Writer) Break(offset int) {
	if w.around.Preformatted() {
		w.Write("\n", offset)
	} else if w.before != 0 {
		w.Add(&doc.Break{Node: w.in.At(offset)})
	}
}

// StartRecording keeps the text from here on as it was typed, for a heading's ID.
func (w *Writer) StartRecording() {
	w.typed = w.typed[:0]
	w.recording = true
}

// Record adds words to the recording alone, if there is one.
func (w *Writer) Record(words string) {
	if w.recording {
		w.typed = append(w.typed, words...)
	}
}

// HasRecorded reports whether the latest recording holds any text.
func (w *Writer) HasRecorded() bool { return len(w.typed) > 0 }

// Recorded returns the length of the recording, for ForgetFrom.
func (w *Writer) Recorded() int { return len(w.typed) }

// ForgetFrom takes back what was recorded after some length.
func (w *Writer) ForgetFrom(length int) { w.typed = w.typed[:min(length, len(w.typed))] }

// StopRecording returns the text since StartRecording.
func (w *Writer) StopRecording() string {
	w.recording = false
	return string(w.typed)
}
