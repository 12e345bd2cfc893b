package files

import (
	"os"
	"path/filepath"
	"strings"
)

// Resolve makes a path absolute and resolves the symbolic links in as much of it as exists.
func Resolve(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		// The shell's name for the current folder may have links in it, which ".." does not retrace.
		if current, err := os.Getwd(); err == nil && strings.HasPrefix(path, "..") {
			abs = filepath.Join(Resolve(current), path)
		}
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
	path = filepath.Clean(path) // Dir would take "docs/" for its own folder.
	return filepath.Join(Resolve(filepath.Dir(path)), filepath.Base(path))
}

// LoneRoot returns the root for a lone file in dir: the git work tree around it, else the current
// folder if dir is in it, else dir.
func LoneRoot(dir, current string) string {
	if tree, ok := workTreeTop(dir); ok {
		return tree
	}
	if Within(current, dir) {
		return current
	}
	return dir
}

// LeavesWorkTree reports whether a path seems to be in the git work tree around the current folder,
// but a symbolic link leads it out. A pull request can make such a link of the folder that CI builds.
func LeavesWorkTree(path, current string) bool {
	if !filepath.IsAbs(path) {
		path = filepath.Join(current, path)
	}
	tree, ok := workTreeTop(current)
	return ok && Within(tree, path) && !Within(tree, Resolve(path))
}

// IsWorkTree reports whether a folder is the top of a git work tree.
func IsWorkTree(dir string) bool { return exists(dir, dotGit) }

func workTreeTop(dir string) (string, bool) {
	for ; ; dir = filepath.Dir(dir) {
		if IsWorkTree(dir) {
			return dir, true
		}
		if filepath.Dir(dir) == dir {
			return "", false
		}
	}
}
