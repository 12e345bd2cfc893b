package layout

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

const ruleThickness = 0.5

func thematicBreak(c *compose.Composer, r *doc.Rule) {
	design := &c.Theme.Body
	c.EndUnit()
	c.FlushLabels()
	c.Place(r.ID, c.Parent)
	c.AddSkip(design.RuleSep)
	c.AddParSkip()
	c.Add(&flow.Band{Thickness: ruleThickness, Color: design.RuleColor.Color, Width: c.WithoutEms(design.RuleWidth)})
	c.AddSkip(design.RuleSep)
	c.OmitIndent()
}
