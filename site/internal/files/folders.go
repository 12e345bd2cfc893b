package files

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
)

// openFolders keeps the latest few folders open. An os.Root opens and closes every folder on the
// way to a file at each use, and a build asks for the files of one folder together.
type openFolders struct {
	mu sync.Mutex
	// Linux stalls a process for milliseconds when it first has over 64 files open.
	kept [16]openFolder
	next int // the oldest
}

type openFolder struct {
	root   *os.Root
	rel    string
	handle *os.Root // opened through root, so it reaches no further than that
}

// inRoot does what an operation of os.Root does, from the folder of its file.
func inRoot[T any](o *openFolders, root *os.Root, rel string, do func(*os.Root, string) (T, error)) (T, error) {
	var result T
	folder, err := o.open(root, filepath.Dir(rel))
	if err == nil {
		result, err = do(folder, filepath.Base(rel))
	}
	// A link may leave the folder and stay in the root, and the folder may have been closed meanwhile.
	if folder != root && errors.Is(rootError(err), ErrOutside) {
		result, err = do(root, rel)
	}
	return result, rootError(err)
}

func (o *openFolders) open(root *os.Root, rel string) (*os.Root, error) {
	if rel == "." {
		return root, nil
	}
	o.mu.Lock()
	defer o.mu.Unlock()
	for _, f := range o.kept {
		if f.root == root && f.rel == rel {
			return f.handle, nil
		}
	}
	// The dot makes the system ask for a folder. Without it, a named pipe would be waited for.
	handle, err := root.OpenRoot(rel + "/.")
	if err != nil {
		return nil, err
	}
	o.kept[o.next].close()
	o.kept[o.next] = openFolder{root, rel, handle}
	o.next = (o.next + 1) % len(o.kept)
	return handle, nil
}

func (o *openFolders) close() {
	o.mu.Lock()
	defer o.mu.Unlock()
	for _, f := range o.kept {
		f.close()
	}
}

func (f openFolder) close() {
	if f.handle != nil {
		f.handle.Close()
	}
}
