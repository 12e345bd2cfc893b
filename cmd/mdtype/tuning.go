package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
)

// Go's collector first runs at 4 MiB and again each time that the heap doubles. A build keeps most
// of what it allocates, so those early runs find little and cost much.
const (
	// heapFloor is the size below which the heap is never collected.
	heapFloor = 112 << 20
	// buildGrowth is how far, in percent, a heap above the floor may grow between collections.
	buildGrowth = 100
	// watchGrowth leaves room for a whole rebuild, which allocates about as much as the caches hold.
	watchGrowth = 200
	// goHeapFloor is Go's own floor, which it scales by the growth.
	goHeapFloor = 4 << 20
)

var leastGrowth atomic.Int64

// collectBetweenBuilds collects now, while the writer types, so that the next build need not.
func collectBetweenBuilds() {
	leastGrowth.Store(watchGrowth)
	go runtime.GC()
}

// tuneCollector applies these figures, unless the user has tuned the collector.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(-1)
		useHugePages()
		leastGrowth.Store(buildGrowth)
		setGrowth(0)
	}
}

// setGrowth sets the growth for a live heap of this size, and does so again after each collection.
func setGrowth(live uint64) {
	percent := 100 * heapFloor / goHeapFloor
	if live > 0 {
		percent = min(percent, max(int(leastGrowth.Load()), int(100*heapFloor/live)-100))
	}
	debug.SetGCPercent(percent)
	runtime.AddCleanup(new(*byte), func(struct{}) {
		sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(sample)
		setGrowth(sample[0].Value.Uint64())
	}, struct{}{})
}
