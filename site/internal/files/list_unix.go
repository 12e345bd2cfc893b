//go:build unix

package files

import (
	"io/fs"
	"os"

	"golang.org/x/sys/unix"
)

// list returns the names and types in an open folder. A file from an os.Root would also ask the
// system to describe each name, which a copy of its descriptor does not.
func list(folder *os.File) ([]fs.DirEntry, error) {
	fd, err := unix.FcntlInt(folder.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	plain := os.NewFile(uintptr(fd), folder.Name())
	defer plain.Close()
	return plain.ReadDir(-1)
}
