package envs

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
)

const (
	// outerPrefix starts {outer}, the numbers of all the enclosing items, and {outer1} and its kin.
	outerPrefix = "{outer"
	legalLabel  = "{outer}.1"
)

// chooseNumbering gives a nested list labels such as 2.1, if it or a list around it asks for them.
// A label that the document gives to this very list holds.
func (l *list) chooseNumbering() {
	c := l.c
	if l.List.Numbering != blockenv.InheritedNumbering {
		c.LegalNumbers = l.List.Numbering == blockenv.LegalNumbering
	}
	isLabel := func(k doc.Key) bool { return strings.HasSuffix(k.Name, "item-label") }
	if !c.LegalNumbers || c.ItemPath == "" || l.List.Counter == "" || slices.ContainsFunc(l.source.Keys, isLabel) {
		return
	}
	own := *l.Use // others share it
	own.List.ItemLabel = legalLabel
	l.Use = &own
}

// passOnNumbering lets a div that is no list choose the numbering of those in it.
func (e *Environments) passOnNumbering(source *doc.Env) {
	for _, k := range source.Keys {
		if numbering := blockenv.Numbering(k.Value); k.Name == "numbering" && numbering != blockenv.InheritedNumbering {
			e.c.LegalNumbers = numbering == blockenv.LegalNumbering
		}
	}
}

func (l *list) namesOuter(design *blockenv.Item) bool {
	return design.Label == "" && strings.Contains(l.List.ItemLabel, outerPrefix)
}

// label returns the label of item n, before label-format.
func (l *list) label(design *blockenv.Item, n int) string {
	text := l.List.Label(design, n)
	if l.namesOuter(design) {
		text = fillOuter(text, l.outer)
	}
	return l.c.Words(text)
}

// fillOuter puts in the numbers of the enclosing items, which path joins with dots. Where there is no
// such item, the sign after its place goes too.
func fillOuter(format, path string) string {
	var label strings.Builder
	for {
		before, rest, found := strings.Cut(format, outerPrefix)
		level, after, closed := strings.Cut(rest, "}")
		depth, err := strconv.Atoi(level)
		if !found || !closed || level != "" && err != nil {
			return label.String() + format
		}
		number := path
		if numbers := strings.Split(path, "."); level != "" {
			if number = ""; depth >= 1 && depth <= len(numbers) {
				number = numbers[depth-1]
			}
		}
		if number == "" {
			after = strings.TrimLeft(after, ".-–/")
		}
		label.WriteString(before + number)
		format = after
	}
}

// enterNumber adds the number of item n to those of the enclosing items, and returns its reference.
func (l *list) enterNumber(design *blockenv.Item, n int, own string) string {
	c := l.c
	ref := c.ItemRef + own
	if l.namesOuter(design) && design.CounterRef == design.CounterLabel {
		ref = strings.TrimRight(l.label(design, n), ".: ")
		if !strings.Contains(ref, "(") {
			ref = strings.TrimSuffix(ref, ")")
		}
	}
	c.ItemRef = ref
	if c.ItemPath != "" {
		c.ItemPath += "."
	}
	c.ItemPath += l.List.Numeral(design).Format(n)
	return ref
}
