//go:build unix

package font

import (
	"os"
	"sync"
	"syscall"
	"time"
)

// mappings holds the files that are mapped, by mappingKey. Words point into them, so they stay for
// the life of the process, and libraries share them.
var mappings sync.Map

type mappingKey struct {
	path     string
	size     int64
	modified time.Time
}

// installedFile returns the bytes of a system font. It maps the file, since a document uses a few
// kilobytes of a CJK collection's 20 MB. Package managers replace files and do not rewrite them,
// so the mapping stays whole.
func installedFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	key := mappingKey{path, info.Size(), info.ModTime()}
	if data, ok := mappings.Load(key); ok {
		return data.([]byte), nil
	}
	data, err := syscall.Mmap(int(file.Fd()), 0, int(info.Size()), syscall.PROT_READ, syscall.MAP_PRIVATE)
	if err != nil {
		return os.ReadFile(path)
	}
	mappings.Store(key, data)
	return data, nil
}
