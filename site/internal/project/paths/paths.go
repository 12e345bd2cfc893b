// Package paths holds what the project and its generators ask of slash-separated names and of addresses.
package paths

import (
	"net/url"
	"path"
	"strings"
)

// IsPage reports whether a file's name marks it as Markdown.
func IsPage(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".md", ".markdown", ".mdx", ".mdown", ".mkd", ".mkdn", ".qmd":
		return true
	}
	return false
}

// Stem returns a file's name without its folder and its extension.
func Stem(name string) string {
	return strings.TrimSuffix(path.Base(name), path.Ext(name))
}

// IsIndexStem reports whether a page of this name stands for its folder.
func IsIndexStem(stem string) bool {
	return strings.EqualFold(stem, "index") || strings.EqualFold(stem, "readme") || strings.EqualFold(stem, "_index")
}

// IsAside reports whether a name is, by custom, not a part of the documentation around it.
func IsAside(name string) bool {
	name = path.Base(name)
	return name == "node_modules" || name == "vendor" || strings.HasPrefix(name, "_") && !IsIndexStem(Stem(name))
}

// Within returns name as seen from dir, if it is dir or lies below it.
func Within(dir, name string) (string, bool) {
	switch {
	case name == dir:
		return ".", true
	case dir == ".":
		return name, !Climbs(name)
	case len(name) > len(dir) && name[len(dir)] == '/' && name[:len(dir)] == dir:
		return name[len(dir)+1:], true
	}
	return "", false
}

// IsWithin reports whether name is dir or lies below it.
func IsWithin(dir, name string) bool {
	_, ok := Within(dir, name)
	return ok
}

// Climbs reports whether a clean path leaves the folder that it starts from.
func Climbs(name string) bool { return name == ".." || strings.HasPrefix(name, "../") }

// Leaves reports whether a clean path is not below the root. Unlike fs.ValidPath, it lets a name be
// in any encoding, as names on a disk are.
func Leaves(name string) bool { return Climbs(name) || path.IsAbs(name) }

// Relative returns the path that leads from the folder dir to name.
func Relative(dir, name string) string {
	up := ""
	for {
		if rest, ok := Within(dir, name); ok || dir == "." {
			return up + rest
		}
		dir, up = path.Dir(dir), up+"../"
	}
}

// Slashed returns a path that may have been written on Windows with slashes.
func Slashed(name string) string { return strings.ReplaceAll(name, `\`, "/") }

// FileKey gives one name to a page, its HTML, and the folder that it is the index of.
func FileKey(name string) string {
	if ext := path.Ext(name); IsPage(name) || strings.EqualFold(ext, ".html") || strings.EqualFold(ext, ".htm") {
		name = name[:len(name)-len(ext)]
	}
	if IsIndexStem(path.Base(name)) {
		return path.Dir(name)
	}
	return path.Clean(name)
}

// Scheme returns the scheme of an address in lower case, or "" if it has none.
func Scheme(address string) string {
	for i := range len(address) {
		switch c := address[i]; {
		case c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z':
		case i > 0 && (c >= '0' && c <= '9' || c == '+' || c == '-' || c == '.'):
		case c == ':':
			return strings.ToLower(address[:i])
		default:
			return ""
		}
	}
	return ""
}

// Unescape undoes percent-encoding. A text with a stray percent sign is taken as it is.
func Unescape(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}
