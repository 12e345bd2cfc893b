// Package site builds tagged PDFs from Markdown: one file, or a whole documentation site.
//
// [Build] reads from any file system and writes to any writer. [BuildFiles], [Watch] and [Serve]
// work on disk, as the mdtype command does. The same input always gives the same bytes, and any
// number of builds may run at once.
package site

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"path"
	"time"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/site/internal/build"
)

// Report says what a build did.
type Report struct {
	// Output is the file or folder on disk that the build is for. [Build] leaves it empty.
	Output string
	// Pages and Bytes count what was written. Both are 0 after a failure.
	Pages, Bytes int
	Duration     time.Duration
	// Diagnostics are the warnings and errors, in order of file and position.
	Diagnostics []Diagnostic
	// Notes are in the same order. They stand apart so that a build with nothing wrong has no
	// Diagnostics.
	Notes []Diagnostic
}

// Build writes to w one PDF of the files and folders that o.Paths names in fsys. The documents
// can read whatever fsys can, but for .git: for a stranger's documents on disk use [os.Root.FS] rather than
// [os.DirFS], which follows symbolic links anywhere.
//
// Nothing is written unless the build succeeds. The error is ctx's, or w's, or one that matches
// [ErrOptions], or else the first [Diagnostic] that is an error. The Report is valid in any case.
func Build(ctx context.Context, w io.Writer, fsys fs.FS, o Options) (Report, error) {
	start := time.Now()
	options, err := o.check()
	if err != nil {
		return refusal(err)
	}
	in := build.Input{FS: fsys}
	for _, name := range o.Paths {
		if name = path.Clean(name); !fs.ValidPath(name) {
			return refusal(badOption("%q is not a path in the file system", name))
		}
		in.Paths = append(in.Paths, name)
	}
	result := build.NewSession(options).Build(ctx, in)
	return conclude(ctx, result, start, func() error { return result.Print(w) })
}

// conclude calls write if the build succeeded, and reports on both.
func conclude(ctx context.Context, result *build.Result, start time.Time, write func() error) (Report, error) {
	if err := ctx.Err(); err != nil {
		return Report{Duration: time.Since(start)}, err
	}
	var report Report
	for _, d := range diagnose(result.Messages) {
		if d.Severity == Note {
			report.Notes = append(report.Notes, d)
		} else {
			report.Diagnostics = append(report.Diagnostics, d)
		}
	}
	err := firstError(report.Diagnostics)
	switch {
	case err != nil:
	case result.Outputs == nil:
		d := unplacedError(diag.StrictFailed, "a strict build fails on any warning")
		d.Hint = "mend each, or silence its kind with --allow CODE"
		report.Diagnostics, err = append(report.Diagnostics, d), d
	default:
		if err = write(); err != nil && !errors.Is(err, ctx.Err()) {
			report.Diagnostics = append(report.Diagnostics, unplacedError(diag.WriteFailed, err.Error()))
		}
	}
	if err == nil {
		report.Pages = result.Pages
		for _, out := range result.Outputs {
			report.Bytes += len(out.Data)
		}
	}
	report.Duration = time.Since(start)
	return report, err
}

// refusal is the outcome of a build that could not start.
func refusal(err error) (Report, error) {
	return Report{Diagnostics: []Diagnostic{unplacedError(diag.BadOption, err.Error())}}, err
}
