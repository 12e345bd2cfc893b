package compose

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Pictures says what becomes of a picture that asks for a side.
type Pictures uint8

// The choices.
const (
	AtSides    Pictures = iota
	InLine              // it stays in its line
	InSideBox           // it is at a side already
	FillingBox          // and its width was spent on that box, which it fills
)

const (
	// besideShare of the height that a picture may have is left to one with text beside it. No page
	// can break there, so a taller one would leave much of a page empty.
	besideShare = 0.6
	// unsizedShare of the line is the most that a picture of no given size takes from the text.
	unsizedShare = 0.5
)

// NewBeside returns an empty box for a side. It has a given width, or else that of its picture.
func (c *Composer) NewBeside(side doc.Side, width unit.Length, picture *inline.Picture) *flow.Beside {
	em := c.Style.Size
	b := &flow.Beside{
		AtRight: side == doc.RightSide,
		Frame:   c.Frame,
		Em:      em,
		Sep:     max(c.Length(c.Theme.Figures.WrapSep), 0),
	}
	b.Left, b.Right = c.FrameStart, c.FrameEnd
	if c.RTL {
		b.Left, b.Right = b.Right, b.Left
	}
	height := besideShare * c.MaxHeight
	b.Width = func(line unit.Pt) unit.Pt {
		switch size := picture.Size; {
		case !width.IsZero():
			return min(width.Resolve(em, line), line)
		case size.Width.IsZero() && size.Height.IsZero() && size.Zoom == 0:
			return min(picture.WidthIn(em, line, height), unsizedShare*line)
		}
		return picture.WidthIn(em, line, height)
	}
	return b
}

// FillBeside lets build add the content of a box at a side.
func (c *Composer) FillBeside(b *flow.Beside, pictures Pictures, build func()) {
	c.Within(&b.Galley, b.Width(c.Room()), func() {
		c.Pictures = pictures
		c.MaxHeight *= besideShare
		c.ParIndent = 0
		build()
	})
}

// AddBeside puts a box at the side of what comes next.
func (c *Composer) AddBeside(b *flow.Beside) { c.v.besides = append(c.v.besides, b) }

// AddBeside puts a box at the side of the pen's paragraph.
func (p Pen) AddBeside(b *flow.Beside) {
	if open := p.c.v.para; open != nil && open.Text == p.Text {
		open.node.Besides = append(open.node.Besides, b)
	} else {
		p.c.AddBeside(b) // a raw paragraph is added once it is written
	}
}

// Clear makes the next node start below all that stands at the sides.
func (c *Composer) Clear() {
	c.EndParagraph()
	v := c.v
	if len(v.besides) > 0 {
		after := v.gap.Glue
		c.AddParSkip()
		c.Add(&flow.Band{})
		c.AddSpace(after)
	}
	v.clears = true
}

// dropIfOnlyBesides takes back a paragraph that held nothing but pictures for the sides, so that
// they stand beside what follows.
func (c *Composer) dropIfOnlyBesides(p *OpenParagraph) bool {
	if len(p.node.Besides) == 0 || p.node.Label != nil || slices.ContainsFunc(p.Text.Spans, isVisible) {
		return false
	}
	p.node.Marks = append(p.node.Marks, p.Text.Marks...)
	c.dropNode(p.node)
	c.v.noIndent = p.indent == 0
	c.v.introduces = false
	return true
}

func isVisible(span inline.Span) bool {
	switch span.Object.(type) {
	case nil:
		return strings.TrimSpace(span.Text) != ""
	case inline.Kern, inline.Skip, inline.Penalty, inline.Break, inline.Mark:
		return false
	}
	return true
}
