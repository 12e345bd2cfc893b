package draw

import "github.com/mdtype/mdtype/internal/model/unit"

// Point is a position.
type Point struct{ X, Y unit.Pt }

// Matrix maps (x, y) to (A*x + C*y + E, B*x + D*y + F).
type Matrix struct{ A, B, C, D, E, F float64 }

// Scale returns a matrix that scales about the origin. Scale(1, 1) changes nothing.
func Scale(x, y float64) Matrix { return Matrix{A: x, D: y} }

// Verb is the kind of a Segment.
type Verb uint8

// MoveTo and LineTo use one point, CubicTo three, and Close none.
const (
	MoveTo Verb = iota
	LineTo
	CubicTo
	Close
)

// Segment is one step of an outline.
type Segment struct {
	Verb   Verb
	Points [3]Point
}

// Path is an outline, filled and then stroked.
type Path struct {
	Segments []Segment
	Fill     *Paint
	EvenOdd  bool
	Stroke   *Stroke
}

// Clip is an outline outside which nothing is painted.
type Clip struct {
	Segments []Segment
	EvenOdd  bool
}

// Paint is a colour or, if Gradient is set, a gradient.
type Paint struct {
	Color        Color
	Gradient     *Gradient
	Transparency float64 // 0 is opaque
}

// Gradient runs from From to To, or between two circles about them, and extends its end colours.
type Gradient struct {
	Radial               bool
	From, To             Point
	FromRadius, ToRadius unit.Pt
	Transform            Matrix // from the gradient's space to the path's
	Stops                []Stop // at least two, ascending from 0 to 1
}

// Stop is a gradient's colour at an offset.
type Stop struct {
	Offset       float64
	Color        Color
	Transparency float64
}

// Stroke says how an outline is traced.
type Stroke struct {
	Paint      Paint
	Width      unit.Pt
	Cap        Cap
	Join       Join
	MiterLimit float64 // 0 for the default
	Dashes     []unit.Pt
	DashOffset unit.Pt
}

// Cap is the shape of a stroke's ends.
type Cap uint8

// The caps, in PDF's order.
const (
	ButtCap Cap = iota
	RoundCap
	SquareCap
)

// Join is the shape of a stroke's corners.
type Join uint8

// The joins, in PDF's order.
const (
	MiterJoin Join = iota
	RoundJoin
	BevelJoin
)
