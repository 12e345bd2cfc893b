package convert

import "github.com/mdtype/mdtype/internal/model/doc"

// slabs hand out the commonest nodes from a few large allocations.
type slabs struct {
	texts      slab[doc.Text]
	spans      slab[doc.Span]
	paragraphs slab[doc.Paragraph]
	inlines    slab[doc.Inline]
	blocks     slab[doc.Block]
}

// Slabs double from the smallest size to the largest, so that a short page wastes little.
const (
	smallestSlab = 16
	largestSlab  = 1024
)

type slab[T any] struct {
	free []T
	size int
}

func (s *slab[T]) take(n int) []T {
	if n > len(s.free) {
		s.size = min(max(2*s.size, smallestSlab), largestSlab)
		if n > s.size {
			return make([]T, n)
		}
		s.free = make([]T, s.size)
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

func (s *slab[T]) new(value T) *T {
	p := &s.take(1)[0]
	*p = value
	return p
}

func (s *slab[T]) copyOf(values []T) []T {
	if len(values) == 0 {
		return nil
	}
	taken := s.take(len(values))
	copy(taken, values)
	return taken
}
