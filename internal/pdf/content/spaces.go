package content

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/cff"
)

// pdf.js drops space characters, and puts a space back only where the pen moves on to the right.
// Where the next word stands to the left, a letter beside the space therefore maps to itself and a
// space. Its replacement text is the letter alone, which pdf.js ignores and other readers go by.

// carry says which of a word's letters carry a space.
type carry struct{ first, last bool }

// wordAt names a word by its text, which may be drawn in several places, and its index there.
type wordAt struct {
	text  *draw.Text
	x, y  float64
	index int
}

func (at wordAt) word() *font.Word { return at.text.Words[at.index] }

func isRightToLeft(s draw.Shape) bool {
	t, ok := s.(*draw.Text)
	return ok && rightToLeft(t.Words) > 0
}

// findCarriers chooses a letter for each space that is followed by a word to its left.
func (c *canvas) findCarriers(items []placed) {
	if !slices.ContainsFunc(items, func(it placed) bool { return isRightToLeft(it.shape) }) {
		return
	}
	if c.carriers == nil {
		c.carriers = map[wordAt]carry{}
	}
	var last wordAt
	var lastX, lastY float64
	spaced := false
	for _, it := range items {
		t, ok := it.shape.(*draw.Text)
		if !ok || t.Silent {
			continue
		}
		for i, x := range inReadingOrder(t, it.x) {
			if t.Words[i].IsSpace() {
				spaced = last.text != nil
				continue
			}
			if spaced && x < lastX && math.Abs(it.y-lastY) < float64(t.Size)/2 {
				c.addCarrier(last, wordAt{t, it.x, it.y, i})
			}
			last, lastX, lastY, spaced = wordAt{t, it.x, it.y, i}, x, it.y, false
		}
	}
}

// addCarrier prefers the letter that gives exactly one space. pdf.js drops a letter whose text starts
// with a space, and turns that of a right-to-left letter round, so a space always comes last.
func (c *canvas) addCarrier(before, after wordAt) {
	end, _ := utf8.DecodeLastRuneInString(before.word().Text)
	start, _ := utf8.DecodeRuneInString(after.word().Text)
	if isTurnedRound(end) && isTurnedRound(start) && unicode.IsLetter(start) {
		c.carriers[after] = carry{first: true, last: c.carriers[after].last}
	} else {
		c.carriers[before] = carry{first: c.carriers[before].first, last: true}
	}
}

// carrying spells a word whose first or last letter carries a space.
func (c *canvas) carrying(w *font.Word, carries carry) []piece {
	pieces := c.fonts.appendPieces(nil, w)
	for _, p := range pieces {
		c.note(p.letter)
	}
	first, last := &pieces[0], &pieces[len(pieces)-1]
	// pdf.js leaves a string as it is if it has five characters, under 30% of them right-to-left.
	after := " "
	if strings.ContainsFunc(last.text, isTurnedRound) {
		after = "    "
	}
	if carries.first {
		c.carry(first, " ")
	}
	if carries.last {
		c.carry(last, after) // a word of one letter that has both keeps only the first
	}
	return pieces
}

func (c *canvas) carry(p *piece, spaces string) {
	if p.opens || p.closes || p.text == "" {
		return
	}
	p.actual, p.opens, p.closes = p.text, true, true
	key := p.letterKey
	key.text += spaces
	p.letter = c.fonts.letter(p.face, key)
	c.note(p.letter)
}

// isTurnedRound reports whether pdf.js takes a character for a right-to-left one.
func isTurnedRound(r rune) bool {
	isNeutral := r == '،' || r == '٪' || '۰' <= r && r <= '۹'
	return !isNeutral && (0x590 <= r && r <= 0x8ac || 0xfb50 <= r && r <= 0xfdff || 0xfe70 <= r && r <= 0xfefc)
}

// joins reports whether pdf.js would take a right-to-left piece into one string with the piece before
// it, and turn the two round. It does so with marks, and where the pen goes back by less than 0.2 em.
func (p *piece) joins(before *piece) bool {
	const leastReturn = 0.22
	back := before.x + font.Em(before.width)/cff.UnitsPerEm - p.x
	return back < leastReturn || hasMark(p.text) || hasMark(before.text)
}

// hasMark reports whether pdf.js gives a letter no width, whatever else its text holds.
func hasMark(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r >= 0x300 && unicode.Is(unicode.Mn, r) })
}
