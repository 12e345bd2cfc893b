package main

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	"github.com/mdtype/mdtype/cmd/mdtype/internal/hugepages"
	"github.com/mdtype/mdtype/internal/heap"
)

// Go's collector first runs at 4 MiB and again each time that the heap doubles. A build keeps most
// of what it allocates, so those early runs find little and cost much.
const (
	// heapFloor is the size below which the heap is never collected.
	heapFloor = 112 << 20
	// leastGrowth is how far, in percent, a heap above the floor may grow between collections.
	leastGrowth = 100
	// goHeapFloor is Go's own floor, which it scales by the growth.
	goHeapFloor = 4 << 20
)

const (
	noLimit = math.MaxInt64
	// limitShare is how much of a limit on memory, in percent, Go is told of. The rest is for the
	// program's own pages, and for what is allocated while a collection runs.
	limitShare = 75
	// leastLimit is about what the smallest build needs. Below it the collector would only spin.
	leastLimit = 24 << 20
	// roomPerCore is for the stacks of its threads, and for the work that it has in hand.
	roomPerCore = 48 << 20
	// hugePagesShare is how many times a heap must fit in the limit for claiming it ahead of use to do no harm.
	hugePagesShare = 4
)

// tuneCollector applies these figures, unless the user has tuned the collector. The build also
// goes by Go's limit in how many pictures it decodes at once.
func tuneCollector() {
	if os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	limit := memoryLimit()
	if cores := max(limit/roomPerCore, 2); cores < int64(runtime.GOMAXPROCS(0)) {
		runtime.GOMAXPROCS(int(cores))
	}
	if os.Getenv("GOGC") == "" {
		setGrowth(0, limit)
		heap.CollectBetweenStages()
	}
	if limit != noLimit {
		debug.SetMemoryLimit(max(limit/100*limitShare, leastLimit))
	}
}

// setGrowth sets the growth for a live heap of this size, and does so again after each collection.
func setGrowth(live uint64, limit int64) {
	percent := 100 * heapFloor / goHeapFloor
	if live > 0 {
		percent = min(percent, max(leastGrowth, int(100*heapFloor/live)-100))
	}
	debug.SetGCPercent(percent)
	if goal := max(heapFloor, live+live*uint64(percent)/100); goal < uint64(limit/hugePagesShare) {
		go hugepages.Claim(live, goal)
	}
	runtime.AddCleanup(new(*byte), func(struct{}) {
		sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(sample)
		setGrowth(sample[0].Value.Uint64(), limit)
	}, struct{}{})
}
