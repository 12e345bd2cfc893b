package convert

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"
	"golang.org/x/text/language"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// leaf adds the inline content of one of Markdown's blocks to the paragraph under way.
func (b *builder) leaf(n ast.BlockNode) {
	if lines := n.Source(); len(lines) > 0 {
		outer := b.leafEnd
		b.leafEnd = lines[len(lines)-1].Stop
		b.inlineChildren(n)
		b.leafEnd = outer
	}
}

// inlineChildren does not recurse, since emphasis can nest as deep as the text is long.
func (b *builder) inlineChildren(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		for b.enterInline(n) {
			if !n.HasChildren() {
				b.closeSpan("")
				break
			}
			n = n.FirstChild()
		}
		for n.NextSibling() == nil && n.Parent() != parent {
			n = n.Parent()
			b.closeSpan("")
		}
	}
}

// enterInline adds a node, or opens a span for its children and returns true.
func (b *builder) enterInline(node ast.Node) bool {
	offset := node.Pos()
	b.reach(offset)
	switch n := node.(type) {
	case *ast.Text:
		b.markdownText(n)
	case *ast.CodeSpan:
		b.codeSpan(n)
	case *syntax.Mark:
		b.openSpan(span{pos: b.pos(offset), kind: n.Meaning})
		return true
	case *ast.Link:
		dest, title := b.target(n.Destination, n.Title, offset)
		b.openSpan(span{link: &doc.Link{Node: b.at(offset), Dest: dest, Title: title}})
		return true
	case *syntax.Span:
		b.anchor(n.Attrs)
		b.openSpan(b.spanOf(n.Attrs, offset))
		return true
	case *ast.AutoLink:
		b.link(n.Destination.Value(b.Bytes), n.Label.Value(b.Bytes), offset)
	case *ast.Image:
		b.markdownImage(n)
	case *ast.RawHTML:
		b.inlineHTML(n)
	case *syntax.InlineTag:
		b.tag(n.Tag)
	default:
		b.extensionInline(node)
	}
	return false
}

// target decodes the destination and the title of a link or an image. Any number of them may
// share one long definition.
func (b *builder) target(dest text.SingleLineValue, title text.MultiLineValue, offset int) (string, string) {
	if !b.includes.Afford(b.pos(offset), len(dest.Bytes(b.Bytes))) {
		return "", ""
	}
	decoded := title.Value(b.Bytes)
	b.includes.Afford(b.pos(offset), len(decoded))
	return dest.Value(b.Bytes), decoded
}

func (b *builder) extensionInline(node ast.Node) {
	offset := node.Pos()
	switch n := node.(type) {
	case *syntax.Math:
		if n.Display && !b.in(oneLine|tableCell) && !b.inLink() {
			b.equation(n.Formula)
		} else {
			b.add(&doc.Math{Node: b.at(n.Offset), TeX: n.TeX, Display: n.Display})
			b.anchor(n.Attrs)
		}
		if b.slugged {
			b.heading = append(b.heading, n.TeX...)
		}
	case *syntax.NoteMark:
		b.citeNote(n)
	case *syntax.InlineNote:
		b.inlineNote(n)
	case *syntax.References:
		for i, ref := range n.List {
			if i > 0 {
				b.write(", ", ref.Offset)
			}
			b.add(&doc.Ref{Node: b.at(ref.Offset), ID: ref.ID, Bare: ref.Bare})
		}
	case *syntax.Emoji:
		b.icon(n.Text, n.Name, offset)
	case *syntax.Keys:
		for i, label := range n.Labels {
			if i > 0 {
				b.write("+", offset)
			}
			b.styled(doc.Keyboard, label, offset)
		}
	case *syntax.Edit:
		for _, part := range n.Parts {
			b.openSpan(span{pos: b.pos(part.Offset), kind: part.Meaning})
			b.markdown(part.Text, part.Offset)
			b.closeSpan("")
		}
	case *syntax.InlineAttributes:
		switch _, isImage := n.PreviousSibling().(*ast.Image); {
		case isImage && n.Attached: // the image has taken them
		case n.Attached || b.attrs != nil:
			b.anchor(n.Attrs)
		default:
			b.attrs = n.Attrs
		}
	}
}

func (b *builder) markdownText(n *ast.Text) {
	at := n.Value.Index()
	stop := at.Stop
	if n.SoftLineBreak() {
		// goldmark leaves the spaces at a line's end if a parser looked at the text before them.
		stop -= util.TrimRightSpaceLength(b.Bytes[at.Start:stop])
	}
	if raw := b.Bytes[at.Start:stop]; b.inLink() && bytes.HasPrefix(raw, []byte("http")) && bytes.IndexByte(raw, ' ') < 0 {
		b.write(n.Value.Value(b.Bytes), at.Start) // an address keeps its hyphens
	} else {
		b.writeProse(b.Bytes, at.Start, stop, 0, true)
	}
	if n.HardLineBreak() {
		b.lineBreak(stop)
	} else if n.SoftLineBreak() {
		b.write("\n", stop)
	}
}

func (b *builder) lineBreak(offset int) {
	if b.in(preformatted) {
		b.write("\n", offset)
	} else if b.before != 0 {
		b.add(&doc.Break{Node: b.at(offset)})
	}
}

func (b *builder) codeSpan(n *ast.CodeSpan) {
	code := n.Value.Str(b.Bytes)
	if strings.HasPrefix(code, " ") || strings.IndexByte(code, '\n') >= 0 {
		code = n.Value.Value(b.Bytes)
	}
	if b.in(tableCell) {
		code = strings.ReplaceAll(code, `\|`, "|")
	}
	if b.features.Has(syntax.PythonMarkdown) && strings.HasPrefix(code, "#!") {
		if lang, rest, ok := strings.Cut(code[len("#!"):], " "); ok && !strings.Contains(lang, "/") {
			code = rest
		}
	}
	b.styled(doc.InlineCode, code, n.Pos())
}

// styled adds a span that holds only text.
func (b *builder) styled(kind doc.SpanKind, words string, offset int) {
	b.openSpan(span{pos: b.pos(offset), kind: kind})
	b.write(words, offset)
	b.closeSpan("")
}

// link adds a link that holds only text.
func (b *builder) link(dest, words string, offset int) {
	b.openSpan(span{link: &doc.Link{Node: b.at(offset), Dest: dest}})
	b.write(words, offset)
	b.closeSpan("")
}

// icon adds the character for an emoji or an icon. Only GitHub's rule puts its name in an ID.
func (b *builder) icon(character, name string, offset int) {
	if character == "" && !b.muted {
		b.reportOnce(diag.UnknownIcon.Warningf(b.pos(offset), "an icon that no character stands for is left out"))
	}
	if d := b.options.Dialect; d != dialect.MDType && d != dialect.GFM {
		name = character
	}
	b.writeInstead(character, name, offset)
}

// anchor marks this place with the ID among some attributes, if there is one.
func (b *builder) anchor(attrs attr.List) {
	if id := attrs.First("id"); id.Value != "" {
		if strings.HasPrefix(id.Value, "item:") && b.claimAttrs(attr.List{id}) {
			return
		}
		b.add(&doc.Anchor{Node: b.at(id.Offset), ID: id.Value})
	}
}

// spanOf returns the span that some attributes ask for.
func (b *builder) spanOf(attrs attr.List, offset int) span {
	s := span{pos: b.pos(offset)}
	classes := attrs.Classes()
	lang := attrs.First("lang", "xml:lang")
	if lang.Value != "" {
		tag, err := language.Parse(lang.Value)
		if err == nil {
			s.kind, s.value = doc.Language, tag.String()
			return s
		}
		b.report(diag.BadAttribute.Warningf(b.pos(lang.Offset), "%q is not a language tag such as de or pt-BR", lang.Value))
	}
	switch {
	case attrs.HasClass("smallcaps", "small-caps") || attrs.Style("fontvariant") == "small-caps":
		s.kind = doc.SmallCaps
	case attrs.HasClass("underline", "ul") || attrs.Style("textdecoration") == "underline":
		s.kind = doc.Inserted
	case attrs.HasClass("mark"):
		s.kind = doc.Marked
	case attrs.Style("fontweight") == "bold":
		s.kind = doc.Strong
	case attrs.Style("fontstyle") == "italic":
		s.kind = doc.Emphasis
	case len(classes) > 0:
		s.kind, s.value = doc.Styled, classes[0]
	default:
		s.plain = true
	}
	return s
}
