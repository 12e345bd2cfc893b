package include

import (
	"bytes"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/slug"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// commentInclude replaces VitePress's <!--@include: ./file.md#region{3,9}-->. The region may also
// be the ID of a heading.
func (e *Expander) commentInclude(p part) int {
	inside := p.text()[len("<!--"):min(len(p.text()), longestDirective)]
	if !bytes.HasPrefix(bytes.TrimLeft(inside, " \t"), []byte("@include:")) {
		return 0
	}
	inside, _, closed := bytes.Cut(inside, []byte("-->"))
	_, argument, _ := strings.Cut(string(inside), ":")
	argument = strings.TrimSpace(argument)
	if !closed || argument == "" {
		return 0
	}
	use := p.sub(0, len("<!---->")+len(inside))
	name, span, hasSpan := strings.Cut(strings.TrimSuffix(argument, "}"), "{")
	name, region, _ := strings.Cut(name, "#")
	included := e.Include(use.pos(), name, e.FromSource(p.file, name), argument[len(name):], func(f *diag.File) {
		selected := linesOf([]part{e.body(f)})
		if region != "" {
			selected = e.found(regionOrSection(selected, region, e.headingID), use.pos(), name, region)
		} else if hasSpan {
			selected = lines(f)
		}
		from, to, _ := strings.Cut(span, ",")
		first, _ := strconv.Atoi(from)
		last, _ := strconv.Atoi(to)
		e.expandLines(between(selected, first, last))
	})
	if !included {
		e.copy(use)
	}
	return len(use.text())
}

// FromSource returns the path of a file that is named from another or, after "@", from the folder of the pages.
func (e *Expander) FromSource(from *diag.File, name string) []string {
	if rest, ok := strings.CutPrefix(name, "@"); ok {
		return []string{path.Join(".", e.options.ContentDir, rest)}
	}
	return []string{Beside(from, name)}
}

// found passes on the lines of a named part of a file, and warns if they are nil.
func (e *Expander) found(selected []part, at diag.Pos, name, selection string) []part {
	if selected == nil {
		e.reportNoPart(at, name, selection)
	}
	return selected
}

// Region returns the code of a file or, if a region is named, of that alone.
func (e *Expander) Region(f *diag.File, region string, at diag.Pos) string {
	if region == "" {
		return string(f.Text)
	}
	selected := e.found(inRegion(lines(f), region), at, f.Path, region)
	dedent(selected)
	return textOf(selected)
}

// Fragment returns the text between two marks such as "/// [name]", less the lines that hold them.
func (e *Expander) Fragment(f *diag.File, name string, at diag.Pos) string {
	isMark := func(line part) bool { return line.has("["+name+"]") && (line.has("///") || line.has("###")) }
	all := lines(f)
	var selected []part
	if start := slices.IndexFunc(all, isMark) + 1; start > 0 {
		if length := slices.IndexFunc(all[start:], isMark); length >= 0 {
			selected = all[start : start+length]
		}
	}
	dedent(e.found(selected, at, f.Path, name))
	return textOf(selected)
}

// regionMark reads a line such as "// #region name" or "<!-- #endregion -->".
func regionMark(line part) (name string, opens, closes bool) {
	if !line.has("egion") {
		return "", false, false
	}
	text := strings.TrimSpace(string(line.text()))
	words := strings.TrimLeft(strings.TrimPrefix(strings.TrimPrefix(text, "#pragma"), "REM"), "/*<!-#:(' \t")
	if words == text {
		return "", false, false
	}
	keyword, name, _ := strings.Cut(strings.Replace(words, "End Region", "endregion", 1), " ")
	name = strings.Trim(strings.TrimSuffix(name, "-->"), "*/)\" \t")
	keyword = strings.ToLower(strings.TrimRight(keyword, "*/->"))
	return name, keyword == "region", keyword == "endregion"
}

// inRegion returns the lines of every region with a name, less the marks of any, or nil.
func inRegion(all []part, region string) []part {
	var selected []part
	depth := 0
	for _, line := range all {
		switch name, opens, closes := regionMark(line); {
		case opens && depth == 0 && name == region:
			selected, depth = append(selected, line.sub(0, 0)), 1
		case depth == 0:
		case opens:
			depth++
		case closes && name == region:
			depth = 0
		case closes:
			depth--
		default:
			selected = append(selected, line)
		}
	}
	return selected
}

func regionOrSection(all []part, name string, idOf func(heading string) string) []part {
	if selected := inRegion(all, name); selected != nil {
		return selected
	}
	start, level := -1, 0
	var code fences
	for i, line := range all {
		text := strings.TrimSpace(string(line.text()))
		marks, heading, _ := strings.Cut(text, " ")
		switch {
		case code.hold(line.text()) || marks == "" || strings.Trim(marks, "#") != "":
		case start < 0 && idOf(heading) == name:
			start, level = i+1, len(marks)
		case start >= 0 && len(marks) <= level:
			return all[start:i]
		}
	}
	if start < 0 {
		return nil
	}
	return all[start:]
}

func (e *Expander) headingID(heading string) string {
	if _, id, isGiven := strings.Cut(heading, "{#"); isGiven {
		return strings.TrimRight(id, "} ")
	}
	return slug.Make(heading, e.options.Dialect.Slug)
}
