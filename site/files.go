package site

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/mdtype/mdtype/site/internal/build"
)

// Files says where a build on disk reads and writes.
type Files struct {
	// Root is the folder that documents may read from. If it is empty, it is the project's folder
	// and the files that git tracks in its work tree; for a lone file, the git work tree around it,
	// else the current folder if the file is in it, else the file's own folder. Nothing under .git is read.
	Root string
	// Output is the PDF, or "-" for standard output. If it is empty, it is NAME.pdf beside a file,
	// FOLDER.pdf in the current folder for a project, and standard output for standard input.
	Output string
	// Split writes one PDF for each page of a site, and an index.html. Output is then a folder,
	// by default with "-pdf" in place of ".pdf".
	Split bool
}

// BuildFiles is [Build] for files on disk. o.Paths are the operating system's paths, or "-" for
// standard input. The output is replaced atomically, and only if the build succeeds.
func BuildFiles(ctx context.Context, f Files, o Options) (Report, error) {
	start := time.Now()
	j, err := newJob(f, o)
	if err != nil {
		return refusal(err)
	}
	return j.publish(ctx, build.NewSession(j.options).BuildDisk(ctx, j.disk), start, nil)
}

// job is a build on disk whose options have been checked.
type job struct {
	options build.Options
	disk    build.Disk
	output  string
}

func newJob(f Files, o Options) (*job, error) {
	options, err := o.check()
	if err != nil {
		return nil, err
	}
	options.Split = f.Split
	j := &job{options, build.Disk{Paths: o.Paths, Root: f.Root, Stdin: os.Stdin}, f.Output}
	if j.output == "" {
		j.output = j.disk.DefaultOutput(f.Split)
	}
	switch ext := strings.ToLower(filepath.Ext(j.output)); {
	case slices.Contains(o.Paths, ""):
		return nil, badOption("a path is empty")
	case len(o.Paths) > 1 && slices.ContainsFunc(o.Paths, build.IsStream):
		return nil, badOption("standard input or a pipe cannot be built together with other paths")
	case f.Split && j.output == build.Standard:
		return nil, badOption("a split build writes a folder, which cannot go to standard output")
	case !f.Split && slices.Contains([]string{".md", ".markdown", ".mdx", ".ipynb"}, ext):
		// "-o *.md" would otherwise destroy the first file.
		return nil, badOption("the output %s would overwrite a Markdown input; its name should end in .pdf", j.output)
	}
	return j, nil
}

// publish writes a result that succeeded. creating is as for build.Result.Publish.
func (j *job) publish(ctx context.Context, result *build.Result, start time.Time, creating func(string)) (Report, error) {
	report, err := conclude(ctx, result, start, func() error {
		if j.output == build.Standard {
			return result.Print(os.Stdout)
		}
		return result.Publish(ctx, j.output, creating)
	})
	report.Output = j.output
	return report, err
}
