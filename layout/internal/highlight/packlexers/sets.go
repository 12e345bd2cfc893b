package main

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/dlclark/regexp2/v2/syntax"

	"github.com/mdtype/mdtype/layout/internal/highlight/grammar"
)

// setConverter turns sets of runes into the grammar's form. It tests only the runes at which membership
// can change, since there are thousands of sets and a million runes.
type setConverter struct {
	ranges     index[string]
	tableEdges []rune // where a Unicode category or script starts or ends
	known      map[string]grammar.Set
	word       grammar.Set
}

func newSetConverter() *setConverter {
	c := &setConverter{known: map[string]grammar.Set{}}
	c.ranges.add("") // so that the zero Set is empty
	addEdges := func(lo, hi, stride rune) {
		if stride == 1 {
			c.tableEdges = append(c.tableEdges, lo, hi+1)
			return
		}
		for r := lo; r <= hi; r += stride {
			c.tableEdges = append(c.tableEdges, r, r+1)
		}
	}
	for _, tables := range []map[string]*unicode.RangeTable{unicode.Categories, unicode.Scripts, unicode.Properties} {
		for _, table := range tables {
			for _, r := range table.R16 {
				addEdges(rune(r.Lo), rune(r.Hi), rune(r.Stride))
			}
			for _, r := range table.R32 {
				addEdges(rune(r.Lo), rune(r.Hi), rune(r.Stride))
			}
		}
	}
	slices.Sort(c.tableEdges)
	c.tableEdges = slices.Compact(c.tableEdges)
	c.word = c.convert(syntax.IsWordChar, c.tableEdges)
	return c
}

// single returns the set of r alone, or of all other runes.
func (c *setConverter) single(r rune, others bool) grammar.Set {
	return c.convert(func(x rune) bool { return (x == r) != others }, []rune{r, r + 1})
}

func (c *setConverter) class(class *syntax.CharSet) grammar.Set {
	key := string(class.Hash())
	set, ok := c.known[key]
	if !ok {
		edges := slices.Clone(c.tableEdges)
		for part := class; part != nil; part = field[*syntax.CharSet](part, "sub") {
			for _, r := range field[[]syntax.SingleRange](part, "ranges") {
				edges = append(edges, r.First, r.Last+1)
			}
		}
		slices.Sort(edges)
		set = c.convert(class.Contains, edges)
		c.known[key] = set
	}
	return set
}

// convert makes a set from a test whose answer, beyond ASCII, changes only at the ascending edges.
func (c *setConverter) convert(contains func(rune) bool, edges []rune) grammar.Set {
	var set grammar.Set
	for r := range rune(utf8.RuneSelf) {
		if contains(r) {
			set.ASCII[r/64] |= 1 << (r % 64)
		}
	}
	var flips []byte
	inside := false
	for _, r := range append([]rune{utf8.RuneSelf}, edges...) {
		if utf8.RuneSelf <= r && r <= unicode.MaxRune && contains(r) != inside {
			inside = !inside
			flips = append(flips, byte(r>>16), byte(r>>8), byte(r))
		}
	}
	set.Ranges = c.ranges.add(string(flips))
	return set
}
