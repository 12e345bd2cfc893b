// Package outline numbers and sets the headings, and keeps the list of them from which the contents
// and the bookmarks are made.
package outline

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// DeepestLevel is that of a sixth-level heading on a page that is nested three deep. Level 0 is a part.
const DeepestLevel = 9

// Outline is the headings of one document, as far as it has been walked.
type Outline struct {
	c        *compose.Composer
	counters *refs.Counters

	top    int // the level of the document's highest headings, parts aside
	hasAny bool

	entries []Entry
	extras  []extra
	nesting int // how many environments with bookmarks are open
	numbers numbering
	inPart  bool
	matter  doc.Matter

	source       *doc.Source
	sourceHasOne bool
	pageRank     int // of the source's title; 0 if it has none
}

// NoParent is the parent of a heading that stands under none.
const NoParent = -1

// Entry is a heading as the contents and the bookmarks show it.
type Entry struct {
	Heading *doc.Heading
	Level   int
	// Rank is how deeply it is nested among the headings, whatever levels they skip: 0 for a part,
	// and 1 for a chapter. RankInPage counts from the title of its page, if that has one.
	Rank, RankInPage int
	Parent           int // the index of the entry that it stands under, or NoParent
	Number, Title    string
	Source           int
	Lang             string // empty for a generated one
	Dest             *tag.Dest
	StartsPage       bool // it is the title of a page of a site
	Generated        bool // the engine wrote it

	depth    int  // in the tree of bookmarks
	appendix bool // it heads one
}

// New returns the outline of a composer's document. It tells counters when a chapter starts.
func New(c *compose.Composer, counters *refs.Counters, survey Survey) *Outline {
	o := &Outline{c: c, counters: counters, top: survey.Top, hasAny: survey.count > 0}
	o.entries = make([]Entry, 0, survey.count)
	o.numbers.offset(c.Settings.NumberOffset, o.top)
	return o
}

// Enter starts a source.
func (o *Outline) Enter(source *doc.Source) {
	o.source = source
	o.sourceHasOne = false
	o.pageRank = 0
}

// Divide starts a part of a book. Its headings stand under none before it.
func (o *Outline) Divide(matter doc.Matter) {
	if matter == o.matter {
		return
	}
	o.matter = matter
	o.inPart = false
	o.numbers.open = nil
	o.counters.SetChapter("")
}

// nextLevel returns the level, in the whole document, of the source's next heading.
func (o *Outline) nextLevel(h *doc.Heading) int {
	s, first := o.source, !o.sourceHasOne
	o.sourceHasOne = true
	switch {
	case first && s.Part:
		return 0
	case first && s.Top > 0:
		return min(s.Top, DeepestLevel)
	}
	highest := s.Top + 1
	if s.Several || s.Part {
		highest = max(s.Top, 1)
	}
	return min(max(h.Level+s.Shift, highest), DeepestLevel)
}

// Top returns the level of the document's highest headings, parts aside.
func (o *Outline) Top() int { return o.top }

// Empty reports whether the document has no headings.
func (o *Outline) Empty() bool { return !o.hasAny }

// Entries returns the headings so far, but for those that stand aside.
func (o *Outline) Entries() []Entry { return o.entries }
