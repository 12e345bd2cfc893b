package outline

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// Heading sets a heading of the document.
func (o *Outline) Heading(h *doc.Heading) {
	c := o.c
	c.EndUnit()
	e := Entry{Heading: h, Title: c.Document.PlainText(h.Inlines), Source: c.Refs.Source}
	e.Lang = c.Style.Lang
	o.locate(&e)
	c.Refs.Describe(h.ID, o.name(&e))
	o.set(&e, !c.Aside)
}

// name returns how a heading is referred to.
func (o *Outline) name(e *Entry) refs.Name {
	kind := "section"
	switch {
	case e.Number == "":
		return refs.Name{Label: e.Title}
	case e.Level == 0:
		kind = "part"
	case e.appendix:
		kind = "appendix"
	case o.OpensPage(e.Level):
		kind = "chapter"
	}
	return refs.Name{Number: e.Number, Label: o.c.Form(kind).Of(e.Number)}
}

// Generated sets the heading of matter that the engine makes, which the contents do not list.
func (o *Outline) Generated(title string, at doc.Node, ownPage bool) {
	e := o.generated(title, at, ownPage)
	e.Heading.Unlisted = true
	o.set(&e, ownPage)
}

// Listed is Generated for a heading that the contents do list.
func (o *Outline) Listed(title string, at doc.Node, ownPage bool) {
	e := o.generated(title, at, ownPage)
	o.set(&e, ownPage)
}

func (o *Outline) generated(title string, at doc.Node, ownPage bool) Entry {
	h := &doc.Heading{Inlines: []doc.Inline{&doc.Text{Node: at, Text: title}}}
	h.Node = at
	e := Entry{
		Heading:    h,
		Level:      o.top,
		Rank:       1,
		RankInPage: 1,
		Parent:     NoParent,
		Title:      title,
		Source:     o.c.Refs.Source,
		StartsPage: o.c.Document.IsSite(),
		Generated:  true,
		depth:      o.top,
	}
	if ownPage {
		e.Level = 1
	}
	return e
}

// GeneratedHeight returns about how much of a page of some height such a heading takes.
func (o *Outline) GeneratedHeight(page unit.Pt) unit.Pt {
	c, design := o.c, o.levelDesign(1)
	space := design.Drop.Resolve(c.Style.Size, page) + c.Length(design.RuleSep) + c.Skip(design.After).Width
	return space + c.ParSkip.Width + o.font(design).LineHeight()
}

// set sets a heading, and enters it in the outline unless it stands aside. One that opens a page
// runs across the page's columns.
func (o *Outline) set(e *Entry, mayOpenPage bool) {
	design, eject := o.design(e), flow.NoEject
	if mayOpenPage {
		eject = o.eject(e.Level, design)
	}
	if eject == flow.NoEject {
		o.add(e, design, eject)
	} else {
		o.c.Spanning(false, func() { o.add(e, design, eject) })
	}
}

func (o *Outline) add(e *Entry, design *themefile.Heading, eject flow.Eject) {
	c, h := o.c, e.Heading
	c.FlushHeadingLabels()
	role := tag.Role("H" + strconv.Itoa(min(max(e.depth, 1), DeepestLevel)))
	element := c.Parent.Add(tag.Standard(role))
	c.Place(h.ID, element)
	// The title of a page stands close only to the heading that it stands under.
	stacked := c.AfterHeading() && eject == flow.NoEject && (!e.StartsPage || e.Parent == len(o.entries)-1)
	if !c.Aside {
		o.enter(e, element, eject != flow.NoEject)
	}
	o.spaceBefore(design, eject, stacked)
	if !stacked && !c.Aside {
		o.above(e, design)
	}
	o.inLook(h.Look, design, func(st *inline.Style) {
		c.RawParagraph(st, element, design.ParaInstance, func(p compose.Pen) {
			o.writeNumber(p, e, design)
			o.writeTitle(p, h.Inlines, design)
		})
	})
	if rule := c.Rule(design.Rule); rule.Thickness > 0 && !c.Aside {
		c.Keep()
		c.Add(&flow.Band{Above: c.Length(design.RuleSep), Thickness: rule.Thickness, Color: rule.Color})
	}
	if design.OwnPage && !c.Aside {
		c.Eject(flow.NewPage)
	}
	c.Keep()
	c.AddSkip(design.After)
	c.EndHeading()
}

// inLook has set add a heading's words in the author's look, which may be nil. Its ems are those of the
// text around the heading, and its background is a band across the line.
func (o *Outline) inLook(look *doc.Look, design *themefile.Heading, set func(*inline.Style)) {
	c := o.c
	if look == nil {
		set(o.font(design))
		return
	}
	outer, words := c.Scope, *look
	words.Size, words.Background = unit.Length{Pt: c.Length(look.Size)}, doc.Paint{}
	closeFrame := c.OpenDressedFrame(&blockenv.Block{}, &doc.Look{Background: look.Background})
	set(c.Dressed(o.font(design), &words))
	closeFrame()
	c.Scope = outer
}

// enter lists a heading, and marks its place for the running heads.
func (o *Outline) enter(e *Entry, element *tag.Element, opensPage bool) {
	e.Dest = &tag.Dest{Element: element}
	o.c.Journal.Do(func() { o.entries = append(o.entries, *e) })
	o.c.Mark(&flow.Mark{Dest: e.Dest})
	o.c.Mark(&flow.Mark{Heading: &flow.Heading{
		Level:      e.Level,
		Title:      strings.TrimSpace(e.Number + "\u2002" + e.Title),
		OpensPage:  opensPage,
		OfSitePage: e.StartsPage,
	}})
}

// stackedShare of its space is left to a heading that follows another.
const stackedShare = 0.4

func (o *Outline) spaceBefore(design *themefile.Heading, eject flow.Eject, stacked bool) {
	c := o.c
	switch {
	case eject != flow.NoEject:
		c.Eject(eject)
		c.Drop(design.Drop)
	case stacked:
		c.AddSkip(design.Before.Scaled(stackedShare))
	default:
		c.AddPenalty(design.Penalty)
		c.AddSkip(design.Before)
	}
	c.AddParSkip()
}

func (o *Outline) writeNumber(p compose.Pen, e *Entry, design *themefile.Heading) {
	if e.Number == "" {
		return
	}
	pos := e.Heading.Pos
	number := p.In(tag.SectionNumber).With(&design.NumberFont)
	format := design.NumberFormat
	if e.appendix {
		format = strings.NewReplacer("{chapter}", "{appendix}", "{section}", "{appendix}").Replace(format)
	}
	number.Write(blockenv.Fill(o.c.NumberFormat(format), e.Number), pos)
	if design.NumberAbove {
		number.Content(inline.Break{}, pos)
		return
	}
	// A real space parts the number from the title in speech, and the kern makes up the rest.
	number.Write("\u00a0", pos)
	sep := design.NumberSep.Resolve(p.Style.Size, 0)
	p.Object(inline.Kern(sep - number.Style.TextWidth("\u00a0")))
	if p.Text.LeftSkip.Fil == 0 {
		p.Text.HangIndent = inline.Width(p.Text.Spans, p.Style)
		p.Text.HangAfter = 1
	}
}

// writeTitle gives a font of its own to the code in a title that starts with some, as in a reference.
func (o *Outline) writeTitle(p compose.Pen, title []doc.Inline, design *themefile.Heading) {
	if design.CodeFont.IsZero() || len(title) == 0 || !isCode(title[0]) {
		o.c.Inlines(p, title)
		return
	}
	for at := 0; at >= 0; at = slices.IndexFunc(title, isCode) {
		o.c.Inlines(p, title[:at])
		o.c.Inlines(p.With(&design.CodeFont), title[at:at+1])
		title = title[at+1:]
	}
	o.c.Inlines(p, title)
}

func isCode(in doc.Inline) bool {
	if link, ok := in.(*doc.Link); ok && len(link.Inlines) == 1 {
		in = link.Inlines[0]
	}
	span, ok := in.(*doc.Span)
	return ok && span.Kind == doc.InlineCode
}
