package content

import (
	"iter"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
)

// inReadingOrder yields the index of each word of a text with its left edge. Right-to-left runs
// come from the right.
func inReadingOrder(t *draw.Text, x float64) iter.Seq2[int, float64] {
	return func(yield func(int, float64) bool) {
		for i := 0; i < len(t.Words); {
			n := 1
			if t.Words[i].RTL || i == 0 {
				n = max(rightToLeft(t.Words[i:]), 1)
			}
			if n == 1 {
				if !yield(i, x) {
					return
				}
				x += advance(t, t.Words[i])
				i++
				continue
			}
			for _, w := range t.Words[i : i+n] {
				x += advance(t, w)
			}
			left := x
			for k := i + n - 1; k >= i; k-- {
				if left -= advance(t, t.Words[k]); !yield(k, left) {
					return
				}
			}
			i += n
		}
	}
}

// rightToLeft returns how many words at the start belong to a right-to-left run. Spaces around the
// run belong to it, unless left-to-right words follow.
func rightToLeft(words []*font.Word) int {
	n := 0
	for i, w := range words {
		if w.RTL {
			n = i + 1
		} else if !w.IsSpace() {
			return n
		}
	}
	if n > 0 {
		return len(words)
	}
	return 0
}
