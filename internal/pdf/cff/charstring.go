package cff

import (
	"math"
	"math/cmplx"

	"github.com/mdtype/mdtype/internal/font"
)

// Operators of a Type 2 charstring.
const (
	opRLineTo   = 5
	opRRCurveTo = 8
	opEndChar   = 14
	opRMoveTo   = 21
	opVHCurveTo = 30
	opHVCurveTo = 31
)

const (
	maxOperands = 48
	// MaxUnits bounds coordinates and widths, so that the difference of two fits in 16 bits.
	MaxUnits = 16000
)

// Units returns a distance on the font's grid.
func Units(x font.Em) int {
	n := math.Round(float64(x) * UnitsPerEm)
	if math.IsNaN(n) {
		return 0
	}
	return int(max(-MaxUnits, min(n, MaxUnits)))
}

// Cubic returns the control points of the cubic curve that equals a quadratic one.
func Cubic(from, control, to font.Point) [3]font.Point {
	toward := func(p font.Point) font.Point {
		return font.Point{X: (p.X + control.X + control.X) / 3, Y: (p.Y + control.Y + control.Y) / 3}
	}
	return [3]font.Point{toward(from), toward(to), to}
}

// joined returns one cubic curve for the two quadratic ones that start segments, if it strays less
// than a unit from them. Most TrueType outlines were made by halving cubic curves, and undoing that
// saves a quarter of the font.
func joined(from font.Point, segments []font.Segment) (cubic [3]font.Point, ok bool) {
	if len(segments) < 2 || segments[1].Verb != font.QuadTo {
		return cubic, false
	}
	point := func(p font.Point) complex128 { return complex(float64(p.X), float64(p.Y)) }
	start, end := point(from), point(segments[1].Points[1])
	a, middle, b := point(segments[0].Points[0]), point(segments[0].Points[1]), point(segments[1].Points[0])
	// The cubic passes through the middle of a and b. On either side of it, the curves are at most
	// a 27th of this difference apart.
	skew := end - start - 2*(b-a)
	if cmplx.Abs(middle-(a+b)/2)+cmplx.Abs(skew)/27 >= 1.0/UnitsPerEm {
		return cubic, false
	}
	for i, p := range [...]complex128{(4*a - start) / 3, (4*b - end) / 3, end} {
		cubic[i] = font.Point{X: font.Em(real(p)), Y: font.Em(imag(p))}
	}
	return cubic, true
}

// pen writes a charstring. Steps of one kind share an operator.
type pen struct {
	out      []byte
	x, y     int
	op       byte // still to be written; 0 for none
	operands int
	box      *Box
}

func appendCharString(dst []byte, g Glyph, box *Box) []byte {
	p := pen{out: dst, box: box}
	p.number(g.Width)
	var at font.Point
	for i := 0; i < len(g.Outline); i++ {
		s := &g.Outline[i]
		if i == 0 && s.Verb != font.MoveTo {
			p.step(opRMoveTo, 0, 0)
		}
		switch s.Verb {
		case font.MoveTo:
			at = s.Points[0]
			dx, dy := p.advance(at)
			p.step(opRMoveTo, dx, dy)
		case font.LineTo:
			at = s.Points[0]
			if dx, dy := p.advance(at); dx != 0 || dy != 0 {
				p.step(opRLineTo, dx, dy)
			}
		case font.QuadTo:
			points, ok := joined(at, g.Outline[i:])
			if ok {
				i++
			} else {
				points = Cubic(at, s.Points[0], s.Points[1])
			}
			p.curve(points)
			at = points[2]
		case font.CubicTo:
			p.curve(s.Points)
			at = s.Points[2]
		}
	}
	p.step(opEndChar)
	return append(p.out, p.op)
}

func (p *pen) advance(to font.Point) (dx, dy int) {
	x, y := Units(to.X), Units(to.Y)
	dx, dy, p.x, p.y = x-p.x, y-p.y, x, y
	*p.box = Box{min(p.box[0], x), min(p.box[1], y), max(p.box[2], x), max(p.box[3], y)}
	return dx, dy
}

func (p *pen) curve(points [3]font.Point) {
	ax, ay := p.advance(points[0])
	bx, by := p.advance(points[1])
	cx, cy := p.advance(points[2])
	switch {
	case ay == 0 && cx == 0:
		p.step(opHVCurveTo, ax, bx, by, cy)
	case ax == 0 && cy == 0:
		p.step(opVHCurveTo, ay, bx, by, cx)
	default:
		p.step(opRRCurveTo, ax, ay, bx, by, cx, cy)
	}
}

func (p *pen) step(op byte, operands ...int) {
	repeats := op == p.op && (op == opRLineTo || op == opRRCurveTo) && p.operands+len(operands) <= maxOperands
	if !repeats && p.op != 0 {
		p.out, p.operands = append(p.out, p.op), 0
	}
	p.op = op
	p.operands += len(operands)
	for _, n := range operands {
		p.number(n)
	}
}

// number uses the shortest of the format's encodings of an integer.
func (p *pen) number(n int) {
	switch {
	case -107 <= n && n <= 107:
		p.out = append(p.out, byte(n+139))
	case 108 <= n && n <= 1131:
		p.out = append(p.out, byte((n-108)>>8+247), byte(n-108))
	case -1131 <= n && n <= -108:
		p.out = append(p.out, byte((-n-108)>>8+251), byte(-n-108))
	default:
		p.out = append(p.out, 28, byte(n>>8), byte(n))
	}
}
