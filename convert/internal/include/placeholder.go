package include

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/values"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
)

const placeholderStart, placeholderEnd = "{{", "}}"

// longestPlaceholder bounds the search for the end of one.
const longestPlaceholder = 128

// scanPlaceholder returns the name in the {{ name }} that a text starts with, and its length or 0.
func scanPlaceholder(text []byte) (name string, length int) {
	text = text[len(placeholderStart):min(len(text), longestPlaceholder)]
	inside, _, closed := bytes.Cut(text, []byte(placeholderEnd))
	name = strings.Trim(string(inside), " \t")
	if !closed || name == "" || leadingName(name) != name || strings.ContainsAny(name[:1], `"'.-`) {
		return "", 0
	}
	return name, len(placeholderStart) + len(inside) + len(placeholderEnd)
}

// nextPlaceholder returns the first one in a text. The length is 0 if there is none.
func nextPlaceholder(text []byte) (name string, start, length int) {
	for ; ; start++ {
		next := bytes.Index(text[start:], []byte(placeholderStart))
		if next < 0 {
			return "", 0, 0
		}
		start += next
		if name, length = scanPlaceholder(text[start:]); length > 0 {
			return name, start, length
		}
	}
}

// placeholder replaces {{ name }} in text. Code keeps its braces, since it often shows a template.
func (e *Expander) placeholder(p part) int {
	name, length := scanPlaceholder(p.text())
	if length == 0 || e.templates.literal || !e.isInProse(p.text()[len(placeholderStart)] == ' ') {
		return 0
	}
	e.HasPlaceholders = true
	text, known := valueOf(e.options.Variables, name)
	if known {
		e.insertValue(text, p.pos())
		return length
	}
	if isWorkflow := bytes.HasSuffix(e.out.Bytes, []byte("$")); isWorkflow || e.options.Variables.Declared == nil {
		return 0
	}
	e.log.Add(diag.UnknownValue.Warningf(p.pos(), "the variable %q has no value, so its name is printed", name).
		WithHint(`give it one under "variables", or put a backslash before the braces`))
	return e.show(p.sub(0, length))
}

// insertValue adds a value, with the values that it names in turn. Those are not looked into.
func (e *Expander) insertValue(value string, at diag.Pos) {
	for rest := []byte(value); len(rest) > 0 && !e.refused; {
		name, start, length := nextPlaceholder(rest)
		if length == 0 {
			e.insert(string(rest), at)
			return
		}
		inner, known := valueOf(e.options.Variables, name)
		if !known {
			inner = string(rest[start : start+length])
		}
		e.insert(string(rest[:start]), at)
		e.insert(inner, at)
		rest = rest[start+length:]
	}
}

// valueOf returns what is printed for a dotted name. A list is printed with commas.
func valueOf(all markup.Variables, name string) (string, bool) {
	v := all.Declared.Get(name)
	for _, from := range [...]*data.Node{all.Declared, all.Implied} {
		if v == nil {
			v = from.Get(strings.Split(name, ".")...)
		}
	}
	if v == nil || v.Kind != data.List {
		text, ok := values.Text(v)
		return strings.TrimRight(text, "\n"), ok
	}
	items := make([]string, len(v.Items))
	for i, item := range v.Items {
		if item.Kind != data.Scalar {
			return "", false
		}
		items[i] = item.Text
	}
	return strings.Join(items, ", "), true
}

// isInProse reports whether braces at the end of the output would stand in running text. Without
// a space inside them, they may be TeX's groups or JSX's object.
func (e *Expander) isInProse(isSpaced bool) bool {
	recent := e.out.Bytes[max(len(e.out.Bytes)-lookBack, 0):]
	beforeWord := bytes.TrimRightFunc(recent, unicode.IsLetter)
	isEscaped := bytes.HasSuffix(recent, []byte(`\`))
	isGroup := bytes.HasSuffix(beforeWord, []byte(`\`)) || len(recent) > 0 && strings.IndexByte("^_{", recent[len(recent)-1]) >= 0
	if isEscaped || isGroup && !isSpaced {
		return false
	}
	return e.spot() == inText && !isInCodeElement(recent) && !isInIndentedCode(recent)
}

// lookBack is how much of the output is searched for the start of a piece of code.
const lookBack = 2048

func isInCodeElement(before []byte) bool {
	for _, name := range [...]string{"code", "pre"} {
		opened := max(bytes.LastIndex(before, []byte("<"+name+">")), bytes.LastIndex(before, []byte("<"+name+" ")))
		if opened > bytes.LastIndex(before, []byte("</"+name+">")) && (opened == 0 || before[opened-1] != '`') {
			return true
		}
	}
	return false
}

// isInIndentedCode reports whether the last line is indented, in a run of such lines that a blank
// line parts from what is no container.
func isInIndentedCode(before []byte) bool {
	isIndented := func(line []byte) bool {
		return bytes.HasPrefix(line, []byte("    ")) || bytes.HasPrefix(line, []byte("\t"))
	}
	lines := bytes.Split(before, []byte("\n"))
	if !isIndented(lines[len(lines)-1]) {
		return false
	}
	for i := len(lines) - 2; i >= 0; i-- {
		if isBlank := len(bytes.TrimSpace(lines[i])) == 0; isBlank || isIndented(lines[i]) {
			continue
		}
		return lines[i][0] == '#' || len(bytes.TrimSpace(lines[i+1])) == 0 && !opensContainer(lines[i])
	}
	return true
}

// opensContainer reports whether a line may start or go on with an item, an admonition, a note or HTML.
func opensContainer(line []byte) bool {
	marker, _, _ := bytes.Cut(line, []byte(" "))
	isMarker := len(bytes.Trim(marker, "-*+:~!?=.)0123456789")) == 0
	return isMarker || line[0] == '<' || bytes.HasPrefix(line, []byte("[^"))
}
