package outline

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// numbering is the counters of the headings. They count by rank and not by level, so that a document
// which skips a level has no zero in its numbers.
type numbering struct {
	open       []int // the levels of the headings that the next may stand under
	counters   [DeepestLevel + 1]int
	appendices int // they count apart from the chapters
	// unnumberedFrom is the rank of an open heading that has no number, or 0.
	unnumberedFrom int
}

// rank opens a heading, and returns its depth among those that are open, from 1. A part has rank 0.
func (n *numbering) rank(level int) int {
	for len(n.open) > 0 && n.open[len(n.open)-1] >= level {
		n.open = n.open[:len(n.open)-1]
	}
	if level > 0 {
		n.open = append(n.open, level)
	}
	return len(n.open)
}

// offset starts the counters as if headings with some numbers, from a top level down, had gone before.
func (n *numbering) offset(numbers []int, top int) {
	copy(n.counters[1:], numbers)
	if len(numbers) > 1 {
		top = 1 // the text may start within a chapter, and have none of its own
	}
	for i := 0; i < len(numbers) && numbers[i] > 0 && top+i < DeepestLevel; i++ {
		n.open = append(n.open, top+i)
	}
}

// step counts a heading of a rank, and returns the parts of its number. The first may be a letter.
func (n *numbering) step(rank int, lettered bool) []string {
	if lettered && rank == 1 {
		n.appendices++
	} else {
		n.counters[rank]++
	}
	clear(n.counters[rank+1:])
	parts := make([]string, rank)
	for i := range parts {
		parts[i] = strconv.Itoa(n.counters[i+1])
	}
	if lettered {
		parts[0] = blockenv.Numeral('A').Format(n.appendices)
	}
	return parts
}

// number steps the counters for a heading, and returns its number if it shows one.
func (o *Outline) number(e *Entry) string {
	n, s := &o.numbers, o.c.Settings
	if n.unnumberedFrom >= e.Rank {
		n.unnumberedFrom = 0
	}
	if e.Rank <= 1 {
		o.counters.SetChapter("")
	}
	if o.matter == doc.FrontMatter || o.matter == doc.BackMatter {
		return ""
	}
	if e.Rank == 0 {
		if !s.NumberSections || e.Heading.Unnumbered {
			return ""
		}
		n.counters[0]++
		return blockenv.Numeral('I').Format(n.counters[0])
	}
	// A section of a part's own introduction is in no chapter, and must not take the number of one.
	introducesPart := o.inPart && e.Rank == 1 && e.Level > o.top
	if n.unnumberedFrom == 0 && (e.Heading.Unnumbered || o.source.Unnumbered || introducesPart) {
		n.unnumberedFrom = e.Rank
	}
	if !s.NumberSections || n.unnumberedFrom > 0 || e.Level-o.top >= s.NumberDepth {
		return ""
	}
	parts := n.step(e.Rank, o.matter == doc.Appendices)
	o.counters.SetChapter(parts[0])
	return strings.Join(parts, ".")
}
