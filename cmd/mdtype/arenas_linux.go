//go:build cgo

package main

import (
	"os"
	"syscall"
)

// A binary that is linked to the C library starts its threads through it, and glibc reserves 64 MiB of
// address space for each. Under ulimit -v that is the room which the heap needs. glibc takes its
// settings only at the start, so the process starts again with one that stops this.
func init() {
	const arenas = "MALLOC_ARENA_MAX"
	if resourceLimit(syscall.RLIMIT_AS) == noLimit || os.Getenv(arenas) != "" {
		return
	}
	if program, err := os.Executable(); err == nil {
		_ = syscall.Exec(program, os.Args, append(os.Environ(), arenas+"=1")) // If it fails, this process goes on.
	}
}
