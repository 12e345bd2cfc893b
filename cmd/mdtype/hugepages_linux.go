package main

import (
	"runtime"
	"syscall"
)

const (
	// hugeHeap is how much of the heap gets huge pages. What is never used costs no memory.
	hugeHeap = 128 << 20
	// hugeStep is small because Go clears the whole of an allocation that overlaps used memory.
	hugeStep = 4 << 20
)

// useHugePages spares a build the page fault for every 4 KiB of new heap, which otherwise takes a
// quarter of its time. Most kernels give huge pages only to those who ask, and Go does not ask.
// So this claims the heap ahead of use, asks, and hands it back untouched.
func useHugePages() {
	for range hugeHeap / hugeStep {
		if syscall.Madvise(make([]byte, hugeStep), syscall.MADV_HUGEPAGE) != nil {
			break
		}
	}
	runtime.GC()
}
