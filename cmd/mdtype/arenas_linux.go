//go:build cgo

package main

import (
	"os"
	"strconv"
	"syscall"
)

const (
	// restartedVariable marks the second start, and holds the limit on stacks that the user had.
	restartedVariable = "MDTYPE_RESTARTED"
	// threadStack is ample, since Go code runs on stacks of its own.
	threadStack = 512 << 10
)

// A binary that is linked to the C library starts its threads through it, and glibc reserves address
// space for each: an arena of 64 MiB, and a stack of 8. Under ulimit -v that is the room which the heap
// needs. glibc takes its settings only at the start, so the process starts again with leaner ones.
func init() {
	var stack syscall.Rlimit
	if resourceLimit(syscall.RLIMIT_AS) == noLimit || syscall.Getrlimit(syscall.RLIMIT_STACK, &stack) != nil {
		return
	}
	if usual, err := strconv.ParseUint(os.Getenv(restartedVariable), 10, 64); err == nil {
		stack.Cur = usual
		os.Unsetenv(restartedVariable)
	} else {
		restart(stack)
	}
	_ = syscall.Setrlimit(syscall.RLIMIT_STACK, &stack) // for the programs that draw diagrams
}

// restart returns only if it fails, and this process then does as well as it can.
func restart(stack syscall.Rlimit) {
	program, err := os.Executable()
	if err != nil {
		return
	}
	settings := []string{restartedVariable + "=" + strconv.FormatUint(stack.Cur, 10), "MALLOC_ARENA_MAX=1"}
	stack.Cur = min(stack.Cur, threadStack)
	_ = syscall.Setrlimit(syscall.RLIMIT_STACK, &stack)
	_ = syscall.Exec(program, os.Args, append(settings, os.Environ()...))
}
