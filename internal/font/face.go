// Package font loads faces, chooses them for text and shapes words.
package font

import (
	"cmp"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font/colr"
	"github.com/mdtype/mdtype/internal/font/otf"
)

// Face is one font. It is safe for concurrent use.
type Face struct {
	font    *otf.Font
	em      Em // font units to the em
	bold    bool
	builtIn bool
	colors  *colr.Table // nil unless it has colour glyphs
	ascii   [utf8.RuneSelf]GlyphID
	metrics func() Metrics

	shaping sync.Mutex
	shaper  *otf.Shaper // used under shaping

	mu         sync.RWMutex
	drawings   map[GlyphID]*drawing
	glyphWords map[glyphText]*Word
}

type glyphText struct {
	glyph GlyphID
	text  string
}

func newFace(f *otf.Font, bold, builtIn bool) *Face {
	face := &Face{
		font: f, em: Em(f.UnitsPerEm), bold: bold, builtIn: builtIn, colors: colorTable(f),
		shaper:   f.NewShaper(),
		drawings: map[GlyphID]*drawing{}, glyphWords: map[glyphText]*Word{},
	}
	face.metrics = sync.OnceValue(face.measure)
	for r := ' '; r <= '~'; r++ {
		face.ascii[r] = GlyphID(f.Glyph(r))
	}
	return face
}

// Name returns the PostScript name, which has only letters, digits, hyphens and underscores.
func (f *Face) Name() string { return f.font.PostScriptName() }

// Family returns the name that the font gives its family.
func (f *Face) Family() string { return cmp.Or(f.font.FamilyName(), f.Name()) }

// Restriction returns what the font says against embedding a subset of its outlines, or "".
func (f *Face) Restriction() string { return f.font.Restriction() }

// isSound reports whether the face is known to draw every character that it has. An emoji font has
// blanks for digits, which it sets only on keys.
func (f *Face) isSound() bool { return f.builtIn && f.colors == nil }

// Table returns the bytes of a table such as "MATH", or nil. They must not be changed.
func (f *Face) Table(tag string) []byte { return f.font.Table(tag) }

// Glyph returns the glyph that the face maps a character to.
func (f *Face) Glyph(r rune) (GlyphID, bool) {
	if uint32(r) < utf8.RuneSelf {
		return f.ascii[r], f.ascii[r] != 0
	}
	g := f.font.Glyph(r)
	return GlyphID(g), g != 0
}

// Advance returns a glyph's width, without kerning.
func (f *Face) Advance(g GlyphID) Em { return Em(f.font.Advance(uint16(g))) / f.em }

// Alternate returns what a feature such as "ssty" puts in a glyph's place, or else the glyph.
// Where the feature offers several, n chooses one, from 0; beyond the last it gives the last.
func (f *Face) Alternate(g GlyphID, feature string, n int) GlyphID {
	return GlyphID(f.font.Alternate(uint16(g), feature, n))
}

// GlyphWord returns one glyph as a word that is copied as text.
func (f *Face) GlyphWord(g GlyphID, text string) *Word {
	f.mu.RLock()
	w := f.glyphWords[glyphText{g, text}]
	f.mu.RUnlock()
	if w != nil {
		return w
	}
	w = f.single(g, strings.Clone(text), f.Advance(g))
	if !f.isSound() && !f.drawsAll(w) {
		w.Flaw = f.undrawable()
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	w = cmp.Or(f.glyphWords[glyphText{g, w.Text}], w)
	f.glyphWords[glyphText{g, w.Text}] = w
	return w
}

func (f *Face) single(g GlyphID, text string, advance Em) *Word {
	return &Word{Face: f, Text: text, Glyphs: []Glyph{{ID: g, Advance: advance}}, Width: advance}
}

// Metrics are the measures of a whole face.
type Metrics struct {
	Ascent, Descent    Em // both positive
	CapHeight, XHeight Em
	UnderlineOffset    Em // from the baseline down to the top of the line, so positive
	UnderlineThickness Em
	ItalicAngle        float64 // in degrees; negative leans to the right
	Bold, Monospace    bool
	UnitsPerEm         int
}

// Metrics returns the face's measures, with usual values for those that it does not give.
func (f *Face) Metrics() Metrics { return f.metrics() }

func (f *Face) measure() Metrics {
	own := f.font.Metrics()
	or := func(units int, usual Em) Em { return cmp.Or(max(Em(units)/f.em, 0), usual) }
	height := func(units int, letter rune, usual Em) Em {
		if g, ok := f.Glyph(letter); ok && units <= 0 {
			return cmp.Or(f.Bounds(g).YMax, usual)
		}
		return or(units, usual)
	}
	narrow, wide := f.ascii['i'], f.ascii['M']
	return Metrics{
		Ascent: or(own.Ascender, 0.8), Descent: or(max(own.Descender, -own.Descender), 0.2),
		CapHeight: height(own.CapHeight, 'H', 0.7), XHeight: height(own.XHeight, 'x', 0.48),
		UnderlineOffset: or(-own.UnderlinePosition, 0.1), UnderlineThickness: or(own.UnderlineThickness, 0.05),
		ItalicAngle: own.ItalicAngle,
		Bold:        f.bold,
		Monospace:   narrow != 0 && wide != 0 && f.Advance(wide) > 0 && f.Advance(narrow) == f.Advance(wide),
		UnitsPerEm:  f.font.UnitsPerEm,
	}
}
