package content

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// minKern is the least correction, in thousandths of an em, that is written inside a word. Smaller
// ones add up until they reach it, so no glyph is ever further than this from its place.
const minKern = 0.5

// spelling is a word as codes. It is worked out once, however often the word occurs.
type spelling struct {
	letters []*letter
	pieces  *[]piece // of a word that must be written glyph by glyph; then the rest is unset
	codes   []byte   // the inside of a TJ array, less its outer parentheses
	width   int32    // how far codes move the pen, in thousandths of an em
	subset  int32
	stamp   int32 // of the last page that used it
	spaces  int32 // how often code 32 occurs
	kerned  bool
}

// spellings allocates in blocks, since a book has tens of thousands.
type spellings struct {
	byWord  map[*font.Word]*spelling
	free    []spelling
	letters []*letter
	codes   syntax.Buffer
	pieces  []piece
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

	pieces := fonts.appendPieces(all.pieces[:0], w)
	all.pieces = pieces
	n := len(pieces)
	if len(all.letters) < n {
		all.letters = make([]*letter, max(n, 8*blockSize))
	}
	s.letters, all.letters = all.letters[:n:n], all.letters[n:]
	plain := n > 0 && !w.RTL && pieces[0].x == 0
	for i := range pieces {
		p := &pieces[i]
		s.letters[i] = p.letter
		plain = plain && !p.opens && p.y == 0 && p.subset == pieces[0].subset
	}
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
	s.subset = s.letters[0].subset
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
