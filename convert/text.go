package convert

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"
	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

const (
	whiteSpace = " \t\n"
	// longestEntity is the length of "&CounterClockwiseContourIntegral;".
	longestEntity = 33
)

// special marks the bytes at which text may have to change.
var special = [256]bool{'\\': true, '&': true, '"': true, '\'': true, '-': true, '.': true, '{': true, 0: true}

// write appends text as it is.
func (b *builder) write(s string, offset int) { b.writeAt(s, b.pos(offset)) }

func (b *builder) writeAt(s string, pos diag.Pos) {
	if (b.before == 0 || b.before == ' ' || b.before == '\n') && !b.inCode() && !b.in(preformatted) {
		trimmed := strings.TrimLeft(s, whiteSpace)
		pos.Offset += len(s) - len(trimmed)
		s = trimmed
	}
	if s == "" || b.muted {
		return
	}
	b.startSpans()
	if len(b.text) == 0 {
		b.textPos = pos
	}
	b.text = append(b.text, s...)
	b.before, _ = utf8.DecodeLastRuneInString(s)
	if b.slugged {
		b.heading = append(b.heading, s...)
	}
}

// writeInstead appends what is printed for some source text, which a heading's ID is still made from.
func (b *builder) writeInstead(printed, typed string, offset int) {
	before := len(b.heading)
	if b.write(printed, offset); b.slugged {
		b.heading = append(b.heading[:before], typed...)
	}
}

// writeProse appends src[start:stop] with smart punctuation. If it is Markdown, its escapes and
// entities are decoded. Src stands at the offset base.
func (b *builder) writeProse(src []byte, start, stop, base int, isMarkdown bool) {
	punctuate := b.quotes != nil && !b.inCode() && !b.in(preformatted)
	from := start
	pass := func(to int) {
		if from < to {
			b.write(util.BytesToReadOnlyString(src[from:to]), base+from)
		}
	}
	for i := start; i < stop; i++ {
		c := src[i]
		if !special[c] {
			continue
		}
		doubled := i+1 < stop && src[i+1] == c
		switch {
		case c == '\\' && isMarkdown && i+1 < stop && util.IsPunct(src[i+1]):
			pass(i)
			i++
			from = i
		case c == '&' && isMarkdown:
			if decoded, n := entity(src[i:min(stop, i+longestEntity)]); n > 0 {
				pass(i)
				b.write(decoded, base+i)
				from, i = i+n, i+n-1
			}
		case c == 0:
			pass(i)
			b.write(string(utf8.RuneError), base+i)
			from = i + 1
		case c == '{':
			b.checkTemplate(src[i:], base+i)
		case punctuate && (c == '"' || c == '\'' || doubled && (c == '-' || c == '.')):
			pass(i)
			printed, n := b.smart.Replace(b.quotes, b.before, src[i:])
			n = min(n, stop-i)
			b.writeInstead(printed, util.BytesToReadOnlyString(src[i:i+n]), base+i)
			from, i = i+n, i+n-1
		}
	}
	pass(stop)
}

// entity decodes the character reference that src starts with, and returns its length or 0.
func entity(src []byte) (string, int) {
	reference := src[:bytes.IndexByte(src, ';')+1]
	if len(reference) == 0 || bytes.ContainsAny(reference[1:], `&\`) {
		return "", 0
	}
	decoded := new(text.DefaultDecoder).Decode(reference)
	if len(decoded) == len(reference) && bytes.Equal(decoded, reference) {
		return "", 0
	}
	return string(decoded), len(reference)
}

// checkTemplate warns about the syntax of a site's preprocessors, which stays in the text.
func (b *builder) checkTemplate(src []byte, offset int) {
	const longestName = 32
	head := string(src[:min(len(src), longestName)])
	name, isHelper := strings.CutPrefix(head, "{{#")
	name, _, _ = strings.Cut(name, " ")
	isMacro := strings.HasPrefix(head, "{% ")
	if d := b.options.Dialect; !b.muted && !b.inCode() && !b.in(preformatted) &&
		(d == dialect.MdBook && isHelper && !include.IsHelper(name) || d == dialect.MkDocs && isMacro) {
		b.reportOnce(diag.RawMarkup.Warningf(b.pos(offset), "the template syntax of a site's plugin is printed as it is"))
	}
}

// flushText makes a node of the text so far.
func (b *builder) flushText() {
	if len(b.text) == 0 {
		return
	}
	var s string
	if own := b.textPos.File.Text[min(b.textPos.Offset, len(b.textPos.File.Text)):]; bytes.HasPrefix(own, b.text) {
		s = util.BytesToReadOnlyString(own[:len(b.text)])
	} else {
		s = norm.NFC.String(string(b.text)) // an entity may have given a combining mark
	}
	b.text = b.text[:0]
	t := doc.Text{Node: doc.Node{Pos: b.textPos}, Text: s}
	if b.abbreviations != nil && (b.started == 0 || !b.spans[b.started-1].literal) {
		b.inlines = b.abbreviations.appendMarked(b.inlines, t)
		return
	}
	b.inlines = append(b.inlines, b.slabs.texts.new(t))
}

// textNode returns inlines that are just the given words.
func textNode(words string, at doc.Node) []doc.Inline {
	return []doc.Inline{&doc.Text{Node: at, Text: words}}
}
