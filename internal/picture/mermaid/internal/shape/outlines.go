package shape

import (
	"math"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"
)

// frame is the box that a shape fills.
type frame struct {
	geom.Rect
	mid geom.Point
	em  float64
}

// The corners, each moved inwards by so many ems.
func (f frame) nw(x, y float64) geom.Point { return geom.Pt(f.Left+x*f.em, f.Top+y*f.em) }
func (f frame) ne(x, y float64) geom.Point { return geom.Pt(f.Right-x*f.em, f.Top+y*f.em) }
func (f frame) se(x, y float64) geom.Point { return geom.Pt(f.Right-x*f.em, f.Bottom-y*f.em) }
func (f frame) sw(x, y float64) geom.Point { return geom.Pt(f.Left+x*f.em, f.Bottom-y*f.em) }

// The middles of the sides, likewise.
func (f frame) north() geom.Point         { return geom.Pt(f.mid.X, f.Top) }
func (f frame) south() geom.Point         { return geom.Pt(f.mid.X, f.Bottom) }
func (f frame) west(x float64) geom.Point { return geom.Pt(f.Left+x*f.em, f.mid.Y) }
func (f frame) east(x float64) geom.Point { return geom.Pt(f.Right-x*f.em, f.mid.Y) }

func polygon(points ...geom.Point) Figure { return Figure{Outline: geom.Polygon(points...)} }

// with adds a straight line to a figure's details.
func (f Figure) with(from, to geom.Point) Figure {
	f.Details = f.Details.Move(from).Line(to)
	return f
}

func (f frame) sharp() Figure     { return Figure{Outline: geom.Box(f.Rect, 0)} }
func (f frame) rectangle() Figure { return Figure{Outline: geom.Box(f.Rect, 0.1*f.em)} }
func (f frame) rounded() Figure   { return Figure{Outline: geom.Box(f.Rect, 0.55*f.em)} }
func (f frame) stadium() Figure   { return Figure{Outline: geom.Box(f.Rect, 1.7*f.em)} }
func (f frame) ellipse() Figure   { return Figure{Outline: geom.Ellipse(f.Rect)} }
func (f frame) text() Figure      { return Figure{Outline: geom.Box(f.Rect, 0), Bare: true} }

func (f frame) lined() Figure      { return f.sharp().with(f.nw(rail, 0), f.sw(rail, 0)) }
func (f frame) subroutine() Figure { return f.lined().with(f.ne(rail, 0), f.se(rail, 0)) }
func (f frame) divided() Figure    { return f.sharp().with(f.nw(0, rail), f.ne(0, rail)) }
func (f frame) pane() Figure       { return f.lined().with(f.nw(0, rail), f.ne(0, rail)) }
func (f frame) tagged() Figure     { return f.sharp().with(f.se(slant, 0), f.se(0, slant)) }

func (f frame) diamond() Figure   { return polygon(f.north(), f.east(0), f.south(), f.west(0)) }
func (f frame) triangle() Figure  { return polygon(f.north(), f.se(0, 0), f.sw(0, 0)) }
func (f frame) flipped() Figure   { return polygon(f.nw(0, 0), f.ne(0, 0), f.south()) }
func (f frame) hourglass() Figure { return polygon(f.nw(0, 0), f.ne(0, 0), f.sw(0, 0), f.se(0, 0)) }
func (f frame) sloped() Figure    { return polygon(f.nw(0, slant), f.ne(0, 0), f.se(0, 0), f.sw(0, 0)) }

func (f frame) leanRight() Figure {
	return polygon(f.nw(slant, 0), f.ne(0, 0), f.se(slant, 0), f.sw(0, 0))
}

func (f frame) leanLeft() Figure {
	return polygon(f.nw(0, 0), f.ne(slant, 0), f.se(0, 0), f.sw(slant, 0))
}

func (f frame) trapezoid() Figure {
	return polygon(f.nw(slant, 0), f.ne(slant, 0), f.se(0, 0), f.sw(0, 0))
}

func (f frame) funnel() Figure {
	return polygon(f.nw(0, 0), f.ne(0, 0), f.se(slant, 0), f.sw(slant, 0))
}

func (f frame) banner() Figure {
	return polygon(f.nw(0, 0), f.ne(0, 0), f.se(0, 0), f.sw(0, 0), f.west(slant))
}

func (f frame) hexagon() Figure {
	return polygon(f.nw(slant, 0), f.ne(slant, 0), f.east(0), f.se(slant, 0), f.sw(slant, 0), f.west(0))
}

func (f frame) card() Figure {
	return polygon(f.nw(0.65, 0), f.ne(0, 0), f.se(0, 0), f.sw(0, 0), f.nw(0, 0.65))
}

func (f frame) loopLimit() Figure {
	return polygon(f.nw(0.65, 0), f.ne(0.65, 0), f.ne(0, 0.65), f.se(0, 0), f.sw(0, 0), f.nw(0, 0.65))
}

func (f frame) note() Figure {
	const fold = 0.5
	figure := polygon(f.nw(0, 0), f.ne(fold, 0), f.ne(0, fold), f.se(0, 0), f.sw(0, 0))
	figure.Details = geom.Lines(f.ne(fold, 0), f.ne(fold, fold), f.ne(0, fold))
	return figure
}

func (f frame) bolt() Figure {
	return polygon(f.ne(0.3, 0), f.mid.Plus(geom.Pt(0.2*f.em, -0.3*f.em)), f.east(0).Minus(geom.Pt(0, 0.3*f.em)),
		f.sw(0.3, 0), f.mid.Plus(geom.Pt(-0.2*f.em, 0.3*f.em)), f.west(0).Plus(geom.Pt(0, 0.3*f.em)))
}

func (f frame) datastore() Figure {
	figure := f.sharp().with(f.nw(0, 0), f.ne(0, 0)).with(f.sw(0, 0), f.se(0, 0))
	figure.Flat = true
	return figure
}

// rim is the near half of a cylinder's rim, with its centre at a height.
func (f frame) rim(p geom.Path, y float64) geom.Path {
	return p.Arc(geom.Pt(f.mid.X, y), f.Width()/2, lid*f.em, 0, 0.5)
}

func (f frame) cylinder() Figure {
	top := geom.Path{}.Arc(geom.Pt(f.mid.X, f.Top+lid*f.em), f.Width()/2, lid*f.em, 0.5, 1)
	return Figure{Outline: f.rim(top, f.Bottom-lid*f.em).Close(), Details: f.rim(nil, f.Top+lid*f.em)}
}

func (f frame) disk() Figure {
	figure := f.cylinder()
	figure.Details = figure.Details.And(f.rim(nil, f.Top+(lid+ring)*f.em))
	return figure
}

// end adds the left (0.25 to 0.75) or right (-0.25 to 0.25) half of an ellipse as tall as the frame.
func (f frame) end(p geom.Path, centre geom.Point, depth, from, to float64) geom.Path {
	return p.Arc(centre, depth*f.em, f.Height()/2, from, to)
}

func (f frame) drum() Figure {
	left := f.end(nil, f.west(lid), lid, 0.25, 0.75)
	outline := f.end(left, f.east(lid), lid, -0.25, 0.25).Close()
	return Figure{Outline: outline, Details: f.end(nil, f.east(lid), lid, 0.25, 0.75)}
}

func (f frame) bow() Figure {
	left := f.end(nil, f.west(0.5), 0.5, 0.25, 0.75)
	return Figure{Outline: f.end(left, f.east(0), 0.5, 0.75, 0.25).Close()}
}

func (f frame) delay() Figure {
	return Figure{Outline: f.end(geom.Lines(f.sw(0, 0), f.nw(0, 0)), f.east(1.1), 1.1, -0.25, 0.25).Close()}
}

func (f frame) display() Figure {
	point := geom.Lines(f.sw(slant, 0), f.west(0), f.nw(slant, 0))
	return Figure{Outline: f.end(point, f.east(slant), slant, -0.25, 0.25).Close()}
}

func (f frame) doubleCircle() Figure {
	return Figure{Outline: geom.Ellipse(f.Rect), Details: geom.Ellipse(f.Grown(-ring*f.em, -ring*f.em))}
}

func (f frame) target() Figure {
	return Figure{Outline: geom.Ellipse(f.Rect), Spot: geom.Ellipse(f.Grown(-ring*f.em, -ring*f.em))}
}

func (f frame) crossed() Figure {
	arm := geom.Polar(f.Width()/2, math.Pi/4)
	return f.ellipse().with(f.mid.Minus(arm), f.mid.Plus(arm)).with(f.mid.Minus(arm.Turned()), f.mid.Plus(arm.Turned()))
}

// waveTo adds a wave between two points at one height. It is high at the right and low at the left.
func (f frame) waveTo(p geom.Path, from, to geom.Point) geom.Path {
	const swing = 3.4 * wave // the handles of a cubic reach this much further than its curve
	third := to.Minus(from).Times(1.0 / 3)
	rise := geom.Pt(0, math.Copysign(swing*f.em, third.X))
	return p.Line(from).Curve(from.Plus(third).Plus(rise), to.Minus(third).Minus(rise), to)
}

func (f frame) document() Figure {
	return Figure{Outline: f.waveTo(geom.Lines(f.nw(0, 0), f.ne(0, 0)), f.se(0, wave), f.sw(0, wave)).Close()}
}

func (f frame) linedDocument() Figure { return f.document().with(f.nw(rail, 0), f.sw(rail, wave/3)) }
func (f frame) taggedDocument() Figure {
	return f.document().with(f.se(slant, 2*wave), f.se(0, wave+slant))
}

func (f frame) tape() Figure {
	top := f.waveTo(nil, f.nw(0, wave), f.ne(0, wave))
	return Figure{Outline: f.waveTo(top, f.se(0, wave), f.sw(0, wave)).Close()}
}

func (f frame) stack() Figure     { return f.sheets(frame.sharp) }
func (f frame) documents() Figure { return f.sheets(frame.document) }

// sheets draws a shape three times, the last in front and at the bottom left.
func (f frame) sheets(trace func(frame) Figure) Figure {
	figure := Figure{Outline: geom.Box(f.Rect, 0), Bare: true}
	for _, back := range [3]float64{2 * ring, ring, 0} {
		sheet := f
		sheet.Rect = geom.Between(f.sw(back, back), f.ne(2*ring-back, 2*ring-back))
		figure.Behind = append(figure.Behind, trace(sheet).Outline)
	}
	return figure
}

// brace has its point at x, and opens towards the side that sign gives.
func (f frame) brace(x, sign float64) geom.Path {
	step := sign * 0.3 * f.em
	half := func(y float64) geom.Path {
		points := []geom.Point{{X: x + 2*step, Y: y}, {X: x + step, Y: y}, {X: x + step, Y: f.mid.Y}, {X: x, Y: f.mid.Y}}
		return geom.Rounded(points, f.em)
	}
	return half(f.Top).And(half(f.Bottom))
}

func (f frame) braced(braces geom.Path) Figure {
	return Figure{Outline: geom.Box(f.Rect, 0), Bare: true, Details: braces}
}

func (f frame) leftBrace() Figure  { return f.braced(f.brace(f.Left, 1)) }
func (f frame) rightBrace() Figure { return f.braced(f.brace(f.Right, -1)) }
func (f frame) braces() Figure     { return f.braced(f.brace(f.Left, 1).And(f.brace(f.Right, -1))) }

// around returns the point at a share of the way round an ellipse that is inset from the frame by some ems.
func (f frame) around(share, inset float64) geom.Point {
	p := geom.Polar(1, 2*math.Pi*share)
	return f.mid.Plus(geom.Pt(p.X*(f.Width()/2-inset*f.em), p.Y*(f.Height()/2-inset*f.em)))
}

func (f frame) cloud() Figure {
	const puffs, depth = 10.0, 0.6
	outline := geom.Lines(f.around(0.5/puffs, depth))
	for i := 0.5; i < puffs; i++ {
		first, second := f.around((i+0.1)/puffs, -0.25), f.around((i+0.9)/puffs, -0.25)
		outline = outline.Curve(first, second, f.around((i+1)/puffs, depth))
	}
	return Figure{Outline: outline.Close()}
}

func (f frame) bang() Figure {
	const spikes, depth = 16.0, 0.65
	var outline geom.Path
	for i := 0.0; i < spikes; i++ {
		outline = outline.Line(f.around(i/spikes, 0), f.around((i+0.5)/spikes, depth))
	}
	return Figure{Outline: outline.Close()}
}
