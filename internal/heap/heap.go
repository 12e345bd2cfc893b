// Package heap collects garbage where a build has just dropped much of it, so that the next stage
// uses that memory again. It does nothing unless the program asks, since the collector is its own.
package heap

import (
	"runtime"
	"runtime/metrics"
	"sync/atomic"

	"github.com/mdtype/mdtype/internal/parallel"
)

// worthwhile is how much a stage must have allocated for a collection to save more than it costs.
const worthwhile = 8 << 20

var (
	enabled   atomic.Bool
	allocated atomic.Uint64 // when the last stage ended
)

// CollectBetweenStages turns on Collect and StartCollecting.
func CollectBetweenStages() { enabled.Store(true) }

// StartCollecting does not wait. It is for when the next stage leaves a core idle.
func StartCollecting() {
	if isWorthwhile() {
		parallel.Go(func() error {
			runtime.GC()
			return nil
		})
	}
}

// Collect waits. It is for when the next stage uses all cores, and allocates at once.
func Collect() {
	if isWorthwhile() {
		runtime.GC()
	}
}

func isWorthwhile() bool {
	if !enabled.Load() {
		return false
	}
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(sample)
	now := sample[0].Value.Uint64()
	return now-allocated.Swap(now) >= worthwhile
}
