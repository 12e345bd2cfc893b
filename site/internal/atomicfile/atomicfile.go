// Package atomicfile replaces files so that a reader sees the old content or the new, never a part.
package atomicfile

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/parallel"
)

// File is a path and the content that it should have.
type File struct {
	Path string
	Data []byte
}

// Write replaces the files. All are written in full under temporary names before the first takes
// its place, so a full disk or a cancelled ctx changes nothing and leaves nothing behind. A file
// that exists keeps its permissions. A device or a pipe cannot be replaced, and is written to.
// A file that no rename can replace, because it is mounted or its folder is read-only, is overwritten.
//
// Nothing is synced: that would take longer than a rebuild, and what a power cut could lose can
// be built again. Any error but ctx's is an *fs.PathError with the path as it was given.
func Write(ctx context.Context, files ...File) error { return hostSystem().write(ctx, files) }

// staged is a file that is ready to take its place.
type staged struct {
	File
	target    string
	temporary string // empty if the folder takes no new file
}

func (s system) write(ctx context.Context, files []File) error {
	var ready []staged
	defer func() {
		for _, f := range ready {
			f.discard()
		}
	}()
	for _, f := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		if IsStream(f.Path) {
			if err := writeStream(ctx, f); err != nil {
				return err
			}
			continue
		}
		target := Target(f.Path)
		temporary, err := stage(target, f.Data)
		if err != nil && !mayOverwrite(target, err) {
			return failure(f.Path, err)
		}
		ready = append(ready, staged{f, target, temporary})
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	for ; len(ready) > 0; ready = ready[1:] {
		if err := s.place(ctx, ready[0]); err != nil {
			return err
		}
	}
	return nil
}

func (f staged) discard() {
	if f.temporary != "" {
		os.Remove(f.temporary)
	}
}

// maxLinks ends a loop of symbolic links where Linux does.
const maxLinks = 40

// Target returns the file that Write replaces for path, which need not exist. A symbolic link is
// followed only to a file with the same extension, or if it has none to a PDF, and otherwise replaced
// itself: a link called book.pdf in a stranger's project must not lead the write to a key or a shell profile.
func Target(path string) string {
	target := path
	for range maxLinks {
		next, err := os.Readlink(target)
		if err != nil {
			if strings.EqualFold(filepath.Ext(target), cmp.Or(filepath.Ext(path), ".pdf")) {
				return target
			}
			break
		}
		if !filepath.IsAbs(next) {
			// Join would cancel a ".." against a folder that may itself be a link.
			dir, _ := filepath.Split(target)
			next = dir + next
		}
		target = next
		dir, name := filepath.Split(next)
		if resolved, err := filepath.EvalSymlinks(dir); err == nil {
			target = filepath.Join(resolved, name)
		}
	}
	return path
}

// IsStream reports whether path is a device, a pipe or an open descriptor of this process.
func IsStream(path string) bool {
	if IsDescriptor(path) {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && info.Mode()&(fs.ModeCharDevice|fs.ModeNamedPipe) != 0
}

// IsDescriptor reports whether path is the system's name for a file that this process has open.
func IsDescriptor(path string) bool {
	switch dir, name := filepath.Split(filepath.Clean(path)); dir {
	case "/dev/":
		return name == "stdin" || name == "stdout" || name == "stderr"
	case "/dev/fd/", "/proc/self/fd/":
		return true
	}
	return false
}

// stage writes data to a new hidden file beside path and returns its name.
func stage(path string, data []byte) (string, error) {
	old, err := os.Lstat(path)
	exists := err == nil && old.Mode()&fs.ModeSymlink == 0
	mode := fs.FileMode(0o666)
	switch {
	case exists && old.IsDir():
		return "", errors.New("it is a folder")
	case exists && !old.Mode().IsRegular():
		return "", errors.New("it is not a regular file")
	case exists:
		mode = old.Mode().Perm()
	}
	// os.CreateTemp would ignore the umask, which a new file should follow.
	name := filepath.Join(filepath.Dir(path), ".mdtype-"+strconv.FormatUint(rand.Uint64(), 36)+".tmp")
	f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return "", err
	}
	if exists {
		_ = f.Chmod(mode) // Undoes the umask. Some file systems have no modes to keep.
	}
	if err := writeAndClose(f, data); err != nil {
		os.Remove(name)
		return "", err
	}
	return name, nil
}

// writeStream gives up when ctx ends, since a pipe that nobody reads blocks for ever.
func writeStream(ctx context.Context, file File) error {
	done := parallel.Go(func() error {
		f, err := os.OpenFile(file.Path, os.O_WRONLY|os.O_APPEND, 0)
		if err == nil {
			err = writeAndClose(f, file.Data)
		}
		return failure(file.Path, err)
	})
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

func writeAndClose(f *os.File, data []byte) error {
	if _, err := f.Write(data); err != nil {
		f.Close()
		return err
	}
	return f.Close()
}

// failure names the user's path in place of the temporary one.
func failure(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "cannot write", Path: path, Err: err}
}
