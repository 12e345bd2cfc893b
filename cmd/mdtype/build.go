package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"github.com/mdtype/mdtype/site"
)

func buildCommand() *cobra.Command {
	var f buildFlags
	var watching bool
	cmd := &cobra.Command{
		Use:   "build [PATH...]",
		Short: "Build a PDF from files, a folder or standard input",
		Long: `Build one PDF from Markdown files, from a folder or site, or from - for standard
input. With no path it builds the current folder.

The output is replaced atomically, and a failed build leaves the old one.
The exit status is 0 if it was built, 1 if it failed, and 2 for wrong usage.`,
		Example: `  mdtype build notes.md
  mdtype build intro.md usage.md -o manual.pdf --set toc=true
  mdtype build paper.md --theme article --set papersize=letter --standard ua-2
  mdtype build docs --strict                     also checks every link
  mdtype build docs --split -o public/pdf
  mdtype build design.md --diagram 'dot=dot -Tsvg'
  cat notes.md | mdtype build - -o notes.pdf`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if watching {
				return f.watch(cmd.Context(), paths)
			}
			return f.build(cmd.Context(), paths)
		},
	}
	f.register(cmd)
	cmd.Flags().BoolVarP(&watching, "watch", "w", false, "rebuild on every change, as 'mdtype watch' does")
	return cmd
}

func watchCommand() *cobra.Command {
	var f buildFlags
	cmd := &cobra.Command{
		Use:   "watch [PATH...]",
		Short: "Build, then rebuild on every change",
		Long: `Build, then rebuild whenever a page, an include, an image, a font, the theme or
the settings change. A failed build keeps the last good PDF. Ctrl-C stops.`,
		Example: `  mdtype watch notes.md
  mdtype watch docs -o manual.pdf --theme house.yaml`,
		RunE: func(cmd *cobra.Command, paths []string) error { return f.watch(cmd.Context(), paths) },
	}
	f.register(cmd)
	return cmd
}

func (f *buildFlags) build(ctx context.Context, paths []string) error {
	p, err := f.finish(paths)
	if err != nil {
		return err
	}
	toStdout := f.files.Output == "-" || f.files.Output == "" && !f.files.Split && slices.Contains(paths, "-")
	if toStdout && isTerminal(os.Stdout) {
		return errors.New("a PDF is not for a terminal; name a file with -o, or redirect the output")
	}
	report, err := site.BuildFiles(ctx, f.files, f.options)
	p.progress.clear()
	switch {
	case errors.Is(err, site.ErrOptions):
		return err
	case errors.Is(err, context.Canceled):
		return failure{errors.New("interrupted")}
	}
	if p.report(report, err); err != nil {
		return errReported
	}
	return nil
}

func (f *buildFlags) watch(ctx context.Context, paths []string) error {
	p, err := f.finish(paths)
	if err != nil {
		return err
	}
	return keepWatching(p, paths, "watching for changes", func(done func(site.Report, error)) error {
		return site.Watch(ctx, f.files, f.options, done)
	})
}

// keepWatching prints each report of watch, and the greeting after the first.
func keepWatching(p *printer, paths []string, greeting string, watch func(done func(site.Report, error)) error) error {
	for _, path := range paths {
		// A file that goes away may come back, but one that was never there is a typing slip.
		if _, err := os.Stat(path); os.IsNotExist(err) && path != "-" {
			return failure{fmt.Errorf("file %q not found", path)}
		}
	}
	p.watching = true
	err := watch(func(report site.Report, err error) {
		p.progress.clear()
		p.report(report, err)
		if greeting != "" {
			p.note(greeting + "; Ctrl-C stops")
			greeting = ""
		}
		go runtime.GC() // Now, while the writer types, and so not during the next build.
	})
	p.progress.clear()
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return classify(err)
}
