package project

import (
	"cmp"
	"path"
	"strings"
	"unicode"
	"unicode/utf8"
)

// isPage reports whether a file's name marks it as Markdown.
func isPage(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".md", ".markdown", ".mdx", ".mdown", ".mkd", ".mkdn":
		return true
	}
	return false
}

// stem returns a file's name without its folder and its extension.
func stem(name string) string {
	return strings.TrimSuffix(path.Base(name), path.Ext(name))
}

// isIndexStem reports whether a page of this name stands for its folder.
func isIndexStem(stem string) bool {
	return strings.EqualFold(stem, "index") || strings.EqualFold(stem, "readme") || strings.EqualFold(stem, "_index")
}

// within returns name as seen from dir, if it is dir or lies below it.
func within(dir, name string) (string, bool) {
	switch {
	case name == dir:
		return ".", true
	case dir == ".":
		return name, !climbs(name)
	case len(name) > len(dir) && name[len(dir)] == '/' && name[:len(dir)] == dir:
		return name[len(dir)+1:], true
	}
	return "", false
}

func isWithin(dir, name string) bool {
	_, ok := within(dir, name)
	return ok
}

// climbs reports whether a clean path leaves the folder that it starts from.
func climbs(name string) bool { return name == ".." || strings.HasPrefix(name, "../") }

// relative returns the path that leads from the folder dir to name.
func relative(dir, name string) string {
	up := ""
	for {
		if rest, ok := within(dir, name); ok || dir == "." {
			return up + rest
		}
		dir, up = path.Dir(dir), up+"../"
	}
}

// slashed returns a path that may have been written on Windows with slashes.
func slashed(name string) string { return strings.ReplaceAll(name, `\`, "/") }

const digits = "0123456789"

// compareNatural orders names as people do: without regard to case, and 2 before 10.
func compareNatural(a, b string) int {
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
	if first == '.' && isPage(rest) && strings.Count(rest, ".") == 1 {
		return 0
	}
	return unicode.ToLower(first)
}

// cutNumber splits a name such as "02-setup" into its number and the rest. The start of a date or
// of a version is no such number.
func cutNumber(name string) (number, rest string) {
	after := strings.TrimLeft(name, digits)
	rest = strings.TrimLeft(after, "-_. ")
	if after == name || rest == "" || strings.TrimSpace(after[:len(after)-len(rest)]) == "" || strings.Contains(digits, rest[:1]) {
		return "", name
	}
	return name[:len(name)-len(after)], rest
}

// humanize makes a title of the name of a folder, or the stem of a file's.
func humanize(name string) string {
	_, name = cutNumber(name)
	words := strings.Join(strings.Fields(strings.NewReplacer("-", " ", "_", " ").Replace(name)), " ")
	if words == "" {
		return name
	}
	first, n := utf8.DecodeRuneInString(words)
	return string(unicode.ToTitle(first)) + words[n:]
}
