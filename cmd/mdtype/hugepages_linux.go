package main

import (
	"sync"
	"syscall"
	"unsafe"
)

// A page fault for every 4 KiB of new heap takes a quarter of a build's time. Most kernels give huge
// pages only to those who ask, Go does not ask, and advice holds only for what is mapped already. So
// heap is claimed ahead of use, advised, and handed back untouched. The claim is a goroutine's stack,
// because that comes from the heap too, and returns to it without a collection.

// claimSize is how much heap one claim takes. What is never used costs no memory.
const claimSize = 128 << 20

// claimed is how much of the heap has huge pages. Calls of useHugePages never overlap.
var claimed uint64

// useHugePages asks for huge pages for a heap that is about to grow from one size to another.
func useHugePages(from, to uint64) {
	if to <= claimed {
		return
	}
	if claimed == 0 {
		skipSmallPages()
	}
	claims := int((to - from + claimSize - 1) / claimSize)
	claimed = from + uint64(claims)*claimSize

	// All hold their stacks at once, or each would get the one that the last gave back.
	var holding, done sync.WaitGroup
	holding.Add(claims)
	for range claims {
		done.Go(func() { claim(&holding, nil) })
	}
	done.Wait()
}

// skipped is never touched, so it costs no memory.
var skipped []byte

// skipSmallPages uses up the rest of the huge page's worth in which the program has started. That
// has small pages for good, and would take the next few hundred faults.
func skipSmallPages() {
	const hugePage, probeSize = 2 << 20, 128 << 10 // The probe is too large for the gaps before it.
	skipped = make([]byte, probeSize)
	end := uintptr(unsafe.Pointer(&skipped[0])) + probeSize
	skipped = make([]byte, -end%hugePage)
}

// ballast is an argument whose caller, which has room for two copies, gets a stack of claimSize.
type ballast [claimSize / 3]byte

//go:noinline
func carry(ballast) {}

// claim advises its own stack. never is nil, which the compiler must not know.
//
//go:noinline
func claim(holding *sync.WaitGroup, never *ballast) {
	if never != nil {
		carry(*never)
	}
	var mark byte
	page := uintptr(syscall.Getpagesize())
	within := uintptr(unsafe.Pointer(&mark)) &^ (page - 1)
	// The range is sure to hold the stack. The call skips what is not mapped, and then reports that.
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, within-claimSize, 2*claimSize, syscall.MADV_HUGEPAGE)
	holding.Done()
	holding.Wait()
}
