package bibtex

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/cite/item"
)

// split parts s outside braces, wherever separator returns a length. An accent is no separator.
func split(s string, separator func(rest string) int) []string {
	var parts []string
	start := 0
	for i := 0; i < len(s); i++ {
		if s[i] == '\\' {
			name := commandName(s[i+1:])
			if i += len(name); name != "" && isLetter(name[0]) && strings.HasPrefix(s[i+1:], " ") && accent(name) != 0 {
				i++
			}
		} else if s[i] == '{' {
			i += closingBrace(s[i+1:]) + 1
		} else if size := separator(s[i:]); size > 0 {
			parts = append(parts, strings.TrimSpace(s[start:i]))
			start = i + size
			i = start - 1
		}
	}
	return append(parts, strings.TrimSpace(s[start:]))
}

func oneOf(signs string) func(string) int {
	return func(rest string) int { return strings.Count(signs, rest[:1]) }
}

// splitList parts a list at each "and".
func splitList(s string) []string {
	const and = " and "
	parts := split(oneLine(s), func(rest string) int {
		if len(rest) >= len(and) && strings.EqualFold(rest[:len(and)], and) {
			return len(and)
		}
		return 0
	})
	return withoutEmpty(parts)
}

func withoutEmpty(list []string) []string {
	return slices.DeleteFunc(list, func(s string) bool { return s == "" })
}

// plain returns TeX as words.
func plain(tex string) string {
	text, _ := readTeX(tex)
	if len(text) < 2 {
		return text.String()
	}
	return text.Finish(englishQuotes).String()
}

// readName reads "Given von Family", "von Family, Given", "von Family, Jr, Given", "{A Body}" or
// BibLaTeX's "family=…, given=…". If keepParticle is set, the "von" stays with the family name.
func readName(tex string, keepParticle bool) item.Name {
	if tex == item.Others || tex[0] == '{' && closingBrace(tex[1:]) == len(tex)-2 {
		return item.Name{Literal: plain(tex)}
	}
	parts := withoutEmpty(split(tex, oneOf(",")))
	if len(parts) == 0 {
		return item.Name{}
	}
	if strings.Contains(parts[0], "=") && !strings.Contains(parts[0], `\=`) {
		return readNamedParts(parts, keepParticle)
	}
	words := withoutEmpty(split(parts[0], oneOf(" ~")))
	if len(words) == 0 {
		return item.Name{}
	}
	// The particle runs to the last word in lower case but for the final one.
	familyStart := len(words) - 1
	for familyStart > 0 && !isLower(words[familyStart-1]) {
		familyStart--
	}
	var n item.Name
	particleStart := 0
	if len(parts) == 1 {
		if particleStart = slices.IndexFunc(words[:familyStart], isLower); particleStart < 0 {
			particleStart, familyStart = len(words)-1, len(words)-1
		}
		n.Given = strings.Join(words[:particleStart], " ")
	} else {
		if !isLower(words[0]) {
			familyStart = 0 // as in "Ramón y Cajal, Santiago"
		}
		n.Given, n.Suffix = parts[len(parts)-1], plain(strings.Join(parts[1:len(parts)-1], ", "))
	}
	n.Given = spaceInitials(plain(n.Given))
	n.Family = plain(strings.Join(words[familyStart:], " "))
	if words[familyStart][0] == '{' && particleStart == familyStart {
		return n // braces keep {van Gogh} whole
	}
	return withParticle(n, plain(strings.Join(words[particleStart:familyStart], " ")), keepParticle)
}

func withParticle(n item.Name, particle string, keep bool) item.Name {
	if keep {
		n.NonDropping = particle
	} else {
		n.Dropping = particle
	}
	return n.WithParticles()
}

func readNamedParts(parts []string, keepParticle bool) item.Name {
	var n item.Name
	particle := ""
	for _, part := range parts {
		key, value, _ := strings.Cut(part, "=")
		switch value = plain(value); strings.TrimSpace(key) {
		case "family":
			n.Family = value
		case "given":
			n.Given = value
		case "prefix":
			particle = value
		case "suffix":
			n.Suffix = value
		case "useprefix":
			keepParticle = value == "true"
		}
	}
	return withParticle(n, particle, keepParticle)
}

// isLower reports whether a word starts in lower case. One in braces has no case.
func isLower(word string) bool {
	if word[0] == '{' && !spellsLetter(word[1:]) {
		return false
	}
	if !isLetter(word[0]) {
		word = plain(word)
	}
	for _, r := range word {
		if unicode.IsLetter(r) {
			return unicode.IsLower(r)
		}
	}
	return false
}

// spaceInitials makes "J. R. R." of "J.R.R.".
func spaceInitials(given string) string {
	var b strings.Builder
	var last rune
	for _, r := range given {
		if r == '\u00a0' {
			r = ' '
		}
		if last == '.' && unicode.IsLetter(r) {
			b.WriteByte(' ')
		}
		b.WriteRune(r)
		last = r
	}
	return b.String()
}
