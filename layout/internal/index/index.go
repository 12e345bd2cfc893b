// Package index collects the index marks of a document, and sets the index once their pages are known.
package index

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/alphabet"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// Index is the entries of one document, as far as it has been walked.
type Index struct {
	c    *compose.Composer
	root entry
}

// entry is a term with its places and its subentries.
type entry struct {
	term          []doc.Inline
	words, sortAs string
	pos           diag.Pos
	dest          tag.Dest // where the index prints it

	places       []*place
	open         []*place // ranges that have not ended
	see, seeAlso [][]doc.Inline

	kids    []*entry
	byWords map[string]*entry
}

// place is one page of an entry or, with an end, a run of pages.
type place struct {
	start tag.Dest
	end   *tag.Dest
	main  bool
	pos   diag.Pos
}

// New returns an empty index.
func New(c *compose.Composer) *Index { return &Index{c: c} }

func (e *entry) kid(term doc.IndexTerm, pos diag.Pos) *entry {
	words := doc.PlainText(term.Inlines)
	kid := e.byWords[words]
	if kid == nil {
		kid = &entry{term: term.Inlines, words: words, pos: pos}
		if e.byWords == nil {
			e.byWords = map[string]*entry{}
		}
		e.byWords[words] = kid
		e.kids = append(e.kids, kid)
	}
	kid.sortAs = cmp.Or(kid.sortAs, term.SortAs)
	return kid
}

func (e *entry) sortKey() string { return cmp.Or(e.sortAs, e.words) }

// Mark enters the line that a pen is on.
func (x *Index) Mark(p compose.Pen, m *doc.IndexMark) {
	if p.Quoting {
		return
	}
	if dest := x.enter(m); dest != nil {
		dest.Element = cmp.Or(p.Parent, x.c.Tags.Root)
		p.MarkWord(&flow.Mark{Dest: dest})
	}
}

// MarksAlone enters a paragraph that has nothing but marks, which so takes no line. It reports false
// for any other.
func (x *Index) MarksAlone(p *doc.Paragraph) bool {
	if x.c.Open() != nil || !onlyMarks(p.Inlines) {
		return false
	}
	x.c.Place(p.ID, x.c.Parent)
	for _, in := range p.Inlines {
		m, ok := in.(*doc.IndexMark)
		if !ok {
			continue
		}
		dest := x.enter(m)
		if dest == nil {
			continue
		}
		dest.Element = x.c.Tags.Root
		if m.Range == doc.RangeEnd {
			x.c.MarkLast(&flow.Mark{Dest: dest}) // what follows may start another page
		} else {
			x.c.Mark(&flow.Mark{Dest: dest})
		}
	}
	return true
}

func onlyMarks(inlines []doc.Inline) (found bool) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.IndexMark:
			found = true
		case *doc.Text:
			if strings.TrimSpace(in.Text) != "" {
				return false
			}
		default:
			return false
		}
	}
	return found
}

// enter records a mark, and returns the place that has to learn its page, if it has one.
func (x *Index) enter(m *doc.IndexMark) *tag.Dest {
	e := &x.root
	for _, term := range m.Path {
		e = e.kid(term, m.Pos)
	}
	if len(m.See) > 0 || len(m.SeeAlso) > 0 {
		e.see = withTarget(e.see, m.See)
		e.seeAlso = withTarget(e.seeAlso, m.SeeAlso)
		return nil
	}
	if n := len(e.open); m.Range == doc.RangeEnd && n > 0 {
		started := e.open[n-1]
		e.open = e.open[:n-1]
		started.end = &tag.Dest{}
		return started.end
	}
	at := &place{main: m.Main, pos: m.Pos}
	e.places = append(e.places, at)
	switch m.Range {
	case doc.RangeStart:
		e.open = append(e.open, at)
	case doc.RangeEnd:
		x.c.Messages.Add(diag.BrokenReference.Warningf(m.Pos,
			"the index range of %q ends but never starts, so only this page is listed", e.words).
			WithHint("mark its start with the same entry"))
	}
	return &at.start
}

func withTarget(targets [][]doc.Inline, target []doc.Inline) [][]doc.Inline {
	words := doc.PlainText(target)
	known := slices.ContainsFunc(targets, func(t []doc.Inline) bool { return doc.PlainText(t) == words })
	if words == "" || known {
		return targets
	}
	return append(targets, target)
}

// FirstMark returns where the first mark stands, if there is any.
func (x *Index) FirstMark() (diag.Pos, bool) {
	if len(x.root.kids) == 0 {
		return diag.Pos{}, false
	}
	return x.root.kids[0].pos, true
}

// settle sorts the entries under one, and warns of ranges that never end.
func (x *Index) settle(e *entry, order *alphabet.Alphabet) {
	for _, at := range e.open {
		x.c.Messages.Add(diag.BrokenReference.Warningf(at.pos,
			"the index range of %q never ends, so only its first page is listed", e.words).
			WithHint("mark its end with the same entry"))
	}
	e.open = nil
	alphabet.Sort(order, e.kids, (*entry).sortKey)
	for _, kid := range e.kids {
		x.settle(kid, order)
	}
}
