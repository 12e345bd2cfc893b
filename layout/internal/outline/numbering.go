package outline

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// numbering is the counters of the headings.
type numbering struct {
	counters [DeepestLevel + 1]int
	// unnumberedFrom is the level of an open heading that has no number, or 0.
	unnumberedFrom int
}

// number steps the counters for a heading, and returns its number if it shows one.
func (o *Outline) number(h *doc.Heading, level int) string {
	n, s := &o.numbers, o.c.Settings
	if n.unnumberedFrom >= level {
		n.unnumberedFrom = 0
	}
	if level <= o.top {
		o.counters.SetChapter("")
	}
	if level == 0 {
		if !s.NumberSections || h.Unnumbered {
			return ""
		}
		n.counters[0]++
		return blockenv.Numeral('I').Format(n.counters[0])
	}
	if n.unnumberedFrom == 0 && (h.Unnumbered || o.source.Unnumbered) {
		n.unnumberedFrom = level
	}
	if !s.NumberSections || n.unnumberedFrom > 0 || level-o.top >= s.NumberDepth {
		return ""
	}
	n.counters[level]++
	clear(n.counters[level+1:])
	var parts []string
	for _, count := range n.counters[min(o.top, level) : level+1] {
		parts = append(parts, strconv.Itoa(count))
	}
	o.counters.SetChapter(parts[0])
	return strings.Join(parts, ".")
}
