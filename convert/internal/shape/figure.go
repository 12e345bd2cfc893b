package shape

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// SetApart puts a paragraph as a figure, or as the caption of one, and reports whether it did.
func (m *Maker) SetApart(p *doc.Paragraph) bool {
	if m.hasSpansAtRight {
		p.Inlines = moveToLineEnds(p.Inlines)
	}
	return m.putFigure(p) || m.putCaption(p)
}

// putFigure sets apart a paragraph that holds just one image.
func (m *Maker) putFigure(p *doc.Paragraph) bool {
	image, ok := soleInline(p.Inlines).(*doc.Image)
	if !ok || m.tree.In(tree.OneLine|tree.TableCell) {
		return false
	}
	picture := m.pictures[image]
	id := picture.Attrs.Get("id")
	if m.tree.In(tree.NoFigures) && !m.Names("fig", id) {
		return false
	}
	// The figure takes the ID over from the image's anchor.
	if last := len(p.Inlines) - 2; id != "" && last >= 0 {
		if anchor, ok := p.Inlines[last].(*doc.Anchor); ok && anchor.ID == id {
			p.Inlines = append(p.Inlines[:last], image)
		}
	}
	figure := &doc.Figure{BlockNode: p.BlockNode, Caption: picture.Caption}
	m.Decorate(figure, picture.Attrs)
	figure.Look = nil // the style was the image's
	p.Joined = false
	figure.Body = []doc.Block{p}
	m.tree.Put(figure)
	return true
}

// putCaption gives a paragraph that is all of the class "caption" to the figure above it.
func (m *Maker) putCaption(p *doc.Paragraph) bool {
	s, ok := p.Inlines[0].(*doc.Span)
	if !ok || len(p.Inlines) > 1 || s.Kind != doc.Styled || s.Value != "caption" {
		return false
	}
	figure, ok := m.tree.Last().(*doc.Figure)
	if !ok || figure.Caption != nil {
		return false
	}
	figure.Caption, figure.Unnumbered = s.Inlines, true
	return true
}

// OpenFigure starts a figure with any content. If lastIsCaption and it has no other caption, its
// last paragraph is.
func (m *Maker) OpenFigure(tag string, offset int, attrs attr.List, lastIsCaption bool) *tree.Frame {
	f := m.tree.Open(tag, offset, func(f *tree.Frame, body []doc.Block) {
		figure := &doc.Figure{BlockNode: f.Node, Caption: f.Title, Float: m.floatOf(attrs), Wide: IsWide(attrs)}
		if figure.Side = m.SideOf(attrs); figure.Side != doc.NoSide {
			figure.Width = m.lengthOf(attrs, "width")
		}
		body = m.withoutCellCode(body, attrs)
		if last := len(body) - 1; lastIsCaption && f.Title == nil && last > 0 && imagesOf(body[last]) == nil {
			if p, ok := body[last].(*doc.Paragraph); ok {
				figure.Caption, body = p.Inlines, body[:last]
			}
		}
		figure.Body = body
		m.shorten(&figure.ShortCaption, attrs)
		if lastIsCaption && onlyImage(body) == nil {
			figure.Body = m.asParts(body, m.profile.Features.Has(dialect.OnlyPandoc))
			figure.Columns = ColumnsOf(attrs, len(figure.Body))
		}
		if m.profile.Features.Has(dialect.Cells) {
			AskForNumber(&figure.Caption, figure.ID, figure.Node)
		}
		figure.Unnumbered = attrs.HasClass("unnumbered") || startsWithNumber(figure.Caption)
		if len(body) > 0 || figure.Caption != nil {
			m.tree.Put(figure)
		}
	})
	f.Role = tree.Titled
	f.Mode |= tree.NoFigures
	return f
}

// startsWithNumber recognises a caption that numbers itself, as in "Figure 3-1: …".
func startsWithNumber(caption []doc.Inline) bool {
	words := strings.SplitN(doc.PlainText(caption), " ", 3)
	if len(words) < 2 || words[1][0] < '0' || words[1][0] > '9' {
		return false
	}
	return len(words) == 2 || strings.ContainsAny(words[1], ":.") || strings.HasPrefix(strings.ToLower(words[0]), "fig")
}

// OpenCaption starts a block that is the caption of the block above it.
func (m *Maker) OpenCaption(offset int, numbered bool) *tree.Frame {
	return m.tree.Open("", offset, func(f *tree.Frame, body []doc.Block) {
		above, caption := m.tree.Last(), tree.Flatten(body)
		if table, ok := above.(*doc.Table); ok && table.Caption == nil {
			table.Caption = caption
			table.ID = cmp.Or(f.Node.ID, table.ID)
			return
		}
		if tree.StandsAlone(above) {
			m.tree.Unwrap(f, body)
			return
		}
		figure, ok := above.(*doc.Figure)
		if !ok || figure.Caption != nil {
			node := above.Common()
			figure = &doc.Figure{BlockNode: doc.BlockNode{Node: node.Node, Joined: node.Joined}, Body: []doc.Block{above}}
			node.Joined = false
			m.tree.ReplaceLast(figure)
		}
		figure.Caption, figure.Unnumbered = caption, !numbered
		figure.ID = cmp.Or(f.Node.ID, figure.ID)
	})
}

func (m *Maker) floatOf(attrs attr.List) doc.Float {
	a, ok := attrs.Lookup("float")
	switch {
	case !ok && strings.Contains(attrs.Get("fig-pos"), "H"):
		return doc.Fixed
	case !ok && !attrs.HasClass("float"):
	case a.Value == "" || a.Value == "true" || a.Value == "here":
		return doc.FloatHere
	case a.Value == "top":
		return doc.FloatTop
	case a.Value == "bottom":
		return doc.FloatBottom
	case a.Value == "false" || a.Value == "none":
		return doc.Fixed
	case sideNamed(a.Value) == doc.NoSide && m.profile.LayoutKeys:
		const text = "float is %q, but must be here, top, bottom, left, right or false"
		m.log.Add(diag.BadAttribute.Warningf(m.in.Pos(a.Offset), text, a.Value))
	}
	return doc.Stay
}

// soleInline returns the one inline that is not an anchor, or nil.
func soleInline(inlines []doc.Inline) doc.Inline {
	var sole doc.Inline
	for _, in := range inlines {
		if !line.IsMark(in) {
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
