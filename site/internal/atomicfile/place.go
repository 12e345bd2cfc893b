package atomicfile

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"runtime"
	"syscall"
	"time"
)

// system is what differs between operating systems, so that the ways of one can be tested on another.
type system struct {
	rename    func(from, to string) error
	overwrite func(path string, data []byte) error
	// locks says that a program which has a file open may keep others from changing it.
	locks bool
	pause time.Duration // between tries at a locked file
}

// A viewer that reloads, or a virus scanner, lets go of a file within these.
const (
	lockTries = 30
	lockPause = 100 * time.Millisecond
)

func hostSystem() system {
	return system{rename: os.Rename, overwrite: overwrite, locks: runtime.GOOS == "windows", pause: lockPause}
}

// Windows' errors for a file that another program has open.
const (
	sharingViolation syscall.Errno = 32
	lockViolation    syscall.Errno = 33
	userMappedFile   syscall.Errno = 1224
)

var errLocked = errors.New("another program holds it open; close it in your PDF viewer, or use one that does not lock files")

func (s system) isLock(err error) bool {
	errno, _ := errors.AsType[syscall.Errno](err)
	return s.locks && (errno == sharingViolation || errno == lockViolation || errno == userMappedFile)
}

// place gives the target its new content, and waits for a program that has it locked.
func (s system) place(ctx context.Context, f staged) error {
	for range lockTries {
		if err := s.tryToPlace(f); !s.isLock(err) {
			return failure(f.Path, err)
		}
		select {
		case <-time.After(s.pause):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return failure(f.Path, errLocked)
}

func (s system) tryToPlace(f staged) error {
	if f.temporary != "" {
		// Windows refuses a rename over an open file as it does one without permission. Opening tells which.
		if err := s.rename(f.temporary, f.target); !mayOverwrite(f.target, err) {
			return err
		}
	}
	err := s.overwrite(f.target, f.Data)
	if err == nil {
		f.discard()
	}
	return err
}

// mayOverwrite reports whether err is the fault of the folder or of a mount, and the file itself
// might yet be written. It is never true of a link, which Target has chosen not to follow.
func mayOverwrite(path string, err error) bool {
	refused := errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) ||
		errors.Is(err, syscall.EBUSY) || errors.Is(err, syscall.EXDEV)
	if !refused {
		return false
	}
	info, err := os.Lstat(path)
	return err == nil && info.Mode().IsRegular()
}

// overwrite writes the part past the old end first, so that a full disk leaves the old content.
func overwrite(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return err
	}
	shared := min(info.Size(), int64(len(data)))
	if _, err := f.WriteAt(data[shared:], shared); err != nil {
		_ = f.Truncate(info.Size()) // The first error says more.
		return err
	}
	// Windows refuses this while a viewer has the file mapped, so it too comes before the old content goes.
	if err := f.Truncate(int64(len(data))); err != nil {
		return err
	}
	return writeAndClose(f, data[:shared])
}
