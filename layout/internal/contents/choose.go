package contents

import (
	"cmp"
	"maps"
	"slices"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/outline"
)

const (
	// Unless the author sets their depth, the contents take a share of the book or a few pages,
	// whichever is more.
	bookShare   = 0.015
	fewestPages = 3
	// A title that so many headings have, such as "Fixed" in a changelog, tells a reader nothing.
	commonTitle = 5
	// A tier is listed in part if this share of its families fits. One long changelog so does not
	// cost the other chapters their sections.
	fewestFamilies = 0.8
)

// tier is the entries that are listed or left out together. Pages of a site come before sections
// within pages, and among either, the shallower come first.
type tier struct {
	section bool
	depth   int
}

func tierOf(e *outline.Entry) tier {
	if e.StartsPage || e.Rank == 0 {
		return tier{depth: max(e.Rank, 1)}
	}
	return tier{section: true, depth: e.RankInPage}
}

func (t tier) compare(other tier) int {
	switch {
	case t.section == other.section:
		return cmp.Compare(t.depth, other.depth)
	case t.section:
		return 1
	}
	return -1
}

// family is the entries of one tier that stand under one heading.
type family struct {
	parent  int
	members []int
	height  unit.Pt
}

// chooser picks the entries that fit a budget.
type chooser struct {
	entries []outline.Entry
	chosen  []bool
	room    unit.Pt
	titles  map[string]int // how many headings have each
}

// choose returns as many tiers of entries as fit a book of some pages. The first is always listed.
func (t *Contents) choose(bookPages int, opensPage bool) []outline.Entry {
	entries := t.outline.Entries()
	ch := chooser{entries: entries, chosen: make([]bool, len(entries)), titles: map[string]int{}}
	ch.room = t.room(max(int(bookShare*float64(bookPages)), fewestPages), opensPage)
	byTier := map[tier][]int{}
	for i := range entries {
		e := &entries[i]
		ch.titles[e.Title]++
		if listable(e) && (e.StartsPage || t.shallow(e)) {
			byTier[tierOf(e)] = append(byTier[tierOf(e)], i)
		}
	}
	for n, at := range slices.SortedFunc(maps.Keys(byTier), tier.compare) {
		families := t.families(byTier[at])
		if n == 0 {
			ch.take(families)
			continue
		}
		families = slices.DeleteFunc(families, func(f family) bool {
			return ch.orphaned(f) || at.section && ch.repetitive(f)
		})
		fitting := ch.fitting(families)
		if float64(len(fitting)) < fewestFamilies*float64(len(families)) {
			break
		}
		ch.take(fitting)
		if len(fitting) < len(families) && !at.section {
			break // no section is listed while a page is not
		}
	}
	var listed []outline.Entry
	for i, chosen := range ch.chosen {
		if chosen {
			listed = append(listed, entries[i])
		}
	}
	return listed
}

// families groups the entries with some indexes by their parents.
func (t *Contents) families(indexes []int) []family {
	entries := t.outline.Entries()
	var families []family
	for _, i := range indexes {
		e := &entries[i]
		if n := len(families); n == 0 || families[n-1].parent != e.Parent {
			families = append(families, family{parent: e.Parent})
		}
		f := &families[len(families)-1]
		f.members = append(f.members, i)
		f.height += t.height(e)
	}
	return families
}

// orphaned reports whether a family's parent was left out for want of room or of use.
func (ch *chooser) orphaned(f family) bool {
	return f.parent != outline.NoParent && !ch.chosen[f.parent] && listable(&ch.entries[f.parent])
}

// repetitive reports whether most of a family's titles are those of many other headings.
func (ch *chooser) repetitive(f family) bool {
	common := 0
	for _, i := range f.members {
		if ch.titles[ch.entries[i].Title] >= commonTitle {
			common++
		}
	}
	return 2*common > len(f.members)
}

// fitting returns as many families as there is room for, which are the smallest.
func (ch *chooser) fitting(families []family) []family {
	slices.SortStableFunc(families, func(a, b family) int { return cmp.Compare(a.height, b.height) })
	room := ch.room
	for i, f := range families {
		room -= f.height
		if room < 0 {
			return families[:i]
		}
	}
	return families
}

func (ch *chooser) take(families []family) {
	for _, f := range families {
		ch.room -= f.height
		for _, i := range f.members {
			ch.chosen[i] = true
		}
	}
}

// lostLines is how many lines a column may lose at its foot, to keep a chapter with its first section.
const lostLines = 2

// room returns the height that entries may take on some pages. Contents that do not open a page
// start part of the way down one, and are allowed a page less, so that they touch no more.
func (t *Contents) room(pages int, opensPage bool) unit.Pt {
	c := t.c
	if !opensPage {
		pages--
	}
	column := t.pageHeight - lostLines*t.entryStyle(2).LineHeight()
	return unit.Pt(pages*t.columns)*column - t.outline.GeneratedHeight(t.pageHeight) - c.Skip(c.Theme.Contents.TopSkip).Width
}

// height returns about how much room an entry takes, and errs high.
func (t *Contents) height(e *outline.Entry) unit.Pt {
	const (
		widestLetterEms = 1
		numberEms       = 3 // for each rank, a number or an indent
		fullShare       = 0.9
	)
	c, st := t.c, t.entryStyle(e.Rank)
	width := fullShare * max(c.Room()-(pageNumberEms+numberEms*unit.Pt(e.Rank))*st.Size, st.Size)
	lines := unit.Pt(1)
	if unit.Pt(len(e.Title))*widestLetterEms*st.Size > width {
		lines += unit.Pt(int(st.TextWidth(e.Title) / width))
	}
	height := lines*st.LineHeight() + t.spaceBefore(e).Width
	if rule := t.ruleOver(e); rule != nil {
		height += rule.Thickness + rule.Below
	}
	return height
}
