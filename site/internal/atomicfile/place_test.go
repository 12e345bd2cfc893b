//go:build unix

package atomicfile

import (
	"errors"
	"os"
	"syscall"
	"testing"
)

func refusingRename(errno syscall.Errno) system {
	s := hostSystem()
	s.rename = func(from, to string) error { return &os.LinkError{Op: "rename", Old: from, New: to, Err: errno} }
	return s
}

func TestMountedFileIsOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a.pdf", []byte("old"), 0o600))
	for _, content := range []string{"longer than before", "short"} {
		must(t, refusingRename(syscall.EBUSY).write(t.Context(), []File{{"a.pdf", []byte(content)}}))
		wantFolder(t, "a.pdf="+content)
	}
}

func TestFileInAReadOnlyFolderIsOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a.pdf", []byte("old"), 0o600))
	must(t, os.Chmod(".", 0o500))
	defer func() { must(t, os.Chmod(".", 0o700)) }()
	must(t, Write(t.Context(), File{"a.pdf", []byte("new")}))
	wantFolder(t, "a.pdf=new")
}

func TestOverwritingFollowsNoForeignLink(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("profile", []byte("old"), 0o600))
	must(t, os.Symlink("profile", "a.pdf"))
	err := refusingRename(syscall.EPERM).write(t.Context(), []File{{"a.pdf", []byte("new")}})
	if !errors.Is(err, syscall.EPERM) {
		t.Errorf("error = %v", err)
	}
	wantFolder(t, "a.pdf=link", "profile=old")
}

func TestFullDiskKeepsAnOverwrittenFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a.pdf", []byte("old"), 0o600))
	var limit syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := overwrite("a.pdf", make([]byte, 2<<20))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	if !errors.Is(err, syscall.EFBIG) {
		t.Errorf("error = %v", err)
	}
	wantFolder(t, "a.pdf=old")
}

func TestLinkToAFileThatIsNotThereYet(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.Symlink("b.pdf", "a.pdf"))
	must(t, os.Symlink("real.pdf", "b.pdf"))
	must(t, os.Symlink("v1.pdf", "latest"))
	must(t, os.Symlink("loop.pdf", "loop.pdf"))
	must(t, os.Symlink("profile", "x.pdf"))
	data := []byte("new")
	must(t, Write(t.Context(), File{"a.pdf", data}, File{"latest", data}, File{"loop.pdf", data}, File{"x.pdf", data}))
	wantFolder(t, "a.pdf=link", "b.pdf=link", "latest=link", "loop.pdf=new", "real.pdf=new", "v1.pdf=new", "x.pdf=new")
}

// viewerHolding behaves as Windows does while a viewer has the file open, for so many tries.
func viewerHolding(tries int) system {
	s := refusingRename(syscall.EACCES)
	denied := s.rename
	s.locks, s.pause = true, 0
	s.rename = func(from, to string) error {
		if tries--; tries < 0 {
			return os.Rename(from, to)
		}
		return denied(from, to)
	}
	s.overwrite = func(path string, _ []byte) error { return &os.PathError{Op: "open", Path: path, Err: sharingViolation} }
	return s
}

func TestLockedFileIsAwaitedAndThenNamed(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a.pdf", []byte("old"), 0o600))
	files := []File{{"a.pdf", []byte("new")}}
	err := viewerHolding(lockTries).write(t.Context(), files)
	if err == nil || err.Error() != "cannot write a.pdf: "+errLocked.Error() {
		t.Errorf("error = %v", err)
	}
	wantFolder(t, "a.pdf=old")
	must(t, viewerHolding(lockTries-1).write(t.Context(), files))
	wantFolder(t, "a.pdf=new")
}
