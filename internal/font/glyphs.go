package font

import (
	"unicode/utf8"

	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/font/otf"
)

// hasASCII reports whether text is all printable ASCII that the face has.
func (f *Face) hasASCII(text string) bool {
	for i := range len(text) {
		if c := text[i]; c >= utf8.RuneSelf || f.ascii[c] == 0 {
			return false
		}
	}
	return true
}

// hasLatin reports whether text is all Latin letters and punctuation that the face has. Each is a
// cluster by itself, so such text needs no analysis.
func (f *Face) hasLatin(text string) bool {
	for _, r := range text {
		if _, ok := f.Glyph(r); !ok || !otf.IsPlainLatin(r) {
			return false
		}
	}
	return true
}

// shape sets text that the face covers. It fails if the face turns out not to draw it.
func (f *Face) shape(text string, script language.Script, lang language.Language, o Options) (w Word, ok bool) {
	w = Word{Face: f, Text: text, RTL: o.RTL}
	// Code and spaces need no layout tables, so a face that sets only code never reads them.
	plain := o.NoLigatures && !o.RTL && !o.SmallCaps && (!o.TabularFigures || f.Metrics().Monospace)
	switch {
	case w.IsSpace() && f.ascii[' '] != 0:
		w.Glyphs = []Glyph{{ID: f.ascii[' '], Advance: f.Advance(f.ascii[' '])}}
	case plain && f.hasASCII(text):
		w.Glyphs = make([]Glyph, len(text))
		for i := range w.Glyphs {
			g := f.ascii[text[i]]
			w.Glyphs[i] = Glyph{ID: g, Cluster: uint16(i), Advance: f.Advance(g)}
		}
	default:
		if w.Glyphs, ok = f.layOut(text, script, lang, o); !ok {
			return Word{}, false
		}
	}
	var width float64
	for _, g := range w.Glyphs {
		if g.ID == 0 {
			return Word{}, false
		}
		width += float64(g.Advance)
	}
	w.Width = Em(width)
	return w, f.isSound() || f.drawsAll(&w)
}

func (f *Face) layOut(text string, script language.Script, lang language.Language, o Options) ([]Glyph, bool) {
	props := harfbuzz.SegmentProperties{Language: lang, Script: script, Direction: harfbuzz.LeftToRight}
	if script == language.Common {
		props.Script = language.Latin // where fonts keep the kerning of punctuation and digits
	}
	if o.RTL {
		props.Direction = harfbuzz.RightToLeft
	}
	f.shaping.Lock()
	defer f.shaping.Unlock()
	shaped, err := f.shaper.Shape(text, props, o.features(script))
	if err != nil {
		return nil, false
	}
	glyphs := make([]Glyph, len(shaped))
	for i, g := range shaped {
		glyphs[i] = Glyph{GlyphID(g.ID), uint16(g.Cluster), Em(g.Advance) / f.em, Em(g.DX) / f.em, Em(g.DY) / f.em}
	}
	return glyphs, true
}

func (o Options) features(script language.Script) []harfbuzz.Feature {
	var features []harfbuzz.Feature
	set := func(value uint32, tags ...string) {
		for _, tag := range tags {
			features = append(features, harfbuzz.Feature{Tag: ot.MustNewTag(tag), Value: value, End: harfbuzz.FeatureGlobalEnd})
		}
	}
	// In joined scripts these features are spelling, not ornament.
	if o.NoLigatures && standsApart(script) {
		set(0, "liga", "clig", "calt", "kern")
	}
	if o.SmallCaps {
		set(1, "smcp")
	}
	if o.TabularFigures {
		set(1, "tnum")
	}
	return features
}
