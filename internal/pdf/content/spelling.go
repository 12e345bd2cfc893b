package content

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
	"github.com/mdtype/mdtype/internal/slab"
)

// minKern is the least correction, in thousandths of an em, that is written inside a word. Smaller
// ones add up until they reach it, so no glyph is ever further than this from its place: in 11 pt
// text, that is half a dot at 1200 dpi.
const minKern = 2.5

// spelling is a word as codes. It is worked out once, however often the word occurs.
type spelling struct {
	word  *font.Word
	codes []byte // the inside of a TJ array, less its outer parentheses
	// pieces is set, in place of codes and what follows, for a word that must be written letter by letter.
	pieces *[]piece
	width  int32 // how far codes move the pen, in thousandths of an em
	subset int32
	spaces uint16 // how often code 32 occurs
	kerned bool
	// addedHyphen says that layout added the word to end a line.
	addedHyphen bool

	stamp      int32 // of the last page that used it
	start, end int32 // its letters in spellings.letters, if pages are reusable
}

// spellings finds a word's spelling in a table with linear probing, which is at most half full. Every
// word of every page is looked up, and a map takes twice the time and four times the memory.
type spellings struct {
	table   []*spelling // of 1<<bits
	bits    uint
	count   int
	store   slab.Of[spelling]
	letters []*letter
	codes   syntax.Buffer
	pieces  []piece
}

const softHyphen = "\u00ad"

// slot returns where a word's spelling is, or belongs.
func (all *spellings) slot(w *font.Word) **spelling {
	for i := w.Slot(all.bits); ; i++ {
		if slot := &all.table[i&(1<<all.bits-1)]; *slot == nil || (*slot).word == w {
			return slot
		}
	}
}

func (all *spellings) grow() {
	const fewestBits = 11
	old := all.table
	all.bits = max(all.bits+1, fewestBits)
	all.table = make([]*spelling, 1<<all.bits)
	for _, s := range old {
		if s != nil {
			*all.slot(s.word) = s
		}
	}
}

func (p *Painter) spell(w *font.Word) *spelling {
	all := &p.spellings
	if 2*all.count >= len(all.table) {
		all.grow()
	}
	slot := all.slot(w)
	if *slot == nil {
		*slot = p.newSpelling(w)
		all.count++
	}
	s := *slot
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

func (p *Painter) newSpelling(w *font.Word) *spelling {
	all := &p.spellings
	s := all.store.New(spelling{word: w})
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
	const glyphsPerBlock = 1024
	out := &all.codes
	if out.Bytes = out.Bytes[len(out.Bytes):]; cap(out.Bytes) < maxPerGlyph*len(pieces) {
		out.Bytes = make([]byte, 0, maxPerGlyph*max(len(pieces), glyphsPerBlock))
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
