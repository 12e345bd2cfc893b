//go:build unix

package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/parallel"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, name, content string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(name), 0o700))
	must(t, os.WriteFile(name, []byte(content), 0o600))
}

func reader(t *testing.T, cache *Cache, roots ...string) *Reader {
	t.Helper()
	for i := range roots {
		roots[i] = Resolve(roots[i])
	}
	disk, err := OpenDisk(roots...)
	must(t, err)
	t.Cleanup(disk.Close)
	return &Reader{FS: disk, Cache: cache, Messages: new(diag.List)}
}

func TestReaderStaysInsideTheRoot(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "secret", "secret")
	write(t, "root/sub/page", "page")
	must(t, os.Symlink("sub/page", "root/relative"))
	must(t, os.Symlink(Resolve("root/sub/page"), "root/absolute"))
	must(t, os.Symlink("../secret", "root/out"))
	must(t, os.Symlink(Resolve("secret"), "root/absolute-out"))
	must(t, os.Symlink("..", "root/up"))
	must(t, os.Symlink("../absent", "root/dangling"))
	must(t, os.Symlink("loop", "root/loop"))
	must(t, syscall.Mkfifo("root/pipe", 0o600))
	must(t, os.Symlink("../absent", "root/sub/dangling"))
	must(t, os.Symlink("../../absent", "root/sub/dangling-out"))

	r := reader(t, new(Cache), "root")
	for name, want := range map[string]error{
		"sub/page": nil, "relative": nil, "absolute": nil,
		"../secret": ErrOutside, "sub/../../secret": ErrOutside, Resolve("secret"): ErrOutside,
		"out": ErrOutside, "absolute-out": ErrOutside, "up/secret": ErrOutside,
		// Whether a file outside exists is itself a secret.
		"dangling": ErrOutside, "up/absent": ErrOutside, "sub/dangling-out": ErrOutside,
		"sub/dangling": fs.ErrNotExist, "pipe/page": fs.ErrNotExist,
		"loop": syscall.ELOOP, "pipe": errSpecial, "sub": errFolder,
		"absent": fs.ErrNotExist, "sub/page/x": fs.ErrNotExist, "a\x00b": fs.ErrNotExist,
		strings.Repeat("x", 5000): fs.ErrNotExist,
	} {
		file, err := r.Text(name)
		if !errors.Is(err, want) || err == nil && string(file.Text) != "page" {
			t.Errorf("Text(%.40q): error %v, want %v", name, err, want)
		}
		if _, err := r.Blob(name); !errors.Is(err, want) {
			t.Errorf("Blob(%.40q): error %v, want %v", name, err, want)
		}
	}
	if _, err := r.ReadDir("up"); !errors.Is(err, ErrOutside) {
		t.Errorf("ReadDir through a link: %v", err)
	}
	if _, err := r.ReadDir("pipe"); err == nil {
		t.Error("a pipe was listed")
	}
	if _, err := OpenDisk(Resolve("root/pipe")); err == nil {
		t.Error("a pipe was taken for a root")
	}
}

func TestMoreFoldersThanAreKeptOpen(t *testing.T) {
	t.Chdir(t.TempDir())
	const folders = 100
	page := func(i int) string { return "a/" + strconv.Itoa(i%folders) + "/page" }
	for i := range folders {
		write(t, page(i), page(i))
	}
	disk := reader(t, new(Cache), ".").FS
	parallel.For(t.Context(), 10*folders, func(i int) {
		if text, err := fs.ReadFile(disk, page(i)); string(text) != page(i) {
			t.Errorf("%s holds %q; error %v", page(i), text, err)
		}
	})
}

func TestListingHasTypesInOrderOfName(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "a/page", "")
	write(t, "a/folder/page", "")
	must(t, os.Symlink("folder", "a/link"))
	entries, err := reader(t, new(Cache), ".").ReadDir("a")
	must(t, err)
	var got []string
	for _, e := range entries {
		got = append(got, e.Type().String()[:1]+" "+e.Name())
	}
	if want := []string{"d folder", "L link", "- page"}; !slices.Equal(got, want) {
		t.Errorf("entries = %q, want %q", got, want)
	}
}

func TestSeveralRootsDoNotOpenWhatLiesBetween(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a/page", "b/page", "c/page"} {
		write(t, name, "page")
	}
	r := reader(t, new(Cache), "a", "b")
	for name, want := range map[string]error{"a/page": nil, "b/page": nil, "c/page": ErrOutside} {
		if _, err := r.Text(name); !errors.Is(err, want) {
			t.Errorf("%s: error %v, want %v", name, err, want)
		}
	}
}

func TestHugeFileIsRefusedUnread(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "huge", "")
	must(t, os.Truncate("huge", MaxBinarySize+1))
	if _, err := reader(t, new(Cache), ".").Blob("huge"); err == nil || !strings.Contains(err.Error(), "256 MiB") {
		t.Errorf("error = %v", err)
	}
}

func TestTextKeepsItsPointerUntilItChanges(t *testing.T) {
	t.Chdir(t.TempDir())
	var cache Cache
	read := func() *diag.File {
		defer cache.Sweep(true)
		file, err := reader(t, &cache, ".").Text("page")
		must(t, err)
		return file
	}
	write(t, "page", "one")
	first := read()
	write(t, "page", "one")
	if read() != first {
		t.Error("saving the same text gave a new file")
	}
	// The same size and time, as on a file system with a coarse clock.
	info, err := os.Stat("page")
	must(t, err)
	write(t, "page", "two")
	must(t, os.Chtimes("page", time.Time{}, info.ModTime()))
	if got := read(); string(got.Text) != "two" {
		t.Errorf("text = %q", got.Text)
	}
}

func TestBlobNeverPairsAnOldSumWithNewBytes(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "image", "one")
	must(t, os.Chtimes("image", time.Time{}, time.Now().Add(-time.Hour)))
	var cache Cache
	_, err := reader(t, &cache, ".").Blob("image")
	must(t, err)
	cache.Sweep(true)

	blob, err := reader(t, &cache, ".").Blob("image")
	must(t, err)
	write(t, "image", "two")
	if _, err := blob.Bytes(); !errors.Is(err, errChanged) {
		t.Errorf("error = %v", err)
	}
}

func TestLoneRoot(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, ok := workTreeTop(Resolve(".")); ok {
		t.Skip("the temporary folder is in a git work tree")
	}
	write(t, "repo/.git", "")
	for _, c := range []struct{ dir, current, want string }{
		{"repo/docs/guide", "repo/docs", "repo"},
		{"repo/docs", ".", "repo"},
		{"notes/week", "notes", "notes"},
		{"notes/week", "elsewhere", "notes/week"},
	} {
		if got := LoneRoot(Resolve(c.dir), Resolve(c.current)); got != Resolve(c.want) {
			t.Errorf("from %s, the root of %s is %s, want %s", c.current, c.dir, got, c.want)
		}
	}
}
