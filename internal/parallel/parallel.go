// Package parallel starts every goroutine of the library. A panic on a goroutine of ours would end
// the host program, which has no way to recover it; here it is carried back to whoever waits.
package parallel

import (
	"context"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Go runs job on a new goroutine. The channel gets its error or its *[Panic], and need not be read.
func Go(job func() error) <-chan error {
	done := make(chan error, 1)
	go func() { done <- Catch(job) }()
	return done
}

// Group is an [errgroup.Group] in which a panic is an error. The zero value is ready for use.
type Group struct{ jobs errgroup.Group }

// SetLimit makes Go wait while n jobs are running.
func (g *Group) SetLimit(n int) { g.jobs.SetLimit(n) }

// Go runs job on a new goroutine.
func (g *Group) Go(job func() error) {
	g.jobs.Go(func() error { return Catch(job) })
}

// Wait returns once all jobs have ended, with the first error or *[Panic].
func (g *Group) Wait() error { return g.jobs.Wait() }

// All runs the jobs at once, and returns when all have ended. The first error or *[Panic] ends the
// others' context, and is the result.
func All(ctx context.Context, jobs ...func(context.Context) error) error {
	group, ctx := errgroup.WithContext(ctx)
	for _, job := range jobs {
		group.Go(func() error {
			return Catch(func() error { return job(ctx) })
		})
	}
	return group.Wait()
}

// For spreads the calls of job for each i below n over the cores, and stops early once ctx is done.
// As in a plain loop, a job's panic goes on in the caller: as a *[Panic], once no job is running.
func For(ctx context.Context, n int, job func(i int)) {
	var next atomic.Int64
	work := func() error {
		for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
			job(i)
		}
		return nil
	}
	var helpers Group
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(work)
	}
	own := Catch(work)
	theirs := helpers.Wait()
	if own != nil {
		panic(own)
	}
	if theirs != nil {
		panic(theirs)
	}
}
