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

// smallFont is the most bytes that are copied about as quickly as they are mapped.
const smallFont = 1 << 20

// mapIfLarge returns the bytes of a system font. It maps a large file, since a document uses a few
// kilobytes of a CJK collection's 20 MB.
func mapIfLarge(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() <= smallFont {
		return os.ReadFile(path)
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
