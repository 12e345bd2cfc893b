package index

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/alphabet"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/paginate"
)

// narrowestEms is the least width at which the index still gets more than one column.
const narrowestEms = 10

// Set leaves the place for the index, in its own columns if it stands in the main text.
func (x *Index) Set() {
	c := x.c
	c.EndUnit()
	before := c.Format().Columns
	count := min(c.Theme.Index.Columns, int(c.Room()/(narrowestEms*c.Style.Size)))
	ownColumns := count > 1 && before == 1 && c.CanFloat()
	if ownColumns {
		c.NewColumns(count)
	}
	element := c.Parent.Add(tag.Index)
	var order *alphabet.Alphabet
	var shown []paged.Label
	c.AddParSkip()
	c.AddLater(func(later *compose.Later, numbers *paginate.Numbers) bool {
		if !numbers.Known() {
			return false
		}
		first := order == nil
		if first {
			order = alphabet.New(c.Settings.Lang)
			x.settle(&x.root, order)
		}
		now := x.root.appendPages(nil, numbers)
		if !first && slices.Equal(now, shown) {
			return false
		}
		shown = now
		element.Kids = nil
		later.Write(func() {
			w := writer{c: c, design: &c.Theme.Index, root: &x.root, numbers: numbers}
			w.groups(element, order)
		})
		return true
	})
	if ownColumns {
		c.NewColumns(before)
	}
}

// writer sets the entries with one set of page numbers.
type writer struct {
	c       *compose.Composer
	design  *themefile.Index
	root    *entry
	numbers *paginate.Numbers
}

// groups sets the entries letter by letter.
func (w *writer) groups(element *tag.Element, order *alphabet.Alphabet) {
	c := w.c
	c.Style = c.Font(&w.design.Font)
	for rest := w.root.kids; len(rest) > 0; {
		letter, n := order.Initial(rest[0].sortKey()), 1
		for n < len(rest) && order.Same(order.Initial(rest[n].sortKey()), letter) {
			n++
		}
		c.AddPenalty(groupPenalty)
		c.AddSkip(w.design.LetterSkip)
		if letter != "" && w.design.Letters {
			c.RawParagraph(c.Font(&w.design.LetterFont), element.Add(tag.Text), "heading", func(p compose.Pen) {
				p.Write(letter, rest[0].pos)
			})
			c.Keep()
		}
		w.list(element, rest[:n], 0)
		rest = rest[n:]
	}
}

// A column had best end between letters, and else between main entries.
const (
	groupPenalty    = -100
	subentryPenalty = 100
)

// deepestIndent is the level beyond which subentries are indented no further.
const deepestIndent = 3

func (w *writer) list(parent *tag.Element, entries []*entry, depth int) {
	c := w.c
	list := parent.Add(tag.Standard("L"))
	for i, e := range entries {
		if depth > 0 && i == 0 {
			c.Keep()
		} else if depth > 0 {
			c.AddPenalty(subentryPenalty)
		}
		body := list.Add(tag.Standard("LI")).Add(tag.Standard("LBody"))
		w.line(body, e, unit.Pt(min(depth, deepestIndent))*c.Length(w.design.Indent))
		if len(e.kids) > 0 {
			w.list(body, e.kids, depth+1)
		}
	}
}

func (w *writer) line(body *tag.Element, e *entry, indent unit.Pt) {
	c := w.c
	e.dest.Element = body
	c.Mark(&flow.Mark{Dest: &e.dest})
	text := c.RawParagraph(c.Style, body.Add(tag.Text), "heading", func(p compose.Pen) {
		p.Text.LeftSkip.Width = indent
		p.Text.HangIndent = max(c.Length(w.design.Hang)-indent, c.Length(w.design.Indent))
		p.Text.HangAfter = 1
		term := p
		term.Quoting = true
		c.Inlines(term, e.term)
		w.pages(p, e)
		w.crossReferences(p, e)
	})
	text.Whole = false
}

func (w *writer) pages(p compose.Pen, e *entry) {
	for _, s := range e.spans(w.numbers) {
		p.Write(", ", e.pos)
		text := s.text(w.numbers)
		link := p.Link(&tag.Link{Dest: s.dest, Description: w.c.Form("page").Spoken(text)}).Named("index-link")
		if s.main {
			link = link.With(&w.design.MainFont)
		}
		link.Write(text, e.pos)
	}
}

func (w *writer) crossReferences(p compose.Pen, e *entry) {
	before := ", "
	if len(e.places) > 0 {
		before = "; "
	}
	write := func(word string, targets [][]doc.Inline) {
		for i, target := range targets {
			p.Write(before, e.pos)
			before = "; "
			if i == 0 {
				p.With(&w.design.SeeFont).Write(w.c.Word(word), e.pos)
				p.Write(" ", e.pos)
			}
			w.target(p, target)
		}
	}
	write("see", e.see)
	write("see-also", e.seeAlso)
}

// target writes the name of another entry, as a link if the index has it.
func (w *writer) target(p compose.Pen, name []doc.Inline) {
	words := doc.PlainText(name)
	if to := w.root.find(words); to != nil {
		p = p.Link(&tag.Link{Dest: &to.dest, Description: words}).Named("index-link")
	}
	p.Quoting = true
	w.c.Inlines(p, name)
}

// find returns the entry that words name, as in "tides" or "tides, spring", or nil.
func (e *entry) find(words string) *entry {
	if kid := e.byWords[words]; kid != nil {
		return kid
	}
	if i := strings.IndexAny(words, ",:!"); i > 0 && e.byWords[words[:i]] != nil {
		return e.byWords[words[:i]].find(strings.TrimSpace(words[i+1:]))
	}
	return nil
}
