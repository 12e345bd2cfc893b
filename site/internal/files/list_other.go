//go:build !unix

package files

import (
	"io/fs"
	"os"
)

func list(folder *os.File) ([]fs.DirEntry, error) { return folder.ReadDir(-1) }
