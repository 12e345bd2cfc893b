package build

import (
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/files"
)

// Input says where a build finds its files.
type Input struct {
	// FS is the root: all that a document may read.
	FS fs.FS
	// Paths are the files and folders in FS to build.
	Paths []string

	disk    *files.Disk // FS, if that is on disk
	current string      // the current folder, on disk
	stdin   *stream
	follow  Follow
}

func (b *build) openReaders() {
	in := b.in
	b.root = &files.Reader{FS: in.FS, Cache: &b.files, Messages: b.messages}
	if in.disk == nil {
		return
	}
	b.root.Name = func(name string) string { return in.show(in.disk.Path(name)) }
	b.host = &files.Reader{FS: files.Host{}, Cache: &b.files, Messages: b.messages, Name: in.show}
	if in.follow != nil {
		b.root.Notice = func(name string, listed bool) { in.follow(in.disk.Base, in.disk.Path(name), listed) }
		in.disk.OnUntracked = func(index string) {
			in.follow(files.Resolve(filepath.Dir(index)), files.ResolveFolder(index), false)
		}
		b.host.Notice = func(name string, listed bool) {
			in.follow.asSpelt(filepath.FromSlash(name), in.current, listed)
		}
	}
}

// show returns an absolute path as the user would type it.
func (in Input) show(file string) string {
	file = filepath.FromSlash(file)
	if rel, err := filepath.Rel(in.current, file); err == nil && len(rel) <= len(file) {
		return rel
	}
	return file
}

// location is a file in the root or, if the user named it or a file that names it, elsewhere.
type location struct {
	path    string
	trusted bool
	built   bool // it is in the built site
	// encoding is that of the page which includes the file, if its front matter names one.
	encoding source.Encoding
}

func (at location) withPath(path string) location {
	at.path = path
	return at
}

func (b *build) reader(at location) *files.Reader {
	switch {
	case at.built:
		return b.built.reader
	case at.trusted:
		return b.host
	}
	return b.root
}

// locate finds a file that a setting or a theme names. The name starts at the folder of the file
// from, or at the current folder if it was given as a flag.
func (b *build) locate(name string, from *diag.File) location {
	if from != nil && from.Path != "" && !filepath.IsAbs(from.Path) {
		name = strings.ReplaceAll(name, `\`, "/")
		if path.IsAbs(name) {
			return location{path: path.Join(".", b.project.Options.ProjectDir, name)}
		}
		return location{path: path.Join(path.Dir(from.Path), name)}
	}
	if b.in.disk == nil {
		return location{path: path.Clean(name)}
	}
	if !filepath.IsAbs(name) {
		dir := b.in.current
		if from != nil && from.Path != "" {
			dir = filepath.Dir(from.Path)
		}
		name = filepath.Join(dir, name)
	}
	// Whoever wrote the documents may have written any file in the root, so it earns no trust by
	// being named in a flag.
	for _, spelling := range []string{name, files.ResolveFolder(name)} {
		if inside, ok := b.in.disk.Name(spelling); ok {
			return location{path: inside}
		}
	}
	return location{path: filepath.ToSlash(name), trusted: true}
}

// asWarning is for a fault that the document can be built in spite of.
func asWarning(m diag.Message) diag.Message {
	m.Severity = diag.Warning
	return m
}
