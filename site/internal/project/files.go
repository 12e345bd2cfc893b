package project

import (
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/source"
)

// finder holds the state of one call of Find.
type finder struct {
	files    Files
	messages []diag.Message
	listings map[string][]dirEntry
	listed   int // names that list has returned
}

// dirEntry is a name in a folder, with any symbolic link followed.
type dirEntry struct {
	name      string
	dir, link bool
}

// maxListed bounds the search for pages, which symbolic links or repeated patterns could
// otherwise make endless.
const maxListed = 1_000_000

func (f *finder) report(m ...diag.Message) { f.messages = append(f.messages, m...) }

func (f *finder) failed() bool {
	return slices.ContainsFunc(f.messages, func(m diag.Message) bool { return m.Severity == diag.Error })
}

// fail reports an error from reading or parsing the named file.
func (f *finder) fail(name string, err error) {
	if m, ok := errors.AsType[diag.Message](err); ok {
		f.report(m)
		return
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	}
	f.report(diag.UnreadableFile.Errorf(diag.Pos{}, "cannot read %q: %v", name, err))
}

func (f *finder) isDir(name string) bool {
	info, err := stat(f.files, name)
	return err == nil && info.IsDir()
}

func (f *finder) isFile(name string) bool {
	info, err := stat(f.files, name)
	return err == nil && !info.IsDir()
}

func stat(files Files, name string) (fs.FileInfo, error) {
	if !fs.ValidPath(name) {
		return nil, fs.ErrNotExist
	}
	return files.Stat(name)
}

// firstFile returns the path of the first of the names that is a file in dir, or "".
func (f *finder) firstFile(dir string, names ...string) string {
	for _, name := range names {
		if name = path.Join(dir, name); f.isFile(name) {
			return name
		}
	}
	return ""
}

// list returns what a folder holds, less hidden names, in natural order.
func (f *finder) list(dir string) []dirEntry {
	if !fs.ValidPath(dir) || f.listed > maxListed {
		return nil
	}
	entries, ok := f.listings[dir]
	if !ok {
		entries = f.readDir(dir)
	}
	if f.listed += len(entries); f.listed > maxListed {
		f.report(diag.LimitReached.Errorf(diag.Pos{}, "the search for pages has passed the limit of %d names", maxListed).
			WithHint("build the folder that holds the pages, or list them under chapters in mdtype.yaml"))
	}
	return entries
}

func (f *finder) readDir(dir string) []dirEntry {
	found, err := f.files.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		if e, ok := errors.AsType[*fs.PathError](err); ok {
			err = e.Err
		}
		f.report(diag.UnreadableFile.Warningf(diag.Pos{}, "cannot look for pages in %q: %v", dir, err))
	}
	entries := make([]dirEntry, 0, len(found))
	for _, e := range found {
		if name := e.Name(); !strings.HasPrefix(name, ".") {
			link := e.Type()&fs.ModeSymlink != 0
			entries = append(entries, dirEntry{name, e.IsDir() || link && f.isDir(path.Join(dir, name)), link})
		}
	}
	slices.SortFunc(entries, func(a, b dirEntry) int { return compareNatural(a.name, b.name) })
	if f.listings == nil {
		f.listings = map[string][]dirEntry{}
	}
	f.listings[dir] = entries
	return entries
}

// readData parses a YAML, TOML or JSON file. It reports any error and then returns nil.
func (f *finder) readData(name string) *data.Node {
	file, err := f.files.Text(name)
	if err != nil {
		f.fail(name, err)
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
		f.fail(name, err)
	}
	return n
}

// plainFS makes Files of a file system.
type plainFS struct{ fs.FS }

func (p plainFS) Stat(name string) (fs.FileInfo, error)      { return fs.Stat(p.FS, name) }
func (p plainFS) ReadDir(name string) ([]fs.DirEntry, error) { return fs.ReadDir(p.FS, name) }

func (p plainFS) Text(name string) (*diag.File, error) {
	// Opening a pipe would wait for ever.
	if info, err := p.Stat(name); err != nil {
		return nil, err
	} else if !info.Mode().IsRegular() {
		return nil, fs.ErrInvalid
	}
	r, err := p.Open(name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	raw, err := io.ReadAll(io.LimitReader(r, source.MaxSize+1))
	if err != nil {
		return nil, err
	}
	file, messages := source.Decode(name, name, raw)
	if file == nil {
		return nil, messages[0]
	}
	return file, nil
}
