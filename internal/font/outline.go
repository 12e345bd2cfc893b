package font

import (
	ot "github.com/go-text/typesetting/font/opentype"
	"sync"

	"github.com/mdtype/mdtype/internal/font/colr"
	"github.com/mdtype/mdtype/internal/font/otf"
)

// Point is a position in a glyph. Y grows upwards.
type Point struct{ X, Y Em }

// Verb is the kind of a Segment.
type Verb uint8

// MoveTo and LineTo use one point, QuadTo two and CubicTo three. The last is where the pen ends.
const (
	MoveTo  = Verb(ot.SegmentOpMoveTo)
	LineTo  = Verb(ot.SegmentOpLineTo)
	QuadTo  = Verb(ot.SegmentOpQuadTo)
	CubicTo = Verb(ot.SegmentOpCubeTo)
)

// Segment is one step of an outline.
type Segment struct {
	Verb   Verb
	Points [3]Point
}

// Bounds is the box around a glyph's points.
type Bounds struct{ XMin, YMin, XMax, YMax Em }

// Outline returns a glyph's contours, to be closed and filled by the non-zero rule.
// The slice is shared and must not be changed.
func (f *Face) Outline(g GlyphID) []Segment { return f.drawing(g).segments }

// Bounds returns the box around a glyph. It is zero for a blank.
func (f *Face) Bounds(g GlyphID) Bounds { return f.drawing(g).bounds }

type drawing struct {
	segments []Segment
	bounds   Bounds
	layers   []colr.Layer
	damaged  bool
}

func (d *drawing) isInked() bool {
	return d.bounds.XMin < d.bounds.XMax && d.bounds.YMin < d.bounds.YMax
}

func (f *Face) drawing(g GlyphID) *drawing {
	f.mu.RLock()
	d := f.drawings[g]
	f.mu.RUnlock()
	if d == nil {
		d = f.draw(g)
		f.mu.Lock()
		f.drawings[g] = d
		f.mu.Unlock()
	}
	return d
}

var scratches = sync.Pool{New: func() any { return new(otf.Scratch) }}

func (f *Face) draw(g GlyphID) *drawing {
	if f.colors != nil && f.colors.Has(uint16(g)) {
		return f.drawInColor(g)
	}
	scratch := scratches.Get().(*otf.Scratch)
	defer scratches.Put(scratch)
	raw, err := f.font.Outline(uint16(g), scratch)
	if err != nil || len(raw) > 0 && raw[0].Op != ot.SegmentOpMoveTo {
		return &drawing{damaged: true}
	}
	segments := make([]Segment, len(raw))
	for i := range raw {
		segments[i].Verb = Verb(raw[i].Op)
		for j, arg := range raw[i].ArgsSlice() {
			segments[i].Points[j] = Point{Em(arg.X) / f.em, Em(arg.Y) / f.em}
		}
	}
	return &drawing{segments: segments, bounds: boundsOf(segments)}
}

func boundsOf(segments []Segment) Bounds {
	if len(segments) == 0 {
		return Bounds{}
	}
	pointsOf := [...]int{MoveTo: 1, LineTo: 1, QuadTo: 2, CubicTo: 3}
	start := segments[0].Points[0]
	b := Bounds{start.X, start.Y, start.X, start.Y}
	for i := range segments {
		for _, p := range segments[i].Points[:pointsOf[segments[i].Verb]] {
			b = Bounds{min(b.XMin, p.X), min(b.YMin, p.Y), max(b.XMax, p.X), max(b.YMax, p.Y)}
		}
	}
	return b
}
