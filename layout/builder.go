package layout

import (
	"context"
	"errors"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/internal/text/smart"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// builder walks the document tree. Each file of the package adds the methods for one concern.
type builder struct {
	Job
	ctx     context.Context
	styles  *styles
	catalog *blockenv.Catalog
	design  pages.Design

	scope
	v        *vlist // the vertical list that is being built
	main     *vlist
	sections []*section

	root   *tag.Element
	leaves tag.Content
	source int // the index of the source that is being walked

	paragraphs, openParagraphs int
	uses                       map[useKey]*blockenv.Use
	paras                      map[string]*paraSetup
	innerLevels                map[string]int
	counters                   map[string]*counter
	hooks                      hookRunner
	outline                    outline
	anchors                    anchors
	notes                      map[*doc.Note]*note
	maths                      maths
	// later holds what needs the whole document's numbers, and runs before anything is set.
	later []func()
}

// scope is what an environment changes for its content and restores afterwards.
type scope struct {
	env       string
	level     int
	style     *inline.Style
	para      *paraSetup
	parIndent unit.Pt
	parSkip   unit.Glue

	start, end unit.Pt // the indents, from where lines start and end
	rtl        bool
	frame      *flow.Frame
	maxHeight  unit.Pt // of a picture
	// aside is true within anything that sets its content apart from the document's own text.
	aside bool

	parent  *tag.Element
	tagging tagging
	// The counters of the enclosing items, and how the innermost is referred to.
	itemRef  string
	itemName name
}

// tagging says which elements a paragraph gets.
type tagging uint8

const (
	unitAndText tagging = iota
	textOnly            // a flattened paragraph
	direct              // the content goes straight into the parent
)

// paraSetup is a para instance, with the keys for a paragraph's own to be laid over.
type paraSetup struct {
	*blockenv.Para
	keys []template.Keys
}

func newBuilder(ctx context.Context, job Job) *builder {
	b := &builder{
		Job: job, ctx: ctx, catalog: job.Theme.Catalog, styles: newStyles(job.Theme, job.Settings, job.Fonts, job.Cache),
		root: &tag.Element{Type: tag.Standard("Document")},
		uses: map[useKey]*blockenv.Use{}, paras: map[string]*paraSetup{}, innerLevels: map[string]int{},
		counters: map[string]*counter{}, notes: map[*doc.Note]*note{},
		anchors: anchors{scoped: map[anchorKey]*anchor{}, global: map[string]*anchor{}},
	}
	b.scope = b.documentScope()
	t := job.Theme
	b.design = pages.Design{
		ColumnSep: b.length(t.Page.ColumnSep), FlushBottom: t.Page.FlushBottom, TwoSide: job.Settings.TwoSide, RTL: b.rtl,
		NoteSep: b.length(t.Footnotes.Sep), NoteRule: b.rule(t.Footnotes.Rule), NoteRuleWidth: t.Footnotes.RuleWidth,
	}
	b.design.NoteRuleWidth.Pt += unit.Pt(t.Footnotes.RuleWidth.Em) * b.style.Size
	b.checkFonts()
	b.installHooks()
	return b
}

func (b *builder) documentScope() scope {
	body := b.styles.body()
	s := scope{env: "document", style: body, para: b.paraInstance("justify"), parent: b.root, rtl: lang.For(b.Settings.Lang).RTL}
	s.parIndent, s.parSkip = b.Theme.Body.ParIndent.Resolve(body.Size, 0), b.Theme.Body.ParSkip.Resolve(body.Size, 0)
	return s
}

func (b *builder) checkFonts() {
	s := b.Settings
	for _, f := range [][2]string{{"mainfont", s.MainFont}, {"sansfont", s.SansFont}, {"monofont", s.MonoFont}} {
		if f[1] != "" && !b.Fonts.Has(f[1]) {
			b.Messages.Add(diag.MissingFont.Warningf(s.Origin[f[0]], "%s: font %q not found; a built-in one is used", f[0], f[1]).
				WithHint("`mdtype fonts` lists the families; a font file's path works too"))
		}
	}
}

// paraInstance returns a para instance by name.
func (b *builder) paraInstance(name string) *paraSetup {
	if name == "justify" && !b.Settings.Justify {
		name = "ragged"
	}
	if b.paras[name] == nil {
		keys := b.catalog.Paras.Keys(name)
		para, err := b.catalog.Para(keys)
		b.report(err, diag.Error)
		b.paras[name] = &paraSetup{para, []template.Keys{keys}}
	}
	return b.paras[name]
}

// report passes on an error that is a diag.Message.
func (b *builder) report(err error, severity diag.Severity) {
	if m, ok := errors.AsType[diag.Message](err); ok {
		m.Severity = severity
		b.Messages.Add(m)
	}
}

// room returns the width of a line here. In a table's cell it is only an upper bound.
func (b *builder) room() unit.Pt {
	if b.v == nil {
		return 0
	}
	return b.v.width - b.start - b.end
}

func (b *builder) length(l unit.Length) unit.Pt { return l.Resolve(b.style.Size, b.room()) }

func (b *builder) skip(s unit.Skip) unit.Glue { return s.Resolve(b.style.Size, b.room()) }

func (b *builder) rule(border style.Border) flow.Rule {
	return flow.Rule{Thickness: max(b.length(border.Widths.Top), b.length(border.Widths.Bottom)), Color: border.Color}
}

// word returns a generated word, such as "figure", in the language of the text.
func (b *builder) word(key string) string { return b.styles.language(b.style.Lang).Word(key) }

// curled gives the text of a setting a typographer's quotation marks. The metadata keep it as typed.
func (b *builder) curled(text string) string {
	return smart.Quotes(text, &b.styles.language(b.Settings.Lang).Quotes)
}

// expand replaces each {key} for which value has something.
func expand(text string, value func(key string) (string, bool)) string {
	var out strings.Builder
	for {
		before, rest, opens := strings.Cut(text, "{")
		key, after, closes := strings.Cut(rest, "}")
		if !opens || !closes {
			return out.String() + text
		}
		if v, ok := value(key); ok {
			out.WriteString(before + v)
			text = after
		} else {
			out.WriteString(before + "{")
			text = rest
		}
	}
}

// words replaces each {key} that names a generated word.
func (b *builder) words(text string) string {
	return expand(text, func(key string) (string, bool) { return b.word(key), b.word(key) != "" })
}

func (b *builder) blocks(blocks []doc.Block) {
	for i, block := range blocks {
		if b.ctx.Err() != nil {
			return
		}
		if !block.Common().Joined {
			b.blankLine()
		}
		outer := b.rtl
		// Indents are kept from the start of the line, so only a block that has none can turn round.
		if b.start == 0 && b.end == 0 && len(b.v.labels) == 0 && b.v.para == nil {
			b.rtl = b.blockDirection(block)
		}
		b.block(block, blocks[i+1:])
		b.rtl = outer
	}
}

func (b *builder) block(block doc.Block, following []doc.Block) {
	switch block := block.(type) {
	case *doc.Paragraph:
		b.paragraph(block)
	case *doc.Heading:
		b.heading(block)
	case *doc.Env:
		b.environment(block, following)
	case *doc.Item:
		b.environment(&doc.Env{BlockNode: doc.BlockNode{Node: block.Node}, Name: "itemize", Body: []doc.Block{block}}, nil)
	case *doc.Code:
		b.code(block)
	case *doc.Table:
		b.table(block)
	case *doc.Figure:
		b.figure(block)
	case *doc.Equation:
		b.equation(block)
	case *doc.Rule:
		b.thematicBreak(block)
	case *doc.PageBreak:
		b.endUnit()
		b.eject(flow.NewPage)
	case *doc.Contents:
		b.contentsHere(block)
	}
}

func (b *builder) thematicBreak(r *doc.Rule) {
	b.endUnit()
	b.flushLabels()
	body := &b.Theme.Body
	b.place(r.ID, b.parent)
	b.addSpace(b.skip(body.RuleSep))
	b.addParSkip()
	const thickness = 0.5
	width := body.RuleWidth
	width.Pt += unit.Pt(width.Em) * b.style.Size
	b.add(&flow.Band{Thickness: thickness, Color: body.RuleColor.Color, Width: width})
	b.addSpace(b.skip(body.RuleSep))
	b.v.noIndent = true
}
