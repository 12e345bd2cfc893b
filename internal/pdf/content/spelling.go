package content

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// minKern is the least correction, in thousandths of an em, that is written inside a word. Smaller
// ones add up until they reach it, so no glyph is ever further than this from its place: in 11 pt
// text, that is half a dot at 1200 dpi.
const minKern = 2.5

// spelling is a word as codes. It is worked out once, however often the word occurs.
type spelling struct {
	codes  []byte // the inside of a TJ array, less its outer parentheses
	width  int32  // how far codes move the pen, in thousandths of an em
	subset int32
	spaces int32 // how often code 32 occurs
	kerned bool
	// addedHyphen says that layout added the word to end a line.
	addedHyphen bool
	// pieces is set, in place of all the above, for a word that must be written letter by letter.
	pieces *[]piece

	stamp      int32 // of the last page that used it
	start, end int32 // its letters in spellings.letters, if pages are reusable
}

// spellings allocates in blocks, since a book has tens of thousands.
type spellings struct {
	byWord map[*font.Word]*spelling
	// recent spares the commonest words, and above all the space, the lookup in the map.
	recent [1 << recentBits]struct {
		word *font.Word
		*spelling
	}
	free    []spelling
	letters []*letter
	codes   syntax.Buffer
	pieces  []piece
}

const softHyphen = "\u00ad"

const blockSize, recentBits = 256, 12

func (p *Painter) spell(w *font.Word) *spelling {
	all := &p.spellings
	slot := &all.recent[w.Slot(recentBits)]
	if slot.word != w {
		if slot.word, slot.spelling = w, all.byWord[w]; slot.spelling == nil {
			slot.spelling = p.addSpelling(w)
		}
	}
	s := slot.spelling
	if p.Reusable && s.stamp != p.stamp {
		s.stamp = p.stamp
		for _, l := range all.letters[s.start:s.end] {
			p.note(l)
		}
	}
	return s
}

// note records that the page uses a letter.
func (p *Painter) note(l *letter) {
	if p.Reusable && l.stamp != p.stamp {
		l.stamp = p.stamp
		p.page.letters = append(p.page.letters, l)
	}
}

func (p *Painter) addSpelling(w *font.Word) *spelling {
	all := &p.spellings
	if all.byWord == nil {
		all.byWord = make(map[*font.Word]*spelling, 4*blockSize)
	}
	if len(all.free) == 0 {
		all.free = make([]spelling, blockSize)
	}
	s := &all.free[0]
	all.free = all.free[1:]
	all.byWord[w] = s

	if w.Text == softHyphen && len(w.Glyphs) == 1 && w.Width > 0 && !w.RTL {
		plain := *w
		plain.Text = "-"
		w, s.addedHyphen = &plain, true
	}
	pieces := p.fonts.appendPieces(all.pieces[:0], w)
	all.pieces = pieces
	plain := len(pieces) > 0 && !w.RTL && pieces[0].x == 0
	s.start = int32(len(all.letters))
	for i := range pieces {
		at := &pieces[i]
		plain = plain && !at.opens && at.y == 0 && at.subset == pieces[0].subset
		if p.Reusable {
			all.letters = append(all.letters, at.letter)
		}
	}
	s.end = int32(len(all.letters))
	if plain {
		all.encode(s, pieces)
	} else {
		s.pieces = new(slices.Clone(pieces))
	}
	return s
}

func (all *spellings) encode(s *spelling, pieces []piece) {
	const maxPerGlyph = 12 // bytes: a correction in parentheses and an escaped code
	out := &all.codes
	if out.Bytes = out.Bytes[len(out.Bytes):]; cap(out.Bytes) < maxPerGlyph*len(pieces) {
		out.Bytes = make([]byte, 0, maxPerGlyph*max(len(pieces), 4*blockSize))
	}
	s.subset = pieces[0].subset
	for i := range pieces {
		l := &pieces[i]
		if off := float64(l.x)*cff.UnitsPerEm - float64(s.width); math.Abs(off) > minKern {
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
	}
	s.codes = slices.Clip(out.Bytes)
}
