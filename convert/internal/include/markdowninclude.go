package include

import (
	"bytes"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// markdownInclude replaces {% include-markdown "file" start="a" end="b" heading-offset=1 %}, and
// the {% include %} of the same plugin.
func (e *Expander) markdownInclude(p part) int {
	s, ok := scanStatement(p, e.options.Delimiters.Include)
	if !ok || e.templates.literal || s.name != "include-markdown" && s.name != "include" {
		return 0
	}
	options := attr.Arguments([]byte(s.arguments), 0)
	if len(options) == 0 || options[0].Name != "" {
		return 0
	}
	name, at := options[0].Value, s.pos()
	if e.IsRemote(name, at) {
		return e.show(s.part)
	}
	paths := e.placesOf(name, p.file)
	if !strings.ContainsAny(name, "*?") {
		if !e.includeMarkdown(s, options, name, paths) {
			return e.show(s.part)
		}
		return len(s.text())
	}
	matches := e.glob(paths, e.placesOf(options.Get("exclude"), p.file))
	matches = slices.DeleteFunc(matches, func(match string) bool { return match == p.file.Path })
	if len(matches) == 0 {
		e.log.Once(diag.BadInclude.Warningf(at, "no file matches %q", name).
			WithHint("correct the pattern, or remove the include"))
		return e.show(s.part)
	}
	for i, match := range matches {
		if i > 0 {
			e.indented(func() { e.insert(separatorOf(s), at) })
		}
		e.includeMarkdown(s, options, match, []string{match})
	}
	return len(s.text())
}

// separatorOf returns what keeps apart the files of one directive.
func separatorOf(s statement) string {
	if s.name == "include-markdown" {
		return "\n\n"
	}
	return "\n"
}

// placesOf returns the paths that a name may stand for. Only one that starts with a dot is from the
// page, but older versions took any from there.
func (e *Expander) placesOf(name string, page *diag.File) []string {
	if strings.HasPrefix(name, "./") || strings.HasPrefix(name, "../") {
		return []string{Beside(page, name)}
	}
	return []string{path.Join(e.options.ContentDir, name), Beside(page, name)}
}

// includeMarkdown adds one file for a directive, and reports whether it could.
func (e *Expander) includeMarkdown(s statement, options attr.List, name string, paths []string) bool {
	at := s.pos()
	start, end := unescape(options.Get("start")), unescape(options.Get("end"))
	return e.Include(at, name, paths, start, func(f *diag.File) {
		text := whole(f, 0)
		if s.name == "include-markdown" {
			text = e.body(f)
		}
		for _, marker := range [...]string{start, end} {
			if !text.has(marker) {
				e.reportNoPart(at, name, marker)
			}
		}
		selected := linesOf(delimited(text, start, end))
		if options.Get("dedent") == "true" {
			dedent(selected)
		}
		levels, _ := strconv.Atoi(options.Get("heading-offset"))
		outer := e.templates.literal
		e.templates.literal = outer || options.Get("recursive") == "false"
		e.expandShifted(selected, levels)
		e.templates.literal = outer
	})
}

func unescape(marker string) string {
	return strings.NewReplacer(`\n`, "\n", `\t`, "\t").Replace(marker)
}

// delimited returns each stretch of a text from a start to an end. Either may be empty.
func delimited(p part, start, end string) []part {
	var found []part
	for p.start < p.end {
		from := bytes.Index(p.text(), []byte(start))
		if from < 0 {
			break
		}
		p = p.after(from + len(start))
		length := bytes.Index(p.text(), []byte(end))
		if end == "" || length < 0 {
			return append(found, p)
		}
		found = append(found, p.sub(0, length))
		if p = p.after(length + len(end)); start == "" {
			break
		}
	}
	return found
}

// expandShifted is expandLines with every heading moved down by some levels.
func (e *Expander) expandShifted(selected []part, levels int) {
	const deepest = 6
	e.indented(func() {
		var code fences
		from := 0
		for i, line := range selected {
			text := line.text()
			level := len(text) - len(bytes.TrimLeft(text, "#"))
			switch {
			case code.hold(text):
			case levels != 0 && level > 0 && bytes.HasPrefix(text[level:], []byte(" ")):
				for _, p := range merged(selected[from:i]) {
					e.expand(p)
				}
				e.insert(strings.Repeat("#", min(max(level+levels, 1), deepest)), line.pos())
				selected[i], from = line.after(level), i
			}
		}
		for _, p := range joined(selected[from:]) {
			e.expand(p)
		}
	})
}
