package layout

import (
	"maps"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/passage"
	"github.com/mdtype/mdtype/layout/internal/styles"
)

// Cache keeps lines, whole passages and sheets from one run to the next, for one theme and one library of
// fonts. The zero value is ready. One run uses it at a time, and moves the places that the links and
// bookmarks of earlier results lead to.
type Cache struct {
	lines  inline.Cache
	sheets pages.Memory
	styles styles.Pool
	keyer  *passage.Keyer
	series *series
}

// series is a run of builds that share passages. The first of them walks all.
type series struct {
	walker *walker
	book   passage.Key // of all else that a passage depends on
	kept   map[passage.Key]*kept

	builds      int
	firstLeaves tag.Content
}

// kept is a passage as an earlier build walked it.
type kept struct {
	*compose.Recording
	passage *passage.Passage
}

// A series ends before what its builds leave behind outgrows the book: numbers of leaves, anchors,
// lines, styles, and the old texts that passages point into.
const (
	mostBuilds     = 200
	mostLeafGrowth = 4
)

// sharesPassages reports whether the walk has no effects but those that the journal sees.
func (job *Job) sharesPassages() bool {
	s := job.Settings
	hasHooks := job.Hooks != nil || len(job.Theme.Hooks) > 0 || s.ParagraphNumbers
	return job.Cache != nil && !hasHooks && job.Trace == nil && !s.PrintLinks && !job.Document.NameAnchors
}

// seriesFor returns the series that a job belongs to, or nil if it shares no passages.
func (job *Job) seriesFor(topLevel int) *series {
	c := job.Cache
	if !job.sharesPassages() {
		if c != nil {
			c.series = nil
		}
		return nil
	}
	if c.keyer == nil {
		c.keyer = passage.NewKeyer()
	}
	d := job.Document
	book := c.keyer.Of([]any{job.Settings, job.Origins, topLevel, d.IsSite(), len(d.Sources) > 1})
	if s := c.series; s == nil || s.book != book || s.isWornOut() {
		c.series = &series{walker: new(walker), book: book}
	}
	return c.series
}

func (s *series) isWornOut() bool {
	return s.builds == 0 || s.builds >= mostBuilds || s.walker.c.Tags.Next() > mostLeafGrowth*s.firstLeaves
}

// keep ends a run that was not cancelled.
func (c *Cache) keep(w *walker) {
	if w.c.Messages.Failed() {
		c.series = nil // A fault of the theme is reported by only the first passage that meets it.
	}
	s := c.series
	if s == nil || s.builds == 0 {
		c.lines.Sweep()
		c.styles = w.c.Styles.Used()
	} else {
		maps.Copy(c.styles, w.c.Styles.Used())
	}
	if s == nil {
		return
	}
	if s.builds++; s.builds == 1 {
		s.firstLeaves = w.c.Tags.Next()
	}
	s.kept = w.reuse.used
	maps.DeleteFunc(s.kept, func(_ passage.Key, k *kept) bool { return k.Spoilt() || !k.IsSet() })
}

// reuse is what one walk takes from earlier ones, and what it leaves to the next.
type reuse struct {
	offered, used map[passage.Key]*kept
	replayed      []*kept
	// moves gives the present place of each position in those.
	moves map[diag.Pos]diag.Pos
}

// mostTries is how often a walk is started again before it gives up all that was kept.
const mostTries = 3

func newReuse(offered map[passage.Key]*kept) *reuse {
	return &reuse{offered: offered, used: make(map[passage.Key]*kept, len(offered)), moves: map[diag.Pos]diag.Pos{}}
}

// walk replays a passage if it can, and else lets set walk it. r may be nil.
func (r *reuse) walk(c *compose.Composer, p *passage.Passage, set func()) {
	if r == nil || p.Key == 0 || r.used[p.Key] != nil {
		set()
		return
	}
	k := r.offered[p.Key]
	if k != nil && c.Replay(k.Recording) {
		r.replayed = append(r.replayed, k)
		k.passage.Follow(p, r.moves)
	} else {
		k = &kept{c.Record(set), p}
	}
	r.used[p.Key] = k
}

// isSound reports whether each passage that was replayed got the answers that it was set by.
func (r *reuse) isSound() bool {
	for _, k := range r.replayed {
		if k.Spoilt() {
			return false
		}
	}
	return true
}

// follow brings up to date the origins that come from passages of earlier builds.
func (r *reuse) follow(origins []paged.Origin) {
	if r == nil || len(r.moves) == 0 {
		return
	}
	for i := range origins {
		origins[i].Move(r.moves)
	}
}
