package watch

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/mdtype/mdtype/site/internal/files"
)

// No events come from a file that is mounted into a container, or from a folder that another machine
// changes. So between builds, each entry is also compared with what it was before the build read it.

const (
	pollInterval    = time.Second
	maxPollInterval = 20 * time.Second
	// restShare is how many times as long as a poll takes the pause after it is, within those bounds.
	restShare = 100
	// maxSettleChecks ends the wait for a file that never stops changing.
	maxSettleChecks = 10
)

// pace spaces polls by what they cost.
type pace struct {
	least time.Duration
	took  [2]time.Duration // the last two, since one may be slow by chance
}

func (p *pace) pause() time.Duration {
	return min(max(restShare*min(p.took[0], p.took[1]), p.least), maxPollInterval)
}

// awaitChange returns when there is a reason to build, or ctx ends.
func (w *Watcher) awaitChange(ctx context.Context) {
	for w.staysQuiet(ctx, w.pace.pause()) {
		start := time.Now()
		path, changed := w.poll()
		if changed {
			w.awaitStill(ctx, path)
			return
		}
		w.pace.took = [2]time.Duration{time.Since(start), w.pace.took[0]}
	}
}

// staysQuiet waits, and reports false as soon as an event comes or ctx ends.
func (w *Watcher) staysQuiet(ctx context.Context, wait time.Duration) bool {
	select {
	case <-time.After(wait):
		return true
	case <-w.changed:
	case <-ctx.Done():
	}
	return false
}

// awaitStill lets a save that a poll has found come to its end. An event for it that is still on its
// way arrives meanwhile, and so starts no second build.
func (w *Watcher) awaitStill(ctx context.Context, path string) {
	now := describe(path)
	for range maxSettleChecks {
		before, wait := now, settleWritten
		if before == nil || before.Size() == 0 {
			wait = settleEmptied
		}
		if !w.staysQuiet(ctx, wait) {
			return
		}
		if now = describe(path); isSame(before, now) {
			return
		}
	}
}

// poll returns a path that is not as the last build found it. It stops early for an event, which
// it must not hold up.
func (w *Watcher) poll() (path string, changed bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for path, e := range w.entries {
		if len(w.changed) > 0 {
			break
		}
		if w.own[path] && !e.folder {
			continue
		}
		w.mu.Unlock() // Only a build changes the entries, and none is running.
		now := describe(path)
		w.mu.Lock()
		if w.hasChanged(path, e, now) {
			return path, true
		}
	}
	return "", false
}

func (w *Watcher) hasChanged(path string, e *entry, now fs.FileInfo) bool {
	switch {
	case !e.folder:
		return !isSame(e.info, now)
	case now == nil || !os.SameFile(e.info, now):
		w.forgetFolder(path)
		return true
	case !e.listed:
		return false
	}
	old := e.names
	e.names = old.refreshed(path, now)
	return w.hasNewName(path, old.names, e.names.names) || w.hasNewName(path, e.names.names, old.names)
}

// hasNewName reports whether a name that matters is in a folder's second list and not in its first.
func (w *Watcher) hasNewName(dir string, first, second []string) bool {
	return !slices.Equal(first, second) && slices.ContainsFunc(second, func(name string) bool {
		_, known := slices.BinarySearch(first, name)
		return !known && !isScratch(name) && !w.own[filepath.Join(dir, name)]
	})
}

// describe returns nil for a path that does not exist.
func describe(path string) fs.FileInfo {
	info, err := os.Lstat(path)
	if err != nil {
		return nil
	}
	return info
}

func isSame(old, now fs.FileInfo) bool {
	if old == nil || now == nil {
		return old == nil && now == nil
	}
	return files.Unchanged(old, now)
}

// listing is the sorted names in a folder.
type listing struct {
	names  []string
	folder fs.FileInfo // nil if the names could change without its changing
}

// refreshed reads the names again, unless the folder shows that they are the same.
func (l listing) refreshed(dir string, now fs.FileInfo) listing {
	if now == nil {
		return listing{}
	}
	if isSame(l.folder, now) {
		return l
	}
	var fresh listing
	if files.Settled(now) {
		fresh.folder = now
	}
	entries, _ := os.ReadDir(dir) // A folder that cannot be read has no names for the build either.
	for _, e := range entries {
		fresh.names = append(fresh.names, e.Name())
	}
	return fresh
}
