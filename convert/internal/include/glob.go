package include

import (
	"path"
	"slices"
	"strings"
)

// glob returns, in order, the files that match the first pattern which matches any, less those
// that match one of the exceptions.
func (e *Expander) glob(patterns, exceptions []string) []string {
	for _, pattern := range patterns {
		found := e.matches(pattern)
		if found == nil {
			continue
		}
		for _, exception := range exceptions {
			excluded := e.matches(exception)
			found = slices.DeleteFunc(found, func(name string) bool { return slices.Contains(excluded, name) })
		}
		return found
	}
	return nil
}

// matches follows a pattern one name at a time. "**" stands for any number of folders.
func (e *Expander) matches(pattern string) []string {
	if e.options.List == nil {
		return nil
	}
	if path.Base(pattern) == "**" {
		pattern += "/*"
	}
	parts := strings.Split(pattern, "/")
	found := []string{"."}
	for i, part := range parts {
		var next []string
		for _, dir := range found {
			if part == "**" {
				next = append(next, e.withSubfolders(dir)...)
			} else {
				next = append(next, e.named(dir, part, i < len(parts)-1)...)
			}
		}
		slices.Sort(next)
		found = slices.Compact(next)
	}
	return found
}

// named returns the folders, or else the files, in dir whose names match. As in a shell, a
// wildcard skips hidden names.
func (e *Expander) named(dir, pattern string, folders bool) []string {
	if folders && !strings.ContainsAny(pattern, "*?[") {
		return []string{path.Join(dir, pattern)}
	}
	var found []string
	for _, listed := range e.options.List(dir) {
		name, isFolder := strings.CutSuffix(listed, "/")
		isHidden := strings.HasPrefix(name, ".") && !strings.HasPrefix(pattern, ".")
		if fits, _ := path.Match(pattern, name); fits && isFolder == folders && !isHidden {
			found = append(found, path.Join(dir, name))
		}
	}
	return found
}

func (e *Expander) withSubfolders(dir string) []string {
	all := []string{dir}
	for i := 0; i < len(all); i++ {
		all = append(all, e.named(all[i], "*", true)...)
	}
	return all
}
