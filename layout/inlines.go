package layout

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

func (b *builder) inlines(p pen, inlines []doc.Inline) {
	for i, in := range inlines {
		switch in := in.(type) {
		case *doc.Text:
			p.write(in.Text, in.Pos)
		case *doc.Span:
			b.inlines(b.span(p, in), in.Inlines)
		case *doc.Link:
			b.link(p, in)
		case *doc.Image:
			b.image(p, in, "")
		case *doc.Math:
			b.inlineMath(p, in)
		case *doc.NoteMark:
			// Two marks side by side would read as one number.
			if _, afterMark := inlines[max(i-1, 0)].(*doc.NoteMark); afterMark && i > 0 && !p.quoting {
				p.with(&b.Theme.Footnotes.MarkFont).write(",", in.Pos)
			}
			b.noteMark(p, in)
		case *doc.Ref:
			b.reference(p, in.ID, in.Pos, func(a *anchor) string {
				if in.Bare {
					return a.number
				}
				return a.label
			})
		case *doc.Break:
			if p.quoting {
				p.write(" ", in.Pos)
			} else {
				p.content(inline.Break{}, in.Pos)
			}
		case *doc.Anchor:
			b.placeInline(p, in.ID)
		}
	}
}

// spanKinds gives the theme's style and the structure type, if any, for each kind of span.
var spanKinds = [...]struct {
	style string
	role  tag.Role
}{
	doc.Emphasis: {"emphasis", "Em"}, doc.Strong: {"strong", "Strong"}, doc.InlineCode: {"code", "Code"},
	doc.Deleted: {"deleted", "Span"}, doc.Inserted: {"inserted", "Span"}, doc.Marked: {"marked", "Span"},
	doc.Subscript: {"subscript", ""}, doc.Superscript: {"superscript", ""}, doc.Keyboard: {"keyboard", "Code"},
	doc.SmallCaps: {"smallcaps", ""}, doc.Small: {"small", ""},
	doc.Abbreviation: {"abbreviation", "Span"}, doc.Language: {"", "Span"}, doc.Styled: {"", ""},
}

func (b *builder) span(p pen, s *doc.Span) pen {
	kind := spanKinds[s.Kind]
	if p = p.named(kind.style); kind.role != "" {
		p = p.in(tag.Standard(kind.role))
	}
	switch s.Kind {
	case doc.InlineCode:
		p.style = b.styles.inManner(p.style, inline.Literal)
	case doc.Keyboard:
		p.style = b.styles.inManner(p.style, inline.Address)
	case doc.Styled:
		p = p.named(s.Value)
	case doc.Language:
		if p.style = b.styles.inLanguage(p.style, s.Value); p.parent != nil {
			extra(p.parent).Lang = s.Value
		}
	case doc.Abbreviation:
		if p.parent != nil {
			extra(p.parent).Expansion = s.Value
		}
	}
	return p
}

func (b *builder) link(p pen, l *doc.Link) {
	text := doc.PlainText(l.Inlines)
	if target, ok := b.Document.Targets[l]; ok && !p.quoting && len(l.Inlines) > 0 {
		link := &tag.Link{URI: target.URI, Description: cmp.Or(l.Title, text, l.Dest, "link")}
		if target.URI == "" {
			link.Dest = &b.anchor(target.Source, target.ID).Dest
		}
		p = p.link(link).named("link")
	}
	if !strings.Contains(text, " ") && strings.ContainsAny(text, "./@") {
		p.style = b.styles.inManner(p.style, inline.Address)
	}
	b.inlines(p, l.Inlines)
}

// image adds a picture. Its caption describes it if nothing else does.
func (b *builder) image(p pen, img *doc.Image, caption string) {
	picture := b.Document.Pictures[img]
	switch address, remote := b.Document.Remote[img]; {
	case p.quoting:
		p.write(img.Alt, img.Pos)
	case picture != nil:
		alt := cmp.Or(img.Alt, img.Title, caption)
		described := alt != "" && !img.Decorative
		if described && p.parent != nil {
			p = p.in(tag.Standard("Figure"))
			extra(p.parent).Alt = alt
		}
		p.content(&inline.Picture{Picture: picture, Size: img.Size, Decorative: !described}, img.Pos)
	case remote:
		text := cmp.Or(img.Alt, img.Title, address)
		if !p.linked {
			p = p.link(&tag.Link{URI: address, Description: text}).named("link")
		}
		p.write(text, img.Pos)
	default:
		const longestSource = 80 // a data URI is no help to a reader
		source := strings.ToValidUTF8(img.Source[:min(len(img.Source), longestSource)], "")
		p.named("placeholder").write(cmp.Or(img.Alt, img.Title, source, "?"), img.Pos)
	}
}
