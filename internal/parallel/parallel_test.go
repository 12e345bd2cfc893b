package parallel_test

import (
	"bytes"
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/mdtype/mdtype/internal/parallel"
)

func explode() error { panic("boom") }

func TestAPanicReachesTheCallerWithItsStack(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	for name, run := range map[string]func() error{
		"Go": func() error { return <-parallel.Go(explode) },
		"Group": func() error {
			var g parallel.Group
			g.Go(explode)
			return g.Wait()
		},
		"All": func() error {
			waits := func(ctx context.Context) error {
				<-ctx.Done()
				return ctx.Err()
			}
			return parallel.All(t.Context(), waits, func(context.Context) error { return explode() })
		},
		"For": func() error {
			return parallel.Catch(func() error {
				parallel.For(t.Context(), 100, func(int) { _ = explode() })
				return nil
			})
		},
	} {
		p, ok := errors.AsType[*parallel.Panic](run())
		if !ok || p.Value != "boom" || !bytes.Contains(p.Stack, []byte("explode")) {
			t.Errorf("%s gives %v", name, p)
		}
	}
}

func TestForLeavesNoJobRunningAfterAPanic(t *testing.T) {
	const cores = 4
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
	for fails := range cores {
		var started, ended atomic.Int32
		err := parallel.Catch(func() error {
			parallel.For(t.Context(), cores, func(i int) {
				defer ended.Add(1)
				for started.Add(1); started.Load() < cores; {
					runtime.Gosched()
				}
				if i == fails {
					panic("boom")
				}
				runtime.Gosched()
			})
			return nil
		})
		if err == nil || ended.Load() != cores {
			t.Errorf("job %d panics: %v, with %d of %d jobs ended", fails, err, ended.Load(), cores)
		}
	}
}

func TestAheadRunsJobsUntilItIsStopped(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	ahead, ran := parallel.NewAhead(), make(chan string, 1)
	ahead.Offer(func() { ran <- "early" })
	<-ran
	ahead.Offer(func() { panic("which the asker will meet again") })
	for range 1000 { // more than can wait
		ahead.Offer(func() {})
	}
	ahead.Stop()
	ahead.Offer(func() { ran <- "late" })
	if len(ran) > 0 {
		t.Error("a job ran after Stop")
	}
}
