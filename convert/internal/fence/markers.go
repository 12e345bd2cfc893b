package fence

import (
	"path"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// applyTextMarkers acts on the options of Expressive Code: ins={2-3} and del={4} give lines, and a
// quoted text marks the lines that hold it.
func applyTextMarkers(code *doc.Code, s Settings) {
	const mostTexts = 32
	if code.Title == "" && s.Options.Get("frame") != "none" {
		takeFileName(code)
	}
	var added, removed []doc.LineRange
	var texts []string
	for _, option := range s.Options {
		lines, isLines := markedLines(option.Value)
		switch name := option.Name; {
		case isLines && (name == "ins" || name == "add"):
			added = append(added, lines...)
		case isLines && (name == "del" || name == "rem"):
			removed = append(removed, lines...)
		case name == "startLineNumber" && code.Numbered:
			if first, err := strconv.Atoi(option.Value); err == nil && 0 <= first && first < maxLine {
				code.FirstLine = first
			}
		case isLines || option.Value == "" || len(texts) == mostTexts:
		case name == "", name == "ins", name == "del", name == "mark":
			texts = append(texts, option.Value)
		}
	}
	if texts != nil {
		markLinesWith(code, texts)
	}
	sign(code, added, removed)
}

// markedLines reads "2,4-6", perhaps after a label: "A":2.
func markedLines(value string) (lines []doc.LineRange, ok bool) {
	if label := strings.LastIndexByte(value, ':'); label > 0 && strings.ContainsAny(value[:1], `"'`) {
		value = value[label+1:]
	}
	return lineRanges(value), value != "" && strings.Trim(value, "0123456789-, {}") == ""
}

func markLinesWith(code *doc.Code, texts []string) {
	rewrite(code, func(line string, number int) (string, bool) {
		for _, text := range texts {
			if strings.Contains(line, text) {
				code.Marked = append(code.Marked, doc.LineRange{First: number, Last: number})
				break
			}
		}
		return line, true
	})
}

// takeFileName makes the title of a comment in the first lines that holds only a file's name. The
// numbers of marked lines are those of the code without it.
func takeFileName(code *doc.Code) {
	const searched = 4
	lines := strings.SplitN(code.Text, "\n", searched+2)
	for i, line := range lines[:min(len(lines), searched)] {
		if strings.HasPrefix(strings.TrimSpace(line), "```") { // the comment belongs to a block that is shown
			return
		}
		if name := fileNameIn(line); name != "" && len(lines) > 1 {
			next := i + 1
			if next < len(lines) && strings.TrimSpace(lines[next]) == "" {
				next++
			}
			code.Title, code.Text = name, strings.Join(append(lines[:i], lines[next:]...), "\n")
			return
		}
	}
}

func fileNameIn(line string) string {
	const longestSuffix = len(".markdown")
	line = strings.TrimSpace(line)
	for _, c := range [...][2]string{{"//"}, {"# "}, {"<!--", "-->"}, {"/*", "*/"}} {
		name, isComment := strings.CutPrefix(line, c[0])
		name = strings.TrimSpace(strings.TrimSuffix(name, c[1]))
		suffix := path.Ext(name)
		hasSuffix := len(suffix) > 1 && len(suffix) <= longestSuffix &&
			strings.Trim(suffix[1:2], "abcdefghijklmnopqrstuvwxyz") == ""
		if isComment && hasSuffix && !strings.ContainsAny(name, " :=(){}<>;,'\"") {
			return name
		}
	}
	return ""
}
