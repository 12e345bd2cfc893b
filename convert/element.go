package convert

import (
	"cmp"
	"encoding/base64"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// element acts on the opening tag of an HTML element.
func (b *builder) element(tag syntax.Tag) {
	attrs := tag.Attrs
	if isBlockElement(tag.Name) {
		b.blockElement(tag)
		return
	}
	if kind, ok := spanKind(tag.Name); ok || tag.Name == "span" || tag.Name == "font" {
		b.spanElement(tag, span{kind: kind, plain: !ok})
		return
	}
	// In "cp <source> <target>" the first is no more an element than the second.
	if b.leafEnd > 0 && len(attrs) == 0 && !tag.Empty && !b.isPaired(tag) && tag.Name != "br" && tag.Name != "wbr" && tag.Name != "a" {
		b.printTag(tag)
		return
	}
	switch tag.Name {
	case "a":
		b.linkElement(tag, attrs.Get("href"))
	case "br":
		if breaksPage(attrs) {
			b.pageBreak(tag.Start)
		}
		b.lineBreak(tag.Start)
	case "wbr":
		b.writeInstead("\u200b", "", tag.Start)
	case "img":
		firstOfSet, _, _ := strings.Cut(strings.TrimSpace(attrs.Get("srcset")), " ")
		b.tagImage(cmp.Or(attrs.Get("src", "data-src"), firstOfSet), attrs, tag.Start)
	case "svg":
		b.inlineSVG(tag)
	case "q":
		quotes := cmp.Or(b.quotes, &[4]string{"“", "”"})
		b.write(quotes[0], tag.Start)
		b.openTagSpan(tag, span{plain: true, after: textNode(quotes[1], b.at(tag.Start))})
	case "input":
		if kind := attrs.Get("type"); kind != "checkbox" && kind != "radio" {
			b.write(attrs.Get("value", "placeholder"), tag.Start)
		} else if attrs.Has("checked") {
			b.write("☑", tag.Start)
		} else {
			b.write("☐", tag.Start)
		}
	case "video", "audio", "iframe", "embed", "object", "source":
		// Paper cannot play it, so it says where it is.
		if dest := b.address(attrs.Get("src", "data")); dest != "" {
			b.link(dest, cmp.Or(attrs.Get("title", "aria-label"), dest), tag.Start)
			b.write(" ", tag.Start)
		}
	case "script", "style", "head", "title":
		if !b.hide(tag) {
			b.printTag(tag)
		}
	case "picture", "track", "param", "meta", "link", "base", "col", "colgroup", "map", "area", "noscript", "nobr",
		"label", "button", "select", "option", "time", "data", "bdi", "bdo", "big", "ruby", "rt", "rp", "output":
		b.anchor(attrs)
	default:
		b.unknownTag(tag)
	}
}

func spanKind(name string) (kind doc.SpanKind, ok bool) {
	switch name {
	case "em", "i", "cite", "dfn", "var":
		return doc.Emphasis, true
	case "strong", "b":
		return doc.Strong, true
	case "code", "tt", "samp":
		return doc.InlineCode, true
	case "del", "s", "strike":
		return doc.Deleted, true
	case "ins", "u":
		return doc.Inserted, true
	case "mark":
		return doc.Marked, true
	case "sub":
		return doc.Subscript, true
	case "sup":
		return doc.Superscript, true
	case "kbd":
		return doc.Keyboard, true
	case "small":
		return doc.Small, true
	case "abbr", "acronym":
		return doc.Abbreviation, true
	}
	return 0, false
}

func (b *builder) spanElement(tag syntax.Tag, s span) {
	attrs := tag.Attrs
	if isHidden(attrs) && b.hide(tag) {
		return
	}
	if b.in(preformatted) && tag.Name == "code" {
		b.top().attrs = attrs
		return
	}
	b.anchor(attrs)
	for _, class := range attrs.Classes() {
		if name, ok := strings.CutPrefix(class, "fa-"); ok && !isIconStyle(name) {
			b.icon(syntax.Icon(name), "", tag.Start)
			break
		}
	}
	if s.plain {
		s = b.spanOf(literalAttrs(attrs), tag.Start)
	}
	if s.kind == doc.Abbreviation {
		s.value = attrs.Get("title")
		s.plain = s.value == ""
	}
	b.openTagSpan(tag, s)
}

func isIconStyle(name string) bool {
	return name == "solid" || name == "regular" || name == "brands" || name == "fw" || name == "lg"
}

func (b *builder) linkElement(tag syntax.Tag, dest string) {
	b.closeSpan(tagKey(tag)) // links do not nest
	b.anchor(tag.Attrs)
	if name := tag.Attrs.Get("name"); name != "" && name != tag.Attrs.Get("id") {
		b.add(&doc.Anchor{Node: b.at(tag.Start), ID: name})
	}
	if dest = b.address(dest); dest != "" && !tag.Empty {
		b.openTagSpan(tag, span{link: &doc.Link{Node: b.at(tag.Start), Dest: dest, Title: tag.Attrs.Get("title")}})
	}
}

// inlineSVG makes an image of a drawing that stands in the text.
func (b *builder) inlineSVG(tag syntax.Tag) {
	if tag.Empty {
		return
	}
	if !b.hide(tag) {
		b.reportOnce(diag.UnclosedMarkup.Warningf(b.pos(tag.Start), "an <svg> is never closed, so only its text is printed"))
		return
	}
	drawing := string(b.Bytes[tag.Start:b.hideUntil-1]) + "</svg>"
	_, title, _ := strings.Cut(drawing, "<title>")
	title, _, _ = strings.Cut(title, "<")
	image := &doc.Image{
		Node:       b.at(tag.Start),
		Source:     "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString([]byte(drawing)),
		Alt:        cmp.Or(tag.Attrs.Get("aria-label"), strings.TrimSpace(title)),
		Decorative: tag.Attrs.Get("aria-hidden") == "true",
	}
	b.addPicture(picture{image: image})
}
