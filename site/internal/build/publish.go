package build

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/site/internal/atomicfile"
	"github.com/mdtype/mdtype/site/internal/files"
)

// DefaultOutput returns where the result goes if the user does not say: beside a file, in the
// current folder for a project, and to standard output for a stream.
func (d Disk) DefaultOutput(split bool) string {
	name := "."
	if len(d.Paths) > 0 {
		name = filepath.Clean(d.Paths[0])
	}
	if dir, ok := configuredFolder(name); ok {
		name = dir
	}
	if IsStream(name) {
		if !split {
			return Standard
		}
		name = "stdin"
	} else if info, err := os.Stat(name); err != nil || !info.IsDir() {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	} else if name = filepath.Base(files.ResolveFolder(name)); os.IsPathSeparator(name[0]) {
		name = "book"
	}
	if split {
		return name + "-pdf"
	}
	return name + ".pdf"
}

// Print writes the one PDF of a build that was not split.
func (r *Result) Print(w io.Writer) error {
	if f, ok := w.(*os.File); ok && r.hasRead(f.Stat()) {
		return errors.New("cannot write the PDF: the output is an input of this build")
	}
	if _, err := w.Write(r.Outputs[0].Data); err != nil {
		return fmt.Errorf("cannot write the PDF: %w", files.Cause(err))
	}
	return nil
}

// Publish replaces the file at target or, if the build was split, the files in that folder. It
// calls creating, unless that is nil, before it makes each file and folder.
func (r *Result) Publish(ctx context.Context, target string, creating func(path string)) error {
	if creating == nil {
		creating = func(string) {}
	}
	var list []atomicfile.File
	for _, out := range r.Outputs {
		file := target
		if out.Name != "" {
			file = filepath.Join(target, filepath.FromSlash(out.Name))
		}
		if r.hasRead(os.Stat(file)) {
			return fmt.Errorf("cannot write %s: it is an input of this build", file)
		}
		list = append(list, atomicfile.File{Path: file, Data: out.Data})
	}
	for i, f := range list {
		if r.Outputs[i].Name != "" {
			if err := makeFolder(filepath.Dir(f.Path), creating); err != nil {
				return fmt.Errorf("cannot write %s: %w", f.Path, files.Cause(err))
			}
		} else if _, err := os.Stat(filepath.Dir(f.Path)); os.IsNotExist(err) {
			return fmt.Errorf("cannot write %s: there is no folder %s", f.Path, filepath.Dir(f.Path))
		}
		creating(files.ResolveFolder(atomicfile.Target(f.Path)))
	}
	return atomicfile.Write(ctx, list...)
}

func (r *Result) hasRead(info fs.FileInfo, err error) bool {
	return err == nil && slices.ContainsFunc(r.readers, func(r *files.Reader) bool { return r != nil && r.HasRead(info) })
}

func makeFolder(dir string, creating func(path string)) error {
	info, err := os.Stat(dir)
	switch {
	case err == nil && info.IsDir():
		return nil
	case err == nil:
		return fmt.Errorf("%s is not a folder", dir)
	case filepath.Dir(dir) != dir:
		if err := makeFolder(filepath.Dir(dir), creating); err != nil {
			return err
		}
	}
	creating(files.ResolveFolder(dir))
	return os.Mkdir(dir, fs.ModePerm)
}
