package fence

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// applyNotations acts on Shiki's comments, such as "// [!code ++]" and "# [!code focus:3]". One
// that has a line to itself is about the lines below.
func applyNotations(code *doc.Code, s Settings) {
	code.Lang = strings.TrimSuffix(code.Lang, "-vue")
	if s.Options.Has("twoslash") {
		dropTwoslash(code)
	}
	if strings.Contains(code.Text, "!code ") {
		markNotedLines(code)
		// These are how a page shows a notation.
		code.Text = strings.NewReplacer(`[\!code `, "[!code ", "[!!code ", "[!code ").Replace(code.Text)
	}
}

func markNotedLines(code *doc.Code) {
	var added, removed []doc.LineRange
	rewrite(code, func(line string, number int) (string, bool) {
		rest, notations := cutNotations(line)
		for _, notation := range notations {
			kind, count, _ := strings.Cut(notation, ":")
			n, _ := strconv.Atoi(count)
			lines := doc.LineRange{First: number, Last: number + min(max(n, 1), maxLine) - 1}
			switch kind {
			case "++":
				added = append(added, lines)
			case "--":
				removed = append(removed, lines)
			case "highlight", "hl", "focus", "error", "warning", "info":
				code.Marked = append(code.Marked, lines)
			}
		}
		return rest, notations == nil || strings.TrimSpace(rest) != ""
	})
	sign(code, added, removed)
}

// cutNotations takes them out of a line, and their comment too if it holds nothing else.
func cutNotations(line string) (rest string, notations []string) {
	const most = 8
	for len(notations) < most {
		before, after, _ := strings.Cut(line, "[!code ")
		notation, after, found := strings.Cut(after, "]")
		if !found {
			break
		}
		notations = append(notations, strings.TrimSpace(notation))
		before, line = strings.TrimRight(before, " \t"), strings.TrimRight(before, " \t")+after
		comments := [...][2]string{{"<!--", "-->"}, {"{/*", "*/}"}, {"/*", "*/"}, {"//"}, {"#"}, {"--"}, {"%%"}, {"%"}, {";"}}
		for _, c := range comments {
			if code, opens := strings.CutSuffix(before, c[0]); opens && strings.TrimSpace(after) == c[1] {
				line = strings.TrimRight(code, " \t")
				break
			}
		}
	}
	return line, notations
}

// dropTwoslash takes out what is there for the type checker: its flags, its queries, and the code
// around a cut.
func dropTwoslash(code *doc.Code) {
	for _, mark := range [...]string{"// ---cut---\n", "// ---cut-before---\n"} {
		if _, shown, found := strings.Cut(code.Text, mark); found {
			code.Text = shown
		}
	}
	code.Text, _, _ = strings.Cut(code.Text, "\n// ---cut-after---")
	isCut := false
	rewrite(code, func(line string, _ int) (string, bool) {
		words, isComment := strings.CutPrefix(strings.TrimSpace(line), "//")
		if words = strings.TrimSpace(words); isComment && strings.HasPrefix(words, "---cut-") {
			isCut = words == "---cut-start---"
			return "", false
		}
		isQuery := strings.HasPrefix(words, "^") && strings.Trim(words, "^?|") == ""
		isFlag := strings.HasPrefix(words, "@") && !strings.HasPrefix(words, "@ts-") && !strings.HasPrefix(words, "@filename")
		return line, !isCut && (!isComment || !isQuery && !isFlag)
	})
}

// sign shows added and removed lines as a diff does, since a tint alone would not tell them apart
// on paper or to a screen reader.
func sign(code *doc.Code, added, removed []doc.LineRange) {
	if added == nil && removed == nil {
		return
	}
	count := strings.Count(code.Text, "\n") + 1
	isAdded, isRemoved := covered(added, count), covered(removed, count)
	rewrite(code, func(line string, number int) (string, bool) {
		switch {
		case isAdded[number]:
			return "+ " + line, true
		case isRemoved[number]:
			return "- " + line, true
		case line == "":
			return line, true
		}
		return "  " + line, true
	})
	code.Marked = append(code.Marked, added...)
}

// covered says for each line, from 1 to count, whether it is in any of the ranges.
func covered(ranges []doc.LineRange, count int) []bool {
	reach := make([]int, count+1)
	for _, r := range ranges {
		if r.First <= count {
			reach[r.First] = max(reach[r.First], r.Last)
		}
	}
	lines, last := make([]bool, count+1), 0
	for number := 1; number <= count; number++ {
		last = max(last, reach[number])
		lines[number] = number <= last
	}
	return lines
}
