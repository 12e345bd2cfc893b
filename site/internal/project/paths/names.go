package paths

import (
	"cmp"
	"fmt"
	"path"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
)

const digits = "0123456789"

// CompareNatural orders names as people do: without regard to case, and 2 before 10.
func CompareNatural(a, b string) int {
	x, y := a, b
	for x != "" && y != "" {
		restX, restY := strings.TrimLeft(x, digits), strings.TrimLeft(y, digits)
		if len(restX) < len(x) && len(restY) < len(y) {
			m, n := strings.TrimLeft(x[:len(x)-len(restX)], "0"), strings.TrimLeft(y[:len(y)-len(restY)], "0")
			if c := cmp.Or(cmp.Compare(len(m), len(n)), cmp.Compare(m, n)); c != 0 {
				return c
			}
			x, y = restX, restY
			continue
		}
		r, i := utf8.DecodeRuneInString(x)
		s, j := utf8.DecodeRuneInString(y)
		if c := cmp.Compare(rank(x, r), rank(y, s)); c != 0 {
			return c
		}
		x, y = x[i:], y[j:]
	}
	return cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(a, b))
}

// rank puts an extension before anything else, so that setup.md precedes setup-more.md.
func rank(rest string, first rune) rune {
	if first == '.' && IsPage(rest) && strings.Count(rest, ".") == 1 {
		return 0
	}
	return unicode.ToLower(first)
}

// CutNumber splits a name such as "02-setup" into its number and the rest. The start of a date or
// of a version is no such number.
func CutNumber(name string) (number, rest string) {
	after := strings.TrimLeft(name, digits)
	rest = strings.TrimLeft(after, "-_. ")
	if after == name || rest == "" || strings.TrimSpace(after[:len(after)-len(rest)]) == "" || strings.Contains(digits, rest[:1]) {
		return "", name
	}
	return name[:len(name)-len(after)], rest
}

// Humanize makes a title of the name of a folder, or the stem of a file's.
func Humanize(name string) string {
	_, name = CutNumber(name)
	words := strings.Join(strings.Fields(strings.NewReplacer("-", " ", "_", " ").Replace(name)), " ")
	if words == "" {
		return name
	}
	first, n := utf8.DecodeRuneInString(words)
	return string(unicode.ToTitle(first)) + words[n:]
}

// Title makes a title of a page's path.
func Title(name string) string {
	if dir := path.Dir(name); IsIndexStem(Stem(name)) && dir != "." {
		return Humanize(path.Base(dir))
	}
	return Humanize(Stem(name))
}

// Slugify makes an ID or a route of a title, as the tools do for all but unusual ones.
func Slugify(title string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' || r == '_':
			return unicode.ToLower(r)
		case r == ' ':
			return '-'
		}
		return -1
	}, strings.TrimSpace(title))
}

// FirstFew lists some names for a message, and counts those after the first few.
func FirstFew(names []string, few int) string {
	if len(names) <= few {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:few], ", "), len(names)-few)
}

// LikelyPage returns the page that name misspells, or that has its name in another folder.
func LikelyPage(name string, pages []string) string {
	stems := make([]string, len(pages))
	for i, page := range pages {
		stems[i] = Stem(page)
	}
	near, best := diag.Likely(Stem(name), stems), ""
	for i, page := range pages {
		if stems[i] == near && (best == "" && !IsIndexStem(near) || path.Dir(page) == path.Dir(name)) {
			best = page
		}
	}
	return best
}
