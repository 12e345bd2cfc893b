package font

import (
	"hash/maphash"
	"slices"
	"sync"
	"sync/atomic"
)

const (
	maxCachedText = 256 // bytes; longer texts seldom come twice
	keptSweeps    = 8   // how many sweeps an unused word survives
	minSlots      = 64
)

// wordCache maps text to its words. Lookups take no lock and, within one build, write nothing,
// so goroutines do not slow each other. sync.Map would allocate for the key of each lookup.
type wordCache struct {
	table atomic.Pointer[slots]
	epoch atomic.Uint32 // the number of sweeps

	mu    sync.Mutex // for changes
	count int
}

// slots is a hash table with linear probing. Its size is a power of two, and it is at most half
// full. A slot is set once; to grow or to shrink, the table is replaced.
type slots []atomic.Pointer[entry]

// entry holds the usual one word itself, so that finding and measuring it take one trip to memory.
type entry struct {
	hash    uint64
	options Options
	used    atomic.Uint32 // the last epoch in which it was asked for
	several *[]*Word      // if it is not nil, word only holds the text
	word    Word
}

func (e *entry) keepSeveral(text string, words []*Word) {
	words = slices.Clone(words)
	if last := &words[len(words)-1]; *last == &e.word {
		*last = new(e.word)
	}
	e.several, e.word = &words, Word{Text: text}
}

var seed = maphash.MakeSeed()

func hashText(text string, o Options) uint64 {
	hash := maphash.String(seed, text)
	if o.NoLigatures {
		hash = ^hash
	}
	return hash
}

func (c *wordCache) find(hash uint64, text string, o Options) *entry {
	table := c.table.Load()
	if table == nil {
		return nil
	}
	mask := uint64(len(*table) - 1)
	for i := hash; ; i++ {
		e := (*table)[i&mask].Load()
		if e == nil {
			return nil
		}
		if e.hash == hash && e.options == o && e.word.Text == text {
			if epoch := c.epoch.Load(); e.used.Load() != epoch {
				e.used.Store(epoch)
			}
			return e
		}
	}
}

// add stores an entry and returns it, or returns the equal one that another goroutine has added.
func (c *wordCache) add(e *entry) *entry {
	c.mu.Lock()
	defer c.mu.Unlock()
	if first := c.find(e.hash, e.word.Text, e.options); first != nil {
		return first
	}
	if table := c.table.Load(); table == nil {
		c.rebuild(minSlots)
	} else if 2*(c.count+1) > len(*table) {
		c.rebuild(2 * len(*table))
	}
	e.used.Store(c.epoch.Load())
	c.table.Load().insert(e)
	c.count++
	return e
}

func (t slots) insert(e *entry) {
	mask := uint64(len(t) - 1)
	i := e.hash
	for t[i&mask].Load() != nil {
		i++
	}
	t[i&mask].Store(e)
}

// rebuild moves the entries that are still in use to a new table.
func (c *wordCache) rebuild(size int) {
	table, epoch := make(slots, size), c.epoch.Load()
	c.count = 0
	if old := c.table.Load(); old != nil {
		for i := range *old {
			if e := (*old)[i].Load(); e != nil && epoch-e.used.Load() <= keptSweeps {
				table.insert(e)
				c.count++
			}
		}
	}
	c.table.Store(&table)
}

func (c *wordCache) sweep() {
	c.mu.Lock()
	defer c.mu.Unlock()
	// Most sweeps only count, so that they add nothing to the time of a rebuild.
	if table := c.table.Load(); c.epoch.Add(1)%keptSweeps == 0 && table != nil {
		size := len(*table)
		for size > minSlots && 8*c.count < size {
			size /= 2
		}
		c.rebuild(size)
	}
}
