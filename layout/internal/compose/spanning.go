package compose

import "slices"

// CanSpan reports whether the page has columns, and what is added here could run across them.
func (c *Composer) CanSpan() bool {
	return c.CanFloat() && c.Format().Columns > 1 && c.Start == 0 && c.End == 0
}

// Spanning lets build add something across all the columns of the page, where that can be done. One
// that floats goes to the top of the next page if it does not fit, and the text closes up.
func (c *Composer) Spanning(floats bool, build func()) {
	if !c.CanSpan() {
		build()
		return
	}
	c.MaySpan(floats, func() bool {
		format := c.Format()
		format.Columns = 1
		c.main.width = c.Pages.ColumnWidth(&format)
		build()
		return true
	})
}

// MaySpan is Spanning for something that knows only once it is built whether it needs to.
func (c *Composer) MaySpan(floats bool, build func() (spans bool)) {
	c.EndUnit()
	could, galley := c.CanSpan(), c.v.galley
	first := len(galley.Nodes)
	if spans := build(); !spans || !could {
		return
	}
	c.EndUnit()
	wide := slices.Clone(galley.Nodes[first:])
	galley.Nodes = galley.Nodes[:first]

	columns := c.Format().Columns
	c.NewColumns(1)
	section := c.sections[len(c.sections)-1]
	section.Galley.Nodes = wide
	section.Floats = floats
	c.NewColumns(columns)
}
