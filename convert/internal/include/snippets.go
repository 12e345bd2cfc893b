package include

import (
	"bytes"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// scissors is the middle of "--8<--", which may have any number of dashes.
const scissors = "-8<-"

// snippet replaces a line with MkDocs's --8<-- "file:range", or a block of names between two markers.
func (e *Expander) snippet(p part) (taken int) {
	inBlock := false
	for text := range bytes.Lines(p.text()) {
		line := p.sub(taken, taken+len(text))
		indent := len(text) - len(bytes.TrimLeft(text, " \t>"))
		content := string(bytes.TrimSpace(text[indent:]))
		argument, isMarker := cutScissors(strings.TrimLeft(content, ";"))
		escape := bytes.Index(text, []byte(";-"))
		switch {
		case isMarker && content[0] == ';':
			e.copy(line.sub(0, indent))
			e.show(line.after(indent + 1))
		case isSectionLine(line) && escape >= 0:
			e.copy(line.sub(0, escape))
			e.copy(line.after(escape + 1))
		case isSectionLine(line):
		case isMarker && argument == "":
			inBlock = !inBlock
		case isMarker && len(argument) > 2 && (argument[0] == '"' || argument[0] == '\''):
			e.includeSnippet(line, indent, strings.Trim(argument, `"'`))
		case !inBlock:
			return 0
		case content == "":
			e.copy(line)
		case content[0] != ';':
			e.includeSnippet(line, indent, content)
		}
		taken += len(text)
		if !inBlock {
			break
		}
	}
	return taken
}

// cutScissors returns what follows the marker that text starts with.
func cutScissors(text string) (rest string, ok bool) {
	rest, ok = strings.CutPrefix(strings.TrimLeft(text, "-"), "8<-")
	return strings.TrimSpace(strings.TrimLeft(rest, "-")), ok && text[0] == '-'
}

func isSectionLine(line part) bool {
	return line.has(scissors) && (line.has("[start:") || line.has("[end:")) && !line.has("`")
}

func (e *Expander) includeSnippet(line part, indent int, argument string) {
	at := line.after(indent).pos()
	e.copy(line.sub(0, indent))
	if e.IsRemote(argument, at) {
		e.show(line.after(indent))
		return
	}
	name, selection, _ := strings.Cut(argument, ":")
	included := e.Include(at, name, e.snippetPaths(name), argument[len(name):], func(f *diag.File) {
		selected, found := selectSection(lines(f), selection)
		if !found {
			e.reportNoPart(at, name, selection)
		}
		e.expandLines(selected)
	})
	if !included {
		e.show(line.after(indent))
	} else if bytes.HasSuffix(line.text(), []byte("\n")) && !bytes.HasSuffix(e.out.Bytes, []byte("\n")) {
		e.out.Bytes = append(e.out.Bytes, '\n')
	}
}

// appendSnippet adds one of those that end every page, most often links and abbreviations.
func (e *Expander) appendSnippet(name string, page *diag.File) {
	paths := e.snippetPaths(name)
	if slices.Contains(paths, page.Path) {
		return
	}
	at := diag.Pos{File: page}
	e.Include(at, name, paths, "", func(f *diag.File) {
		e.insert("\n\n", at)
		e.expand(whole(f, 0))
	})
}

func (e *Expander) snippetPaths(name string) []string {
	bases := e.options.SnippetBases
	if len(bases) == 0 {
		bases = []string{e.options.ProjectDir}
	}
	var paths []string
	for _, base := range bases {
		paths = append(paths, path.Join(base, name))
	}
	return paths
}

// selectSection picks "", a named section, or ranges such as "4:9,12:". A negative number counts
// from the end.
func selectSection(all []part, selection string) (selected []part, found bool) {
	if selection == "" {
		return all, true
	}
	if strings.Trim(selection, "0123456789:,-") != "" {
		marks := func(marker string) func(part) bool {
			return func(line part) bool { return isSectionLine(line) && nameAfter(line, marker) == selection }
		}
		start := slices.IndexFunc(all, marks("[start:"))
		if start < 0 {
			return nil, false
		}
		selected = all[start+1:]
		if end := slices.IndexFunc(selected, marks("[end:")); end >= 0 {
			selected = selected[:end]
		}
		return selected, true
	}
	number := func(text string) int {
		n, _ := strconv.Atoi(text)
		if n < 0 {
			return max(1, len(all)+1+n)
		}
		return n
	}
	for r := range strings.SplitSeq(selection, ",") {
		// Ranges that repeat must not make more of a file than was counted when it was read.
		if first, last, _ := strings.Cut(r, ":"); len(selected) < len(all) {
			selected = append(selected, between(all, number(first), number(last))...)
		}
	}
	return selected, len(selected) > 0
}

// fenceTitle drops the backticks in the title of a fence. With them it would be no fence, and its
// closing marks would turn the rest of the page inside out.
func (e *Expander) fenceTitle(p part) int {
	line := p.sub(0, lineEnd(p.text(), 0))
	opening, title, _ := bytes.Cut(line.text(), []byte(` title="`))
	marks := bytes.TrimLeft(opening, " \t>")
	isFence := bytes.HasPrefix(marks, []byte("```")) && !bytes.ContainsRune(bytes.TrimLeft(marks, "`"), '`')
	quoted, after, _ := bytes.Cut(title, []byte(`"`))
	if !isFence || !bytes.ContainsRune(quoted, '`') || bytes.ContainsRune(after, '`') || e.spot() == inFence {
		return 0
	}
	start := len(line.text()) - len(title)
	e.copy(line.sub(0, start))
	e.insert(string(bytes.ReplaceAll(title, []byte("`"), nil)), line.after(start).pos())
	return len(line.text())
}
