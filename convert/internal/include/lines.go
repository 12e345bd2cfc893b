package include

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// lines returns a file's lines, each with its newline.
func lines(f *diag.File) []part { return linesOf([]part{whole(f, 0)}) }

func linesOf(parts []part) []part {
	var all []part
	for _, p := range parts {
		for line := range bytes.Lines(p.text()) {
			all = append(all, p.sub(0, len(line)))
			p = p.after(len(line))
		}
	}
	return all
}

// between returns the lines from first to last, counted from 1. A last of 0 is the end.
func between(all []part, first, last int) []part {
	if last <= 0 || last > len(all) {
		last = len(all)
	}
	return all[min(max(first-1, 0), last):last]
}

// lineNumbers reads a list such as "1,3-5", "1 3:5" or "7-". It gives no more numbers than there
// are lines, however the ranges repeat.
func lineNumbers(list string, count int) []int {
	var numbers []int
	for item := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		from, to, isRange := strings.Cut(strings.Replace(item, ":", "-", 1), "-")
		first, _ := strconv.Atoi(from)
		last, err := strconv.Atoi(to)
		if !isRange {
			last = first
		} else if err != nil {
			last = count
		}
		for n := max(first, 1); n <= min(last, count) && len(numbers) < count; n++ {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

func pick(all []part, numbers []int) []part {
	selected := make([]part, len(numbers))
	for i, n := range numbers {
		selected[i] = all[n-1]
	}
	return selected
}

// dedent takes away the indent that all lines with any text share.
func dedent(selected []part) {
	common := math.MaxInt
	for _, line := range selected {
		if len(bytes.TrimSpace(line.text())) > 0 {
			common = min(common, indentOf(line))
		}
	}
	outdent(selected, common)
}

// outdent takes up to width characters of white space from each line.
func outdent(selected []part, width int) {
	for i, line := range selected {
		selected[i] = line.after(min(width, indentOf(line)))
	}
}

func indentOf(line part) int { return len(line.text()) - len(bytes.TrimLeft(line.text(), " \t")) }

// merged joins the parts that touch.
func merged(parts []part) []part {
	var all []part
	for _, p := range parts {
		if n := len(all); n > 0 && all[n-1].end == p.start {
			all[n-1].end = p.end
		} else {
			all = append(all, p)
		}
	}
	return all
}

// joined is merged without the final newline.
func joined(parts []part) []part {
	all := merged(parts)
	if n := len(all); n > 0 && bytes.HasSuffix(all[n-1].text(), []byte("\n")) {
		all[n-1].end--
	}
	return all
}
