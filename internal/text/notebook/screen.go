package notebook

import "strings"

const escape = '\x1b'

// screen returns what a program's output leaves on a terminal. A progress bar returns to the start
// of its line and writes over it, and a traceback has colours.
func screen(written string) string {
	var out strings.Builder
	var line []rune
	column := 0
	for runes := []rune(written); len(runes) > 0; runes = runes[1:] {
		switch r := runes[0]; {
		case r == '\n':
			out.WriteString(string(line) + "\n")
			line, column = line[:0], 0
		case r == '\r':
			column = 0
		case r == '\b':
			column = max(column-1, 0)
		case r == escape:
			length := sequenceLength(runes)
			if erasesLine := runes[length-1] == 'K'; erasesLine {
				line = line[:column]
			}
			runes = runes[length-1:]
		case r < ' ' && r != '\t':
		case column < len(line):
			line[column] = r
			column++
		default:
			line = append(line, r)
			column++
		}
	}
	return out.String() + string(line)
}

// sequenceLength counts the characters of an escape sequence, which never passes the end of a line.
func sequenceLength(runes []rune) int {
	const opening = 2
	if len(runes) < opening || runes[1] == '\n' {
		return 1
	}
	var ends func(r, before rune) bool
	switch runes[1] {
	case '[': // colours and movements
		ends = func(r, _ rune) bool { return r >= '@' }
	case ']': // links and titles
		ends = func(r, before rune) bool { return r == '\a' || before == escape }
	case '(': // a character set
		ends = func(_, _ rune) bool { return true }
	default:
		return opening
	}
	for i := opening; i < len(runes); i++ {
		if runes[i] == '\n' {
			return i
		}
		if ends(runes[i], runes[i-1]) {
			return i + 1
		}
	}
	return len(runes)
}
