package files

import (
	"io/fs"
	"syscall"
)

// changeTime gives away a program that rewrites a file and then restores its modification time.
func changeTime(info fs.FileInfo) int64 {
	if stat, ok := info.Sys().(*syscall.Stat_t); ok {
		return stat.Ctim.Nano()
	}
	return 0
}
