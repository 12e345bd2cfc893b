package title

import (
	"strings"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Page sets the title on a page of its own, with the abstract if the design has a place for it there.
func Page(c *compose.Composer) {
	b := pageBlock(c)
	c.Eject(flow.OddPage)
	logo := b.logo(b.design.PageLogoHeight)
	above, atFoot := logo, fittedLogo{}
	if b.design.PageLogo == themefile.LogoAtFoot {
		above, atFoot = atFoot, above
	}
	if b.design.PageTitleBottom.IsZero() {
		b.dropped(above)
	} else {
		b.anchored(above, atFoot.taken())
	}
	b.logoAtFoot(atFoot)
	if !b.defersAbstract() {
		summary(c, c.Settings.Keywords)
	}
}

// AfterPage sets the abstract, if the title page had no place for it.
func AfterPage(c *compose.Composer) {
	if b := pageBlock(c); b.defersAbstract() && len(c.Document.Abstract) > 0 {
		summary(c, c.Settings.Keywords)
	}
}

// defersAbstract reports whether the page is no ground for a block in the colours of the text.
func (b *block) defersAbstract() bool { return !b.design.PageAbstract || b.c.Layers.OwnTitlePage }

// dropped sets all lines together, some way down the page.
func (b *block) dropped(logo fittedLogo) {
	c := b.c
	// The logo stands in the space above the title, which so keeps its place.
	drop := max(b.design.PageDrop.Resolve(c.Style.Size, c.PageHeight())-logo.taken(), 0)
	c.Drop(unit.Length{Pt: drop})
	b.setLogo(logo, c.Format().Margin.Top+drop)
	b.lines(func() {
		b.titles()
		b.credits()
	})
}

// anchored sets the title so that it ends at one height, and the authors so that they start at another.
func (b *block) anchored(logo fittedLogo, reserved unit.Pt) {
	c, format := b.c, b.c.Format()
	top, bottom := format.Margin.Top+logo.taken(), format.Paper.Height-format.Margin.Bottom-reserved
	least := (bottom - top) / 6 // for each, whatever the paper and its margins
	titleEnd := min(max(b.down(b.design.PageTitleBottom), top+least), bottom-least)
	creditsStart := min(max(b.down(b.design.PageAuthorsTop), titleEnd+c.Skip(b.design.Sep).Width), bottom-least/2)

	b.setLogo(logo, format.Margin.Top)
	b.lines(func() {
		b.panel(&flow.Panel{Height: titleEnd - top, AtFoot: true}, b.titles)
		c.Drop(unit.Length{Pt: creditsStart - titleEnd})
		room := max(bottom-creditsStart-b.noteRoom(), least/2)
		b.crowded = unit.Pt(b.creditLines())*c.Style.LineHeight() > room
		b.panel(&flow.Panel{Height: room}, b.credits)
	})
}

// creditLines returns about how many lines the credits take, with one for each name.
func (b *block) creditLines() int {
	s := b.c.Settings
	places, _ := s.Places()
	lines := len(s.People) + len(places) + 1
	for _, person := range s.People {
		if person.Email != "" || person.ORCID != "" {
			lines++
		}
	}
	return lines
}

// noteRoom returns the height that is kept for the notes on a title and its authors.
func (b *block) noteRoom() (room unit.Pt) {
	const linesEach = 2
	for _, inlines := range b.c.Document.Phrases {
		for _, in := range inlines {
			if isNote(in) {
				room += linesEach * b.c.Styles.Body().LineHeight()
			}
		}
	}
	return room + 1 // rounding must not turn the page
}

func (b *block) panel(p *flow.Panel, fill func()) {
	b.c.Within(&p.Galley, b.c.Room(), fill)
	b.c.Add(p)
	b.c.Keep()
}

func (b *block) logoAtFoot(logo fittedLogo) {
	if logo.picture == nil {
		return
	}
	c, format := b.c, b.c.Format()
	float := &flow.Float{Place: doc.FloatBottom}
	c.Within(&float.Galley, c.Room(), func() { b.setLogo(logo, format.Paper.Height-format.Margin.Bottom-logo.height) })
	c.AddFloat(float)
}

// keywords sets them as a line of the credits, where no abstract takes them along to the next page.
func (b *block) keywords() {
	c := b.c
	if len(c.Settings.Keywords) == 0 || len(c.Document.Abstract) > 0 || !b.defersAbstract() {
		return
	}
	c.AddSkip(b.design.Sep)
	b.setting("keywords", "", c.Word("keywords")+": "+strings.Join(c.Settings.Keywords, ", "), "P", &b.design.AddressFont)
}

// down resolves a distance from the top of the paper.
func (b *block) down(l unit.Length) unit.Pt {
	return l.Resolve(b.c.Style.Size, b.c.Settings.Paper.Height)
}

// ground returns the colour of the page at a height, where a para instance sets its lines.
func (b *block) ground(instance string, y unit.Pt) (color draw.Color, known bool) {
	c, s := b.c, b.c.Settings
	left, right := s.Margin.Left+1, s.Paper.Width-s.Margin.Right-1
	if c.RTL {
		left, right = right, left
	}
	x := left
	if para := c.ParaInstance(instance); para.LeftSkip.Fil > 0 && para.RightSkip.Fil > 0 {
		x = (left + right) / 2
	} else if para.LeftSkip.Fil > 0 {
		x = right
	}
	kind := layer.AnyPage | layer.OddPage | layer.FirstPage | layer.BodyPage
	if b.ownPage {
		kind = layer.AnyPage | layer.OddPage | layer.TitlePage
	}
	paper := layer.Paper{Width: s.Paper.Width, Height: s.Paper.Height, Em: c.Styles.Body().Size}
	return c.Layers.Ground(kind, paper, draw.Point{X: x, Y: y})
}

// pageBlock returns the theme's design for a title page, in the colours that the settings ask for.
func pageBlock(c *compose.Composer) *block {
	design := c.Theme.TitleBlock
	b := &block{c: c, design: &design, ownPage: true}
	titleInk := b.inkAt(b.down(design.PageTitleBottom) - 1)
	b.creditsInk = b.inkAt(b.down(design.PageAuthorsTop) + 1)

	design.TitleFont = design.TitleFont.Then(design.PageTitleFont).Inked(titleInk)
	design.SubtitleFont = design.SubtitleFont.Then(design.PageSubtitleFont).Inked(titleInk)
	for _, font := range []*style.Change{&design.AuthorFont, &design.AffiliationFont, &design.AddressFont, &design.DateFont} {
		*font = font.Inked(b.creditsInk)
	}
	if design.PageRule != nil {
		design.Rule = *design.PageRule
	}
	if design.PageLogoPara == "" {
		design.PageLogoPara = design.ParaInstance
	}
	b.colourRule(titleInk)
	return b
}

// largeContrast is the least ratio that WCAG 2 allows for large text.
const largeContrast = 3

// inkAt returns the colour for text at a height, or none where the theme's own colours hold.
func (b *block) inkAt(y unit.Pt) style.Ink {
	s, own := b.c.Settings, b.c.Layers.OwnTitlePage
	if y <= 1 {
		y = s.Paper.Height / 2
	}
	ground, known := b.ground(b.design.ParaInstance, y)
	switch {
	case s.TitleInk.Set && (own && ground != draw.White() || !known || s.TitleInk.Color.Contrast(ground) >= largeContrast):
		return s.TitleInk
	case own:
		return style.Ink{Color: ground.Legible(), Set: true}
	}
	// A colour that was chosen for white paper would be lost on the theme's panel.
	return style.Ink{}
}

// noteColours returns those of a footnote and of what lies behind it, or none where the text's own hold.
func (b *block) noteColours() (ink, ground style.Ink) {
	const textContrast = 4.5
	s := b.c.Settings
	foot := s.Paper.Height - s.Margin.Bottom - 1
	ground.Color, ground.Set = b.ground("ragged", foot)
	ink = b.inkAt(foot)
	if !ink.Set && ground.Set && b.c.Styles.Body().Color.Contrast(ground.Color) < textContrast {
		ink = style.Ink{Color: ground.Color.Legible(), Set: true}
	}
	return ink, ground
}

func (b *block) colourRule(titleInk style.Ink) {
	const askedThickness = 2
	s, rule := b.c.Settings, &b.design.Rule
	if titleInk.Set {
		rule.Color = titleInk.Color
	}
	if s.TitleRuleInk.Set {
		rule.Color = s.TitleRuleInk.Color
		if rule.Widths == (style.Sides{}) {
			rule.Widths.Top.Pt = askedThickness
		}
	}
	if s.TitleRuleHeight != nil {
		rule.Widths = style.Sides{Top: unit.Length{Pt: *s.TitleRuleHeight}}
	}
}
