package obsidian

import (
	"bytes"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// The bounds of a guess, which any plain folder pays for.
const (
	mostSampled = 40     // notes
	mostOpened  = 40     // folders
	mostNearby  = 20_000 // names among which their links are looked for
)

// guess knows a vault that has no settings by a wiki link to one of its files. Such a folder stays
// a plain one, in which a line's end is a space: only the syntax of Obsidian is added.
func guess(f *generator.Finder, dir, asked string) *generator.Site {
	start := asked
	if !f.IsDir(asked) {
		start = path.Dir(asked)
	}
	if dir != start {
		return nil
	}
	files := sync.OnceValue(func() markup.Catalogue { return catalogue(f.Files, topOf(f, dir), mostNearby) })
	if !slices.ContainsFunc(sample(f, asked), func(note string) bool { return linksByName(f, note, files) }) {
		return nil
	}
	s := generator.NewPlain(dir)
	s.Options.Dialect, s.Options.Disable = dialect.Obsidian, dialect.HardBreaks
	s.Read = (&vault{Site: s}).navigation
	followNames(s, files)
	return s
}

// topOf returns the highest folder that may be the vault around one: the top of its work tree, or
// else the last of the folders above it that hold notes.
func topOf(f *generator.Finder, dir string) string {
	for above := dir; ; above = path.Dir(above) {
		if f.IsWorkTree(above) {
			return above
		}
		if above == path.Dir(above) {
			break
		}
	}
	quiet := &generator.Finder{Files: f.Files}
	isNote := func(d generator.DirEntry) bool { return !d.IsDir }
	for dir != path.Dir(dir) && slices.ContainsFunc(quiet.Contents(path.Dir(dir)), isNote) {
		dir = path.Dir(dir)
	}
	return dir
}

// sample returns the note that was asked for, or the first notes in a folder.
func sample(f *generator.Finder, asked string) []string {
	if !f.IsDir(asked) {
		return []string{asked}
	}
	quiet := &generator.Finder{Files: f.Files}
	var notes []string
	dirs := []string{asked}
	for i := 0; i < len(dirs) && i < mostOpened && len(notes) < mostSampled; i++ {
		for _, d := range quiet.Contents(dirs[i]) {
			switch name := path.Join(dirs[i], d.Name); {
			case paths.IsAside(name):
			case d.IsDir:
				dirs = append(dirs, name)
			default:
				notes = append(notes, name)
			}
		}
	}
	return notes[:min(len(notes), mostSampled)]
}

// linksByName reports whether a note has a wiki link or an embed, outside code, whose file exists.
func linksByName(f *generator.Finder, note string, files func() markup.Catalogue) bool {
	if !paths.IsPage(note) || !f.IsFile(note) {
		return false
	}
	file, err := f.Files.Text(note)
	if err != nil || !mayHaveWikiLink(file.Text) {
		return false
	}
	finds := func(at diag.Pos, dest string) bool {
		name, _, _ := strings.Cut(dest, "#")
		source := bytes.TrimPrefix(file.Text[at.Offset:], []byte("!"))
		return bytes.HasPrefix(source, []byte("[[")) && !bytes.Contains(firstBrackets(source), []byte("](")) &&
			files().Find(paths.Unescape(name), note) != ""
	}
	page := convert.File(file, markup.Options{Dialect: dialect.Obsidian})
	for _, link := range page.Links {
		if link.Pos.File == file && finds(link.Pos, link.Dest) {
			return true
		}
	}
	for _, image := range page.Images {
		if image.Pos.File == file && finds(image.Pos, image.Source) {
			return true
		}
	}
	return false
}

// firstBrackets returns a text up to the byte after its first "]]", or its first line.
func firstBrackets(text []byte) []byte {
	text, _, _ = bytes.Cut(text, []byte("\n"))
	if end := bytes.Index(text, []byte("]]")); end >= 0 {
		return text[:min(len(text), end+len("]]("))]
	}
	return text
}

// mayHaveWikiLink spares the parsing of a page whose only double brackets are in fences, as the
// tables of TOML and the tests of Bash are.
func mayHaveWikiLink(text []byte) bool {
	if !bytes.Contains(text, []byte("[[")) {
		return false
	}
	inFence := false
	for line := range bytes.Lines(text) {
		if bytes.HasPrefix(bytes.TrimSpace(line), []byte("```")) {
			inFence = !inFence
		}
		before, _, found := bytes.Cut(line, []byte("[["))
		if found && !inFence && bytes.Count(before, []byte("`"))%2 == 0 {
			return true
		}
	}
	return false
}
