package furniture

import (
	"context"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// mostGrowth is the share of the text's height that a head or a foot may take from it.
const mostGrowth = 0.33

// Plan is what the text must know of the heads and feet before it is set.
type Plan struct {
	// The margins of the numbered pages, and those of page 1. They are the settings', or wider where
	// a head or a foot would not fit.
	Margin, FirstMargin settings.Margins
	// HeadHasLogo says that page 1 shows the logo in its head.
	HeadHasLogo bool
}

// NewPlan measures the heads and feet.
func NewPlan(ctx context.Context, c *compose.Composer) Plan {
	s := c.Settings
	usual := s.Margin
	if s.NoRunning {
		return Plan{Margin: usual, FirstMargin: usual}
	}
	f := newFurniture(c, &flow.Setter{Context: ctx, Height: s.Paper.Height})
	usual.Top = f.margin(&f.head, f.usualHeader(false), s.Margin.Top)
	if s.TwoSide {
		usual.Top = max(usual.Top, f.margin(&f.head, f.usualHeader(true), s.Margin.Top))
	}
	usual.Bottom = f.margin(&f.foot, s.Footer, s.Margin.Bottom)
	first := usual
	if s.FirstHeader.Own {
		first.Top = f.margin(&f.head, s.FirstHeader.Running, s.Margin.Top)
	}
	if s.FirstFooter.Own {
		first.Bottom = f.margin(&f.foot, s.FirstFooter.Running, s.Margin.Bottom)
	}
	head, _ := f.parts(0, layer.FirstPage, topic{})
	return Plan{Margin: usual, FirstMargin: first, HeadHasLogo: f.anyPart(head, func(t *text) bool { return t.hasLogo })}
}

// margin returns a margin that is at least the given one, and holds a strip.
func (f *Furniture) margin(s *strip, parts settings.Running, given unit.Pt) unit.Pt {
	if parts.Empty() {
		return given
	}
	page := f.c.Settings
	width := page.Paper.Width - page.Margin.Left - page.Margin.Right
	height := page.Paper.Height - page.Margin.Top - page.Margin.Bottom

	// A long title alone never moves the text: it gives way itself.
	v := f.fixed
	v[pageField], v[pagesField] = "888", "888"
	v[chapterField], v[sectionField] = "A usual title of a chapter", "A usual title of a section"
	brief := briefValues(v)
	extra := f.set(s, parts, &brief, width, 0).extra()
	if extra > tolerance {
		extra = max(extra, min(f.set(s, parts, &v, width, 0).extra(), extra+2*s.style.LineHeight()))
	} else if given >= s.style.LineHeight() || !f.isAuthors(s) {
		return given
	}
	return max(given, min(s.clearance()+extra, given+mostGrowth*height))
}

// isAuthors reports whether the author asked for a strip. A theme's own is off the paper where the
// margin is set to nothing.
func (f *Furniture) isAuthors(s *strip) bool {
	origin := f.c.Settings.Origin
	pos, given := origin[s.name]
	_, first := origin["first-"+s.name]
	return first || given && !f.c.Theme.Sets(pos)
}
