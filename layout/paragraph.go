package layout

import (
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
)

// maxExpansion is as far as letters can be widened or narrowed before it shows.
const maxExpansion = 0.02

// paragraph is the paragraph that is open. It stays open until vertical material follows, as in
// TeX, so that an inline list or a hook can add to it.
type paragraph struct {
	pen
	node   *flow.Node
	setup  *paraSetup
	keys   template.Keys // its own
	number int
	pos    diag.Pos
	indent unit.Pt // the indent box

	awaitsText bool // a hook opened it, and the document's next paragraph continues it
	runsOn     bool // an inline list ended it, and text that is joined to the list continues it
	ending     bool
}

func (b *builder) paragraph(p *doc.Paragraph) {
	if len(p.Inlines) == 0 && b.v.para == nil {
		b.place(p.ID, b.parent)
		return
	}
	switch open := b.v.para; {
	case open != nil && open.awaitsText:
		b.setParaKeys(&open.keys, p.Keys)
	case open != nil && open.runsOn:
		open.write(" ", p.Pos)
	default:
		if open != nil {
			b.endUnit()
		}
		b.setParaKeys(&b.v.nextKeys, p.Keys)
		b.beginParagraph(p.Pos, b.inlineDirection(p.Inlines))
	}
	open := b.v.para
	open.awaitsText, open.runsOn = false, false
	open.reserve(len(p.Inlines))
	b.placeInline(open.pen, p.ID)
	b.inlines(open.pen, p.Inlines)
}

func (b *builder) setParaKeys(keys *template.Keys, given []doc.Key) {
	for _, k := range given {
		if *keys == nil {
			*keys = template.Keys{}
		}
		b.report(b.catalog.SetPara(*keys, k.Name, template.Value{Text: k.Value, Pos: k.Pos}), diag.Warning)
	}
}

// beginParagraph goes from vertical to horizontal mode.
func (b *builder) beginParagraph(pos diag.Pos, rtl bool) {
	v := b.v
	if !v.afterDisplay || v.unit == nil {
		b.addParSkip()
	}
	b.runHook(hook.ParaBefore, pos)

	b.paragraphs++
	b.openParagraphs++
	indented := !v.noIndent && v.unit == nil && len(v.labels) == 0
	if len(v.labels) > 0 {
		rtl = b.rtl
	}
	p := &paragraph{setup: b.para, keys: v.nextKeys, number: b.paragraphs, pos: pos}
	b.applyOwnKeys(p)
	p.pen = b.newPen(b.style, nil, p.setup.Para)
	p.text.RTL = rtl
	if p.setup.IndentWidth != nil && (indented || p.keys["indent-width"].Text != "") {
		p.indent = b.length(*p.setup.IndentWidth)
	} else if indented {
		p.indent = b.parIndent
	}
	// The labels wait for para/begin, so the node must not take them.
	labels := v.labels
	v.labels = nil
	p.node = b.add(p.text)
	v.labels, v.para, v.nextKeys = labels, p, nil
	b.trace(b.TracePara, pos, "para %d begins (level %d, in %s)", p.number, b.openParagraphs, b.env)

	b.openParagraphTags(p)
	b.runHook(hook.ParaBegin, pos)
	b.placeLabels()
	if p.indent != 0 {
		p.object(inline.Kern(p.indent))
	}
	if skip := b.skip(p.setup.StartSkip); skip != (unit.Glue{}) {
		p.object(inline.Skip(skip))
	}
}

// openParagraphTags is the kernel hook that runs before para/begin.
func (b *builder) openParagraphTags(p *paragraph) {
	if p.parent = b.openUnit(); b.tagging != direct {
		p.parent = p.parent.Add(tag.Text)
		p.parent.Class = tag.Class(p.setup.Class)
	}
	b.adoptAnchors(p.node, p.parent)
	if p.style.Lang != b.Settings.Lang {
		extra(p.parent).Lang = p.style.Lang
	}
}

func extra(e *tag.Element) *tag.Extra {
	if e.Extra == nil {
		e.Extra = &tag.Extra{}
	}
	return e.Extra
}

func (b *builder) applyOwnKeys(p *paragraph) {
	if len(p.keys) == 0 {
		return
	}
	para, err := b.catalog.Para(append([]template.Keys{p.keys}, p.setup.keys...)...)
	if b.report(err, diag.Error); err == nil {
		p.setup = &paraSetup{para, p.setup.keys}
	}
}

// endParagraph returns to vertical mode.
func (b *builder) endParagraph() {
	v := b.v
	p := v.para
	if p == nil || p.ending {
		return
	}
	p.ending = true
	introduces := introduces(p.text.Spans)
	b.runHook(hook.ParaEnd, p.pos)

	// The kernel hook after para/end closes the text, and leaves the unit open for a display.
	if len(p.keys) > 0 {
		b.applyOwnKeys(p)
		b.setParams(p.text, p.setup.Para)
	}
	b.trace(b.TracePara, p.pos, "para %d ends", p.number)
	v.para, v.introduces = nil, introduces
	b.openParagraphs--
	if len(p.text.Spans) == 0 {
		b.dropNode(p.node)
	}
	b.runHook(hook.ParaAfter, p.pos)
}

// longestCaption is the most bytes in a line, such as a file's name, that titles what follows it.
const longestCaption = 48

// introduces reports whether a paragraph belongs with a block that follows it: it ends in a colon,
// or is a few words that are no sentence.
func introduces(spans []inline.Span) bool {
	length, last := 0, ""
	for i := range spans {
		if text := spans[i].Text; text != "" {
			length, last = length+len(text), text
		}
	}
	end, _ := utf8.DecodeLastRuneInString(last)
	return end == ':' || end == '：' || length <= longestCaption && (unicode.IsLetter(end) || unicode.IsDigit(end))
}

// dropNode takes back the last node, and lets what waited for it wait on.
func (b *builder) dropNode(n *flow.Node) {
	v := b.v
	v.galley.Nodes = v.galley.Nodes[:len(v.galley.Nodes)-1]
	v.gap, v.marks, v.hasPenalty, v.noParSkip = n.Gap, append(n.Marks, v.marks...), true, true
}

// newPen starts a paragraph's horizontal list. Used alone it makes a raw paragraph, which runs no
// hooks. Its text goes into parent, or is an artifact if that is nil.
func (b *builder) newPen(st *inline.Style, parent *tag.Element, para *blockenv.Para) pen {
	text := &flow.Text{Base: b.leaves}
	text.Style, text.RTL = st, b.rtl
	b.setParams(text, para)
	return pen{b: b, text: text, spans: &text.Spans, style: st, parent: parent}
}

func (b *builder) setParams(t *flow.Text, para *blockenv.Para) {
	em, room, body := t.Style.Size, b.room(), &b.Theme.Body
	t.Shape = para.Shape
	if len(t.Shape) == 0 {
		t.Shape = nil
	}
	t.Params = inline.Params{
		Style: t.Style, RTL: t.RTL, MaxHeight: b.maxHeight,
		LeftSkip: para.LeftSkip.Resolve(em, room), RightSkip: para.RightSkip.Resolve(em, room), EndSkip: para.EndSkip.Resolve(em, room),
		HangIndent: para.HangIndent.Resolve(em, room), HangAfter: para.HangAfter, Looseness: para.Looseness,
		FinalHyphenDemerits: para.FinalHyphenDemerits, CR: para.CR,
		FixedSpaces: para.FixedWordSpaces, Hyphenate: para.Hyphenate && b.Settings.Hyphenate,
	}
	if !para.FixedWordSpaces {
		t.Protrusion, t.Expansion = body.Protrusion, min(max(body.Expansion.Share, 0), maxExpansion)
	}
}

// rawParagraph adds a paragraph that runs no hooks, such as a heading, and lets write fill it.
func (b *builder) rawParagraph(st *inline.Style, parent *tag.Element, instance string, write func(pen)) *flow.Text {
	p := b.newPen(st, parent, b.paraInstance(instance).Para)
	p.text.Whole = true
	write(p)
	n := b.add(p.text)
	if parent != nil {
		b.adoptAnchors(n, parent)
	}
	return p.text
}
