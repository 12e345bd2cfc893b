// Package slab hands out small values of the commonest types from a few large allocations.
package slab

import "slices"

// Allocations double from the smallest size to the largest, so that a short page wastes little.
const (
	smallest = 16
	largest  = 512
)

// Of holds values of one type. The zero value is ready.
type Of[T any] struct {
	free []T
	size int
}

func (s *Of[T]) take(n int) []T {
	if n > len(s.free) {
		s.size = min(max(2*s.size, smallest), largest)
		if n > s.size {
			return make([]T, n)
		}
		s.free = slices.Grow([]T(nil), s.size) // The allocator rounds up, by as much as a fifth.
		s.free = s.free[:cap(s.free)]
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

// New returns a pointer to a copy of value.
func (s *Of[T]) New(value T) *T {
	p := &s.take(1)[0]
	*p = value
	return p
}

// Copy returns a copy of values, or nil if there are none.
func (s *Of[T]) Copy(values []T) []T {
	if len(values) == 0 {
		return nil
	}
	taken := s.take(len(values))
	copy(taken, values)
	return taken
}
