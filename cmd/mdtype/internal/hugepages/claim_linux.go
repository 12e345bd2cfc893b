package hugepages

import (
	"sync"
	"syscall"
	"unsafe"
)

// Advice holds only for what is mapped already. So heap is claimed ahead of use, advised, and handed
// back untouched. The claim is a goroutine's stack, because that comes from the heap too, and returns
// to it without a collection.

// claimSize is how much heap one claim takes. What is never used costs no memory.
const claimSize = 128 << 20

var (
	claiming sync.Mutex
	claimed  uint64 // how much of the heap has huge pages
)

// Claim asks for huge pages for a heap that is about to grow from one size to another.
func Claim(from, to uint64) {
	claiming.Lock()
	defer claiming.Unlock()
	if to <= claimed {
		return
	}
	if claimed == 0 {
		collapseStart() // The heap may have grown by a mapping since.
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
	advise(within-claimSize, 2*claimSize, syscall.MADV_HUGEPAGE) // The range is sure to hold the stack.
	holding.Done()
	holding.Wait()
}
