package compose

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Space adds the space that an author asked for, or clears the sides.
func (c *Composer) Space(s *doc.Space) {
	c.EndParagraph()
	c.Place(s.ID, c.Parent)
	if s.Clears {
		c.Clear()
	}
	page := c.PageHeight()
	height := min(s.Height.Resolve(c.Style.Size, page), pictureShare*page)
	startsPage := c.v.atTop || c.v.gap.Eject != flow.NoEject || len(c.v.galley.Nodes) == 0
	if height > 0 && (s.Kept || startsPage) {
		c.Drop(unit.Length{Pt: height})
		c.OmitIndent()
	} else {
		c.v.extra += height
	}
}

// withExtraSpace adds an author's space to the theme's. Less of it may bring two lines close, but
// not onto each other.
func (c *Composer) withExtraSpace(g unit.Glue) unit.Glue {
	const closestEms = -0.2
	if extra := c.v.extra; extra != 0 {
		g.Width = max(g.Width+extra, min(g.Width, closestEms*c.Style.Size))
		g.Shrink = min(g.Shrink, max(g.Width, 0))
	}
	return g
}
