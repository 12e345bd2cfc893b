package watch

import (
	"context"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// patience only ends a test that has failed.
const patience = 10 * time.Second

// quickPoll makes polls race with events in every test.
const quickPoll = 2 * time.Millisecond

type fixture struct {
	*testing.T
	*Watcher
	top       string
	published chan string
}

func (f *fixture) must(err error) {
	f.Helper()
	if err != nil {
		f.Fatal(err)
	}
}

func (f *fixture) path(name string) string { return filepath.Join(f.top, filepath.FromSlash(name)) }

func (f *fixture) write(name, content string) {
	f.Helper()
	f.must(os.MkdirAll(filepath.Dir(f.path(name)), 0o700))
	f.must(os.WriteFile(f.path(name), []byte(content), 0o600))
}

func (f *fixture) save(name, content string) {
	f.Helper()
	f.write(name+".tmp", content)
	f.must(os.Rename(f.path(name+".tmp"), f.path(name)))
}

func (f *fixture) read(name string) string {
	f.Follow(f.top, f.path(name), false)
	content, err := os.ReadFile(f.path(name))
	if err != nil {
		return "absent"
	}
	return string(content)
}

func newFixture(t *testing.T) *fixture {
	t.Parallel()
	f := &fixture{T: t, published: make(chan string, 1000)}
	var err error
	f.top, err = filepath.EvalSymlinks(t.TempDir())
	f.must(err)
	f.Watcher = New()
	f.pace.least = quickPoll
	return f
}

func (f *fixture) run(build func(context.Context) string) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		_ = f.Watcher.Run(f.Context(), func(ctx context.Context) func() {
			result := build(ctx)
			return func() { f.published <- result }
		})
	}()
	f.Cleanup(func() {
		<-done
		f.Close()
	})
}

func (f *fixture) next() string {
	f.Helper()
	select {
	case got := <-f.published:
		return got
	case <-time.After(patience):
		f.Fatal("nothing was published")
		return ""
	}
}

func (f *fixture) await(want string) {
	f.Helper()
	for f.next() != want {
		f.Log("not yet", want)
	}
}

func TestFollowsAFileThroughSavesAndFolders(t *testing.T) {
	f := newFixture(t)
	f.run(func(context.Context) string { return f.read("a/b/page") })
	f.await("absent")
	f.write("a/b/page", "new folders")
	f.await("new folders")
	f.save("a/b/page", "by rename")
	f.await("by rename")
	f.write("a/b/page", "in place")
	f.await("in place")
	f.must(os.Rename(f.path("a"), f.path("away")))
	f.await("absent")
	f.must(os.Rename(f.path("away"), f.path("a")))
	f.await("in place")
	f.save("a/b/page", "moved back")
	f.await("moved back")
	f.must(os.RemoveAll(f.top))
	f.write("a/b/page", "made again")
	f.await("made again")
	for range 100 {
		f.save("a/b/page", "burst")
	}
	f.save("a/b/page", "last")
	f.await("last")
}

func TestFollowsLinksToTheirTargets(t *testing.T) {
	f := newFixture(t)
	f.write("one/page", "one")
	f.write("two/page", "two")
	if os.Symlink("one", f.path("link")) != nil {
		t.Skip("no symbolic links")
	}
	f.run(func(context.Context) string { return f.read("link/page") })
	f.await("one")
	f.save("one/page", "edited")
	f.await("edited")
	f.must(os.Remove(f.path("link")))
	f.must(os.Symlink(f.path("two"), f.path("link")))
	f.await("two")
	f.save("two/page", "edited again")
	f.await("edited again")
}

func TestIgnoresScratchFilesAndItsOwnOutput(t *testing.T) {
	f := newFixture(t)
	f.write("page", "one")
	f.run(func(context.Context) string {
		f.Follow(f.top, f.top, true)
		return f.read("page") + " " + f.read("book.pdf")
	})
	f.await("one absent")
	f.Ignore(f.path("book.pdf"))
	for _, name := range []string{"book.pdf", "other.pdf", ".page.swp", "page~", "#page#", ".#page", "4913", "page___jb_tmp___"} {
		f.write(name, "x")
	}
	select {
	case got := <-f.published:
		t.Fatalf("rebuilt, giving %q", got)
	case <-time.After(3 * settleWritten):
	}
	f.write("new.md", "x")
	f.await("one x")
}

func TestNewerChangeCancelsTheBuild(t *testing.T) {
	f := newFixture(t)
	f.write("page", "slow")
	started := make(chan struct{}, 1)
	f.run(func(ctx context.Context) string {
		content := f.read("page")
		if content == "slow" {
			started <- struct{}{}
			<-ctx.Done()
		}
		return content
	})
	<-started
	f.save("page", "fast")
	if got := f.next(); got != "fast" {
		t.Errorf("published %q", got)
	}
}

func TestTruncatedFileIsNotPublishedWhileItIsRefilled(t *testing.T) {
	f := newFixture(t)
	f.write("page", "one")
	f.run(func(context.Context) string {
		content := f.read("page")
		if content == "" {
			defer f.write("page", "two")
		}
		return content
	})
	f.await("one")
	f.must(os.Truncate(f.path("page"), 0))
	if got := f.next(); got != "two" {
		t.Errorf("published %q", got)
	}
}
