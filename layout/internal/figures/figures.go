// Package figures sets pictures and diagrams that stand apart from the text, and may float.
package figures

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/phrase"
)

// Figures sets the figures of one document.
type Figures struct {
	c        *compose.Composer
	captions *captions.Captions

	drewAhead bool

	// While a part of a figure is set: the line in which its picture's width is measured, if that is
	// not the part's own, and whether it ended in a caption.
	line           unit.Pt
	endedInCaption bool
}

// placement says where a figure may go.
type placement struct {
	Float doc.Float
	Wide  bool // across all the columns of the page
	side
}

// New returns the figures of a composer.
func New(c *compose.Composer, all *captions.Captions) *Figures { return &Figures{c: c, captions: all} }

// Figure sets a figure of the document.
func (f *Figures) Figure(source *doc.Figure) {
	c := f.c
	c.EndUnit()
	caption := f.captions.For(captions.Figure, &source.BlockNode, source.Caption, source.Unnumbered)
	if source.ShortCaption != nil {
		caption.Listed = source.ShortCaption
	}
	place := placement{Float: source.Float, Wide: source.Wide, side: f.sideOf(source, !caption.Empty())}
	if d := f.loneNative(source.Body); d.Diagram != nil {
		f.setNative(d, source.ID, caption, place)
		return
	}
	f.set(source.ID, caption, place, func() {
		if img := loneImage(source.Body); img != nil {
			f.picture(func(p compose.Pen) { phrase.SizedImage(c, p, img, f.size(img), c.Document.PlainText(source.Caption)) })
			return
		}
		c.Para = c.ParaInstance("center")
		if countParts(source.Body) > 1 && (caption.Numbered() || source.Columns > 0) {
			f.captions.PartsOf(caption, func() { f.parts(source) })
		} else {
			c.Blocks(source.Body)
		}
	})
}

func (f *Figures) size(img *doc.Image) doc.Size {
	size := img.Size
	if f.line > 0 {
		size.Width = unit.Length{Pt: size.Width.Resolve(f.c.Style.Size, f.line)}
	}
	return size
}

func loneImage(body []doc.Block) *doc.Image {
	if len(body) != 1 {
		return nil
	}
	p, ok := body[0].(*doc.Paragraph)
	if !ok || len(p.Inlines) != 1 || p.ID != "" {
		return nil
	}
	img, _ := p.Inlines[0].(*doc.Image)
	return img
}

// picture sets a picture on a line of its own. It is centred unless its block aligns it.
func (f *Figures) picture(write func(compose.Pen)) {
	c := f.c
	instance := "center"
	switch left, right := c.Para.LeftSkip.Fil, c.Para.RightSkip.Fil; {
	case left > 0 && right == 0:
		instance = "raggedleft"
	case right > 0 && left == 0:
		instance = "raggedright"
	}
	c.RawParagraph(c.Style, c.Parent.Add(tag.Text), instance, write)
}

// set puts a body above its caption, in the text or in a float.
func (f *Figures) set(id string, caption *captions.Caption, place placement, body func()) {
	c, design := f.c, &f.c.Theme.Figures
	outer := c.Scope
	build := func() {
		c.Aside = true
		if !caption.Empty() {
			c.Parent = c.Parent.Add(tag.Float)
		}
		caption.Place(id, c.Parent)
		c.MaxHeight = max(c.MaxHeight-caption.Height(), c.MaxHeight/3)
		body()
		c.EndUnit()
		if !caption.Empty() {
			f.sayOnce(c.Parent, caption)
			c.SetGap(flow.Gap{Glue: c.Skip(design.CaptionSep), Penalty: flow.Never})
			caption.Set(c.Parent, true)
		}
		f.endedInCaption = !caption.Empty()
	}
	sep := c.Skip(design.Sep)
	if place.box == nil && !caption.Empty() {
		c.Clear()
	}
	switch {
	case place.box != nil:
		c.FillBeside(place.box, place.pictures, build)
		c.AddBeside(place.box)
	case place.Wide && c.CanSpan():
		c.Spanning(caption.Numbered() || place.Float.Floats(), func() { c.Display(sep, build) })
	case place.Float == doc.Stay && !c.Settings.FixedFigures:
		c.PassableDisplay(sep, build)
	case !place.Float.Floats() || !c.CanFloat():
		c.Display(sep, build)
	default:
		float := &flow.Float{Place: place.Float, Sep: sep.Plus(c.ParSkip)}
		c.Within(&float.Galley, c.Room(), build)
		c.AddFloat(float)
	}
	c.Scope = outer
}
