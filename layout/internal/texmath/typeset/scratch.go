package typeset

import "sync"

// scratch is memory for the commonest parts of one formula, none of which outlives its setting.
type scratch struct {
	boxes reserve[box]
	items reserve[item]
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

func (s *scratch) release() {
	s.boxes.clear()
	s.items.clear()
	scratches.Put(s)
}

// reserve holds enough values for most formulas.
type reserve[T any] struct {
	values [256]T
	used   int
}

// take returns n zero values.
func (r *reserve[T]) take(n int) []T {
	if r.used+n > len(r.values) {
		return make([]T, n)
	}
	r.used += n
	return r.values[r.used-n : r.used : r.used]
}

func (r *reserve[T]) clear() {
	clear(r.values[:r.used])
	r.used = 0
}
