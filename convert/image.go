package convert

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// picture is an image, with what it needs if it turns out to be alone in its paragraph.
type picture struct {
	image   *doc.Image
	caption []doc.Inline
	attrs   attr.List
}

func (b *builder) markdownImage(n *ast.Image) {
	var attrs attr.List
	if next, ok := n.NextSibling().(*syntax.InlineAttributes); ok && next.Attached {
		attrs = next.Attrs
	}
	source, title := b.target(n.Destination, n.Title, n.Pos())
	if isForDarkScreens(source) {
		return
	}
	text, _ := b.phrase(func() { b.inlineChildren(n) })
	p := picture{image: &doc.Image{Node: b.at(n.Pos()), Source: source, Alt: doc.PlainText(text), Title: title}, attrs: attrs}
	if b.options.Dialect == dialect.MDType {
		p.caption = text
	}
	b.addPicture(p)
}

// tagImage adds the image that a tag stands for.
func (b *builder) tagImage(source string, attrs attr.List, offset int) {
	if source = b.address(source); isForDarkScreens(source) || isHidden(attrs) {
		return
	}
	alt, hasAlt := attrs.Lookup("alt")
	image := &doc.Image{Node: b.at(offset), Source: source, Title: attrs.Get("title"), Decorative: hasAlt && alt.Value == ""}
	var kept attr.List
	for _, a := range attrs {
		if !isKey(a.Name) {
			kept = append(kept, a)
		}
	}
	b.addPicture(picture{image: image, attrs: kept})
}

// isForDarkScreens recognises the half of a light and dark pair that paper has no use for.
func isForDarkScreens(source string) bool {
	return strings.HasSuffix(source, "#only-dark") || strings.HasSuffix(source, "#gh-dark-mode-only")
}

func (b *builder) addPicture(p picture) {
	image := p.image
	source, fragment, _ := strings.Cut(image.Source, "#")
	number, isPage := strings.CutPrefix(fragment, "page=")
	if page, err := strconv.Atoi(number); isPage && err == nil && page > 0 {
		image.Source, image.Page = source, page
	} else if fragment == "only-light" || fragment == "gh-light-mode-only" {
		image.Source = source
	}
	b.describe(image, p.attrs)
	b.anchor(p.attrs)
	b.add(image)
	b.picture = p
}

// describe applies attributes to an image.
func (b *builder) describe(image *doc.Image, attrs attr.List) {
	if len(attrs) == 0 {
		return
	}
	image.Alt = strings.Join(strings.Fields(cmp.Or(attrs.Get("alt", "fig-alt", "aria-label"), image.Alt)), " ")
	image.Size.Width = cmp.Or(b.lengthOf(attrs, "width"), image.Size.Width)
	image.Size.Height = cmp.Or(b.lengthOf(attrs, "height"), image.Size.Height)
	if role := attrs.Get("role"); role == "presentation" || role == "none" || attrs.Has("decorative") || attrs.HasClass("decorative") {
		image.Decorative = true
	}
	if a := attrs.First("page"); a.Value != "" {
		if page, err := strconv.Atoi(a.Value); err == nil && page > 0 {
			image.Page = page
		} else {
			b.report(diag.BadAttribute.Warningf(b.pos(a.Offset), "page %q is not a number from 1 up", a.Value))
		}
	}
}

// lengthOf reads a width or a height. A bare number is in pixels.
func (b *builder) lengthOf(attrs attr.List, side string) unit.Length {
	a := attrs.First(side)
	text := cmp.Or(attrs.Style(side), a.Value)
	if text == "" || text == "auto" {
		return unit.Length{}
	}
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "px"
	}
	length, err := unit.ParseLength(text)
	if err != nil && text == a.Value && b.options.Dialect == dialect.MDType {
		b.report(diag.BadAttribute.Warningf(b.pos(a.Offset), "%s: %v", side, err))
	}
	if length.Pt < 0 || length.Em < 0 || length.Share < 0 {
		return unit.Length{}
	}
	return length
}

func (b *builder) floatOf(attrs attr.List) doc.Float {
	a, ok := attrs.Lookup("float")
	switch {
	case !ok && !attrs.HasClass("float"):
	case a.Value == "" || a.Value == "true" || a.Value == "here":
		return doc.FloatHere
	case a.Value == "top":
		return doc.FloatTop
	case a.Value == "bottom":
		return doc.FloatBottom
	case a.Value != "false" && a.Value != "none" && b.options.Dialect == dialect.MDType:
		b.report(diag.BadAttribute.Warningf(b.pos(a.Offset), "float is %q, but must be here, top, bottom or false", a.Value))
	}
	return doc.Stay
}

// soleInline returns the one inline that is not an anchor, or nil.
func soleInline(inlines []doc.Inline) doc.Inline {
	var sole doc.Inline
	for _, in := range inlines {
		if _, isAnchor := in.(*doc.Anchor); !isAnchor {
			if sole != nil {
				return nil
			}
			sole = in
		}
	}
	return sole
}

func onlyImage(body []doc.Block) *doc.Image {
	if len(body) != 1 {
		return nil
	}
	p, ok := body[0].(*doc.Paragraph)
	if !ok {
		return nil
	}
	image, _ := soleInline(p.Inlines).(*doc.Image)
	return image
}

// putFigure sets apart a paragraph that holds just one image, and reports whether it did.
func (b *builder) putFigure(p *doc.Paragraph) bool {
	image, ok := soleInline(p.Inlines).(*doc.Image)
	id := b.picture.attrs.Get("id")
	if !ok || image != b.picture.image || b.in(oneLine|tableCell) || b.in(noFigures) && !strings.HasPrefix(id, "fig:") {
		return false
	}
	figure := &doc.Figure{BlockNode: p.BlockNode, Caption: b.picture.caption}
	if last := len(p.Inlines) - 2; id != "" && last >= 0 {
		if anchor, ok := p.Inlines[last].(*doc.Anchor); ok && anchor.ID == id {
			p.Inlines = append(p.Inlines[:last], image)
		}
	}
	b.decorate(figure, b.picture.attrs)
	p.Joined, figure.Body = false, []doc.Block{p}
	b.put(figure)
	return true
}

// putCaption gives a paragraph that is all of the class "caption" to the figure above it.
func (b *builder) putCaption(p *doc.Paragraph) bool {
	s, ok := p.Inlines[0].(*doc.Span)
	if !ok || len(p.Inlines) > 1 || s.Kind != doc.Styled || s.Value != "caption" {
		return false
	}
	figure, ok := b.last().(*doc.Figure)
	if ok = ok && figure.Caption == nil; ok {
		figure.Caption, figure.Unnumbered = s.Inlines, true
	}
	return ok
}

// openFigure starts a figure with any content. If lastIsCaption and it has no other caption, its
// last paragraph is.
func (b *builder) openFigure(tag string, offset int, attrs attr.List, lastIsCaption bool) *frame {
	f := b.open(tag, offset, func(f *frame, body []doc.Block) {
		figure := &doc.Figure{BlockNode: f.node, Caption: f.title, Float: b.floatOf(attrs)}
		if last := len(body) - 1; lastIsCaption && f.title == nil && last > 0 && onlyImage(body[last:]) == nil {
			if p, ok := body[last].(*doc.Paragraph); ok {
				figure.Caption, body = p.Inlines, body[:last]
			}
		}
		figure.Body = body
		figure.Unnumbered = attrs.HasClass("unnumbered") || startsWithNumber(figure.Caption)
		if len(body) > 0 || figure.Caption != nil {
			b.put(figure)
		}
	})
	f.role, f.mode = titledRole, f.mode|noFigures
	return f
}

// startsWithNumber recognises a caption that numbers itself, as in "Figure 3-1: …".
func startsWithNumber(caption []doc.Inline) bool {
	words := strings.SplitN(doc.PlainText(caption), " ", 3)
	return len(words) > 1 && '0' <= words[1][0] && words[1][0] <= '9' &&
		(len(words) == 2 || strings.ContainsAny(words[1], ":.") || strings.HasPrefix(strings.ToLower(words[0]), "fig"))
}

// openCaption starts a block that is the caption of the block above it.
func (b *builder) openCaption(offset int, numbered bool) *frame {
	return b.open("", offset, func(f *frame, body []doc.Block) {
		above, caption := b.last(), flatten(body)
		if table, ok := above.(*doc.Table); ok && table.Caption == nil {
			table.Caption, table.ID = caption, cmp.Or(f.node.ID, table.ID)
			return
		}
		if standsAlone(above) {
			b.unwrap(f, body)
			return
		}
		figure, ok := above.(*doc.Figure)
		if !ok || figure.Caption != nil {
			figure = &doc.Figure{BlockNode: doc.BlockNode{Node: above.Common().Node, Joined: above.Common().Joined}, Body: []doc.Block{above}}
			above.Common().Joined = false
			b.takeLast()
			b.put(figure)
		}
		figure.Caption, figure.Unnumbered, figure.ID = caption, !numbered, cmp.Or(f.node.ID, figure.ID)
	})
}
