package diagram

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// A Command is the program that draws the fences of one language.
type Command struct {
	Lang string   // in lower case
	Args []string // the program, then its arguments
}

// ParseCommand reads LANG=COMMAND, such as "dot=dot -Tsvg". See split for the command's syntax.
func ParseCommand(spec string) (Command, error) {
	lang, line, found := strings.Cut(spec, "=")
	lang = strings.TrimSpace(lang)
	if !found || lang == "" || strings.ContainsFunc(lang, unicode.IsSpace) {
		return Command{}, fmt.Errorf("%q is not LANG=COMMAND, such as \"dot=dot -Tsvg\"", spec)
	}
	args, err := split(line)
	if err != nil {
		return Command{}, fmt.Errorf("the command for %s: %w", lang, err)
	}
	return Command{Lang: strings.ToLower(lang), Args: args}, nil
}

// split cuts a command line into words at white space. Quotes work as in a shell, but nothing is expanded.
// A backslash escapes only a quote or, outside quotes, a space, so Windows paths need no doubling.
func split(line string) ([]string, error) {
	var (
		args    []string
		word    strings.Builder
		started = -1 // where the current word starts
		quote   byte
	)
	line += " "
	for i := 0; i < len(line); i++ {
		c := line[i]
		if quote == 0 && strings.IndexByte(" \t\r\n", c) >= 0 {
			if started < 0 {
				continue
			}
			if raw := line[started:i]; isOperator(raw) {
				return nil, fmt.Errorf("%q needs a shell: write sh -c '...'", raw)
			}
			args = append(args, word.String())
			word.Reset()
			started = -1
			continue
		}
		if started < 0 {
			started = i
		}
		switch {
		case c == '\\' && i+2 < len(line) && escapes(quote, line[i+1]):
			i++
			word.WriteByte(line[i])
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote != 0 && c == quote:
			quote = 0
		default:
			word.WriteByte(c)
		}
	}
	switch {
	case quote != 0:
		return nil, fmt.Errorf("a %c is not closed", quote)
	case len(args) == 0 || args[0] == "":
		return nil, errors.New("it names no program")
	}
	return args, nil
}

// escapes reports whether a backslash before c is an escape, inside the given quote or outside any.
func escapes(quote, c byte) bool {
	if quote == 0 {
		return c == '"' || c == '\'' || c == ' '
	}
	return quote == '"' && c == '"'
}

// isOperator reports whether an unquoted word would mean something to a shell that a program would
// silently take as a file name.
func isOperator(word string) bool {
	switch word {
	case "|", "||", "&&", ";", "<", ">", ">>", "2>", "2>&1":
		return true
	}
	return false
}
