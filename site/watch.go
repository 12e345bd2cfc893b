package site

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/mdtype/mdtype/site/internal/build"
	"github.com/mdtype/mdtype/site/internal/watch"
)

// Watch is [BuildFiles] now, and again whenever anything changes that the last build read or
// looked for. Each result is byte for byte what BuildFiles would give. A newer change cancels the
// build under way; after every other build Watch calls done, one call at a time.
//
// A failed build keeps the last good output, and Watch goes on. It returns when ctx ends, with
// ctx's error, or when it cannot watch.
func Watch(ctx context.Context, f Files, o Options, done func(Report, error)) error {
	j, err := newWatchJob(f, o)
	if err != nil {
		return err
	}
	return j.watch(ctx, func(_ *build.Result, report Report, err error) { done(report, err) })
}

func newWatchJob(f Files, o Options) (*job, error) {
	j, err := newJob(f, o)
	switch {
	case err != nil:
		return nil, err
	case slices.ContainsFunc(o.Paths, build.IsStream):
		return nil, badOption("standard input or a pipe cannot be watched")
	case j.output == build.Standard:
		return nil, badOption("watching replaces a file, so the output cannot be standard output")
	}
	j.options.Incremental = true
	return j, nil
}

func (j *job) watch(ctx context.Context, done func(*build.Result, Report, error)) error {
	watcher := watch.New()
	defer watcher.Close()
	j.disk.Follow = watcher.Follow
	session := build.NewSession(j.options)
	return watcher.Run(ctx, func(attempt context.Context) func() {
		start := time.Now()
		result := session.BuildDisk(attempt, j.disk)
		took := time.Since(start)
		return func() {
			// The wait for a save to settle is no part of the build's time.
			report, err := j.publish(ctx, result, time.Now().Add(-took), watcher.Ignore)
			if err == nil || !errors.Is(err, ctx.Err()) {
				done(result, report, err)
			}
		}
	})
}
