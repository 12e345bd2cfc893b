package doc

import (
	"iter"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Seam is a place within a Text where its source jumps, as it does over a comment or into an
// included file. Few texts have one, so they are a linked list, which costs the others least.
type Seam struct {
	At   int // in the text
	Pos  diag.Pos
	Next *Seam
}

// Pieces yields the parts between a text's seams, each with the place that it was read from.
func (t *Text) Pieces() iter.Seq2[string, diag.Pos] {
	return func(yield func(string, diag.Pos) bool) {
		start, pos := 0, t.Pos
		for s := t.Seams; s != nil && s.At < len(t.Text); s = s.Next {
			if s.At > start && !yield(t.Text[start:s.At], pos) {
				return
			}
			start, pos = max(start, s.At), s.Pos
		}
		yield(t.Text[start:], pos)
	}
}

// From returns the text from an offset on, at its own place in the source.
func (t *Text) From(offset int) Text {
	start, pos, seam := 0, t.Pos, t.Seams
	for ; seam != nil && seam.At <= offset; seam = seam.Next {
		start, pos = seam.At, seam.Pos
	}
	rest := Text{Node: Node{Pos: pos.Follow(t.Text[start:], offset-start)}, Text: t.Text[offset:]}
	for link := &rest.Seams; seam != nil; seam = seam.Next {
		*link = &Seam{At: seam.At - offset, Pos: seam.Pos}
		link = &(*link).Next
	}
	return rest
}
