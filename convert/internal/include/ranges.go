package include

import (
	"sort"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// IsPieced reports whether the text comes from more than one place.
func (t *Text) IsPieced() bool { return len(t.pieces) > 1 }

// NextPiece returns the first offset after this one where the text comes from another place, or its length.
func (t *Text) NextPiece(offset int) int {
	next := sort.Search(len(t.pieces), func(i int) bool { return t.pieces[i].start > offset })
	if next == len(t.pieces) {
		return len(t.Bytes)
	}
	return t.pieces[next].start
}

// Ranges returns the parts of files that the text between two offsets is made of.
func (t *Text) Ranges(start, stop int) (ranges []diag.Range) {
	for stop = min(stop, len(t.Bytes)); start < stop; {
		end := min(t.NextPiece(start), stop)
		ranges = append(ranges, diag.Range{Pos: t.Pos(start), Length: end - start})
		start = end
	}
	return ranges
}

// Ranges returns the parts of its file that the selection is made of.
func (s Selection) Ranges() (ranges []diag.Range) {
	for _, p := range merged(s.parts) {
		ranges = append(ranges, diag.Range{Pos: p.pos(), Length: len(p.text())})
	}
	return ranges
}

// Whole returns the range of all of a file.
func Whole(f *diag.File) []diag.Range {
	return []diag.Range{{Pos: diag.Pos{File: f}, Length: len(f.Text)}}
}
