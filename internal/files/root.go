package files

import (
	"os"
	"path/filepath"
)

// Resolve makes a path absolute and resolves the symbolic links in as much of it as exists.
func Resolve(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if dir := filepath.Dir(path); dir != path {
		return filepath.Join(Resolve(dir), filepath.Base(path))
	}
	return path
}

// ResolveFolder is Resolve for the folder of a file. If the file is itself a link, it stays one, so
// that the root is chosen by where the link is and not by where a stranger has pointed it.
func ResolveFolder(path string) string {
	return filepath.Join(Resolve(filepath.Dir(path)), filepath.Base(path))
}

// LoneRoot returns the root for a lone file in dir: the git work tree around it, else the current
// folder if dir is in it, else dir.
func LoneRoot(dir, current string) string {
	for at := dir; ; at = filepath.Dir(at) {
		if _, err := os.Lstat(filepath.Join(at, ".git")); err == nil {
			return at
		}
		if filepath.Dir(at) == at {
			break
		}
	}
	if Within(current, dir) {
		return current
	}
	return dir
}
