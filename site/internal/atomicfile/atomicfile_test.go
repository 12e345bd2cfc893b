//go:build unix

package atomicfile

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantFolder checks every name in the current folder, so a temporary file that stays is seen.
func wantFolder(t *testing.T, want ...string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	must(t, err)
	var got []string
	for _, e := range entries {
		content, _ := os.ReadFile(e.Name())
		if e.Type()&fs.ModeSymlink != 0 {
			content = []byte("link")
		}
		got = append(got, e.Name()+"="+string(content))
	}
	if !slices.Equal(got, want) {
		t.Errorf("folder holds %q, want %q", got, want)
	}
}

func TestReplacementKeepsPermissionsAndOpenReaders(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a.pdf", []byte("old"), 0o600))
	must(t, os.Chmod("a.pdf", 0o662))
	must(t, os.Link("a.pdf", "reader"))
	must(t, Write(t.Context(), File{"a.pdf", []byte("new")}))
	wantFolder(t, "a.pdf=new", "reader=old")
	info, err := os.Stat("a.pdf")
	must(t, err)
	if info.Mode() != 0o662 {
		t.Errorf("mode = %v", info.Mode())
	}
}

func TestOneFailureChangesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a.pdf", []byte("old"), 0o600))
	must(t, os.Mkdir("b.pdf", 0o700))
	err := Write(t.Context(), File{"a.pdf", []byte("new")}, File{"b.pdf", []byte("new")})
	if err == nil || err.Error() != "cannot write b.pdf: it is a folder" {
		t.Errorf("error = %v", err)
	}
	wantFolder(t, "a.pdf=old", "b.pdf=")
}

func TestFailureInMidWriteKeepsTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a.pdf", []byte("old"), 0o600))
	var limit syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := Write(t.Context(), File{"a.pdf", make([]byte, 2<<20)})
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	if !errors.Is(err, syscall.EFBIG) || strings.Contains(err.Error(), ".tmp") {
		t.Errorf("error = %v", err)
	}
	wantFolder(t, "a.pdf=old")
}

func TestCancelledWriteChangesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Write(ctx, File{"a.pdf", []byte("new")}); !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v", err)
	}
	wantFolder(t)
}

func TestLinksLeadOnlyToTheSameKindOfFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("profile", []byte("old"), 0o600))
	must(t, os.WriteFile("real.pdf", []byte("old"), 0o600))
	must(t, os.Symlink("profile", "a.pdf"))
	must(t, os.Symlink("real.pdf", "b.pdf"))
	must(t, Write(t.Context(), File{"a.pdf", []byte("a")}, File{"b.pdf", []byte("b")}))
	wantFolder(t, "a.pdf=a", "b.pdf=link", "profile=old", "real.pdf=b")
}

func TestPipeIsWrittenToAndCanBeGivenUp(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(pipe, 0o600))
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	if err := Write(ctx, File{pipe, []byte("data")}); !errors.Is(err, context.DeadlineExceeded) {
		t.Fatalf("with no reader, error = %v", err)
	}
	if info, err := os.Stat(pipe); err != nil || info.Mode()&fs.ModeNamedPipe == 0 {
		t.Fatalf("the pipe was replaced: %v", err)
	}

	pipe = filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(pipe, 0o600))
	done := make(chan error)
	go func() { done <- Write(t.Context(), File{pipe, []byte("data")}) }()
	if got, err := os.ReadFile(pipe); err != nil || string(got) != "data" {
		t.Errorf("read %q, %v", got, err)
	}
	must(t, <-done)
}
