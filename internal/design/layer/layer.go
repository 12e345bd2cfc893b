// Package layer describes what is painted on a page apart from its text: a panel of colour, a
// letterhead, a watermark. Themes declare layers, and settings such as watermark fill standard ones.
// docs/page.md says what every key does.
package layer

import (
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Logo is the picture that stands for the setting logo.
const Logo = "{logo}"

// Layer is a box on some pages, with a colour, a picture and a text in it. Each may be absent.
type Layer struct {
	Name                string
	PicturePos, TextPos diag.Pos

	Pages Pages `key:"pages" default:"all"`
	Depth Depth `key:"depth" default:"back" choices:"back middle front"`

	Left   *unit.Length `key:"left"`
	Top    *unit.Length `key:"top"`
	Right  *unit.Length `key:"right"`
	Bottom *unit.Length `key:"bottom"`
	Width  *unit.Length `key:"width"`
	Height *unit.Length `key:"height"`

	Fill    style.Ink    `key:"fill"`
	Picture string       `key:"picture image"`
	Text    string       `key:"text"`
	Font    style.Change `key:"font"`
	Color   style.Ink    `key:"colour color"`

	Fit     Fit     `key:"fit" default:"auto" choices:"auto none contain cover stretch"`
	Align   Align   `key:"align" default:"center"`
	Angle   Angle   `key:"angle" default:"0"`
	Opacity Opacity `key:"opacity" default:"1"`
}

// Depth says what a layer covers.
type Depth string

// The depths.
const (
	Back   Depth = "back"   // only the paper
	Middle Depth = "middle" // the shading of code, tables and boxes, but no text
	Front  Depth = "front"  // everything
)

// Fit says how a picture or a text is sized to its box.
type Fit string

// The fits. With Auto a picture is contained, and a text keeps its size.
const (
	Auto    Fit = "auto"
	Natural Fit = "none"
	Contain Fit = "contain"
	Cover   Fit = "cover"
	Stretch Fit = "stretch"
)

// Empty reports whether the layer has nothing to paint.
func (l *Layer) Empty() bool { return !l.Fill.Set && l.Picture == "" && l.Text == "" }

// isGround reports whether the layer is something that text may stand on.
func (l *Layer) isGround() bool { return l.Fill.Set || l.Picture != "" && l.Picture != Logo }

// Paper is what a layer's lengths are measured by.
type Paper struct{ Width, Height, Em unit.Pt }

// Box is a rectangle, from the paper's top left corner.
type Box struct{ X, Y, Width, Height unit.Pt }

// Box returns where the layer lies. Any two of a side, its opposite and the size give the third.
func (l *Layer) Box(p Paper) (b Box) {
	b.X, b.Width = extent(l.Left, l.Width, l.Right, p.Em, p.Width)
	b.Y, b.Height = extent(l.Top, l.Height, l.Bottom, p.Em, p.Height)
	return b
}

func extent(before, size, after *unit.Length, em, whole unit.Pt) (start, length unit.Pt) {
	resolve := func(l *unit.Length) unit.Pt {
		if l == nil {
			return 0
		}
		return l.Resolve(em, whole)
	}
	switch {
	case size == nil:
		return resolve(before), whole - resolve(before) - resolve(after)
	case before == nil && after != nil:
		return whole - resolve(after) - resolve(size), resolve(size)
	}
	return resolve(before), resolve(size)
}

func (b Box) holds(p draw.Point) bool {
	return p.X >= b.X && p.X <= b.X+b.Width && p.Y >= b.Y && p.Y <= b.Y+b.Height
}
