package watch

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

// maxLinks ends a loop of symbolic links where Linux does.
const maxLinks = 40

const separator = string(filepath.Separator)

// entry is a name in a folder that a build depends on, whether or not it exists.
type entry struct {
	round  int    // the last that looked at it
	link   string // where it leads, if it is a symbolic link
	folder bool
	listed bool // the build read the folder's names

	info  fs.FileInfo // as it was before the build looked; nil if it did not exist
	names listing     // of a folder that is listed
}

// Follow makes a change to an absolute path start a new build; if listed, so does a name that comes
// or goes in that folder. The path need not exist. Folders are watched rather than files, since
// editors save by renaming: all those from top, which has no symbolic link in it, down to the
// path, and those that links on the way lead to.
func (w *Watcher) Follow(top, path string, listed bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for !w.watch(top) && filepath.Dir(top) != top {
		top = filepath.Dir(top)
	}
	rest, err := filepath.Rel(top, path)
	if err != nil {
		return
	}
	at, names := top, strings.Split(rest, separator)
	for links := 0; len(names) > 0 && links < maxLinks; {
		next := filepath.Join(at, names[0])
		names = names[1:]
		if next == at || next == filepath.Dir(at) {
			at = next
			continue
		}
		w.watch(at)
		switch e := w.look(next); {
		case e.link != "":
			links++
			target := e.link
			if filepath.IsAbs(target) {
				at = filepath.VolumeName(target) + separator
				target = strings.TrimPrefix(target, at)
			}
			names = append(strings.Split(target, separator), names...)
		case e.folder:
			at = next
		default:
			return
		}
	}
	if listed {
		w.watch(at)
		if e := w.look(at); !e.listed {
			e.listed, e.names = true, e.names.refreshed(at, e.info)
		}
	}
}

// Ignore says that the build is about to create or replace path, which is then no reason to build.
func (w *Watcher) Ignore(path string) {
	dir, name := filepath.Dir(path), filepath.Base(path)
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		dir = resolved
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.own[filepath.Join(dir, name)] = true
}

// look returns the entry for path as it is in this round.
func (w *Watcher) look(path string) *entry {
	old := w.entries[path]
	if old != nil && old.round == w.round {
		return old
	}
	e := &entry{round: w.round}
	if old != nil {
		e.names = old.names
	}
	if info, err := os.Lstat(path); err == nil {
		e.info, e.folder = info, info.IsDir()
		if info.Mode()&fs.ModeSymlink != 0 {
			e.link, _ = os.Readlink(path)
		}
	}
	w.entries[path] = e
	return e
}

// watch asks for a folder's events, and reports whether the folder can be followed. Past the
// system's limit on watches, that is left to polling.
func (w *Watcher) watch(dir string) bool {
	if _, ok := w.watched[dir]; !ok && w.notify != nil {
		err := w.notify.Add(dir)
		if err != nil && !errors.Is(err, syscall.ENOSPC) && !errors.Is(err, syscall.EMFILE) {
			return false
		}
	}
	w.watched[dir] = w.round
	return true
}

// forgetFolder drops the watches in a folder that has gone. They would move along with it, and
// report under its old name.
func (w *Watcher) forgetFolder(gone string) {
	for dir := range w.watched {
		if dir == gone || strings.HasPrefix(dir, gone+separator) {
			w.unwatch(dir)
		}
	}
}

func (w *Watcher) unwatch(dir string) {
	if w.notify != nil {
		_ = w.notify.Remove(dir) // The system has already dropped the watch of a deleted folder.
	}
	delete(w.watched, dir)
}

// sweep stops following what the last build had no use for.
func (w *Watcher) sweep() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	for path, e := range w.entries {
		if e.round != w.round {
			delete(w.entries, path)
		}
	}
	for dir, round := range w.watched {
		if round != w.round {
			w.unwatch(dir)
		}
	}
	return w.err
}
