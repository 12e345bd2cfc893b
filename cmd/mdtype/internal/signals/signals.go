// Package signals catches the requests to stop. That takes two threads and a tenth of a short build's
// time, so it begins while the other packages are initialised, when a core is idle.
package signals

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

const (
	// grace is how long a build may take to notice an interrupt. It is far longer than a temporary
	// file lives.
	grace = 2 * time.Second
	// exitFailed is the command's status for a build that failed.
	exitFailed = 1
)

var (
	interrupted, interrupt = context.WithCancel(context.Background())
	catching               sync.WaitGroup
)

func init() {
	catching.Add(1)
	go func() {
		stops := make(chan os.Signal, 1)
		signal.Notify(stops, os.Interrupt, syscall.SIGTERM)
		if !signal.Ignored(syscall.SIGHUP) { // as under nohup
			signal.Notify(stops, syscall.SIGHUP)
		}
		// A closed pipe should be an error with a message, not a silent death.
		signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
		catching.Done()

		<-stops
		interrupt()
		time.Sleep(grace)
		os.Exit(exitFailed)
	}()
}

// Context ends when the process is asked to stop. Signals are being caught by the time it returns.
func Context() context.Context {
	catching.Wait()
	return interrupted
}
