package include

import (
	"bytes"
	"path"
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
	if strings.ContainsAny(name, "*?") {
		e.log.Once(diag.BadInclude.Warningf(at, "the files that match %q are not included", name).WithHint("include each by its name"))
		return e.show(s.part)
	}
	// Only a path that starts with a dot is from the page, but older versions took any from there.
	paths := []string{path.Join(e.options.ContentDir, name), Beside(p.file, name)}
	if strings.HasPrefix(name, "./") || strings.HasPrefix(name, "../") {
		paths = paths[1:]
	}
	start, end := unescape(options.Get("start")), unescape(options.Get("end"))
	included := e.Include(at, name, paths, start, func(f *diag.File) {
		text := whole(f, 0)
		if s.name == "include-markdown" {
			text = e.body(f)
		}
		for _, marker := range [...]string{start, end} {
			if !text.has(marker) {
				e.log.Once(diag.BadInclude.Warningf(at, "%q has no part %q", name, marker))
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
	if !included {
		return e.show(s.part)
	}
	return len(s.text())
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
		var fence []byte // the marks of the one that is open
		from := 0
		for i, line := range selected {
			text := line.text()
			code := bytes.TrimLeft(text, " \t")
			level := len(text) - len(bytes.TrimLeft(text, "#"))
			switch {
			case fence != nil:
				if bytes.HasPrefix(code, fence) {
					fence = nil
				}
			case bytes.HasPrefix(code, []byte("```")) || bytes.HasPrefix(code, []byte("~~~")):
				fence = code[:len(code)-len(bytes.TrimLeft(code, string(code[:1])))]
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
