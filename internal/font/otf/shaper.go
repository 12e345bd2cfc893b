package otf

import (
	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
	"github.com/go-text/typesetting/harfbuzz"
)

// Shaper runs HarfBuzz on one font. It is not safe for concurrent use.
type Shaper struct {
	font   *harfbuzz.Font
	buffer *harfbuzz.Buffer
}

// NewShaper reads the font's layout tables.
func (f *Font) NewShaper() (s *Shaper, err error) {
	defer contain(&err, "layout")
	parsed, err := f.parse("GDEF", "GPOS", "GSUB", "cmap", "head", "hhea", "hmtx", "kern", "maxp")
	if err != nil {
		return nil, err
	}
	return &Shaper{harfbuzz.NewFont(font.NewFace(parsed)), harfbuzz.NewBuffer()}, nil
}

// Shape returns the glyphs of text, valid until the next call. Clusters are byte offsets.
func (s *Shaper) Shape(text string, props harfbuzz.SegmentProperties, features []harfbuzz.Feature) (glyphs []harfbuzz.GlyphInfo, positions []harfbuzz.GlyphPosition, err error) {
	defer contain(&err, "layout")
	b := s.buffer
	b.Clear()
	b.Props, b.Flags = props, harfbuzz.RemoveDefaultIgnorables
	for i, r := range text {
		b.AddRune(r, i)
	}
	b.Shape(s.font, features)
	return b.Info, b.Pos, nil
}

// Alternate returns the nth replacement that a feature offers for a glyph.
func (s *Shaper) Alternate(glyph uint16, feature string, n int) uint16 {
	gsub := &s.font.Face().GSUB
	for _, f := range gsub.Features {
		if f.Tag != ot.MustNewTag(feature) {
			continue
		}
		for _, index := range f.LookupListIndices {
			for _, sub := range gsub.Lookups[index].Subtables {
				at, ok := sub.Cov().Index(glyph)
				if !ok {
					continue
				}
				switch sub := sub.(type) {
				case tables.SingleSubs:
					switch d := sub.Data.(type) {
					case tables.SingleSubstData1:
						return glyph + uint16(d.DeltaGlyphID)
					case tables.SingleSubstData2:
						return d.SubstituteGlyphIDs[at]
					}
				case tables.AlternateSubs:
					ids := sub.AlternateSets[at].AlternateGlyphIDs
					return ids[min(n, len(ids)-1)]
				}
			}
		}
	}
	return glyph
}
