package hugepages

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"
	"unsafe"
)

// advisedAround returns the size of the mapping that holds an address, or 0 if it has not asked for huge pages.
func advisedAround(t *testing.T, address uintptr) uintptr {
	maps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	var size uintptr
	for line := range strings.Lines(string(maps)) {
		var from, to uintptr
		if n, _ := fmt.Sscanf(line, "%x-%x", &from, &to); n == 2 {
			if size = 0; from <= address && address < to {
				size = to - from
			}
		} else if size > 0 && strings.HasPrefix(line, "VmFlags:") && strings.Contains(line, " hg") {
			return size
		}
	}
	return 0
}

// The claim rests on how the compiler lays out a call, and the runtime a stack.
func TestAClaimGivesTheHeapHugePages(t *testing.T) {
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("the kernel has no transparent huge pages")
	}
	Claim(0, claimed+1)
	for range 100 { // The stack returns a moment after its goroutine is done.
		block := make([]byte, 16<<20)
		if advisedAround(t, uintptr(unsafe.Pointer(&block[len(block)-1]))) >= claimSize {
			return
		}
		runtime.GC()
		time.Sleep(time.Millisecond)
	}
	t.Errorf("new memory lies in no mapping of %d bytes that asks for huge pages", claimSize)
}
