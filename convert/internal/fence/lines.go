package fence

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Settings are what a site or a fence says about the marks in its code.
type Settings struct {
	HidePrefix string    // starts a line that is not printed
	Options    attr.List // those of the fence
}

// ApplyMarks acts on the marks of the given kinds, and takes them out of the code.
func ApplyMarks(code *doc.Code, kinds dialect.CodeMarks, s Settings) {
	for _, mark := range [...]struct {
		kind  dialect.CodeMarks
		apply func(*doc.Code, Settings)
	}{
		{dialect.HiddenLines, hideLines},
		{dialect.MagicComments, applyMagicComments},
		{dialect.Notations, applyNotations},
		{dialect.TextMarkers, applyTextMarkers},
		{dialect.Annotations, plainAnnotations},
	} {
		if kinds.Has(mark.kind) {
			mark.apply(code, s)
		}
	}
}

// rewrite passes each line through edit, which gets the number that the line would have.
func rewrite(code *doc.Code, edit func(line string, number int) (edited string, keep bool)) {
	var kept []string
	for line := range strings.SplitSeq(code.Text, "\n") {
		if edited, keep := edit(line, len(kept)+1); keep {
			kept = append(kept, edited)
		}
	}
	code.Text = strings.Join(kept, "\n")
}

// hideLines drops the lines that mdBook hides: those that start with a prefix or, in Rust with no
// prefix given, with "# ".
func hideLines(code *doc.Code, s Settings) {
	switch prefix := s.HidePrefix; {
	case prefix != "":
		rewrite(code, func(line string, _ int) (string, bool) {
			return line, !strings.HasPrefix(strings.TrimSpace(line), prefix)
		})
	case code.Lang == "rust" && strings.Contains(code.Text, "#"):
		rewrite(code, func(line string, _ int) (string, bool) {
			text := strings.TrimSpace(line)
			if strings.HasPrefix(text, "##") {
				return strings.Replace(line, "#", "", 1), true
			}
			return line, text != "#" && !strings.HasPrefix(text, "# ")
		})
	}
}

// applyMagicComments turns Docusaurus's "// highlight-next-line" and its like into marked lines.
func applyMagicComments(code *doc.Code, _ Settings) {
	// Ranges in the info string turn the comments off.
	if len(code.Marked) > 0 || !strings.Contains(code.Text, "highlight-") {
		return
	}
	start := 0
	rewrite(code, func(line string, number int) (string, bool) {
		word := strings.Trim(line, " \t/*#{}<>!-%;'")
		if word == strings.TrimSpace(line) {
			return line, true
		}
		switch word {
		case "highlight-next-line":
			code.Marked = append(code.Marked, doc.LineRange{First: number, Last: number})
		case "highlight-start":
			start = number
		case "highlight-end":
			if 0 < start && start < number {
				code.Marked = append(code.Marked, doc.LineRange{First: start, Last: number - 1})
			}
			start = 0
		default:
			return line, true
		}
		return "", false
	})
}

// plainAnnotations turns Material's "# (1)!" into "# (1)", which points at the list below.
func plainAnnotations(code *doc.Code, _ Settings) {
	if !strings.Contains(code.Text, ")!") {
		return
	}
	rewrite(code, func(line string, _ int) (string, bool) {
		if end := strings.LastIndex(line, ")!"); end >= 0 {
			if before := strings.TrimRight(line[:end], "0123456789"); len(before) < end && strings.HasSuffix(before, " (") {
				return line[:end+1] + line[end+len(")!"):], true
			}
		}
		return line, true
	})
}

// Dedent removes the blank lines around code, and the indent that all its lines share.
func Dedent(text string) string {
	lines := strings.Split(strings.TrimRight(text, " \t\n"), "\n")
	for len(lines) > 0 && strings.TrimSpace(lines[0]) == "" {
		lines = lines[1:]
	}
	common := len(text)
	for _, line := range lines {
		if content := strings.TrimLeft(line, " \t"); content != "" {
			common = min(common, len(line)-len(content))
		}
	}
	for i, line := range lines {
		lines[i] = line[min(common, len(line)):]
	}
	return strings.Join(lines, "\n")
}
