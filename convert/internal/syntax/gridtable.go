package syntax

import (
	"bytes"
	"math"
	"slices"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// gridRule reads pandoc's grid tables, which are drawn with "+", "-" and "|".
func (p *Parser) gridRule() blockRule {
	return blockRule{
		triggers: "+",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			if !isGridBorder(l.text) {
				return decline()
			}
			return p.openDrawing(l, &Drawing{holdsBlocks: true})
		},
		next: func(n ast.Node, l line) parser.State {
			if first := byteAt(l.text, 0); first != '+' && first != '|' {
				return parser.Close
			}
			n.(*Table).Drawing.take(l)
			return parser.Continue | parser.NoChildren
		},
		close: func(n ast.Node) {
			table := n.(*Table)
			if !newGrid(p.src, table.Drawing.lines).fill(table.Drawing) {
				table.Drawing.Faulty = table.Drawing.lines
			}
			p.takeCaptionAbove(table)
		},
	}
}

func isGridBorder(b []byte) bool {
	opens := hasPrefix(b, "+--") || hasPrefix(b, "+:-") || hasPrefix(b, "+-:")
	return opens && len(bytes.Trim(b, "+-:")) == 0 && b[len(b)-1] == '+'
}

// grid is the characters of a table, by line and column.
type grid struct {
	lines       []ruler
	left, right int
}

// box is a cell, by the lines and the columns of its borders.
type box struct{ top, left, bottom, right int }

func newGrid(src []byte, lines []text.Segment) grid {
	var g grid
	for _, line := range lines {
		g.lines = append(g.lines, newRuler(src, line))
	}
	g.left, g.right = g.lines[0].ink(0, math.MaxInt)
	g.right--
	return g
}

func isAcross(c byte) bool  { return c == '-' || c == '=' || c == ':' }
func isUpright(c byte) bool { return c == '|' || c == '+' }

// boxAt traces the cell whose upper left corner is at a place. The right border of the table may be ragged.
func (g grid) boxAt(top, left int) (box, bool) {
	b := box{top: top, left: left, bottom: top + 1}
	for ; b.bottom < len(g.lines); b.bottom++ {
		if line := g.lines[b.bottom]; line.at(left) == '+' && isAcross(line.at(left+1)) {
			break
		} else if !isUpright(line.at(left)) {
			return b, false
		}
	}
	if b.bottom == len(g.lines) {
		return b, false
	}
	for b.right = left + 1; b.right <= g.right; b.right++ {
		above, below := g.lines[top].at(b.right), g.lines[b.bottom].at(b.right)
		if !isAcross(below) && below != '+' {
			break
		}
		isOpen := func(line ruler) bool { return !isUpright(line.at(b.right)) }
		if above == '+' && below == '+' && (b.right == g.right || !slices.ContainsFunc(g.lines[top:b.bottom], isOpen)) {
			return b, true
		}
	}
	return b, false
}

// boxes returns the cells in reading order, or nil if they do not fill the table.
func (g grid) boxes() []box {
	var boxes []box
	last := len(g.lines) - 1
	filled := make([]int, g.right) // for each column, the line down to which it has cells
	for top := range last {
		end := min(g.right, len(g.lines[top].offsets))
		for left := g.left; left < end; left++ {
			if filled[left] != top {
				continue
			}
			b, ok := g.boxAt(top, left)
			if !ok {
				return nil
			}
			boxes = append(boxes, b)
			for c := left; c < b.right; c++ {
				filled[c] = b.bottom
			}
		}
	}
	if slices.ContainsFunc(filled[g.left:], func(bottom int) bool { return bottom != last }) {
		return nil
	}
	return boxes
}

// fill gives a drawing its cells, and reports whether the grid is sound.
func (g grid) fill(d *Drawing) bool {
	boxes := g.boxes()
	if boxes == nil || slices.ContainsFunc(boxes, g.isMisdrawn) {
		return false
	}
	var tops, lefts []int
	for _, b := range boxes {
		tops, lefts = append(tops, b.top), append(lefts, b.left)
	}
	slices.Sort(lefts)
	tops, lefts = slices.Compact(tops), slices.Compact(lefts)
	index := func(edges []int, edge int) int {
		i, _ := slices.BinarySearch(edges, edge)
		return i
	}
	aligning := g.lines[0]
	if head := slices.IndexFunc(tops, func(top int) bool { return g.lines[top].at(g.left+2) == '=' }); head > 0 {
		d.HeadRows, aligning = head, g.lines[tops[head]]
	}
	d.Rows = make([][]DrawnCell, len(tops))
	for _, b := range boxes {
		row := index(tops, b.top)
		d.Rows[row] = append(d.Rows[row], DrawnCell{
			Lines:   g.content(b),
			Align:   alignOfColons(aligning.at(b.left+1) == ':', aligning.at(b.right-1) == ':'),
			RowSpan: spanOf(index(tops, b.bottom) - row),
			ColSpan: spanOf(index(lefts, b.right) - index(lefts, b.left)),
		})
	}
	return true
}

// isMisdrawn recognises a cell that spans columns only because a bar between them is out of line.
func (g grid) isMisdrawn(b box) bool {
	for c := b.left + 1; c < b.right; c++ {
		if g.lines[b.top].at(c) != '+' || g.lines[b.bottom].at(c) != '+' {
			continue
		}
		for _, line := range g.lines[b.top+1 : b.bottom] {
			const slip = 8
			near := line.cut(max(b.left+1, c-slip), min(b.right, c+slip))
			if bytes.Contains(line.src[near.Start:near.Stop], []byte("| ")) {
				return true
			}
		}
	}
	return false
}

func spanOf(count int) int {
	if count > 1 {
		return count
	}
	return 0
}

func alignOfColons(left, right bool) doc.Align {
	switch {
	case left && right:
		return doc.AlignCenter
	case left:
		return doc.AlignLeft
	case right:
		return doc.AlignRight
	}
	return doc.AlignDefault
}

// content returns the lines of a cell, less the indent that they share.
func (g grid) content(b box) []text.Segment {
	inside := g.lines[b.top+1 : b.bottom]
	ink := func(line ruler) (first, end int) {
		right := b.right
		if last := len(line.offsets) - 1; right == g.right && isUpright(line.at(last)) {
			right = last
		} else if right == g.right {
			right = math.MaxInt
		}
		return line.ink(b.left+1, right)
	}
	margin := math.MaxInt
	for _, line := range inside {
		if first, end := ink(line); first < end {
			margin = min(margin, first)
		}
	}
	var lines []text.Segment
	for _, line := range inside {
		if first, end := ink(line); first < end {
			lines = append(lines, line.cut(margin, end))
		} else if lines != nil {
			lines = append(lines, line.cut(first, first))
		}
	}
	return lines
}
