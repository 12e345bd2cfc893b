package inline

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	// continuationColumns is how much further than its line a continuation is indented.
	continuationColumns = 2
	// wrapShare is how full a line must be for it to wrap at a space and not in mid-token.
	wrapShare = 0.6
	// deepestShare of a line is as far in as a continuation starts.
	deepestShare = 0.55
)

func blank(c cell) bool { return c.word.Text == " " || c.word.Text == "\t" }

func inked(c cell) bool { return !blank(c) }

// lineWidths returns where the ink of a line ends, and where the spaces after it do.
func lineWidths(cells []cell) (ink, whole unit.Pt) {
	for _, c := range cells {
		whole += c.width
		if inked(c) {
			ink = whole
		}
	}
	return ink, whole
}

// wrap draws s.cells as one line or, if they are too wide, as several.
func (s *codeSetter) wrap(n int) {
	room := s.width - s.gutter
	if _, whole := lineWidths(s.cells); whole <= room+fitSlop {
		s.paintLine(s.cells, n, 0)
		return
	}
	hang := s.hang(room)
	s.splitCells()
	for cells, start := s.cells, unit.Pt(0); ; start = hang {
		fit := fitting(cells, room-start)
		s.paintLine(cells[:fit], n, start)
		cells = cells[fit:]
		if !slices.ContainsFunc(cells, inked) {
			return // spaces at the end earn no line of their own
		}
	}
}

// hang returns where the continuations of s.cells start. In a line that is set out in columns, as a
// program's help is, that is under the last column. In any other it is a little further in than the line.
func (s *codeSetter) hang(room unit.Pt) unit.Pt {
	var x, indent, column, gap unit.Pt
	var last string // the word before the gap
	for _, c := range s.cells {
		if x > deepestShare*room {
			break
		}
		switch {
		case blank(c):
			gap += c.width
		case last == "":
			indent = x
		case startsColumn(last, gap/s.column):
			column = x
		}
		if inked(c) {
			last, gap = c.word.Text, 0
		}
		x += c.width
	}
	switch {
	case column > 0:
		return column
	case last == "": // its indent alone is deeper than a continuation may be
		return room / 3
	}
	return min(indent+continuationColumns*s.column, deepestShare*room)
}

// startsColumn reports whether a gap of some spaces after a word is more than a typist leaves.
func startsColumn(word string, spaces unit.Pt) bool {
	if strings.ContainsAny(word[len(word)-1:], ".!?") {
		return spaces > 2.5
	}
	return spaces > 1.5
}

// splitCells makes each cluster of s.cells a cell, so that a line can end anywhere.
func (s *codeSetter) splitCells() {
	whole := slices.Clone(s.cells)
	s.cells = s.cells[:0]
	for _, c := range whole {
		from := 0
		for _, to := range append(clusterStarts(s.points[:0], piece{word: c.word}), len(c.word.Text)) {
			s.addPart(c, from, to)
			from = to
		}
	}
}

// fitting returns how many cells go on a line: at least one, and up to a space if one is near.
func fitting(cells []cell, room unit.Pt) int {
	var x unit.Pt
	afterSpace := 0
	for i, c := range cells {
		x += c.width
		if blank(c) && x >= wrapShare*room {
			afterSpace = i + 1
		}
		if x > room+fitSlop {
			if afterSpace > 0 {
				return afterSpace
			}
			return max(i, 1)
		}
	}
	return len(cells)
}
