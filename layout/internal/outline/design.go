package outline

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// design returns the design of a heading. However deep a page of a site lies, its title looks like
// that of a page, and its sections like those of any page within a chapter.
func (o *Outline) design(e *Entry) *themefile.Heading {
	if e.Generated || o.source.Top < 2 || o.c.Aside {
		return o.levelDesign(e.Level)
	}
	theme, top := o.c.Theme, o.source.Top
	switch {
	case e.StartsPage && top == 2:
		return &theme.PageHeading
	case e.StartsPage:
		return &theme.SubpageHeading
	}
	return o.levelDesign(e.Level - top + 2)
}

func (o *Outline) levelDesign(level int) *themefile.Heading {
	return &o.c.Theme.Headings[min(level, themefile.HeadingLevels)]
}

// OpensPage reports whether the headings of a level start a page.
func (o *Outline) OpensPage(level int) bool {
	return o.eject(level, o.levelDesign(level)) != flow.NoEject
}

func (o *Outline) eject(level int, design *themefile.Heading) flow.Eject {
	page := &o.c.Theme.Page
	hasChapters := page.Chapters || page.SiteChapters && o.c.Document.IsSite()
	isChapter := level == 1 && hasChapters && o.c.Settings.TitlePage
	switch {
	case design.NewPage == themefile.OddPage:
		return flow.OddPage
	case design.NewPage == themefile.AnyPage || isChapter:
		return flow.NewPage
	}
	return flow.NoEject
}

func (o *Outline) font(design *themefile.Heading) *inline.Style {
	st := o.c.Font(&design.Font)
	size := design.Scale.Resolve(st.Size, st.Size)
	if size == st.Size {
		return st
	}
	look := st.Look
	look.Text = look.Resized(size)
	return o.c.Styles.Get(look)
}

// above sets what a design puts over a heading: a rule, and the titles that the heading stands under.
func (o *Outline) above(e *Entry, design *themefile.Heading) {
	c := o.c
	if rule := c.Rule(design.TopRule); rule.Thickness > 0 {
		c.Add(&flow.Band{Thickness: rule.Thickness, Below: c.Length(design.TopRuleSep), Color: rule.Color})
		c.Keep()
	}
	if design.Trail == "" {
		return
	}
	titles := o.ancestors(e)
	if len(titles) == 0 {
		return
	}
	// It says again what the tags already do, so it is an artifact.
	c.RawParagraph(c.Font(&design.TrailFont), nil, design.ParaInstance, func(p compose.Pen) {
		p.Write(strings.Join(titles, design.Trail), e.Heading.Pos)
	})
	c.Keep()
}

// ancestors returns the titles of the headings that an entry stands under, from the chapter down.
func (o *Outline) ancestors(e *Entry) []string {
	var titles []string
	for i := e.Parent; i != NoParent && o.entries[i].Rank > 0; i = o.entries[i].Parent {
		if title := o.entries[i].Title; title != "" {
			titles = append(titles, title)
		}
	}
	slices.Reverse(titles)
	return titles
}

// Opens reports whether a heading that is yet to come, in this source or the next, starts a page.
func (o *Outline) Opens(h *doc.Heading, source *doc.Source) bool {
	ahead := *o
	ahead.sourceHasOne = true
	if source != o.source {
		ahead.Enter(source)
	}
	e := Entry{Heading: h}
	ahead.level(&e)
	return ahead.eject(e.Level, ahead.design(&e)) != flow.NoEject
}
