package files

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"
)

const dotGit = ".git"

// maxLinks ends a loop of symbolic links where Linux does.
const maxLinks = 40

// isDotGit reports whether some file system takes a name for ".git". Most ignore case. HFS+ ignores
// invisible characters. Windows ignores dots and spaces at the end and what follows a colon, and
// has the short name GIT~1.
func isDotGit(name string) bool {
	name = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
	name, _, _ = strings.Cut(name, ":")
	name = strings.TrimRight(name, ". ")
	number, short := strings.CutPrefix(name, "git~")
	return name == dotGit || short && number != "" && strings.Trim(number, "0123456789") == ""
}

// spellsDotGit reports whether any name in a path is ".git".
func spellsDotGit(path string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(path, isSlash), isDotGit)
}

func isSlash(r rune) bool { return r == '/' || r == '\\' }

// isRepository recognises git's folder under any name, as git does. A .git may be a link to it, or
// a file that names it.
func isRepository(dir string) bool {
	return exists(dir, "HEAD") && exists(dir, "objects") && exists(dir, "refs")
}

func exists(dir, name string) bool {
	_, err := os.Lstat(filepath.Join(dir, name))
	return err == nil
}

// place is where a path on disk leads.
type place struct {
	// path has no symbolic link in it or, if err is set, goes as far as could be followed.
	path         string
	inRepository bool
	err          error
}

func (p place) isGits() bool { return p.inRepository || spellsDotGit(p.path) }

// resolver follows the symbolic links in absolute paths, and looks at each folder once.
type resolver struct {
	folders sync.Map // of place, by path
}

func (r *resolver) resolve(path string) place {
	dir := filepath.Dir(path)
	if dir == path {
		return place{path: path}
	}
	p := r.folder(dir)
	if p.path = filepath.Join(p.path, filepath.Base(path)); p.err != nil {
		return p
	}
	info, err := os.Lstat(p.path)
	if p.err = err; err != nil || info.Mode()&fs.ModeSymlink == 0 {
		return p
	}
	target, err := filepath.EvalSymlinks(p.path)
	if p.err = err; err != nil {
		return p
	}
	return r.resolve(target)
}

func (r *resolver) folder(dir string) place {
	if known, ok := r.folders.Load(dir); ok {
		return known.(place)
	}
	p := r.resolve(dir)
	if p.inRepository {
		// People keep the work trees of a bare repository inside it.
		p.inRepository = !exists(p.path, dotGit)
	} else if p.err == nil {
		p.inRepository = isRepository(p.path)
	}
	r.folders.Store(dir, p)
	return p
}

// leadsToDotGit follows a name through the symbolic links of a caller's file system, as far as
// that shows them.
func leadsToDotGit(fsys fs.FS, name string) bool {
	at, rest := ".", strings.Split(name, "/")
	for links := 0; len(rest) > 0; {
		if spellsDotGit(rest[0]) || links > maxLinks {
			return true
		}
		next := path.Join(at, rest[0])
		rest = rest[1:]
		target, err := fs.ReadLink(fsys, next)
		switch {
		case err != nil:
			at = next
		case filepath.IsAbs(target):
			return new(resolver).resolve(Resolve(filepath.Join(target, path.Join(rest...)))).isGits()
		default:
			links++
			rest = append(strings.Split(filepath.ToSlash(target), "/"), rest...)
		}
	}
	return false
}
