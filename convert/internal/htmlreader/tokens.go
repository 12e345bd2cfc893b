package htmlreader

import (
	"bytes"
	"sort"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// longestShortcode bounds the search for the end of a shortcode in HTML.
const longestShortcode = 1024

// fragment is HTML without the markers of the Markdown blocks around it.
type fragment struct {
	text   []byte
	lines  []text.Segment
	starts []int // of the lines, in text
}

func (r *Reader) fragmentOf(lines []text.Segment) fragment {
	f := fragment{lines: lines, starts: make([]int, len(lines))}
	for i, line := range lines {
		f.starts[i] = len(f.text) + line.Padding
		f.text = append(f.text, line.Bytes(r.In.Bytes)...)
	}
	return f
}

// offset returns the place in the source of text[i].
func (f *fragment) offset(i int) int {
	line := max(0, sort.SearchInts(f.starts, i+1)-1)
	return min(f.lines[line].Start+max(0, i-f.starts[line]), f.lines[line].Stop)
}

// Block adds one of Markdown's blocks of HTML, which starts at an offset.
func (r *Reader) Block(lines []text.Segment, offset int) {
	r.Lines(lines)
	// A browser ends these at the next block. With a closing tag, the author meant them to go on.
	open := r.Tree.Top().Tag
	paragraphEnds := open == "p" && r.In.Closer(syntax.Tag{Name: "p", End: offset}) < 0
	headingEnds := open == syntax.HeadingKey && r.Line.HasRecorded()
	if paragraphEnds || headingEnds {
		r.Tree.CloseTop()
	}
}

// Inline adds a tag or a comment that stands in a paragraph of Markdown.
func (r *Reader) Inline(n *ast.RawHTML) {
	at := n.Value.Index()
	raw := n.Value.Bytes(r.In.Bytes)
	// Most tags have no attributes, and need no tokenizer.
	name, closing := bytes.CutPrefix(raw[1:len(raw)-1], []byte("/"))
	if len(name) > 0 && !bytes.ContainsAny(name, " \t\n/!?") {
		r.Tag(syntax.Tag{Name: strings.ToLower(string(name)), Closing: closing, Start: at.Start, End: at.Stop})
		return
	}
	var lines []text.Segment
	for _, line := range n.Value.Indices() {
		lines = append(lines, text.NewSegment(line.Start, line.Stop))
	}
	r.Lines(lines)
}

// Lines adds ranges of the source that are HTML, and the shortcodes in them.
func (r *Reader) Lines(lines []text.Segment) {
	f := r.fragmentOf(lines)
	from := 0
	for at := 0; r.Profile.Features.Has(dialect.Shortcodes | dialect.TemplateTags); at++ {
		next := bytes.IndexByte(f.text[min(at, len(f.text)):], '{')
		if next < 0 {
			break
		}
		at += next
		tag, ok := syntax.ScanBraces(f.text[:min(len(f.text), at+longestShortcode)], at, r.Profile.Features)
		if !ok || r.In.IsShown(f.offset(at)) {
			continue
		}
		r.tokens(&f, from, at)
		from, at = tag.End, tag.End-1
		tag.Start, tag.End = f.offset(tag.Start), f.offset(tag.End)
		for i := range tag.Attrs {
			tag.Attrs[i].Offset = tag.Start
		}
		r.Tag(tag)
	}
	r.tokens(&f, from, len(f.text))
}

func (r *Reader) tokens(f *fragment, at, stop int) {
	z := tokenizers.Get().(*tokenizer)
	defer z.release()
	z.start(f.text[at:stop])
	for at < stop {
		kind := z.Next()
		raw := f.text[at:min(stop, at+len(z.Raw()))]
		offset := f.offset(at)
		at += len(raw)
		r.In.Reach(offset)
		switch kind {
		case html.ErrorToken: // a tag that never ends is text
			r.text(f.text[at-len(raw):stop], offset)
			return
		case html.TextToken:
			if r.meansMarkdown(raw, offset) {
				r.Shape.Markdown(string(raw), offset)
			} else {
				r.textAndMaths(z.Text(), offset)
			}
		case html.CommentToken:
			r.comment(raw, offset)
		case html.StartTagToken, html.EndTagToken, html.SelfClosingTagToken:
			token := z.Token()
			tag := syntax.Tag{
				Name:    token.Data,
				Closing: kind == html.EndTagToken,
				Empty:   kind == html.SelfClosingTagToken,
				Start:   offset,
				End:     f.offset(at),
			}
			for _, a := range token.Attr {
				tag.Attrs = append(tag.Attrs, attr.Attr{Name: a.Key, Value: a.Val, Offset: offset})
			}
			if used := r.diagram(tag, f.text[at:stop]); used > 0 {
				at += used
				z.start(f.text[at:stop])
				continue
			}
			if tag.Empty || tag.Name != "script" && tag.Name != "style" && tag.Name != "textarea" {
				z.NextIsNotRawText()
			}
			r.Tag(tag)
		}
	}
}

func (r *Reader) comment(raw []byte, offset int) {
	inside, isComment := bytes.CutPrefix(raw, []byte("<!--"))
	switch word := string(bytes.Trim(inside, " \t\n->")); {
	case !isComment:
		if data, ok := bytes.CutPrefix(raw, []byte("<![CDATA[")); ok {
			r.text(bytes.TrimRight(data, "]>"), offset)
		}
	case !bytes.HasSuffix(raw, []byte("->")) && !r.In.Muted:
		const unclosed = "this comment is never closed, so the text after it is not printed"
		r.Log.Add(diag.UnclosedMarkup.Warningf(r.In.Pos(offset), unclosed).WithHint("close it with -->"))
	case word == "pagebreak" || word == "newpage":
		r.Shape.PageBreak(offset)
	}
}
