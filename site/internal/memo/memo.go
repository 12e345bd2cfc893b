// Package memo keeps results from one build to the next, and no longer than they are used.
package memo

import "sync"

// Cache holds one value for each key. The zero value is ready. Get and Refresh may be called
// concurrently; callers with the same key wait for one result.
type Cache[K comparable, V any] struct {
	mu      sync.Mutex
	entries map[K]*entry[V]
}

type entry[V any] struct {
	mu    sync.Mutex
	value V
	err   error
	valid bool // value holds a result
	used  bool // by the build under way
	kept  bool // the last complete build used it
}

// Get returns the value under key, and computes it if there is none.
func (c *Cache[K, V]) Get(key K, compute func() (V, error)) (V, error) {
	return c.Refresh(key, func(old V, ok bool) (V, error) {
		if ok {
			return old, nil
		}
		return compute()
	})
}

// Refresh returns the value under key. The first call in each build runs update, which gets the
// value of an earlier build if there is one. An error is remembered for this build only.
func (c *Cache[K, V]) Refresh(key K, update func(old V, ok bool) (V, error)) (V, error) {
	c.mu.Lock()
	e := c.entries[key]
	if e == nil {
		if c.entries == nil {
			c.entries = map[K]*entry[V]{}
		}
		e = new(entry[V])
		c.entries[key] = e
	}
	c.mu.Unlock()

	e.mu.Lock()
	defer e.mu.Unlock()
	if !e.used {
		e.value, e.err = update(e.value, e.valid)
		e.valid, e.used = e.err == nil, true
	}
	return e.value, e.err
}

// Sweep ends a build and drops what it did not use. A build that stopped early says nothing about
// what the next one needs, so unless it was complete, what the last complete one used stays too.
func (c *Cache[K, V]) Sweep(complete bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for key, e := range c.entries {
		if complete {
			e.kept = e.used
		}
		if !e.valid || !e.used && !e.kept {
			delete(c.entries, key)
		}
		e.used = false
	}
}
