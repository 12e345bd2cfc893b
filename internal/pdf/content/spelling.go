package content

import (
	"math"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// minKern is the least correction, in thousandths of an em, that is written inside a word. Smaller
// ones add up until they reach it, so no glyph is ever further than this from its place.
const minKern = 0.5

// spelling is a word as codes. It is worked out once, however often the word occurs.
type spelling struct {
	letters []*letter // one for each glyph
	// codes is the inside of a TJ array, less its outer parentheses. It is nil for a word that must
	// be written glyph by glyph.
	codes  []byte
	width  int32 // how far codes move the pen, in thousandths of an em
	subset int32
	stamp  int32 // of the last page that used it
	spaces int32 // how often code 32 occurs
	kerned bool
}

// spellings allocates in blocks, since a book has tens of thousands.
type spellings struct {
	byWord  map[*font.Word]*spelling
	free    []spelling
	letters []*letter
	codes   syntax.Buffer
	// Every other word is a space, so the last one is kept at hand.
	space         *font.Word
	spaceSpelling *spelling
}

const blockSize = 256

func (p *Painter) spell(w *font.Word) *spelling {
	all := &p.spellings
	s := all.spaceSpelling
	if w != all.space {
		if s = all.byWord[w]; s == nil {
			s = all.add(w, &p.fonts)
		}
		if s.spaces > 0 {
			all.space, all.spaceSpelling = w, s
		}
	}
	if s.stamp != p.stamp {
		s.stamp = p.stamp
		for _, l := range s.letters {
			if l.stamp != p.stamp {
				l.stamp = p.stamp
				p.page.letters = append(p.page.letters, l)
			}
		}
	}
	return s
}

func (all *spellings) add(w *font.Word, fonts *fontSet) *spelling {
	if all.byWord == nil {
		all.byWord = make(map[*font.Word]*spelling, 4*blockSize)
	}
	if len(all.free) == 0 {
		all.free = make([]spelling, blockSize)
	}
	s := &all.free[0]
	all.free = all.free[1:]
	all.byWord[w] = s

	n := len(w.Glyphs)
	if len(all.letters) < n {
		all.letters = make([]*letter, max(n, 8*blockSize))
	}
	s.letters, all.letters = all.letters[:n:n], all.letters[n:]
	plain := n > 0 && !w.RTL
	for c := range clusters(w) {
		plain = plain && !c.needsActualText()
		main := c.mainGlyph(w)
		for i := c.start; i < c.end; i++ {
			g, text := w.Glyphs[i], ""
			if i == main {
				text = c.text
			}
			s.letters[i] = fonts.letter(faceGlyph{w.Face, g.ID}, text)
			plain = plain && g.DY == 0 && s.letters[i].subset == s.letters[0].subset
		}
	}
	if plain && w.Glyphs[0].DX == 0 {
		all.encode(s, w)
	}
	return s
}

func (all *spellings) encode(s *spelling, w *font.Word) {
	const maxPerGlyph = 12 // bytes: a correction in parentheses and an escaped code
	out := &all.codes
	if out.Bytes = out.Bytes[len(out.Bytes):]; cap(out.Bytes) < maxPerGlyph*len(w.Glyphs) {
		out.Bytes = make([]byte, 0, maxPerGlyph*max(len(w.Glyphs), 4*blockSize))
	}
	s.subset = s.letters[0].subset
	pen := 0.0
	for i, g := range w.Glyphs {
		l := s.letters[i]
		if off := (pen+float64(g.DX))*cff.UnitsPerEm - float64(s.width); math.Abs(off) > minKern {
			kern := syntax.Round(off, 0)
			out.Raw(")").Fixed(-kern, 0).Raw("(")
			s.width += int32(kern)
			s.kerned = true
		}
		out.Escaped(l.code)
		if l.code == ' ' {
			s.spaces++
		}
		s.width += l.width
		pen += float64(g.Advance)
	}
	s.codes = slices.Clip(out.Bytes)
}

// cluster is the glyphs that together stand for some text.
type cluster struct {
	start, end int
	text       string
}

// clusters yields the clusters of a word in the order of its text.
func clusters(w *font.Word) func(yield func(cluster) bool) {
	return func(yield func(cluster) bool) {
		n := len(w.Glyphs)
		at := func(i int) int {
			if w.RTL {
				i = n - 1 - i
			}
			return int(w.Glyphs[i].Cluster)
		}
		for i, from := 0, 0; i < n; {
			j, to := i+1, len(w.Text)
			for j < n && at(j) <= max(at(i), from) {
				j++
			}
			if j < n {
				to = min(at(j), to)
			}
			c := cluster{i, j, w.Text[from:to]}
			if w.RTL {
				c.start, c.end = n-j, n-i
			}
			if !yield(c) {
				return
			}
			i, from = j, to
		}
	}
}

// mainGlyph returns the glyph that carries the text, for readers that ignore replacement text: the
// first that is no mere mark.
func (c cluster) mainGlyph(w *font.Word) int {
	for i := c.start; i < c.end-1; i++ {
		if w.Glyphs[i].Advance != 0 {
			return i
		}
	}
	return c.end - 1
}

// needsActualText reports whether the font's map from codes to text does not suffice.
func (c cluster) needsActualText() bool {
	if c.end-c.start > 1 || c.text == "" || len(c.text) > maxMapped {
		return true
	}
	return c.text[0] == 0 || len(c.text) > 1 && strings.ContainsFunc(c.text, func(r rune) bool { return !isMappable(r) || syntax.IsPrivateUse(r) })
}
