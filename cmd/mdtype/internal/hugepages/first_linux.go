package hugepages

import (
	"syscall"
	"unsafe"
)

// probe is on the heap, where the next allocations will be.
var probe []byte

// The runtime has touched the start of the heap before any of our code runs, so advice comes too late
// for that part. Since 6.1, Linux can put it on a huge page afterwards; before, the call only fails.
func init() {
	const (
		hugePage     = 2 << 20
		madvCollapse = 25
	)
	probe = make([]byte, 3000) // No span of this size exists yet.
	probe[0] = 1               // There must be something to collapse.
	start := uintptr(unsafe.Pointer(&probe[0])) &^ (hugePage - 1)
	advise(start, 2*hugePage, syscall.MADV_HUGEPAGE)
	advise(start, hugePage, madvCollapse)
}

// advise skips what is not mapped. A refusal only costs time.
func advise(start, length, advice uintptr) {
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start, length, advice)
}
