package inline

import (
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

const (
	// shatterPenalty makes a break in mid-word the last resort that it is meant to be.
	shatterPenalty = 500
	// A word of more than endlessLines gets a break at every coarseStep clusters, to save memory.
	endlessLines = 50
	coarseStep   = 8
)

// rewrite starts a new horizontal list and returns the old one.
func (s *setter) rewrite() ([]linebreak.Item, []piece) {
	s.items, s.spareItems = s.spareItems[:0], s.items
	s.pieces, s.sparePieces = s.sparePieces[:0], s.pieces
	return s.spareItems, s.sparePieces
}

// shatter lets the words of whatever is wider than a line break between any two clusters.
func (s *setter) shatter(room unit.Pt) {
	widths, start := make([]unit.Pt, len(s.items)), 0 // of the unbreakable stretch that each item is in
	var width unit.Pt
	for i, it := range s.items {
		if !s.canBreak(i) {
			width += it.Width
			continue
		}
		if it.Kind != linebreak.Glue {
			width += it.Width
		}
		for ; start < i; start++ {
			widths[start] = width
		}
		start, width = i+1, 0
	}
	items, pieces := s.rewrite()
	resort := linebreak.Item{Kind: linebreak.Penalty, Cost: shatterPenalty}
	for i, it := range items {
		p := pieces[i]
		if widths[i] <= room || it.Kind != linebreak.Box || p.word == nil && p.box == nil {
			s.items, s.pieces = append(s.items, it), append(s.pieces, p)
			continue
		}
		if i > 0 && widths[i-1] > room {
			s.items, s.pieces = append(s.items, resort), append(s.pieces, piece{span: p.span, marks: p.marks})
		}
		if p.word == nil {
			s.items, s.pieces = append(s.items, it), append(s.pieces, p)
			continue
		}
		s.points = clusterStarts(s.points[:0], p)
		if widths[i] > endlessLines*room && room > coarseStep*2*p.span.Style.Size {
			s.points = everyNth(s.points, coarseStep)
		}
		s.split(it, p, resort)
	}
}

func everyNth(points []int, n int) []int {
	kept := points[:0]
	for i := n - 1; i < len(points); i += n {
		kept = append(kept, points[i])
	}
	return kept
}

func (p *piece) bounds() (from, to int) {
	if p.to == 0 {
		return 0, len(p.word.Text)
	}
	return int(p.from), int(p.to)
}

// clusterStarts appends the offsets within a piece at which a cluster starts.
func clusterStarts(dst []int, p piece) []int {
	from, to := p.bounds()
	for _, g := range p.word.Glyphs {
		if at := int(g.Cluster); at > from && at < to && lang.MayPart(p.word.Text, at) {
			dst = append(dst, at)
		}
	}
	slices.Sort(dst)
	return slices.Compact(dst)
}

// split adds a box in parts that end at s.points, with a break between each two. The widths are
// shares of the whole word's; a part that ends up alone is shaped again when its line is drawn.
func (s *setter) split(it linebreak.Item, p piece, between linebreak.Item) {
	s.measureClusters(p.word, p.span.Style)
	from, end := p.bounds()
	for i := 0; i <= len(s.points); i++ {
		to := end
		if i < len(s.points) {
			to = s.points[i]
		}
		part := s.wordBox(s.advances[to] - s.advances[from])
		if i == 0 {
			part.HangLeft = it.HangLeft
		} else {
			s.items, s.pieces = append(s.items, between), append(s.pieces, piece{span: p.span, level: p.level, marks: p.marks})
		}
		if to == end {
			part.HangRight = it.HangRight
		}
		p.from, p.to = int32(from), int32(to)
		s.items, s.pieces = append(s.items, part), append(s.pieces, p)
		from = to
	}
}

// measureClusters sets s.advances[i] to the width of the word's text before byte i.
func (s *setter) measureClusters(w *font.Word, st *Style) {
	s.advances = append(s.advances[:0], make([]unit.Pt, len(w.Text)+1)...)
	for _, g := range w.Glyphs {
		s.advances[min(int(g.Cluster)+1, len(w.Text))] += unit.Pt(g.Advance) * st.Size
	}
	for i := range len(w.Text) {
		s.advances[i+1] += s.advances[i]
	}
}
