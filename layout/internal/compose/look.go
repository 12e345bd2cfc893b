package compose

import (
	"slices"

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

// Fill adds space that takes what is left of the line.
func (p Pen) Fill(fill *doc.Fill) {
	if p.Quoting {
		p.Write(" ", fill.Pos)
		return
	}
	switch fill.Leader {
	case doc.RuleLeader:
		p = p.Dressed(&doc.Look{Underline: doc.On})
	case doc.DotLeader:
		look := p.Style.Look
		look.Dotted = true
		p.Style = p.c.Styles.Get(look)
	}
	p.Content(inline.Fill{}, fill.Pos)
}

// EndLeader keeps the rule or the dots of a fill from touching the words that follow on its line.
func (p Pen) EndLeader(fill *doc.Fill, following []doc.Inline) {
	const gapEms = 0.3
	if fill.Leader == doc.NoLeader || p.Quoting || len(following) == 0 {
		return
	}
	switch following[0].(type) {
	case *doc.Break, *doc.Fill:
	default:
		p.Object(inline.Kern(gapEms * p.Style.Size))
	}
}

func hasFill(inlines []doc.Inline) bool {
	return slices.ContainsFunc(inlines, func(in doc.Inline) bool {
		if span, ok := in.(*doc.Span); ok {
			return span.Look != nil && span.Look.AtRight
		}
		_, isFill := in.(*doc.Fill)
		return isFill
	})
}
