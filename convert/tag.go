package convert

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// headingTag is the key of h1 to h6, any of which closes any other.
const headingTag = "h1"

// tagKey returns what a tag's frame or span is known by.
func tagKey(tag syntax.Tag) string {
	switch {
	case tag.Kind == syntax.Shortcode:
		return "{" + tag.Name
	case headingLevel(tag.Name) > 0:
		return headingTag
	}
	return tag.Name
}

// tag acts on a tag of HTML, JSX or a shortcode.
func (b *builder) tag(tag syntax.Tag) {
	if b.reach(tag.Start); b.muted {
		return
	}
	if tag.Closing {
		b.closingTag(tag)
		return
	}
	frames, spans := len(b.frames), len(b.spans)
	switch tag.Kind {
	case syntax.Element:
		b.element(tag)
	case syntax.Component:
		b.component(tag)
	case syntax.Shortcode:
		b.shortcode(tag)
	case syntax.Expression:
		b.expression(tag)
	}
	key := tagKey(tag)
	opened := len(b.frames) > frames && b.top().tag == key || len(b.spans) > spans && b.spans[len(b.spans)-1].tag == key
	if opened && (tag.Empty || tag.Kind == syntax.Shortcode && !b.isPaired(tag)) {
		b.closingTag(tag)
	}
}

func (b *builder) closingTag(tag syntax.Tag) {
	key := tagKey(tag)
	switch {
	case key == "br":
		b.lineBreak(tag.Start)
	case b.closeSpan(key), b.closeTag(key):
	case key == "tr" || key == "thead" || key == "tbody" || key == "tfoot":
		b.flush()
		b.tablePartEnds(key)
	case tag.Kind == syntax.Element && isBlockElement(key):
		b.flush()
	}
}

// isPaired reports whether a tag has content and a closing tag.
func (b *builder) isPaired(tag syntax.Tag) bool { return !tag.Empty && b.tree.Closer(tag) >= 0 }

// openTagSpan opens a span that a tag closes. Opened outside Markdown's paragraphs, it may hold several.
func (b *builder) openTagSpan(tag syntax.Tag, s span) {
	s.tag, s.pos, s.lasting = tagKey(tag), b.pos(tag.Start), b.leafEnd == 0 && b.isPaired(tag)
	b.openSpan(s)
}

// hide leaves out a tag's content, and reports whether it is known where that ends.
func (b *builder) hide(tag syntax.Tag) bool {
	closer := b.tree.Closer(tag)
	if tag.Empty || closer < 0 || b.leafEnd > 0 && closer >= b.leafEnd {
		return tag.Empty
	}
	b.hideUntil = closer + 1
	return true
}

func isHidden(attrs attr.List) bool {
	return attrs.Has("hidden") || attrs.HasClass("hidden") || attrs.Style("display") == "none"
}

// spelling returns a tag's name as the author wrote it.
func (b *builder) spelling(tag syntax.Tag) string {
	if typed := b.Bytes[min(tag.Start+1, len(b.Bytes)):]; len(typed) >= len(tag.Name) {
		if name := string(typed[:len(tag.Name)]); strings.EqualFold(name, tag.Name) {
			return name
		}
	}
	return tag.Name
}

// unknownTag warns about an element or a component, and keeps its text.
func (b *builder) unknownTag(tag syntax.Tag) {
	name := b.spelling(tag)
	if !tag.Empty && !b.isPaired(tag) && !hasValues(tag.Attrs) {
		b.printTag(tag)
		return
	}
	b.reportOnce(diag.UnknownTag.Warningf(b.pos(tag.Start), "unknown tag <%s>: only its text is printed", name))
	b.keepText(tag, name)
}

// printTag prints what only looks like a tag, such as the T of Vec<T>, or a <placeholder>.
func (b *builder) printTag(tag syntax.Tag) {
	b.reportOnce(diag.UnclosedMarkup.Warningf(b.pos(tag.Start), "tag <%s> is never closed, so it is printed as text", b.spelling(tag)).
		WithHint(`write \< or use a code span if that is what you want`))
	b.htmlText(b.Bytes[tag.Start:tag.End], tag.Start)
}

func hasValues(attrs attr.List) bool {
	for _, a := range attrs {
		if a.Value != "" {
			return true
		}
	}
	return false
}

// keepText is the rule for any tag that we do not know: its content stays, with its title above
// and its caption below. A caption with a number, or a file name, is set as such.
func (b *builder) keepText(tag syntax.Tag, name string) {
	attrs := literalAttrs(tag.Attrs)
	title := b.attributePhrase(attrs.First("title", "label", "header", "heading", "summary"))
	caption := b.attributePhrase(attrs.First("caption"))
	file := attrs.Get("file-name", "filename", "file")
	number := attrs.Get("number")
	if !b.isPaired(tag) || b.leafEnd > 0 && b.tree.Closer(tag) < b.leafEnd || b.in(oneLine) {
		b.keepTextInline(tag, append(append(title, separator(title, caption, b.at(tag.Start))...), caption...))
		return
	}
	if title == nil && caption == nil && file == "" || b.tooDeep(tag.Start) {
		b.anchor(attrs)
		return
	}
	f := b.open(tagKey(tag), tag.Start, func(f *frame, body []doc.Block) {
		if len(body) > 0 && file != "" {
			if code, ok := body[0].(*doc.Code); ok && code.Title == "" {
				code.Title, file = file, ""
			}
		}
		if title == nil && file != "" {
			title = textNode(file, f.node.Node)
		}
		if title != nil {
			bold := &doc.Span{Node: f.node.Node, Kind: doc.Strong, Inlines: title}
			body = append([]doc.Block{paragraphOf([]doc.Inline{bold})}, body...)
		}
		if caption == nil {
			b.unwrap(f, body)
			return
		}
		b.put(&doc.Figure{BlockNode: f.node, Body: body, Caption: caption, Unnumbered: true})
	})
	f.node.ID = attrs.Get("id")
	if caption != nil && number != "" {
		f.node.ID = cmp.Or(f.node.ID, strings.ToLower(name)+"-"+number)
		caption, _ = b.phrase(func() {
			b.write(name+"\u00a0"+number+": ", tag.Start)
			b.addAll(caption)
		})
	}
}

// keepTextInline prints a tag's title and caption after its content, or in its place.
func (b *builder) keepTextInline(tag syntax.Tag, words []doc.Inline) {
	attrs := literalAttrs(tag.Attrs)
	if tag.Kind != syntax.Shortcode {
		b.anchor(attrs)
	}
	at := b.at(tag.Start)
	if b.isPaired(tag) {
		if words != nil {
			b.openTagSpan(tag, span{plain: true, after: append(append(textNode(" (", at), words...), textNode(")", at)...)})
		}
		return
	}
	text := b.attributePhrase(attrs.First("text", "description"))
	s := span{plain: true}
	if dest := attrs.Get("href", "to", "url", "link"); dest != "" {
		s = span{link: &doc.Link{Node: at, Dest: dest}}
	}
	b.openSpan(s)
	b.addAll(append(append(words, separator(words, text, at)...), text...))
	b.closeSpan("")
}

// separator returns what goes between two runs of words, if there are two.
func separator(first, second []doc.Inline, at doc.Node) []doc.Inline {
	if first == nil || second == nil {
		return nil
	}
	return textNode(": ", at)
}

// literalAttrs leaves out the attributes whose values are JavaScript.
func literalAttrs(attrs attr.List) attr.List {
	var literal attr.List
	for _, a := range attrs {
		if !isExpression(a.Value) {
			literal = append(literal, a)
		}
	}
	return literal
}

func isExpression(value string) bool {
	return strings.HasPrefix(value, "{") && strings.HasSuffix(value, "}")
}
