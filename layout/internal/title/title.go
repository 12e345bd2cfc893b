// Package title sets what a document opens with: its cover, its title with the authors and the date,
// and its abstract.
package title

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Of returns a document's title, for the metadata and the running heads.
func Of(in *compose.Input) string { return cmp.Or(in.Settings.Title, in.Document.Title) }

// Page sets the title on a page of its own, with the abstract.
func Page(c *compose.Composer) {
	design := &c.Theme.TitleBlock
	c.Eject(flow.OddPage)
	// The logo stands in the space above the title, which so keeps its place.
	taken, setLogo := logo(c, design.PageLogoHeight)
	drop := design.PageDrop.Resolve(c.Style.Size, c.PageHeight())
	c.Drop(unit.Length{Pt: max(drop-taken, 0)})
	setLogo()
	lines(c, c.Font(&design.PageFont), "\n")
	abstract(c)
}

// Block sets the title, if there is one, and the abstract at the top of the text.
func Block(c *compose.Composer) {
	design := &c.Theme.TitleBlock
	taken, setLogo := logo(c, design.LogoHeight)
	setLogo()
	if c.Settings.Title != "" && !repeatsHeading(c) {
		if taken == 0 {
			c.Drop(design.Before)
		}
		lines(c, c.Style, ", ")
	}
	abstract(c)
}

// repeatsHeading reports whether a title block would only say what the first heading says.
func repeatsHeading(c *compose.Composer) bool {
	s, sources := c.Settings, c.Document.Sources
	saysMore := s.Subtitle+s.Date+s.Abstract != "" || len(s.Authors) > 0
	if saysMore || s.TOC || len(sources) == 0 || len(sources[0].Blocks) == 0 {
		return false
	}
	h, ok := sources[0].Blocks[0].(*doc.Heading)
	return ok && c.Curled(doc.PlainText(h.Inlines)) == c.Curled(s.Title)
}

func abstract(c *compose.Composer) {
	if len(c.Document.Abstract) == 0 {
		return
	}
	env := &doc.Env{Name: "abstract", Body: c.Document.Abstract}
	env.Pos = c.Settings.Origin["abstract"]
	c.Block(env)
	c.OmitIndent()
}

// lines sets the title block in a style, with a separator between the authors.
func lines(c *compose.Composer, st *inline.Style, between string) {
	s, design := c.Settings, &c.Theme.TitleBlock
	body := c.Style
	c.Style = st
	line(c, "title", s.Title, "Title", &design.TitleFont)
	c.AddSkip(design.Sep.Scaled(0.5))
	line(c, "subtitle", s.Subtitle, "P", &design.SubtitleFont)
	c.AddSkip(design.Sep)
	if rule := c.Rule(design.Rule); rule.Thickness > 0 {
		c.Add(&flow.Band{Thickness: rule.Thickness, Color: rule.Color})
		c.Keep()
		c.AddSkip(design.Sep)
	}
	line(c, "author", strings.Join(s.Authors, between), "P", &design.AuthorFont)
	c.AddSkip(design.Sep.Scaled(0.5))
	line(c, "date", s.Date, "P", &design.DateFont)
	c.Style = body
	c.SetGap(flow.Gap{Glue: c.Skip(design.After)})
	c.EndHeading()
}

// line sets the text of the setting with a key, if there is any.
func line(c *compose.Composer, key, text string, role tag.Role, font *style.Change) {
	if text == "" {
		return
	}
	pos := c.Settings.Origin[key]
	element := c.Tags.Root.Add(tag.Standard(role))
	c.RawParagraph(c.Font(font), element, c.Theme.TitleBlock.ParaInstance, func(p compose.Pen) {
		p.Text.RTL = c.InlineDirection([]doc.Inline{&doc.Text{Text: text}})
		for i, part := range strings.Split(c.Curled(text), "\n") {
			if i > 0 {
				p.Content(inline.Break{}, pos)
			}
			p.Write(part, pos)
		}
	})
	c.Keep()
}
