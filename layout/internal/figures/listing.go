package figures

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/captions"
)

// Listing numbers a code block that has a caption or an ID to refer to it by, and sets the caption
// above it. code sets the block itself.
func (f *Figures) Listing(source *doc.Code, code func(*doc.Code)) {
	c := f.c
	if !captions.Listing.Wants(&source.BlockNode, source.Caption) {
		code(source)
		return
	}
	c.EndUnit()
	caption := f.captions.For(captions.Listing, &source.BlockNode, source.Caption, false)
	outer := c.Scope
	c.Display(c.Skip(c.Theme.Figures.Sep), func() {
		c.Parent = c.Parent.Add(tag.Float)
		caption.Place(source.ID, c.Parent)
		caption.Set(c.Parent, false)
		c.Keep()
		c.ParSkip = unit.Glue{}
		c.AddSkip(c.Theme.Figures.CaptionSep.Scaled(0.5))
		code(source)
		c.EndUnit()
	})
	c.Scope = outer
}
