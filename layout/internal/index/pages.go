package index

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// span is a page or a run of pages, as the index prints it.
type span struct {
	first, last int
	main        bool
	dest        *tag.Dest
}

// spans returns the pages of an entry in order, with those that overlap or follow each other as one.
// A chief place stays apart from its neighbours, and so does a page that is numbered in another way.
func (e *entry) spans(numbers *paginate.Numbers) []span {
	all := make([]span, len(e.places))
	for i, at := range e.places {
		all[i] = span{first: at.start.Page, last: at.start.Page, main: at.main, dest: &at.start}
		if at.end != nil {
			all[i].last = max(at.end.Page, at.start.Page)
		}
	}
	slices.SortStableFunc(all, func(a, b span) int { return a.first - b.first })
	var merged []span
	for _, s := range all {
		if len(merged) == 0 {
			merged = append(merged, s)
			continue
		}
		before := &merged[len(merged)-1]
		alike := s.main == before.main && numbers.Label(s.first).Style == numbers.Label(before.last).Style
		if s.first <= before.last || s.first == before.last+1 && alike {
			before.last = max(before.last, s.last)
			before.main = before.main || s.main
		} else {
			merged = append(merged, s)
		}
	}
	return merged
}

func (s span) text(numbers *paginate.Numbers) string {
	if s.first == s.last {
		return numbers.Text(s.first)
	}
	return numbers.Text(s.first) + "–" + numbers.Text(s.last)
}

// appendPages appends all that the page numbers under an entry depend on.
func (e *entry) appendPages(dst []paged.Label, numbers *paginate.Numbers) []paged.Label {
	for _, at := range e.places {
		dst = append(dst, numbers.Label(at.start.Page))
		if at.end != nil {
			dst = append(dst, numbers.Label(at.end.Page))
		}
	}
	for _, kid := range e.kids {
		dst = kid.appendPages(dst, numbers)
	}
	return dst
}
