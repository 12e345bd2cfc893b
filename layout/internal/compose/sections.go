package compose

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// pictureShare of a page's height is the most that a picture takes, which leaves room for a
// heading or a line of introduction to stay with it.
const pictureShare = 0.86

// CellShare of that is left to a picture in a cell or in one of a list's columns, so that it fits a
// page with the header and its row's text.
const CellShare = 0.5

func (c *Composer) pageDesign() pages.Design {
	page, notes := &c.Theme.Page, &c.Theme.Footnotes
	return pages.Design{
		ColumnSep:     c.Length(page.ColumnSep),
		FlushBottom:   page.FlushBottom,
		TwoSide:       c.Settings.TwoSide,
		RTL:           c.RTL,
		NoteSep:       c.Length(notes.Sep),
		NoteRule:      c.Rule(notes.Rule),
		NoteRuleWidth: c.WithoutEms(notes.RuleWidth),
	}
}

// WithoutEms resolves a length's ems, and leaves its share for when the width is known.
func (c *Composer) WithoutEms(l unit.Length) unit.Length {
	l.Pt += unit.Pt(l.Em) * c.Style.Size
	return l
}

// Sections returns all that has been composed.
func (c *Composer) Sections() []*paginate.Section { return c.sections }

// Format returns that of the pages that are being filled.
func (c *Composer) Format() pages.Format { return c.sections[len(c.sections)-1].Format }

// PageHeight returns the height of the text on those pages.
func (c *Composer) PageHeight() unit.Pt { return c.sections[len(c.sections)-1].TextHeight() }

// ColumnWidth returns the width of a column on those pages.
func (c *Composer) ColumnWidth() unit.Pt { return c.main.width }

// NewPages sends what follows to new pages of a format.
func (c *Composer) NewPages(format pages.Format) { c.newSection(format, false) }

// NewColumns sets what follows in a number of columns, on the same page if there is room.
func (c *Composer) NewColumns(count int) {
	format := c.Format()
	format.Columns = count
	c.newSection(format, true)
}

func (c *Composer) newSection(format pages.Format, continues bool) {
	s := &paginate.Section{Format: format, Galley: &flow.Galley{}, Continues: continues}
	c.sections = append(c.sections, s)
	c.main.galley = s.Galley
	c.main.width = c.Pages.ColumnWidth(&format)
	c.MaxHeight = pictureShare * format.TextHeight()
}

// NumberAsFront gives Roman numbers to all pages so far that have any, and to those that follow.
func (c *Composer) NumberAsFront() {
	for _, s := range c.sections {
		if s.Numbering == paged.Arabic {
			s.Numbering = paged.Roman
		}
	}
}

// TurnPages starts or ends landscape pages. It reports false where that cannot be done.
func (c *Composer) TurnPages(landscape bool) bool {
	format := c.Format()
	isLandscape := format.Paper.Width > format.Paper.Height
	if c.v != c.main || isLandscape == landscape {
		return false
	}
	format.Paper = settings.Size{Width: format.Paper.Height, Height: format.Paper.Width}
	format.Columns = c.Settings.Columns
	if landscape {
		format.Columns = 1
	}
	least := narrowestEms * c.Style.Size
	if c.Pages.ColumnWidth(&format) < least || format.TextHeight() < least {
		return false
	}
	c.NewPages(format)
	return true
}

// Finish ends the walk, and answers the references.
func (c *Composer) Finish() {
	c.EndUnit()
	c.FlushLabels()
	c.Clear()
	// Marks that no text follows go under the last that there is, or they would get a page to themselves.
	for _, s := range slices.Backward(c.sections) {
		if len(s.Galley.Nodes) > 0 {
			c.main.galley = s.Galley
			break
		}
	}
	c.endGalley()
	c.Refs.Resolve()
	c.Scope = c.DocumentScope()
}
