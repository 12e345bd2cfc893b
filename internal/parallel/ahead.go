package parallel

import (
	"runtime"
	"sync/atomic"
)

// aheadBacklog is far more jobs than wait while a core is free for them.
const aheadBacklog = 256

// Ahead uses a core that would idle for work whose result will be asked for later. Any job may be
// dropped, and its panic is ignored, so each must be one that the asker runs again if need be, as
// that of a [sync.OnceValue] is. A nil Ahead drops all.
type Ahead struct {
	jobs    chan func()
	stopped atomic.Bool
}

// NewAhead returns nil if there is only one core.
func NewAhead() *Ahead {
	if runtime.GOMAXPROCS(0) == 1 {
		return nil
	}
	a := &Ahead{jobs: make(chan func(), aheadBacklog)}
	Go(func() error {
		for job := range a.jobs {
			if !a.stopped.Load() {
				job()
			}
		}
		return nil
	})
	return a
}

// Offer never waits. It must not be called beside Stop, and does nothing after it.
func (a *Ahead) Offer(job func()) {
	if a == nil || a.stopped.Load() {
		return
	}
	select {
	case a.jobs <- job:
	default:
	}
}

// Stop drops the jobs that have not begun. It does not wait for the one that has.
func (a *Ahead) Stop() {
	if a != nil {
		a.stopped.Store(true)
		close(a.jobs)
	}
}
