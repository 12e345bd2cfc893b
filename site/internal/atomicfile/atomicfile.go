// Package atomicfile replaces files so that a reader sees the old content or the new, never a part.
package atomicfile

import (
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
//
// Nothing is synced: that would take longer than a rebuild, and what a power cut could lose can
// be built again. Any error but ctx's is an *fs.PathError with the path as it was given.
func Write(ctx context.Context, files ...File) error {
	type move struct{ name, from, to string }
	var moves []move
	defer func() {
		for _, m := range moves {
			os.Remove(m.from)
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
		to := Target(f.Path)
		from, err := stage(to, f.Data)
		if err != nil {
			return failure(f.Path, err)
		}
		moves = append(moves, move{f.Path, from, to})
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	for ; len(moves) > 0; moves = moves[1:] {
		if err := os.Rename(moves[0].from, moves[0].to); err != nil {
			return failure(moves[0].name, err)
		}
	}
	return nil
}

// Target returns the file that Write replaces for path. A symbolic link is followed only to a file
// with the same extension, and otherwise replaced itself: a link called book.pdf in a stranger's
// project must not lead the write to a key or a shell profile.
func Target(path string) string {
	if _, err := os.Readlink(path); err != nil {
		return path
	}
	target, err := filepath.EvalSymlinks(path)
	if ext := filepath.Ext(path); err != nil || ext == "" || !strings.EqualFold(filepath.Ext(target), ext) {
		return path
	}
	return target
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
