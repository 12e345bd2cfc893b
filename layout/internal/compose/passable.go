package compose

import (
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// PassableDisplay is Display for a figure that the text after it may pass, if it does not fit its
// page. One in a list or another block stays there.
func (c *Composer) PassableDisplay(sep unit.Glue, build func()) {
	c.EndParagraph()
	if !c.CanFloat() || c.Start != 0 || c.End != 0 {
		c.Display(sep, build)
		return
	}
	galley, first := c.v.galley, len(c.v.galley.Nodes)
	passable := &flow.Passable{After: sep.Plus(c.ParSkip), Closed: c.v.gap.Glue.Plus(c.ParSkip)}
	c.Display(sep, build)
	if c.v.galley != galley {
		return
	}
	for _, n := range galley.Nodes[min(first, len(galley.Nodes)):] {
		n.Passable = passable
	}
}
