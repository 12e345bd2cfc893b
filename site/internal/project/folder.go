package project

import (
	"os"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func plainSite(dir string) *site {
	s := newSite(plain, dialect.MDType, dir, dir)
	s.read = func(f *finder) navigation { return navigation{entries: f.plainFolder(dir)} }
	return s
}

// plainFolder returns a folder's pages: its index first, and then the rest in natural order.
func (f *finder) plainFolder(dir string) []*entry { return spread(f.search(dir, isAside)) }

// isAside reports whether a name is, by custom, not a part of the documentation around it.
func isAside(name string) bool {
	name = path.Base(name)
	return name == "node_modules" || name == "vendor" || strings.HasPrefix(name, "_") && !isIndexStem(stem(name))
}

// spread puts a folder's own page before the others, at their level.
func spread(folder *entry) []*entry {
	if folder.path == "" {
		return folder.children
	}
	index := *folder
	index.children = nil
	return append([]*entry{&index}, folder.children...)
}

// search returns the entry for a folder, with those for all that is in it, less what skip names.
func (f *finder) search(dir string, skip func(path string) bool) *entry {
	e := &entry{folder: dir, found: true}
	folders := map[string]*entry{}
	for _, d := range f.contents(dir) {
		switch name := path.Join(dir, d.name); {
		case skip(name):
		case d.dir:
			if sub := f.search(name, skip); sub.path != "" || len(sub.children) > 0 {
				e.children, folders[d.name] = append(e.children, sub), sub
			}
		case e.path == "" && isIndexStem(stem(name)):
			e.path = name
		case folders[stem(name)] != nil && folders[stem(name)].path == "":
			sub := folders[stem(name)]
			sub.path, sub.title = name, ""
		default:
			e.children = append(e.children, &entry{path: name, found: true})
		}
	}
	if e.path == "" {
		e.title = humanize(path.Base(dir))
	}
	return e
}

// contents returns the pages in a folder and the folders to search for more.
func (f *finder) contents(dir string) []dirEntry {
	return slices.DeleteFunc(slices.Clone(f.list(dir)), func(d dirEntry) bool {
		if !d.dir {
			return !isPage(d.name)
		}
		return d.link && f.loops(path.Join(dir, d.name))
	})
}

// loops reports whether a symbolic link leads to a folder that it is in. Where the file system
// cannot tell, depth does.
func (f *finder) loops(link string) bool {
	target, err := stat(f.files, link)
	for dir := link; err == nil && dir != "."; {
		dir = path.Dir(dir)
		if above, err := stat(f.files, dir); err == nil && os.SameFile(above, target) {
			return true
		}
	}
	return strings.Count(link, "/") > maxNesting
}

// existing returns the spelling under which a name that a text gives is on the disk, or "".
// Texts are in NFC, but macOS saves names in NFD.
func existing(files Files, name string) (spelling string, isDir bool) {
	for _, name := range slices.Compact([]string{name, norm.NFD.String(name)}) {
		if info, err := stat(files, name); err == nil {
			return name, info.IsDir()
		}
	}
	return "", false
}

// missing makes the message for a page that a navigation file names in vain.
func (f *finder) missing(severity diag.Severity, at diag.Pos, written, name string) {
	m := diag.Message{Code: diag.MissingPage, Severity: severity, Pos: at, Text: "page " + quote(written) + " not found"}
	if climbs(name) {
		m.Text = "page " + quote(written) + " is outside the folder that documents may read"
		m.Hint = "name a wider folder with --root"
	} else if len(f.messages) < maxHints {
		var names []string
		for _, d := range f.contents(path.Dir(name)) {
			names = append(names, d.name)
		}
		if near := likelyPage(path.Base(name), names); near != "" {
			m.Hint = "did you mean " + quote(near) + "?"
		}
	}
	f.report(m)
}

func hasWildcard(name string) bool { return strings.ContainsAny(name, "*?") }

// glob returns the pages below dir that match a pattern, in the order of a plain folder.
func (f *finder) glob(dir, pattern string) []*entry {
	parts := strings.Split(path.Clean(pattern), "/")
	for len(parts) > 1 && !hasWildcard(parts[0]) {
		dir, parts = path.Join(dir, parts[0]), parts[1:]
	}
	deep := slices.Contains(parts, "**")
	tooDeep := func(name string) bool {
		rel, _ := within(dir, name)
		return isAside(name) || !deep && strings.Count(rel, "/") >= len(parts)
	}
	var pages []*entry
	walk([]*entry{f.search(dir, tooDeep)}, func(e *entry) {
		if rel, _ := within(dir, e.path); e.path != "" && matchParts(parts, strings.Split(norm.NFC.String(rel), "/")) {
			pages = append(pages, &entry{path: e.path, found: true})
		}
	})
	return pages
}

// matchParts matches a path against a pattern in which "**" stands for any number of names.
func matchParts(pattern, names []string) bool {
	p, n, star, resume := 0, 0, -1, 0
	for n < len(names) {
		switch {
		case p < len(pattern) && pattern[p] == "**":
			star, resume = p, n
			p++
		case p < len(pattern) && matchName(pattern[p], names[n]):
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

func matchName(pattern, name string) bool {
	ok, _ := path.Match(pattern, name)
	return ok
}

// patterns are lines as in .gitignore, for the files below a folder.
type patterns struct {
	dir   string
	lines []string
}

func (p patterns) match(name string) bool {
	rel, ok := within(p.dir, name)
	if !ok || len(p.lines) == 0 {
		return false
	}
	names, matched := strings.Split(norm.NFC.String(rel), "/"), false
	for _, line := range p.lines {
		line, _, _ = strings.Cut(line, " #")
		line, negated := strings.CutPrefix(strings.TrimSpace(line), "!")
		if line = strings.TrimSuffix(line, "/"); line == "" || line[0] == '#' {
			continue
		}
		if !strings.Contains(line, "/") {
			line = "**/" + line
		}
		if matchParts(strings.Split(path.Join(".", line, "**"), "/"), names) {
			matched = !negated
		}
	}
	return matched
}
