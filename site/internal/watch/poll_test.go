package watch

import (
	"context"
	"fmt"
	"os"
	"testing"
	"time"
)

// withoutEvents is a fixture on a file system that reports nothing.
func withoutEvents(t *testing.T) *fixture {
	f := newFixture(t)
	f.must(f.Close())
	f.Watcher = newWatcher(nil)
	f.pace.least = quickPoll
	return f
}

func TestPollsSeeEveryKindOfChange(t *testing.T) {
	f := withoutEvents(t)
	f.write("v1/page", "one")
	f.write("v2/page", "two")
	f.run(func(context.Context) string {
		f.Follow(f.top, f.path("v1"), true)
		names, _ := os.ReadDir(f.path("v1"))
		return fmt.Sprint(f.read("current/page"), " ", len(names))
	})
	f.await("absent 1")
	if err := os.Symlink("v1", f.path("current")); err != nil {
		t.Skip(err)
	}
	f.await("one 1")
	f.write("v1/page", "in place")
	f.await("in place 1")
	f.write("v1/other", "new")
	f.await("in place 2")
	f.must(os.Symlink("v2", f.path("next")))
	f.must(os.Rename(f.path("next"), f.path("current")))
	f.await("two 2")
	f.must(os.Remove(f.path("v1/other")))
	f.await("two 1")
}

func TestPollsPassOverOutputAndScratchFiles(t *testing.T) {
	f := withoutEvents(t)
	f.write("page", "text")
	f.Follow(f.top, f.top, true)
	f.read("page")
	f.read("out")
	f.Ignore(f.path("out"))
	for _, name := range []string{"out/index", "book.pdf", ".page.swp"} {
		f.write(name, "x")
	}
	if path, changed := f.poll(); changed {
		t.Errorf("%s counts as a change", path)
	}
}

func TestOneSaveIsOneBuild(t *testing.T) {
	f := newFixture(t)
	f.write("page", "0")
	f.run(func(context.Context) string { return f.read("page") })
	f.await("0")
	for i := 1; i <= 10; i++ {
		time.Sleep(3 * quickPoll)
		f.save("page", fmt.Sprint(i))
		if got := f.next(); got != fmt.Sprint(i) {
			t.Fatalf("save %d published %q", i, got)
		}
	}
}

func TestCostlyPollsAreRarer(t *testing.T) {
	const ms = time.Millisecond
	for took, want := range map[[2]time.Duration]time.Duration{
		{ms, ms}: pollInterval, {ms, 900 * ms}: pollInterval, {30 * ms, 40 * ms}: 3 * time.Second,
		{time.Minute, time.Minute}: maxPollInterval,
	} {
		if got := (&pace{pollInterval, took}).pause(); got != want {
			t.Errorf("after %v: %v, want %v", took, got, want)
		}
	}
}
