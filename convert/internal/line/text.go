package line

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/source"
)

// WhiteSpace is what does not count at the ends of a paragraph.
const WhiteSpace = " \t\n"

// longestEntity is the length of "&CounterClockwiseContourIntegral;".
const longestEntity = 33

// special marks the bytes at which text may have to change.
var special = [256]bool{'\\': true, '&': true, '"': true, '\'': true, '-': true, '.': true, 0: true}

// Write appends text as it is.
func (w *Writer) Write(s string, offset int) {
	before := len(w.text)
	w.WriteAt(s, w.in.Pos(offset))
	if len(w.text) != before {
		w.noteInserts(s, offset)
	}
}

// WriteAt appends text that comes from another place than the source.
func (w *Writer) WriteAt(s string, pos diag.Pos) {
	afterSpace := w.before == 0 || w.before == ' ' || w.before == '\n'
	if afterSpace && !w.isLiteral() {
		trimmed := strings.TrimLeft(s, WhiteSpace)
		pos.Offset = min(pos.Offset+len(s)-len(trimmed), len(pos.File.Text)) // inserted text may outrun its file
		s = trimmed
	}
	if s == "" || w.in.Muted {
		return
	}
	w.startSpans()
	if len(w.text) == 0 {
		w.textPos = pos
	}
	w.seams.note(w.text, pos)
	w.text = append(w.text, s...)
	w.before, _ = utf8.DecodeLastRuneInString(s)
	w.Record(s)
}

func (w *Writer) isLiteral() bool { return w.InCode() || w.around.Preformatted() }

// WriteInstead appends what is printed for some source text, which a heading's ID is still made from.
func (w *Writer) WriteInstead(printed, typed string, offset int) {
	recorded := len(w.typed)
	w.Write(printed, offset)
	w.typed = w.typed[:recorded]
	w.Record(typed)
}

// WriteMarkdown appends a range of the source with smart punctuation, and decodes its escapes and
// entities.
func (w *Writer) WriteMarkdown(start, stop int) { w.writeProse(w.in.Bytes, start, stop, 0, true) }

// WriteProse appends text that is already decoded, with smart punctuation.
func (w *Writer) WriteProse(words []byte, offset int) {
	w.writeProse(words, 0, len(words), offset, false)
}

// writeProse appends src[start:stop], where src stands at the offset base.
func (w *Writer) writeProse(src []byte, start, stop, base int, isMarkdown bool) {
	punctuate := w.Quotes != nil && !w.isLiteral()
	from := start
	pass := func(to int) {
		if from < to {
			w.Write(util.BytesToReadOnlyString(src[from:to]), base+from)
		}
	}
	for i := start; i < stop; i++ {
		c := src[i]
		if !special[c] {
			continue
		}
		replaced := 0 // how many bytes of the source were written in another form
		switch {
		case c == '\\' && isMarkdown && i+1 < stop && util.IsPunct(src[i+1]):
			pass(i)
			i++
			from = i
		case c == '&' && isMarkdown:
			var decoded string
			if decoded, replaced = entity(src[i:min(stop, i+longestEntity)]); replaced > 0 {
				pass(i)
				w.Write(decoded, base+i)
			}
		case c == 0:
			pass(i)
			w.Write(string(utf8.RuneError), base+i)
			replaced = 1
		case punctuate && startsPunctuation(src[i:stop]):
			pass(i)
			printed, length := w.smart.Replace(w.QuotesHere(), w.before, src[i:])
			replaced = min(length, stop-i)
			w.WriteInstead(printed, util.BytesToReadOnlyString(src[i:i+replaced]), base+i)
		}
		if replaced > 0 {
			from = i + replaced
			i = from - 1
		}
	}
	pass(stop)
}

// startsPunctuation reports whether text starts with a quotation mark, a dash or an ellipsis.
func startsPunctuation(text []byte) bool {
	c := text[0]
	doubled := len(text) > 1 && text[1] == c
	return c == '"' || c == '\'' || doubled && (c == '-' || c == '.')
}

// entity decodes the character reference that src starts with, and returns its length or 0.
func entity(src []byte) (string, int) {
	reference := src[:bytes.IndexByte(src, ';')+1]
	if len(reference) == 0 || bytes.ContainsAny(reference[1:], `&\`) {
		return "", 0
	}
	decoded := new(text.DefaultDecoder).Decode(reference)
	if bytes.Equal(decoded, reference) {
		return "", 0
	}
	return string(decoded), len(reference)
}

// flushText makes a node of the text so far.
func (w *Writer) flushText() {
	if len(w.text) == 0 {
		return
	}
	t := doc.Text{Node: doc.Node{Pos: w.textPos}, Seams: w.seams.first}
	file := w.textPos.File.Text
	if own := file[min(w.textPos.Offset, len(file)):]; bytes.HasPrefix(own, w.text) {
		t.Text = util.BytesToReadOnlyString(own[:len(w.text)])
	} else {
		t.Text = string(w.text)
	}
	w.text = w.text[:0]

	isCode := w.started > 0 && w.spans[w.started-1].literal
	if !isCode && !w.around.Preformatted() {
		t.Text = source.Compose(t.Text)
	}
	if w.abbreviations != nil && !isCode {
		w.inlines = w.abbreviations.appendMarked(w.inlines, t)
		return
	}
	w.inlines = append(w.inlines, w.textNodes.New(t))
}
