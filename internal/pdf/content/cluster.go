package content

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/pdf/cff"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// cluster is the glyphs that together stand for some text.
type cluster struct {
	start, end int
	text       string
}

// clusters yields the clusters of a word in the order of its text.
func clusters(w *font.Word) iter.Seq[cluster] {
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

// isMappable reports whether a font's map from codes to text can hold the text.
func (c cluster) isMappable() bool {
	if len(c.text) == 1 {
		return c.text[0] != 0
	}
	return c.text != "" && len(c.text) <= maxMapped &&
		!strings.ContainsFunc(c.text, func(r rune) bool { return !isMappable(r) || syntax.IsPrivateUse(r) })
}

// piece is a letter at its place in a word.
type piece struct {
	*letter
	x, y font.Em
	// actual is the text of the pieces from one that opens to one that closes.
	actual        string
	opens, closes bool
}

// appendPieces spells a word in the order of its text.
func (s *fontSet) appendPieces(pieces []piece, w *font.Word) []piece {
	s.starts = append(s.starts[:0], 0)
	for i, g := range w.Glyphs {
		s.starts = append(s.starts, s.starts[i]+g.Advance)
	}
	add := func(i int, text string) {
		g := &w.Glyphs[i]
		pieces = append(pieces, piece{letter: s.letter(w.Face, letterKey{glyph: g.ID, text: text}), x: s.starts[i] + g.DX, y: g.DY})
	}
	for c := range clusters(w) {
		mappable := c.isMappable()
		switch {
		case mappable && c.end-c.start == 1 && !c.isPadded(w) && (!w.RTL || utf8.RuneCountInString(c.text) == 1):
			add(c.start, c.text)
		case mappable && c.isOneShape(w):
			pieces = s.appendSlices(pieces, w, c)
		default:
			first := len(pieces)
			add(c.start, c.text) // for readers that ignore replacement text
			for i := c.start + 1; i < c.end; i++ {
				add(i, "")
			}
			pieces[first].actual, pieces[first].opens, pieces[len(pieces)-1].closes = c.text, true, true
		}
	}
	return pieces
}

// isPadded reports whether a glyph is centred in a wider cell, as in code. If the room at its sides
// were not part of its letter, readers would copy it as spaces.
func (c cluster) isPadded(w *font.Word) bool {
	g := &w.Glyphs[c.start]
	return g.DX > 0 && g.Advance > w.Face.Advance(g.ID)
}

// isOneShape reports whether the cluster is one glyph and its marks, with a character for each.
func (c cluster) isOneShape(w *font.Word) bool {
	spacing := 0
	for _, g := range w.Glyphs[c.start:c.end] {
		if g.Advance != 0 {
			spacing++
		}
	}
	return spacing <= 1 && c.end-c.start <= utf8.RuneCountInString(c.text)
}

// appendSlices cuts a cluster's width into one letter for each character, and moves the outlines
// within those letters to where they belong. Readers that order text by position would otherwise
// misplace marks and reverse right-to-left ligatures.
func (s *fontSet) appendSlices(pieces []piece, w *font.Word, c cluster) []piece {
	left, n := s.starts[c.start], utf8.RuneCountInString(c.text)
	width := cff.Units((s.starts[c.end] - left) / font.Em(n))
	for k, text := 0, c.text; k < n; k++ {
		_, size := utf8.DecodeRuneInString(text)
		slot, i := k, c.start+k
		if w.RTL {
			slot, i = n-1-k, c.end-1-k
		}
		key := letterKey{text: text[:size], slice: slice{cut: true, blank: true, width: int16(width)}}
		x := left + font.Em(slot*width)/cff.UnitsPerEm
		if c.start <= i && i < c.end {
			g := &w.Glyphs[i]
			key.glyph, key.slice.blank = g.ID, false
			key.slice.dx, key.slice.dy = int16(cff.Units(s.starts[i]+g.DX-x)), int16(cff.Units(g.DY))
		}
		pieces = append(pieces, piece{letter: s.letter(w.Face, key), x: x})
		text = text[size:]
	}
	return pieces
}
