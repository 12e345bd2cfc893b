package diskcache

import (
	"encoding/hex"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// maxAge and maxSize bound each folder.
	maxAge  = 30 * 24 * time.Hour
	maxSize = 256 << 20
	// pruneEvery is how many bytes a process may add to a folder before it prunes it again.
	pruneEvery = maxSize / 8

	// partialPrefix starts the name of a file that is being written, or that a crash has left.
	partialPrefix = "partial-"
	maxPartialAge = time.Hour
)

// added has an *atomic.Int64 for each Dir: the bytes that this process has stored there.
var added sync.Map

// grew prunes after a process's first entry, and now and then after that.
func (d Dir) grew(bytes int) {
	counter, seen := added.LoadOrStore(d, new(atomic.Int64))
	total := counter.(*atomic.Int64).Add(int64(bytes))
	if !seen || total/pruneEvery != (total-int64(bytes))/pruneEvery {
		d.prune(maxSize)
	}
}

// prune removes the entries that are too old, and then the oldest until the rest fit in room. It
// leaves alone whatever Put did not name.
func (d Dir) prune(room int64) {
	listed, _ := os.ReadDir(string(d))
	var entries []fs.FileInfo
	for _, e := range listed {
		info, err := e.Info()
		switch {
		case err != nil || !info.Mode().IsRegular():
		case isEntry(e.Name()):
			entries = append(entries, info)
		case isPartial(e.Name()) && time.Since(info.ModTime()) > maxPartialAge:
			os.Remove(filepath.Join(string(d), e.Name()))
		}
	}
	slices.SortFunc(entries, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, info := range entries {
		if room -= info.Size(); room < 0 || time.Since(info.ModTime()) > maxAge {
			os.Remove(filepath.Join(string(d), info.Name()))
		}
	}
}

func isEntry(name string) bool {
	return len(name) == hex.EncodedLen(len(Key{})) && strings.Trim(name, "0123456789abcdef") == ""
}

func isPartial(name string) bool {
	number, ok := strings.CutPrefix(name, partialPrefix)
	return ok && number != "" && strings.Trim(number, "0123456789") == ""
}
