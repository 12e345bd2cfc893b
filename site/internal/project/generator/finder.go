package generator

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Finder reads the files of one search for a site, and collects its messages.
type Finder struct {
	Files    Files
	Messages []diag.Message
	// HasHTML says that the site's HTML is at hand, so that it need have no Markdown at all.
	HasHTML  bool
	listings map[string][]DirEntry
	listed   int // names that list has returned
}

// DirEntry is a name in a folder, with any symbolic link followed.
type DirEntry struct {
	Name          string
	IsDir, IsLink bool
}

// maxListed bounds the search for pages, which symbolic links or repeated patterns could
// otherwise make endless.
const maxListed = 1_000_000

// Report keeps messages for the user.
func (f *Finder) Report(m ...diag.Message) { f.Messages = append(f.Messages, m...) }

// Failed reports whether any message is an error.
func (f *Finder) Failed() bool {
	return slices.ContainsFunc(f.Messages, func(m diag.Message) bool { return m.Severity == diag.Error })
}

// Fail reports an error from reading or parsing the named file.
func (f *Finder) Fail(name string, err error) {
	f.Report(files.Unreadable(diag.Pos{}, "file", f.Show(name), err))
}

// Show returns a path as the user would type it.
func (f *Finder) Show(name string) string {
	if shower, ok := f.Files.(interface{ Show(string) string }); ok {
		return shower.Show(name)
	}
	return name
}

// IsDir reports whether a folder exists.
func (f *Finder) IsDir(name string) bool {
	info, err := Stat(f.Files, name)
	return err == nil && info.IsDir()
}

// IsFile reports whether a file exists.
func (f *Finder) IsFile(name string) bool {
	info, err := Stat(f.Files, name)
	return err == nil && !info.IsDir()
}

// Stat takes a path that leaves the root for one that does not exist.
func Stat(files Files, name string) (fs.FileInfo, error) {
	if paths.Leaves(name) {
		return nil, fs.ErrNotExist
	}
	return files.Stat(name)
}

// FirstFile returns the path of the first of the names that is a file in dir, or "".
func (f *Finder) FirstFile(dir string, names ...string) string {
	for _, name := range names {
		if name = path.Join(dir, name); f.IsFile(name) {
			return name
		}
	}
	return ""
}

// List returns what a folder holds, less hidden names, in natural order.
func (f *Finder) List(dir string) []DirEntry {
	if paths.Leaves(dir) || f.listed > maxListed {
		return nil
	}
	entries, ok := f.listings[dir]
	if !ok {
		entries = f.readDir(dir)
	}
	if f.listed += len(entries); f.listed > maxListed {
		f.Report(diag.LimitReached.Errorf(diag.Pos{}, "the search for pages has passed the limit of %d names", maxListed).
			WithHint("build the folder that holds the pages, or list them under chapters in mdtype.yaml"))
	}
	return entries
}

func (f *Finder) readDir(dir string) []DirEntry {
	found, err := f.Files.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		f.Report(diag.UnreadableFile.Warningf(diag.Pos{}, "cannot look for pages in %q: %v", f.Show(dir), files.Cause(err)))
	}
	entries := make([]DirEntry, 0, len(found))
	for _, e := range found {
		if name := e.Name(); !strings.HasPrefix(name, ".") {
			link := e.Type()&fs.ModeSymlink != 0
			entries = append(entries, DirEntry{name, e.IsDir() || link && f.IsDir(path.Join(dir, name)), link})
		}
	}
	entries = withoutRendered(entries)
	slices.SortFunc(entries, func(a, b DirEntry) int { return paths.CompareNatural(a.Name, b.Name) })
	if f.listings == nil {
		f.listings = map[string][]DirEntry{}
	}
	f.listings[dir] = entries
	return entries
}

// withoutRendered drops a Quarto page that lies beside the Markdown which was made of it.
func withoutRendered(entries []DirEntry) []DirEntry {
	if !slices.ContainsFunc(entries, func(e DirEntry) bool { return strings.HasSuffix(e.Name, ".qmd") }) {
		return entries
	}
	names := map[string]bool{}
	for _, e := range entries {
		names[e.Name] = true
	}
	return slices.DeleteFunc(entries, func(e DirEntry) bool {
		stem, isQuarto := strings.CutSuffix(e.Name, ".qmd")
		return isQuarto && names[stem+".md"]
	})
}

// ReadData parses a YAML, TOML or JSON file. It reports any error and then returns nil.
func (f *Finder) ReadData(name string) *data.Node {
	file, err := f.Files.Text(name)
	if err != nil {
		f.Fail(name, err)
		return nil
	}
	parse := data.YAML
	switch strings.ToLower(path.Ext(name)) {
	case ".toml":
		parse = data.TOML
	case ".json":
		parse = data.JSON
	}
	n, err := parse(file, 0, len(file.Text))
	if err != nil {
		f.Fail(name, err)
	}
	return n
}

// Files is the only way in which this package reaches files. Paths are as in fs.FS, from the root
// that a document may read. What does not exist gives fs.ErrNotExist.
type Files interface {
	// Text returns a decoded file. An error that is a diag.Message is reported as it is.
	Text(path string) (*diag.File, error)
	// Stat follows symbolic links.
	Stat(path string) (fs.FileInfo, error)
	ReadDir(path string) ([]fs.DirEntry, error)
}

// IsWorkTree reports whether a folder is the top of a git work tree.
func (f *Finder) IsWorkTree(dir string) bool {
	_, err := Stat(f.Files, path.Join(dir, ".git"))
	return err == nil
}

// MaxHints bounds the searches for what was meant, each of which looks at every candidate.
const MaxHints = 50

// FrontMatter returns a page's front matter, or nil. Its faults are reported when it is converted.
func (f *Finder) FrontMatter(name string, d *dialect.Profile) *data.Node {
	file, err := f.Files.Text(name)
	if err != nil {
		return nil
	}
	return frontmatter.Read(file, d).Values
}
