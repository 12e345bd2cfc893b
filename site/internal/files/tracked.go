package files

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/site/internal/files/gitindex"
)

// workTree is a git work tree around a root.
type workTree struct {
	root *os.Root
	*gitindex.Tree
}

// AdmitTracked also gives access to the files that git tracks in the work tree around each root.
// It may move Base up, so call it before any name is used.
func (d *Disk) AdmitTracked() {
	for _, root := range d.roots {
		top, ok := workTreeTop(root.Name())
		isNew := !slices.ContainsFunc(d.trees, func(t *workTree) bool { return t.root.Name() == top })
		if !ok || !isNew || top == root.Name() {
			continue
		}
		// A work tree that cannot be opened is no reason not to build the site.
		if opened, err := os.OpenRoot(top); err == nil {
			d.trees = append(d.trees, &workTree{opened, gitindex.Open(top)})
			d.widenBase(top)
		}
	}
}

// treeOf returns the innermost work tree that holds a path, and the path from its top.
func (d *Disk) treeOf(path string) (tree *workTree, rel string) {
	for _, t := range d.trees {
		if root, its := within([]*os.Root{t.root}, path); root != nil && (tree == nil || len(its) < len(rel)) {
			tree, rel = t, its
		}
	}
	return tree, rel
}

// checkTracked admits a tracked file, and a folder that holds one. Such a folder lists its
// untracked names too, so that a page among them gets a message rather than going missing.
func (d *Disk) checkTracked(tree *workTree, rel string) error {
	// The folders above a site are always searched for its configuration, which should cost no index.
	path := filepath.Join(tree.root.Name(), rel)
	if slices.ContainsFunc(d.roots, func(root *os.Root) bool { return Within(path, root.Name()) }) {
		return nil
	}
	info, err := tree.root.Lstat(rel)
	if err != nil {
		return rootError(err)
	}
	tracked, err := tree.Tracks(filepath.ToSlash(rel), info.IsDir())
	if tracked {
		return nil
	}
	if d.OnUntracked != nil {
		d.OnUntracked(tree.IndexFile())
	}
	if err != nil {
		return Refusal{diag.OutsideRoot, fmt.Sprintf("%s, and git's index cannot be read: %v", outside, err), widenRoot}
	}
	return ErrUntracked
}
