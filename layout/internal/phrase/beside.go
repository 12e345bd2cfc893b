package phrase

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// iconEms is the height up to which a picture that is floated left is an icon before its words.
const iconEms = 2

// place adds a picture to the line, or to the side that it asks for.
func place(c *compose.Composer, p compose.Pen, picture *inline.Picture, img *doc.Image) {
	if c.Pictures == compose.FillingBox {
		picture.Size = doc.Size{Width: unit.Length{Share: 1}}
	}
	if img.Side == doc.NoSide || !p.HasSides || c.Pictures != compose.AtSides || isIcon(c, p, picture, img.Side) {
		p.Content(picture, img.Pos)
		return
	}
	box := c.NewBeside(img.Side, unit.Length{}, picture)
	c.FillBeside(box, compose.FillingBox, func() {
		filling := *picture
		filling.Size = doc.Size{Width: unit.Length{Share: 1}}
		own := c.NewPen(c.Style, p.Parent, "center")
		own.Linked = p.Linked
		own.Content(&filling, img.Pos)
		c.Add(own.Text)
	})
	p.AddBeside(box)
}

func isIcon(c *compose.Composer, p compose.Pen, picture *inline.Picture, side doc.Side) bool {
	em := p.Style.Size
	height := picture.WidthIn(em, c.Room(), c.MaxHeight) * picture.Height / picture.Width
	return side == doc.LeftSide && !p.Text.RTL && height <= iconEms*em
}
