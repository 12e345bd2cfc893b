package otf

import (
	"cmp"
	"math"
	"strconv"
	"sync"

	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
)

// Variation chooses a style of a variable font.
type Variation struct {
	Weight int
	Italic bool
}

// usualSlant is the angle of an oblique, in degrees, where a font allows more. It is CSS's.
const usualSlant = -14

type axis struct{ least, most float64 }

func (t Tables) axis(tag string) (axis, bool) {
	fvar := t.Table("fvar")
	for i := range u16(fvar, 8) {
		if record := from(fvar, u16(fvar, 4)+i*u16(fvar, 10)); string(span(record, 0, 4)) == tag {
			return axis{fixed(record, 4), fixed(record, 12)}, true
		}
	}
	return axis{}, false
}

// slants reports whether an axis leads from upright to italic, given what the face is by default.
func (t Tables) slants(italic bool) bool {
	ital, _ := t.axis("ital")
	slnt, _ := t.axis("slnt")
	return ital.least == 0 && ital.most > 0 || !italic && slnt.least < 0 && slnt.most >= 0
}

// instance is a variable font in one style. Its advances and TrueType outlines depend on several
// tables, so go-text reads them all.
type instance struct {
	Variation
	slants   bool
	slant    float64 // in degrees
	settings []font.Variation
	mu       sync.Mutex // a font.Face caches
	face     *font.Face
}

func newInstance(t Tables, style Variation) (*instance, error) {
	d, err := t.Describe()
	if err != nil {
		return nil, err
	}
	v := &instance{Variation: style, slants: d.Slants}
	set := func(tag string, value float64) {
		v.settings = append(v.settings, font.Variation{Tag: ot.MustNewTag(tag), Value: float32(value)})
	}
	set("wght", float64(style.Weight))
	switch slnt, _ := t.axis("slnt"); {
	case d.Slants && style.Italic:
		v.slant = max(cmp.Or(slnt.least, usualSlant), usualSlant)
		set("ital", 1)
		set("slnt", v.slant)
	case d.Slants:
		set("ital", 0)
		set("slnt", 0)
	}
	parsed, err := t.parse("HVAR", "avar", "cmap", "fvar", "glyf", "gvar", "head", "hhea", "hmtx", "loca", "maxp")
	if err != nil {
		return nil, err
	}
	v.face, err = varied(parsed, v.settings)
	return v, err
}

func varied(parsed *font.Font, settings []font.Variation) (face *font.Face, err error) {
	defer contain(&err, "fvar")
	face = font.NewFace(parsed)
	face.SetVariations(settings)
	return face, nil
}

// suffix tells the instance's PostScript name from those of the font's others.
func (v *instance) suffix() string {
	suffix := "_" + strconv.Itoa(v.Weight) + "wght"
	if v.slants && v.Italic {
		suffix += "_Italic"
	}
	return suffix
}

func (v *instance) italicAngle(byDefault float64) float64 {
	if v.slants {
		return v.slant
	}
	return byDefault
}

// coords returns the place on each axis, from -1 to 1. A nil instance is at the default.
func (v *instance) coords() []float64 {
	if v == nil {
		return nil
	}
	var coords []float64
	for _, c := range v.face.Coords() {
		coords = append(coords, float64(c)/(1<<14))
	}
	return coords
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
	outline, ok := v.face.GlyphDataOutline(font.GID(glyph))
	if !ok {
		return nil, damaged("outline")
	}
	return outline.Segments, nil
}
