package gitindex

import (
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// repository is a work tree that the real git looks after.
type repository struct {
	*testing.T
	top string
}

func newRepository(t *testing.T, flags ...string) repository {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	r := repository{t, t.TempDir()}
	r.git(append([]string{"init", "-q"}, flags...)...)
	return r
}

func (r repository) git(args ...string) {
	r.Helper()
	config := strings.Fields("-c user.name=Test -c user.email=test@example.org -c protocol.file.allow=always")
	cmd := exec.Command("git", append(config, args...)...)
	cmd.Dir = r.top
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + r.top, "GIT_CONFIG_NOSYSTEM=1"}
	if out, err := cmd.CombinedOutput(); err != nil {
		r.Fatalf("git %v: %v\n%s", args, err, out)
	}
}

func (r repository) write(content string, names ...string) {
	r.Helper()
	for _, name := range names {
		path := filepath.Join(r.top, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			r.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			r.Fatal(err)
		}
	}
}

func (r repository) commit(names ...string) {
	r.write("text", names...)
	r.git("add", ".")
	r.git("commit", "-qm", "Add")
}

// expect takes a name that ends in a slash for a folder.
func (r repository) expect(want bool, names ...string) {
	r.Helper()
	tree := Open(r.top)
	for _, name := range names {
		if got, err := tree.Tracks(strings.CutSuffix(name, "/")); got != want || err != nil {
			r.Errorf("%s: tracked is %v, with the error %v", name, got, err)
		}
	}
}

func TestFormats(t *testing.T) {
	names := []string{"a", "src-b", "src.c", "src/lib/é.go", strings.Repeat("long/", 40) + "name"}
	for i := range 200 {
		names = append(names, fmt.Sprintf("many/%03d", i))
	}
	for _, hash := range []string{"sha1", "sha256"} {
		for _, format := range []string{"--index-version=2", "--index-version=4", "--split-index"} {
			t.Run(hash+format, func(t *testing.T) {
				r := newRepository(t, "--object-format="+hash)
				r.git("config", "splitIndex.maxPercentChange", "100")
				r.expect(false, "a", "src/")
				r.commit(append(names, "gone")...)
				r.git("update-index", format)
				r.expect(true, names...)

				r.write("other", "a", "new", "promised", "src/secret")
				r.git("add", "a", "new")
				r.git("add", "-N", "promised") // Its flag makes version 2 into 3.
				r.git("rm", "-qr", "--cached", "gone", "many")
				r.expect(true, append(names[:5:5], "new", "promised", "src/", "src/lib/", "src/lib/e\u0301.go")...)
				r.expect(false, append(names[5:], "gone", "many/", "src/secret", "src", "sr/", "a/", "A")...)
			})
		}
	}
}

func TestSparseIndex(t *testing.T) {
	r := newRepository(t)
	r.commit("in/a", "out/b")
	r.git("sparse-checkout", "set", "--cone", "--sparse-index", "in")
	r.expect(true, "in/a")
	r.expect(false, "out/secret", "out/")
}

func TestLinkedWorkTreeAndSubmodule(t *testing.T) {
	r, library := newRepository(t), newRepository(t)
	library.commit("lib/code")
	r.git("submodule", "add", "-q", library.top, "third/party")
	r.commit("a")
	r.expect(true, "third/", "third/party/", "third/party/lib/", "third/party/lib/code")
	r.expect(false, "third/party/lib/secret", "third/party")
	repository{t, filepath.Join(r.top, "third/party")}.expect(true, "lib/code")

	linked := repository{t, filepath.Join(t.TempDir(), "linked")}
	r.git("worktree", "add", "-q", linked.top)
	linked.commit("b")
	linked.expect(true, "a", "b")
	r.expect(false, "b")
}

// sample is an index of version 2 with the one file "a".
func sample(extensions string) []byte {
	stat := make([]byte, statSize+20)
	binary.BigEndian.PutUint32(stat[modeOffset:], 0o100644)
	return slices.Concat([]byte("DIRC\x00\x00\x00\x02\x00\x00\x00\x01"), stat, []byte("\x00\x01a\x00"+extensions), make([]byte, 20))
}

func TestWhatCannotBeReadTracksNothing(t *testing.T) {
	r := repository{t, t.TempDir()}
	r.write(string(sample("TREE\x00\x00\x00\x01x")), ".git/index")
	r.expect(true, "a")
	for content, want := range map[string]string{
		"":                                     "damaged",
		string(sample("")[:80]):                "damaged",
		string(sample("TREE\xff\xff\xff\xff")): "damaged",
		string(sample("novl\x00\x00\x00\x00")): `extension "novl"`,
		string(sample("link\x00\x00\x00\x14" + strings.Repeat("x", 20))): "its shared part",
		"DIRC\x00\x00\x00\x05" + string(sample("")[8:]):                  "version 5",
		"DIRC\x00\x00\x00\x02\xff\xff\xff\xff" + string(sample("")[12:]): "damaged",
	} {
		r.write(content, ".git/index")
		if tracked, err := Open(r.top).Tracks("a", false); tracked || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, %v", content, tracked, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	const bitmap = "\x00\x00\x00\x01\x00\x00\x00\x02\x00\x00\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x00\x00"
	f.Add(sample("link\x00\x00\x00\x4c" + strings.Repeat("x", 20) + bitmap + bitmap))
	f.Fuzz(func(t *testing.T, content []byte) {
		own, err := parse(content)
		if err != nil {
			return
		}
		const shared = 100
		if all, _ := own.over(make([]entry, shared)); len(all) > shared+len(own.entries) {
			t.Fatalf("%d entries come of %d", len(all), shared+len(own.entries))
		}
	})
}
