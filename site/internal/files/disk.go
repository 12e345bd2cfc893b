package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// ErrOutside is the refusal to follow a path or a symbolic link out of the root.
var ErrOutside = errors.New("it is outside the folder that documents may read")

// openFlags never wait: without O_NONBLOCK, opening a named pipe would hang before it is refused.
const openFlags = os.O_RDONLY | syscall.O_NONBLOCK

// Disk is a file system that gives access to some folders and to nothing else, wherever symbolic
// links in them lead. Its names start from Base.
type Disk struct {
	// Base is the nearest folder that holds all the roots.
	Base  string
	roots []*os.Root
}

// OpenDisk opens roots, which are absolute and have no symbolic links in them.
func OpenDisk(roots ...string) (*Disk, error) {
	d := &Disk{Base: roots[0]}
	for _, dir := range roots {
		root, err := os.OpenRoot(dir)
		if err != nil {
			d.Close()
			return nil, err
		}
		d.roots = append(d.roots, root)
		for !Within(d.Base, dir) && filepath.Dir(d.Base) != d.Base {
			d.Base = filepath.Dir(d.Base)
		}
	}
	return d, nil
}

// Close frees the roots.
func (d *Disk) Close() {
	for _, root := range d.roots {
		root.Close()
	}
}

// Within reports whether path is dir or is below it, by their spelling alone.
func Within(dir, path string) bool {
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}

// Name returns the name in d of an absolute path, and false if it is in none of the roots.
func (d *Disk) Name(path string) (string, bool) {
	if root, _ := d.rootOf(path); root == nil {
		return "", false
	}
	rel, err := filepath.Rel(d.Base, path)
	return filepath.ToSlash(rel), err == nil
}

// Path returns the absolute path of a name in d.
func (d *Disk) Path(name string) string { return filepath.Join(d.Base, filepath.FromSlash(name)) }

// Open implements fs.FS.
func (d *Disk) Open(name string) (fs.File, error) {
	return confined(d, name, func(root *os.Root, rel string) (fs.File, error) {
		f, err := root.OpenFile(rel, openFlags, 0)
		if err != nil {
			return nil, err
		}
		return f, nil
	})
}

// Stat implements fs.StatFS.
func (d *Disk) Stat(name string) (fs.FileInfo, error) { return confined(d, name, (*os.Root).Stat) }

func (d *Disk) rootOf(path string) (*os.Root, string) {
	for _, root := range d.roots {
		if rel, err := filepath.Rel(root.Name(), path); err == nil && filepath.IsLocal(rel) {
			return root, rel
		}
	}
	return nil, ""
}

// confined does op through the root that holds name.
func confined[T any](d *Disk, name string, op func(*os.Root, string) (T, error)) (result T, err error) {
	path := d.Path(name)
	root, rel := d.rootOf(path)
	if root == nil {
		return result, ErrOutside
	}
	var errno syscall.Errno
	if result, err = op(root, rel); err == nil || errors.As(err, &errno) {
		return result, err
	}
	// The refusal is os.Root's own. It covers every absolute link, even one that stays inside.
	if target, err := filepath.EvalSymlinks(path); err == nil {
		if root, rel = d.rootOf(target); root != nil {
			return op(root, rel)
		}
	}
	return result, ErrOutside
}

// Host is the whole disk, for the files that the user names in person. Unlike those of other
// file systems, its names are absolute paths.
type Host struct{}

// Open implements fs.FS.
func (Host) Open(name string) (fs.File, error) {
	f, err := os.OpenFile(filepath.FromSlash(name), openFlags, 0)
	if err != nil {
		return nil, err
	}
	return f, nil
}

// Stat implements fs.StatFS.
func (Host) Stat(name string) (fs.FileInfo, error) { return os.Stat(filepath.FromSlash(name)) }
