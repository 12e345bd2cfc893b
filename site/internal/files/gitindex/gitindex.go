// Package gitindex tells which files git tracks in a work tree. It reads the index, whose format
// gitformat-index(5) describes, and runs no program.
package gitindex

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"

	"golang.org/x/text/unicode/norm"
)

const (
	// maxSize bounds an index, and the names that it expands to. A million files take about half.
	maxSize = 256 << 20
	// maxPointerSize bounds a .git file, which holds one path.
	maxPointerSize = 64 << 10
)

// Tree is a work tree. It reads its index when first asked, and is safe for concurrent use.
type Tree struct {
	top   string
	index func() (*index, error)
}

// index is what a work tree tracks.
type index struct {
	names      []string // sorted
	submodules map[string]*Tree
}

// Open returns the work tree in whose folder top there is a .git.
func Open(top string) *Tree {
	t := &Tree{top: top}
	t.index = sync.OnceValues(t.load)
	return t
}

// Tracks reports whether git tracks the file with a slash-separated name from the top or, for a
// folder, any file below it. What a submodule tracks counts too.
func (t *Tree) Tracks(name string, isDir bool) (bool, error) {
	x, err := t.index()
	if err != nil {
		return false, err
	}
	// On macOS git composes the accents that the disk keeps apart.
	for _, name := range slices.Compact([]string{name, norm.NFC.String(name)}) {
		if tracked, err := x.tracks(name, isDir); tracked || err != nil {
			return tracked, err
		}
	}
	return false, nil
}

func (x *index) tracks(name string, isDir bool) (bool, error) {
	for i := range len(name) {
		if name[i] == '/' && x.submodules[name[:i]] != nil {
			return x.submodules[name[:i]].Tracks(name[i+1:], isDir)
		}
	}
	if !isDir {
		_, found := slices.BinarySearch(x.names, name)
		return found, nil
	}
	i, _ := slices.BinarySearch(x.names, name+"/")
	return i < len(x.names) && strings.HasPrefix(x.names[i], name+"/"), nil
}

// IndexFile returns the path of the index, which need not exist.
func (t *Tree) IndexFile() string { return filepath.Join(t.gitDir(), "index") }

// gitDir follows the .git file of a linked work tree or of a submodule.
func (t *Tree) gitDir() string {
	dotGit := filepath.Join(t.top, ".git")
	pointer, _ := readFile(dotGit, maxPointerSize) // A folder is the usual case.
	dir, found := strings.CutPrefix(string(pointer), "gitdir: ")
	if !found {
		return dotGit
	}
	if dir = filepath.FromSlash(strings.TrimRight(dir, "\r\n")); filepath.IsAbs(dir) {
		return dir
	}
	return filepath.Join(t.top, dir)
}

func (t *Tree) load() (*index, error) {
	entries, err := readEntries(t.IndexFile())
	if err != nil {
		return nil, err
	}
	x := &index{names: make([]string, 0, len(entries)), submodules: map[string]*Tree{}}
	for _, e := range entries {
		switch e.kind {
		case regularFile, symbolicLink:
			x.names = append(x.names, e.name)
		case submodule:
			x.names = append(x.names, e.name+"/")
			x.submodules[e.name] = Open(filepath.Join(t.top, filepath.FromSlash(e.name)))
		default:
			// A sparse index names a folder that is not checked out, but not what belongs in it.
			// Whatever is found there on the disk counts as untracked.
		}
	}
	slices.Sort(x.names)
	return x, nil
}

// readEntries reads an index, together with the shared one if it is split.
func readEntries(path string) ([]entry, error) {
	content, err := readFile(path, maxSize)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil // Nothing has been added yet.
	}
	if err != nil {
		return nil, err
	}
	own, err := parse(content)
	if err != nil || own.shared == "" {
		return own.entries, err
	}
	content, err = readFile(filepath.Join(filepath.Dir(path), "sharedindex."+own.shared), maxSize)
	if err != nil {
		return nil, fmt.Errorf("its shared part: %w", err)
	}
	shared, err := parse(content)
	if err != nil {
		return nil, err
	}
	return own.over(shared.entries)
}

func readFile(path string, limit int64) ([]byte, error) {
	// Without O_NONBLOCK, opening a named pipe would hang before it is refused.
	f, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer f.Close()
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, withoutPath(err)
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case info.Size() > limit:
		return nil, errTooLarge
	}
	content := make([]byte, info.Size())
	_, err = io.ReadFull(f, content)
	return content, withoutPath(err)
}

func withoutPath(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}
