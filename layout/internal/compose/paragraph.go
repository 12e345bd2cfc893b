package compose

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// maxExpansion is as far as letters can be widened or narrowed before it shows.
const maxExpansion = 0.02

// OpenParagraph stays open until vertical material follows, as in TeX, so that an inline list or a
// hook can add to it.
type OpenParagraph struct {
	Pen
	node   *flow.Node
	setup  *Para
	keys   template.Keys // its own
	number int
	pos    diag.Pos
	indent unit.Pt // the indent box

	awaitsText bool // the document's next paragraph continues it
	runsOn     bool // an inline list ended it, and text that is joined to the list continues it
	ending     bool
	lent       bool // a part may hold on to it, so it cannot serve for another paragraph
}

// AwaitText makes the document's next paragraph continue this one.
func (p *OpenParagraph) AwaitText() { p.awaitsText = true }

// RunOn ends an inline block. Only text that is joined to the block continues the paragraph.
func (p *OpenParagraph) RunOn() {
	p.awaitsText = false
	p.runsOn = true
}

// Edge adds the space and the break at one end of an inline block.
func (p *OpenParagraph) Edge(penalty int, skip unit.Skip) {
	if len(p.Text.Spans) == 0 {
		return
	}
	if penalty != 0 {
		p.Object(inline.Penalty(penalty))
	}
	if g := p.c.Skip(skip); g != (unit.Glue{}) {
		p.Object(inline.Skip(g))
	}
	if !p.runsOn {
		p.Write(" ", p.pos)
	}
}

// Open returns the paragraph that is open, or nil in vertical mode.
func (c *Composer) Open() *OpenParagraph {
	if c.v.para != nil {
		c.v.para.lent = true
	}
	return c.v.para
}

// Paragraph adds a paragraph of the document, and leaves it open.
func (c *Composer) Paragraph(p *doc.Paragraph) {
	switch open := c.v.para; {
	case open == nil && OnlyPlaces(p):
		c.Place(p.ID, c.Parent)
		for _, in := range p.Inlines {
			if anchor, ok := in.(*doc.Anchor); ok {
				c.Place(anchor.ID, c.Parent)
			}
		}
		return
	case open != nil && open.awaitsText:
		c.setParaKeys(&open.keys, p.Keys)
	case open != nil && open.runsOn:
		open.Write(" ", p.Pos)
	default:
		if open != nil {
			c.EndUnit()
		}
		if hasFill(p.Inlines) {
			c.OmitIndent() // it is a row of a list or a form, and lines up with the others
		}
		c.setParaKeys(&c.v.nextKeys, p.Keys)
		c.BeginParagraph(p.Pos, c.InlineDirection(p.Inlines))
	}
	open := c.v.para
	open.awaitsText = false
	open.runsOn = false
	open.reserve(len(p.Inlines))
	open.Place(p.ID)
	c.Inlines(open.InLanguage(c.Style.Lang), p.Inlines)
}

// OnlyPlaces reports whether a paragraph just gives IDs to what follows it, and so takes no line.
func OnlyPlaces(p *doc.Paragraph) bool {
	return !slices.ContainsFunc(p.Inlines, func(in doc.Inline) bool {
		_, isAnchor := in.(*doc.Anchor)
		return !isAnchor
	})
}

func (c *Composer) setParaKeys(keys *template.Keys, given []doc.Key) {
	for _, k := range given {
		if *keys == nil {
			*keys = template.Keys{}
		}
		c.Report(c.Theme.Catalog.SetPara(*keys, k.Name, template.Value{Text: k.Value, Pos: k.Pos}), diag.Warning)
	}
}

// BeginParagraph goes from vertical to horizontal mode.
func (c *Composer) BeginParagraph(pos diag.Pos, rtl bool) {
	v := c.v
	if !v.afterDisplay || v.unit == nil {
		c.AddParSkip()
	}
	c.RunHook(hook.ParaBefore, pos)

	c.paragraphs++
	c.openParagraphs++
	p := c.spare
	if c.spare = nil; p == nil {
		p = new(OpenParagraph)
	}
	*p = OpenParagraph{setup: c.Para, keys: v.nextKeys, number: c.paragraphs, pos: pos}
	c.applyOwnKeys(p)
	p.Pen = c.newPen(c.Style, nil, p.setup.Para)
	p.HasSides = true
	if len(v.labels) == 0 {
		p.Text.RTL = rtl
	}
	p.indent = c.indentBox(p)

	// The labels wait for para/begin, so the node must not take them.
	labels := v.labels
	v.labels = nil
	p.node = c.Add(p.Text)
	v.labels = labels
	v.para = p
	v.nextKeys = nil
	if c.Trace.Para {
		c.Tracef(pos, "para %d begins (level %d, in %s)", p.number, c.openParagraphs, c.Env)
	}

	c.openParagraphTags(p)
	c.RunHook(hook.ParaBegin, pos)
	c.placeLabels()
	if p.indent != 0 {
		p.Object(inline.Kern(p.indent))
	}
	if skip := c.Skip(p.setup.StartSkip); skip != (unit.Glue{}) {
		p.Object(inline.Skip(skip))
	}
}

// indentBox returns the indent of a paragraph that is about to be added.
func (c *Composer) indentBox(p *OpenParagraph) unit.Pt {
	v := c.v
	indented := !v.noIndent && v.unit == nil && len(v.labels) == 0
	asked := p.keys["indent-width"].Text != ""
	switch {
	case p.setup.IndentWidth != nil && (indented || asked):
		return c.Length(*p.setup.IndentWidth)
	case indented:
		return c.ParIndent
	}
	return 0
}

// openParagraphTags is the kernel hook that runs before para/begin.
func (c *Composer) openParagraphTags(p *OpenParagraph) {
	p.Parent = c.OpenUnit()
	if c.Tagging != Direct {
		p.Parent = p.Parent.Add(tag.Text)
		p.Parent.Class = tag.Class(p.setup.Class)
	}
	c.Tags.Adopt(p.node.Marks, p.Parent)
	if c.Translated || p.Style.Lang != c.Settings.Lang {
		tags.Extra(p.Parent).Lang = p.Style.Lang
	}
}

func (c *Composer) applyOwnKeys(p *OpenParagraph) {
	if len(p.keys) == 0 {
		return
	}
	para, err := c.Theme.Catalog.Para(append([]template.Keys{p.keys}, p.setup.Keys...)...)
	if err != nil {
		c.Report(err, diag.Error)
		return
	}
	p.setup = &Para{Para: para, Keys: p.setup.Keys}
}

// EndParagraph returns to vertical mode.
func (c *Composer) EndParagraph() {
	v := c.v
	p := v.para
	if p == nil || p.ending {
		return
	}
	p.ending = true
	introduces := introduces(p.Text.Spans)
	c.RunHook(hook.ParaEnd, p.pos)

	// The kernel hook after para/end closes the text, and leaves the unit open for a display.
	if len(p.keys) > 0 {
		c.applyOwnKeys(p)
		c.setParams(p.Text, p.setup.Para)
	}
	if c.Trace.Para {
		c.Tracef(p.pos, "para %d ends", p.number)
	}
	v.para = nil
	v.introduces = introduces
	c.openParagraphs--
	if !c.dropIfOnlyBesides(p) && len(p.Text.Spans) == 0 {
		c.dropNode(p.node)
	}
	c.RunHook(hook.ParaAfter, p.pos)
	if !p.lent {
		c.spare = p
	}
}

// longestCaption is the most bytes in a line, such as a file's name, that titles what follows it.
const longestCaption = 48

// introduces reports whether a paragraph belongs with a block that follows it: it ends in a colon,
// or is a few words that are no sentence.
func introduces(spans []inline.Span) bool {
	length, last := 0, ""
	for i := range spans {
		if text := spans[i].Text; text != "" {
			length += len(text)
			last = text
		}
	}
	end, _ := utf8.DecodeLastRuneInString(last)
	unpunctuated := unicode.IsLetter(end) || unicode.IsDigit(end)
	return end == ':' || end == '：' || length <= longestCaption && unpunctuated
}

// dropNode takes back the last node, and lets what waited for it wait on.
func (c *Composer) dropNode(n *flow.Node) {
	v := c.v
	v.galley.Nodes = v.galley.Nodes[:len(v.galley.Nodes)-1]
	v.gap, v.besides, v.clears = n.Gap, n.Besides, n.Clears
	v.marks = append(n.Marks, v.marks...)
	v.hasPenalty = true
	v.noParSkip = true
}

// NewPen starts a raw paragraph, which runs no hooks, with the shape of a para instance. It is in no
// galley. Its text goes into parent, or is an artifact if that is nil.
func (c *Composer) NewPen(st *inline.Style, parent *tag.Element, instance string) Pen {
	return c.newPen(st, parent, c.ParaInstance(instance).Para)
}

func (c *Composer) newPen(st *inline.Style, parent *tag.Element, para *blockenv.Para) Pen {
	text := &flow.Text{Base: c.Tags.Next()}
	text.Style = st
	text.RTL = c.RTL
	c.setParams(text, para)
	return Pen{c: c, Text: text, spans: &text.Spans, Style: st, Parent: parent}
}

func (c *Composer) setParams(t *flow.Text, para *blockenv.Para) {
	em, room := t.Style.Size, c.Room()
	t.Shape = nil
	if len(para.Shape) > 0 {
		t.Shape = para.Shape
	}
	t.Params = inline.Params{
		Style:               t.Style,
		RTL:                 t.RTL,
		MaxHeight:           c.MaxHeight,
		LeftSkip:            para.LeftSkip.Resolve(em, room),
		RightSkip:           para.RightSkip.Resolve(em, room),
		EndSkip:             para.EndSkip.Resolve(em, room),
		HangIndent:          para.HangIndent.Resolve(em, room),
		HangAfter:           para.HangAfter,
		Looseness:           para.Looseness,
		FinalHyphenDemerits: para.FinalHyphenDemerits,
		CR:                  para.CR,
		FixedSpaces:         para.FixedWordSpaces,
		Hyphenate:           para.Hyphenate && c.Settings.Hyphenate,
	}
	if body := &c.Theme.Body; !para.FixedWordSpaces {
		t.Protrusion = body.Protrusion
		t.Expansion = min(max(body.Expansion.Share, 0), maxExpansion)
	}
}

// RawParagraph adds a raw paragraph that stays on one page, such as a heading, and lets write fill it.
func (c *Composer) RawParagraph(st *inline.Style, parent *tag.Element, instance string, write func(Pen)) *flow.Text {
	p := c.NewPen(st, parent, instance)
	p.Text.Whole = true
	p.HasSides = parent != nil
	write(p)
	if parent == nil {
		c.Add(p.Text)
	} else {
		c.AddTagged(p.Text, parent)
	}
	return p.Text
}
