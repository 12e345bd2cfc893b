package colr

import (
	"math"
	"slices"
)

// Limits on one glyph, whose paints may form a cycle or multiply.
const (
	maxDepth = 64
	maxWork  = 500_000 // paints, stops and segments
)

// The formats of paints. Each from solid to skewAbout is followed by a variable twin, which starts
// with the same fields. Those are read at their default values.
const (
	layerRange        = 1
	solid             = 2
	linearGradient    = 4
	radialGradient    = 6
	sweepGradient     = 8
	outlineGlyph      = 10
	otherGlyph        = 11
	affine            = 12
	translate         = 14
	scale             = 16
	scaleAbout        = 18
	scaleUniform      = 20
	scaleUniformAbout = 22
	rotate            = 24
	rotateAbout       = 26
	skew              = 28
	skewAbout         = 30
	composite         = 32
)

// painter walks the paints of one glyph.
type painter struct {
	*Table
	work   int
	failed bool
}

// scope is what a paint inherits.
type scope struct {
	transform Matrix // from its units to ems
	area      Path   // what a fill covers
	depth     int
}

func (p *painter) require(condition bool) bool {
	p.failed = p.failed || !condition
	return !p.failed
}

func (p *painter) spend(work int) bool {
	p.work += work
	return p.require(p.work <= maxWork)
}

func (p *painter) colorGlyph(glyph int, s scope) []Layer {
	root := p.paintOf(glyph)
	if root == nil {
		return p.plainLayers(p.baseOf(glyph), s)
	}
	box, clipped := p.clipOf(glyph)
	if !clipped {
		return p.paint(root, s)
	}
	s.area = polygon(box.corners(s.transform)...)
	layers := p.paint(root, s)
	// Nearly always the box is only a bound.
	upright := s.transform.B == 0 && s.transform.C == 0
	if upright && s.area.bounds().contains(slices.Concat(shapes(layers)...).bounds()) {
		return []Layer{{Layers: layers}}
	}
	return []Layer{{Outline: s.area, Layers: layers}}
}

// plainLayers reads a glyph of version 0.
func (p *painter) plainLayers(base data, s scope) []Layer {
	const size = 4
	colr := data(p.COLR)
	first, count := base.u16(2), base.u16(4)
	records := colr.follow(colr.u32(layersAt) + size*first)
	if !p.require(base != nil && len(records) >= size*count) {
		return nil
	}
	var layers []Layer
	for i := range count {
		if outline := p.outline(records.u16(size*i), s); outline != nil {
			layers = append(layers, Layer{Outline: outline, Fill: &Fill{Color: p.entry(records.u16(size*i+2), 1)}})
		}
	}
	return layers
}

func (p *painter) entry(index int, alpha float64) Color {
	color, ok := p.color(index, alpha)
	p.require(ok)
	return color
}

func (p *painter) outline(glyph int, s scope) Path {
	if p.failed {
		return nil
	}
	segments, err := p.Outline(uint16(glyph))
	if !p.require(err == nil) || !p.spend(1+len(segments)) {
		return nil
	}
	path := newPath(segments, s.transform)
	const reach = 1000 // ems; transforms can multiply beyond what a PDF's numbers hold
	p.require(Box{-reach, -reach, reach, reach}.contains(path.bounds()))
	return path
}

func (p *painter) paint(d data, s scope) []Layer {
	s.depth++
	if !p.require(d != nil && s.depth <= maxDepth) || !p.spend(1) {
		return nil
	}
	child := d.follow(d.u24(1))
	switch format := d.u8(0); {
	case format == layerRange:
		return p.layerRange(d.u32(2), d.u8(1), s)
	case format&^1 == solid:
		return s.filled(Fill{Color: p.entry(d.u16(1), d.fraction(3))})
	case linearGradient <= format && format < outlineGlyph:
		return p.gradient(d, s)
	case format == outlineGlyph:
		if s.area = p.outline(d.u16(4), s); s.area == nil {
			return nil
		}
		return clipped(p.paint(child, s), s.area)
	case format == otherGlyph:
		return p.colorGlyph(d.u16(1), s)
	case affine <= format && format < composite:
		s.transform = transformOf(d).then(s.transform)
		return p.paint(child, s)
	case format == composite:
		return p.composite(mode(d.u8(4)), p.paint(child, s), p.paint(d.follow(d.u24(5)), s))
	}
	p.failed = true
	return nil
}

func (p *painter) layerRange(first, count int, s scope) []Layer {
	list := p.list(layerListAt)
	if !p.require(first >= 0 && first+count <= list.u32(0)) {
		return nil
	}
	var layers []Layer
	for i := range count {
		layers = append(layers, p.paint(list.follow(list.u32(4+4*(first+i))), s)...)
	}
	return layers
}

func (s scope) filled(fill Fill) []Layer {
	return []Layer{{Outline: s.area, Fill: &fill, whole: true}}
}

// clipped confines layers to the area that they were given.
func clipped(layers []Layer, area Path) []Layer {
	if slices.ContainsFunc(layers, func(l Layer) bool { return !l.whole }) {
		return []Layer{{Outline: area, Layers: layers}}
	}
	for i := range layers {
		layers[i].whole = false // of any area further out
	}
	return layers
}

func transformOf(d data) Matrix {
	const at = 4 // after the format and the child
	first, second := d.fraction(at), d.fraction(at+2)
	switch d.u8(0) &^ 1 {
	case affine:
		m := d.follow(d.u24(at))
		return Matrix{m.fixed(0), m.fixed(4), m.fixed(8), m.fixed(12), m.fixed(16), m.fixed(20)}
	case translate:
		return translation(d.point(at))
	case scale:
		return Matrix{A: first, D: second}
	case scaleAbout:
		return Matrix{A: first, D: second}.about(d.point(at + 4))
	case scaleUniform:
		return Matrix{A: first, D: first}
	case scaleUniformAbout:
		return Matrix{A: first, D: first}.about(d.point(at + 2))
	case rotate:
		return rotation(first)
	case rotateAbout:
		return rotation(first).about(d.point(at + 2))
	case skew:
		return skewing(first, second)
	case skewAbout:
		return skewing(first, second).about(d.point(at + 4))
	}
	return Matrix{}
}

// Angles are in half turns, anticlockwise.

func rotation(angle float64) Matrix {
	sin, cos := math.Sincos(angle * math.Pi)
	return Matrix{A: cos, B: sin, C: -sin, D: cos}
}

func skewing(x, y float64) Matrix {
	return Matrix{A: 1, B: math.Tan(y * math.Pi), C: -math.Tan(x * math.Pi), D: 1}
}
