package font

import ot "github.com/go-text/typesetting/font/opentype"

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
	damaged  bool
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

func (f *Face) draw(g GlyphID) *drawing {
	raw, err := f.font.Outline(uint16(g))
	if err != nil || len(raw) > 0 && raw[0].Op != ot.SegmentOpMoveTo {
		return &drawing{damaged: true}
	}
	d := &drawing{segments: make([]Segment, len(raw))}
	for i := range raw {
		d.segments[i].Verb = Verb(raw[i].Op)
		for j, arg := range raw[i].ArgsSlice() {
			x, y := Em(arg.X)/f.em, Em(arg.Y)/f.em
			d.segments[i].Points[j] = Point{x, y}
			if b := d.bounds; i > 0 {
				d.bounds = Bounds{min(b.XMin, x), min(b.YMin, y), max(b.XMax, x), max(b.YMax, y)}
			} else {
				d.bounds = Bounds{x, y, x, y}
			}
		}
	}
	return d
}
