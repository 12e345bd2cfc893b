package files

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"
)

// openFlags never wait: without O_NONBLOCK, opening a named pipe would hang before it is refused.
const openFlags = os.O_RDONLY | syscall.O_NONBLOCK

// Disk is a file system that gives access to some folders and to nothing else, wherever symbolic
// links in them lead. Its names start from Base.
type Disk struct {
	// Base is the nearest folder that holds all the roots and their work trees.
	Base string
	// OnUntracked, if it is not nil, is told the path of git's index when that keeps a file out.
	OnUntracked func(index string)

	roots    []*os.Root
	trees    []*workTree
	resolver resolver
	folders  openFolders
}

// OpenDisk opens roots, which are absolute and have no symbolic links in them.
func OpenDisk(roots ...string) (*Disk, error) {
	d := &Disk{Base: roots[0]}
	for _, dir := range roots {
		root, err := openRoot(dir)
		if err != nil {
			d.Close()
			return nil, err
		}
		d.roots = append(d.roots, root)
		d.widenBase(dir)
	}
	return d, nil
}

// openRoot refuses what is no folder before it opens that, since a named pipe would be waited for.
func openRoot(dir string) (*os.Root, error) {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return nil, &fs.PathError{Op: "open", Path: dir, Err: syscall.ENOTDIR}
	}
	return os.OpenRoot(dir)
}

func (d *Disk) widenBase(dir string) {
	for !Within(d.Base, dir) && filepath.Dir(d.Base) != d.Base {
		d.Base = filepath.Dir(d.Base)
	}
}

// Close frees the roots.
func (d *Disk) Close() {
	d.folders.close()
	for _, root := range d.roots {
		root.Close()
	}
	for _, tree := range d.trees {
		tree.root.Close()
	}
}

// Within reports whether path is dir or is below it, by their spelling alone.
func Within(dir, path string) bool {
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}

// Name returns the name in d of an absolute path, and false if it is in none of the roots.
func (d *Disk) Name(path string) (string, bool) {
	if root, _ := within(d.roots, path); root == nil {
		return "", false
	}
	rel, err := filepath.Rel(d.Base, path)
	return filepath.ToSlash(rel), err == nil
}

// Path returns the absolute path of a name in d.
func (d *Disk) Path(name string) string { return filepath.Join(d.Base, filepath.FromSlash(name)) }

// Open implements fs.FS.
func (d *Disk) Open(name string) (fs.File, error) {
	f, err := d.open(name)
	if err != nil {
		return nil, err
	}
	return f, nil
}

func (d *Disk) open(name string) (*os.File, error) {
	root, rel, err := d.admit(d.Path(name))
	if err != nil {
		return nil, err
	}
	return inRoot(&d.folders, root, rel, func(root *os.Root, rel string) (*os.File, error) {
		return root.OpenFile(rel, openFlags, 0)
	})
}

// ReadDir implements fs.ReadDirFS.
func (d *Disk) ReadDir(name string) ([]fs.DirEntry, error) {
	folder, err := d.open(name)
	if err != nil {
		return nil, err
	}
	defer folder.Close()
	entries, err := list(folder)
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return cmp.Compare(a.Name(), b.Name()) })
	for i, e := range entries {
		entries[i] = bareEntry{e}
	}
	return entries, err
}

// bareEntry has only a name and a type, since the system's entry would find the rest by its path, past the root.
type bareEntry struct{ fs.DirEntry }

func (bareEntry) Info() (fs.FileInfo, error) { return nil, errors.ErrUnsupported }

// Stat implements fs.StatFS. It describes a .git itself, since that marks the top of a work tree.
func (d *Disk) Stat(name string) (fs.FileInfo, error) {
	path, last := d.Path(name), ""
	if filepath.Base(path) == dotGit {
		path, last = filepath.Dir(path), dotGit
	}
	root, rel, err := d.admit(path)
	if err != nil {
		return nil, err
	}
	if last != "" {
		return root.Lstat(filepath.Join(rel, last))
	}
	return inRoot(&d.folders, root, rel, (*os.Root).Stat)
}

// admit decides whether a path may be read, and returns the way to it. That has no symbolic link in
// it, and the os.Root holds even if one is put there meanwhile.
func (d *Disk) admit(path string) (root *os.Root, rel string, err error) {
	if spellsDotGit(path) {
		return nil, "", ErrGit
	}
	p := d.resolver.resolve(path)
	root, rel = within(d.roots, p.path)
	var tree *workTree
	if root == nil {
		if tree, rel = d.treeOf(p.path); tree == nil {
			return nil, "", ErrOutside
		}
		root = tree.root
	}
	switch {
	case p.isGits():
		err = ErrGit
	case p.err != nil:
		// Whether a file outside exists is itself a secret, which os.Root keeps.
		_, err = inRoot(&d.folders, root, rel, (*os.Root).Stat)
		err = cmp.Or(err, p.err)
	case tree != nil:
		err = d.checkTracked(tree, rel)
	}
	return root, rel, err
}

func within(roots []*os.Root, path string) (*os.Root, string) {
	for _, root := range roots {
		if rel, err := filepath.Rel(root.Name(), path); err == nil && filepath.IsLocal(rel) {
			return root, rel
		}
	}
	return nil, ""
}

// rootError tells the refusals of os.Root from the errors of the system.
func rootError(err error) error {
	if _, isSystems := errors.AsType[syscall.Errno](err); err == nil || isSystems {
		return err
	}
	return ErrOutside
}
