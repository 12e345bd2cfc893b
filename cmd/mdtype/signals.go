package main

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// stopGrace is how long a build may take to notice an interrupt. It is far longer than a temporary
// file lives.
const stopGrace = 2 * time.Second

// listening is done once signals are caught. That takes two threads and a tenth of a short build's
// time, so it goes on beside the build.
var listening sync.WaitGroup

// interruptible returns a context that ends when the process is asked to stop.
func interruptible() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	stops := make(chan os.Signal, 1)
	listening.Go(func() {
		signal.Notify(stops, os.Interrupt, syscall.SIGTERM)
		if !signal.Ignored(syscall.SIGHUP) { // as under nohup
			signal.Notify(stops, syscall.SIGHUP)
		}
		// A closed pipe should be an error with a message, not a silent death.
		signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	})
	go func() {
		<-stops
		cancel()
		time.Sleep(stopGrace)
		os.Exit(exitFailed)
	}()
	return ctx
}
