package furniture

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

func (f *Furniture) headAndFoot(page int, sheet *pages.Sheet, kind layer.Kind, topic topic, v *values) {
	c := f.c
	header, footer := f.parts(page, kind, topic)
	if f.c.Pages.IsLeftHand(page) {
		header, footer = header.Mirrored(), footer.Mirrored()
	}
	width := sheet.Right - sheet.Left

	// In a narrow margin they move closer to the text, and stay on the paper.
	if !header.Empty() {
		head, top := &f.head, sheet.Margin.Top
		set := f.fit(head, header, v, width, top)
		em := head.style.Size
		baseline := max(top-head.sep-set.below, min(top-em/2-set.below, paperEdge+em+set.above))
		sheet.Include(&set.Row, sheet.Left, baseline)
		if rule := c.Rule(c.Theme.Page.HeaderRule); len(set.Parts) > 0 && rule.Thickness > 0 {
			sheet.AddFills(flow.Fill{
				X: sheet.Left, Y: baseline + set.below + em/2,
				Width: width, Height: rule.Thickness,
				Color: rule.Color,
			})
		}
	}
	if !footer.Empty() {
		foot, bottom := &f.foot, sheet.Paper.Height-sheet.Margin.Bottom
		set := f.fit(foot, footer, v, width, sheet.Margin.Bottom)
		lowest := max(bottom+foot.style.Size+set.above, sheet.Paper.Height-paperEdge-set.below)
		sheet.Include(&set.Row, sheet.Left, min(bottom+foot.sep+set.above, lowest))
	}
}

// strips prepares the head and the foot.
func (f *Furniture) strips() {
	c, design := f.c, &f.c.Theme.Page
	f.head = strip{name: "header", use: paged.Header, style: c.Font(&design.HeaderFont), sep: c.Length(design.HeaderSep)}
	f.foot = strip{name: "footer", use: paged.Footer, style: c.Font(&design.FooterFont), sep: c.Length(design.FooterSep)}
}

// parts chooses what a page's head and foot say.
func (f *Furniture) parts(page int, kind layer.Kind, topic topic) (header, footer settings.Running) {
	s, theme := f.c.Settings, f.c.Theme
	if s.NoRunning {
		return header, footer
	}
	usual := f.usualHeader(page%2 == 1)
	header, footer = usual, s.Footer
	themed := theme.Sets(s.Origin["header"])
	opening := topic.opening || topic.headed && f.hasSiteHeader()

	// A page that opens with a title needs no head. Its number, if the head had it, goes to the foot.
	// A logo that the author put there is stationery, and stays.
	stays := theme.Page.HeadOpenings || !themed && f.anyPart(header, func(t *text) bool { return t.pictured })
	if opening && !stays || page == 0 && themed {
		if footer.Empty() && f.anyPart(header, func(t *text) bool { return t.uses[pageField] }) {
			footer.Center = "{page}"
		}
		header = settings.Running{}
	}
	if kind&layer.FirstPage != 0 {
		header, footer = s.FirstHeader.Or(header, usual), s.FirstFooter.Or(footer, s.Footer)
	}
	return header, footer
}

func (f *Furniture) hasSiteHeader() bool {
	_, given := f.c.Settings.Origin["header"]
	return !given && f.c.Document.IsSite()
}

// usualHeader returns the head of a page that nothing opens.
func (f *Furniture) usualHeader(even bool) settings.Running {
	s, design := f.c.Settings, &f.c.Theme.Page
	switch {
	case f.hasSiteHeader():
		return settings.ThreeParts(design.SiteHeader)
	case s.TwoSide && even && design.EvenHeader != "" && f.c.Theme.Sets(s.Origin["header"]):
		return settings.ThreeParts(design.EvenHeader)
	}
	return s.Header
}

func (f *Furniture) anyPart(r settings.Running, holds func(*text) bool) bool {
	parts := r.Parts()
	return slices.ContainsFunc(parts[:], func(written string) bool { return holds(f.text(written)) })
}

// clip drops what no margin could show, so that a huge title is not measured on every page.
func clip(text string) string {
	const longest = 1000
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + "…"
}
