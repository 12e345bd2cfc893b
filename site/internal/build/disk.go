package build

import (
	"cmp"
	"context"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/atomicfile"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/project"
)

// Standard is the path of standard input and of standard output.
const Standard = "-"

// Follow is told of every path on disk before a build looks at it, as watch.Watcher.Follow is.
type Follow func(top, path string, listed bool)

// asSpelt follows a path that the user gave, and each symbolic link on the way, since that may be
// pointed elsewhere.
func (follow Follow) asSpelt(name, current string, listed bool) {
	if follow == nil {
		return
	}
	if !filepath.IsAbs(name) {
		name = filepath.Join(current, name)
	}
	top := filepath.Dir(filepath.Clean(name))
	for files.Resolve(top) != top && filepath.Dir(top) != top {
		top = filepath.Dir(top)
	}
	follow(top, name, listed)
}

// Disk is an input as the command line names it.
type Disk struct {
	Paths  []string // none means the current folder
	Root   string   // empty to choose one by the paths
	Stdin  io.Reader
	Follow Follow // may be nil
}

// BuildDisk is Build for files on disk. The roots are opened anew each time, since a folder may
// have been replaced.
func (s *Session) BuildDisk(ctx context.Context, d Disk) *Result {
	in, messages := d.open(ctx)
	if in.disk == nil {
		return &Result{Messages: messages}
	}
	defer in.disk.Close()
	return s.Build(ctx, in)
}

// IsStream reports whether a path is standard input or another pipe, which can be read only once.
func IsStream(name string) bool {
	if name == Standard || atomicfile.IsDescriptor(name) {
		return true
	}
	info, err := os.Lstat(name)
	return err == nil && info.Mode()&fs.ModeNamedPipe != 0
}

func (d Disk) open(ctx context.Context) (Input, []diag.Message) {
	in := Input{current: files.Resolve("."), follow: d.Follow}
	names := d.Paths
	if len(names) == 0 {
		names = []string{"."}
	}
	streamed := IsStream(names[0])
	var paths, roots []string
	var messages []diag.Message
	for _, name := range names {
		file, root, err := d.place(name, in.current)
		if err != nil {
			messages = append(messages, files.Unreadable(diag.Pos{}, "file", name, err))
		}
		if paths = append(paths, file); !slices.Contains(roots, root) {
			roots = append(roots, root)
		}
	}
	if messages != nil {
		return Input{}, messages
	}
	// A path is opened through the first root that holds it, which should be the widest.
	slices.SortStableFunc(roots, func(a, b string) int { return cmp.Compare(len(a), len(b)) })
	disk, err := files.OpenDisk(roots...)
	if err != nil {
		return Input{}, []diag.Message{diag.UnreadableFile.Errorf(diag.Pos{}, "cannot use the root: %v", err)}
	}
	if d.Root == "" {
		disk.AdmitTracked()
	}
	for i, file := range paths {
		inside, ok := disk.Name(file)
		if !ok && streamed {
			inside = filepath.Base(file)
		} else if !ok {
			m := diag.OutsideRoot.Errorf(diag.Pos{}, "%s is outside the root %q", names[i], in.show(disk.Base))
			messages = append(messages, m)
		}
		in.Paths = append(in.Paths, inside)
	}
	if streamed {
		in.stdin, messages = d.readStream(ctx, names[0], in.Paths[0])
	}
	if streamed && in.stdin == nil || !streamed && messages != nil {
		disk.Close()
		return Input{}, messages
	}
	in.FS, in.disk = disk, disk
	return in, nil
}

// place returns the absolute path for a name, and the folder that it may read from.
func (d Disk) place(name, current string) (file, root string, err error) {
	var info fs.FileInfo
	if file = files.ResolveFolder(name); IsStream(name) {
		file = filepath.Join(current, "stdin.md")
	} else {
		d.Follow.asSpelt(name, current, false)
		if info, err = os.Stat(file); err != nil {
			return "", "", files.Cause(err)
		}
	}
	configured, isConfiguration := configuredFolder(file)
	isFolder := info != nil && info.IsDir()
	switch {
	case d.Root != "":
		d.Follow.asSpelt(d.Root, current, false)
		if root = files.Resolve(d.Root); isFolder {
			file = files.Resolve(file)
		}
	case info != nil && files.LeavesWorkTree(name, current):
		return "", "", files.ErrOutside
	case isFolder:
		file = files.Resolve(file)
		root = projectRoot(file)
	case isConfiguration:
		root = projectRoot(configured)
	default:
		root = files.LoneRoot(filepath.Dir(file), current)
	}
	return file, root, nil
}

// configuredFolder returns the folder that a path stands for, as mkdocs.yml and book.toml do.
func configuredFolder(name string) (string, bool) {
	dir, ok := project.ConfigFolder(filepath.ToSlash(name))
	return filepath.FromSlash(dir), ok
}

// projectRoot returns the folder of the project that dir is, or is a part of.
func projectRoot(dir string) string {
	if files.IsWorkTree(dir) {
		return dir // No project reaches further, so there is no need to read it twice.
	}
	top := filepath.VolumeName(dir) + string(filepath.Separator)
	name := path.Clean("./" + filepath.ToSlash(strings.TrimPrefix(dir, top)))
	if home, ok := project.Home(files.Host{Dir: top}, name); ok {
		if home = filepath.Join(top, filepath.FromSlash(home)); files.Within(home, dir) {
			return home
		}
	}
	return dir
}

// stream is what standard input or a pipe has sent.
type stream struct {
	name, path string
	raw        []byte
}

// readStream gives up when ctx ends, since a terminal or a pipe may never send anything.
func (d Disk) readStream(ctx context.Context, name, inside string) (*stream, []diag.Message) {
	var raw []byte
	done := parallel.Go(func() error {
		stream := d.Stdin
		if name != Standard {
			f, err := os.Open(name)
			if err != nil {
				return err
			}
			defer f.Close()
			stream = f
		}
		var err error
		raw, err = files.ReadAll(stream, 0, source.MaxSize)
		return err
	})
	shown := name
	if name == Standard {
		shown = "<stdin>"
	}
	select {
	case <-ctx.Done():
		return nil, nil
	case err := <-done:
		if err != nil {
			return nil, []diag.Message{files.Unreadable(diag.Pos{}, "file", shown, files.Cause(err))}
		}
		return &stream{shown, inside, raw}, nil
	}
}
