package convert

import (
	"bytes"
	"sort"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"
	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// longestShortcode bounds the search for the end of a shortcode in HTML.
const longestShortcode = 1024

// fragment is HTML without the markers of the Markdown blocks around it.
type fragment struct {
	text   []byte
	lines  []text.Segment
	starts []int // of the lines, in text
}

func (b *builder) fragmentOf(lines []text.Segment) fragment {
	f := fragment{lines: lines, starts: make([]int, len(lines))}
	for i, line := range lines {
		f.starts[i] = len(f.text) + line.Padding
		f.text = append(f.text, line.Bytes(b.Bytes)...)
	}
	return f
}

// offset returns the place in the source of text[i].
func (f *fragment) offset(i int) int {
	line := max(0, sort.SearchInts(f.starts, i+1)-1)
	return min(f.lines[line].Start+max(0, i-f.starts[line]), f.lines[line].Stop)
}

func (b *builder) htmlBlock(n *ast.HTMLBlock) {
	b.html(n.Value.Segments())
	// A browser ends these at the next block. With a closing tag, the author meant them to go on.
	if f := b.top(); f.tag == "p" && b.tree.Closer(syntax.Tag{Name: "p", End: n.Pos()}) < 0 || f.tag == headingTag && len(b.heading) > 0 {
		b.closeTo(len(b.frames) - 1)
	}
}

func (b *builder) inlineHTML(n *ast.RawHTML) {
	at := n.Value.Index()
	raw := n.Value.Bytes(b.Bytes)
	// Most tags have no attributes, and need no tokenizer.
	name, closing := bytes.CutPrefix(raw[1:len(raw)-1], []byte("/"))
	if len(name) > 0 && !bytes.ContainsAny(name, " \t\n/!?") {
		b.tag(syntax.Tag{Name: strings.ToLower(string(name)), Closing: closing, Start: at.Start, End: at.Stop})
		return
	}
	var lines []text.Segment
	for _, line := range n.Value.Indices() {
		lines = append(lines, text.NewSegment(line.Start, line.Stop))
	}
	b.html(lines)
}

// html adds lines of HTML, and of the shortcodes in it.
func (b *builder) html(lines []text.Segment) {
	f := b.fragmentOf(lines)
	from := 0
	for at := 0; b.features.Has(syntax.Shortcodes); at++ {
		next := bytes.Index(f.text[min(at, len(f.text)):], []byte("{{"))
		if next < 0 {
			break
		}
		at += next
		if tag, ok := syntax.ScanShortcode(f.text[:min(len(f.text), at+longestShortcode)], at); ok && !b.tree.IsShown(f.offset(at)) {
			b.tokens(&f, from, at)
			from, at = tag.End, tag.End-1
			tag.Start, tag.End = f.offset(tag.Start), f.offset(tag.End)
			for i := range tag.Attrs {
				tag.Attrs[i].Offset = tag.Start
			}
			b.tag(tag)
		}
	}
	b.tokens(&f, from, len(f.text))
}

func (b *builder) tokens(f *fragment, at, stop int) {
	z := html.NewTokenizer(bytes.NewReader(f.text[at:stop]))
	for at < stop {
		kind := z.Next()
		raw := f.text[at:min(stop, at+len(z.Raw()))]
		offset := f.offset(at)
		at += len(raw)
		b.reach(offset)
		switch kind {
		case html.ErrorToken: // a tag that never ends is text
			b.htmlText(f.text[at-len(raw):stop], offset)
			return
		case html.TextToken:
			if b.in(htmlTitle) && b.features != 0 && bytes.Count(raw, []byte("`")) >= 2 {
				b.markdown(string(raw), offset)
			} else {
				b.htmlText(z.Text(), offset)
			}
		case html.CommentToken:
			b.comment(raw, offset)
		case html.StartTagToken, html.EndTagToken, html.SelfClosingTagToken:
			token := z.Token()
			tag := syntax.Tag{Name: token.Data, Closing: kind == html.EndTagToken, Empty: kind == html.SelfClosingTagToken, Start: offset, End: f.offset(at)}
			for _, a := range token.Attr {
				tag.Attrs = append(tag.Attrs, attr.Attr{Name: a.Key, Value: a.Val, Offset: offset})
			}
			if tag.Empty || tag.Name != "script" && tag.Name != "style" && tag.Name != "textarea" {
				z.NextIsNotRawText()
			}
			b.tag(tag)
		}
	}
}

func (b *builder) comment(raw []byte, offset int) {
	inside, isComment := bytes.CutPrefix(raw, []byte("<!--"))
	switch word := string(bytes.Trim(inside, " \t\n->")); {
	case !isComment:
		if data, ok := bytes.CutPrefix(raw, []byte("<![CDATA[")); ok {
			b.htmlText(bytes.TrimRight(data, "]>"), offset)
		}
	case !bytes.HasSuffix(raw, []byte("->")) && !b.muted:
		b.report(diag.UnclosedMarkup.Warningf(b.pos(offset), "this comment is never closed, so the text after it is not printed").
			WithHint("close it with -->"))
	case word == "pagebreak" || word == "newpage":
		b.pageBreak(offset)
	}
}

// htmlText adds text in which a run of white space counts as one.
func (b *builder) htmlText(src []byte, offset int) {
	if !b.in(preformatted) {
		collapsed := make([]byte, 0, len(src))
		for _, c := range src {
			switch last := len(collapsed) - 1; {
			case !util.IsSpace(c):
				collapsed = append(collapsed, c)
			case last >= 0 && util.IsSpace(collapsed[last]):
			case c == '\n':
				collapsed = append(collapsed, c)
			default:
				collapsed = append(collapsed, ' ')
			}
		}
		src = collapsed
	}
	b.writeProse(src, 0, len(src), offset, false)
}
