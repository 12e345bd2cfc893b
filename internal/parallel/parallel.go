// Package parallel spreads independent jobs over the cores.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// For calls job for each i below n, and stops early once ctx is done. A panic in a job is raised
// again in the caller, where it can be recovered.
func For(ctx context.Context, n int, job func(i int)) {
	var (
		next     atomic.Int64
		helpers  sync.WaitGroup
		once     sync.Once
		panicked any
	)
	work := func() {
		for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
			job(i)
		}
	}
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(func() {
			defer func() {
				if p := recover(); p != nil {
					once.Do(func() { panicked = p })
				}
			}()
			work()
		})
	}
	work()
	helpers.Wait()
	if panicked != nil {
		panic(panicked)
	}
}
