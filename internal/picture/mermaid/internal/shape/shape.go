// Package shape has the outlines of nodes, and the heads of the lines between them.
package shape

import (
	"math"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// Shape is a kind of node. Its measures are in ems.
type Shape struct {
	names string // all that Mermaid calls it
	trace func(f frame) Figure
	// margin is what the outline needs around the padded label.
	margin geom.Rect
	// fit, if set, gives the size for a label's, in place of padding and margin.
	fit func(label geom.Size) geom.Size
	// Symbol is the size of a shape that has no room for a label.
	Symbol geom.Size
	// Pointed says that lines should meet it near the middle of a side, and that it keeps its proportions.
	Pointed bool
	// Solid says that it is filled with the colour of lines.
	Solid bool
}

// Figure is a shape at its place.
type Figure struct {
	Outline geom.Path   // where lines end
	Behind  []geom.Path // painted like the outline, before it
	Details geom.Path   // stroked over it
	Spot    geom.Path   // filled with the colour of the stroke
	Bare    bool        // the outline itself is not painted
	Flat    bool        // the outline is filled but not stroked
}

// Named returns the shape that Mermaid knows by a name, or nil.
func Named(name string) *Shape {
	for i := range shapes {
		for known := range strings.FieldsSeq(shapes[i].names) {
			if known == name {
				return &shapes[i]
			}
		}
	}
	return nil
}

// Names returns the names of all shapes.
func Names() (names []string) {
	for i := range shapes {
		names = slices.AppendSeq(names, strings.FieldsSeq(shapes[i].names))
	}
	return names
}

// IsSymbol reports whether a label has to stand outside the shape.
func (s *Shape) IsSymbol() bool { return s.Symbol != geom.Size{} }

// Size returns the size of the shape around a label, with padding at its left and right.
func (s *Shape) Size(label geom.Size, padding, em float64) geom.Size {
	const above, narrowest = 0.48, 2.4
	size := geom.Size{W: label.W / em, H: max(label.H/em, canvas.Leading)}
	switch {
	case s.IsSymbol():
		size = s.Symbol
	case s.fit != nil:
		size = s.fit(size)
	default:
		size.W = max(size.W+2*padding/em, narrowest) + s.margin.Left + s.margin.Right
		size.H += 2*above + s.margin.Top + s.margin.Bottom
	}
	return geom.Size{W: size.W * em, H: size.H * em}
}

// Inset returns how far from the left and right ends of the shape its top and bottom are level.
func (s *Shape) Inset(em float64) float64 { return max(s.margin.Left, s.margin.Right) * em }

// LabelCentre returns the middle of the label, for the shape that fills a box.
func (s *Shape) LabelCentre(box geom.Rect, em float64) geom.Point {
	return box.Centre().Plus(geom.Pt(s.margin.Left-s.margin.Right, s.margin.Top-s.margin.Bottom).Times(em / 2))
}

// In returns the shape that fills a box.
func (s *Shape) In(box geom.Rect, em float64) Figure {
	return s.trace(frame{Rect: box, em: em, mid: box.Centre()})
}

// Paint draws a figure.
func (f Figure) Paint(c *canvas.Canvas, look css.Look) {
	for _, path := range f.Behind {
		c.Paint(canvas.Boxes, path, look)
	}
	body, details := look, look
	details.Fill = css.Ink{}
	if f.Flat {
		body.Stroke = css.Ink{}
	}
	if !f.Bare {
		c.Paint(canvas.Boxes, f.Outline, body)
	}
	c.Paint(canvas.Boxes, f.Details, details)
	c.Paint(canvas.Boxes, f.Spot, css.Look{Fill: look.Stroke})
}

func fitDiamond(label geom.Size) geom.Size {
	const flatness = 1.7
	width := label.W + flatness*label.H + 0.9
	return geom.Size{W: width, H: width / flatness}
}

func fitCircle(label geom.Size) geom.Size {
	diameter := math.Hypot(label.W, label.H*0.8) + 0.8
	return geom.Size{W: diameter, H: diameter}
}

func fitDoubleCircle(label geom.Size) geom.Size {
	inner := fitCircle(label)
	return geom.Size{W: inner.W + 2*ring, H: inner.H + 2*ring}
}

func fitEllipse(label geom.Size) geom.Size {
	return geom.Size{W: label.W*1.3 + 1.2, H: label.H*1.4 + 0.9}
}

func fitPuff(label geom.Size) geom.Size {
	return geom.Size{W: label.W*1.3 + 2.4, H: label.H*1.4 + 2.2}
}

// fitTriangle leaves the label in the wide half.
func fitTriangle(label geom.Size) geom.Size {
	return geom.Size{W: label.W*2 + 1.6, H: label.H*2 + 1.4}
}
