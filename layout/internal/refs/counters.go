package refs

import (
	"strconv"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/layout/internal/journal"
)

// Counters number theorems, figures, tables and equations.
type Counters struct {
	catalog *blockenv.Catalog
	journal *journal.Journal
	byName  map[string]*counter
	chapter string
}

type counter struct {
	value    int
	chapter  string // that it last counted in
	restarts bool
}

// NewCounters returns counters that are all at zero.
func NewCounters(catalog *blockenv.Catalog, j *journal.Journal) *Counters {
	return &Counters{catalog: catalog, journal: j, byName: map[string]*counter{}}
}

// SetChapter gives the number of the top-level heading in force, or "" if it has none.
func (c *Counters) SetChapter(number string) { c.chapter = number }

func (c *Counters) counter(name string) *counter {
	if c.byName[name] == nil {
		c.byName[name] = &counter{}
	}
	return c.byName[name]
}

// Step returns a counter's next number.
func (c *Counters) Step(name string, within blockenv.Within) string {
	return journal.Ask(c.journal, func() string { return c.step(name, within) })
}

func (c *Counters) step(name string, within blockenv.Within) string {
	n := c.counter(name)
	// Environments that share a counter restart as the one that owns it does.
	if n.value == 0 && !n.restarts && c.catalog.Envs[name] != nil {
		owner, _ := c.catalog.Env(name, nil)
		n.restarts = owner.NumberWithin.Restarts()
	}
	n.restarts = n.restarts || within.Restarts()
	if n.restarts && c.chapter == "" {
		n = c.counter("outside chapters " + name)
	}
	if !n.restarts {
		n.value++
		return strconv.Itoa(n.value)
	}
	if n.chapter != c.chapter {
		n.chapter = c.chapter
		n.value = 0
	}
	n.value++
	return c.chapter + "." + strconv.Itoa(n.value)
}
