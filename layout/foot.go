package layout

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/passage"
)

// blocksAndFeet sets the blocks of a passage, and sends those between a \vfill and the end of their
// page to its foot. endsPage says whether the page ends with the passage.
func (w *walker) blocksAndFeet(blocks []doc.Block, endsPage func() bool) {
	for from := 0; ; {
		at := slices.IndexFunc(blocks[from:], fillsPage)
		if at < 0 {
			w.Blocks(blocks)
			return
		}
		w.c.Journal.Open().Spoil() // it depends on the next passage
		at += from
		rest := blocks[at+1:]
		length := slices.IndexFunc(rest, endsFoot)
		if length < 0 && endsPage() {
			length = len(rest)
		}
		if length < 0 || slices.ContainsFunc(rest[:length], fillsPage) {
			from = at + 1
			continue
		}
		w.Blocks(blocks[:at])
		w.atFoot(rest[:length])
		blocks, from = rest[length:], 0
	}
}

func fillsPage(block doc.Block) bool {
	space, ok := block.(*doc.Space)
	return ok && space.Fills
}

func endsFoot(block doc.Block) bool {
	switch block.(type) {
	case *doc.PageBreak, *doc.Division, *doc.Generated, *doc.Bibliography, *doc.Contents:
		return true
	}
	return false
}

// startsPage reports whether the first of some passages starts a page, or there is none.
func (w *walker) startsPage(passages []*passage.Passage) bool {
	if len(passages) == 0 {
		return true
	}
	if len(passages[0].Blocks) == 0 {
		return false
	}
	heading, ok := passages[0].Blocks[0].(*doc.Heading)
	return ok && w.outline.Opens(heading, &w.c.Document.Sources[passages[0].Source])
}

func (w *walker) atFoot(blocks []doc.Block) {
	c := w.c
	c.EndUnit()
	if len(blocks) == 0 || !c.CanFloat() {
		w.Blocks(blocks)
		return
	}
	c.Clear()
	float := &flow.Float{Place: doc.FloatBottom, Sep: c.ParSkip}
	c.Within(&float.Galley, c.Room(), func() { w.Blocks(blocks) })
	c.AddFloat(float)
}

// space sets the space that an author asked for. A \vfill comes here only if it cannot be followed.
func (w *walker) space(s *doc.Space) {
	if s.Fills {
		const hint = `only the last before a \newpage or the end counts, ` +
			`outside other blocks and with no heading after it; use \vspace`
		w.c.Messages.Add(diag.RawMarkup.Notef(s.Pos, `this \vfill is left out`).WithHint(hint))
	}
	w.c.Space(s)
}
