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

// CollectBetweenStages turns on StageEnded.
func CollectBetweenStages() { enabled.Store(true) }

// StageEnded starts a collection, and does not wait for it.
func StageEnded() {
	if !enabled.Load() {
		return
	}
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(sample)
	if now := sample[0].Value.Uint64(); now-allocated.Swap(now) >= worthwhile {
		parallel.Go(func() error {
			runtime.GC()
			return nil
		})
	}
}
