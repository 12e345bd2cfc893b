package contents

import (
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// tree grows the tags of one list, in which the entries below an entry are a list of their own.
type tree struct {
	open    []level // from the whole list inwards
	numbers []pageNumber
}

type level struct {
	toc  *tag.Element
	rank int
}

type pageNumber struct {
	extra *tag.Extra
	dest  *tag.Dest
}

func newTree(parent *tag.Element) *tree {
	return &tree{open: []level{{toc: parent.Add(tag.Standard("TOC"))}}}
}

// entry adds an entry below the last one of a higher rank.
func (t *tree) entry(rank int, dest *tag.Dest) *tag.Element {
	for n := len(t.open); n > 1 && t.open[n-2].rank >= rank; n-- {
		t.open = t.open[:n-1]
	}
	last := &t.open[len(t.open)-1]
	if len(last.toc.Kids) > 0 && last.rank < rank {
		t.open = append(t.open, level{toc: last.toc.Add(tag.Standard("TOC"))})
		last = &t.open[len(t.open)-1]
	}
	last.rank = rank
	item := last.toc.Add(tag.Standard("TOCI"))
	item.Extra = &tag.Extra{Refs: []*tag.Element{dest.Element}}
	return item
}

// pageNumber adds the element for the number that ends an entry.
func (t *tree) pageNumber(link *tag.Element, dest *tag.Dest) *tag.Element {
	number := link.Add(tag.Standard("Span"))
	number.Extra = &tag.Extra{}
	t.numbers = append(t.numbers, pageNumber{number.Extra, dest})
	return number
}

// sayPages has each number read as "page 12", or it would be heard as the end of its title.
func (t *tree) sayPages(page lang.Form, numbers *paginate.Numbers) {
	for _, n := range t.numbers {
		n.extra.Alt = " " + page.Spoken(numbers.Text(n.dest.Page))
	}
}
