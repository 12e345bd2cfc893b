package generator

import (
	"errors"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// PlainFolder returns a folder's pages: its index first, and then the rest in natural order.
func (f *Finder) PlainFolder(dir string) []*Entry { return Spread(f.Search(dir, paths.IsAside)) }

// Search returns the entry for a folder, with those for all that is in it, less what skip names.
func (f *Finder) Search(dir string, skip func(path string) bool) *Entry {
	e := &Entry{Folder: dir, Found: true}
	folders := map[string]*Entry{}
	for _, d := range f.Contents(dir) {
		switch name := path.Join(dir, d.Name); {
		case skip(name):
		case d.IsDir:
			if sub := f.Search(name, skip); sub.Path != "" || len(sub.Children) > 0 {
				e.Children, folders[d.Name] = append(e.Children, sub), sub
			}
		case e.Path == "" && paths.IsIndexStem(paths.Stem(name)):
			e.Path = name
		case folders[paths.Stem(name)] != nil && folders[paths.Stem(name)].Path == "":
			sub := folders[paths.Stem(name)]
			sub.Path, sub.Title = name, ""
		default:
			e.Children = append(e.Children, &Entry{Path: name, Found: true})
		}
	}
	if e.Path == "" {
		e.Title = paths.Humanize(path.Base(dir))
	}
	return e
}

// Contents returns the pages in a folder and the folders to search for more.
func (f *Finder) Contents(dir string) []DirEntry {
	return slices.DeleteFunc(slices.Clone(f.List(dir)), func(d DirEntry) bool {
		if !d.IsDir {
			return d.IsLink && f.leadsNowhere(path.Join(dir, d.Name)) || !paths.IsPage(d.Name)
		}
		return d.IsLink && f.loops(path.Join(dir, d.Name))
	})
}

// leadsNowhere reports whether a symbolic link cannot be followed, and warns if pages may be lost by it.
func (f *Finder) leadsNowhere(link string) bool {
	_, err := Stat(f.Files, link)
	if err == nil {
		return false
	}
	mayBeFolder := path.Ext(link) == "" && errors.Is(err, files.ErrOutside)
	if !paths.IsAside(link) && (paths.IsPage(link) || mayBeFolder) {
		m := files.Unreadable(diag.Pos{}, "the target of the symbolic link", f.Show(link), err)
		m.Severity = diag.Warning
		f.Report(m)
	}
	return true
}

// loops reports whether a symbolic link leads to a folder that it is in. Where the file system
// cannot tell, depth does.
func (f *Finder) loops(link string) bool {
	target, err := Stat(f.Files, link)
	for dir := link; err == nil && dir != "."; {
		dir = path.Dir(dir)
		if above, err := Stat(f.Files, dir); err == nil && os.SameFile(above, target) {
			return true
		}
	}
	return strings.Count(link, "/") > MaxNesting
}

// Existing returns the spelling under which a name that a text gives is on the disk, or "".
// Most texts are in NFC, but macOS saves names in NFD.
func Existing(files Files, name string) (spelling string, isDir bool) {
	for _, name := range slices.Compact([]string{name, norm.NFC.String(name), norm.NFD.String(name)}) {
		if info, err := Stat(files, name); err == nil {
			return name, info.IsDir()
		}
	}
	return "", false
}

// Missing makes the message for a page that a navigation file names in vain.
func (f *Finder) Missing(severity diag.Severity, at diag.Pos, written, name string) {
	m := diag.Message{Code: diag.MissingPage, Severity: severity, Pos: at, Text: "page " + strconv.Quote(written) + " not found"}
	err := files.ErrOutside
	if !paths.Leaves(name) {
		_, err = f.Files.Stat(name)
	}
	if errors.Is(err, files.ErrOutside) {
		m = files.Unreadable(at, "page", written, err)
		m.Severity = severity
	} else if len(f.Messages) < MaxHints {
		var names []string
		for _, d := range f.Contents(path.Dir(name)) {
			names = append(names, d.Name)
		}
		if near := paths.LikelyPage(path.Base(name), names); near != "" {
			m.Hint = "did you mean " + strconv.Quote(near) + "?"
		}
	}
	f.Report(m)
}

// Glob returns the pages below dir that match a pattern, in the order of a plain folder.
func (f *Finder) Glob(dir, pattern string) []*Entry {
	parts := strings.Split(path.Clean(pattern), "/")
	for len(parts) > 1 && !paths.HasWildcard(parts[0]) {
		dir, parts = path.Join(dir, parts[0]), parts[1:]
	}
	deep := slices.Contains(parts, "**")
	tooDeep := func(name string) bool {
		rel, _ := paths.Within(dir, name)
		return paths.IsAside(name) || !deep && strings.Count(rel, "/") >= len(parts)
	}
	var pages []*Entry
	Walk([]*Entry{f.Search(dir, tooDeep)}, func(e *Entry) {
		if rel, _ := paths.Within(dir, e.Path); e.Path != "" && paths.MatchParts(parts, strings.Split(norm.NFC.String(rel), "/")) {
			pages = append(pages, &Entry{Path: e.Path, Found: true})
		}
	})
	return pages
}
