// Package fence reads the options of a code fence, in every tool's spelling, and applies those
// that change its text.
package fence

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// maxLine keeps sums of line numbers far from overflow.
const maxLine = 1 << 30

// Parse sets a block's language and options from its info string, which stands at offset. It
// returns the attributes, less the language.
func Parse(code *doc.Code, info string, offset int) attr.List {
	info, code.Title = cutLabel(info)
	attrs := attr.Fields([]byte(info), offset)
	for i, a := range attrs {
		if i == 0 && a.Bare && !isLineList(a.Name) && !isNumberingFlag(a.Name) || a.Name == "class" && !isNumberingFlag(a.Value) {
			code.Lang = cmp.Or(a.Value, a.Name)
			attrs = append(attrs[:i], attrs[i+1:]...)
			break
		}
	}
	if raw, ok := attrs.Lookup(""); ok && code.Lang == "" && strings.HasPrefix(info, "{=") {
		code.Lang = raw.Value
	}
	if len(attrs) > 0 && code.Lang == "" && strings.HasSuffix(attrs[0].Name, ":line-numbers") { // js:line-numbers=5
		code.Lang, attrs[0].Name, _ = strings.Cut(attrs[0].Name, ":")
	}
	// Both "js:line-numbers" and "js:src/app.js" occur.
	if lang, suffix, ok := strings.Cut(code.Lang, ":"); ok {
		code.Lang = lang
		if isNumberingFlag(suffix) {
			code.Numbered = true
		} else if suffix != "no-line-numbers" {
			code.Title = suffix
		}
	}
	code.Lang = strings.TrimPrefix(code.Lang, "language-")
	Configure(code, attrs)
	return attrs
}

// cutLabel takes a title in brackets, which may hold spaces, out of an info string.
func cutLabel(info string) (rest, label string) {
	before, after, _ := strings.Cut(info, "[")
	label, after, found := strings.Cut(after, "]")
	isValue := strings.HasSuffix(before, "=") || strings.ContainsAny(before, `"'/`) || strings.Trim(label, "0123456789-, ") == ""
	if !found || isValue || !strings.ContainsAny(label, " ,") {
		return info, ""
	}
	return before + strings.Repeat(" ", len(label)+len("[]")) + after, label
}

// Configure sets a block's title, numbering and marked lines.
func Configure(code *doc.Code, attrs attr.List) {
	first := 1
	for _, a := range attrs {
		number, err := strconv.Atoi(a.Value)
		isNumber := err == nil && 0 <= number && number < maxLine
		switch name := strings.ToLower(a.Name); {
		case name == "title", name == "filename", name == "file", name == "caption":
			code.Title = cmp.Or(a.Value, code.Title)
		case name == "mark" && strings.ContainsFunc(a.Value, unicode.IsLetter): // a text, and no lines
		case name == "hl_lines", name == "highlight", name == "emphasize-lines", name == "mark":
			code.Marked = append(code.Marked, lineRanges(a.Value)...)
		case name == "linenostart", name == "startfrom", name == "firstnumber":
			if isNumber {
				first = number
			}
		case name == "class":
			code.Numbered = code.Numbered || isNumberingFlag(a.Value)
		case isNumberingFlag(name):
			code.Numbered = a.Value != "false"
			start, _, _ := strings.Cut(a.Value, " ") // linenums="10 2" also gives a step
			if n, err := strconv.Atoi(start); err == nil && 0 <= n && n < maxLine {
				first = n
			}
		case a.Bare && isLineList(name):
			code.Marked = append(code.Marked, lineRanges(name)...)
		case a.Bare && len(name) > len("[]") && name[0] == '[' && name[len(name)-1] == ']':
			code.Title = a.Name[1 : len(name)-1]
		}
	}
	if code.Numbered {
		code.FirstLine = first
	}
}

func isNumberingFlag(name string) bool {
	switch strings.ToLower(name) {
	case "linenums", "linenos", "numberlines", "number-lines", "showlinenumbers", "line-numbers":
		return true
	}
	return false
}

func isLineList(text string) bool { return strings.Trim(text, "0123456789-") == "" }

// lineRanges reads lists such as `2 5-7` and `2,"5-7"`.
func lineRanges(list string) []doc.LineRange {
	var ranges []doc.LineRange
	for field := range strings.FieldsFuncSeq(list, func(r rune) bool { return r != '-' && (r < '0' || r > '9') }) {
		from, to, _ := strings.Cut(field, "-")
		first, _ := strconv.Atoi(from)
		last, _ := strconv.Atoi(cmp.Or(to, from))
		if 1 <= first && first <= last && last < maxLine {
			ranges = append(ranges, doc.LineRange{First: first, Last: last})
		}
	}
	return ranges
}
