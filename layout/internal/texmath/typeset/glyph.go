package typeset

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// glyphKey is all that a glyph's box depends on.
type glyphKey struct {
	glyph font.GlyphID
	color draw.Color
	size  unit.Pt
	text  string
}

// glyph sets a glyph of the maths font, which a reader copies as text. All its uses share one shape.
func (s *setter) glyph(g font.GlyphID, text string, c context) *box {
	f, key := s.Font, glyphKey{g, c.color, s.size(c), text}
	f.mu.RLock()
	b := f.glyphs[key]
	f.mu.RUnlock()
	if b == nil {
		b = s.newGlyph(g, text, c)
		f.mu.Lock()
		f.glyphs[key] = b
		f.mu.Unlock()
	}
	own := &s.scratch.boxes.take(1)[0]
	*own = *b
	return own
}

func (s *setter) newGlyph(g font.GlyphID, text string, c context) *box {
	face := s.Font.face
	ink := face.Bounds(g)
	b := &box{
		width: s.em(c, face.Advance(g)), height: s.em(c, max(ink.YMax, 0)), depth: s.em(c, max(-ink.YMin, 0)),
		italic: s.em(c, s.Font.table.Italic(g)),
		shape:  &draw.Text{Words: []*font.Word{face.GlyphWord(g, text)}, Size: s.size(c), Color: c.color},
	}
	b.overhang = max(min(b.italic, s.em(c, ink.XMax)-b.width), 0)
	b.letter = &letter{g, s.size(c), b.height, b.depth}
	return b
}

// find returns a character's glyph, in the sturdier cut for scripts where the font has one.
func (s *setter) find(r rune, a symbol.Alphabet, c context) (font.GlyphID, bool) {
	g, ok := s.Font.face.Glyph(r)
	if r == ':' { // the colon of mathematics is the ratio sign, which is centred on the axis
		if ratio, has := s.Font.face.Glyph('∶'); has {
			g, ok = ratio, true
		}
	}
	if ok && a.Family() == symbol.Roundhand {
		g = s.Font.face.Alternate(g, "ss01", 0)
	}
	if ok && c.script() {
		g = s.Font.face.Alternate(g, "ssty", int(c.style-mlist.ScriptStyle))
	}
	return g, ok
}

func (s *setter) char(ch mlist.Char, c context) *box {
	// Italics and the surrounding boldness say nothing, so x copies as x, and ℝ as ℝ.
	copied := ch.Rune
	if ch.Alphabet > symbol.Italic {
		copied = ch.Alphabet.Apply(ch.Rune)
	}
	if s.Bold {
		ch.Alphabet |= symbol.Bold
	}
	r := ch.Alphabet.Apply(ch.Rune)
	g, ok := s.find(r, ch.Alphabet, c)
	if !ok {
		return s.words(s.Text(font.Style{}, false).Shape(nil, string(r), font.Options{}), c)
	}
	b := s.glyph(g, string(copied), c)
	if isWordLetter(ch) {
		b.italic = b.overhang
	}
	if r == '√' { // fonts may hang it from the baseline
		return s.onAxis(b, c)
	}
	return b
}

// isWordLetter reports whether a character is an upright letter, which stands as close to the
// next one as in a word.
func isWordLetter(ch mlist.Char) bool {
	family := ch.Alphabet.Family()
	isTextFamily := family == symbol.Upright || family == symbol.Sans || family == symbol.Mono
	return ch.Rune < unicode.MaxASCII && unicode.IsLetter(ch.Rune) && isTextFamily
}

// words sets shaped text.
func (s *setter) words(words []*font.Word, c context) *box {
	b := &box{}
	for i, w := range words {
		part := &box{width: s.em(c, w.Width), shape: &draw.Text{Words: words[i : i+1], Size: s.size(c), Color: c.color}}
		for _, g := range w.Glyphs {
			ink := w.Face.Bounds(g.ID)
			part.height = max(part.height, s.em(c, ink.YMax+g.DY))
			part.depth = max(part.depth, -s.em(c, ink.YMin+g.DY))
			if w.Face.Metrics().ItalicAngle != 0 {
				b.overhang = s.em(c, max(ink.XMax-g.Advance, 0))
				b.italic = b.overhang
			}
		}
		b.place(part, b.width, 0)
		if w.Missing {
			s.noteMissing([]rune(w.Text)[0])
		}
	}
	return b
}

func (s *setter) noteMissing(r rune) {
	const enough = 100 // for a warning
	if s.OnMissing != nil && len(s.missing) < enough && !slices.Contains(s.missing, r) {
		s.missing = append(s.missing, r)
		s.OnMissing(r)
	}
}

func (s *setter) text(t *mlist.Text, c context) *box {
	stack := s.Text(font.Style{Bold: t.Bold || s.Bold, Italic: t.Italic}, t.Mono)
	alphabet, fromMaths := symbol.Upright, c.script() && !t.SmallCaps && s.borrowsScriptCuts(stack.Primary())
	if t.Sans {
		if alphabet, fromMaths = symbol.Sans, true; t.Italic {
			alphabet = symbol.SansItalic
		}
		if t.Bold {
			alphabet |= symbol.Bold
		}
	}
	words := strings.Split(t.Text, " ")
	reorder(words)
	items := make([]item, len(words))
	for i, word := range words {
		b := &box{}
		if fromMaths && !strings.ContainsFunc(word, func(r rune) bool { return r > unicode.MaxASCII }) {
			for _, r := range word {
				b.place(s.char(mlist.Char{Rune: r, Alphabet: alphabet}, c), b.width, 0)
			}
		} else if word != "" {
			options := font.Options{NoLigatures: t.Mono, SmallCaps: t.SmallCaps, RTL: isRightToLeft(word)}
			b = s.words(stack.Shape(nil, word, options), c)
		}
		items[i] = item{box: b, penalty: noBreak}
		if i < len(words)-1 {
			b.place(s.words(stack.Shape(nil, " ", font.Options{}), c), b.width, 0)
			items[i].penalty = 0
		}
	}
	return pack(items)
}

func isRightToLeft(word string) bool {
	return strings.ContainsFunc(word, func(r rune) bool {
		return r > unicode.MaxLatin1 && unicode.In(r, unicode.Hebrew, unicode.Arabic)
	})
}

// reorder reverses each run of right-to-left words.
func reorder(words []string) {
	for start := 0; start < len(words); start++ {
		end := start
		for end < len(words) && isRightToLeft(words[end]) {
			end++
		}
		slices.Reverse(words[start:end])
		start = end
	}
}

// borrowsScriptCuts reports whether small text takes its letters from the maths font. LaTeX sets
// Latin Modern in optical sizes, and the maths font's cuts for scripts are those very designs.
func (s *setter) borrowsScriptCuts(text *font.Face) bool {
	return text.Name() == "LMRoman10-Regular" && s.Font.face.Name() == "LatinModernMath-Regular"
}

func (s *setter) ref(r *mlist.Ref, c context) *box {
	return s.text(&mlist.Text{Text: r.Text(s.Refs)}, c)
}

// inkCentre returns the middle of a glyph's ink, across.
func (s *setter) inkCentre(g font.GlyphID, c context) unit.Pt {
	ink := s.Font.face.Bounds(g)
	return s.em(c, ink.XMin+ink.XMax) / 2
}
