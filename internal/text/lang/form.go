package lang

import "strings"

// NumberMark stands for the number in a form.
const NumberMark = "#1"

const noBreakSpace = "\u00a0"

// A Form is what stands around the number in a name such as "Figure 2" or "2. ábra".
type Form struct{ Before, After string }

// Of returns the name that has a number.
func (f Form) Of(number string) string { return f.Before + number + f.After }

// Spoken is Of for a description, in which no line can break.
func (f Form) Spoken(number string) string {
	return strings.ReplaceAll(f.Of(number), noBreakSpace, " ")
}

// Form returns that of a word. Unless the language or the author says otherwise, the number follows.
func (l *Language) Form(key string) Form {
	if form, ok := l.forms[key]; ok {
		return form
	}
	return Form{Before: l.words[key] + noBreakSpace}
}

// Reorder puts a word's own form, if it has one, in place of each "{key} #1" in a theme's format.
func (l *Language) Reorder(format string) string {
	if len(l.forms) == 0 {
		return format
	}
	for _, space := range [...]string{" ", noBreakSpace} {
		before, after, found := strings.Cut(format, "}"+space+NumberMark)
		open := strings.LastIndexByte(before, '{')
		if form, ok := l.forms[before[open+1:]]; found && open >= 0 && ok {
			return before[:open] + form.Of(NumberMark) + after
		}
	}
	return format
}

// setWord reads a word, a form such as "#1. ábra", or both with a bar between them.
func (l *Language) setWord(key, value string) {
	if !strings.Contains(value, NumberMark) {
		if form, ok := l.forms[key]; ok {
			l.forms[key] = form.renamed(l.words[key], value)
		}
		l.words[key] = value
		return
	}
	word, pattern, hasWord := strings.Cut(value, "|")
	if !hasWord || strings.Contains(word, NumberMark) {
		pattern = value
		word = strings.Trim(strings.Replace(value, NumberMark, "", 1), " .")
	}
	before, after, _ := strings.Cut(strings.ReplaceAll(strings.TrimSpace(pattern), " ", noBreakSpace), NumberMark)
	if l.forms == nil {
		l.forms = map[string]Form{}
	}
	l.words[key], l.forms[key] = strings.TrimSpace(word), Form{before, after}
}

// renamed keeps the order of a form for another word.
func (f Form) renamed(old, word string) Form {
	if sign, _, isSpaced := strings.Cut(f.After, noBreakSpace); isSpaced && f.Before == "" {
		return Form{After: sign + noBreakSpace + word}
	}
	if old != "" && strings.Contains(f.Before+f.After, old) {
		return Form{strings.Replace(f.Before, old, word, 1), strings.Replace(f.After, old, word, 1)}
	}
	return Form{Before: word + noBreakSpace}
}
