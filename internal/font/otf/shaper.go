package otf

import (
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
)

// Glyph is a shaped glyph.
type Glyph struct {
	ID              uint16
	Cluster         int32 // a byte offset in the text
	Advance, DX, DY int32
}

// Shaper turns text into the glyphs of one font. It is not safe for concurrent use.
type Shaper struct {
	font   *Font
	plain  map[plan]*plainShaper
	glyphs []Glyph

	harfBuzz *harfbuzz.Font
	buffer   *harfbuzz.Buffer
	err      error // of loading harfBuzz
}

// NewShaper returns a shaper that has read nothing yet.
func (f *Font) NewShaper() *Shaper {
	return &Shaper{font: f, plain: map[plan]*plainShaper{}}
}

// Shape returns the glyphs of text, which are valid until the next call.
func (s *Shaper) Shape(text string, props harfbuzz.SegmentProperties, features []harfbuzz.Feature) ([]Glyph, error) {
	if p, ok := planOf(props, features); ok {
		plain, known := s.plain[p]
		if !known {
			plain = newPlainShaper(s.font, p)
			s.plain[p] = plain
		}
		if plain != nil {
			if s.glyphs, ok = plain.shape(s.glyphs, text); ok {
				return s.glyphs, nil
			}
		}
	}
	return s.shapeWithHarfBuzz(text, props, features)
}

func (s *Shaper) shapeWithHarfBuzz(
	text string, props harfbuzz.SegmentProperties, features []harfbuzz.Feature,
) (glyphs []Glyph, err error) {
	if err := s.Load(); err != nil {
		return nil, err
	}
	defer contain(&err, "GSUB or GPOS")
	b := s.buffer
	b.Clear()
	b.Props, b.Flags = props, harfbuzz.RemoveDefaultIgnorables
	for i, r := range text {
		b.AddRune(r, i)
	}
	b.Shape(s.harfBuzz, features)
	s.glyphs = s.glyphs[:0]
	for i := range b.Info {
		info, p := &b.Info[i], &b.Pos[i]
		s.glyphs = append(s.glyphs, Glyph{uint16(info.Glyph), int32(info.Cluster), p.XAdvance, p.XOffset, p.YOffset})
	}
	return s.glyphs, nil
}

// Load parses the layout tables for HarfBuzz, once, and reports any damage in them.
func (s *Shaper) Load() error {
	if s.harfBuzz == nil && s.err == nil {
		s.harfBuzz, s.err = s.font.loadHarfBuzz()
		s.buffer = harfbuzz.NewBuffer()
	}
	return s.err
}

func (f *Font) loadHarfBuzz() (hb *harfbuzz.Font, err error) {
	defer contain(&err, "GSUB or GPOS")
	if !f.layoutOK() {
		return nil, damaged("GSUB or GPOS")
	}
	tags := []string{"GDEF", "GPOS", "GSUB", "cmap", "head", "hhea", "hmtx", "kern", "kerx", "maxp", "morx"}
	if f.instance != nil {
		tags = append(tags, "HVAR", "avar", "fvar")
	}
	// Without GPOS, accents are placed by the glyphs' boxes; without HVAR, the outlines vary the advances.
	if !f.Has("GPOS") && f.Has("glyf") && f.hasAccents() || f.instance != nil && !f.Has("HVAR") {
		tags = append(tags, "glyf", "gvar", "loca")
	}
	parsed, err := f.parse(tags...)
	if err != nil {
		return nil, err
	}
	// go-text drops a table that it cannot read, which would garble a joined script in silence.
	if len(parsed.GSUB.Lookups) < u16(at(f.Table("GSUB"), 8), 0) {
		return nil, damaged("GSUB")
	}
	if parsed.GPOS.Lookups == nil && f.Has("GPOS") {
		parsed.GPOS = f.lenientGPOS()
	}
	if f.instance == nil {
		return newHarfBuzzFont(font.NewFace(parsed)), nil
	}
	face, err := varied(parsed, f.instance.settings)
	if err != nil {
		return nil, err
	}
	return newHarfBuzzFont(face), nil
}

func (f *Font) hasAccents() bool { return f.Glyph('\u0301') != 0 }
