package outline

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/journal"
)

// standing is all that the headings before one decide about how it is set.
type standing struct {
	level, depth         int
	number               string
	startsPage, appendix bool
	underLast            bool   // it stands under the heading just before it
	trail                string // the titles that it stands under
}

// locate finds the place of a heading among those before it, and fills that into its entry.
func (o *Outline) locate(e *Entry) {
	aside := o.c.Aside
	journal.Ask(o.c.Journal, func() standing {
		o.level(e)
		o.inPart = e.Level == 0 || o.inPart && !o.source.Outside
		e.depth = e.Level
		if o.inPart {
			e.depth++
		}
		// A heading in a quote or a callout titles that, and not a division of the document.
		var trail []string
		if !aside {
			o.nest(e)
			e.Number = o.number(e)
			e.appendix = o.matter == doc.Appendices && e.Rank == 1
			trail = o.ancestors(e)
		}
		return standing{
			level: e.Level, depth: e.depth, number: e.Number,
			startsPage: e.StartsPage, appendix: e.appendix,
			underLast: e.Parent == len(o.entries)-1,
			trail:     strings.Join(trail, "\x00"),
		}
	})
}

// level finds that of the source's next entry, and whether it is the title of a page.
func (o *Outline) level(e *Entry) {
	e.StartsPage = !o.sourceHasOne && o.source.Top > 0
	e.Level = o.nextLevel(e.Heading)
}

// nest finds the rank and the parent of the next entry.
func (o *Outline) nest(e *Entry) {
	e.Rank = o.numbers.rank(e.Level)
	if e.StartsPage {
		o.pageRank = e.Rank
	}
	e.RankInPage = max(e.Rank-o.pageRank, 0)
	e.Parent = len(o.entries) - 1
	for e.Parent != NoParent && o.entries[e.Parent].Rank >= e.Rank {
		e.Parent = o.entries[e.Parent].Parent
	}
}
