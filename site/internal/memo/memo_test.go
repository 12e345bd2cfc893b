package memo

import (
	"errors"
	"sync"
	"testing"
)

// counter counts how often each key is computed.
type counter struct {
	Cache[string, int]
	runs map[string]int
}

func (c *counter) get(key string) int {
	n, _ := c.Get(key, func() (int, error) {
		c.runs[key]++
		return c.runs[key], nil
	})
	return n
}

func TestSweepKeepsWhatTheLastCompleteBuildUsed(t *testing.T) {
	c := counter{runs: map[string]int{}}
	c.get("old")
	c.Sweep(true)
	c.get("first try")
	c.Sweep(false)
	c.get("second try")
	c.Sweep(false)
	if len(c.entries) != 2 {
		t.Errorf("%d entries after two incomplete builds, want old and second try", len(c.entries))
	}
	if c.get("old") != 1 || c.get("second try") != 1 || c.get("first try") != 2 {
		t.Errorf("runs = %v", c.runs)
	}
	c.Sweep(true)
	c.Sweep(true)
	if len(c.entries) != 0 {
		t.Errorf("%d entries outlived a build that used none", len(c.entries))
	}
}

func TestConcurrentCallersShareOneResult(t *testing.T) {
	c := counter{runs: map[string]int{}}
	var group sync.WaitGroup
	for range 20 {
		group.Go(func() { c.get("key") })
	}
	group.Wait()
	if c.runs["key"] != 1 {
		t.Errorf("computed %d times", c.runs["key"])
	}
}

func TestErrorLastsOneBuild(t *testing.T) {
	c := counter{runs: map[string]int{}}
	failed := errors.New("failed")
	for range 2 {
		_, err := c.Get("key", func() (int, error) {
			c.runs["key"]++
			return 0, failed
		})
		if !errors.Is(err, failed) {
			t.Fatalf("error = %v", err)
		}
	}
	c.Sweep(true)
	if n := c.get("key"); n != 2 {
		t.Errorf("computed %d times, want once in each build", n)
	}
}
