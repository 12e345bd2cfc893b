//go:build unix

package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/testkit/mdtest"
)

func siteReader(t *testing.T, site string) *Reader {
	r := reader(t, new(Cache), site)
	r.FS.(*Disk).AdmitTracked()
	return r
}

// expect is strict about which refusal it is, since all match ErrOutside.
func expect(t *testing.T, r *Reader, want error, names ...string) {
	t.Helper()
	for _, name := range names {
		_, textErr := r.Text(name)
		_, blobErr := r.Blob(name)
		for _, err := range []error{textErr, blobErr} {
			if !errors.Is(want, err) || !errors.Is(err, want) {
				t.Errorf("%.60q: error %v, want %v", name, err, want)
			}
		}
	}
}

func link(t *testing.T, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		must(t, os.Symlink(pairs[i+1], pairs[i]))
	}
}

func TestSiteReadsWhatGitTracks(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range strings.Fields("far repo/docs/new repo/src/code repo/src/.env repo/build/out repo/caf\xe9/a") {
		write(t, name, "text")
	}
	link(t, "repo/docs/src", "../src", "repo/docs/build", "../build", "repo/docs/code", Resolve("repo/src/code"),
		"repo/src/to-env", ".env", "repo/src/to-far", "../../far", "repo/src/to-new", "../docs/new")
	write(t, "repo/.git/index", mdtest.GitIndex("caf\xe9/a", "src/code", "src/gone", "src/to-env", "src/to-far"))

	r := siteReader(t, "repo/docs")
	expect(t, r, nil, "docs/new", "src/code", "docs/src/code", "docs/code", "src/to-new", "caf\xe9/a")
	expect(t, r, ErrUntracked, "src/.env", "docs/src/.env", "src/to-env", "build/out", "docs/build/out")
	expect(t, r, ErrOutside, "../far", "src/to-far")
	expect(t, r, fs.ErrNotExist, "src/gone", "absent")
	expect(t, r, ErrGit, ".git/index")
	if entries, err := r.ReadDir("docs/src"); len(entries) != 5 {
		t.Errorf("a tracked folder lists %v, %v", entries, err)
	}
	if _, err := r.ReadDir("docs/build"); !errors.Is(err, ErrUntracked) {
		t.Errorf("an untracked folder gives %v", err)
	}
	if _, err := r.Stat(".git"); err != nil {
		t.Errorf("the top of the work tree cannot be told: %v", err)
	}
}

func TestIndexIsReadOnlyForWhatLiesOutside(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "docs/page", "text")
	write(t, "code", "text")
	write(t, ".git/index", "nonsense")
	r := siteReader(t, "docs")
	expect(t, r, nil, "docs/page")
	expect(t, r, fs.ErrNotExist, "mkdocs.yml")
	if _, err := r.ReadDir("."); err != nil {
		t.Error(err)
	}
	if _, err := r.Text("code"); !errors.Is(err, ErrOutside) || !strings.Contains(err.Error(), "index cannot be read: it is damaged") {
		t.Errorf("got %v", err)
	}
}

func TestNothingOfGitsIsRead(t *testing.T) {
	t.Chdir(t.TempDir())
	spellings := []string{
		".git/config", ".git/a/b", "sub/.git", "sub/.GIT/config", "x/.git./config", "x/.git /config", "GIT~1/config",
		".g\u200cit/config", ".git::$INDEX_ALLOCATION/config", `x\.git\config`,
	}
	ordinary := []string{".gitignore", ".github/a", "a.git/b", "git/a", "git~x", "HEAD", "bare/tree/page"}
	for _, name := range append(spellings, ordinary...) {
		write(t, name, "text")
	}
	for _, name := range strings.Fields("HEAD objects/a refs/a config tree/.git") {
		write(t, "bare/"+name, "text")
	}
	link(t, "file", ".git/config", "folder", ".git", "deep", ".git/a", "chain", "deep/../config")
	spellings = append(spellings, "file", "folder/config", "deep/b", "chain")
	link(t, "absolute", Resolve(".git/config"))

	root, err := os.OpenRoot(".")
	must(t, err)
	defer root.Close()
	for _, fsys := range []fs.FS{reader(t, nil, ".").FS, Host{Dir: Resolve(".")}, root.FS(), os.DirFS(".")} {
		r := &Reader{FS: fsys, Cache: new(Cache), Messages: new(diag.List)}
		expect(t, r, ErrGit, spellings...)
		expect(t, r, nil, ordinary...)
		if _, err := r.Text("absolute"); err == nil {
			t.Errorf("%T follows an absolute link", fsys)
		}
	}
	expect(t, reader(t, new(Cache), "."), ErrGit, "bare/config", "bare/refs/a")
	expect(t, reader(t, new(Cache), ".git"), ErrGit, "config")
	expect(t, reader(t, new(Cache), "deep"), ErrGit, "b")
}

// Links can spell a path that is too long to be checked as a whole, though the system follows it.
func TestLinkThatCannotBeCheckedIsNotFollowed(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, ".git/config", "text")
	const steps, depth = 5, 4
	long := filepath.Join(strings.Split(strings.Repeat(strings.Repeat("d", 240)+" ", depth), " ")...)
	short := "."
	for range steps {
		must(t, os.MkdirAll(filepath.Join(short, long), 0o700))
		short = filepath.Join(short, "s")
		link(t, short, long)
	}
	short = filepath.Join(short, "config")
	link(t, short, strings.Repeat("../", steps*depth)+".git/config")
	for _, fsys := range []fs.FS{reader(t, nil, ".").FS, Host{Dir: Resolve(".")}} {
		if _, err := (&Reader{FS: fsys, Cache: new(Cache), Messages: new(diag.List)}).Text(short); err == nil {
			t.Errorf("%T read it", fsys)
		}
	}
}
