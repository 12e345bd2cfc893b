package include

import (
	"bytes"
	"cmp"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// escapedBang drops the backslash of \{!file!}.
func (e *Expander) escapedBang(p part) int { return 1 + e.show(p.sub(1, len(`\{!`))) }

// bang replaces markdown-include's {!file!} and {!file!lines=1 3-5}, and mdx_include's
// {!> file [ln:1,3-5] | encoding !}.
func (e *Expander) bang(p part) int {
	text := p.text()[:min(len(p.text()), longestDirective)]
	text, _, _ = bytes.Cut(text, []byte("\n"))
	inside, _, closed := strings.Cut(string(text[len("{!"):]), "}")
	inside, options, marked := strings.Cut(inside, "!")
	ranges, hasRanges := strings.CutPrefix(strings.TrimSpace(options), "lines=")
	if !closed || !marked || options != "" && !hasRanges {
		return 0
	}
	use := p.sub(0, len("{!!}")+len(inside)+len(options))
	name, _, _ := strings.Cut(strings.TrimLeft(inside, "+->"), "|")
	if before, list, found := strings.Cut(name, "[ln:"); found {
		name, ranges = before, strings.Trim(list, " ]")
	}
	name = strings.TrimSpace(name)
	if name == "" {
		return 0
	}
	included := !e.IsRemote(name, use.pos()) && e.Include(use.pos(), name, e.fromBase(p, name), ranges, func(f *diag.File) {
		selected := linesOf([]part{e.body(f)})
		if ranges != "" {
			all := lines(f)
			selected = pick(all, lineNumbers(ranges, len(all)))
		}
		e.expandLines(selected)
	})
	if !included {
		return e.show(use)
	}
	return len(use.text())
}

// fromBase returns where a file may be that is named from the extension's base_path.
func (e *Expander) fromBase(p part, name string) []string {
	return []string{path.Join(cmp.Or(e.options.IncludeDir, e.options.ProjectDir), name), Beside(p.file, name)}
}

// star replaces a line with {* file ln[1:3,7] hl[2] title["name"] *} by a block of code.
func (e *Expander) star(p part) int {
	line := p.sub(0, lineEnd(p.text(), 0))
	indent := len(line.text()) - len(bytes.TrimLeft(line.text(), " \t"))
	inside, opened := strings.CutPrefix(string(bytes.TrimSpace(line.text())), "{*")
	inside, closed := strings.CutSuffix(inside, "*}")
	name, options, _ := strings.Cut(strings.TrimSpace(inside), " ")
	if !opened || !closed || name == "" {
		return 0
	}
	option := func(key string) string {
		_, value, _ := strings.Cut(options, key+"[")
		value, _, _ = strings.Cut(value, "]")
		return value
	}
	e.copy(line.sub(0, indent))
	use := line.after(indent)
	included := e.Include(use.pos(), name, e.fromBase(p, name), "", func(f *diag.File) {
		all := lines(f)
		shown := lineNumbers(cmp.Or(option("ln"), "1:"), len(all))
		code, marked := excerpt(all, shown, lineNumbers(option("hl"), len(all)))
		title := strings.Trim(option("title"), `"'`)
		e.insertCode(fmt.Sprintf(`%s hl_lines="%s" title="%s"`, languageOf(f), marked, title), code, use.pos())
	})
	if !included {
		e.show(use)
	}
	return len(line.text())
}

// excerpt returns some lines with a mark for each gap, and where the marked ones are among them.
func excerpt(all []part, shown, marked []int) (code, positions string) {
	const gap = "..."
	var out, found []string
	slices.Sort(marked)
	last := 0
	for _, number := range shown {
		if number != last+1 {
			out = append(out, gap)
		}
		out = append(out, strings.TrimSuffix(string(all[number-1].text()), "\n"))
		if _, isMarked := slices.BinarySearch(marked, number); isMarked {
			found = append(found, strconv.Itoa(len(out)))
		}
		last = number
	}
	if last < len(all) {
		out = append(out, gap)
	}
	return strings.Join(out, "\n"), strings.Join(found, " ")
}
