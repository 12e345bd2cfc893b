package layout

import (
	"context"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/contents"
	"github.com/mdtype/mdtype/layout/internal/envs"
	"github.com/mdtype/mdtype/layout/internal/figures"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/glossary"
	"github.com/mdtype/mdtype/layout/internal/index"
	"github.com/mdtype/mdtype/layout/internal/maths"
	"github.com/mdtype/mdtype/layout/internal/notes"
	"github.com/mdtype/mdtype/layout/internal/outline"
	"github.com/mdtype/mdtype/layout/internal/paper"
	"github.com/mdtype/mdtype/layout/internal/phrase"
	"github.com/mdtype/mdtype/layout/internal/refs"
	"github.com/mdtype/mdtype/layout/internal/tables"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// walker hands each node of the tree to the part that sets its kind. The parts keep their own state,
// and reach each other only through it.
type walker struct {
	ctx      context.Context
	c        *compose.Composer
	reuse    *reuse // nil if no passage is kept
	counters *refs.Counters
	outline  *outline.Outline
	contents *contents.Contents
	envs     *envs.Environments
	captions *captions.Captions
	figures  *figures.Figures
	notes    *notes.Notes
	paper    *paper.Links
	maths    *maths.Maths
	index    *index.Index
	// These read the whole tree, and are made at their first use.
	survey   func() *survey
	glossary func() *glossary.Glossary

	hasMainMatter bool // a division has started it
}

// begin starts a walk. The parts start afresh but stay where they are, since the recordings of
// earlier walks call them.
func (w *walker) begin(ctx context.Context, in compose.Input, job *Job, headings outline.Survey) {
	if w.c == nil {
		w.c = new(compose.Composer)
	}
	c := w.c
	in.Messages = new(diag.List) // a walk that is started again takes its messages back
	c.Begin(in, w, job.Hooks)
	if job.Origins {
		c.Tags.Origins = new(tags.Origins)
	}
	renew(&w.counters, refs.NewCounters(in.Theme.Catalog, c.Journal))
	renew(&w.outline, outline.New(c, w.counters, headings))
	renew(&w.contents, contents.New(c, w.outline))
	renew(&w.envs, envs.New(c, w.counters))
	renew(&w.captions, captions.New(c, w.counters))
	renew(&w.figures, figures.New(c, w.captions))
	renew(&w.notes, notes.New(c))
	renew(&w.paper, paper.New(c))
	renew(&w.maths, maths.New(c, w.counters, job.Fonts))
	renew(&w.index, index.New(c))
	w.ctx = ctx
	w.survey = sync.OnceValue(func() *survey { return surveyOf(&in) })
	w.glossary = sync.OnceValue(w.newGlossary)
	w.hasMainMatter = false
}

func renew[T any](part **T, fresh *T) {
	if *part == nil {
		*part = fresh
	} else {
		**part = *fresh
	}
}

// Blocks implements compose.Walker.
func (w *walker) Blocks(blocks []doc.Block) {
	for i, block := range blocks {
		if w.ctx.Err() != nil {
			return
		}
		outer := w.c.RTL
		w.inLanguageOf(block, func() {
			w.c.BeginBlock(block)
			w.block(block, blocks[:i], blocks[i+1:])
		})
		w.c.RTL = outer
	}
}

// Block implements compose.Walker.
func (w *walker) Block(block doc.Block) { w.inLanguageOf(block, func() { w.block(block, nil, nil) }) }

func (w *walker) inLanguageOf(block doc.Block, set func()) {
	if lang := block.Common().Lang; w.c.ChangesLanguage(lang) {
		w.c.InLanguage(lang, set)
	} else {
		set()
	}
}

func (w *walker) block(block doc.Block, preceding, following []doc.Block) {
	c := w.c
	switch block := block.(type) {
	case *doc.Paragraph:
		if continuesSentence(preceding, block) {
			c.OmitIndent()
		}
		switch {
		case w.index.MarksAlone(block):
		case block.Look != nil:
			w.envs.Paragraph(block)
		default:
			c.Paragraph(block)
		}
	case *doc.Heading:
		w.paper.StartSection()
		w.outline.Heading(block)
	case *doc.Env:
		w.outline.Bookmarked(block, func() { w.envs.Set(c.Retitled(block), following) })
	case *doc.Item:
		w.envs.StrayItem(block)
	case *doc.Code:
		if c.Draws(block) {
			w.figures.Diagram(block)
		} else {
			w.figures.Listing(block, w.envs.Code)
		}
	case *doc.Table:
		tables.Set(c, w.captions, block)
	case *doc.Figure:
		w.figures.Figure(block)
	case *doc.Equation:
		if !w.maths.Equation(block) {
			w.envs.Code(&doc.Code{BlockNode: block.BlockNode, Text: strings.Trim(block.TeX, "\n")})
		}
	case *doc.Bibliography:
		w.bibliography(block)
	case *doc.Rule:
		thematicBreak(c, block)
	case *doc.PageBreak:
		c.EndUnit()
		c.Clear()
		c.Eject(flow.NewPage)
	case *doc.Space:
		w.space(block)
	case *doc.Contents:
		w.contents.Here(block)
	case *doc.Generated:
		w.placedList(block, endsInHeading(preceding))
	case *doc.Division:
		w.divide(block.Matter)
	case *doc.Definition: // the survey finds it
	}
}

// continuesSentence reports whether a paragraph goes on after code or a formula, as "where x is" does.
// Many tools want blank lines around those, so the lines say nothing.
func continuesSentence(preceding []doc.Block, p *doc.Paragraph) bool {
	if len(preceding) == 0 || len(p.Inlines) == 0 {
		return false
	}
	switch preceding[len(preceding)-1].(type) {
	case *doc.Code, *doc.Equation:
		if text, ok := p.Inlines[0].(*doc.Text); ok {
			first, _ := utf8.DecodeRuneInString(text.Text)
			return unicode.IsLower(first)
		}
	}
	return false
}

// Inlines implements compose.Walker.
func (w *walker) Inlines(p compose.Pen, inlines []doc.Inline) {
	c := w.c
	var previous doc.Inline
	for i, in := range inlines {
		switch in := in.(type) {
		case *doc.Text:
			words := w.words(in)
			if words == "" {
				continue // two marks that it parted are neighbours now
			}
			p.Write(words, in.Pos)
			c.Tags.Origins.Split(in)
		case *doc.Span:
			if !phrase.Ruby(c, p, in) {
				w.Inlines(phrase.Span(c, p, in), in.Inlines)
			}
		case *doc.Link:
			phrase.Link(c, p, in)
			if mark := w.paper.AfterLink(p, in); mark != nil {
				w.notes.Mark(p, mark, false)
				previous = mark
				continue
			}
		case *doc.Image:
			phrase.Image(c, p, in, "")
		case *doc.Math:
			w.maths.Inline(p, in)
		case *doc.NoteMark:
			_, afterMark := previous.(*doc.NoteMark)
			w.notes.Mark(p, in, afterMark)
		case *doc.Ref:
			w.paper.AfterRef(p, in, phrase.Ref(c, p, in))
		case *doc.Citation:
			previous = w.citation(p, in, previous)
			continue
		case *doc.Break:
			phrase.Break(p, in)
		case *doc.Fill:
			p.Fill(in)
			p.EndLeader(in, inlines[i+1:])
		case *doc.Anchor:
			p.Place(in.ID)
		case *doc.IndexMark:
			w.index.Mark(p, in)
		case *doc.Term:
			w.glossary().Term(p, in)
		}
		previous = in
	}
}
