package svg

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
)

func (c *converter) use(n *node, s *style) []draw.Item {
	target := c.linked(n)
	if target == nil {
		c.warn("<use> refers to %.60q, which is not in this file", n.attr("href"))
		return nil
	}
	at := s.point(n, "x", "y")
	return transformed(c.instance(target, n, s), translation(at.x, at.y))
}

// instance is an element as the last <use> of it drew it.
type instance struct {
	setting
	items []draw.Item
	work  int
}

// setting is all that an element takes from a <use>.
type setting struct {
	inherited
	textStyle
	opacity       float64 // which it may inherit
	width, height string
}

// instance draws what a <use> refers to. Charts and films use one element thousands of times in one style.
func (c *converter) instance(target, use *node, s *style) []draw.Item {
	now := instance{setting: setting{s.inherited, s.textStyle, s.opacity, use.attr("width"), use.attr("height")}}
	if last := target.used; last != nil && last.setting == now.setting && !target.active {
		c.spend(last.work) // It is written out as often as it is used.
		return slices.Clip(last.items)
	}
	inner, before := *s, c.work
	inner.context = s
	if target.name != "symbol" && target.name != "svg" {
		now.items = c.element(target, &inner)
	} else if c.enter(target) {
		own := c.compute(target, &inner)
		now.items = c.decorate(target, own, c.viewport(target, own, use.attrs))
		c.leave(target)
	}
	if now.work = c.work - before; !target.active {
		target.used = &now
	}
	return slices.Clip(now.items)
}
