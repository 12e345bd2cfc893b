// Package title sets what a document opens with: its cover, its title with the authors and the date,
// and its abstract.
package title

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Of returns a document's title, for the metadata and the running heads.
func Of(in *compose.Input) string { return cmp.Or(in.Settings.Title, in.Document.Title) }

// block is the title with its authors and date, in one design.
type block struct {
	c          *compose.Composer
	design     *themefile.TitleBlock
	ownPage    bool
	crowded    bool      // the names share lines, since there is no room for one each
	creditsInk style.Ink // set where the settings choose the colour of all that follows the title
}

// Block sets the title, if there is one, and the abstract at the top of the text.
func Block(c *compose.Composer, withLogo bool) {
	b := &block{c: c, design: &c.Theme.TitleBlock}
	var logo fittedLogo
	if withLogo {
		logo = b.logo(b.design.LogoHeight)
	}
	b.setLogo(logo, c.Format().Margin.Top)
	if c.Settings.Title == "" || repeatsHeading(c) {
		summary(c, nil)
		return
	}
	if logo.picture == nil {
		c.Drop(b.design.Before)
	}
	b.lines(func() {
		b.titles()
		b.credits()
	})
	summary(c, c.Settings.Keywords)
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

// summary sets the abstract, and keywords under it.
func summary(c *compose.Composer, keywords []string) {
	env := func(name string, body ...doc.Block) {
		e := &doc.Env{Name: name, Body: body}
		e.Pos = c.Settings.Origin[name]
		c.Block(e)
		c.OmitIndent()
	}
	if len(c.Document.Abstract) > 0 {
		env("abstract", c.Document.Abstract...)
	}
	if len(keywords) > 0 {
		at := doc.Node{Pos: c.Settings.Origin["keywords"]}
		p := &doc.Paragraph{Inlines: []doc.Inline{&doc.Text{Node: at, Text: c.Curled(strings.Join(keywords, ", "))}}}
		p.Node = at
		env("keywords", p)
	}
}

// lines calls fill in the style of the title block, and leaves space under what that sets.
func (b *block) lines(fill func()) {
	c := b.c
	outer := c.Scope
	if b.ownPage {
		c.Style = c.Font(&b.design.PageFont)
		c.NoteInk, c.NoteGround = b.noteColours()
	}
	c.SignedNotes = true // numbers would be taken for those of the affiliations
	fill()
	c.Scope = outer
	c.SetGap(flow.Gap{Glue: c.Skip(b.design.After)})
	c.EndHeading()
}

// titles sets the title, the subtitle and the rule under them.
func (b *block) titles() {
	c, s, design := b.c, b.c.Settings, b.design
	b.setting("title", s.WrittenTitle, s.Title, "Title", &design.TitleFont)
	c.AddSkip(design.Sep.Scaled(0.5))
	b.setting("subtitle", s.WrittenSubtitle, s.Subtitle, "P", &design.SubtitleFont)
	c.AddSkip(design.Sep)
	if rule := c.Rule(design.Rule); rule.Thickness > 0 {
		c.Add(&flow.Band{Thickness: rule.Thickness, Color: rule.Color})
		c.Keep()
		c.AddSkip(design.Sep)
	}
}

// credits sets the authors and the date.
func (b *block) credits() {
	b.authors()
	b.c.AddSkip(b.design.Sep.Scaled(0.5))
	b.setting("date", "", b.c.Settings.Date, "P", &b.design.DateFont)
	if b.ownPage {
		b.keywords()
	}
}

// setting sets the text of the setting with a key, if there is any: as it was written if that has
// markup, and else its plain words.
func (b *block) setting(key, written, plain string, role tag.Role, font *style.Change) {
	c := b.c
	if plain == "" {
		return
	}
	if c.Document.Phrases[written] == nil {
		written = plain
	}
	b.line(role, font, plain, func(p compose.Pen) { write(c, p, written, c.Settings.Origin[key]) })
}

// line adds a line of the title block, which runs in the direction of some words.
func (b *block) line(role tag.Role, font *style.Change, words string, fill func(compose.Pen)) {
	c := b.c
	element := c.Tags.Root.Add(tag.Standard(role))
	c.RawParagraph(c.Font(font), element, b.design.ParaInstance, func(p compose.Pen) {
		p.Text.RTL = c.InlineDirection([]doc.Inline{&doc.Text{Text: words}})
		fill(p)
	})
	c.Keep()
}

func write(c *compose.Composer, p compose.Pen, written string, pos diag.Pos) {
	c.Inlines(p, inlinesOf(c, written, pos))
}

// inlinesOf returns the text of a setting with its markup, if it has any.
func inlinesOf(c *compose.Composer, written string, pos diag.Pos) []doc.Inline {
	if inlines := c.Document.Phrases[written]; inlines != nil {
		return inlines
	}
	return []doc.Inline{&doc.Text{Node: doc.Node{Pos: pos}, Text: c.Curled(written)}}
}
