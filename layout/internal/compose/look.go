package compose

import (
	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Dressed returns a style in an author's look, which may be nil. A background lies behind the words.
func (c *Composer) Dressed(from *inline.Style, look *doc.Look) *inline.Style {
	return c.Styles.Dressed(from, look, c.Ground)
}

// DressBox puts the content of a block or a cell in an author's look, which may be nil. The caller
// draws the background.
func (c *Composer) DressBox(look *doc.Look) {
	if look.Shaded() {
		c.Ground = style.Ink(look.Background)
		c.Style = c.Styles.OnGround(c.Style, c.Ground, true)
		words := *look
		words.Background = doc.Paint{}
		look = &words
	}
	c.Style = c.Dressed(c.Style, look)
}

// OpenDressedFrame is OpenFrame in an author's look, which may be nil.
func (c *Composer) OpenDressedFrame(block *blockenv.Block, look *doc.Look) (closeFrame func()) {
	aside := c.Aside
	isPlain := !block.Background.Set && block.Border == style.Border{}
	if look.Shaded() {
		shaded := *block
		shaded.Background = style.Ink(look.Background)
		if shaded.Padding == (style.Sides{}) {
			above, beside := unit.Length{Em: 0.45}, unit.Length{Em: 0.7}
			shaded.Padding = style.Sides{Top: above, Right: beside, Bottom: above, Left: beside}
		}
		block = &shaded
	}
	closeFrame = c.OpenFrame(block)
	if look.Shaded() && isPlain {
		c.Aside = aside // a colour does not take its headings out of the outline
	}
	c.DressBox(look)
	return closeFrame
}

// SetGround says that the theme puts a background, if there is one, under what follows.
func (c *Composer) SetGround(background style.Ink) {
	if background.Set {
		c.Ground = background
		c.Style = c.Styles.OnGround(c.Style, background, false)
	}
}

// Dressed returns a pen in an author's look, which may be nil. Where text is quoted, as in the
// contents, it keeps only what may bear on its meaning.
func (p Pen) Dressed(look *doc.Look) Pen {
	switch {
	case look == nil:
		return p
	case p.Quoting:
		look = &doc.Look{Italic: look.Italic, Strike: look.Strike}
	case look.AtRight && !p.Text.RTL:
		p.Fill(&doc.Fill{})
	}
	p.Style = p.c.Dressed(p.Style, look)
	return p
}
