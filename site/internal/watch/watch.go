// Package watch runs a build again whenever something that it read or looked for changes.
package watch

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/mdtype/mdtype/internal/parallel"
)

// A build starts as soon as a file changes. These say how long its result is held back, in case
// the save is still going on. A file that is renamed into place is whole, and needs no wait.
const (
	// settleWritten covers the gaps between an editor's writes to a file.
	settleWritten = 40 * time.Millisecond
	// settleEmptied covers the time that a program may take between removing or truncating a file
	// and filling it again.
	settleEmptied = 400 * time.Millisecond
)

// Watcher follows paths on disk. Its methods are safe for concurrent use.
type Watcher struct {
	notify     *fsnotify.Watcher // nil if the system has no events to give
	pace       pace
	changed    chan struct{}
	overflowed atomic.Bool // events were lost, perhaps some about the watched folders

	mu        sync.Mutex
	round     int                  // counts builds
	entries   map[string]*entry    // by path, with no symbolic link before the last name
	watched   map[string]int       // the folders given to notify, and the round that last needed each
	own       map[string]bool      // what the build writes
	unsettled map[string]time.Time // when each changed path counts as saved
	err       error                // why changes can no longer be seen
}

// New returns a Watcher that follows nothing yet.
func New() *Watcher {
	notify, err := fsnotify.NewWatcher()
	if err != nil {
		return newWatcher(nil)
	}
	return newWatcher(notify)
}

func newWatcher(notify *fsnotify.Watcher) *Watcher {
	w := &Watcher{
		notify:    notify,
		pace:      pace{least: pollInterval},
		changed:   make(chan struct{}, 1),
		entries:   map[string]*entry{},
		watched:   map[string]int{},
		own:       map[string]bool{},
		unsettled: map[string]time.Time{},
	}
	if notify != nil {
		parallel.Go(w.readEvents)
		parallel.Go(w.readErrors)
	}
	return w
}

// Close frees the system's watches.
func (w *Watcher) Close() error {
	if w.notify == nil {
		return nil
	}
	return w.notify.Close()
}

// Run calls build now and after every change, until ctx ends. The build must call Follow before
// each look at the disk. A change cancels the build under way; the function that a build returns
// is called only if nothing has changed since it began. A panic in a build is Run's error.
func (w *Watcher) Run(ctx context.Context, build func(context.Context) (publish func())) error {
	for ctx.Err() == nil {
		publish, err := w.attempt(ctx, build)
		if err != nil {
			return err
		}
		if publish == nil || !w.settle(ctx) {
			continue
		}
		publish()
		if err := w.sweep(); err != nil {
			return err
		}
		w.awaitChange(ctx)
	}
	return ctx.Err()
}

// attempt runs one build. Its result is nil unless it ran to its end undisturbed.
func (w *Watcher) attempt(ctx context.Context, build func(context.Context) func()) (func(), error) {
	select {
	case <-w.changed: // This build will see that change too.
	default:
	}
	w.mu.Lock()
	w.round++
	if w.overflowed.Swap(false) {
		for dir := range w.watched {
			w.unwatch(dir)
		}
	}
	w.mu.Unlock()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var publish func()
	done := parallel.Go(func() error {
		publish = build(ctx)
		return nil
	})
	select {
	case err := <-done:
		if ctx.Err() != nil {
			return nil, err
		}
		return publish, err
	case <-w.changed:
		cancel()
		return nil, <-done
	}
}

// settle waits until every save has ended, and reports whether nothing changed meanwhile.
func (w *Watcher) settle(ctx context.Context) bool {
	var wait time.Duration
	w.mu.Lock()
	for path, at := range w.unsettled {
		if left := time.Until(at); left > 0 {
			wait = max(wait, left)
		} else {
			delete(w.unsettled, path)
		}
	}
	w.mu.Unlock()
	if wait == 0 && len(w.changed) == 0 {
		return true
	}
	select {
	case <-time.After(max(wait, time.Millisecond)):
		return len(w.changed) == 0
	case <-w.changed:
	case <-ctx.Done():
	}
	return false
}

// readEvents outlives a fault, which Run will return: notify blocks if its events are not read.
func (w *Watcher) readEvents() error {
	for event := range w.notify.Events {
		err := parallel.Catch(func() error {
			w.handle(event)
			return nil
		})
		if err != nil {
			w.mu.Lock()
			w.err = err
			w.mu.Unlock()
			w.signal()
		}
	}
	return nil
}

// readErrors must not take w.mu: notify sends errors while it holds the lock that Add needs.
func (w *Watcher) readErrors() error {
	for err := range w.notify.Errors {
		if errors.Is(err, fsnotify.ErrEventOverflow) {
			w.overflowed.Store(true)
			w.signal()
		}
	}
	return nil
}

func (w *Watcher) handle(event fsnotify.Event) {
	path := filepath.Clean(event.Name)
	moved := event.Has(fsnotify.Create | fsnotify.Remove | fsnotify.Rename)
	w.mu.Lock()
	defer w.mu.Unlock()
	e, parent := w.entries[path], w.entries[filepath.Dir(path)]
	_, watched := w.watched[path]
	switch {
	case watched && event.Has(fsnotify.Remove|fsnotify.Rename):
		w.forgetFolder(path)
	case w.own[path] && (e == nil || !e.folder):
		return
	case e != nil && (moved || !e.folder):
	case moved && parent != nil && parent.listed && !isScratch(filepath.Base(path)):
	default:
		return
	}
	info, err := os.Stat(path)
	switch {
	case err != nil && e != nil, err == nil && info.Mode().IsRegular() && info.Size() == 0:
		w.unsettled[path] = time.Now().Add(settleEmptied)
	case err == nil && (event.Has(fsnotify.Write) || info.IsDir()):
		w.unsettled[path] = time.Now().Add(settleWritten)
	case moved:
		delete(w.unsettled, path)
	}
	w.signal()
}

func (w *Watcher) signal() {
	select {
	case w.changed <- struct{}{}:
	default:
	}
}

// isScratch reports whether a name that turns up in a folder is of no interest: it is hidden, or
// an editor's swap file or backup, or a build's output.
func isScratch(name string) bool {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".pdf", ".html": // Two watchers of one folder would otherwise wake each other for ever.
		return true
	case ".swp", ".swo", ".swx", ".tmp", ".bak", ".orig", ".kate-swp", ".crswap":
		return true
	}
	const vimProbe = "4913" // Vim creates this file to learn whether it may write in a folder.
	return name == vimProbe || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "#") ||
		strings.HasSuffix(name, "~") || strings.Contains(name, "___jb_")
}
