package hugepages

import (
	"syscall"
	"unsafe"
)

const hugePage = 2 << 20

// dataStart lies before the embedded files, since the linker sorts by size.
var dataStart byte = 1

// start is where the huge page begins that the program was allocating from as it started.
var start uintptr

// probe lies on the heap.
var probe []byte

func init() {
	probe = make([]byte, 3000) // No span of this size exists yet, so it lies where the next ones will.
	probe[0] = 1
	start = uintptr(unsafe.Pointer(&probe[0])) &^ (hugePage - 1)
	collapseStart()
	splitData()
}

// splitData is for the fonts and patterns in the data segment, which are read a few pages at a time.
// Where the linker has just written them, Linux maps each 2 MiB that is touched as a whole, and counts
// some 13 MiB more as the program's own. It does not if a mapping ends in their midst, as advice makes it.
func splitData() {
	const dataSize = 24 << 20
	first := uintptr(unsafe.Pointer(&dataStart)) &^ (hugePage - 1)
	for at := first; at < first+dataSize; at += hugePage {
		advise(at+hugePage/2, hugePage/2, syscall.MADV_NOHUGEPAGE)
	}
}

// collapseStart is for the start of the heap, which is touched before it can be advised. Since 6.1,
// Linux can put that on huge pages afterwards.
func collapseStart() {
	const madvCollapse = 25
	advise(start, 2*hugePage, syscall.MADV_HUGEPAGE)
	advise(start, 2*hugePage, madvCollapse)
}

// advise skips what is not mapped. A refusal only costs time.
func advise(start, length, advice uintptr) {
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start, length, advice)
}
