package content

import (
	"iter"
	"math"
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

// appendClusters appends a word's clusters, but joins right-to-left ones that have next to no width
// to their neighbours. Some fonts draw lam-alef as one wide glyph and one empty one, and readers that
// order letters by their positions cannot tell which comes first.
func appendClusters(all []cluster, w *font.Word) []cluster {
	for c := range clusters(w) {
		if w.RTL && len(all) > 0 {
			open := &all[len(all)-1]
			joined := cluster{c.start, open.end, open.text + c.text}
			if (open.isNarrow(w) || c.isNarrow(w)) && joined.isMappable() {
				*open = joined
				continue
			}
		}
		all = append(all, c)
	}
	return all
}

func (c cluster) isNarrow(w *font.Word) bool {
	const leastPerLetter = 0.05
	var width font.Em
	for _, g := range w.Glyphs[c.start:c.end] {
		width += g.Advance
	}
	return width < leastPerLetter*font.Em(utf8.RuneCountInString(c.text))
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
	s.clusters = appendClusters(s.clusters[:0], w)
	for _, c := range s.clusters {
		mappable := c.isMappable()
		switch {
		case mappable && c.end-c.start == 1 && c.isPlainLetter(w):
			add(c.start, c.text)
		case mappable:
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

// isPlainLetter reports whether a glyph can be written as its font has it. From right to left, it has
// to be one character, and neither moved nor much kerned.
func (c cluster) isPlainLetter(w *font.Word) bool {
	if !w.RTL {
		return !c.isPadded(w) && (len(c.text) <= 2 || !hasMark(c.text))
	}
	const slack = 0.03 // of kerning, which no reader takes for a space
	g := &w.Glyphs[c.start]
	moved := g.DY != 0 || math.Abs(float64(g.DX))+math.Abs(float64(g.Advance-w.Face.Advance(g.ID))) > slack
	return !moved && utf8.RuneCountInString(c.text) == 1
}

// appendSlices cuts a cluster's width into one letter for each character, and moves the outlines
// within those letters to where they belong. Readers that order text by position would otherwise
// misplace marks and reverse right-to-left ligatures. Where a font draws a letter with several glyphs,
// as some do with dots, the last letter takes those that are left over.
func (s *fontSet) appendSlices(pieces []piece, w *font.Word, c cluster) []piece {
	left, n := s.starts[c.start], utf8.RuneCountInString(c.text)
	// Rounded up, since pdf.js can take the least gap after a mark for a space.
	width := (cff.Units(s.starts[c.end]-left) + n - 1) / n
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
		for more := n; k == n-1 && more < c.end-c.start; more++ {
			if i = c.start + more; w.RTL {
				i = c.end - 1 - more
			}
			g := &w.Glyphs[i]
			key.slice.more = packGlyph(key.slice.more, g.ID, cff.Units(s.starts[i]+g.DX-x), cff.Units(g.DY))
		}
		pieces = append(pieces, piece{letter: s.letter(w.Face, key), x: x})
		text = text[size:]
	}
	return pieces
}
