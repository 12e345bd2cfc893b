package layout

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// caption is the caption of a figure or a table.
type caption struct {
	pos          diag.Pos
	name, number string
	text         []doc.Inline
}

func (c *caption) empty() bool { return c.number == "" && len(c.text) == 0 }

// newCaption numbers a figure or a table, if it has a caption or an ID to refer to it by.
func (b *builder) newCaption(kind, prefix string, block *doc.BlockNode, text []doc.Inline, unnumbered bool) caption {
	c := caption{pos: block.Pos, name: b.word(kind), text: text}
	if strings.HasPrefix(block.ID, prefix) || len(text) > 0 && !unnumbered {
		c.number = b.step(kind, b.Theme.Figures.NumberWithin)
		b.describe(block.ID, c.number, c.name+"\u00a0"+c.number)
	}
	return c
}

func (b *builder) caption(c *caption, parent *tag.Element, centered bool) {
	design := &b.Theme.Figures
	st := b.styles.with(b.style, &design.CaptionFont)
	text := b.rawParagraph(st, parent.Add(tag.Standard("Caption")), "ragged", func(p pen) {
		if label := c.name + "\u00a0" + c.number; c.number != "" {
			if len(c.text) > 0 {
				label = blockenv.Fill(design.LabelFormat, label) + " "
			}
			p.in(tag.Standard("Lbl")).with(&design.LabelFont).write(label, c.pos)
		}
		b.inlines(p, c.text)
	})
	text.CenterOne = centered
}

// captionHeight guesses generously, so that a picture can be scaled to share a page with it.
func (b *builder) captionHeight(c *caption) unit.Pt {
	if c.empty() {
		return 0
	}
	const averageLetterEms, labelLetters = 0.55, 12
	width := unit.Pt(len(doc.PlainText(c.text))+labelLetters) * averageLetterEms * b.style.Size
	return (width/max(b.room(), b.style.Size) + 1) * b.style.LineHeight()
}

func (b *builder) figure(f *doc.Figure) {
	b.endUnit()
	c := b.newCaption("figure", "fig:", &f.BlockNode, f.Caption, f.Unnumbered)
	b.setFigure(&f.BlockNode, &c, f.Float, func() {
		if img := loneImage(f.Body); img != nil {
			b.picture(func(p pen) { b.image(p, img, doc.PlainText(f.Caption)) })
			return
		}
		b.para = b.paraInstance("center")
		b.blocks(f.Body)
	})
}

func loneImage(body []doc.Block) *doc.Image {
	if len(body) == 1 {
		if p, ok := body[0].(*doc.Paragraph); ok && len(p.Inlines) == 1 && p.ID == "" {
			img, _ := p.Inlines[0].(*doc.Image)
			return img
		}
	}
	return nil
}

// picture sets a picture on a line of its own. It is centred unless its block aligns it.
func (b *builder) picture(write func(pen)) {
	instance := "center"
	if b.para.LeftSkip.Fil > 0 && b.para.RightSkip.Fil == 0 {
		instance = "raggedleft"
	} else if b.para.RightSkip.Fil > 0 && b.para.LeftSkip.Fil == 0 {
		instance = "raggedright"
	}
	b.rawParagraph(b.style, b.parent.Add(tag.Text), instance, write)
}

func (b *builder) diagram(code *doc.Code) {
	b.endUnit()
	var title []doc.Inline
	if code.Title != "" {
		title = []doc.Inline{&doc.Text{Node: code.Node, Text: code.Title}}
	}
	c := b.newCaption("figure", "fig:", &code.BlockNode, title, false)
	b.setFigure(&code.BlockNode, &c, doc.Stay, func() {
		b.picture(func(p pen) {
			// With no title, its source is the only true description that there is.
			p = p.in(tag.Standard("Figure"))
			extra(p.parent).Alt = cmp.Or(code.Title, b.word("diagram")+": "+strings.Join(strings.Fields(code.Text), " "))
			p.content(&inline.Picture{Picture: b.Document.Diagrams[code]}, code.Pos)
		})
	})
}

func (b *builder) setFigure(block *doc.BlockNode, c *caption, place doc.Float, body func()) {
	design, outer := &b.Theme.Figures, b.scope
	build := func() {
		if b.aside = true; !c.empty() {
			b.parent = b.parent.Add(tag.Float)
		}
		b.place(block.ID, b.parent)
		b.maxHeight = max(b.maxHeight-b.captionHeight(c), b.maxHeight/3)
		body()
		if b.endUnit(); !c.empty() {
			b.v.gap = flow.Gap{Glue: b.skip(design.CaptionSep), Penalty: flow.Never}
			b.caption(c, b.parent, true)
		}
	}
	if sep := b.skip(design.Sep); place == doc.Stay || b.v != b.main || b.frame != nil || len(b.v.labels) > 0 {
		b.display(sep, build)
	} else {
		float := &flow.Float{Place: place, Sep: sep.Plus(b.parSkip)}
		b.within(&float.Galley, b.room(), build)
		// The text closes up behind a float, so what waited for the next node still waits.
		n, v := b.node(float), b.v
		n.Gap, v.gap.Eject = flow.Gap{Penalty: v.gap.Penalty, Eject: v.gap.Eject}, flow.NoEject
		v.galley.Nodes = append(v.galley.Nodes, n)
	}
	b.scope = outer
}
