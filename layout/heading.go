package layout

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// deepestLevel is that of a sixth-level heading on a page that is nested three deep.
const deepestLevel = 9

// outline is the headings so far, and their counters. Level 0 is a part.
type outline struct {
	entries  []entry
	counters [deepestLevel + 1]int
	top      int // the level of the document's highest headings, parts aside
	hasAny   bool
	inPart   bool
	chapter  string // the number of the current top-level heading
	// unnumberedFrom is the level of an open heading that has no number, or 0.
	unnumberedFrom int
	sourceHasOne   bool
}

// entry is a heading as the contents and the bookmarks show it.
type entry struct {
	heading *doc.Heading
	level   int
	depth   int // in the tree of bookmarks
	number  string
	title   string
	source  int
	lang    string
	dest    *tag.Dest
}

// headingLevel returns the level of a heading in the whole document.
func headingLevel(s *doc.Source, h *doc.Heading, first bool) int {
	switch {
	case first && s.Part:
		return 0
	case first && s.Top > 0:
		return min(s.Top, deepestLevel)
	}
	return min(max(h.Level+s.Shift, s.Top, 1), deepestLevel)
}

// surveyHeadings finds the top level, which numbers and running heads start from.
func (b *builder) surveyHeadings() {
	o := &b.outline
	o.top = deepestLevel
	for i := range b.Document.Sources {
		source, first := &b.Document.Sources[i], true
		var visit func(blocks []doc.Block)
		visit = func(blocks []doc.Block) {
			for _, block := range blocks {
				if env, ok := block.(*doc.Env); ok {
					visit(env.Body)
				} else if h, ok := block.(*doc.Heading); ok {
					if level := headingLevel(source, h, first); level > 0 {
						o.top = min(o.top, level)
					}
					o.hasAny, first = true, false
				}
			}
		}
		visit(source.Blocks)
	}
}

// number steps the counters for a heading, and returns its number if it shows one.
func (b *builder) number(h *doc.Heading, level int) string {
	o, s := &b.outline, b.Settings
	if o.unnumberedFrom >= level {
		o.unnumberedFrom = 0
	}
	if level <= o.top {
		o.chapter = ""
	}
	if level == 0 {
		if !s.NumberSections || h.Unnumbered {
			return ""
		}
		o.counters[0]++
		return blockenv.Numeral('I').Format(o.counters[0])
	}
	if o.unnumberedFrom == 0 && (h.Unnumbered || b.Document.Sources[b.source].Unnumbered) {
		o.unnumberedFrom = level
	}
	if !s.NumberSections || o.unnumberedFrom > 0 || level-o.top >= s.NumberDepth {
		return ""
	}
	o.counters[level]++
	clear(o.counters[level+1:])
	var parts []string
	for _, n := range o.counters[min(o.top, level) : level+1] {
		parts = append(parts, strconv.Itoa(n))
	}
	o.chapter = parts[0]
	return strings.Join(parts, ".")
}

func (b *builder) heading(h *doc.Heading) {
	b.endUnit()
	o, source := &b.outline, &b.Document.Sources[b.source]
	e := entry{heading: h, level: headingLevel(source, h, !o.sourceHasOne), title: doc.PlainText(h.Inlines), source: b.source, lang: b.style.Lang}
	o.sourceHasOne = true
	o.inPart = e.level == 0 || o.inPart && !source.Outside
	if e.depth = e.level; o.inPart {
		e.depth++
	}
	// A heading in a quote or a callout titles that, and not a division of the document.
	if !b.aside {
		e.number = b.number(h, e.level)
	}
	kind := "section"
	if e.level == 0 {
		kind = "part"
	} else if b.opensPage(e.level) != themefile.SamePage {
		kind = "chapter"
	}
	if e.number != "" {
		b.describe(h.ID, e.number, b.word(kind)+"\u00a0"+e.number)
	} else {
		b.describe(h.ID, "", e.title)
	}
	b.setHeading(&e, !b.aside)
}

func (b *builder) headingDesign(level int) *themefile.Heading {
	return &b.Theme.Headings[min(level, themefile.HeadingLevels)]
}

func (b *builder) opensPage(level int) themefile.NewPage {
	where := b.headingDesign(level).NewPage
	if where == themefile.SamePage && level == 1 && b.Theme.Page.Chapters && b.Settings.TitlePage {
		return themefile.AnyPage
	}
	return where
}

// setHeading sets a heading, and enters it in the outline unless it stands aside.
func (b *builder) setHeading(e *entry, mayOpenPage bool) {
	h, v, design := e.heading, b.v, b.headingDesign(e.level)
	b.flushHeadingLabels()
	element := b.parent.Add(tag.Standard(tag.Role("H" + strconv.Itoa(min(max(e.depth, 1), deepestLevel)))))
	if e.lang != b.Settings.Lang {
		extra(element).Lang = e.lang
	}
	b.place(h.ID, element)
	where := themefile.SamePage
	if mayOpenPage {
		where = b.opensPage(e.level)
	}
	if !b.aside {
		e.dest = &tag.Dest{Element: element}
		b.outline.entries = append(b.outline.entries, *e)
		running := &flow.Heading{Level: e.level, Title: strings.TrimSpace(e.number + "\u2002" + e.title), OpensPage: where != themefile.SamePage}
		v.marks = append(v.marks, &flow.Mark{Dest: e.dest}, &flow.Mark{Heading: running})
	}
	switch {
	case where != themefile.SamePage:
		b.eject(ejectFor(where))
		b.drop(design.Drop)
	case v.afterHeading:
		b.addSpace(b.skip(design.Before.Scaled(0.4)))
	default:
		b.addPenalty(design.Penalty)
		b.addSpace(b.skip(design.Before))
	}
	b.addParSkip()

	st := b.styles.with(b.style, &design.Font)
	b.rawParagraph(st, element, design.ParaInstance, func(p pen) {
		b.headingNumber(p, e, design)
		b.inlines(p, h.Inlines)
	})
	if rule := b.rule(design.Rule); rule.Thickness > 0 && !b.aside {
		b.keep()
		b.add(&flow.Band{Above: b.length(design.RuleSep), Thickness: rule.Thickness, Color: rule.Color})
	}
	if design.OwnPage && !b.aside {
		b.eject(flow.NewPage)
	}
	b.keep()
	b.addSpace(b.skip(design.After))
	v.afterHeading, v.noIndent = true, true
}

func ejectFor(where themefile.NewPage) flow.Eject {
	if where == themefile.OddPage {
		return flow.OddPage
	}
	return flow.NewPage
}

// drop adds space that stays at the top of a page. A percentage is of the text's height.
func (b *builder) drop(l unit.Length) {
	if !l.IsZero() {
		b.add(&flow.Band{Above: l.Resolve(b.style.Size, b.section().TextHeight())})
		b.keep()
		b.v.noParSkip = true
	}
}

func (b *builder) headingNumber(p pen, e *entry, design *themefile.Heading) {
	if e.number == "" {
		return
	}
	pos, sep := e.heading.Pos, design.NumberSep.Resolve(p.style.Size, 0)
	number := p.in(tag.SectionNumber).with(&design.NumberFont)
	number.write(blockenv.Fill(b.words(design.NumberFormat), e.number), pos)
	if design.NumberAbove {
		number.content(inline.Break{}, pos)
		return
	}
	// A real space parts the number from the title in speech, and the kern makes up the rest.
	number.write("\u00a0", pos)
	space := inline.Width([]inline.Span{{Text: "\u00a0", Style: number.style}}, number.style)
	p.object(inline.Kern(sep - space))
	if p.text.LeftSkip.Fil == 0 {
		p.text.HangIndent, p.text.HangAfter = inline.Width(p.text.Spans, p.style), 1
	}
}

// bookmarks nests the entries that are deeper than a depth, and returns those that are left.
func bookmarks(entries []entry, depth int) (marks []paged.Bookmark, rest []entry) {
	for rest = entries; len(rest) > 0 && rest[0].depth > depth; {
		e := rest[0]
		mark := paged.Bookmark{Title: strings.TrimSpace(e.number + " " + e.title), Dest: e.dest}
		if mark.Kids, rest = bookmarks(rest[1:], e.depth); mark.Title != "" {
			marks = append(marks, mark)
		} else {
			marks = append(marks, mark.Kids...)
		}
	}
	return marks, rest
}
