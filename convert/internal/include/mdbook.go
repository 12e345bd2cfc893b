package include

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// longestDirective bounds the search for the end of a directive.
const longestDirective = 1024

// IsHelper reports whether mdBook itself knows {{#name}}.
func IsHelper(name string) bool {
	return name == "include" || name == "rustdoc_include" || name == "playground" || name == "title"
}

// expandHelpers replaces mdBook's {{#include file:range}} and its like.
func (e *Expander) expandHelpers(p part) {
	for {
		at := bytes.Index(p.text(), []byte("{{#"))
		if at < 0 {
			e.copy(p)
			return
		}
		escaped := at > 0 && p.text()[at-1] == '\\'
		inside := p.text()[at+len("{{#"):]
		inside, _, closed := bytes.Cut(inside[:min(len(inside), longestDirective)], []byte("}}"))
		directive := p.sub(at, at+len("{{#}}")+len(inside))
		var words []string
		if closed {
			words = strings.Fields(string(inside))
		}
		switch {
		case escaped:
			e.copy(p.sub(0, at-1))
			directive = p.sub(at, at+len("{{#"))
			e.copy(directive)
		case len(words) < 2 || !IsHelper(words[0]):
			directive = p.sub(0, at+len("{{#"))
			e.copy(directive)
		default:
			e.copy(p.sub(0, at))
			if words[0] != "title" && !e.includeHelper(directive, words[0], words[1]) {
				e.copy(directive)
			}
		}
		p.start = directive.end
	}
}

func (e *Expander) includeHelper(directive part, helper, argument string) bool {
	name, selection, _ := strings.Cut(argument, ":")
	return e.Include(directive.pos(), name, []string{Beside(directive.file, name)}, argument[len(name):], func(f *diag.File) {
		selected, found := selectAnchor(lines(f), selection)
		if !found {
			e.Report(diag.BadInclude.Warningf(directive.pos(), "%q has no part %q", name, selection))
		}
		if helper == "rustdoc_include" {
			selected = slices.DeleteFunc(selected, isAnchorLine)
		}
		e.indented(func() {
			for _, p := range joined(selected) {
				e.expandHelpers(p)
			}
		})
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
