package htmlreader

import (
	"cmp"
	"encoding/base64"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// element acts on the opening tag of an HTML element.
func (r *Reader) element(tag syntax.Tag) {
	if r.Profile.Features.Has(dialect.EditorHTML) && r.editorElement(&tag) {
		return
	}
	attrs := tag.Attrs
	if r.leaveOutHidden(tag) {
		return
	}
	if IsBlock(tag.Name) {
		r.blockElement(tag)
		return
	}
	if kind, ok := spanKind(tag.Name); ok || tag.Name == "span" || tag.Name == "font" || tag.Name == "big" && r.In.IsPaired(tag) {
		r.spanElement(tag, line.Span{Kind: kind, Plain: !ok})
		return
	}
	if r.rubyElement(tag) {
		return
	}
	if r.isPlaceholder(tag) {
		r.Print(tag)
		return
	}
	switch tag.Name {
	case "a":
		r.OpenLink(tag, r.foreign.Address(attrs.Get("href")))
	case "br":
		if breaksPage(attrs) {
			r.Shape.PageBreak(tag.Start)
		}
		if shape.Clears(attrs) {
			r.Shape.Clear(tag.Start)
		}
		r.Line.Break(tag.Start)
	case "col", "colgroup":
		r.column(tag)
	case "wbr":
		r.Line.WriteInstead("\u200b", "", tag.Start)
	case "img":
		firstOfSet, _, _ := strings.Cut(strings.TrimSpace(attrs.Get("srcset")), " ")
		source := cmp.Or(attrs.Get("src", "data-src"), firstOfSet)
		r.Shape.TagImage(r.foreign.Address(source), attrs, tag.Start)
	case "svg":
		r.inlineSVG(tag)
	case "q":
		quotes := cmp.Or(r.Line.QuotesHere(), &[4]string{"“", "”"})
		r.Line.Write(quotes[0], tag.Start)
		r.OpenSpan(tag, line.Span{Plain: true, After: line.Words(quotes[1], r.In.At(tag.Start))})
	case "input", "button", "select", "datalist":
		r.control(tag)
	case "video", "audio", "iframe", "embed", "object", "source":
		// Paper cannot play it, so it says where it is.
		if dest := r.foreign.Address(attrs.Get("src", "data")); dest != "" {
			r.Line.Link(dest, cmp.Or(attrs.Get("title", "aria-label"), dest), tag.Start)
			r.Line.Write(" ", tag.Start)
		}
	case "script", "style", "head", "title":
		if !r.In.Hide(tag) {
			r.Print(tag)
		}
	case "picture", "track", "param", "meta", "link", "base", "map", "area", "noscript", "nobr",
		"label", "big", "option", "optgroup", "time", "data", "bdi", "bdo", "ruby", "rt", "rp", "output":
		r.Tree.Anchor(attrs)
		if attrs.Has("lang") && r.In.IsPaired(tag) {
			r.OpenSpan(tag, line.Span{Plain: true})
		}
	default:
		r.foreign.Open(tag)
	}
}

// leaveOutHidden hides an element that has no frame or span of its own to be dropped with, and reports
// whether it did. Links to it still lead here.
func (r *Reader) leaveOutHidden(tag syntax.Tag) bool {
	const bare dialect.Words = "tr thead tbody tfoot pre a svg video audio iframe"
	if len(tag.Attrs) == 0 || !bare.Has(tag.Name) || !shape.IsHidden(tag.Attrs) || !r.In.Hide(tag) {
		return false
	}
	r.Tree.Anchor(tag.Attrs)
	r.Tree.Anchor(attr.List{{Name: "id", Value: tag.Attrs.Get("name"), Offset: tag.Start}})
	return true
}

// isPlaceholder recognises the like of "cp <source> <target>", where the first is no more an
// element than the second.
func (r *Reader) isPlaceholder(tag syntax.Tag) bool {
	needsNoCloser := tag.Empty || tag.Name == "br" || tag.Name == "wbr" || tag.Name == "a"
	return r.In.InLeaf() && len(tag.Attrs) == 0 && !needsNoCloser && !r.In.IsPaired(tag)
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

func (r *Reader) spanElement(tag syntax.Tag, s line.Span) {
	attrs := tag.Attrs
	if shape.IsHidden(attrs) && r.In.Hide(tag) {
		return
	}
	if r.Tree.In(tree.Preformatted) && tag.Name == "code" {
		r.Tree.Top().Attrs = attrs
		return
	}
	r.Tree.Anchor(attrs)
	for _, class := range attrs.Classes() {
		if name, ok := strings.CutPrefix(class, "fa-"); ok && !isIconStyle(name) {
			r.Shape.Icon(syntax.Icon(name), "", tag.Start)
			break
		}
	}
	if s.Plain {
		s = r.Shape.SpanOf(attrs.Literal(), tag.Start)
	}
	if s.Kind == doc.Abbreviation {
		s.Value = attrs.Get("title")
		s.Plain = s.Value == ""
	}
	shape.Dress(&s, r.spanLook(tag))
	r.OpenSpan(tag, s)
}

func (r *Reader) spanLook(tag syntax.Tag) *doc.Look {
	look := r.Shape.SpanLook(tag.Attrs)
	switch tag.Name {
	case "font":
		return look.Within(shape.FontLook(tag.Attrs))
	case "big":
		return look.Within(&doc.Look{Size: unit.Length{Em: 1.2}})
	}
	return look
}

func isIconStyle(name string) bool {
	return name == "solid" || name == "regular" || name == "brands" || name == "fw" || name == "lg"
}

// OpenLink makes a tag's content a link, if there is a destination.
func (r *Reader) OpenLink(tag syntax.Tag, dest string) {
	r.Line.Close(tag.Key()) // links do not nest
	r.Tree.Anchor(tag.Attrs)
	if name := tag.Attrs.Get("name"); name != "" && name != tag.Attrs.Get("id") {
		r.Line.Add(&doc.Anchor{Node: r.In.At(tag.Start), ID: name})
	}
	if dest != "" && !tag.Empty {
		link := &doc.Link{Node: r.In.At(tag.Start), Dest: dest, Title: tag.Attrs.Get("title")}
		r.OpenSpan(tag, line.Span{Link: link, Look: r.Shape.SpanLook(tag.Attrs)})
	}
}

// inlineSVG makes an image of a drawing that stands in the text.
func (r *Reader) inlineSVG(tag syntax.Tag) {
	if tag.Empty {
		return
	}
	if !r.In.Hide(tag) {
		const unclosed = "an <svg> is never closed, so only its text is printed"
		r.Log.Once(diag.UnclosedMarkup.Warningf(r.In.Pos(tag.Start), unclosed))
		return
	}
	drawing := string(r.In.Bytes[tag.Start:r.In.Closer(tag)]) + "</svg>"
	_, title, _ := strings.Cut(drawing, "<title>")
	title, _, _ = strings.Cut(title, "<")
	image := &doc.Image{
		Node:       r.In.At(tag.Start),
		Source:     "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString([]byte(drawing)),
		Alt:        cmp.Or(tag.Attrs.Get("aria-label"), strings.TrimSpace(title)),
		Decorative: tag.Attrs.Get("aria-hidden") == "true",
	}
	r.Shape.AddPicture(shape.Picture{Image: image})
}
