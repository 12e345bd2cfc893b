package typeset

import (
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// box is a part of a formula, with its origin on the baseline at the left.
type box struct {
	width, height, depth unit.Pt
	shape                draw.Shape // drawn at the origin; may be nil
	children             []child

	italic   unit.Pt // the correction, which is not part of the width
	overhang unit.Pt // the part of the correction that ink really takes up
	// letter is set if scripts and accents attach to the box as they would to that character.
	letter *letter
	// parts is the box as a list, if it is one, for breaking it when nothing else helps.
	parts []item
}

// letter is a glyph of the maths font, as scripts and accents see it.
type letter struct {
	glyph               font.GlyphID
	size, height, depth unit.Pt
}

// child is a box within another. Here, as in fonts, up is positive.
type child struct {
	x, up unit.Pt
	box   *box
}

// place adds a child and grows to hold it.
func (b *box) place(c *box, x, up unit.Pt) *box {
	b.overlay(c, x, up)
	b.width = max(b.width, x+c.width)
	b.height = max(b.height, c.height+up)
	b.depth = max(b.depth, c.depth-up)
	return b
}

// overlay adds a child that takes no room.
func (b *box) overlay(c *box, x, up unit.Pt) { b.children = append(b.children, child{x, up, c}) }

func (b *box) total() unit.Pt { return b.height + b.depth }

func raised(b *box, up unit.Pt) *box { return new(box).place(b, 0, up) }

// padded returns b with space on either side.
func padded(b *box, left, right unit.Pt) *box {
	p := new(box).place(b, left, 0)
	p.width = left + b.width + right
	return p
}

// rule returns a rectangle that stands on the baseline.
func rule(width, height unit.Pt, color draw.Color) *box {
	b := &box{width: width, height: height}
	if width > 0 && height > 0 {
		b.overlay(&box{shape: &draw.Rect{Width: width, Height: height, Color: color}}, 0, height)
	}
	return b
}

// stroke returns a straight line from the origin, which takes no room.
func stroke(dx, up, thickness unit.Pt, color draw.Color, dashes ...unit.Pt) *box {
	return &box{shape: &draw.Path{
		Segments: []draw.Segment{{Verb: draw.MoveTo}, {Verb: draw.LineTo, Points: [3]draw.Point{{X: dx, Y: -up}}}},
		Stroke:   &draw.Stroke{Paint: draw.Paint{Color: color}, Width: thickness, Dashes: dashes},
	}}
}

// scaled returns b magnified about its origin.
func scaled(b *box, x, y unit.Pt) *box {
	return &box{
		width: b.width * x, height: b.height * y, depth: b.depth * y,
		shape: &draw.Group{Items: b.flatten(nil, 0, 0), Transform: draw.Scale(float64(x), float64(y))},
	}
}

func (b *box) flatten(items []draw.Item, x, y unit.Pt) []draw.Item {
	if b.shape != nil {
		items = append(items, draw.Item{X: x, Y: y, Shape: b.shape})
	}
	for _, c := range b.children {
		items = c.box.flatten(items, x+c.x, y-c.up)
	}
	return items
}

func (b *box) countShapes() (count int) {
	if b.shape != nil {
		count++
	}
	for _, c := range b.children {
		count += c.box.countShapes()
	}
	return count
}

func (b *box) drawing() draw.Box {
	items := b.flatten(slices.Grow([]draw.Item(nil), b.countShapes()), 0, 0)
	return draw.Box{Width: b.width, Height: b.height, Depth: b.depth, Items: items}
}
