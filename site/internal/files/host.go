package files

import (
	"io/fs"
	"os"
	"path/filepath"
)

// Host is the whole disk but for git's own files. It is for what the user names in person.
type Host struct {
	// Dir is where names start. If it is empty they are absolute paths, unlike those of other file systems.
	Dir string
}

func (h Host) path(name string) string { return filepath.Join(h.Dir, filepath.FromSlash(name)) }

// Open implements fs.FS.
func (h Host) Open(name string) (fs.File, error) {
	p := new(resolver).resolve(h.path(name))
	if spellsDotGit(name) || p.isGits() {
		return nil, ErrGit
	}
	// Only the system can follow /dev/fd/3 to a file that has been removed.
	if p.err != nil && !os.IsNotExist(p.err) {
		return nil, p.err
	}
	f, err := os.OpenFile(h.path(name), openFlags, 0)
	if err != nil {
		return nil, err
	}
	return f, nil
}

// Stat implements fs.StatFS.
func (h Host) Stat(name string) (fs.FileInfo, error) { return os.Stat(h.path(name)) }
