package paths

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/text/data"
)

// HasWildcard reports whether a name is a pattern.
func HasWildcard(name string) bool { return strings.ContainsAny(name, "*?") }

// MatchParts matches a path against a pattern in which "**" stands for any number of names.
func MatchParts(pattern, names []string) bool {
	p, n, star, resume := 0, 0, -1, 0
	for n < len(names) {
		switch {
		case p < len(pattern) && pattern[p] == "**":
			star, resume = p, n
			p++
		case p < len(pattern) && MatchName(pattern[p], names[n]):
			p, n = p+1, n+1
		case star >= 0:
			resume++
			p, n = star+1, resume
		default:
			return false
		}
	}
	return !slices.ContainsFunc(pattern[p:], func(part string) bool { return part != "**" })
}

// MatchName matches one name. A bad pattern matches nothing.
func MatchName(pattern, name string) bool {
	ok, _ := path.Match(pattern, name)
	return ok
}

// Patterns are lines as in .gitignore, for the files below a folder.
type Patterns struct {
	Dir   string
	Lines []string
}

// Match reports whether the last line that concerns a path includes it.
func (p Patterns) Match(name string) bool {
	rel, ok := Within(p.Dir, name)
	if !ok || len(p.Lines) == 0 {
		return false
	}
	names, matched := strings.Split(norm.NFC.String(rel), "/"), false
	for _, line := range p.Lines {
		line, _, _ = strings.Cut(line, " #")
		line, negated := strings.CutPrefix(strings.TrimSpace(line), "!")
		if line = strings.TrimSuffix(line, "/"); line == "" || line[0] == '#' {
			continue
		}
		if !strings.Contains(line, "/") {
			line = "**/" + line
		}
		if MatchParts(strings.Split(path.Join(".", line, "**"), "/"), names) {
			matched = !negated
		}
	}
	return matched
}

// Globs reads patterns from the top of dir, in which {a,b} gives a choice.
func Globs(dir string, list *data.Node) Patterns {
	const most = 1000
	p := Patterns{Dir: dir}
	var todo []string
	for _, item := range list.Each() {
		todo = append(todo, "/"+item.Text)
	}
	for i := 0; i < len(todo) && i < most; i++ {
		before, rest, _ := strings.Cut(todo[i], "{")
		choices, after, found := strings.Cut(rest, "}")
		if !found {
			p.Lines = append(p.Lines, todo[i])
			continue
		}
		for choice := range strings.SplitSeq(choices, ",") {
			if len(todo) < most {
				todo = append(todo, before+choice+after)
			}
		}
	}
	return p
}
