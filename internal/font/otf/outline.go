package otf

import (
	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// Limits on one glyph, whose components may form a cycle or multiply.
const (
	maxComponents = 256
	maxPoints     = 1 << 16
)

// Scratch is working memory for one outline at a time. The zero value is ready.
type Scratch struct {
	segments []ot.Segment
	points   []point
}

// Outline returns a glyph's contours, which are valid until the scratch is used again. Each begins
// with a move and is closed by implication.
func (f *Font) Outline(glyph uint16, scratch *Scratch) (segments []ot.Segment, err error) {
	defer contain(&err, "outline")
	switch {
	case int(glyph) >= f.NumGlyphs:
		return nil, damaged("outline")
	case f.Has("CFF ") || f.Has("CFF2"):
		scratch.segments, err = f.cff().outline(scratch.segments[:0], int(glyph))
		return scratch.segments, err
	case f.instance != nil:
		return f.instance.outline(glyph)
	}
	r := glyfReader{glyf: f.Table("glyf"), loca: f.Table("loca"), long: u16(f.Table("head"), 50) == 1, bearing: f.leftSideBearing}
	r.points = scratch.points[:0]
	if !r.read(int(glyph)) {
		return nil, damaged("glyf")
	}
	for i := range r.points {
		r.points[i].X += float32(r.shift)
	}
	segments = scratch.segments[:0]
	start := 0
	for i, p := range r.points {
		if p.last {
			segments = appendContour(segments, r.points[start:i+1])
			start = i + 1
		}
	}
	*scratch = Scratch{segments, r.points}
	return segments, nil
}

type point struct {
	ot.SegmentPoint
	onCurve, last bool
}

// glyfReader gathers the points of one glyph.
type glyfReader struct {
	glyf, loca []byte
	long       bool
	points     []point
	components int
	bearing    func(glyph int) int
	// shift moves the glyph read last to where its metrics put its left edge, as rasterisers do.
	shift int
}

func (r *glyfReader) read(glyph int) bool {
	start, end, entry := 2*u16(r.loca, 2*glyph), 2*u16(r.loca, 2*glyph+2), 2
	if r.long {
		start, end, entry = u32(r.loca, 4*glyph), u32(r.loca, 4*glyph+4), 4
	}
	if len(r.loca) < entry*(glyph+2) {
		return false
	}
	if start == end {
		r.shift = 0
		return true
	}
	parsed, _, err := tables.ParseGlyph(span(r.glyf, start, end-start))
	if err != nil {
		return false
	}
	shift := r.bearing(glyph) - int(parsed.XMin)
	base := len(r.points)
	switch g := parsed.Data.(type) {
	case tables.SimpleGlyph:
		r.points = append(r.points, make([]point, len(g.Points))...)
		for i, p := range g.Points {
			r.points[base+i] = point{SegmentPoint: ot.SegmentPoint{X: float32(p.X), Y: float32(p.Y)}, onCurve: p.Flag&1 != 0}
		}
		for _, last := range g.EndPtsOfContours {
			if int(last) >= len(g.Points) {
				return false
			}
			r.points[base+int(last)].last = true
		}
	case tables.CompositeGlyph:
		for i := range g.Glyphs {
			if !r.component(&g.Glyphs[i], base) {
				return false
			}
			if g.Glyphs[i].HasUseMyMetrics() {
				shift = r.shift
			}
		}
	}
	r.shift = shift
	return len(r.points) <= maxPoints
}

// component adds a part of the composite glyph whose points begin at base.
func (r *glyfReader) component(part *tables.CompositeGlyphPart, base int) bool {
	first := len(r.points)
	if r.components++; r.components > maxComponents || !r.read(int(part.GlyphIndex)) {
		return false
	}
	points, m := r.points[first:], part.Scale
	// The conversions forbid fused multiplication, which would round differently on some processors.
	transform := func(x, y float32) (float32, float32) {
		return float32(x*m[0]) + float32(y*m[2]), float32(x*m[1]) + float32(y*m[3])
	}
	for i, p := range points {
		points[i].X, points[i].Y = transform(p.X, p.Y)
	}
	var dx, dy float32
	if part.IsAnchored() {
		to, own := part.ArgsAsIndices()
		if base+to >= first || own >= len(points) {
			return false
		}
		dx, dy = r.points[base+to].X-points[own].X, r.points[base+to].Y-points[own].Y
	} else {
		x, y := part.ArgsAsTranslation()
		dx, dy = float32(x), float32(y)
		if part.IsScaledOffsets() {
			dx, dy = transform(dx, dy)
		}
	}
	for i := range points {
		points[i].Move(dx, dy)
	}
	return true
}

// appendContour spells out a contour, in which two control points imply a point between them.
func appendContour(dst []ot.Segment, contour []point) []ot.Segment {
	if len(contour) < 2 {
		return dst // an anchor for hinting
	}
	between := func(a, b point) ot.SegmentPoint { return ot.SegmentPoint{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2} }
	first, last := contour[0], contour[len(contour)-1]
	start := between(first, last)
	if first.onCurve {
		start, contour = first.SegmentPoint, contour[1:]
	} else if last.onCurve {
		start, contour = last.SegmentPoint, contour[:len(contour)-1]
	}
	dst = append(dst, ot.Segment{Op: ot.SegmentOpMoveTo, Args: [3]ot.SegmentPoint{start}})
	for i := 0; i < len(contour); i++ {
		p := contour[i]
		if p.onCurve {
			dst = append(dst, ot.Segment{Op: ot.SegmentOpLineTo, Args: [3]ot.SegmentPoint{p.SegmentPoint}})
			continue
		}
		end := start
		if i+1 < len(contour) {
			if next := contour[i+1]; next.onCurve {
				end = next.SegmentPoint
				i++
			} else {
				end = between(p, next)
			}
		}
		dst = append(dst, ot.Segment{Op: ot.SegmentOpQuadTo, Args: [3]ot.SegmentPoint{p.SegmentPoint, end}})
	}
	return dst
}
