package include

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// escapedHelper drops the backslash of \{{#name}}.
func (e *Expander) escapedHelper(p part) int { return 1 + e.show(p.sub(1, len(`\{{#`))) }

// helper replaces mdBook's {{#include file:range}} and its like.
func (e *Expander) helper(p part) int {
	inside := p.text()[len("{{#"):]
	inside, _, closed := bytes.Cut(inside[:min(len(inside), longestDirective)], []byte("}}"))
	if !closed {
		return 0
	}
	words := strings.Fields(string(inside))
	use := p.sub(0, len("{{#}}")+len(inside))
	if len(words) > 0 && e.tabHelper(words[0], string(inside), use) {
		return len(use.text())
	}
	if len(words) < 2 {
		return 0
	}
	included := true
	switch name, argument := words[0], words[1]; name {
	case "title":
	case "include":
		included = e.includeHelper(use, argument, e.expandLines)
	case "rustdoc_include":
		included = e.includeHelper(use, argument, func(selected []part) {
			e.expandLines(slices.DeleteFunc(selected, isAnchorLine))
		})
	case "playground":
		included = e.includeHelper(use, argument, func(selected []part) { e.insertCode("rust", textOf(selected), use.pos()) })
	case "shiftinclude":
		shift, argument, _ := strings.Cut(argument, ":")
		included = e.includeHelper(use, argument, func(selected []part) { e.expandOutdented(selected, shift) })
	case "template":
		_, arguments, _ := strings.Cut(string(inside), argument)
		included = e.includeHelper(use, argument, func(selected []part) { e.fillTemplate(selected, arguments) })
	default:
		return 0
	}
	if !included {
		e.show(use)
	}
	return len(use.text())
}

// includeHelper calls add with the lines that "file:selection" names.
func (e *Expander) includeHelper(use part, argument string, add func([]part)) bool {
	name, selection, _ := strings.Cut(argument, ":")
	paths := []string{Beside(use.file, name)}
	return e.Include(use.pos(), name, paths, argument[len(name):], func(f *diag.File) {
		selected, found := selectAnchor(lines(f), selection)
		if !found {
			e.reportNoPart(use.pos(), name, selection)
		}
		add(selected)
	})
}

// selectAnchor picks "", "4", "4:9", ":9", "4:" or a named region.
func selectAnchor(all []part, selection string) (selected []part, found bool) {
	from, to, isRange := strings.Cut(selection, ":")
	first, err := strconv.Atoi(from)
	if from == "" || err == nil {
		last, _ := strconv.Atoi(to)
		if !isRange {
			last = first
		}
		selected = between(all, first, last)
		return selected, len(selected) > 0 || selection == ""
	}
	for _, line := range all {
		switch {
		case !found:
			found = nameAfter(line, "ANCHOR:") == from
		case nameAfter(line, "ANCHOR_END:") == from:
			return selected, true
		case !isAnchorLine(line):
			selected = append(selected, line)
		}
	}
	return selected, found
}

func isAnchorLine(line part) bool {
	return nameAfter(line, "ANCHOR:") != "" || nameAfter(line, "ANCHOR_END:") != ""
}

// nameAfter returns the name that follows a marker in a line, or "".
func nameAfter(line part, marker string) string {
	_, name, _ := bytes.Cut(line.text(), []byte(marker))
	name = bytes.TrimLeft(name, " \t")
	if end := bytes.IndexFunc(name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '-'
	}); end >= 0 {
		name = name[:end]
	}
	return string(name)
}
