package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Go's collector first runs at 4 MiB and again each time that the heap doubles. A build keeps most
// of what it allocates, so those early runs find little and cost much.
const (
	// heapFloor is the size below which the heap is never collected.
	heapFloor = 112 << 20
	// leastGrowth is how far, in percent, a heap above the floor may grow between collections. It
	// leaves room for a whole rebuild, which allocates about as much as the caches hold.
	leastGrowth = 200
	// goHeapFloor is Go's own floor, which it scales by the growth.
	goHeapFloor = 4 << 20
)

// tuneCollector applies these figures, unless the user has tuned the collector.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(-1)
		useHugePages()
		setGrowth(0)
	}
}

// setGrowth sets the growth for a live heap of this size, and does so again after each collection.
func setGrowth(live uint64) {
	percent := 100 * heapFloor / goHeapFloor
	if live > 0 {
		percent = min(percent, max(leastGrowth, int(100*heapFloor/live)-100))
	}
	debug.SetGCPercent(percent)
	runtime.AddCleanup(new(*byte), func(struct{}) {
		sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(sample)
		setGrowth(sample[0].Value.Uint64())
	}, struct{}{})
}
