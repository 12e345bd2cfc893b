package otf

import (
	"math"
	"sync"

	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
)

// instance is a variable font at one weight. Its outlines and advances depend on several tables,
// so go-text reads them all.
type instance struct {
	weight int
	mu     sync.Mutex // a font.Face caches
	face   *font.Face
}

func newInstance(t Tables, weight int) (*instance, error) {
	parsed, err := t.parse("CFF ", "CFF2", "HVAR", "avar", "cmap", "fvar", "glyf", "gvar", "head", "hhea", "hmtx", "loca", "maxp")
	if err != nil {
		return nil, err
	}
	face, err := atWeight(parsed, weight)
	return &instance{weight: weight, face: face}, err
}

func atWeight(parsed *font.Font, weight int) (face *font.Face, err error) {
	defer contain(&err, "fvar")
	face = font.NewFace(parsed)
	face.SetVariations([]font.Variation{{Tag: ot.MustNewTag("wght"), Value: float32(weight)}})
	return face, nil
}

func (v *instance) advance(glyph uint16) int {
	v.mu.Lock()
	defer v.mu.Unlock()
	defer func() { _ = recover() }() // a damaged glyph has no advance
	return int(math.Round(float64(v.face.HorizontalAdvance(font.GID(glyph)))))
}

func (v *instance) outline(glyph uint16) ([]ot.Segment, error) {
	v.mu.Lock()
	defer v.mu.Unlock()
	outline, ok := v.face.GlyphData(font.GID(glyph)).(font.GlyphOutline)
	if !ok {
		return nil, damaged("outline")
	}
	return outline.Segments, nil
}
