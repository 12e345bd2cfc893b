package include

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"
)

// This file has the syntax of mdBook's common preprocessors.

// expandOutdented adds lines for mdbook-shiftinclude, whose shift is "auto" or a number of columns.
// A shift to the right would only cost room on paper.
func (e *Expander) expandOutdented(selected []part, shift string) {
	if columns, err := strconv.Atoi(shift); err == nil {
		outdent(selected, max(0, -columns))
	} else {
		dedent(selected)
	}
	e.expandLines(selected)
}

// fillTemplate adds lines for mdbook-template, in which [[#name default]] stands for an argument.
func (e *Expander) fillTemplate(selected []part, arguments string) {
	given := templateArguments(arguments)
	e.indented(func() {
		for _, p := range joined(selected) {
			for {
				before, after, opened := bytes.Cut(p.text(), []byte("[[#"))
				inside, _, closed := bytes.Cut(after, []byte("]]"))
				if !opened || !closed {
					break
				}
				e.expand(p.sub(0, len(before)))
				name, fallback, _ := strings.Cut(strings.TrimSpace(string(inside)), " ")
				e.insert(cmp.Or(strings.TrimSpace(given[name]), fallback), p.after(len(before)).pos())
				p = p.after(len(before) + len(inside) + len("[[#]]"))
			}
			e.expand(p)
		}
	})
}

// templateArguments reads "a=some words b=more", in which a value runs up to the next name.
func templateArguments(text string) map[string]string {
	given := map[string]string{}
	var current string
	for word := range strings.FieldsSeq(text) {
		if name, value, isName := strings.Cut(word, "="); isName && name == leadingName(name) {
			current, word = name, value
		}
		given[current] += " " + word
	}
	return given
}

// tabHelper turns a tag of mdbook-tabs into an element, which the dialect has a component for. It
// reports whether the helper was such a tag.
func (e *Expander) tabHelper(name, inside string, use part) bool {
	name, closes := strings.CutPrefix(name, "end")
	if name != "tab" && name != "tabs" || e.spot() != inText {
		return false
	}
	_, arguments, _ := strings.Cut(inside, name)
	tag := "<helper-" + name + " " + strings.Join(strings.Fields(arguments), " ") + ">"
	if closes {
		tag = "</helper-" + name + ">"
	}
	e.indented(func() { e.insert("\n"+tag+"\n", use.pos()) })
	return true
}

// ruleLabel turns a line with mdbook-spec's r[some.rule] into the anchor that it stands for.
func (e *Expander) ruleLabel(p part) int {
	line := p.sub(0, lineEnd(p.text(), 0))
	id, opened := strings.CutPrefix(strings.TrimRight(string(line.text()), whiteSpace), "r[")
	id, closed := strings.CutSuffix(id, "]")
	if !opened || !closed || id == "" || id != leadingName(id) || id[0] == '"' || id[0] == '\'' {
		return 0
	}
	e.insert("\n<a id=\"r-"+id+"\"></a>\n\n", p.pos())
	return len(line.text())
}
